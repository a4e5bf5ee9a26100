//! Client memory: what a command's pointer arguments reach.
//!
//! A pointer is an address in some [`Memory`]: the host's, an emulated guest's, or the bytes that a
//! display list captured. A command works out the exact extent that it touches and asks for that.

use crate::error::{Error, ErrorCode, Result};
use crate::storage::Storage;
use bytemuck::Pod;
use std::{cell::Ref, marker::PhantomData, ops::Deref, ops::Range};

pub trait Memory {
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>>;

    /// Hands `edit` the range with its present contents.
    fn write(&self, address: u64, len: usize, edit: &mut dyn FnMut(&mut [u8])) -> Result<()>;

    /// Replaces a range, which is not empty.
    #[inline(always)]
    fn store(&self, address: u64, bytes: &[u8]) -> Result<()> {
        self.write(address, bytes.len(), &mut |range| range.copy_from_slice(bytes))
    }

    /// Hears of a range that was refused before it was asked for.
    fn note_fault(&self, _address: u64, _len: u64) {}

    /// Whether the client's byte order differs from ours.
    fn swapped(&self) -> bool {
        false
    }

    fn pointer_size(&self) -> usize {
        size_of::<usize>()
    }

    /// Whether a display list captured these bytes: storage modes and buffer bindings have already acted.
    fn is_captured(&self) -> bool {
        false
    }

    /// An address at which the client finds `text` and a terminator from now on.
    fn publish(&self, _text: &str) -> Result<u64> {
        Err(Error::invalid_operation("this memory cannot be given new bytes"))
    }

    /// Gives the client an address at which it finds `bytes`, a mapped buffer's, until
    /// [`reclaim`](Self::reclaim). They must not move meanwhile.
    fn lend(&self, _bytes: &mut [u8]) -> Result<u64> {
        Err(Error::invalid_operation("this memory cannot be given new bytes"))
    }

    /// Ends a loan. With `changes`, the bytes that were lent, it brings back what the client wrote.
    fn reclaim(&self, _address: u64, _changes: Option<&mut [u8]>) -> Result<()> {
        Ok(())
    }

    /// The client's `GLDEBUGPROC` at `address`, if it is one that we can call.
    fn debug_callback(&self, _address: u64, _user: u64) -> Option<DebugCallback> {
        None
    }
}

/// Takes a message's source, type, id and severity, and its text.
pub type DebugCallback = Box<dyn Fn([u32; 4], &[u8]) + Send>;

/// A range of client memory.
pub enum Bytes<'m> {
    Borrowed(&'m [u8]),
    Guarded(Ref<'m, [u8]>),
    Copied(Storage),
}

impl Deref for Bytes<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Borrowed(bytes) => bytes,
            Self::Guarded(bytes) => bytes,
            Self::Copied(bytes) => bytes,
        }
    }
}

/// What a display list keeps of a pointer, in our byte order. `None` replays as a null pointer.
pub type Capture = Option<Vec<u8>>;

/// The memory of a replayed command. Address 1 is its first byte, so that 0 stays null.
pub struct Captured<'a>(pub &'a [u8]);

impl Memory for Captured<'_> {
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>> {
        let start = usize::try_from(address.wrapping_sub(1)).ok();
        let bytes = start.and_then(|start| self.0.get(start..)?.get(..len));
        let missing = || Error::bad_access(address, len as u64, "are not in the display list");
        bytes.map(Bytes::Borrowed).ok_or_else(missing)
    }

    fn write(&self, address: u64, len: usize, _: &mut dyn FnMut(&mut [u8])) -> Result<()> {
        Err(Error::bad_access(address, len as u64, "of a display list cannot be written"))
    }

    fn is_captured(&self) -> bool {
        true
    }
}

/// The element of an untyped pointer: counts are in bytes.
pub type Void = u8;

/// The element of a pointer to pointers, whose size is the client's.
pub enum Address {}

/// A pointer argument. Its data may be unaligned.
pub struct Pointer<'m, T = Void> {
    pub memory: &'m dyn Memory,
    /// With a buffer object bound, an offset into it.
    pub address: u64,
    element: PhantomData<T>,
}

impl<T> Clone for Pointer<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pointer<'_, T> {}

impl<'m, T> Pointer<'m, T> {
    #[inline(always)]
    pub fn new(memory: &'m dyn Memory, address: u64) -> Self {
        Self { memory, address, element: PhantomData }
    }

    #[inline]
    pub fn is_null(self) -> bool {
        self.address == 0
    }

    #[inline]
    pub fn cast<U>(self) -> Pointer<'m, U> {
        Pointer::new(self.memory, self.address)
    }

    /// The bytes at offsets `range`, in the client's order. An empty range is always there.
    #[inline(always)]
    pub fn read_bytes(self, range: Range<usize>) -> Result<Bytes<'m>> {
        if range.is_empty() {
            return Ok(Bytes::Borrowed(&[]));
        }
        self.memory.read(self.locate(&range)?, range.len())
    }

    /// Lets `edit` change the bytes at offsets `range`, and returns what it returns.
    #[inline(always)]
    pub fn write_bytes<R>(
        self,
        range: Range<usize>,
        edit: impl FnOnce(&mut [u8]) -> R,
    ) -> Result<R> {
        if range.is_empty() {
            return Ok(edit(&mut []));
        }
        let (mut edit, mut result) = (Some(edit), None);
        let once = &mut |bytes: &mut [u8]| result = edit.take().map(|edit| edit(bytes));
        self.memory.write(self.locate(&range)?, range.len(), once)?;
        result.ok_or_else(|| Error::invalid_operation("client memory was not handed over"))
    }

    #[inline(always)]
    fn locate(self, range: &Range<usize>) -> Result<u64> {
        match self.address.checked_add(range.end as u64) {
            Some(_) if !self.is_null() => Ok(self.address + range.start as u64),
            _ => Err(self.out_of_reach(range.end as u64)),
        }
    }

    /// The error for `len` bytes that no memory can have here: behind a null pointer, or past the last address.
    #[cold]
    pub fn out_of_reach(self, len: u64) -> Error {
        self.memory.note_fault(self.address, len);
        if self.is_null() {
            Error::bad_access(0, len, "are behind a null pointer")
                .with_code(ErrorCode::InvalidValue)
        } else {
            Error::bad_access(self.address, len, "run past the end of memory")
        }
    }
}

impl<T: Pod> Pointer<'_, T> {
    #[inline(always)]
    pub fn read_array<const N: usize>(self) -> Result<[T; N]> {
        let mut values: [T; N] =
            bytemuck::pod_read_unaligned(&self.read_bytes(0..size_of::<[T; N]>())?);
        self.reorder(bytemuck::cast_slice_mut(&mut values));
        Ok(values)
    }

    pub fn read(self, count: usize) -> Result<Vec<T>> {
        let bytes = self.read_bytes(0..self.extent(count)?)?;
        let mut values = crate::storage::try_zeroed::<T>(count)?;
        let copy: &mut [u8] = bytemuck::cast_slice_mut(&mut values);
        copy.copy_from_slice(&bytes);
        self.reorder(copy);
        Ok(values)
    }

    #[inline(always)]
    pub fn write(self, values: &[T]) -> Result<()> {
        if !values.is_empty() && !self.memory.swapped() {
            let bytes = bytemuck::cast_slice(values);
            return self.memory.store(self.locate(&(0..bytes.len()))?, bytes);
        }
        self.write_bytes(0..size_of_val(values), |bytes| {
            bytes.copy_from_slice(bytemuck::cast_slice(values));
            self.reorder(bytes);
        })
    }

    /// Fails unless `count` elements can be written: for commands that must know before they act.
    pub fn check_writable(self, count: usize) -> Result<()> {
        self.write_bytes(0..self.extent(count)?, |_| ())
    }

    pub fn capture(self, count: usize) -> Result<Capture> {
        if self.is_null() {
            return Ok(None);
        }
        let mut bytes = self.cast::<u8>().read(self.extent(count)?)?;
        self.reorder(&mut bytes);
        Ok(Some(bytes))
    }

    fn extent(self, count: usize) -> Result<usize> {
        count.checked_mul(size_of::<T>()).ok_or_else(|| self.out_of_reach(u64::MAX))
    }

    /// Converts between the client's byte order and ours.
    #[inline(always)]
    fn reorder(self, bytes: &mut [u8]) {
        if size_of::<T>() > 1 && self.memory.swapped() {
            bytes.chunks_exact_mut(size_of::<T>()).for_each(<[u8]>::reverse);
        }
    }
}

impl Pointer<'_, Address> {
    pub fn write_address(self, address: u64) -> Result<()> {
        match self.memory.pointer_size() {
            4 => self.cast().write(&[address as u32]),
            _ => self.cast().write(&[address]),
        }
    }
}
