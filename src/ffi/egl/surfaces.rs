//! Creating, querying and destroying surfaces (§3.5).

use super::display::Session;
use super::error::*;
use super::surface::Kind;
use super::{Attrib, Boolean, read_list, read_wide_list};
use crate::ffi::window_system::handles::Handle;
use crate::ffi::x11::{self, XID};

/// Exports functions that create a surface for a window or a pixmap. They differ in whether they take
/// its name or its name's address, and in how wide their lists are.
macro_rules! creators {
    ($($function:ident: $kind:ident, $native:ty => $name:ident, $word:ty => $read:ident;)+) => {$(
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $function(
            display: Handle,
            config: Handle,
            native: $native,
            list: *const $word,
        ) -> Handle {
            run(stringify!($function), || {
                let session = Session::of(display)?;
                // SAFETY: the function's contract.
                let (name, given) = unsafe { ($name(&session, native), $read(list)) };
                session.create_surface(Kind::$kind(name), config, given)
            })
        }
    )+};
}

creators! {
    eglCreateWindowSurface: Window, XID => by_value, i32 => read_list;
    eglCreatePixmapSurface: Pixmap, XID => by_value, i32 => read_list;
    eglCreatePlatformWindowSurface: Window, *const XID => by_address, Attrib => read_wide_list;
    eglCreatePlatformPixmapSurface: Pixmap, *const XID => by_address, Attrib => read_wide_list;
    eglCreatePlatformWindowSurfaceEXT: Window, *const XID => by_address, i32 => read_list;
    eglCreatePlatformPixmapSurfaceEXT: Pixmap, *const XID => by_address, i32 => read_list;
}

fn by_value(_: &Session, native: XID) -> u32 {
    x11::resource(native)
}

/// # Safety
/// On the X11 platform, `native` must be null or readable.
unsafe fn by_address(session: &Session, native: *const XID) -> u32 {
    // SAFETY: the caller's promise.
    let name = if session.connection.is_some() { unsafe { native.as_ref() } } else { None };
    x11::resource(name.copied().unwrap_or(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    display: Handle,
    config: Handle,
    list: *const i32,
) -> Handle {
    // SAFETY: the function's contract.
    let given = unsafe { read_list(list) };
    run("eglCreatePbufferSurface", || {
        Session::of(display)?.create_surface(Kind::Pbuffer, config, given)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySurface(display: Handle, surface: Handle) -> Boolean {
    succeeds("eglDestroySurface", || {
        let session = Session::of(display)?;
        session.surface(surface).map(|_| drop(session.surfaces.remove(surface)))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSurfaceAttrib(
    display: Handle,
    surface: Handle,
    name: i32,
    value: i32,
) -> Boolean {
    succeeds("eglSurfaceAttrib", || {
        Session::of(display)?.surface(surface)?.set_attribute(name, value)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    display: Handle,
    surface: Handle,
    name: i32,
    value: *mut i32,
) -> Boolean {
    let attribute = || Session::of(display)?.surface(surface)?.attribute(name);
    // SAFETY: the function's contract.
    unsafe { answers("eglQuerySurface", value, attribute) }
}
