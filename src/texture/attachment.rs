//! An image as a buffer of a framebuffer object.
//!
//! Most images are drawn to directly. A slice of a volume is only part of a plane, and a luminance
//! is stored three times over, so those are *staged*: the framebuffer gets a plain copy, which is
//! written back before the image is next used as a texture.

use super::image_plane::ImagePlane;
use super::{BaseFormat, Content, Image};
use crate::error::Result;
use crate::shared::Shared;
use crate::storage::Budget;
use crate::surface::{Plane, PlaneFormat, PlaneLayout};
use std::ops::Range;

/// The three things that can be attached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    Color,
    Depth,
    Stencil,
}

impl Image {
    /// Whether slice `z` exists and has a format that is renderable as `aspect`.
    pub fn is_attachable(&self, aspect: Aspect, z: usize) -> bool {
        let renderable = match self.shape.format.content {
            Content::Color(_) | Content::WideColor(_) => aspect == Aspect::Color,
            Content::Depth => aspect == Aspect::Depth,
            Content::Stencil => aspect == Aspect::Stencil,
            Content::DepthStencil => aspect != Aspect::Color,
            Content::Compressed(_) | Content::Index { .. } => false,
        };
        renderable && self.shape.texels() > 0 && z < self.shape.size[2]
    }

    /// The plane through which a framebuffer reaches an attachable slice.
    pub fn attached_plane(
        &mut self,
        aspect: Aspect,
        z: usize,
        budget: &Budget,
    ) -> Result<Shared<Plane>> {
        match (aspect, &self.stencil) {
            (Aspect::Stencil, Some(stencil)) => Ok(Shared::clone(stencil)),
            _ if self.needs_staging() => self.stage(z, budget),
            _ => Ok(self.texels.clone()),
        }
    }

    pub(super) fn needs_staging(&self) -> bool {
        let spreads = |base| {
            matches!(
                base,
                BaseFormat::Luminance | BaseFormat::LuminanceAlpha | BaseFormat::Intensity
            )
        };
        self.shape.format.content.base().is_some_and(|base| spreads(base) || self.shape.size[2] > 1)
    }

    fn slice_bytes(&self, z: usize) -> Range<usize> {
        let length = self.shape.size[0] * self.shape.size[1] * PlaneFormat::Rgba8.bytes_per_pixel();
        z * length..(z + 1) * length
    }

    fn stage(&mut self, z: usize, budget: &Budget) -> Result<Shared<Plane>> {
        if let Some(plane) = self.staged.get(&z) {
            return Ok(Shared::clone(plane));
        }
        let [width, height, _] = self.shape.size;
        let staged =
            ImagePlane::new(PlaneLayout::tight(PlaneFormat::Rgba8, width, height), budget)?;
        let mut plane = staged.lock();
        let pixels = plane.bytes_mut()?;
        pixels.copy_from_slice(&self.texels.lock().bytes()[self.slice_bytes(z)]);
        if self.shape.format.content.base().is_some_and(|base| !base.channels()[1]) {
            pixels.as_chunks_mut::<4>().0.iter_mut().for_each(|pixel| pixel[1..3].fill(0));
        }
        drop(plane);
        Ok(self.staged.entry(z).or_insert(staged).clone())
    }

    /// Writes the staged slices back, and forgets them. Drawing to them must have finished.
    pub fn unstage(&mut self) -> Result<()> {
        let Some(base) = self.shape.format.content.base() else { return Ok(()) };
        for (&z, staged) in &self.staged {
            let mut plane = self.texels.lock();
            let texels = plane.bytes_mut()?[self.slice_bytes(z)].as_chunks_mut().0;
            texels
                .iter_mut()
                .zip(staged.lock().bytes().as_chunks().0)
                .for_each(|(texel, &pixel)| *texel = base.expand(pixel));
        }
        self.staged.clear();
        Ok(())
    }
}
