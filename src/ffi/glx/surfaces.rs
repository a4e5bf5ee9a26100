//! Creating, querying and destroying drawables (§3.3.4 to §3.3.6, §3.3.8).

use super::constants::*;
use super::display::GlxDisplay;
use super::drawable::{GlxDrawable, Kind};
use super::error::{self, *};
use super::visuals::VisualName;
use crate::ffi::window_system::frames::MAX_SWAP_INTERVAL;
use crate::ffi::window_system::{attributes, handles::Handle, store, thread};
use crate::ffi::x11::{self, Display, XID, XVisualInfo};
use std::ffi::c_ulong;
use std::sync::{Arc, atomic::Ordering::Relaxed};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateWindow(
    display: *mut Display,
    config: Handle,
    window: XID,
    _list: *const i32,
) -> XID {
    // SAFETY: the function's contract.
    unsafe {
        Request::CreateWindow
            .run(display, window, |display| display.create_window(config, x11::resource(window)))
    }
    .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyWindow(display: *mut Display, window: XID) {
    // SAFETY: the function's contract.
    unsafe {
        Request::DestroyWindow.run(display, window, |display| display.destroy_window(window))
    };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePixmap(
    display: *mut Display,
    config: Handle,
    pixmap: XID,
    _list: *const i32,
) -> XID {
    let create = |display: &Arc<GlxDisplay>| {
        display
            .create_pixmap(*display.config(config).ok_or(GLX_BAD_FB_CONFIG)?, x11::resource(pixmap))
    };
    // SAFETY: the function's contract.
    unsafe { Request::CreatePixmap.run(display, pixmap, create) }.unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmap(
    display: *mut Display,
    visual: *const XVisualInfo,
    pixmap: XID,
) -> XID {
    // SAFETY: the function's contract.
    let visual = unsafe { VisualName::read(visual) };
    let create = |display: &Arc<GlxDisplay>| {
        display.create_pixmap(
            display.config_of_visual(visual).ok_or(error::BAD_VALUE)?,
            x11::resource(pixmap),
        )
    };
    // SAFETY: the function's contract.
    unsafe { Request::CreateGlxPixmap.run(display, pixmap, create) }.unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPixmap(display: *mut Display, pixmap: XID) {
    let is_pixmap = |drawable: &GlxDrawable| drawable.kind == Kind::Pixmap;
    // SAFETY: the function's contract.
    unsafe {
        Request::DestroyPixmap
            .run(display, pixmap, |display| display.destroy(pixmap, is_pixmap, GLX_BAD_PIXMAP))
    };
}

aliases! {
    glXDestroyGLXPixmap = glXDestroyPixmap(display: *mut Display, pixmap: XID);
}

/// # Safety
/// `display` must be null or open.
pub unsafe fn create_pbuffer(display: *mut Display, config: Handle, given: &[(i32, i32)]) -> XID {
    // SAFETY: the caller's promise.
    unsafe {
        Request::CreatePbuffer.run(display, 0, |display| display.create_pbuffer(config, given))
    }
    .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(
    display: *mut Display,
    config: Handle,
    list: *const i32,
) -> XID {
    crate::ffi::realign_stack();
    // SAFETY: the function's contract.
    unsafe { create_pbuffer(display, config, &attributes::read(list, 0)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPbuffer(display: *mut Display, pbuffer: XID) {
    let is_pbuffer = |drawable: &GlxDrawable| matches!(drawable.kind, Kind::Pbuffer { .. });
    // SAFETY: the function's contract.
    unsafe {
        Request::DestroyPbuffer
            .run(display, pbuffer, |display| display.destroy(pbuffer, is_pbuffer, GLX_BAD_PBUFFER))
    };
}

/// Runs the body of a function about one drawable.
///
/// # Safety
/// `display` must be null or open.
#[inline(always)]
pub unsafe fn with_drawable<R>(
    request: Request,
    display: *mut Display,
    id: XID,
    body: impl FnOnce(&GlxDrawable) -> Result<R>,
) -> Option<R> {
    // SAFETY: the caller's promise.
    unsafe {
        request.run(display, id, |display| {
            body(&*display.drawable_or_window(x11::resource(id), None)?)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryDrawable(
    display: *mut Display,
    drawable: XID,
    name: i32,
    value: *mut u32,
) {
    let answer = |drawable: &GlxDrawable| {
        Ok(Some(match (name, drawable.kind) {
            (WIDTH, _) => thread::size_of(&drawable.surface)[0],
            (HEIGHT, _) => thread::size_of(&drawable.surface)[1],
            (FBCONFIG_ID, _) => drawable.config.id as u32,
            (EVENT_MASK, _) => drawable.event_mask.load(Relaxed),
            (SWAP_INTERVAL_EXT, _) => drawable.pace.lock().interval() as u32,
            (MAX_SWAP_INTERVAL_EXT, _) => MAX_SWAP_INTERVAL as u32,
            (LARGEST_PBUFFER, Kind::Pbuffer { largest, .. }) => largest.into(),
            (PRESERVED_CONTENTS, Kind::Pbuffer { preserved, .. }) => preserved.into(),
            _ => return Ok(None),
        }))
    };
    // SAFETY: the function's contract.
    unsafe {
        if let Some(Some(answer)) =
            with_drawable(Request::GetDrawableAttributes, display, drawable, answer)
        {
            store(value, answer);
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEvent(display: *mut Display, drawable: XID, mask: c_ulong) {
    let select = |drawable: &GlxDrawable| {
        require(drawable.kind != Kind::Pixmap, GLX_BAD_DRAWABLE)
            .map(|()| drawable.event_mask.store(mask as _, Relaxed))
    };
    // SAFETY: the function's contract.
    unsafe { with_drawable(Request::ChangeDrawableAttributes, display, drawable, select) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEvent(
    display: *mut Display,
    drawable: XID,
    mask: *mut c_ulong,
) {
    let selected = |drawable: &GlxDrawable| {
        require(drawable.kind != Kind::Pixmap, GLX_BAD_DRAWABLE)
            .map(|()| drawable.event_mask.load(Relaxed))
    };
    // SAFETY: the function's contract.
    unsafe {
        if let Some(selected) =
            with_drawable(Request::GetDrawableAttributes, display, drawable, selected)
        {
            store(mask, selected.into());
        }
    }
}
