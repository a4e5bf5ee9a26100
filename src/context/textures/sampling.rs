//! What each texture unit gives the renderer (§3.8.15).

use super::object::Cache;
use crate::context::Context;
use crate::texture::{Sampled, Wrap};
use std::sync::Arc;

impl Context {
    /// Moves when a binding or a texture object may have changed. Drawing to a texture moves
    /// only [`targets_revision`](Self::targets_revision).
    #[inline]
    pub fn texture_revision(&self) -> u64 {
        self.textures.bindings.revision()
    }

    /// The texture that `unit` applies, unless it is disabled or its texture is incomplete.
    pub fn sampled_texture(&self, unit: usize) -> Option<Arc<Sampled>> {
        let target = self.state.texturing.units[unit].target()?;
        let mut texture = self.textures.bound(unit, target).lock();
        if let Some(Cache { sampled, palette: None }) = &texture.cache {
            return Some(sampled.clone());
        }
        let shape = texture.levels.base_shape(&texture.parameters)?;
        let palette = self.palette_of(&texture, shape.format.content);
        if let (Some(Cache { sampled, palette: Some(old) }), Some(palette)) =
            (&texture.cache, &palette)
            && Arc::ptr_eq(old, palette)
        {
            return Some(sampled.clone());
        }
        if palette.is_some() || shape.format.is_srgb() {
            // No image holds the colours, so the next change leaves them to the queue.
            self.count_retired(shape.texels() * texture.target().faces());
        }
        let mut parameters = texture.parameters;
        if self.host.settings.clamp_to_edge {
            parameters.wrap = parameters
                .wrap
                .map(|wrap| if wrap == Wrap::Clamp { Wrap::ClampToEdge } else { wrap });
        }
        let sampled = Arc::new(Sampled::of(
            &texture.levels,
            parameters,
            palette.as_deref(),
            &self.host.budget,
        )?);
        if !texture.is_drawn_to {
            texture.cache = Some(Cache { sampled: sampled.clone(), palette });
        }
        Some(sampled)
    }
}
