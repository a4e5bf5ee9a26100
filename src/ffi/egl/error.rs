//! EGL's errors (§3.1), and the frame of every function.

use super::Boolean;
use super::constants::{BAD_ALLOC, BAD_PARAMETER, SUCCESS};
use crate::ffi::boundary;
use crate::ffi::window_system::{explain, store};
use std::cell::Cell;

/// An error code, and the reason that debug output gives for it.
pub struct Failure(pub i32, pub &'static str);

pub type Result<T> = std::result::Result<T, Failure>;

thread_local! {
    static LAST_ERROR: Cell<i32> = const { Cell::new(SUCCESS) };
}

pub fn require(condition: bool, code: i32, otherwise: &'static str) -> Result<()> {
    if condition { Ok(()) } else { Err(Failure(code, otherwise)) }
}

/// Runs a function's body, and keeps its outcome for `eglGetError`. A failure gives null or zero.
#[inline(always)]
pub fn run<R: Default>(function: &str, body: impl FnOnce() -> Result<R>) -> R {
    let result = boundary(Err(Failure(BAD_ALLOC, "an internal error stopped it")), body);
    LAST_ERROR.set(result.as_ref().map_or_else(|failure| failure.0, |_| SUCCESS));
    result.unwrap_or_else(|Failure(code, reason)| {
        explain(format_args!("{function}: EGL error {code:#x}: {reason}"));
        R::default()
    })
}

/// As [`run`], for a function that only tells whether it succeeded.
#[inline(always)]
pub fn succeeds(function: &str, body: impl FnOnce() -> Result<()>) -> Boolean {
    run(function, || body().map(|()| 1))
}

/// As [`succeeds`], for a query. An answer of `None` leaves `place` as it is.
///
/// # Safety
/// `place` must be null or writable.
#[inline(always)]
pub unsafe fn answers<T>(
    function: &str,
    place: *mut T,
    body: impl FnOnce() -> Result<Option<T>>,
) -> Boolean {
    succeeds(function, || {
        let answer = body()?;
        require(!place.is_null(), BAD_PARAMETER, "the place for the answer is null")?;
        // SAFETY: the caller's promise.
        answer.into_iter().for_each(|answer| unsafe { store(place, answer) });
        Ok(())
    })
}

/// Stores as many of `all` as there is room for, and gives their number; with no array, the number of all.
///
/// # Safety
/// `array` must be null or have room for `room` elements.
pub unsafe fn fill<T: Copy>(array: *mut T, room: i32, all: &[T]) -> Option<i32> {
    if array.is_null() {
        return Some(all.len() as i32);
    }
    let count = room.clamp(0, all.len() as i32);
    // SAFETY: the caller's promise.
    unsafe { array.copy_from(all.as_ptr(), count as usize) };
    Some(count)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetError() -> i32 {
    crate::ffi::realign_stack();
    LAST_ERROR.replace(SUCCESS)
}
