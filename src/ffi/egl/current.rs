//! A thread's API, context and surfaces (§3.7, §3.12), and waiting for either side (§3.8).

use super::Boolean;
use super::constants::*;
use super::contexts::EglContext;
use super::display::{Session, require_display};
use super::error::*;
use super::surface::{EglSurface, Hold, Kind};
use crate::ffi::window_system::handles::Handle;
use crate::ffi::window_system::thread::{self, Record};
use std::{cell::Cell, sync::Arc};

thread_local! {
    static API: Cell<i32> = const { Cell::new(NONE) };
}

pub struct Current {
    pub display: Handle,
    context: Handle,
    /// The draw and the read surface, unless the context is surfaceless.
    surfaces: Option<[Arc<Bound>; 2]>,
}

/// A surface that is current.
pub struct Bound {
    pub handle: Handle,
    pub surface: Arc<EglSurface>,
    _hold: Hold,
}

impl Record for Current {}

impl Current {
    pub fn draw(&self) -> Option<&Bound> {
        self.surfaces.as_ref().map(|[draw, _]| &**draw)
    }

    fn handles(&self) -> [Handle; 2] {
        let handles = |both: &[Arc<Bound>; 2]| both.each_ref().map(|bound| bound.handle);
        self.surfaces.as_ref().map(handles).unwrap_or_default()
    }
}

impl Bound {
    /// Checks that `context` can be bound to the surface, and catches up with the X side.
    fn new(context: &EglContext, handle: Handle, surface: Arc<EglSurface>) -> Result<Arc<Self>> {
        let suits = context.config.is_none_or(|config| config.buffers == surface.config.buffers);
        require(suits, BAD_MATCH, "the context was made for other buffers than the surface has")?;
        let _hold = surface.hold()?;
        let exists = thread::follow_window(&surface.drawable);
        match surface.kind {
            Kind::Window(_) => require(exists, BAD_NATIVE_WINDOW, "the window is gone")?,
            Kind::Pixmap(_) => surface.drawable.lock().fetch(),
            Kind::Pbuffer => {}
        }
        Ok(Arc::new(Self { handle, surface, _hold }))
    }
}

pub fn has_api() -> bool {
    API.get() == OPENGL_API
}

/// A context that GLX or OSMesa made current is theirs to release.
fn release() {
    if thread::record::<Current>().is_some() {
        thread::release();
    }
}

fn make_current(display: Handle, handles: [Handle; 2], handle: Handle) -> Result<()> {
    let named = handles.map(|surface| !surface.is_null());
    if handle.is_null() && named == [false; 2] {
        return require_display(display).map(|()| release());
    }
    let session = Session::of(display)?;
    require(!handle.is_null(), BAD_MATCH, "surfaces cannot be current without a context")?;
    let context = session.context(handle)?;
    let [draw, read] = handles.map(|each| (!each.is_null()).then(|| session.surface(each)));
    let (draw, read) = (draw.transpose()?, read.transpose()?);
    require(named[0] == named[1], BAD_MATCH, "only one of the two surfaces is given")?;
    let before = thread::record::<Current>();
    if before.is_some_and(|before| before.context == handle && before.handles() == handles) {
        // Many programs do this for each frame, and must not wait for the server.
        return Ok(());
    }

    let busy = Failure(BAD_ACCESS, "the context is current on another thread");
    let claim = context.gl.claim_unless_current().or(Err(busy))?;
    let bind = |(draw, read)| {
        let draw = Bound::new(&context, handles[0], draw)?;
        let is_same = handles[0] == handles[1];
        let read = if is_same { draw.clone() } else { Bound::new(&context, handles[1], read)? };
        *context.draw.lock() = Arc::downgrade(&draw);
        Ok([draw, read])
    };
    let surfaces = draw.zip(read).map(bind).transpose()?;
    let drawables = [0, 1].map(|at| Some(surfaces.as_ref()?[at].surface.drawable.clone()));
    thread::bind(claim, drawables, Current { display, context: handle, surfaces });
    Ok(())
}

/// Something about the current context; null if EGL has made none current.
fn of_current(part: impl FnOnce(&Current) -> Handle) -> Result<Handle> {
    Ok(thread::record::<Current>().map_or(Handle::NULL, |current| part(&current)))
}

fn wait(wait: fn() -> bool) -> Result<()> {
    let is_sound = thread::record::<Current>().is_none() || wait();
    require(is_sound, BAD_CURRENT_SURFACE, "the window or pixmap is gone")
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindAPI(api: i32) -> Boolean {
    succeeds("eglBindAPI", || {
        require(api == OPENGL_API, BAD_PARAMETER, "only EGL_OPENGL_API is offered")
            .map(|()| API.set(api))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryAPI() -> i32 {
    run("eglQueryAPI", || Ok(API.get()))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglMakeCurrent(
    display: Handle,
    draw: Handle,
    read: Handle,
    context: Handle,
) -> Boolean {
    succeeds("eglMakeCurrent", || make_current(display, [draw, read], context))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentContext() -> Handle {
    run("eglGetCurrentContext", || of_current(|current| current.context))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentDisplay() -> Handle {
    run("eglGetCurrentDisplay", || of_current(|current| current.display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentSurface(role: i32) -> Handle {
    run("eglGetCurrentSurface", || {
        require(matches!(role, DRAW | READ), BAD_PARAMETER, "it takes EGL_DRAW or EGL_READ")?;
        of_current(|current| current.handles()[usize::from(role == READ)])
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitClient() -> Boolean {
    succeeds("eglWaitClient", || wait(thread::wait_for_gl))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitGL() -> Boolean {
    succeeds("eglWaitGL", || wait(thread::wait_for_gl))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitNative(engine: i32) -> Boolean {
    succeeds("eglWaitNative", || {
        require(engine == CORE_NATIVE_ENGINE, BAD_PARAMETER, "there is no such engine")?;
        wait(thread::wait_for_window_system)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseThread() -> Boolean {
    succeeds("eglReleaseThread", || {
        release();
        API.set(NONE);
        Ok(())
    })
}
