//! The SGI extensions that became GLX 1.3.

use super::constants::{PBUFFER_HEIGHT, PBUFFER_WIDTH};
use super::error::query;
use super::{Bool, configs::*, contexts::*, current::*, surfaces::*, visuals::*};
use crate::ffi::window_system::{attributes, handles::Handle};
use crate::ffi::x11::{Display, XID, XVisualInfo};
use std::{ffi::c_ulong, ptr};

aliases! {
    glXChooseFBConfigSGIX = glXChooseFBConfig(display: *mut Display, screen: i32, list: *const i32, count: *mut i32) -> *mut Handle;
    glXGetFBConfigAttribSGIX = glXGetFBConfigAttrib(display: *mut Display, config: Handle, name: i32, value: *mut i32) -> i32;
    glXGetVisualFromFBConfigSGIX = glXGetVisualFromFBConfig(display: *mut Display, config: Handle) -> *mut XVisualInfo;
    glXCreateContextWithConfigSGIX = glXCreateNewContext(display: *mut Display, config: Handle, kind: i32, share: Handle, direct: Bool) -> Handle;
    glXDestroyGLXPbufferSGIX = glXDestroyPbuffer(display: *mut Display, pbuffer: XID);
    glXSelectEventSGIX = glXSelectEvent(display: *mut Display, drawable: XID, mask: c_ulong);
    glXGetSelectedEventSGIX = glXGetSelectedEvent(display: *mut Display, drawable: XID, mask: *mut c_ulong);
    glXMakeCurrentReadSGI = glXMakeContextCurrent(display: *mut Display, draw: XID, read: XID, context: Handle) -> Bool;
    glXGetCurrentReadDrawableSGI = glXGetCurrentReadDrawable() -> XID;
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(
    display: *mut Display,
    visual: *const XVisualInfo,
) -> Handle {
    // SAFETY: the function's contract.
    let config =
        unsafe { query(display, |display| display.config_of_visual(VisualName::read(visual))) };
    config.map_or(Handle::NULL, |config| config.handle())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    display: *mut Display,
    config: Handle,
    pixmap: XID,
) -> XID {
    // SAFETY: the function's contract.
    unsafe { glXCreatePixmap(display, config, pixmap, ptr::null()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    display: *mut Display,
    config: Handle,
    width: i32,
    height: i32,
    list: *const i32,
) -> XID {
    crate::ffi::realign_stack();
    // SAFETY: the function's contract.
    unsafe {
        let mut given = attributes::read(list, 0);
        given.extend([(PBUFFER_WIDTH, width), (PBUFFER_HEIGHT, height)]);
        create_pbuffer(display, config, &given)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(
    display: *mut Display,
    pbuffer: XID,
    name: i32,
    value: *mut u32,
) -> i32 {
    // SAFETY: the function's contract.
    unsafe { glXQueryDrawable(display, pbuffer, name, value) };
    0
}
