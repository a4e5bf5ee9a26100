//! A bound buffer object as the memory that a pointer argument reaches.

use super::{Buffer, BufferTarget};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::memory::{Bytes, Memory, Pointer};
use crate::shared::OwnedGuard;
use std::cell::{Ref, RefCell};
use std::ops::Range;

/// A pointer argument, with the buffer object that it is an offset into, if any, locked.
pub struct ResolvedPointer<'m> {
    given: Pointer<'m>,
    buffer: Option<BufferMemory>,
}

impl ResolvedPointer<'_> {
    /// One into a buffer object is never null.
    #[inline]
    pub fn pointer(&self) -> Pointer<'_> {
        match &self.buffer {
            Some(buffer) => {
                Pointer::new(buffer, self.given.address.saturating_add(BufferMemory::START))
            }
            None => self.given,
        }
    }

    /// `None` if it points into the client's memory.
    #[inline]
    pub fn buffer_offset(&self) -> Option<u64> {
        self.buffer.as_ref().map(|_| self.given.address)
    }
}

struct BufferMemory {
    buffer: RefCell<OwnedGuard<Buffer>>,
    swapped: bool,
}

impl BufferMemory {
    /// The address of the first byte, so that offset 0 is not a null pointer.
    const START: u64 = 1;

    fn range(&self, address: u64, len: usize) -> Result<Range<usize>> {
        let offset = address.wrapping_sub(Self::START);
        let range =
            usize::try_from(offset).ok().and_then(|start| Some(start..start.checked_add(len)?));
        let inside = range.filter(|range| range.end <= self.buffer.borrow().data.len());
        inside.ok_or_else(|| {
            Error::invalid_operation("the data run past the end of the buffer object")
        })
    }
}

impl Memory for BufferMemory {
    fn read(&self, address: u64, len: usize) -> Result<Bytes<'_>> {
        let range = self.range(address, len)?;
        Ok(Bytes::Guarded(Ref::map(self.buffer.borrow(), |buffer| &buffer.data[range])))
    }

    fn write(&self, address: u64, len: usize, edit: &mut dyn FnMut(&mut [u8])) -> Result<()> {
        let range = self.range(address, len)?;
        edit(&mut self.buffer.borrow_mut().data[range]);
        Ok(())
    }

    fn swapped(&self) -> bool {
        self.swapped
    }
}

impl Context {
    /// Takes `pointer` as an offset if a buffer object is bound to `target`. The binding has no say
    /// in a command that a display list replays.
    #[inline]
    pub fn resolve_pointer<'m>(
        &self,
        target: BufferTarget,
        pointer: Pointer<'m>,
    ) -> Result<ResolvedPointer<'m>> {
        let buffer = match &self.buffers[target] {
            Some(bound) if !pointer.memory.is_captured() => {
                let buffer = bound.object.lock_owned();
                buffer.unmapped_data()?;
                Some(BufferMemory {
                    buffer: RefCell::new(buffer),
                    swapped: pointer.memory.swapped(),
                })
            }
            _ => None,
        };
        Ok(ResolvedPointer { given: pointer, buffer })
    }
}
