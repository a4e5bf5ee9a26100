//! Swapping buffers (§3.3.10), and the swap-control extensions.

use super::constants::{self, BAD_CONTEXT};
use super::current::Current;
use super::drawable::{GlxDrawable, Kind};
use super::error::*;
use super::surfaces::with_drawable;
use crate::context::Context;
use crate::ffi::current::with_current;
use crate::ffi::window_system::thread;
use crate::ffi::x11::{Display, XID};

fn swap(drawable: &GlxDrawable) -> Result<()> {
    let is_current = thread::is_drawing_to(&drawable.surface);
    if drawable.kind == Kind::Pixmap {
        is_current.then(|| with_current(Context::flush));
        return Ok(());
    }
    if is_current {
        require(with_current(Context::swap_buffers) == Some(true), GLX_BAD_CURRENT_DRAWABLE)?;
    } else {
        with_current(Context::finish);
        require(drawable.surface.lock().swap(), GLX_BAD_WINDOW)?;
    }
    if let Kind::Window(_) = drawable.kind {
        drawable.pace.lock().wait();
    }
    Ok(())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(display: *mut Display, drawable: XID) {
    // SAFETY: the function's contract.
    unsafe { with_drawable(Request::SwapBuffers, display, drawable, swap) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(display: *mut Display, drawable: XID, interval: i32) {
    let set = |drawable: &GlxDrawable| {
        require(interval >= 0, BAD_VALUE)?;
        require(matches!(drawable.kind, Kind::Window(_)), GLX_BAD_WINDOW)?;
        drawable.pace.lock().set_interval(interval);
        Ok(())
    };
    // SAFETY: the function's contract.
    unsafe { with_drawable(Request::VendorPrivate, display, drawable, set) };
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalMESA(interval: i32) -> i32 {
    match thread::record::<Current>() {
        _ if interval < 0 => constants::BAD_VALUE,
        None => BAD_CONTEXT,
        Some(current) => {
            current.draw.pace.lock().set_interval(interval);
            0
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalSGI(interval: i32) -> i32 {
    if interval == 0 { constants::BAD_VALUE } else { glXSwapIntervalMESA(interval) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSwapIntervalMESA() -> i32 {
    thread::record::<Current>().map_or(0, |current| current.draw.pace.lock().interval())
}
