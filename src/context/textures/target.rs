//! The `target` and `level` arguments of the commands on one texture image.

use crate::context::pixels::Dimensions;
use crate::error::{Error, Result};
use crate::gl;
use crate::state::TextureTarget;
use crate::texture::{InternalFormat, Shape, Slot};

#[derive(Clone, Copy, Debug)]
pub struct ImageTarget {
    pub texture: TextureTarget,
    pub face: usize,
    pub is_proxy: bool,
    name: u32,
}

impl ImageTarget {
    pub fn parse(name: u32) -> Result<Self> {
        let (texture, face, is_proxy) = match name {
            gl::TEXTURE_1D => (TextureTarget::D1, 0, false),
            gl::TEXTURE_2D => (TextureTarget::D2, 0, false),
            gl::TEXTURE_3D => (TextureTarget::D3, 0, false),
            gl::TEXTURE_RECTANGLE => (TextureTarget::Rectangle, 0, false),
            gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (TextureTarget::CubeMap, (name - gl::TEXTURE_CUBE_MAP_POSITIVE_X) as usize, false)
            }
            gl::PROXY_TEXTURE_1D => (TextureTarget::D1, 0, true),
            gl::PROXY_TEXTURE_2D => (TextureTarget::D2, 0, true),
            gl::PROXY_TEXTURE_3D => (TextureTarget::D3, 0, true),
            gl::PROXY_TEXTURE_RECTANGLE => (TextureTarget::Rectangle, 0, true),
            gl::PROXY_TEXTURE_CUBE_MAP => (TextureTarget::CubeMap, 0, true),
            _ => return Err(Error::invalid_enum("target", name, "names no texture image")),
        };
        Ok(Self { texture, face, is_proxy, name })
    }

    /// A target that is no proxy.
    pub fn real(name: u32) -> Result<Self> {
        let target = Self::parse(name)?;
        target.provided(!target.is_proxy, "is a proxy, which has no texels")
    }

    /// Fails with `GL_INVALID_ENUM` unless `condition` holds.
    pub fn provided(self, condition: bool, otherwise: &'static str) -> Result<Self> {
        if condition { Ok(self) } else { Err(Error::invalid_enum("target", self.name, otherwise)) }
    }

    pub fn with_dimensions(self, dimensions: usize) -> Result<Self> {
        self.provided(self.texture.dimensions() == dimensions, "has another number of dimensions")
    }

    pub fn dimensions(self) -> Dimensions {
        [Dimensions::One, Dimensions::Two, Dimensions::Three][self.texture.dimensions() - 1]
    }

    /// The shape of a new image, if that level of the target can have it.
    pub fn shape(
        self,
        slot: Slot,
        format: InternalFormat,
        size: [usize; 3],
        border: usize,
    ) -> Result<Shape> {
        let shape = Shape::new(self.texture, format, size, border);
        shape.validate(self.texture)?;
        if !shape.fits(self.texture, slot.level) {
            return Err(Error::invalid_value(
                "size",
                size[0].max(size[1]).max(size[2]),
                "is too large for that level",
            ));
        }
        Ok(shape)
    }

    pub fn slot(self, level: i32) -> Result<Slot> {
        match usize::try_from(level) {
            Ok(level) if level < self.texture.max_levels() => Ok(Slot { face: self.face, level }),
            _ => Err(Error::invalid_value("level", level, "is out of range")),
        }
    }
}
