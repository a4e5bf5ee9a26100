//! Posting the colour buffer (§3.10).

use super::Boolean;
use super::constants::*;
use super::current::Current;
use super::display::Session;
use super::error::*;
use super::surface::{EglSurface, Kind};
use crate::context::Context;
use crate::ffi::current::with_current;
use crate::ffi::window_system::{handles::Handle, thread};
use crate::ffi::x11::{self, XID};
use std::sync::Arc;

/// The surface of that name, which must be the one that this thread draws to.
fn draw_surface(session: &Session, handle: Handle) -> Result<Arc<EglSurface>> {
    let surface = session.surface(handle)?;
    let is_drawn_to = thread::is_drawing_to(&surface.drawable);
    require(is_drawn_to, BAD_SURFACE, "the surface is not this thread's draw surface")?;
    Ok(surface)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(display: Handle, surface: Handle) -> Boolean {
    succeeds("eglSwapBuffers", || {
        let surface = draw_surface(&*Session::of(display)?, surface)?;
        let exists = with_current(Context::swap_buffers) == Some(true);
        require(exists, BAD_NATIVE_WINDOW, "the window is gone")?;
        if let Kind::Window(_) = surface.kind {
            surface.pace.lock().wait();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCopyBuffers(display: Handle, surface: Handle, pixmap: XID) -> Boolean {
    succeeds("eglCopyBuffers", || {
        let (session, pixmap) = (Session::of(display)?, x11::resource(pixmap));
        let surface = draw_surface(&session, surface)?;
        let (connection, geometry) = session.pixmap(pixmap)?;
        with_current(Context::finish);
        let source = surface.drawable.lock();
        let suits = surface.config.suits_pixmap(geometry.depth) && geometry.size == source.size();
        require(suits, BAD_MATCH, "the pixmap has another depth or size than the surface")?;
        x11::copy_to_pixmap(connection, pixmap, geometry, &source)
            .or(Err(Failure(BAD_ALLOC, "there is no memory for the copy")))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(display: Handle, interval: i32) -> Boolean {
    succeeds("eglSwapInterval", || {
        Session::of(display)?;
        let current = thread::record::<Current>().filter(|current| current.display == display);
        let current =
            current.ok_or(Failure(BAD_CONTEXT, "no context of the display is current"))?;
        let draw = current.draw().ok_or(Failure(BAD_SURFACE, "the context has no surface"))?;
        draw.surface.pace.lock().set_interval(interval);
        Ok(())
    })
}
