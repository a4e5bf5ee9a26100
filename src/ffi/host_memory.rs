//! The memory of the program that we are loaded into.

use crate::error::{Error, Result};
use crate::memory::{Bytes, DebugCallback, Memory};
use parking_lot::Mutex;
use std::collections::BTreeSet;
use std::ffi::{c_char, c_void};
use std::{ptr, slice};

#[cfg(feature = "drop-in")]
use super::current::suspended;

/// Without the drop-in interface there is no current context to hide from a callback.
#[cfg(not(feature = "drop-in"))]
fn suspended(body: impl FnOnce()) {
    body();
}

/// Takes every address at its word.
pub struct HostMemory(());

impl HostMemory {
    /// # Safety
    /// Each range asked of it must be valid, as the specification requires of a command's pointers.
    #[inline(always)]
    pub const unsafe fn trusted() -> &'static Self {
        &Self(())
    }

    #[inline(always)]
    fn start(address: u64, len: usize) -> Result<*mut u8> {
        // No object is larger than `isize::MAX`, or wraps around.
        let start = usize::try_from(address).ok();
        let start =
            start.filter(|start| isize::try_from(len).is_ok() && start.checked_add(len).is_some());
        let refusal = || Error::bad_access(address, len as u64, "run past the end of memory");
        start.map(ptr::with_exposed_provenance_mut).ok_or_else(refusal)
    }
}

impl Memory for HostMemory {
    #[inline(always)]
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>> {
        // SAFETY: the promise made to `trusted`.
        Self::start(address, len)
            .map(|start| Bytes::Borrowed(unsafe { slice::from_raw_parts(start, len) }))
    }

    #[inline(always)]
    fn write(&self, address: u64, len: usize, edit: &mut dyn FnMut(&mut [u8])) -> Result<()> {
        // SAFETY: the promise made to `trusted`.
        Self::start(address, len)
            .map(|start| edit(unsafe { slice::from_raw_parts_mut(start, len) }))
    }

    #[inline(always)]
    fn store(&self, address: u64, bytes: &[u8]) -> Result<()> {
        // SAFETY: the promise made to `trusted`.
        Self::start(address, bytes.len())
            .map(|start| unsafe { start.copy_from(bytes.as_ptr(), bytes.len()) })
    }

    #[inline(always)]
    fn swapped(&self) -> bool {
        false
    }

    fn publish(&self, text: &str) -> Result<u64> {
        // Programs keep these strings after their context has gone. There are only a few different ones.
        static PUBLISHED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
        let (mut published, terminated) = (PUBLISHED.lock(), format!("{text}\0"));
        published.insert(terminated.clone());
        Ok(published.get(&terminated).map_or(0, |kept| kept.as_ptr().expose_provenance() as u64))
    }

    fn lend(&self, bytes: &mut [u8]) -> Result<u64> {
        Ok(bytes.as_mut_ptr().expose_provenance() as u64)
    }

    fn debug_callback(&self, address: u64, user: u64) -> Option<DebugCallback> {
        type DebugProc =
            unsafe extern "C" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);
        let function: *const c_void = ptr::with_exposed_provenance(address as usize);
        // SAFETY: the program gave the address as a `GLDEBUGPROC`.
        let function =
            unsafe { std::mem::transmute::<*const c_void, Option<DebugProc>>(function) }?;
        Some(Box::new(move |[source, kind, id, severity], text| {
            let (terminated, user) =
                ([text, &[0]].concat(), ptr::with_exposed_provenance(user as usize));
            // SAFETY: the arguments are those that `GL_KHR_debug` promises.
            suspended(|| unsafe {
                function(
                    source,
                    kind,
                    id,
                    severity,
                    text.len() as i32,
                    terminated.as_ptr().cast(),
                    user,
                );
            });
        }))
    }
}
