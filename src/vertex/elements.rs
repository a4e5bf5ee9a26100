//! Turns DrawArrays and DrawElements into batches, fetching only the elements that they name.

use super::attribute::{Attribute, AttributeSet};
use super::builder::{Builder, ELEMENTS_PER_VERTEX};
use super::fetch::Array;
use super::topology::{MAX_VERTICES, Run, Topology};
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

/// Evaluates `$body` with `$indices` an iterator over the part `$range` of `$elements`. Each kind of
/// index gets its own loop, which the compiler can vectorise.
macro_rules! with_indices {
    ($elements:expr, $range:expr, $indices:ident => $body:expr) => {
        match $elements {
            Elements::Consecutive { first, .. } => {
                let $indices = $range.map(|at| first.wrapping_add(at as u32));
                $body
            }
            Elements::Indexed { bytes, index_type: IndexType::UnsignedByte, .. } => {
                let $indices = bytes[$range].iter().map(|&index| u32::from(index));
                $body
            }
            Elements::Indexed { bytes, index_type: IndexType::UnsignedShort, swapped } => {
                let native = bytes.as_chunks().0[$range].iter().map(|&at| u16::from_ne_bytes(at));
                let $indices =
                    native.map(|at| u32::from(if swapped { at.swap_bytes() } else { at }));
                $body
            }
            Elements::Indexed { bytes, index_type: IndexType::UnsignedInt, swapped } => {
                let native = bytes.as_chunks().0[$range].iter().map(|&at| u32::from_ne_bytes(at));
                let $indices = native.map(|at| if swapped { at.swap_bytes() } else { at });
                $body
            }
        }
    };
}

impl Elements<'_> {
    #[inline]
    pub fn count(&self) -> usize {
        match *self {
            Self::Consecutive { count, .. } => count,
            Self::Indexed { bytes, index_type, .. } => bytes.len() >> index_type as usize,
        }
    }

    /// From the lowest element to the highest. There must be at least one.
    pub fn span(&self) -> RangeInclusive<u32> {
        match *self {
            Self::Consecutive { first, count } => first..=first.saturating_add(count as u32 - 1),
            indexed => with_indices!(indexed, 0..self.count(), indices => span(indices)),
        }
    }

    fn append_to(&self, range: Range<usize>, list: &mut Vec<u32>) {
        with_indices!(*self, range, indices => list.extend(indices));
    }
}

#[inline(always)]
fn span(indices: impl Iterator<Item = u32>) -> RangeInclusive<u32> {
    let widen = |(lowest, highest): (u32, u32), index| (lowest.min(index), highest.max(index));
    let (lowest, highest) = indices.fold((u32::MAX, 0), widen);
    lowest..=highest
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
        if pivots > 0 {
            self.elements.append_to(0..pivots, indices);
        }
        self.elements.append_to(start..self.elements.count().min(start + wanted), indices);

        let first = if indexed { builder.elements.len() } else { builder.vertex_count() } as u32;
        let mut count = indices.len();
        if indexed && !scratch.take_whole_span(builder) {
            count = scratch.share_vertices(builder, room);
        }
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
        // The positions go last, since they count the vertices.
        for &(attribute, ref array) in self.arrays.iter().rev() {
            if attribute != Attribute::POSITION {
                builder.settle(attribute, current(attribute));
                builder.varying |= attribute;
            }
            array.gather(indices, &mut builder.streams[attribute.index()]);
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

    /// If the indices crowd into a short span, as most meshes' do, gives `builder` an element for
    /// each, and leaves the whole span in `indices`: fetching a few unused vertices costs less than
    /// finding the repeats.
    fn take_whole_span(&mut self, builder: &mut Builder) -> bool {
        let span = span(self.indices.iter().copied());
        let (lowest, highest) = span.into_inner();
        // Separate quadrilaterals, as two triangles each, are the sparsest that qualify.
        let longest = (self.indices.len() * 2 / 3).min(2 * builder.capacity);
        let base = builder.vertex_count();
        if (highest - lowest) as usize >= longest.min(MAX_VERTICES - base) {
            return false;
        }
        let element = |&index: &u32| (index - lowest + base as u32) as u16;
        builder.elements.extend(self.indices.iter().map(element));
        self.indices.clear();
        self.indices.extend((0..highest - lowest + 1).map(|step| lowest + step));
        true
    }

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
