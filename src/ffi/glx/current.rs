//! A thread's current context and drawables (§3.3.7), and waiting for either side (§3.3.9).

use super::Bool;
use super::contexts::{GlxContext, context};
use super::display::GlxDisplay;
use super::drawable::GlxDrawable;
use super::error::*;
use crate::context::Mode;
use crate::ffi::current::with_current;
use crate::ffi::window_system::handles::Handle;
use crate::ffi::window_system::thread::{self, Record};
use crate::ffi::x11::{self, Display, XID};
use std::{ptr, sync::Arc};

pub struct Current {
    pub display: Arc<GlxDisplay>,
    pub handle: Handle,
    pub context: Arc<GlxContext>,
    pub draw: Arc<GlxDrawable>,
    read: Arc<GlxDrawable>,
}

impl Record for Current {}

impl Current {
    /// Runs the body of a function that acts on the current context, and is ignored without one.
    #[inline(always)]
    pub fn run<R>(request: Request, body: impl FnOnce(&Self) -> Result<R>) -> Option<R> {
        let current =
            thread::record::<Self>().filter(|current| current.display.connection.is_open())?;
        // SAFETY: the display is open.
        unsafe {
            request.run(current.display.connection.display(), current.draw.id.into(), |_| {
                body(&current)
            })
        }
    }
}

fn make_current(display: &Arc<GlxDisplay>, ids: [XID; 2], handle: Handle) -> Result<()> {
    let may_switch = with_current(|context| {
        context.is_rendering() && !context.mode.contains(Mode::INSIDE_BEGIN_END)
    });
    require(may_switch != Some(false), GLX_BAD_CONTEXT_STATE)?;
    let before = thread::record::<Current>();
    if handle.is_null() {
        require(ids == [0, 0], BAD_MATCH)?;
        if before.is_some() {
            thread::release();
        }
        return Ok(());
    }
    let context = context(handle)?;
    require(!ids.contains(&0), BAD_MATCH)?;
    let [draw, read] =
        ids.map(|id| display.drawable_or_window(x11::resource(id), Some(context.config)));
    let (draw, read) = (draw?, read?);
    let same = |before: &Current| {
        before.handle == handle
            && Arc::ptr_eq(&before.draw, &draw)
            && Arc::ptr_eq(&before.read, &read)
    };
    if before.is_some_and(|before| same(&before) && Arc::ptr_eq(&before.display, display)) {
        // Many programs do this for each frame, and must not wait for the server.
        return Ok(());
    }

    let claim = context.gl.claim_unless_current().or(Err(BAD_ACCESS))?;
    draw.prepare_for(&context.config)?;
    if !Arc::ptr_eq(&draw, &read) {
        read.prepare_for(&context.config)?;
    }
    let surfaces = [&draw, &read].map(|drawable| Some(drawable.surface.clone()));
    thread::bind(
        claim,
        surfaces,
        Current { display: display.clone(), handle, context, draw, read },
    );
    Ok(())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    display: *mut Display,
    draw: XID,
    read: XID,
    context: Handle,
) -> Bool {
    let bind = |display: &_| make_current(display, [draw, read], context);
    // SAFETY: the function's contract.
    unsafe { Request::MakeContextCurrent.run(display, draw, bind) }.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(
    display: *mut Display,
    drawable: XID,
    context: Handle,
) -> Bool {
    let bind = |display: &_| make_current(display, [drawable; 2], context);
    // SAFETY: the function's contract.
    unsafe { Request::MakeCurrent.run(display, drawable, bind) }.is_some().into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> Handle {
    thread::record::<Current>().map_or(Handle::NULL, |current| current.handle)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> XID {
    thread::record::<Current>().map_or(0, |current| current.draw.id.into())
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> XID {
    thread::record::<Current>().map_or(0, |current| current.read.id.into())
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    let current =
        thread::record::<Current>().filter(|current| current.display.connection.is_open());
    current.map_or(ptr::null_mut(), |current| current.display.connection.display())
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitGL() {
    Current::run(Request::WaitGl, |_| require(thread::wait_for_gl(), GLX_BAD_CURRENT_DRAWABLE));
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitX() {
    Current::run(Request::WaitX, |_| {
        require(thread::wait_for_window_system(), GLX_BAD_CURRENT_DRAWABLE)
    });
}
