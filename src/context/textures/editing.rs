//! Changing a texture's images while queued drawing may still sample them.
//!
//! The queue holds snapshots, so a change need not wait for it: the texture moves on to other
//! memory. Only when that would mean a large copy, or much memory held, is the queue drawn first.

use super::{ImageTarget, Texture};
use crate::context::Context;
use crate::error::{Error, Result, ensure};
use crate::state::TextureTarget;
use crate::texture::{Image, MAX_TEXELS, Shape, Slot};
use std::ops::Range;

/// Copying a larger image takes longer than drawing the queue early.
const LARGEST_COPY: usize = 256 * 256;

/// How many texels the queue may be the last holder of.
const MOST_RETIRED: usize = 4 << 20;

/// How much of a new image a command is sure to write.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Coverage {
    Whole,
    Part,
}

impl Context {
    /// The shape of an image that a sub-image command can change.
    pub(super) fn existing_shape(&self, target: ImageTarget, slot: Slot) -> Result<Shape> {
        self.image_shape(target, slot)
            .ok_or_else(|| Error::invalid_operation("that level has no image"))
    }

    pub(super) fn image_shape(&self, target: ImageTarget, slot: Slot) -> Option<Shape> {
        if target.is_proxy {
            return self.textures.proxies[target.texture as usize].get(&slot.level).copied();
        }
        self.bound_texture(target.texture).lock().levels.images.get(&slot).map(|image| image.shape)
    }

    /// A shape that is legal but too large leaves the proxy null (§3.8.11).
    pub(super) fn define_proxy(
        &mut self,
        target: ImageTarget,
        slot: Slot,
        shape: Shape,
    ) -> Result<()> {
        shape.validate(target.texture)?;
        let proxies = &mut self.textures.proxies[target.texture as usize];
        if shape.fits(target.texture, slot.level) && shape.texels() <= MAX_TEXELS {
            proxies.insert(slot.level, shape);
        } else {
            proxies.remove(&slot.level);
        }
        Ok(())
    }

    /// Replaces an image with one that `fill` writes, in the old one's memory if that will do.
    pub(super) fn define_image(
        &mut self,
        target: ImageTarget,
        slot: Slot,
        shape: Shape,
        coverage: Coverage,
        fill: impl FnOnce(&mut Self, &mut Image) -> Result<()>,
    ) -> Result<()> {
        self.change_image(target, slot, |context, texture| {
            match texture.levels.images.get_mut(&slot) {
                // What is left unwritten must not depend on whether the queue has been drawn.
                Some(image)
                    if image.shape == shape
                        && (coverage == Coverage::Part || image.sampled_texels() == 0) =>
                {
                    context.prepare_to_write(image)?;
                    return fill(context, image);
                }
                old => context.retire(old.map_or(0, |old| old.sampled_texels())),
            }
            let create = if coverage == Coverage::Whole { Image::zeroed } else { Image::blank };
            let mut image = create(shape, &context.host.budget)?;
            fill(context, &mut image)?;
            texture.levels.images.insert(slot, image);
            Ok(())
        })
    }

    pub(super) fn define_blank_image(
        &mut self,
        target: ImageTarget,
        slot: Slot,
        shape: Shape,
    ) -> Result<()> {
        self.change_image(target, slot, |context, texture| {
            let old =
                texture.levels.images.insert(slot, Image::blank(shape, &context.host.budget)?);
            context.retire(old.map_or(0, |old| old.sampled_texels()));
            Ok(())
        })
    }

    /// Lets `edit` write part of an image, which was found to have this `shape`.
    pub(super) fn edit_image(
        &mut self,
        target: ImageTarget,
        slot: Slot,
        shape: Shape,
        edit: impl FnOnce(&mut Self, &mut Image) -> Result<()>,
    ) -> Result<()> {
        self.change_image(target, slot, |context, texture| {
            let image = texture.levels.images.get_mut(&slot).filter(|image| image.shape == shape);
            let image = image.ok_or_else(|| {
                Error::invalid_operation("another context has just replaced the image")
            })?;
            context.prepare_to_write(image)?;
            edit(context, image)
        })
    }

    fn prepare_to_write(&mut self, image: &mut Image) -> Result<()> {
        match image.sampled_texels() {
            texels @ ..=LARGEST_COPY => self.retire(texels),
            _ => self.finish_rendering(),
        }
        image.unstage()
    }

    pub fn generate_mipmap(&mut self, target: TextureTarget) -> Result<()> {
        if target == TextureTarget::Rectangle {
            return Err(Error::invalid_enum(
                "target",
                crate::gl::TEXTURE_RECTANGLE,
                "has no mipmaps",
            ));
        }
        self.change_texture(target, |context, texture| {
            let is_complete = texture.levels.base_shape(&texture.parameters).is_some();
            ensure(
                is_complete || target != TextureTarget::CubeMap,
                "the cube map's faces do not match",
            )?;
            context.derive_levels(texture, 0..target.faces())
        })
    }

    /// Notes that the queue is left holding some texels that no texture has any more.
    pub(super) fn retire(&mut self, texels: usize) {
        self.count_retired(texels);
        self.limit_retired();
    }

    pub(super) fn count_retired(&self, texels: usize) {
        self.textures.retired.update(|retired| retired.saturating_add(texels));
    }

    #[inline]
    pub(in crate::context) fn limit_retired(&mut self) {
        if self.textures.retired.get() > MOST_RETIRED {
            self.textures.retired.set(0);
            self.finish_rendering();
        }
    }

    /// Follows a change to the base level with automatic mipmap generation (§3.8.8).
    fn change_image(
        &mut self,
        target: ImageTarget,
        slot: Slot,
        change: impl FnOnce(&mut Self, &mut Texture) -> Result<()>,
    ) -> Result<()> {
        self.change_texture(target.texture, |context, texture| {
            change(context, texture)?;
            if texture.parameters.generate_mipmap
                && texture.parameters.base_level as usize == slot.level
            {
                context.derive_levels(texture, slot.face..slot.face + 1)?;
            }
            Ok(())
        })
    }

    fn derive_levels(&mut self, texture: &mut Texture, faces: Range<usize>) -> Result<()> {
        // The levels that are replaced are a third of the whole.
        self.retire(texture.levels.sampled_texels() / 3);
        texture.levels.generate_mipmaps(
            faces,
            &texture.parameters,
            &self.host.budget,
            &self.host.workers,
        )
    }

    fn change_texture(
        &mut self,
        target: TextureTarget,
        change: impl FnOnce(&mut Self, &mut Texture) -> Result<()>,
    ) -> Result<()> {
        let texture = self.settled_texture(target)?;
        self.texture_changed();
        let mut texture = texture.lock();
        texture.cache = None;
        change(self, &mut texture)
    }
}
