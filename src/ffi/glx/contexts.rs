//! Creating, querying, copying and destroying contexts (§3.3.7, `GLX_ARB_create_context`).

use super::configs::{FbConfig, status};
use super::constants::*;
use super::current::Current;
use super::display::GlxDisplay;
use super::error::{self, *};
use super::{Bool, visuals::VisualName};
use crate::context::Context;
use crate::ffi::current::with_current;
use crate::ffi::window_system::handles::{Handle, Handles};
use crate::ffi::window_system::request::{ALL_FLAGS, Refusal, Request as Wanted};
use crate::ffi::window_system::{GlContext, attributes, thread};
use crate::ffi::x11::{Connection, Display, XVisualInfo};
use std::{ffi::c_ulong, sync::Arc};

static CONTEXTS: Handles<GlxContext> = Handles::new();

pub struct GlxContext {
    pub gl: GlContext,
    pub config: FbConfig,
    connection: Arc<Connection>,
}

/// The context of that name. One that was destroyed while current still answers to its own thread.
pub fn context(handle: Handle) -> Result<Arc<GlxContext>> {
    let own = || thread::record::<Current>().filter(|current| current.handle == handle);
    CONTEXTS.get(handle).or_else(|| Some(own()?.context.clone())).ok_or(GLX_BAD_CONTEXT)
}

fn create(
    display: &GlxDisplay,
    config: FbConfig,
    render_type: i32,
    share: Handle,
    wanted: &Wanted,
) -> Result<Handle> {
    require(matches!(render_type, RGBA_TYPE | COLOR_INDEX_TYPE), error::BAD_VALUE)?;
    require(render_type == config.render_type(), BAD_MATCH)?;
    let share = (!share.is_null()).then(|| context(share)).transpose()?;
    require(share.as_ref().is_none_or(|other| other.config.screen == config.screen), BAD_MATCH)?;
    let gl = wanted.fulfil(config.buffers, share.as_ref().map(|other| &other.gl));
    let gl = gl.inspect_err(Refusal::explain).map_err(|refusal| match refusal {
        Refusal::Undefined | Refusal::CannotShare => BAD_MATCH,
        Refusal::TooNew => GLX_BAD_FB_CONFIG,
        Refusal::OutOfMemory => BAD_ALLOC,
    })?;
    // Closing a display destroys its contexts, as it does its other resources.
    CONTEXTS.retain(|context| context.connection.is_open());
    Ok(CONTEXTS.add(GlxContext { gl, config, connection: display.connection.clone() }))
}

/// The render type, and all else that a list asks for.
fn parse(given: &[(i32, i32)]) -> Result<(i32, Wanted)> {
    let (mut render_type, mut profile, mut wanted) =
        (RGBA_TYPE, CONTEXT_CORE_PROFILE_BIT_ARB, Wanted::default());
    for &(name, value) in given {
        match (name, value) {
            (CONTEXT_MAJOR_VERSION_ARB, _) => wanted.version[0] = value,
            (CONTEXT_MINOR_VERSION_ARB, _) => wanted.version[1] = value,
            (CONTEXT_FLAGS_ARB, _) if value & !ALL_FLAGS == 0 => wanted.flags = value,
            (CONTEXT_PROFILE_MASK_ARB, _) => profile = value,
            (
                CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                NO_RESET_NOTIFICATION_ARB | LOSE_CONTEXT_ON_RESET_ARB,
            ) => {
                wanted.notifies_resets = value == LOSE_CONTEXT_ON_RESET_ARB;
            }
            (CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, _) => return Err(error::BAD_MATCH),
            (RENDER_TYPE, _) => render_type = value,
            _ => return Err(error::BAD_VALUE),
        }
    }
    // Below OpenGL 3.2 either profile means the whole of OpenGL.
    require(
        matches!(profile, CONTEXT_CORE_PROFILE_BIT_ARB | CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB),
        GLX_BAD_PROFILE,
    )?;
    Ok((render_type, wanted))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    display: *mut Display,
    visual: *const XVisualInfo,
    share: Handle,
    _direct: Bool,
) -> Handle {
    // SAFETY: the function's contract.
    let visual = unsafe { VisualName::read(visual) };
    let create = |display: &Arc<GlxDisplay>| {
        let config = display.config_of_visual(visual).ok_or(error::BAD_VALUE)?;
        create(display, config, config.render_type(), share, &Wanted::default())
    };
    // SAFETY: the function's contract.
    unsafe { Request::CreateContext.run(display, 0, create) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    display: *mut Display,
    config: Handle,
    render_type: i32,
    share: Handle,
    _direct: Bool,
) -> Handle {
    let create = |display: &Arc<GlxDisplay>| {
        create(
            display,
            *display.config(config).ok_or(GLX_BAD_FB_CONFIG)?,
            render_type,
            share,
            &Wanted::default(),
        )
    };
    // SAFETY: the function's contract.
    unsafe { Request::CreateNewContext.run(display, 0, create) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    display: *mut Display,
    config: Handle,
    share: Handle,
    _direct: Bool,
    list: *const i32,
) -> Handle {
    // SAFETY: the function's contract.
    let given = unsafe { attributes::read(list, 0) };
    let create = |display: &Arc<GlxDisplay>| {
        let config = *display.config(config).ok_or(GLX_BAD_FB_CONFIG)?;
        let (render_type, wanted) = parse(&given)?;
        create(display, config, render_type, share, &wanted)
    };
    // SAFETY: the function's contract.
    unsafe { Request::CreateContextAttribs.run(display, 0, create) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(display: *mut Display, handle: Handle) {
    // Programs destroy a null context as they would free a null pointer.
    let destroy = |_: &_| {
        if handle.is_null() {
            Ok(())
        } else {
            context(handle).map(|_| drop(CONTEXTS.remove(handle)))
        }
    };
    // SAFETY: the function's contract.
    unsafe { Request::DestroyContext.run(display, 0, destroy) };
}

/// Every context is direct, whatever was asked for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(display: *mut Display, handle: Handle) -> Bool {
    // SAFETY: the function's contract.
    unsafe { Request::IsDirect.run(display, 0, |_| context(handle)) }.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    display: *mut Display,
    handle: Handle,
    name: i32,
    value: *mut i32,
) -> i32 {
    // SAFETY: the function's contract.
    let config = unsafe { Request::QueryContext.run(display, 0, |_| Ok(context(handle)?.config)) };
    let answer = config.ok_or(BAD_CONTEXT).and_then(|config| match name {
        FBCONFIG_ID => Ok(config.id),
        RENDER_TYPE => Ok(config.render_type()),
        SCREEN => Ok(config.screen),
        _ => Err(BAD_ATTRIBUTE),
    });
    // SAFETY: the function's contract.
    unsafe { status(Some(answer), value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(
    display: *mut Display,
    source: Handle,
    destination: Handle,
    mask: c_ulong,
) {
    let copy = |_: &_| {
        let (source, destination) = (context(source)?, context(destination)?);
        require(source.config.screen == destination.config.screen, BAD_MATCH)?;
        let read = |context: &mut Context| {
            context.finish();
            context.server_attributes(mask as _)
        };
        let saved = match source.gl.handle.claim() {
            Some(mut claim) => Some(read(claim.context())),
            // State that another thread is changing cannot be read.
            None => source.gl.handle.is_current().then(|| with_current(read)).flatten(),
        };
        let mut destination = destination.gl.handle.claim().ok_or(BAD_ACCESS)?;
        destination.context().set_server_attributes(saved.ok_or(BAD_ACCESS)?);
        Ok(())
    };
    // SAFETY: the function's contract.
    unsafe { Request::CopyContext.run(display, 0, copy) };
}
