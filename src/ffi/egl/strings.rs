//! Strings and function addresses (§3.3, §3.11).

use super::constants::*;
use super::display::Session;
use super::error::*;
use super::exports;
use crate::ffi::window_system::{self, function_name, handles::Handle};
use std::ffi::{c_char, c_void};

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryString(display: Handle, name: i32) -> *const c_char {
    run("eglQueryString", || {
        if !(display.is_null() && matches!(name, EXTENSIONS | VERSION)) {
            Session::of(display)?;
        }
        let text = match name {
            CLIENT_APIS => c"OpenGL",
            EXTENSIONS if display.is_null() => CLIENT_EXTENSIONS,
            EXTENSIONS => DISPLAY_EXTENSIONS,
            VENDOR => window_system::VENDOR,
            VERSION => c"1.5",
            _ => return Err(Failure(BAD_PARAMETER, "a display has no such string")),
        };
        Ok(text.as_ptr())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the function's contract.
    run("eglGetProcAddress", || Ok(exports::proc_address(unsafe { function_name(name) })))
}
