//! The `relicgl_*` functions. Their comments become `include/relicgl.h`.

#![allow(non_camel_case_types, clippy::missing_safety_doc)]

mod commands;
mod contexts;
mod guest;
mod states;

use crate::embed::{Context, Error};
use std::ffi::c_char;

/// An OpenGL context with its frame. One thread at a time may use it, and not from one of its callbacks.
pub struct relicgl_context {
    context: Context,
    /// Without one, pointers are the host's.
    guest: Option<guest::Connection>,
}

/// Takes the reason for a failure. Every function that has one accepts null instead.
#[repr(C)]
pub struct relicgl_error {
    /// A sentence, with a terminator.
    pub message: [c_char; 256],
}

/// Runs the body of a function that can fail, and reports its error.
#[inline(always)]
fn reporting<T>(
    error: Option<&mut relicgl_error>,
    body: impl FnOnce() -> Result<T, Error>,
) -> Option<T> {
    let result = super::boundary(None, || Some(body()));
    let reason = match result {
        Some(Ok(value)) => return Some(value),
        Some(Err(error)) => error.to_string(),
        None => "an internal error stopped the call".into(),
    };
    if let Some(relicgl_error { message }) = error {
        message.fill(0);
        let room = message.len() - 1;
        message[..room].iter_mut().zip(reason.bytes()).for_each(|(to, from)| *to = from as c_char);
    }
    None
}

/// An argument that must not be null.
fn required<T>(argument: Option<T>, name: &str) -> Result<T, Error> {
    argument.ok_or_else(|| Error::Usage(format!("{name} is null")))
}

/// The text at `pointer`; `None` for null.
///
/// # Safety
/// `pointer` is null or reaches a terminated string that outlives the result.
#[inline(always)]
unsafe fn text<'a>(pointer: *const c_char) -> Option<std::borrow::Cow<'a, str>> {
    super::realign_stack();
    // SAFETY: the caller's promise.
    (!pointer.is_null()).then(|| unsafe { std::ffi::CStr::from_ptr(pointer) }.to_string_lossy())
}
