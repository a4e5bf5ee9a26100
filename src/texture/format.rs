//! Internal formats (§3.8.1), and how each is stored.

use super::{Aspect, S3tc, srgb};
use crate::gl;
use crate::surface::PlaneFormat;
use crate::surface::plane::{DEPTH_BITS, STENCIL_BITS};
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};

gl_enum! {
    /// The colour formats of table 3.15.
    pub enum BaseFormat {
        Alpha = ALPHA,
        Luminance = LUMINANCE,
        LuminanceAlpha = LUMINANCE_ALPHA,
        Intensity = INTENSITY,
        Rgb = RGB,
        Rgba = RGBA,
    }
}

impl BaseFormat {
    /// The base of a colour format of table 3.15 or 3.16.
    pub fn of_internal_format(name: u32) -> Option<Self> {
        Self::narrow(name).or_else(|| Self::wide(name))
    }

    /// The formats that ask for at most 8 bits a component.
    fn narrow(name: u32) -> Option<Self> {
        match name {
            gl::ALPHA4 | gl::ALPHA8 => Some(Self::Alpha),
            gl::LUMINANCE4 | gl::LUMINANCE8 => Some(Self::Luminance),
            gl::LUMINANCE4_ALPHA4 | gl::LUMINANCE6_ALPHA2 | gl::LUMINANCE8_ALPHA8 => {
                Some(Self::LuminanceAlpha)
            }
            gl::INTENSITY4 | gl::INTENSITY8 => Some(Self::Intensity),
            gl::R3_G3_B2 | gl::RGB4 | gl::RGB5 | gl::RGB8 => Some(Self::Rgb),
            gl::RGBA2 | gl::RGBA4 | gl::RGB5_A1 | gl::RGBA8 => Some(Self::Rgba),
            _ => Self::from_gl(name),
        }
    }

    fn wide(name: u32) -> Option<Self> {
        match name {
            gl::ALPHA12 | gl::ALPHA16 => Some(Self::Alpha),
            gl::LUMINANCE12 | gl::LUMINANCE16 => Some(Self::Luminance),
            gl::LUMINANCE12_ALPHA4 | gl::LUMINANCE12_ALPHA12 | gl::LUMINANCE16_ALPHA16 => {
                Some(Self::LuminanceAlpha)
            }
            gl::INTENSITY12 | gl::INTENSITY16 => Some(Self::Intensity),
            gl::RGB10 | gl::RGB12 | gl::RGB16 => Some(Self::Rgb),
            gl::RGB10_A2 | gl::RGBA12 | gl::RGBA16 => Some(Self::Rgba),
            _ => None,
        }
    }

    pub fn has(self, component: Component) -> bool {
        match component {
            Component::Red | Component::Green | Component::Blue => {
                matches!(self, Self::Rgb | Self::Rgba)
            }
            Component::Alpha => matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Rgba),
            Component::Luminance => matches!(self, Self::Luminance | Self::LuminanceAlpha),
            Component::Intensity => self == Self::Intensity,
            Component::Depth | Component::Stencil | Component::Index => false,
        }
    }

    /// Which of red, green, blue and alpha the format keeps (table 3.15).
    pub fn channels(self) -> [bool; 4] {
        let color = self.has(Component::Green);
        [self != Self::Alpha, color, color, self.has(Component::Alpha)]
    }

    /// Keeps the format's channels of a colour and spreads them as the sampler wants them.
    #[inline]
    pub fn expand(self, [red, green, blue, alpha]: [u8; 4]) -> [u8; 4] {
        match self {
            Self::Alpha => [0, 0, 0, alpha],
            Self::Luminance => [red, red, red, u8::MAX],
            Self::LuminanceAlpha => [red, red, red, alpha],
            Self::Intensity => [red; 4],
            Self::Rgb => [red, green, blue, u8::MAX],
            Self::Rgba => [red, green, blue, alpha],
        }
    }
}

/// What a size query can ask about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    Intensity,
    Depth,
    Stencil,
    Index,
}

impl Component {
    /// The buffer of a framebuffer that holds the component.
    pub fn aspect(self) -> Aspect {
        match self {
            Self::Depth => Aspect::Depth,
            Self::Stencil => Aspect::Stencil,
            _ => Aspect::Color,
        }
    }
}

/// What an image's texels are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// 8 bits a component.
    Color(BaseFormat),
    /// 16 bits a component, with an 8-bit copy to sample.
    WideColor(BaseFormat),
    /// Blocks, with a decoded copy to sample.
    Compressed(S3tc),
    /// Indices into a palette, in 16 bits each. A palette makes the copy to sample.
    Index {
        bits: u32,
    },
    Depth,
    DepthStencil,
    /// For renderbuffers only.
    Stencil,
}

impl Content {
    /// The base format, if the texels are colours.
    pub fn base(self) -> Option<BaseFormat> {
        match self {
            Self::Color(base) | Self::WideColor(base) => Some(base),
            Self::Compressed(scheme) => Some(scheme.base()),
            Self::Index { .. } | Self::Depth | Self::DepthStencil | Self::Stencil => None,
        }
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    /// Whether pixels go to an image's `original`, and not to its plane.
    pub fn has_own_texels(self) -> bool {
        matches!(self, Self::WideColor(_) | Self::Index { .. })
    }

    /// The format of the image's main plane.
    pub fn plane_format(self) -> PlaneFormat {
        match self {
            Self::Color(_) | Self::WideColor(_) | Self::Compressed(_) => PlaneFormat::Rgba8,
            Self::Index { .. } => PlaneFormat::Index8,
            Self::Depth | Self::DepthStencil => PlaneFormat::Depth24,
            Self::Stencil => PlaneFormat::Stencil8,
        }
    }

    /// The resolution at which `component` is stored (§6.1.3).
    pub fn bits(self, component: Component) -> u32 {
        match (self, component) {
            (Self::Color(base), _) if base.has(component) => u8::BITS,
            (Self::WideColor(base), _) if base.has(component) => u16::BITS,
            (Self::Compressed(scheme), _) => scheme.bits(component),
            (Self::Index { bits }, Component::Index) => bits,
            (Self::Depth | Self::DepthStencil, Component::Depth) => DEPTH_BITS,
            (Self::Stencil | Self::DepthStencil, Component::Stencil) => STENCIL_BITS,
            _ => 0,
        }
    }

    /// The resolution at which a framebuffer draws `component`. Luminance is its red.
    pub fn drawn_bits(self, component: Component) -> u32 {
        match (self.base(), component) {
            (Some(base), Component::Red) => u8::BITS * u32::from(base.channels()[0]),
            (Some(_), _) => self.bits(component).min(u8::BITS),
            (None, _) => self.bits(component),
        }
    }
}

/// An `internalformat` argument that relicgl knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "u32", try_from = "u32")]
pub struct InternalFormat {
    /// The enumerant.
    pub name: u32,
    pub content: Content,
}

impl InternalFormat {
    /// Any format that an image can have. Of the generic compressed ones, that is only those of sRGB.
    pub fn named(name: u32) -> Option<Self> {
        let stored = srgb::linear_twin(name).unwrap_or(name);
        let content = match stored {
            1 => Content::Color(BaseFormat::Luminance),
            2 => Content::Color(BaseFormat::LuminanceAlpha),
            3 => Content::Color(BaseFormat::Rgb),
            4 => Content::Color(BaseFormat::Rgba),
            gl::DEPTH_COMPONENT
            | gl::DEPTH_COMPONENT16
            | gl::DEPTH_COMPONENT24
            | gl::DEPTH_COMPONENT32 => Content::Depth,
            gl::DEPTH_STENCIL | gl::DEPTH24_STENCIL8 => Content::DepthStencil,
            gl::STENCIL_INDEX
            | gl::STENCIL_INDEX1
            | gl::STENCIL_INDEX4
            | gl::STENCIL_INDEX8
            | gl::STENCIL_INDEX16 => Content::Stencil,
            gl::COLOR_INDEX1_EXT => Content::Index { bits: 1 },
            gl::COLOR_INDEX2_EXT => Content::Index { bits: 2 },
            gl::COLOR_INDEX4_EXT => Content::Index { bits: 4 },
            gl::COLOR_INDEX8_EXT => Content::Index { bits: 8 },
            gl::COLOR_INDEX12_EXT => Content::Index { bits: 12 },
            gl::COLOR_INDEX16_EXT => Content::Index { bits: 16 },
            _ => (BaseFormat::narrow(stored).map(Content::Color))
                .or_else(|| BaseFormat::wide(stored).map(Content::WideColor))
                .or_else(|| S3tc::from_gl(stored).map(Content::Compressed))?,
        };
        Some(Self { name, content })
    }

    /// The format that a texture image gets when it asks for `name` (§3.8.1).
    pub fn for_texture(name: u32, compressible: bool) -> Option<Self> {
        let format = Self::named(match name {
            gl::COMPRESSED_ALPHA => gl::ALPHA,
            gl::COMPRESSED_LUMINANCE => gl::LUMINANCE,
            gl::COMPRESSED_LUMINANCE_ALPHA => gl::LUMINANCE_ALPHA,
            gl::COMPRESSED_INTENSITY => gl::INTENSITY,
            gl::COMPRESSED_RGB => gl::COMPRESSED_RGB_S3TC_DXT1_EXT,
            gl::COMPRESSED_RGBA => gl::COMPRESSED_RGBA_S3TC_DXT5_EXT,
            gl::COMPRESSED_SRGB => gl::COMPRESSED_SRGB_S3TC_DXT1_EXT,
            gl::COMPRESSED_SRGB_ALPHA => gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
            _ => name,
        })?;
        match format.content {
            Content::Stencil => None,
            Content::Compressed(scheme) if !compressible => {
                let base = scheme.base().to_gl();
                Self::named(if format.is_srgb() { srgb::generic_of(base)? } else { base })
            }
            _ => Some(format),
        }
    }

    /// What queries give back.
    pub fn reported_name(self) -> u32 {
        srgb::base_if_generic(self.name).unwrap_or(self.name)
    }

    pub fn is_srgb(self) -> bool {
        srgb::linear_twin(self.name).is_some()
    }

    /// Whether this is 1, 2, 3 or 4, which only `glTexImage` accepts.
    pub fn is_component_count(self) -> bool {
        self.name <= 4
    }

    /// Whether two levels count as having one format. 3 is another name of `GL_RGB`, and so on.
    pub fn matches(self, other: Self) -> bool {
        let canonical = |format: Self| match format.content {
            Content::Color(base) if format.is_component_count() => base.to_gl(),
            _ => format.name,
        };
        canonical(self) == canonical(other)
    }
}

impl From<InternalFormat> for u32 {
    fn from(format: InternalFormat) -> Self {
        format.name
    }
}

impl TryFrom<u32> for InternalFormat {
    type Error = &'static str;

    fn try_from(name: u32) -> Result<Self, Self::Error> {
        Self::named(name).ok_or("an image has an unknown internal format")
    }
}
