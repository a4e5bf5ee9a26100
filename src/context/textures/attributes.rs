//! What `GL_TEXTURE_BIT` keeps of bindings and objects (§6.1.14).

use super::{Bindings, Texture, check_bindings};
use crate::context::Context;
use crate::error::Result;
use crate::shared::Shared;
use crate::texture::Parameters;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct SavedTextures {
    bindings: Bindings,
    /// Of each texture that was bound.
    parameters: Vec<(Shared<Texture>, Parameters)>,
}

impl SavedTextures {
    pub(in crate::context) fn check(&self) -> Result<()> {
        check_bindings(&self.bindings)?;
        self.parameters
            .iter()
            .try_for_each(|(texture, parameters)| parameters.check(texture.lock().target()))
    }
}

impl Context {
    pub(in crate::context) fn push_textures(&self) -> SavedTextures {
        let bindings = (*self.textures.bindings).clone();
        let defaults = self.textures.defaults.iter().enumerate();
        let defaults =
            defaults.filter(|&(target, _)| bindings.iter().any(|unit| unit[target].is_none()));
        let bound =
            bindings.as_flattened().iter().flatten().chain(defaults.map(|(_, texture)| texture));
        let parameters =
            bound.map(|texture| (texture.clone(), texture.lock().parameters)).collect();
        SavedTextures { bindings, parameters }
    }

    /// A texture that has been deleted since the push gives way to texture 0.
    pub(in crate::context) fn pop_textures(&mut self, mut saved: SavedTextures) {
        for binding in saved.bindings.as_flattened_mut() {
            binding.take_if(|texture| {
                let name = texture.lock().name;
                self.texture_named(name).as_ref() != Some(texture)
            });
        }
        self.textures.bindings.update(saved.bindings);
        for (texture, parameters) in saved.parameters {
            self.set_texture_parameters(&texture, parameters);
        }
    }
}
