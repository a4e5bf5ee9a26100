//! The one device, which is the processor (`EGL_EXT_device_base`).

use super::constants::*;
use super::display::Session;
use super::error::*;
use super::{Attrib, Boolean};
use crate::ffi::window_system::handles::Handle;
use once_cell::sync::Lazy;
use std::ffi::c_char;

static DEVICE: Lazy<Handle> = Lazy::new(Handle::unique);

pub fn require_device(device: Handle, otherwise: i32) -> Result<()> {
    require(device == *DEVICE, otherwise, "there is no such device")
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    room: i32,
    devices: *mut Handle,
    count: *mut i32,
) -> Boolean {
    let list = || {
        require(devices.is_null() || room > 0, BAD_PARAMETER, "there is no room for a device")?;
        // SAFETY: the function's contract.
        Ok(unsafe { fill(devices, room, &[*DEVICE]) })
    };
    // SAFETY: the function's contract.
    unsafe { answers("eglQueryDevicesEXT", count, list) }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceAttribEXT(device: Handle, _name: i32, _: *mut Attrib) -> Boolean {
    succeeds("eglQueryDeviceAttribEXT", || {
        require_device(device, BAD_DEVICE_EXT)?;
        Err(Failure(BAD_ATTRIBUTE, "a software device has no attributes"))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceStringEXT(device: Handle, name: i32) -> *const c_char {
    run("eglQueryDeviceStringEXT", || {
        require_device(device, BAD_DEVICE_EXT)?;
        require(name == EXTENSIONS, BAD_PARAMETER, "a device has no such string")?;
        Ok(c"EGL_MESA_device_software".as_ptr())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    display: Handle,
    name: i32,
    value: *mut Attrib,
) -> Boolean {
    let device = || {
        Session::of(display)?;
        require(name == DEVICE_EXT, BAD_ATTRIBUTE, "a display has no such attribute")?;
        Ok(Some(DEVICE.0 as Attrib))
    };
    // SAFETY: the function's contract.
    unsafe { answers("eglQueryDisplayAttribEXT", value, device) }
}
