//! Queries of a texture image: its parameters (§6.1.3) and its texels (§6.1.4).

use super::ImageTarget;
use super::images::encoding;
use crate::context::pixels::{Format, Kind, PixelFormat, Type};
use crate::context::{Context, Reply};
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::memory::Pointer;
use crate::pixel::{self, Encoding};
use crate::shared::Shared;
use crate::storage::Storage;
use crate::surface::Plane;
use crate::texture::{Component, Content, Shape, Slot};
use std::sync::Arc;

gl_enum! {
    pub enum LevelParameter {
        Width = TEXTURE_WIDTH,
        Height = TEXTURE_HEIGHT,
        Depth = TEXTURE_DEPTH,
        Border = TEXTURE_BORDER,
        InternalFormat = TEXTURE_INTERNAL_FORMAT,
        RedSize = TEXTURE_RED_SIZE,
        GreenSize = TEXTURE_GREEN_SIZE,
        BlueSize = TEXTURE_BLUE_SIZE,
        AlphaSize = TEXTURE_ALPHA_SIZE,
        LuminanceSize = TEXTURE_LUMINANCE_SIZE,
        IntensitySize = TEXTURE_INTENSITY_SIZE,
        DepthSize = TEXTURE_DEPTH_SIZE,
        StencilSize = TEXTURE_STENCIL_SIZE,
        IndexSize = TEXTURE_INDEX_SIZE_EXT,
        Compressed = TEXTURE_COMPRESSED,
        CompressedSize = TEXTURE_COMPRESSED_IMAGE_SIZE,
    }
}

/// An image's texels at their full resolution, out of the reach of any lock.
struct Texels {
    shape: Shape,
    content: Content,
    main: Arc<Storage>,
    stencil: Option<Arc<Storage>>,
}

fn check_destination(kind: Kind, content: Option<Content>) -> Result<()> {
    let unusable = |reason| Err(Error::new(ErrorCode::InvalidEnum, reason));
    match (kind, content) {
        (Kind::Stencil, _) => unusable("stencil indices are read only along with depths"),
        (Kind::ColorIndex, Some(Content::Index { .. })) => Ok(()),
        (Kind::ColorIndex, _) => unusable("only a paletted image has colour indices"),
        (_, None) => Ok(()),
        (Kind::Color, Some(content)) => ensure(!content.has_depth(), "the image has no colours"),
        (Kind::Depth, Some(content)) => ensure(content.has_depth(), "the image has no depths"),
        (Kind::DepthStencil, Some(content)) => {
            ensure(content == Content::DepthStencil, "the image has no stencil indices")
        }
    }
}

impl Context {
    pub fn get_level_parameter(
        &self,
        target: u32,
        level: i32,
        name: LevelParameter,
        reply: Reply,
    ) -> Result<()> {
        use LevelParameter as Name;
        let target = ImageTarget::parse(target)?;
        let shape = self.image_shape(target, target.slot(level)?);
        let bits = |component| shape.map_or(0, |shape| shape.format.content.bits(component));
        let compressed_size = shape.and_then(|shape| match shape.format.content {
            Content::Compressed(scheme) => {
                Some(scheme.image_bytes(shape.size[0], shape.size[1]) as u32)
            }
            _ => None,
        });
        reply.send(match name {
            Name::Width | Name::Height | Name::Depth => {
                shape.map_or(0, |shape| shape.size[name as usize] as u32)
            }
            Name::Border => shape.map_or(0, |shape| shape.border[0] as u32),
            Name::InternalFormat => shape.map_or(1, |shape| shape.format.reported_name()),
            Name::RedSize => bits(Component::Red),
            Name::GreenSize => bits(Component::Green),
            Name::BlueSize => bits(Component::Blue),
            Name::AlphaSize => bits(Component::Alpha),
            Name::LuminanceSize => bits(Component::Luminance),
            Name::IntensitySize => bits(Component::Intensity),
            Name::DepthSize => bits(Component::Depth),
            Name::StencilSize => bits(Component::Stencil),
            Name::IndexSize => bits(Component::Index),
            Name::Compressed => compressed_size.is_some().into(),
            Name::CompressedSize => compressed_size
                .filter(|_| !target.is_proxy)
                .ok_or_else(|| Error::invalid_operation("the image has no compressed data"))?,
        })
    }

    /// `limit` is the size of the client's buffer, where the command gives one.
    pub fn get_texture_image(
        &mut self,
        target: u32,
        level: i32,
        (format, data_type): (Format, Type),
        limit: Option<i32>,
        pixels: Pointer,
    ) -> Result<()> {
        let (target, format) = (ImageTarget::real(target)?, PixelFormat::new(format, data_type)?);
        let Some(texels) = self.texels(target, target.slot(level)?, format.kind())? else {
            return Ok(());
        };
        let [width, height, depth] = texels.shape.size;
        let slice = |bytes, encoding, z: usize| {
            pixel::Image::tight(bytes, encoding, [width, height * depth])
                .region([0, z * height], [width, height])
        };
        self.pack_images(target.dimensions(), texels.shape.size, format, pixels, limit, |z| {
            let stencil =
                texels.stencil.as_ref().map(|stencil| slice(stencil, Encoding::STENCIL8, z));
            (slice(&texels.main, encoding(texels.content), z), stencil)
        })
    }

    /// The texels from which pixels of one `kind` are made, if the image exists.
    fn texels(&mut self, target: ImageTarget, slot: Slot, kind: Kind) -> Result<Option<Texels>> {
        let texture = self.settled_texture(target.texture)?;
        let mut texture = texture.lock();
        let content = texture.levels.images.get(&slot).map(|image| image.shape.format.content);
        check_destination(kind, content)?;
        let palette = content
            .filter(|_| kind == Kind::Color)
            .and_then(|content| self.palette_of(&texture, content));
        let Some(image) = texture.levels.images.get_mut(&slot) else { return Ok(None) };
        let snapshot = |plane: &Shared<Plane>| plane.lock().snapshot();
        let (shape, mut content) = (image.shape, image.shape.format.content);
        let main = if let Some(palette) = palette {
            content = Content::Color(palette.base);
            Some(Arc::new(palette.expand(image, &self.host.budget)?))
        } else if content.has_own_texels() {
            image.widen_drawn_texels();
            Some(Arc::new(image.original.try_clone()?))
        } else {
            snapshot(&image.texels)
        };
        let stencil =
            image.stencil.as_deref().filter(|_| kind == Kind::DepthStencil).and_then(snapshot);
        Ok(main.map(|main| Texels { shape, content, main, stencil }))
    }
}
