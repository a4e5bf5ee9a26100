//! Vertices and the objects made of them, ready to draw under any state.

use super::attribute::{Attribute, AttributeSet};
use super::topology::{MAX_VERTICES, Run, Topology};
use crate::error::{Result, ensure};
use crate::raster::Slot;
use crate::simd::transpose::MAX_LANES;
use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Batch {
    pub(super) vertex_count: usize,
    /// The attributes with a value per vertex. The others take the current value when drawn.
    pub(super) varying: AttributeSet,
    /// One stream after another, then padding so that a vector load may start at any vertex.
    pub(super) values: Vec<Slot>,
    pub(super) elements: Vec<u16>,
    pub(super) runs: SmallVec<[Run; 2]>,
}

impl Batch {
    pub(super) const PADDING: usize = MAX_LANES - 1;

    pub fn of_point(position: Slot) -> Self {
        let mut values = vec![[0.0; 4]; 1 + Self::PADDING];
        values[0] = position;
        let run = Run {
            topology: Topology::Points,
            indexed: false,
            first: 0,
            count: 1,
            begins: true,
            ends: true,
        };
        Self {
            vertex_count: 1,
            varying: Attribute::POSITION.into(),
            values,
            elements: Vec::new(),
            runs: smallvec![run],
        }
    }

    /// Each varying attribute, with its values and whatever follows them.
    #[inline]
    pub(super) fn streams(&self) -> impl Iterator<Item = (Attribute, &[Slot])> {
        let stream = |(number, attribute)| (attribute, &self.values[number * self.vertex_count..]);
        self.varying.iter().enumerate().map(stream)
    }

    /// A measure of the time that drawing takes: the greater of the vertices and the primitives.
    pub fn work(&self) -> usize {
        self.vertex_count.max(self.runs.iter().map(Run::primitive_count).sum())
    }

    /// The bytes that it occupies.
    pub fn size(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&*self.values)
            + size_of_val(&*self.elements)
            + size_of_val(&*self.runs)
    }

    pub fn check(&self) -> Result<()> {
        let whole = self.vertex_count <= MAX_VERTICES
            && self.varying.contains(Attribute::POSITION)
            && self.values.len() == self.varying.len() * self.vertex_count + Self::PADDING;
        ensure(whole, "a batch lacks some of its values")?;
        check_runs(&self.runs, &self.elements, self.vertex_count)
    }
}

/// Fails unless `runs` hold whole primitives of vertices that exist.
pub(super) fn check_runs(runs: &[Run], elements: &[u16], vertex_count: usize) -> Result<()> {
    let is_sound = |run: &Run| {
        let count = run.count as usize;
        run.range().end <= if run.indexed { elements.len() } else { vertex_count }
            && count > 0
            && run.topology.usable(count) == count
    };
    let sound = runs.iter().all(is_sound)
        && elements.iter().all(|&element| usize::from(element) < vertex_count);
    ensure(sound, "a primitive lacks some of its vertices")
}
