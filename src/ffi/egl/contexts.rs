//! Creating, querying and destroying contexts (§3.7, `EGL_KHR_create_context`, `EGL_KHR_no_config_context`).

use super::configs::EglConfig;
use super::constants::*;
use super::current::{Bound, has_api};
use super::display::Session;
use super::error::*;
use super::{Boolean, read_list};
use crate::ffi::window_system::request::*;
use crate::ffi::window_system::{GlContext, handles::Handle};
use parking_lot::Mutex;
use std::sync::Weak;

pub struct EglContext {
    pub gl: GlContext,
    /// `None` for one that suits every surface.
    pub config: Option<EglConfig>,
    /// Its draw surface, while it is current.
    pub draw: Mutex<Weak<Bound>>,
}

fn parse(given: &[(i32, i32)]) -> Result<Request> {
    let mut wanted = Request::default();
    for &(name, value) in given {
        let with_flag =
            |bit: i32| if value == TRUE { wanted.flags | bit } else { wanted.flags & !bit };
        match (name, value) {
            (CONTEXT_MAJOR_VERSION, _) => wanted.version[0] = value,
            (CONTEXT_MINOR_VERSION, _) => wanted.version[1] = value,
            // Below OpenGL 3.2 it is ignored.
            (CONTEXT_OPENGL_PROFILE_MASK, _) => {}
            (CONTEXT_FLAGS_KHR, _) if value & !ALL_FLAGS == 0 => wanted.flags |= value,
            (CONTEXT_OPENGL_DEBUG, FALSE | TRUE) => wanted.flags = with_flag(DEBUG_BIT),
            (CONTEXT_OPENGL_FORWARD_COMPATIBLE, FALSE | TRUE) => {
                wanted.flags = with_flag(FORWARD_COMPATIBLE_BIT);
            }
            (CONTEXT_OPENGL_ROBUST_ACCESS, FALSE | TRUE) => {
                wanted.flags = with_flag(ROBUST_ACCESS_BIT);
            }
            (
                CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                NO_RESET_NOTIFICATION | LOSE_CONTEXT_ON_RESET,
            ) => wanted.notifies_resets = value == LOSE_CONTEXT_ON_RESET,
            _ => return Err(Failure(BAD_ATTRIBUTE, "an attribute or its value is unknown")),
        }
    }
    Ok(wanted)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    display: Handle,
    config: Handle,
    share: Handle,
    list: *const i32,
) -> Handle {
    // SAFETY: the function's contract.
    let given = unsafe { read_list(list) };
    run("eglCreateContext", || {
        let session = Session::of(display)?;
        let config = (!config.is_null()).then(|| session.config(config)).transpose()?;
        require(has_api(), BAD_MATCH, "eglBindAPI(EGL_OPENGL_API) must come first")?;
        let share = (!share.is_null()).then(|| session.context(share)).transpose()?;
        let buffers = config.unwrap_or(session.configs[0]).buffers;
        let gl = parse(&given)?.fulfil(buffers, share.as_ref().map(|other| &other.gl));
        let gl = gl.map_err(|refusal| match refusal {
            Refusal::OutOfMemory => Failure(BAD_ALLOC, refusal.reason()),
            _ => Failure(BAD_MATCH, refusal.reason()),
        })?;
        Ok(session.contexts.add(EglContext { gl, config, draw: Mutex::default() }))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyContext(display: Handle, context: Handle) -> Boolean {
    succeeds("eglDestroyContext", || {
        let session = Session::of(display)?;
        session.context(context).map(|_| drop(session.contexts.remove(context)))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    display: Handle,
    context: Handle,
    name: i32,
    value: *mut i32,
) -> Boolean {
    let attribute = || {
        let context = Session::of(display)?.context(context)?;
        Ok(Some(match name {
            CONFIG_ID => context.config.map_or(0, |config| config.id),
            CONTEXT_CLIENT_TYPE => OPENGL_API,
            CONTEXT_CLIENT_VERSION => GL_VERSION[0],
            RENDER_BUFFER => {
                context.draw.lock().upgrade().map_or(NONE, |draw| draw.surface.render_buffer())
            }
            _ => return Err(Failure(BAD_ATTRIBUTE, "a context has no such attribute")),
        }))
    };
    // SAFETY: the function's contract.
    unsafe { answers("eglQueryContext", value, attribute) }
}
