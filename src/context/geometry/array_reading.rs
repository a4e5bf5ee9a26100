//! Reaches the bytes of vertex arrays and indices, in client memory or in buffer objects.

use super::array_state::{ArrayPointer, Arrays};
use crate::context::buffers::{BoundBuffer, Buffer};
use crate::error::{Error, Result};
use crate::memory::{Bytes, Memory, Pointer, Void};
use crate::shared::OwnedGuard;
use crate::vertex::{Array, Attribute, AttributeSet};
use arrayvec::ArrayVec;
use std::ops::RangeInclusive;

/// Something for each array that a command reads, the positions first.
pub type PerArray<T> = ArrayVec<T, { Attribute::ARRAYS }>;

/// The buffer objects that one command reads, each locked once.
#[derive(Default)]
pub struct LockedBuffers(ArrayVec<(usize, OwnedGuard<Buffer>), { Attribute::ARRAYS + 1 }>);

impl LockedBuffers {
    /// Fails if an enabled array, or `indices`, is in a mapped buffer object.
    pub fn lock(&mut self, arrays: &Arrays, indices: Option<&BoundBuffer>) -> Result<()> {
        let mut objects = ArrayVec::<_, { Attribute::ARRAYS + 1 }>::new();
        objects.extend(indices.map(|bound| &bound.object));
        for attribute in arrays.enabled.iter() {
            if let Some(bound) = &arrays.by_attribute[attribute.index()].buffer {
                objects.push(&bound.object);
            }
        }
        // Always in the same order, so that two contexts cannot wait for each other.
        objects.sort_unstable_by_key(|object| object.id());
        for same in objects.chunk_by(|a, b| a == b) {
            let buffer = same[0].lock_owned();
            buffer.unmapped_data()?;
            self.0.push((same[0].id(), buffer));
        }
        Ok(())
    }

    /// The data from `offset` to the end: nothing if it is past the end.
    pub fn data_from(&self, bound: &BoundBuffer, offset: u64) -> &[u8] {
        let buffer = self.0.iter().find(|(id, _)| *id == bound.object.id());
        let data = buffer.and_then(|(_, buffer)| {
            buffer.unmapped_data().ok()?.get(usize::try_from(offset).ok()?..)
        });
        data.unwrap_or_default()
    }
}

/// The part of one array that a command reads.
pub struct ArrayBytes<'a> {
    bytes: Bytes<'a>,
    /// All but the bytes.
    shape: Array<'static>,
    attribute: Attribute,
}

impl ArrayBytes<'_> {
    #[inline(always)]
    pub fn array(&self) -> (Attribute, Array<'_>) {
        (self.attribute, Array { bytes: &self.bytes, ..self.shape })
    }
}

impl ArrayPointer {
    fn byte_stride(&self) -> u32 {
        if self.stride == 0 { self.format.size() as u32 } else { self.stride }
    }

    /// How many elements its buffer object holds. The client's memory has no known end.
    pub fn capacity(&self, buffers: &LockedBuffers) -> u64 {
        let Some(bound) = &self.buffer else { return u64::MAX };
        let after_first =
            buffers.data_from(bound, self.address).len().checked_sub(self.format.size());
        after_first.map_or(0, |bytes| (bytes / self.byte_stride() as usize + 1) as u64)
    }

    #[inline(always)]
    fn read<'a>(
        &self,
        attribute: Attribute,
        memory: &'a dyn Memory,
        buffers: &'a LockedBuffers,
        span: &RangeInclusive<u32>,
    ) -> Result<ArrayBytes<'a>> {
        let stride = self.byte_stride();
        let (first, bytes) = match &self.buffer {
            Some(bound) => (0, Bytes::Borrowed(buffers.data_from(bound, self.address))),
            None => {
                let end = u64::from(*span.end()) * u64::from(stride) + self.format.size() as u64;
                let too_long =
                    |_| Error::bad_access(self.address, end, "run past the end of memory");
                let end = usize::try_from(end).map_err(too_long)?;
                let pointer = Pointer::<Void>::new(memory, self.address);
                (*span.start(), pointer.read_bytes(*span.start() as usize * stride as usize..end)?)
            }
        };
        let shape = Array {
            bytes: &[],
            first,
            stride,
            format: self.format,
            normalized: matches!(
                attribute,
                Attribute::NORMAL | Attribute::COLOR | Attribute::SECONDARY_COLOR
            ),
            swapped: memory.swapped(),
            // No primitive is drawn with a vertex that is not there.
            missing: if attribute == Attribute::POSITION {
                [f32::NAN; 4]
            } else {
                [0.0, 0.0, 0.0, 1.0]
            },
        };
        Ok(ArrayBytes { bytes, shape, attribute })
    }
}

impl Arrays {
    /// Whether any of the enabled arrays that are `wanted` is in the client's memory.
    pub fn are_in_client_memory(&self, wanted: AttributeSet) -> bool {
        let is_clients =
            |attribute: Attribute| self.by_attribute[attribute.index()].buffer.is_none();
        (self.enabled & wanted).iter().any(is_clients)
    }

    /// Hands `take` the elements `span` of each enabled array that is `wanted`, the positions first.
    /// No other array is touched. An array in a buffer object comes whole.
    #[inline(always)]
    pub fn read<'a>(
        &self,
        wanted: AttributeSet,
        memory: &'a dyn Memory,
        buffers: &'a LockedBuffers,
        span: RangeInclusive<u32>,
        mut take: impl FnMut(ArrayBytes<'a>),
    ) -> Result<()> {
        for attribute in (self.enabled & wanted).iter() {
            take(self.by_attribute[attribute.index()].read(attribute, memory, buffers, &span)?);
        }
        Ok(())
    }
}
