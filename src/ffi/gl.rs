//! The `gl*` entry points.

use super::current;
use super::host_memory::HostMemory;
use crate::context::command::{Call, Command};
use crate::context::{Context, Mode};
use crate::error::Error;
use crate::settings::Settings;
use crate::simd::FloatEnvironment;
use std::any::Any;
use std::ffi::{CString, c_void};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Generated from the command table. Each function's contract is its command's in the specification.
#[allow(non_snake_case, clippy::all, clippy::undocumented_unsafe_blocks)]
mod exports {
    use super::{enter, enter_exact, refuse};
    use crate::context::{Mode, command::Word, commands};
    use std::ffi::c_void;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}

/// The entry point of an offered `gl*` command. For any other name it is null, unless the user claims extensions.
pub fn proc_address(name: &str) -> *const c_void {
    let claims =
        || name.starts_with("gl") && !Settings::from_environment().claimed_extensions.is_empty();
    let offered = Command::position(name).map(|position| exports::ADDRESSES[position]);
    offered.or_else(|| claims().then(|| own_symbol(name))?).unwrap_or(std::ptr::null())
}

/// Asks the loader, as a table of thousands of refused commands would slow every start.
fn own_symbol(name: &str) -> Option<*const c_void> {
    let (name, mut found) = (CString::new(name).ok()?, MaybeUninit::<libc::Dl_info>::uninit());
    // SAFETY: `dladdr` fills the structure if it succeeds, and the handle is of a library that stays loaded.
    unsafe {
        (libc::dladdr(own_symbol as *const c_void, found.as_mut_ptr()) != 0).then_some(())?;
        let library =
            libc::dlopen(found.assume_init().dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD);
        (!library.is_null()).then(|| libc::dlsym(library, name.as_ptr()).cast_const())
    }
}

/// Runs a command on the current context. With none, it does nothing and gives zero.
///
/// # Safety
/// The pointers among `words` must reach what the specification says that the command touches.
#[inline(never)]
unsafe fn enter(call: Call, words: &[u64]) -> u64 {
    // SAFETY: a command calls out to the program only with the current context suspended.
    let Some(context) = (unsafe { current::context() }) else { return 0 };
    let _environment = FloatEnvironment::standard();
    // SAFETY: the caller's promise.
    unsafe { run(context, call, words) }
}

/// As [`enter`], for a command that needs no floating-point guard.
///
/// Turning off here for any mode that it `watches` leaves its inlined body with nothing to keep
/// across a call, so that the arguments stay in registers.
///
/// # Safety
/// As for [`enter`].
#[inline(always)]
unsafe fn enter_exact<const N: usize>(watches: Mode, call: Call, words: &[u64; N]) -> u64 {
    // SAFETY: as in `enter`.
    unsafe {
        match current::context() {
            Some(context) if !context.mode.intersects(watches) => run(context, call, words),
            _ => enter_rarely(call, &{ *words }),
        }
    }
}

/// # Safety
/// As for [`enter`].
#[cold]
#[inline(never)]
unsafe fn enter_rarely(call: Call, words: &[u64]) -> u64 {
    // SAFETY: the caller's promise.
    unsafe { enter(call, words) }
}

/// # Safety
/// As for [`enter`].
#[inline(always)]
unsafe fn run(context: &mut Context, call: Call, words: &[u64]) -> u64 {
    // SAFETY: the caller's promise.
    let memory = unsafe { HostMemory::trusted() };
    catch_unwind(AssertUnwindSafe(
        #[inline(always)]
        || call(context, memory, words),
    ))
    .unwrap_or_else(recover)
}

#[cold]
#[inline(never)]
fn recover(_panic: Box<dyn Any + Send>) -> u64 {
    current::with_current(Context::recover_from_panic);
    0
}

/// A command that programs may link to, but that is beyond our version.
#[inline(never)]
pub(super) fn refuse(name: &str) -> u64 {
    let error = || Error::invalid_operation("is not part of OpenGL 1.5 or of an offered extension");
    super::boundary(None, || current::with_current(|context| context.record_error(name, error())));
    0
}
