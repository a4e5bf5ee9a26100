//! Naming, binding and deleting texture objects (§3.8.12).

use super::Texture;
use crate::context::Context;
use crate::context::arguments::saturate;
use crate::error::{Error, Result, ensure};
use crate::memory::Pointer;
use crate::shared::Shared;
use crate::state::TextureTarget;
use crate::texture::Parameters;

impl Context {
    pub fn gen_textures(&mut self, count: u32, names: Pointer<u32>) -> Result<()> {
        self.share_group.lock().textures.names.generate_into(count, names)
    }

    /// Pending vertices stay pending if the call changes nothing.
    pub fn bind_texture(&mut self, target: TextureTarget, name: u32) -> Result<()> {
        let mut group = self.share_group.lock();
        let texture = match group.textures.names.get(name) {
            None if name != 0 => {
                let texture = Shared::new(Texture::new(
                    name,
                    target,
                    self.host.budget.charge(Texture::BYTES)?,
                ));
                group.textures.names.insert(name, texture.clone())?;
                Some(texture)
            }
            known => known.cloned(),
        };
        let changes = group.textures.changes;
        drop(group);
        let unit = self.state.active_texture;
        // Binding an object again is how a program picks up another context's changes to it.
        if self.textures.bindings[unit][target as usize] == texture
            && self.textures.changes_seen == changes
        {
            return Ok(());
        }
        let suits = texture.as_ref().is_none_or(|texture| texture.lock().target() == target);
        ensure(suits, "the texture was first bound to another target")?;
        self.flush_if_pending();
        self.textures.bindings[unit][target as usize] = texture;
        self.textures.changes_seen = changes;
        Ok(())
    }

    pub fn delete_textures(&mut self, count: usize, names: Pointer<u32>) -> Result<()> {
        for name in names.read(count)? {
            let Some(texture) = self.share_group.lock().textures.names.remove(name) else {
                continue;
            };
            self.detach_texture(&texture)?;
            let held = texture.lock().let_go();
            self.retire(held);
            for binding in self.textures.bindings.as_flattened_mut() {
                binding.take_if(|bound| *bound == texture);
            }
        }
        Ok(())
    }

    pub fn is_texture(&self, name: u32) -> bool {
        self.texture_named(name).is_some()
    }

    pub(in crate::context) fn texture_named(&self, name: u32) -> Option<Shared<Texture>> {
        self.share_group.lock().textures.names.get(name).cloned()
    }

    /// Every texture is resident, so the array of residences is never written.
    pub fn are_textures_resident(&self, count: usize, names: Pointer<u32>) -> Result<bool> {
        match names.read(count)?.into_iter().find(|&name| !self.is_texture(name)) {
            Some(name) => {
                Err(Error::invalid_value("texture", name, "is not the name of a texture"))
            }
            None => Ok(true),
        }
    }

    pub fn prioritize_textures(
        &mut self,
        count: usize,
        names: Pointer<u32>,
        priorities: Pointer<f32>,
    ) -> Result<()> {
        for (name, priority) in names.read(count)?.into_iter().zip(priorities.read(count)?) {
            if let Some(texture) = self.texture_named(name) {
                let parameters =
                    Parameters { priority: saturate(priority), ..texture.lock().parameters };
                self.set_texture_parameters(&texture, parameters);
            }
        }
        Ok(())
    }
}
