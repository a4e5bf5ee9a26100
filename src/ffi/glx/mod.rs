//! GLX 1.4, all on the client's side: the server need not have the extension.
//!
//! Each entry point's contract is its function's in the specification, which the sections cite.

#![allow(non_snake_case, clippy::missing_safety_doc)]

/// Exports functions under the names that they had in an extension.
macro_rules! aliases {
    ($($alias:ident = $function:ident($($name:ident: $type:ty),*) $(-> $result:ty)?;)+) => {$(
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $alias($($name: $type),*) $(-> $result)? {
            #[allow(unused_unsafe)]
            // SAFETY: both have the same contract.
            unsafe { $function($($name),*) }
        }
    )+};
}

mod configs;
mod contexts;
mod current;
mod display;
mod drawable;
mod error;
mod font;
mod sgix;
mod strings;
mod surfaces;
mod swap;
mod visuals;

#[allow(dead_code)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

/// The proc-address table, and the functions of the extensions that are not offered.
mod exports {
    use super::{configs::*, constants, contexts::*, current::*, font::*, surfaces::*};
    use super::{sgix::*, strings::*, swap::*, visuals::*};
    use crate::ffi::gl::refuse;

    include!(concat!(env!("OUT_DIR"), "/glx_exports.rs"));
}

/// Xlib's `Bool`.
type Bool = i32;
