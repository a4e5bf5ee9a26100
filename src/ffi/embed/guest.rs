//! A guest as a C host describes it.

use crate::embed::{Error, Guest, GuestMemory, PagedMemory};
use std::ffi::c_void;
use std::slice;

/// An emulated machine. Give either `memory`, or `read` and `write`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct relicgl_guest {
    /// 4 or 8 bytes.
    pub pointer_size: u32,
    /// Whether numbers in its memory start with their most significant byte.
    pub big_endian: bool,
    /// Its memory as one block, which must stay valid while the context has it.
    pub memory: *mut c_void,
    /// The guest's address of the block's first byte.
    pub memory_address: u64,
    /// The block's length in bytes.
    pub memory_size: usize,
    /// Copies out of paged memory; false if any part of the range is not readable.
    pub read: Option<
        unsafe extern "C" fn(user: *mut c_void, address: u64, to: *mut c_void, size: usize) -> bool,
    >,
    /// Copies into paged memory; false, having written nothing, if any part of the range is not writable.
    pub write: Option<
        unsafe extern "C" fn(
            user: *mut c_void,
            address: u64,
            from: *const c_void,
            size: usize,
        ) -> bool,
    >,
    /// Optional. Is told, as a call ends, of the range outside the guest's memory that made it fail.
    pub fault: Option<unsafe extern "C" fn(user: *mut c_void, address: u64, size: u64)>,
    /// Is passed to the three callbacks.
    pub user: *mut c_void,
    /// Guest memory set aside for this context, where `glGetString` and `glMapBuffer` put what they return.
    pub loan_address: u64,
    /// Its length. When it has no room, they record `GL_OUT_OF_MEMORY` and return null.
    pub loan_size: u64,
}

/// A description whose memory and callbacks the host has vouched for.
pub struct Connection(relicgl_guest);

impl Connection {
    /// # Safety
    /// The description's block and callbacks must be as `relicgl_guest` says for as long as this is used.
    pub unsafe fn new(guest: &relicgl_guest) -> Result<Self, Error> {
        let flat = !guest.memory.is_null() && isize::try_from(guest.memory_size).is_ok();
        if flat == (guest.read.is_some() && guest.write.is_some()) {
            return Err(Error::Usage("a guest has either memory, or read and write".into()));
        }
        Ok(Self(relicgl_guest {
            memory: if flat { guest.memory } else { std::ptr::null_mut() },
            ..*guest
        }))
    }

    pub fn guest(&self) -> Guest {
        let relicgl_guest { pointer_size, big_endian, loan_address, loan_size, .. } = self.0;
        let loan_area = loan_address..loan_address.saturating_add(loan_size);
        Guest { pointer_size: pointer_size as usize, big_endian, loan_area }
    }

    #[inline(always)]
    pub fn memory(&mut self) -> GuestMemory<'_> {
        if self.0.memory.is_null() {
            return GuestMemory::Paged(self);
        }
        // SAFETY: the promise made to `new`.
        let bytes = unsafe { slice::from_raw_parts_mut(self.0.memory.cast(), self.0.memory_size) };
        GuestMemory::Flat { address: self.0.memory_address, bytes }
    }

    #[cold]
    pub fn report(&self, error: Error) {
        if let (Error::Fault { address, len }, Some(fault)) = (error, self.0.fault) {
            // SAFETY: the promise made to `new`.
            unsafe { fault(self.0.user, address, len) };
        }
    }
}

impl PagedMemory for Connection {
    fn read(&mut self, address: u64, bytes: &mut [u8]) -> bool {
        // SAFETY: the promise made to `new`, and a buffer of the size that is named.
        self.0.read.is_some_and(|read| unsafe {
            read(self.0.user, address, bytes.as_mut_ptr().cast(), bytes.len())
        })
    }

    fn write(&mut self, address: u64, bytes: &[u8]) -> bool {
        // SAFETY: as for `read`.
        self.0.write.is_some_and(|write| unsafe {
            write(self.0.user, address, bytes.as_ptr().cast(), bytes.len())
        })
    }
}
