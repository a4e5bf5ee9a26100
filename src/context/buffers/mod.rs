//! Buffer objects (§2.9): their names and bindings.

mod access;
mod store;

pub use access::ResolvedPointer;
pub use store::Buffer;

use super::Context;
use crate::error::Result;
use crate::memory::Pointer;
use crate::names::Names;
use crate::shared::Shared;
use serde::{Deserialize, Serialize};

gl_enum! {
    pub enum BufferTarget {
        Array = ARRAY_BUFFER,
        ElementArray = ELEMENT_ARRAY_BUFFER,
        PixelPack = PIXEL_PACK_BUFFER,
        PixelUnpack = PIXEL_UNPACK_BUFFER,
    }
}

pub type BufferObjects = Names<Shared<Buffer>>;

/// A binding keeps its object alive when another context deletes the name.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BoundBuffer {
    pub name: u32,
    pub object: Shared<Buffer>,
}

/// The name that a query reports for a binding.
pub fn bound_name(binding: &Option<BoundBuffer>) -> u32 {
    binding.as_ref().map_or(0, |bound| bound.name)
}

/// What is bound to each target.
#[derive(Default, Serialize, Deserialize)]
pub struct Buffers {
    bindings: [Option<BoundBuffer>; 4],
}

impl std::ops::Index<BufferTarget> for Buffers {
    type Output = Option<BoundBuffer>;

    #[inline]
    fn index(&self, target: BufferTarget) -> &Self::Output {
        &self.bindings[target as usize]
    }
}

queries! {
    pub(super) fn query(context) {
        ARRAY_BUFFER_BINDING => bound_name(&context.buffers[BufferTarget::Array]),
        ELEMENT_ARRAY_BUFFER_BINDING => bound_name(&context.buffers[BufferTarget::ElementArray]),
        PIXEL_PACK_BUFFER_BINDING => bound_name(&context.buffers[BufferTarget::PixelPack]),
        PIXEL_UNPACK_BUFFER_BINDING => bound_name(&context.buffers[BufferTarget::PixelUnpack]),
    }
}

impl Context {
    pub fn gen_buffers(&mut self, count: u32, names: Pointer<u32>) -> Result<()> {
        self.share_group.lock().buffers.generate_into(count, names)
    }

    pub fn delete_buffers(&mut self, count: usize, names: Pointer<u32>) -> Result<()> {
        for name in names.read(count)? {
            let Some(object) = self.share_group.lock().buffers.remove(name) else { continue };
            object.lock().discard_mapping(names.memory);
            for binding in self.buffers.bindings.iter_mut().chain(self.geometry.array_bindings()) {
                binding.take_if(|bound| bound.object == object);
            }
        }
        Ok(())
    }

    pub fn is_buffer(&mut self, name: u32) -> bool {
        self.share_group.lock().buffers.get(name).is_some()
    }

    /// An unused name gets a new, empty object.
    pub fn bind_buffer(&mut self, target: BufferTarget, name: u32) -> Result<()> {
        self.buffers.bindings[target as usize] = match name {
            0 => None,
            _ => Some(BoundBuffer { name, object: self.named_buffer(name)? }),
        };
        Ok(())
    }

    fn named_buffer(&mut self, name: u32) -> Result<Shared<Buffer>> {
        let buffers = &mut self.share_group.lock().buffers;
        if let Some(object) = buffers.get(name) {
            return Ok(object.clone());
        }
        let object = Shared::new(Buffer::new(&self.host.budget)?);
        buffers.insert(name, object.clone())?;
        Ok(object)
    }

    /// Brings back a binding from an attribute stack, unless its object has been deleted meanwhile.
    pub(super) fn restore_buffer_binding(
        &mut self,
        target: BufferTarget,
        saved: Option<BoundBuffer>,
    ) {
        self.buffers.bindings[target as usize] = saved.filter(|bound| self.still_exists(bound));
    }

    fn still_exists(&self, bound: &BoundBuffer) -> bool {
        self.share_group.lock().buffers.get(bound.name) == Some(&bound.object)
    }
}
