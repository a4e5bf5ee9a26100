//! Specifying texture images from the client's pixels (§3.8.1) and from the framebuffer (§3.8.2).

use super::ImageTarget;
use super::editing::Coverage;
use crate::context::Context;
use crate::context::pixels::{Dimensions, Format, Incoming, Kind, PixelFormat, Type};
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::pixel::{Element, Encoding, Group, ImageMut};
use crate::state::TextureTarget;
use crate::texture::{BLOCK_SIDE, Content, Image, InternalFormat, Region, Shape};

/// Fails unless pixels in `format` can become texels of this `content`.
fn check_source(format: PixelFormat, content: Content, target: TextureTarget) -> Result<()> {
    let unusable = |reason| Err(Error::new(ErrorCode::InvalidEnum, reason));
    match (format.kind(), content) {
        (Kind::Stencil, _) if !content.has_depth() => unusable("stencil indices cannot be texels"),
        (Kind::ColorIndex, _) if target == TextureTarget::Rectangle => {
            unusable("a rectangle takes no colour indices")
        }
        (Kind::ColorIndex, Content::Index { .. }) if format.is_bitmap() => {
            unusable("a paletted image takes no bitmap")
        }
        (kind, Content::Index { .. }) => {
            ensure(kind == Kind::ColorIndex, "a paletted image takes only colour indices")
        }
        (kind, _) => ensure(
            matches!(kind, Kind::Depth | Kind::DepthStencil) == content.has_depth(),
            "only one of the pixels and the internal format has depth",
        ),
    }
}

/// What is taken from the read framebuffer for texels of this `content`.
fn copied_kind(content: Content) -> Result<Kind> {
    match content {
        Content::Color(_) | Content::WideColor(_) | Content::Compressed(_) => Ok(Kind::Color),
        Content::Depth => Ok(Kind::Depth),
        Content::DepthStencil => Ok(Kind::DepthStencil),
        Content::Index { .. } | Content::Stencil => {
            Err(Error::invalid_operation("a paletted image cannot be copied to"))
        }
    }
}

/// The region of a sub-image command. In a compressed image it starts at a block's corner, and
/// ends at one or at the edge, unless it starts at the origin and `any_size_at_origin`.
pub(super) fn sub_region(
    shape: &Shape,
    offset: [i32; 3],
    size: [usize; 3],
    any_size_at_origin: bool,
) -> Result<Region> {
    let outside = || Error::new(ErrorCode::InvalidValue, "the region reaches outside the image");
    let region = shape.region(offset, size).ok_or_else(outside)?;
    if let Content::Compressed(_) = shape.format.content {
        let aligned = |axis: usize| {
            let span = region.along(axis);
            span.start % BLOCK_SIDE == 0
                && (span.end % BLOCK_SIDE == 0 || span.end == shape.size[axis])
        };
        let exempt = any_size_at_origin && region.start == [0; 3];
        ensure(
            exempt || aligned(0) && aligned(1),
            "the region cuts through blocks of a compressed image",
        )?;
    }
    Ok(region)
}

impl Context {
    pub fn texture_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal_format: i32,
        size: [usize; 3],
        border: usize,
        (format, data_type): (Format, Type),
        pixels: Pointer,
    ) -> Result<()> {
        let target = ImageTarget::parse(target)?.with_dimensions(dimensions)?;
        let (slot, format) = (target.slot(level)?, PixelFormat::new(format, data_type)?);
        // A proxy answers `GL_COLOR_INDEX` with the paletted format that suits us best.
        let asks = target.is_proxy && internal_format as u32 == gl::COLOR_INDEX;
        let name = if asks { gl::COLOR_INDEX8_EXT } else { internal_format as u32 };
        let internal = InternalFormat::for_texture(name, target.texture.can_be_compressed(border))
            .ok_or_else(|| Error::invalid_value("internalformat", name, "is no internal format"))?;
        check_source(format, internal.content, target.texture)?;
        let stored_size = self.stored_size(target.dimensions(), internal.content, size);
        if target.is_proxy {
            return self.define_proxy(
                target,
                slot,
                Shape::new(target.texture, internal, stored_size, border),
            );
        }
        let shape = target.shape(slot, internal, stored_size, border)?;
        // The histogram and minmax may be sinks, and depths alone bring no stencil indices.
        let may_sink = self.state.pixel.histogram || self.state.pixel.minmax;
        let is_partial = may_sink || internal.content == Content::DepthStencil;
        let coverage = if is_partial { Coverage::Part } else { Coverage::Whole };
        match self.incoming_image(target.dimensions(), size, format, pixels)? {
            Some(incoming) => self.define_image(target, slot, shape, coverage, |context, image| {
                context.store_texels(&incoming, image, shape.whole())
            }),
            // Without pixels there is no convolution to change the size.
            None => {
                self.define_blank_image(target, slot, target.shape(slot, internal, size, border)?)
            }
        }
    }

    pub fn texture_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        size: [usize; 3],
        (format, data_type): (Format, Type),
        pixels: Pointer,
    ) -> Result<()> {
        let target = ImageTarget::real(target)?.with_dimensions(dimensions)?;
        let (slot, format) = (target.slot(level)?, PixelFormat::new(format, data_type)?);
        let shape = self.existing_shape(target, slot)?;
        check_source(format, shape.format.content, target.texture)?;
        let region = sub_region(
            &shape,
            offset,
            self.stored_size(target.dimensions(), shape.format.content, size),
            true,
        )?;
        let Some(incoming) = self.incoming_image(target.dimensions(), size, format, pixels)? else {
            return Ok(());
        };
        self.edit_image(target, slot, shape, |context, image| {
            context.store_texels(&incoming, image, region)
        })
    }

    pub fn copy_texture_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal_format: u32,
        [x, y]: [i32; 2],
        [width, height]: [usize; 2],
        border: usize,
    ) -> Result<()> {
        let target = ImageTarget::real(target)?.with_dimensions(dimensions)?;
        let slot = target.slot(level)?;
        let internal =
            InternalFormat::for_texture(internal_format, target.texture.can_be_compressed(border))
                .filter(|format| {
                    !format.is_component_count() && !matches!(format.content, Content::Index { .. })
                })
                .ok_or_else(|| {
                    Error::invalid_enum("internalformat", internal_format, "cannot be copied to")
                })?;
        let size = self.stored_size(target.dimensions(), internal.content, [width, height, 1]);
        let (shape, kind) =
            (target.shape(slot, internal, size, border)?, copied_kind(internal.content)?);
        let incoming = self.incoming_copy(target.dimensions(), kind, x, y, [width, height])?;
        self.define_image(target, slot, shape, Coverage::Part, |context, image| {
            context.store_texels(&incoming, image, shape.whole())
        })
    }

    pub fn copy_texture_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        [x, y]: [i32; 2],
        [width, height]: [usize; 2],
    ) -> Result<()> {
        let target = ImageTarget::real(target)?.with_dimensions(dimensions)?;
        let slot = target.slot(level)?;
        let shape = self.existing_shape(target, slot)?;
        // A slice of a volume is a two-dimensional image to the convolution.
        let dimensions = if dimensions == 1 { Dimensions::One } else { Dimensions::Two };
        let size = self.stored_size(dimensions, shape.format.content, [width, height, 1]);
        let (region, kind) =
            (sub_region(&shape, offset, size, true)?, copied_kind(shape.format.content)?);
        let incoming = self.incoming_copy(dimensions, kind, x, y, [width, height])?;
        self.edit_image(target, slot, shape, |context, image| {
            context.store_texels(&incoming, image, region)
        })
    }

    /// The size of an image after pixel transfer, in which only colours are convolved.
    fn stored_size(
        &self,
        dimensions: Dimensions,
        content: Content,
        size: [usize; 3],
    ) -> [usize; 3] {
        if content.base().is_none() {
            return size;
        }
        let [width, height] = self.convolved_size(dimensions, [size[0], size[1]]);
        [width, height, size[2]]
    }

    /// Takes pixels through pixel transfer into a region of `image`.
    fn store_texels(
        &mut self,
        incoming: &Incoming,
        image: &mut Image,
        region: Region,
    ) -> Result<()> {
        if region.is_empty() {
            return Ok(());
        }
        let [width, height, depth] = image.shape.size;
        let mut store = |bytes: &mut [u8], encoding| {
            region.along(2).enumerate().try_for_each(|(slice, z)| {
                let corner = [region.start[0], z * height + region.start[1]];
                let slices = ImageMut::tight(bytes, encoding, [width, height * depth]);
                self.store_incoming(
                    incoming,
                    slice,
                    slices.region(corner, [region.size[0], region.size[1]]),
                )
            })
        };
        let content = image.shape.format.content;
        let mut plane = image.texels.lock();
        let texels = plane.bytes_mut()?;
        store(
            if content.has_own_texels() { &mut image.original } else { texels },
            encoding(content),
        )?;
        drop(plane);
        if let Some(stencil) = &image.stencil {
            store(stencil.lock().bytes_mut()?, Encoding::STENCIL8)?;
        }
        image.finish_store(region, &self.host.workers)
    }
}

/// The form in which pixels are stored in an image and read from it.
pub(super) fn encoding(content: Content) -> Encoding {
    match content {
        Content::Color(base) => Encoding::texels(base, Element::U8),
        Content::WideColor(base) => Encoding::texels(base, Element::U16),
        Content::Compressed(scheme) => Encoding::texels(scheme.base(), Element::U8),
        Content::Index { .. } => Encoding::native(Group::ColorIndex, Element::U16),
        Content::Depth | Content::DepthStencil => Encoding::DEPTH24,
        Content::Stencil => Encoding::STENCIL8,
    }
}
