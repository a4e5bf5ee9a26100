//! Gathers vertices into batches, across Begin/End pairs.
//!
//! A vertex stores only its position. Each other attribute has a stream that holds its values up to
//! its latest change; the vertices since then have the current value, which the caller keeps. So an
//! attribute that never changes costs nothing, and none needs to be declared in advance.

use super::attribute::{Attribute, AttributeSet};
use super::batch::{Batch, check_runs};
use super::topology::{MAX_VERTICES, Run, Topology};
use crate::error::{Result, ensure};
use crate::raster::Slot;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

/// An object starts in a batch only if this many vertices still fit, so that it can be cut.
const LEAST_ROOM: usize = 8;

/// The elements that a regular mesh of triangles has for each vertex.
pub(super) const ELEMENTS_PER_VERTEX: usize = 6;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Builder {
    /// The vertices in a full batch.
    pub(super) capacity: usize,
    pub(super) streams: [Vec<Slot>; Attribute::COUNT],
    /// The streams that are not empty, apart from the positions.
    pub(super) varying: AttributeSet,
    pub(super) elements: Vec<u16>,
    runs: Vec<Run>,
    /// The object between Begin and End.
    open: Option<Run>,
    /// The vertex count at which `push` refuses: zero outside Begin and End.
    limit: usize,
}

impl Builder {
    pub fn new(capacity: usize) -> Self {
        Self {
            capacity,
            streams: Default::default(),
            varying: AttributeSet::EMPTY,
            elements: Vec::new(),
            runs: Vec::new(),
            open: None,
            limit: 0,
        }
    }

    /// How full the batch may get before an object is cut.
    #[inline]
    pub(super) fn vertex_limit(&self, topology: Topology) -> usize {
        if topology.is_kept_whole() { MAX_VERTICES } else { self.capacity }
    }

    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.streams[Attribute::POSITION.index()].len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.vertex_count() == 0
    }

    /// Whether the batch must be sealed before another object starts.
    #[inline]
    pub fn is_full(&self) -> bool {
        self.vertex_count() + LEAST_ROOM > self.capacity
            || self.elements.len() >= ELEMENTS_PER_VERTEX * self.capacity
    }

    /// Whether a change of material should start a new batch: streams of it would outweigh one.
    #[inline]
    pub fn prefers_constant_materials(&self) -> bool {
        self.vertex_count() >= 64
    }

    /// The attributes besides the position that have a stream.
    #[inline]
    pub fn varying(&self) -> AttributeSet {
        self.varying
    }

    #[inline]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Starts an object. The batch must not be full.
    #[inline]
    pub fn begin(&mut self, topology: Topology) {
        let first = self.vertex_count() as u32;
        self.open =
            Some(Run { topology, indexed: false, first, count: 0, begins: true, ends: true });
        self.limit = self.vertex_limit(topology);
    }

    /// Adds a vertex, unless no object is open or the batch must be sealed first.
    #[inline]
    pub fn push(&mut self, position: Slot) -> bool {
        self.streams[Attribute::POSITION.index()].reserve(1);
        self.try_push(position)
    }

    /// The usual case of [`push`](Self::push), which calls nothing. Returns whether it was that.
    #[inline(always)]
    pub fn try_push(&mut self, position: Slot) -> bool {
        let positions = &mut self.streams[Attribute::POSITION.index()];
        let fits = positions.len() < self.limit && positions.len() != positions.capacity();
        if fits {
            positions.push(position);
        }
        fits
    }

    /// Gives the vertices so far their value of an attribute that is about to change.
    #[inline]
    pub fn settle(&mut self, attribute: Attribute, current: Slot) {
        let count = self.vertex_count();
        let stream = &mut self.streams[attribute.index()];
        if stream.len() < count {
            stream.resize(count, current);
            self.varying |= attribute;
        }
    }

    /// The usual cases of [`settle`](Self::settle), which call nothing: an attribute that changes
    /// at every vertex, or before any. Returns whether it was one of those.
    #[inline(always)]
    pub fn try_settle(&mut self, attribute: Attribute, current: Slot) -> bool {
        let count = self.vertex_count();
        let stream = &mut self.streams[attribute.index()];
        if stream.len() + 1 == count && !stream.is_empty() && stream.len() != stream.capacity() {
            stream.push(current);
            return true;
        }
        stream.len() == count
    }

    #[inline]
    pub fn end(&mut self) {
        if let Some(run) = self.open.take() {
            self.add_run(run, self.vertex_count() - run.range().start);
        }
        self.limit = 0;
    }

    /// Records `run` with the whole primitives among its `count` vertices.
    #[inline]
    pub(super) fn add_run(&mut self, run: Run, count: usize) {
        let run = Run { count: run.topology.usable(count) as u32, ..run };
        match self.runs.last_mut() {
            _ if run.count == 0 => {}
            Some(last) if last.is_continued_by(&run) => last.count += run.count,
            _ => self.runs.push(run),
        }
    }

    /// Takes out what has been gathered, with only the `wanted` attributes; `None` if it draws
    /// nothing. An open object is cut, and goes on in the next batch.
    pub fn seal(
        &mut self,
        wanted: AttributeSet,
        current: impl Fn(Attribute) -> Slot,
    ) -> Option<Batch> {
        for attribute in self.varying.iter() {
            self.settle(attribute, current(attribute));
        }
        let vertex_count = self.vertex_count();
        let (pivot, resume) = self.cut_open_object();
        let batch = (!self.runs.is_empty()).then(|| self.copy_out(wanted));
        self.runs.clear();
        self.elements.clear();
        for attribute in (self.varying | Attribute::POSITION).iter() {
            let stream = &mut self.streams[attribute.index()];
            match pivot {
                Some(pivot) => {
                    stream[0] = stream[pivot];
                    stream.drain(1..resume);
                }
                None if resume == vertex_count => stream.clear(),
                None => drop(stream.drain(..resume)),
            }
        }
        if self.is_empty() {
            self.varying = AttributeSet::EMPTY;
        }
        batch
    }

    /// Returns the vertices that the next batch starts with: a pivot, and the first of the last few.
    fn cut_open_object(&mut self) -> (Option<usize>, usize) {
        let Some(run) = self.open else { return (None, self.vertex_count()) };
        let first = run.range().start;
        let count = self.vertex_count() - first;
        if count < 4 {
            self.open = Some(Run { first: 0, ..run });
            return (None, first);
        }
        let cut = run.topology.cut(count);
        self.add_run(Run { ends: false, ..run }, cut.drawn);
        self.open = Some(Run { first: 0, begins: false, ..run });
        (run.topology.has_pivot().then_some(first), first + cut.resume)
    }

    fn copy_out(&self, wanted: AttributeSet) -> Batch {
        let vertex_count = self.vertex_count();
        let varying = (self.varying & wanted) | Attribute::POSITION;
        let mut values = Vec::with_capacity(varying.len() * vertex_count + Batch::PADDING);
        for attribute in varying.iter() {
            values.extend_from_slice(&self.streams[attribute.index()]);
        }
        values.extend_from_slice(&[[0.0; 4]; Batch::PADDING]);
        let (elements, runs) = (self.elements.clone(), SmallVec::from_slice(&self.runs));
        Batch { vertex_count, varying, values, elements, runs }
    }

    pub fn check(&self) -> Result<()> {
        let count = self.vertex_count();
        let fits = |attribute: Attribute| {
            let len = self.streams[attribute.index()].len();
            len <= count && (len > 0) == self.varying.contains(attribute)
        };
        let sound = (LEAST_ROOM..=MAX_VERTICES / 2).contains(&self.capacity)
            && count <= MAX_VERTICES
            && !self.varying.contains(Attribute::POSITION)
            && (AttributeSet::ALL - Attribute::POSITION).iter().all(fits)
            && self.limit == self.open.map_or(0, |run| self.vertex_limit(run.topology))
            && self.open.is_none_or(|run| !run.indexed && run.range().start <= count);
        ensure(sound, "the pending vertices do not agree with each other")?;
        check_runs(&self.runs, &self.elements, count)
    }
}
