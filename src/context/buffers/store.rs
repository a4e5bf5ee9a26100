//! The data store of a buffer object: filling, reading and mapping it.

use super::BufferTarget;
use crate::context::{Context, Reply};
use crate::error::{Error, Result, ensure};
use crate::memory::{Address, Memory, Pointer};
use crate::storage::{Budget, Storage};
use parking_lot::MutexGuard;
use serde::{Deserialize, Serialize};
use std::ops::Range;

gl_enum! {
    pub enum Usage {
        StreamDraw = STREAM_DRAW,
        StreamRead = STREAM_READ,
        StreamCopy = STREAM_COPY,
        StaticDraw = STATIC_DRAW,
        StaticRead = STATIC_READ,
        StaticCopy = STATIC_COPY,
        DynamicDraw = DYNAMIC_DRAW,
        DynamicRead = DYNAMIC_READ,
        DynamicCopy = DYNAMIC_COPY,
    }

    pub enum Access {
        ReadOnly = READ_ONLY,
        WriteOnly = WRITE_ONLY,
        ReadWrite = READ_WRITE,
    }

    pub enum BufferParameter {
        Size = BUFFER_SIZE,
        Usage = BUFFER_USAGE,
        Access = BUFFER_ACCESS,
        Mapped = BUFFER_MAPPED,
    }

    pub enum BufferPointer {
        Map = BUFFER_MAP_POINTER,
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Buffer {
    /// In the client's byte order.
    pub(super) data: Storage,
    usage: Usage,
    access: Access,
    /// Where the client finds the data while they are mapped.
    mapping: Option<u64>,
}

impl Buffer {
    pub(super) fn new(budget: &Budget) -> Result<Self> {
        Ok(Self {
            data: Storage::zeroed(0, budget)?,
            usage: Usage::StaticDraw,
            access: Access::ReadWrite,
            mapping: None,
        })
    }

    /// The data, unless the client has them.
    #[inline]
    pub fn unmapped_data(&self) -> Result<&[u8]> {
        ensure(self.mapping.is_none(), "the buffer object is mapped")?;
        Ok(&self.data)
    }

    /// Unmaps data that are about to be thrown away.
    pub(super) fn discard_mapping(&mut self, memory: &dyn Memory) {
        if let Some(address) = self.mapping.take() {
            // With nothing to bring back, a refusal loses nothing.
            _ = memory.reclaim(address, None);
        }
    }

    /// The range that a command with `offset` and `size` may copy.
    fn part(&self, offset: usize, size: usize) -> Result<Range<usize>> {
        let end = offset.checked_add(size).filter(|&end| end <= self.data.len());
        let end = end.ok_or_else(|| {
            Error::invalid_value("size", size, "runs past the end of the buffer object")
        })?;
        self.unmapped_data()?;
        Ok(offset..end)
    }
}

impl Context {
    fn bound_buffer(&self, target: BufferTarget) -> Result<MutexGuard<'_, Buffer>> {
        let bound = self.buffers[target].as_ref();
        bound
            .map(|bound| bound.object.lock())
            .ok_or_else(|| Error::invalid_operation("no buffer object is bound"))
    }

    pub fn buffer_data(
        &mut self,
        target: BufferTarget,
        size: usize,
        data: Pointer,
        usage: Usage,
    ) -> Result<()> {
        let mut buffer = self.bound_buffer(target)?;
        // A program that streams vertices respecifies a store of the same size every frame.
        let reusable = size == buffer.data.len() && buffer.mapping.is_none();
        let fresh = (!reusable).then(|| Storage::zeroed(size, &self.host.budget)).transpose()?;
        let contents = (!data.is_null()).then(|| data.read_bytes(0..size)).transpose()?;
        // The contents may be in the old mapping, so it lasts until they are copied.
        let old = fresh.map(|fresh| std::mem::replace(&mut buffer.data, fresh));
        if let Some(contents) = contents {
            buffer.data.copy_from_slice(&contents);
        }
        buffer.discard_mapping(data.memory);
        drop(old);
        (buffer.usage, buffer.access) = (usage, Access::ReadWrite);
        Ok(())
    }

    pub fn buffer_sub_data(
        &mut self,
        target: BufferTarget,
        offset: usize,
        size: usize,
        data: Pointer,
    ) -> Result<()> {
        let mut buffer = self.bound_buffer(target)?;
        let part = buffer.part(offset, size)?;
        buffer.data[part].copy_from_slice(&data.read_bytes(0..size)?);
        Ok(())
    }

    pub fn get_buffer_sub_data(
        &mut self,
        target: BufferTarget,
        offset: usize,
        size: usize,
        data: Pointer,
    ) -> Result<()> {
        let buffer = self.bound_buffer(target)?;
        data.write(&buffer.data[buffer.part(offset, size)?])
    }

    pub fn map_buffer(
        &mut self,
        memory: &dyn Memory,
        target: BufferTarget,
        access: Access,
    ) -> Result<u64> {
        let mut buffer = self.bound_buffer(target)?;
        ensure(buffer.mapping.is_none(), "the buffer object is already mapped")?;
        let address = memory.lend(&mut buffer.data)?;
        (buffer.mapping, buffer.access) = (Some(address), access);
        Ok(address)
    }

    pub fn unmap_buffer(&mut self, memory: &dyn Memory, target: BufferTarget) -> Result<bool> {
        let buffer = &mut *self.bound_buffer(target)?;
        let address = buffer
            .mapping
            .take()
            .ok_or_else(|| Error::invalid_operation("the buffer object is not mapped"))?;
        let changes = (buffer.access != Access::ReadOnly).then_some(&mut *buffer.data);
        // False tells the client that the contents were lost.
        Ok(memory.reclaim(address, changes).is_ok())
    }

    pub fn get_buffer_parameter(
        &mut self,
        target: BufferTarget,
        name: BufferParameter,
        reply: Reply,
    ) -> Result<()> {
        let buffer = self.bound_buffer(target)?;
        match name {
            BufferParameter::Size => reply.send(buffer.data.len().min(i32::MAX as usize)),
            BufferParameter::Usage => reply.send(buffer.usage),
            BufferParameter::Access => reply.send(buffer.access),
            BufferParameter::Mapped => reply.send(buffer.mapping.is_some()),
        }
    }

    pub fn get_buffer_pointer(
        &mut self,
        target: BufferTarget,
        _: BufferPointer,
        reply: Pointer<Address>,
    ) -> Result<()> {
        reply.write_address(self.bound_buffer(target)?.mapping.unwrap_or(0))
    }
}
