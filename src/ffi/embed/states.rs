//! Saving and restoring contexts.

use super::{relicgl_context, relicgl_error, reporting, required};
use crate::embed::{Context, Error, restore_all, save_all_to};
use crate::ffi::boundary;
use std::ffi::c_void;
use std::slice;

/// # Safety
/// `handles` is null or reaches `count` pointers, each null or a context that nothing else is using.
unsafe fn contexts<'a>(
    handles: *const *mut relicgl_context,
    count: usize,
) -> Result<Vec<&'a mut Context>, Error> {
    // SAFETY: the caller's promise.
    let handles = unsafe {
        slice::from_raw_parts(required((!handles.is_null()).then_some(handles), "contexts")?, count)
    };
    if (1..count).any(|at| handles[..at].contains(&handles[at])) {
        return Err(Error::Usage("a context is given twice".into()));
    }
    // SAFETY: the caller's promise, and they are distinct.
    handles
        .iter()
        .map(|handle| Ok(&mut required(unsafe { handle.as_mut() }, "context")?.context))
        .collect()
}

/// Saves the whole context, at any point, and returns the state's size. If that is more than `capacity`, the
/// buffer holds no state: pass null and 0 to learn the size. It returns 0 for a null context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_save(
    context: *mut relicgl_context,
    buffer: *mut c_void,
    capacity: usize,
) -> usize {
    // SAFETY: a list of one.
    unsafe { relicgl_save_all(&raw const context, 1, buffer, capacity) }
}

/// As `relicgl_save`, for contexts that are to go on sharing objects after they are restored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_save_all(
    contexts: *const *mut relicgl_context,
    count: usize,
    buffer: *mut c_void,
    capacity: usize,
) -> usize {
    // SAFETY: the host gives `count` contexts and `capacity` bytes.
    boundary(0, || unsafe {
        let buffer = if buffer.is_null() {
            &mut []
        } else {
            slice::from_raw_parts_mut(buffer.cast(), capacity)
        };
        self::contexts(contexts, count).map_or(0, |mut contexts| save_all_to(&mut contexts, buffer))
    })
}

/// Makes the context the one that was saved. If the state is refused, nothing changes. Settings stay as they
/// are. The pixel format and the kind of guest must be the saved ones, and so must the frame's size if the
/// buffer is the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_restore(
    context: *mut relicgl_context,
    state: *const c_void,
    size: usize,
    error: Option<&mut relicgl_error>,
) -> bool {
    // SAFETY: a list of one.
    unsafe { relicgl_restore_all(&raw const context, 1, state, size, error) }
}

/// Restores what `relicgl_save_all` saved, into as many contexts, in the same order. If it fails, none is touched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_restore_all(
    contexts: *const *mut relicgl_context,
    count: usize,
    state: *const c_void,
    size: usize,
    error: Option<&mut relicgl_error>,
) -> bool {
    // SAFETY: the host gives `count` contexts and `size` bytes.
    let restore = || unsafe {
        let state = slice::from_raw_parts(
            required((!state.is_null()).then_some(state), "state")?.cast(),
            size,
        );
        restore_all(&mut self::contexts(contexts, count)?, state)
    };
    reporting(error, restore).is_some()
}
