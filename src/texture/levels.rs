//! The images of one texture, and whether they are complete (§3.8.10).

use super::{Content, Image, Parameters, Shape};
use crate::error::{Result, ensure};
use crate::pool::Workers;
use crate::state::TextureTarget;
use crate::storage::Budget;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, iter, ops::Range};

/// The place of an image in its texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Slot {
    /// 0, or the number of a cube map's face.
    pub face: usize,
    pub level: usize,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Levels {
    pub target: TextureTarget,
    pub images: BTreeMap<Slot, Image>,
}

impl Levels {
    pub fn new(target: TextureTarget) -> Self {
        Self { target, images: BTreeMap::new() }
    }

    /// The shape of the base level, if it is not null and all faces agree on it.
    pub fn base_shape(&self, parameters: &Parameters) -> Option<Shape> {
        let level = parameters.base_level as usize;
        let shape = self.images.get(&Slot { face: 0, level })?.shape;
        (!shape.is_null() && self.all_faces_match(level, &shape)).then_some(shape)
    }

    fn all_faces_match(&self, level: usize, shape: &Shape) -> bool {
        (0..self.target.faces()).all(|face| {
            self.images.get(&Slot { face, level }).is_some_and(|image| image.shape.matches(shape))
        })
    }

    /// The levels that sampling can reach, unless the texture is incomplete.
    pub fn complete_range(&self, parameters: &Parameters) -> Option<Range<usize>> {
        let (shape, base) = (self.base_shape(parameters)?, parameters.base_level as usize);
        if !parameters.min_filter.uses_mipmaps() {
            return Some(base..base + 1);
        }
        let mut wanted = (base..=parameters.max_level as usize)
            .zip(iter::successors(Some(shape), Shape::halved));
        let end = wanted.try_fold(base, |_, (level, shape)| {
            self.all_faces_match(level, &shape).then_some(level + 1)
        })?;
        (end > base).then_some(base..end)
    }

    /// How many texels queued drawing samples.
    pub fn sampled_texels(&self) -> usize {
        self.images.values().map(Image::sampled_texels).fold(0, usize::saturating_add)
    }

    /// Replaces the levels above the base level of `faces` with ones derived from it (§3.8.8).
    pub fn generate_mipmaps(
        &mut self,
        faces: Range<usize>,
        parameters: &Parameters,
        budget: &Budget,
        workers: &Workers,
    ) -> Result<()> {
        let base = parameters.base_level as usize;
        let count = parameters.max_level.saturating_sub(parameters.base_level) as usize;
        let mut derived = Vec::new();
        for face in faces {
            let image = self.images.get_mut(&Slot { face, level: base });
            if let Some(image) = image.filter(|image| !image.shape.is_null()) {
                let slots = (base + 1..self.target.max_levels()).map(|level| Slot { face, level });
                derived.extend(slots.zip(image.mipmaps(count, budget, workers)?));
            }
        }
        self.images.extend(derived);
        Ok(())
    }

    pub fn check(&self) -> Result<()> {
        let target = self.target;
        for (slot, image) in &self.images {
            let shape = image.shape;
            let sound = slot.face < target.faces()
                && slot.level < target.max_levels()
                && shape.format.content != Content::Stencil
                && shape == Shape::new(target, shape.format, shape.size, shape.border[0])
                && shape.validate(target).is_ok()
                && shape.fits(target, slot.level);
            ensure(sound, "a texture has an image that its target cannot have")?;
            image.check()?;
        }
        Ok(())
    }
}
