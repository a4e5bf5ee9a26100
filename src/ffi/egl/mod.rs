//! EGL 1.5 for desktop OpenGL, on X11 or with no window system.
//!
//! Each entry point's contract is its function's in the specification, which the sections cite.

#![allow(non_snake_case, clippy::missing_safety_doc)]

mod configs;
mod contexts;
mod current;
mod device;
mod display;
mod error;
mod platforms;
mod posting;
mod strings;
mod surface;
mod surfaces;
mod unavailable;

#[allow(dead_code)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

/// The proc-address table.
mod exports {
    use super::{configs::*, contexts::*, current::*, device::*, display::*, error::*};
    use super::{platforms::*, posting::*, strings::*, surfaces::*, unavailable::*};

    include!(concat!(env!("OUT_DIR"), "/egl_exports.rs"));
}

/// `EGLBoolean`.
type Boolean = u32;

/// `EGLAttrib`.
type Attrib = isize;

/// The pairs of a list of `EGLint`s.
///
/// # Safety
/// `list` must be null or end with `EGL_NONE`.
unsafe fn read_list(list: *const i32) -> Vec<(i32, i32)> {
    // SAFETY: the caller's promise.
    unsafe { super::window_system::attributes::read(list, constants::NONE) }
}

/// The pairs of a list of `EGLAttrib`s. No name or value that we know is too wide for an `EGLint`.
///
/// # Safety
/// As for [`read_list`].
unsafe fn read_wide_list(list: *const Attrib) -> Vec<(i32, i32)> {
    let narrow = |word: Attrib| i32::try_from(word).unwrap_or(i32::MIN);
    // SAFETY: the caller's promise.
    let pairs = unsafe { super::window_system::attributes::read(list, constants::NONE as Attrib) };
    pairs.into_iter().map(|(name, value)| (narrow(name), narrow(value))).collect()
}
