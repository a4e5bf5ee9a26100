//! The commands that draw from vertex arrays (§2.8), whether executed or compiled.

use super::array_reading::{ArrayBytes, LockedBuffers, PerArray};
use super::current::current_value;
use crate::context::Context;
use crate::context::arguments::Argument;
use crate::context::buffers::BufferTarget;
use crate::error::{Error, Result};
use crate::memory::{Address, Bytes, Memory, Pointer, Void};
use crate::raster::Slot;
use crate::vertex::{ArrayDraw, Attribute, AttributeSet, Elements, IndexType, Topology};
use smallvec::{SmallVec, smallvec};

/// For each object that a command draws: its first element or the address of its indices, and its count.
pub struct Ranges(SmallVec<[(u64, usize); 1]>);

impl Ranges {
    pub fn one(first: u32, count: usize) -> Self {
        Self(smallvec![(first.into(), count)])
    }

    pub fn of_indices(indices: Pointer, count: usize) -> Self {
        Self(smallvec![(indices.address, count)])
    }

    /// Checks the promise of glDrawRangeElements. Indices that break it are drawn all the same.
    pub fn between(self, start: u32, end: u32) -> Result<Self> {
        if end < start {
            Err(Error::invalid_value("end", end, "is less than start"))
        } else {
            Ok(self)
        }
    }

    pub fn read(firsts: Pointer<i32>, counts: Pointer<i32>, objects: usize) -> Result<Self> {
        let firsts = firsts
            .read(objects)?
            .into_iter()
            .map(|first| u32::convert(first, "first").map(u64::from));
        Self::with_counts(firsts, counts, objects)
    }

    pub fn read_indices(
        indices: Pointer<Address>,
        counts: Pointer<i32>,
        objects: usize,
    ) -> Result<Self> {
        Self::with_counts(indices.read_addresses(objects)?.into_iter().map(Ok), counts, objects)
    }

    fn with_counts(
        starts: impl Iterator<Item = Result<u64>>,
        counts: Pointer<i32>,
        objects: usize,
    ) -> Result<Self> {
        let range =
            |(start, count): (Result<u64>, i32)| Ok((start?, usize::convert(count, "count")?));
        starts.zip(counts.read(objects)?).map(range).collect::<Result<_>>().map(Self)
    }
}

/// Where an array command's vertices go.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Execute,
    Compile,
}

/// The arguments of an array command.
struct ArrayCommand<'m> {
    memory: &'m dyn Memory,
    topology: Topology,
    /// `None` for consecutive elements.
    index_type: Option<IndexType>,
    ranges: Ranges,
}

impl Context {
    pub fn draw_arrays(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(
            Purpose::Execute,
            &ArrayCommand { memory, topology, index_type: None, ranges },
        )
    }

    pub fn compile_draw_arrays(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(
            Purpose::Compile,
            &ArrayCommand { memory, topology, index_type: None, ranges },
        )
    }

    pub fn draw_elements(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        index_type: IndexType,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(
            Purpose::Execute,
            &ArrayCommand { memory, topology, index_type: Some(index_type), ranges },
        )
    }

    pub fn compile_draw_elements(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        index_type: IndexType,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(
            Purpose::Compile,
            &ArrayCommand { memory, topology, index_type: Some(index_type), ranges },
        )
    }

    fn array_command(&mut self, purpose: Purpose, command: &ArrayCommand) -> Result<()> {
        // A list may be called under any state, so it needs every enabled array.
        let wanted = match purpose {
            Purpose::Execute => self.prepare_for_vertices().map(|()| self.vertex_inputs())?,
            Purpose::Compile => self.prepare_to_compile_objects().map(|()| AttributeSet::ARRAYS)?,
        };
        let index_buffer =
            command.index_type.and(self.buffers[BufferTarget::ElementArray].as_ref());
        let buffers = LockedBuffers::new(&self.geometry.arrays, index_buffer)?;
        if !self.geometry.arrays.enabled.contains(Attribute::POSITION) {
            return Ok(());
        }
        // Nothing is drawn unless all of it can be read.
        let ranges = &command.ranges.0;
        self.spend_work(
            ranges.iter().fold(0, |sum, &(_, count)| sum.saturating_add(count as u64)),
        )?;
        if ranges.len() > 1 {
            ranges.iter().try_for_each(|&range| {
                self.with_object(command, range, wanted, &buffers, |_, _| Ok(()))
            })?;
        }
        ranges.iter().try_for_each(|&range| {
            self.with_object(command, range, wanted, &buffers, |context, draw| match purpose {
                Purpose::Execute => context.add_array_draw(draw),
                Purpose::Compile => context.compile_array_draw(draw),
            })
        })
    }

    /// Reads what one object of `command` is made of, and hands it to `take` unless it is empty.
    fn with_object(
        &mut self,
        &ArrayCommand { memory, topology, index_type, .. }: &ArrayCommand,
        (start, count): (u64, usize),
        wanted: AttributeSet,
        buffers: &LockedBuffers,
        take: impl FnOnce(&mut Self, ArrayDraw) -> Result<()>,
    ) -> Result<()> {
        let arrays = &self.geometry.arrays;
        let indices;
        let elements = match index_type {
            None => {
                let available = arrays.by_attribute[Attribute::POSITION.index()]
                    .capacity(buffers)
                    .saturating_sub(start);
                Elements::Consecutive {
                    first: start as u32,
                    count: available.min(count as u64) as usize,
                }
            }
            Some(index_type) => {
                let len = count.saturating_mul(index_type.size());
                indices = match &self.buffers[BufferTarget::ElementArray] {
                    Some(bound) => {
                        let data = buffers.data_from(bound, start);
                        Bytes::Borrowed(&data[..len.min(data.len())])
                    }
                    None => Pointer::<Void>::new(memory, start).read_bytes(0..len)?,
                };
                Elements::Indexed { bytes: &indices, index_type, swapped: memory.swapped() }
            }
        };
        if topology.usable(elements.count()) == 0 {
            return Ok(());
        }
        let bytes = arrays.read(wanted, memory, buffers, elements.span())?;
        let arrays: PerArray<_> = bytes.iter().map(ArrayBytes::array).collect();
        take(self, ArrayDraw::new(topology, elements, &arrays))
    }

    fn add_array_draw(&mut self, mut draw: ArrayDraw) -> Result<()> {
        self.prepare_for_vertices()?;
        loop {
            let (geometry, current) =
                (&mut self.geometry, |attribute| current_value(&self.state, attribute));
            if draw.add_to(&mut geometry.pending, &mut geometry.gathering, current) {
                return Ok(());
            }
            self.send_pending_batch();
        }
    }

    pub fn array_element(&mut self, memory: &dyn Memory, index: u32) -> Result<()> {
        for (attribute, value) in self.element_values(memory, index)? {
            self.specify(attribute, value);
        }
        Ok(())
    }

    pub fn compile_array_element(&mut self, memory: &dyn Memory, index: u32) -> Result<()> {
        let values = self.element_values(memory, index)?;
        values
            .into_iter()
            .try_for_each(|(attribute, value)| self.compile_attribute(attribute, value))
    }

    /// One element of every enabled array, with the position last.
    fn element_values(
        &self,
        memory: &dyn Memory,
        index: u32,
    ) -> Result<PerArray<(Attribute, Slot)>> {
        let buffers = LockedBuffers::new(&self.geometry.arrays, None)?;
        let arrays =
            self.geometry.arrays.read(AttributeSet::ARRAYS, memory, &buffers, index..=index)?;
        let element = |bytes: &ArrayBytes| {
            let ((attribute, array), mut value) = (bytes.array(), [[0.0; 4]]);
            array.gather(&[index], &mut value);
            (attribute, value[0])
        };
        Ok(arrays.iter().rev().map(element).collect())
    }
}
