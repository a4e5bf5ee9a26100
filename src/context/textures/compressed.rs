//! Texture images that the client gives and gets as blocks (§3.8.3).

use super::ImageTarget;
use super::editing::Coverage;
use super::images::sub_region;
use crate::context::Context;
use crate::context::buffers::BufferTarget;
use crate::error::{Error, Result, ensure};
use crate::memory::{Capture, Pointer};
use crate::state::TextureTarget;
use crate::texture::{Content, InternalFormat, S3tc, Shape};

/// Every compressed format is for two dimensions, and none is for rectangles.
fn compressed_target(target: ImageTarget, dimensions: usize) -> Result<ImageTarget> {
    let suits = target.texture != TextureTarget::Rectangle && dimensions == 2;
    target.with_dimensions(dimensions)?.provided(suits, "has no compressed formats")
}

fn compressed_format(name: u32, argument: &'static str) -> Result<(InternalFormat, S3tc)> {
    match InternalFormat::named(name) {
        Some(format @ InternalFormat { content: Content::Compressed(scheme), .. }) => {
            Ok((format, scheme))
        }
        _ => Err(Error::invalid_enum(argument, name, "is not a format of blocks")),
    }
}

fn check_length(length: usize, scheme: S3tc, [width, height, _]: [usize; 3]) -> Result<()> {
    if length == scheme.image_bytes(width, height) {
        Ok(())
    } else {
        Err(Error::invalid_value("imageSize", length, "is not the size of the image's blocks"))
    }
}

impl Context {
    pub fn compressed_texture_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        format: u32,
        size: [usize; 3],
        border: usize,
        length: usize,
        data: Pointer,
    ) -> Result<()> {
        let (format, scheme) = compressed_format(format, "internalformat")?;
        let target = compressed_target(ImageTarget::parse(target)?, dimensions)?;
        let slot = target.slot(level)?;
        if target.is_proxy {
            return self.define_proxy(
                target,
                slot,
                Shape::new(target.texture, format, size, border),
            );
        }
        let shape = target.shape(slot, format, size, border)?;
        check_length(length, scheme, size)?;
        let source = self.resolve_pointer(BufferTarget::PixelUnpack, data)?;
        if source.pointer().is_null() {
            return self.define_blank_image(target, slot, shape);
        }
        let blocks = source.pointer().read_bytes(0..length)?;
        self.define_image(target, slot, shape, Coverage::Whole, |context, image| {
            image.store_blocks(scheme, shape.whole(), &blocks, &context.host.workers)
        })
    }

    pub fn compressed_texture_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        size: [usize; 3],
        format: u32,
        length: usize,
        data: Pointer,
    ) -> Result<()> {
        let (format, scheme) = compressed_format(format, "format")?;
        let target = compressed_target(ImageTarget::real(target)?, dimensions)?;
        let slot = target.slot(level)?;
        let shape = self.existing_shape(target, slot)?;
        ensure(shape.format == format, "the image has another format")?;
        let region = sub_region(&shape, offset, size, false)?;
        check_length(length, scheme, size)?;
        let source = self.resolve_pointer(BufferTarget::PixelUnpack, data)?;
        let blocks = source.pointer().read_bytes(0..length)?;
        self.edit_image(target, slot, shape, |context, image| {
            image.store_blocks(scheme, region, &blocks, &context.host.workers)
        })
    }

    /// What a display list keeps of compressed data, which may be in a buffer object.
    pub fn capture_blocks(&mut self, length: usize, data: Pointer) -> Result<Capture> {
        self.resolve_pointer(BufferTarget::PixelUnpack, data)?.pointer().capture(length)
    }

    /// `limit` is the size of the client's buffer, where the command gives one.
    pub fn get_compressed_texture_image(
        &mut self,
        target: u32,
        level: i32,
        limit: Option<i32>,
        data: Pointer,
    ) -> Result<()> {
        let target = ImageTarget::real(target)?;
        let slot = target.slot(level)?;
        let destination = self.resolve_pointer(BufferTarget::PixelPack, data)?;
        let texture = self.bound_texture(target.texture).lock();
        let image = texture.levels.images.get(&slot);
        let image =
            image.filter(|image| matches!(image.shape.format.content, Content::Compressed(_)));
        let blocks =
            &image.ok_or_else(|| Error::invalid_operation("the image is not compressed"))?.original;
        let fits = limit.is_none_or(|limit| blocks.len() <= limit.max(0) as usize);
        ensure(fits, "the image is larger than bufSize")?;
        destination.pointer().write(blocks)
    }
}
