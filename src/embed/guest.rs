//! An emulated machine's memory, as commands see it.

use super::loans::Loans;
use crate::error::{Error, Result};
use crate::memory::{Bytes, Memory};
use crate::storage::{Budget, Storage};
use serde::{Deserialize, Serialize};
use std::cell::{Cell, Ref, RefCell};
use std::ops::Range;

/// What the emulated machine is like.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Guest {
    /// 4 or 8 bytes.
    pub pointer_size: usize,
    /// Whether numbers in its memory start with their most significant byte.
    pub big_endian: bool,
    /// Addresses that the host sets aside for this context, where `glGetString` and `glMapBuffer` put
    /// what they return. When it has no room, they record `GL_OUT_OF_MEMORY` and return null.
    pub loan_area: Range<u64>,
}

impl Default for Guest {
    /// Little-endian and 64-bit, with no loan area.
    fn default() -> Self {
        Self { pointer_size: 8, big_endian: false, loan_area: 0..0 }
    }
}

/// Where a call's pointer arguments point.
pub enum GuestMemory<'a> {
    /// One block, which commands read and write in place.
    Flat {
        /// The guest's address of the first byte.
        address: u64,
        /// The block.
        bytes: &'a mut [u8],
    },
    /// Memory that the host copies from and to.
    Paged(&'a mut dyn PagedMemory),
}

impl<'a> From<&'a mut [u8]> for GuestMemory<'a> {
    /// A block at address 0.
    fn from(bytes: &'a mut [u8]) -> Self {
        Self::Flat { address: 0, bytes }
    }
}

/// Guest memory that is not one block of the host's. A range may span any number of pages.
pub trait PagedMemory {
    /// Fills `bytes` from `address`; false if any part is not readable.
    fn read(&mut self, address: u64, bytes: &mut [u8]) -> bool;

    /// Stores `bytes` at `address`; false, having stored nothing, if any part is not writable.
    fn write(&mut self, address: u64, bytes: &[u8]) -> bool;
}

/// What a context keeps of its guest from call to call.
pub struct GuestState {
    pub guest: Guest,
    pub loans: RefCell<Loans>,
    /// The context's, which pays for copies of paged memory.
    pub budget: Budget,
}

/// A guest's memory for the length of one call.
pub struct GuestView<'a> {
    state: &'a GuestState,
    memory: RefCell<GuestMemory<'a>>,
    /// The first range that was refused.
    pub fault: Cell<Option<(u64, u64)>>,
}

impl<'a> GuestView<'a> {
    #[inline(always)]
    pub fn new(state: &'a GuestState, memory: GuestMemory<'a>) -> Self {
        Self { state, memory: RefCell::new(memory), fault: Cell::new(None) }
    }

    #[cold]
    fn refuse(&self, address: u64, len: usize) -> Error {
        self.note_fault(address, len as u64);
        Error::bad_access(address, len as u64, "are outside the guest's memory")
    }

    fn copy_pages(&self, pages: &mut dyn PagedMemory, address: u64, len: usize) -> Result<Storage> {
        let top = u64::MAX >> (64 - 8 * self.state.guest.pointer_size);
        let last = address.checked_add((len as u64).saturating_sub(1)).filter(|&last| last <= top);
        // A wild length is a fault, not a reason to allocate.
        if !last.is_some_and(|last| pages.read(last, &mut [0])) {
            return Err(self.refuse(address, len));
        }
        let mut copy = Storage::zeroed(len, &self.state.budget)?;
        if pages.read(address, &mut copy) { Ok(copy) } else { Err(self.refuse(address, len)) }
    }

    fn store_in_loan_area(&self, bytes: &[u8]) -> Result<u64> {
        let (mut loans, len) = (self.state.loans.borrow_mut(), bytes.len() as u64);
        let address = loans.find_room(&self.state.guest.loan_area, len);
        let address =
            address.ok_or_else(|| Error::out_of_memory("the guest's loan area has no room"))?;
        if !bytes.is_empty() {
            self.store(address, bytes)?;
        }
        loans.take(address, len);
        Ok(address)
    }
}

/// Where guest addresses `address..address + len` lie in a block that starts at `base`.
#[inline]
fn offsets(base: u64, address: u64, len: usize) -> Option<Range<usize>> {
    let start = usize::try_from(address.checked_sub(base)?).ok()?;
    Some(start..start.checked_add(len)?)
}

fn in_use<E>(_: E) -> Error {
    Error::invalid_operation("the guest's memory is being read and written at once")
}

impl Memory for GuestView<'_> {
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>> {
        let flat =
            Ref::filter_map(self.memory.try_borrow().map_err(in_use)?, |memory| match memory {
                GuestMemory::Flat { address: base, bytes } => {
                    bytes.get(offsets(*base, address, len)?)
                }
                GuestMemory::Paged(_) => None,
            });
        match flat {
            Ok(bytes) => return Ok(Bytes::Guarded(bytes)),
            Err(memory) => drop(memory),
        }
        match self.memory.try_borrow_mut().as_deref_mut() {
            Ok(GuestMemory::Paged(pages)) => {
                self.copy_pages(*pages, address, len).map(Bytes::Copied)
            }
            _ => Err(self.refuse(address, len)),
        }
    }

    fn write(&self, address: u64, len: usize, edit: &mut dyn FnMut(&mut [u8])) -> Result<()> {
        let stored = match &mut *self.memory.try_borrow_mut().map_err(in_use)? {
            GuestMemory::Flat { address: base, bytes } => offsets(*base, address, len)
                .and_then(|range| bytes.get_mut(range))
                .map(edit)
                .is_some(),
            GuestMemory::Paged(pages) => {
                let mut copy = self.copy_pages(*pages, address, len)?;
                edit(&mut copy);
                pages.write(address, &copy)
            }
        };
        if stored { Ok(()) } else { Err(self.refuse(address, len)) }
    }

    fn note_fault(&self, address: u64, len: u64) {
        self.fault.set(self.fault.get().or(Some((address, len))));
    }

    fn swapped(&self) -> bool {
        self.state.guest.big_endian != cfg!(target_endian = "big")
    }

    fn pointer_size(&self) -> usize {
        self.state.guest.pointer_size
    }

    fn publish(&self, text: &str) -> Result<u64> {
        let terminated = [text.as_bytes(), &[0]].concat();
        if let Some(address) = self.state.loans.borrow().string(text) {
            return self.store(address, &terminated).map(|()| address);
        }
        let address = self.store_in_loan_area(&terminated)?;
        self.state.loans.borrow_mut().keep_string(text, address);
        Ok(address)
    }

    fn lend(&self, bytes: &mut [u8]) -> Result<u64> {
        self.store_in_loan_area(bytes)
    }

    fn reclaim(&self, address: u64, changes: Option<&mut [u8]>) -> Result<()> {
        if let Some(bytes) = changes.filter(|bytes| !bytes.is_empty()) {
            bytes.copy_from_slice(&self.read(address, bytes.len())?);
        }
        self.state.loans.borrow_mut().release(address);
        Ok(())
    }
}
