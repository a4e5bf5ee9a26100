//! The functions that need more of a client API than OpenGL 1.5 has, each with its error for that.
//!
//! Binding a pbuffer to a texture takes OpenGL ES (§3.6), a client buffer OpenVG (§3.5.3), a fence
//! `GL_ARB_sync` (§3.8.1), and an image an extension that could use one (§3.9).

use super::constants::*;
use super::display::Session;
use super::error::*;
use super::{Attrib, Boolean};
use crate::ffi::window_system::handles::Handle;
use std::ffi::c_void;

const NO_TEXTURES: Failure = Failure(BAD_SURFACE, "only OpenGL ES can use a surface as a texture");
const NO_SYNC_OBJECT: Failure = Failure(BAD_PARAMETER, "there is no such sync object");

/// Exports functions that fail in one way on any initialised display.
macro_rules! failing {
    ($($function:ident($($type:ty),*) -> $result:ty = $failure:expr;)+) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $function(display: Handle, $(_: $type),*) -> $result {
            run(stringify!($function), || Session::of(display).and(Err($failure)))
        }
    )+};
}

failing! {
    eglBindTexImage(Handle, i32) -> Boolean = NO_TEXTURES;
    eglReleaseTexImage(Handle, i32) -> Boolean = NO_TEXTURES;
    eglCreatePbufferFromClientBuffer(i32, *mut c_void, Handle, *const i32) -> Handle =
        Failure(BAD_PARAMETER, "OpenVG is not offered");
    eglClientWaitSync(Handle, i32, u64) -> i32 = NO_SYNC_OBJECT;
    eglWaitSync(Handle, i32) -> Boolean = NO_SYNC_OBJECT;
    eglGetSyncAttrib(Handle, i32, *mut Attrib) -> Boolean = NO_SYNC_OBJECT;
    eglDestroySync(Handle) -> Boolean = NO_SYNC_OBJECT;
    eglDestroyImage(Handle) -> Boolean = Failure(BAD_PARAMETER, "there is no such image");
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateSync(display: Handle, kind: i32, _list: *const Attrib) -> Handle {
    run("eglCreateSync", || {
        Session::of(display).map_err(|Failure(_, reason)| Failure(BAD_DISPLAY, reason))?;
        require(kind == SYNC_FENCE, BAD_PARAMETER, "there is no such type of sync object")?;
        Err(Failure(BAD_MATCH, "OpenGL 1.5 has no fence commands"))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateImage(
    display: Handle,
    context: Handle,
    target: i32,
    _buffer: *mut c_void,
    _list: *const Attrib,
) -> Handle {
    run("eglCreateImage", || {
        let session = Session::of(display)?;
        let is_of_gl =
            matches!(target, GL_TEXTURE_2D..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z | GL_RENDERBUFFER);
        require(is_of_gl, BAD_PARAMETER, "there is no such kind of image")?;
        session.context(context)?;
        Err(Failure(BAD_MATCH, "OpenGL 1.5 cannot share images"))
    })
}
