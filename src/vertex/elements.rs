//! Turns DrawArrays and DrawElements into batches, fetching only the elements that they name.

use super::attribute::{Attribute, AttributeSet};
use super::builder::{Builder, ELEMENTS_PER_VERTEX};
use super::fetch::Array;
use super::topology::{Run, Topology};
use crate::raster::Slot;
use std::ops::{Range, RangeInclusive};

gl_enum! {
    pub enum IndexType {
        UnsignedByte = UNSIGNED_BYTE,
        UnsignedShort = UNSIGNED_SHORT,
        UnsignedInt = UNSIGNED_INT,
    }
}

impl IndexType {
    pub fn size(self) -> usize {
        1 << self as usize
    }
}

/// The array elements that a command draws, in order.
#[derive(Clone, Copy)]
pub enum Elements<'a> {
    Consecutive { first: u32, count: usize },
    Indexed { bytes: &'a [u8], index_type: IndexType, swapped: bool },
}

impl Elements<'_> {
    pub fn count(&self) -> usize {
        match *self {
            Self::Consecutive { count, .. } => count,
            Self::Indexed { bytes, index_type, .. } => bytes.len() >> index_type as usize,
        }
    }

    /// From the lowest element to the highest. There must be at least one.
    pub fn span(&self) -> RangeInclusive<u32> {
        if let Self::Consecutive { first, count } = *self {
            return first..=first.saturating_add(count as u32 - 1);
        }
        let (mut lowest, mut highest) = (u32::MAX, 0);
        self.for_each(0..self.count(), |index| {
            (lowest, highest) = (lowest.min(index), highest.max(index))
        });
        lowest..=highest
    }

    fn append_to(&self, range: Range<usize>, indices: &mut Vec<u32>) {
        let start = indices.len();
        indices.resize(start + range.len(), 0);
        let mut places = indices[start..].iter_mut();
        self.for_each(range, |index| places.next().into_iter().for_each(|place| *place = index));
    }

    #[inline(always)]
    fn for_each(&self, range: Range<usize>, mut visit: impl FnMut(u32)) {
        match *self {
            Self::Consecutive { first, .. } => {
                range.for_each(|at| visit(first.saturating_add(at as u32)))
            }
            Self::Indexed { bytes, index_type: IndexType::UnsignedByte, .. } => {
                bytes[range].iter().for_each(|&index| visit(index.into()));
            }
            Self::Indexed { bytes, index_type: IndexType::UnsignedShort, swapped } => {
                let indices =
                    bytes.as_chunks().0[range].iter().map(|&index| u16::from_ne_bytes(index));
                indices.for_each(|index| {
                    visit(if swapped { index.swap_bytes() } else { index }.into())
                });
            }
            Self::Indexed { bytes, index_type: IndexType::UnsignedInt, swapped } => {
                let indices =
                    bytes.as_chunks().0[range].iter().map(|&index| u32::from_ne_bytes(index));
                indices.for_each(|index| visit(if swapped { index.swap_bytes() } else { index }));
            }
        }
    }
}

/// An array command on its way into batches.
pub struct ArrayDraw<'a> {
    topology: Topology,
    elements: Elements<'a>,
    /// The positions first.
    arrays: &'a [(Attribute, Array<'a>)],
    /// Where the next piece starts, if there is one.
    resume: Option<usize>,
}

impl<'a> ArrayDraw<'a> {
    pub fn new(
        topology: Topology,
        elements: Elements<'a>,
        arrays: &'a [(Attribute, Array<'a>)],
    ) -> Self {
        Self { topology, elements, arrays, resume: Some(0) }
    }

    /// The attributes that it has arrays of.
    pub fn attributes(&self) -> AttributeSet {
        self.arrays.iter().map(|&(attribute, _)| attribute).collect()
    }

    /// Adds as much as fits to a `builder` that is not full. Returns whether that was all: if not,
    /// seal the builder and call again.
    pub fn add_to(
        &mut self,
        builder: &mut Builder,
        scratch: &mut Gathering,
        current: impl Fn(Attribute) -> Slot,
    ) -> bool {
        let Some(start) = self.resume.take() else { return true };
        let indexed = matches!(self.elements, Elements::Indexed { .. });
        let pivots = usize::from(start > 0 && self.topology.has_pivot());
        let room = builder.vertex_limit(self.topology) - builder.vertex_count();
        let wanted = if indexed { ELEMENTS_PER_VERTEX * room } else { room } - pivots;

        let indices = &mut scratch.indices;
        indices.clear();
        self.elements.append_to(0..pivots, indices);
        self.elements.append_to(start..self.elements.count().min(start + wanted), indices);

        let first = if indexed { builder.elements.len() } else { builder.vertex_count() } as u32;
        let mut count =
            if indexed { scratch.share_vertices(builder, room) } else { scratch.indices.len() };
        let ends = start + count - pivots == self.elements.count();
        if !ends {
            let cut = self.topology.cut(count);
            (count, self.resume) = (cut.drawn, Some(start + cut.resume - pivots));
        }
        self.fetch(&scratch.indices, builder, current);
        builder.add_run(
            Run { topology: self.topology, indexed, first, count: 0, begins: start == 0, ends },
            count,
        );
        ends
    }

    fn fetch(&self, indices: &[u32], builder: &mut Builder, current: impl Fn(Attribute) -> Slot) {
        let first = builder.vertex_count();
        // The positions go last, since they count the vertices.
        for &(attribute, array) in self.arrays.iter().rev() {
            if attribute != Attribute::POSITION {
                builder.settle(attribute, current(attribute));
                builder.varying |= attribute;
            }
            let stream = &mut builder.streams[attribute.index()];
            stream.resize(first + indices.len(), [0.0; 4]);
            array.gather(indices, &mut stream[first..]);
        }
    }
}

/// Memory that array commands reuse.
#[derive(Debug, Default)]
pub struct Gathering {
    indices: Vec<u32>,
    /// By the low bits of an index: where in `indices` it was last put. A stale entry is harmless.
    places: Vec<u16>,
}

impl Gathering {
    const PLACES: usize = 2048;

    /// Gives `builder` an element for each index, until they name `room` vertices, and leaves only
    /// the first mention of each in `indices`. Returns how many it took.
    fn share_vertices(&mut self, builder: &mut Builder, room: usize) -> usize {
        self.places.resize(Self::PLACES, 0);
        let (indices, places) = (&mut self.indices[..], &mut self.places[..Self::PLACES]);
        let (base, start) = (builder.vertex_count(), builder.elements.len());
        builder.elements.resize(start + indices.len(), 0);
        let (mut taken, mut distinct) = (0, 0);
        for element in &mut builder.elements[start..] {
            if distinct == room {
                break;
            }
            let index = indices[taken];
            let place = &mut places[index as usize % Self::PLACES];
            indices[distinct] = index;
            // Without branches: whether an index is new follows no pattern that a processor can learn.
            let guess = usize::from(*place).min(distinct);
            let found = std::hint::select_unpredictable(indices[guess] == index, guess, distinct);
            distinct += usize::from(found == distinct);
            *place = found as u16;
            *element = (base + found) as u16;
            taken += 1;
        }
        builder.elements.truncate(start + taken);
        self.indices.truncate(distinct);
        taken
    }
}
