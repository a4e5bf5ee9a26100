//! Versions, strings and function addresses (§3.3.1, §3.3.2, §3.3.12).

use super::constants::{EXTENSION_NAMES, EXTENSIONS, VENDOR, VERSION};
use super::{Bool, error::query, exports};
use crate::ffi::window_system::{self, function_name, store};
use crate::ffi::x11::Display;
use std::ffi::{c_char, c_void};
use std::ptr;

/// Stores two answers, if there are any.
///
/// # Safety
/// Each place must be null or writable.
unsafe fn store_both(answers: Option<[u8; 2]>, places: [*mut i32; 2]) -> Bool {
    for (place, answer) in places.into_iter().zip(answers.into_iter().flatten()) {
        // SAFETY: the caller's promise.
        unsafe { store(place, answer.into()) };
    }
    answers.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtension(
    display: *mut Display,
    error_base: *mut i32,
    event_base: *mut i32,
) -> Bool {
    // SAFETY: the function's contract.
    unsafe {
        store_both(
            query(display, |display| Some([display.first_error, display.first_event])),
            [error_base, event_base],
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryVersion(
    display: *mut Display,
    major: *mut i32,
    minor: *mut i32,
) -> Bool {
    // SAFETY: the function's contract.
    unsafe { store_both(query(display, |_| Some([1, 4])), [major, minor]) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetClientString(_display: *mut Display, name: i32) -> *const c_char {
    match name {
        VENDOR => window_system::VENDOR.as_ptr(),
        VERSION => c"1.4".as_ptr(),
        EXTENSIONS => EXTENSION_NAMES.as_ptr(),
        _ => ptr::null(),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryServerString(
    display: *mut Display,
    _screen: i32,
    name: i32,
) -> *const c_char {
    glXGetClientString(display, name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryExtensionsString(display: *mut Display, _screen: i32) -> *const c_char {
    glXGetClientString(display, EXTENSIONS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the function's contract.
    exports::proc_address(unsafe { function_name(name) })
}

aliases! {
    glXGetProcAddressARB = glXGetProcAddress(name: *const c_char) -> *const c_void;
}
