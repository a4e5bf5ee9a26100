//! A complete texture as it is at one moment, for queued drawing to sample.

use super::{BaseFormat, DepthMode, Image, Levels, Parameters, Slot, srgb};
use crate::error::Result;
use crate::state::TextureTarget;
use crate::storage::{Budget, Storage};
use std::sync::Arc;

#[derive(Debug)]
pub struct Sampled {
    pub target: TextureTarget,
    /// The row of the texture-function tables: for a depth texture its depth mode, and for a
    /// paletted one its palette's format.
    pub base: BaseFormat,
    /// Whether the texels are 24-bit depths. If not, they are RGBA bytes as [`BaseFormat::expand`] makes them.
    pub is_depth: bool,
    pub parameters: Parameters,
    /// The width of the border along each axis that the target has: 0 or 1.
    pub border: u32,
    /// The levels of each face: 1 unless the minification filter uses mipmaps.
    pub level_count: usize,
    /// Face after face, each from its base level.
    pub levels: Vec<Level>,
}

#[derive(Debug)]
pub struct Level {
    /// Width, height and depth without the border. None is 0.
    pub size: [u32; 3],
    /// Border included, bottom row first, with no padding, slice after slice.
    pub texels: Arc<Storage>,
}

/// The colour of each index of a paletted texture.
#[derive(Debug)]
pub struct Palette {
    pub base: BaseFormat,
    /// Their number is a power of two.
    pub colors: Vec<[u8; 4]>,
}

impl Palette {
    /// Looks up the indices of a paletted `image`, if there is memory for their colours.
    pub fn expand(&self, image: &Image, budget: &Budget) -> Result<Storage> {
        let indices: &[u16] = bytemuck::cast_slice(&image.original);
        let mut texels = Storage::zeroed(indices.len() * size_of::<[u8; 4]>(), budget)?;
        for (texel, &index) in texels.as_chunks_mut().0.iter_mut().zip(indices) {
            *texel = self.colors[usize::from(index) & (self.colors.len() - 1)];
        }
        Ok(texels)
    }
}

impl Level {
    fn of(image: &Image, palette: Option<&Palette>, budget: &Budget) -> Option<Self> {
        let texels = match palette {
            Some(palette) => Arc::new(palette.expand(image, budget).ok()?),
            None if image.shape.format.is_srgb() => {
                Arc::new(srgb::decode(image.texels.lock().bytes(), budget).ok()?)
            }
            None => image.texels.lock().snapshot()?,
        };
        Some(Self { size: image.shape.interior().map(|side| side as u32), texels })
    }
}

impl Sampled {
    /// `None` if the texture is incomplete. `palette` is for a texture of indices, and no other.
    pub fn of(
        images: &Levels,
        parameters: Parameters,
        palette: Option<&Palette>,
        budget: &Budget,
    ) -> Option<Self> {
        let (shape, range) = (images.base_shape(&parameters)?, images.complete_range(&parameters)?);
        let is_depth = shape.format.content.has_depth();
        let base = match parameters.depth_mode {
            DepthMode::Luminance if is_depth => BaseFormat::Luminance,
            DepthMode::Intensity if is_depth => BaseFormat::Intensity,
            DepthMode::Alpha if is_depth => BaseFormat::Alpha,
            _ => shape.format.content.base().or(palette.map(|palette| palette.base))?,
        };
        let slots = (0..images.target.faces())
            .flat_map(|face| range.clone().map(move |level| Slot { face, level }));
        Some(Self {
            target: images.target,
            base,
            is_depth,
            parameters,
            border: shape.border[0] as u32,
            level_count: range.len(),
            levels: slots
                .map(|slot| Level::of(images.images.get(&slot)?, palette, budget))
                .collect::<Option<_>>()?,
        })
    }
}
