//! Looking commands up, and calling them.

use super::{relicgl_context, text};
use crate::context::command;
use crate::embed::{Command, Kind};
use crate::ffi::{host_memory::HostMemory, realign_stack};
use once_cell::sync::Lazy;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::{ptr, slice};

/// A GL command. It lives as long as the library.
pub struct relicgl_command(());

/// A function from `relicgl_get_proc`, to be cast to its real type.
pub type relicgl_proc = Option<unsafe extern "C" fn()>;

/// Generated from the command table: each command as a function of a context and its own parameters.
#[allow(non_snake_case, clippy::all, clippy::undocumented_unsafe_blocks)]
mod procs {
    use super::{call, relicgl_context};
    use crate::context::{command::Word, commands};
    use std::ffi::c_void;

    include!(concat!(env!("OUT_DIR"), "/procs.rs"));
}

/// `relicgl_command` only hides the type from C, so the two are converted by address.
fn handle(command: Command) -> *const relicgl_command {
    ptr::from_ref(command.0).cast()
}

/// # Safety
/// `handle` is null or came from `relicgl_lookup`.
#[inline(always)]
unsafe fn command(handle: *const relicgl_command) -> Option<Command> {
    // SAFETY: the caller's promise; commands are static.
    unsafe { handle.cast::<command::Command>().as_ref() }.map(Command)
}

/// The command that has this name, with or without an extension's suffix; null if it is not offered.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_lookup(name: *const c_char) -> *const relicgl_command {
    // SAFETY: a C string.
    unsafe { text(name) }.and_then(|name| Command::named(&name)).map_or(ptr::null(), handle)
}

/// The offered names in sorted order, from index 0; null after the last.
#[unsafe(no_mangle)]
pub extern "C" fn relicgl_command_name(index: usize) -> *const c_char {
    realign_stack();
    static NAMES: Lazy<Vec<CString>> =
        Lazy::new(|| Command::all().filter_map(|(name, _)| CString::new(name).ok()).collect());
    NAMES.get(index).map_or(ptr::null(), |name| name.as_ptr())
}

/// How many argument words the command takes: never more than `RELICGL_MAX_PARAMETERS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_parameter_count(command: *const relicgl_command) -> usize {
    // SAFETY: a handle of ours.
    unsafe { self::command(command) }.map_or(0, |command| command.parameters().len())
}

/// The type of a parameter; `RELICGL_KIND_VOID` after the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_parameter_kind(
    command: *const relicgl_command,
    index: usize,
) -> Kind {
    // SAFETY: a handle of ours.
    let parameter =
        unsafe { self::command(command) }.and_then(|command| command.parameters().get(index));
    parameter.map_or(Kind::Void, |&(_, kind)| kind)
}

/// The type of the command's result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_result_kind(command: *const relicgl_command) -> Kind {
    // SAFETY: a handle of ours.
    unsafe { self::command(command) }.map_or(Kind::Void, Command::result)
}

/// Runs a command, and returns its result as a word. Each argument is one word: an integer as it is, a float
/// as its bits, a pointer as an address in the context's guest. Bits beyond a parameter's width are ignored.
/// With a null context or command it does nothing and returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_call(
    context: Option<&mut relicgl_context>,
    command: *const relicgl_command,
    arguments: *const u64,
) -> u64 {
    realign_stack();
    // SAFETY: a handle of ours.
    let Some(Command(command)) = (unsafe { self::command(command) }) else { return 0 };
    let words = match command.parameters.len() {
        0 => &[],
        _ if arguments.is_null() => return 0,
        // SAFETY: the host gives a word per parameter.
        count => unsafe { slice::from_raw_parts(arguments, count) },
    };
    // SAFETY: a host that has no guest answers for its pointers.
    unsafe { call(context, command, words) }
}

/// The command as a C function whose parameters are a `relicgl_context *` and then the command's own;
/// null if it is not offered. Calling it is the same as `relicgl_call`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_get_proc(name: *const c_char) -> relicgl_proc {
    // SAFETY: a C string.
    let position = command::Command::position(&unsafe { text(name) }?)?;
    // SAFETY: the address of a C function, which the host casts back to its type.
    unsafe { std::mem::transmute(procs::ADDRESSES[position]) }
}

/// # Safety
/// Unless the context has a guest, the pointers among `words` must reach what the command touches.
#[inline]
unsafe fn call(
    handle: Option<&mut relicgl_context>,
    command: &'static command::Command,
    words: &[u64],
) -> u64 {
    let Some(relicgl_context { context, guest }) = handle else { return 0 };
    let run = AssertUnwindSafe(|| match guest {
        Some(guest) => {
            context.call(Command(command), words, guest.memory()).unwrap_or_else(|error| {
                guest.report(error);
                0
            })
        }
        // SAFETY: the caller's promise.
        None => context.call_on(Command(command), words, unsafe { HostMemory::trusted() }),
    });
    catch_unwind(run).unwrap_or_else(|_| {
        context.recover_from_panic();
        0
    })
}
