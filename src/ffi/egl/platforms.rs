//! Getting a display (§3.2, `EGL_KHR_platform_x11`, `EGL_EXT_platform_device`,
//! `EGL_MESA_platform_surfaceless`).

use super::constants::*;
use super::device::require_device;
use super::display::Platform;
use super::error::*;
use super::{Attrib, read_list, read_wide_list};
use crate::ffi::window_system::handles::Handle;
use crate::ffi::x11::Connection;
use std::{env, ffi::c_void};

/// The X11 platform of a `Display`, or of the default server if that is null and there is one.
fn x11(native: *mut c_void, screen: Option<usize>) -> Option<Platform> {
    let native =
        if native.is_null() { Connection::to_default_server()?.display().cast() } else { native };
    Some(Platform::X11(native.expose_provenance(), screen))
}

fn platform_display(platform: i32, native: *mut c_void, given: &[(i32, i32)]) -> Result<Handle> {
    let platform = match (platform, given) {
        (PLATFORM_X11_KHR, []) => x11(native, None),
        (PLATFORM_X11_KHR, &[(PLATFORM_X11_SCREEN_KHR, screen @ 0..)]) => {
            x11(native, Some(screen as usize))
        }
        (PLATFORM_DEVICE_EXT, []) => {
            require_device(Handle(native.addr()), BAD_PARAMETER)?;
            Some(Platform::Device)
        }
        (PLATFORM_SURFACELESS_MESA, []) => {
            require(native.is_null(), BAD_PARAMETER, "the platform has only a default display")?;
            Some(Platform::Surfaceless)
        }
        (PLATFORM_X11_KHR | PLATFORM_DEVICE_EXT | PLATFORM_SURFACELESS_MESA, _) => {
            return Err(Failure(BAD_ATTRIBUTE, "an attribute does not suit the platform"));
        }
        _ => return Err(Failure(BAD_PARAMETER, "the platforms are X11, device and surfaceless")),
    };
    Ok(platform.map_or(Handle::NULL, Platform::display))
}

/// Whether it is a Wayland display or a GBM device. Each starts with the address of a public symbol.
///
/// # Safety
/// `native` must be null or a native display of some kind.
unsafe fn is_of_another_platform(native: *mut c_void) -> bool {
    [c"wl_display_interface", c"gbm_create_device"].iter().any(|name| {
        // SAFETY: the name is a C string, and every native display is larger than a pointer.
        unsafe {
            let mark = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
            !mark.is_null() && native.cast::<*mut c_void>().as_ref() == Some(&mark)
        }
    })
}

/// The default display is the X server's, or surfaceless where there is none or `EGL_PLATFORM` says so.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(native: *mut c_void) -> Handle {
    run("eglGetDisplay", || {
        // SAFETY: the function's contract.
        if unsafe { is_of_another_platform(native) } {
            return Ok(Handle::NULL);
        }
        let is_headless = native.is_null()
            && env::var_os("EGL_PLATFORM").is_some_and(|name| name == "surfaceless");
        let on_x11 = if is_headless { None } else { x11(native, None) };
        Ok(on_x11.unwrap_or(Platform::Surfaceless).display())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: i32,
    native: *mut c_void,
    list: *const Attrib,
) -> Handle {
    // SAFETY: the function's contract.
    let given = unsafe { read_wide_list(list) };
    run("eglGetPlatformDisplay", || platform_display(platform, native, &given))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: i32,
    native: *mut c_void,
    list: *const i32,
) -> Handle {
    // SAFETY: the function's contract.
    let given = unsafe { read_list(list) };
    run("eglGetPlatformDisplayEXT", || platform_display(platform, native, &given))
}
