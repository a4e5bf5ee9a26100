//! Which elements each object of an array command is made of (§2.8).

use crate::context::arguments::Argument;
use crate::error::{Error, Result};
use crate::memory::{Address, Bytes, Pointer};

/// For each object that a command draws: its first element or the address of its indices, and its count.
pub enum Ranges<'m> {
    One(u64, usize),
    /// Those of `glMultiDraw*`, left in the client's memory because they may be very many.
    Several {
        starts: Numbers<'m>,
        counts: Numbers<'m>,
        are_addresses: bool,
    },
}

/// An array of the client's, of integers of 4 or 8 bytes.
pub struct Numbers<'m> {
    bytes: Bytes<'m>,
    size: usize,
    swapped: bool,
}

impl<'m> Numbers<'m> {
    fn read(array: Pointer<'m>, size: usize, count: usize) -> Result<Self> {
        let bytes = array.read_bytes(0..count.saturating_mul(size))?;
        Ok(Self { bytes, size, swapped: array.memory.swapped() })
    }

    fn get(&self, at: usize) -> u64 {
        let bytes = self.bytes[at * self.size..][..self.size].iter();
        let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
        if self.swapped == cfg!(target_endian = "little") {
            bytes.fold(0, append)
        } else {
            bytes.rfold(0, append)
        }
    }
}

impl<'m> Ranges<'m> {
    pub fn one(first: u32, count: usize) -> Self {
        Self::One(first.into(), count)
    }

    pub fn of_indices(indices: Pointer, count: usize) -> Self {
        Self::One(indices.address, count)
    }

    /// Checks the promise of glDrawRangeElements. Indices that break it are drawn all the same.
    pub fn between(self, start: u32, end: u32) -> Result<Self> {
        if end < start {
            Err(Error::invalid_value("end", end, "is less than start"))
        } else {
            Ok(self)
        }
    }

    pub fn read(
        firsts: Pointer<'m, i32>,
        counts: Pointer<'m, i32>,
        objects: usize,
    ) -> Result<Self> {
        Ok(Self::Several {
            starts: Numbers::read(firsts.cast(), size_of::<i32>(), objects)?,
            counts: Numbers::read(counts.cast(), size_of::<i32>(), objects)?,
            are_addresses: false,
        })
    }

    pub fn read_indices(
        indices: Pointer<'m, Address>,
        counts: Pointer<'m, i32>,
        objects: usize,
    ) -> Result<Self> {
        Ok(Self::Several {
            starts: Numbers::read(indices.cast(), indices.memory.pointer_size(), objects)?,
            counts: Numbers::read(counts.cast(), size_of::<i32>(), objects)?,
            are_addresses: true,
        })
    }

    /// An object whose first element or count is negative is an error.
    #[inline]
    pub(super) fn iter(&self) -> impl Iterator<Item = Result<(u64, usize)>> {
        let objects = match self {
            Self::One(..) => 1,
            Self::Several { counts, .. } => counts.bytes.len() / size_of::<i32>(),
        };
        (0..objects).map(|at| match *self {
            Self::One(start, count) => Ok((start, count)),
            Self::Several { ref starts, ref counts, are_addresses } => {
                let start = starts.get(at);
                if !are_addresses {
                    u32::convert(start as i32, "first")?;
                }
                Ok((start, usize::convert(counts.get(at) as i32, "count")?))
            }
        })
    }

    /// How many objects there are, unless one is an error.
    #[inline]
    pub(super) fn count(&self) -> Result<u64> {
        self.iter().try_fold(0, |count, range| range.map(|_| count + 1))
    }
}
