//! The commands that draw from vertex arrays (§2.8), whether executed or compiled.

use super::Ranges;
use super::array_reading::{ArrayBytes, LockedBuffers, PerArray};
use super::current::current_value;
use crate::context::Context;
use crate::context::buffers::BufferTarget;
use crate::error::Result;
use crate::memory::{Bytes, Memory, Pointer, Void};
use crate::raster::Slot;
use crate::vertex::{ArrayDraw, Attribute, AttributeSet, Elements, IndexType, Topology};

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
    ranges: Ranges<'m>,
}

impl Context {
    pub fn draw_arrays(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        index_type: Option<IndexType>,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(Purpose::Execute, &ArrayCommand { memory, topology, index_type, ranges })
    }

    pub fn compile_draw_arrays(
        &mut self,
        memory: &dyn Memory,
        topology: Topology,
        index_type: Option<IndexType>,
        ranges: Ranges,
    ) -> Result<()> {
        self.array_command(Purpose::Compile, &ArrayCommand { memory, topology, index_type, ranges })
    }

    fn array_command(&mut self, purpose: Purpose, command: &ArrayCommand) -> Result<()> {
        // A list may be called under any state, so it needs every enabled array.
        let wanted = match purpose {
            Purpose::Execute => self.prepare_for_vertices().map(|()| self.vertex_inputs())?,
            Purpose::Compile => self.prepare_to_compile_objects().map(|()| AttributeSet::ARRAYS)?,
        };
        let index_buffer =
            command.index_type.and(self.buffers[BufferTarget::ElementArray].as_ref());
        let mut buffers = LockedBuffers::default();
        buffers.lock(&self.geometry.arrays, index_buffer)?;
        let ArrayCommand { memory, topology, ref ranges, .. } = *command;
        self.spend_work(ranges.count()?)?;
        if !self.geometry.arrays.enabled.contains(Attribute::POSITION) {
            return Ok(());
        }
        // Nothing is drawn unless all of it can be read.
        let needs_span = self.geometry.arrays.are_in_client_memory(wanted);
        let (mut lowest, mut highest) = (u32::MAX, 0);
        for range in ranges.iter() {
            self.with_elements(command, range?, &buffers, |context, elements| {
                context.spend_more_work(elements.count() as u64)?;
                let span = if needs_span { elements.span() } else { 0..=0 };
                (lowest, highest) = (lowest.min(*span.start()), highest.max(*span.end()));
                Ok(())
            })?;
        }
        if lowest > highest {
            return Ok(());
        }
        let (mut bytes, mut arrays) = (PerArray::new(), PerArray::new());
        let span = lowest..=highest;
        self.geometry.arrays.read(wanted, memory, &buffers, span, |array| bytes.push(array))?;
        arrays.extend(bytes.iter().map(ArrayBytes::array));
        ranges.iter().try_for_each(|range| {
            self.with_elements(command, range?, &buffers, |context, elements| {
                let draw = ArrayDraw::new(topology, elements, &arrays);
                match purpose {
                    Purpose::Execute => context.add_array_draw(draw),
                    Purpose::Compile => context.compile_array_draw(draw),
                }
            })
        })
    }

    /// Hands `take` the elements of one object of `command`, unless they make no primitive.
    fn with_elements(
        &mut self,
        &ArrayCommand { memory, topology, index_type, .. }: &ArrayCommand,
        (start, count): (u64, usize),
        buffers: &LockedBuffers,
        take: impl FnOnce(&mut Self, Elements) -> Result<()>,
    ) -> Result<()> {
        let indices;
        let elements = match index_type {
            None => {
                let positions = &self.geometry.arrays.by_attribute[Attribute::POSITION.index()];
                let available = positions.capacity(buffers).saturating_sub(start);
                let count = available.min(count as u64) as usize;
                Elements::Consecutive { first: start as u32, count }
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
        if topology.usable(elements.count()) == 0 { Ok(()) } else { take(self, elements) }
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
        self.with_element(memory, index, |context, attribute, value| {
            context.specify(attribute, value);
            Ok(())
        })
    }

    pub fn compile_array_element(&mut self, memory: &dyn Memory, index: u32) -> Result<()> {
        self.with_element(memory, index, Self::compile_attribute)
    }

    /// Reads one element of every enabled array, and then hands each to `take`, the position last.
    fn with_element(
        &mut self,
        memory: &dyn Memory,
        index: u32,
        take: impl Fn(&mut Self, Attribute, Slot) -> Result<()>,
    ) -> Result<()> {
        let (arrays, mut values) = (&self.geometry.arrays, [[0.0; 4]; Attribute::ARRAYS]);
        let (enabled, mut buffers) = (arrays.enabled, LockedBuffers::default());
        buffers.lock(arrays, None)?;
        arrays.read(
            AttributeSet::ARRAYS,
            memory,
            &buffers,
            index..=index,
            #[inline(always)]
            |bytes| {
                let (attribute, array) = bytes.array();
                values[attribute.index()] = array.element(index);
            },
        )?;
        let position = enabled & AttributeSet::from(Attribute::POSITION);
        let mut attributes = (enabled - position).iter().chain(position.iter());
        attributes.try_for_each(|attribute| take(self, attribute, values[attribute.index()]))
    }
}
