//! The texture parameters of table 3.19.

use crate::error::{Result, ensure};
use crate::state::limits::MAX_ANISOTROPY;
use crate::state::{Color, Comparison, TextureTarget};
use serde::{Deserialize, Serialize};

gl_enum! {
    pub enum Wrap {
        Repeat = REPEAT,
        MirroredRepeat = MIRRORED_REPEAT,
        Clamp = CLAMP,
        ClampToEdge = CLAMP_TO_EDGE,
        ClampToBorder = CLAMP_TO_BORDER,
    }

    pub enum MinFilter {
        Nearest = NEAREST,
        Linear = LINEAR,
        NearestMipmapNearest = NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = LINEAR_MIPMAP_LINEAR,
    }

    pub enum MagFilter {
        Nearest = NEAREST,
        Linear = LINEAR,
    }

    pub enum DepthMode {
        Luminance = LUMINANCE,
        Intensity = INTENSITY,
        Alpha = ALPHA,
    }

    pub enum CompareMode {
        None = NONE,
        RToTexture = COMPARE_R_TO_TEXTURE,
    }
}

impl Wrap {
    pub fn repeats(self) -> bool {
        matches!(self, Self::Repeat | Self::MirroredRepeat)
    }
}

impl MinFilter {
    pub fn uses_mipmaps(self) -> bool {
        !matches!(self, Self::Nearest | Self::Linear)
    }
}

/// No number here is NaN, and the colour and the priority are from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
    /// Of s, t and r.
    pub wrap: [Wrap; 3],
    pub min_filter: MinFilter,
    pub mag_filter: MagFilter,
    pub border_color: Color,
    pub priority: f32,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: u32,
    pub max_level: u32,
    /// From 1 to [`MAX_ANISOTROPY`].
    pub anisotropy: f32,
    pub depth_mode: DepthMode,
    pub compare_mode: CompareMode,
    pub compare_function: Comparison,
    pub generate_mipmap: bool,
}

impl Parameters {
    /// The initial state (§3.8.11), which for a rectangle has no repeating and no mipmaps.
    pub fn initial(target: TextureTarget) -> Self {
        let (wrap, min_filter) = match target {
            TextureTarget::Rectangle => (Wrap::ClampToEdge, MinFilter::Linear),
            _ => (Wrap::Repeat, MinFilter::NearestMipmapLinear),
        };
        Self {
            wrap: [wrap; 3],
            min_filter,
            mag_filter: MagFilter::Linear,
            border_color: [0.0; 4],
            priority: 1.0,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            anisotropy: 1.0,
            depth_mode: DepthMode::Luminance,
            compare_mode: CompareMode::None,
            compare_function: Comparison::LessOrEqual,
            generate_mipmap: false,
        }
    }

    /// Whether the wrap modes and the filter are ones that `target` can have.
    pub fn suit(&self, target: TextureTarget) -> bool {
        target != TextureTarget::Rectangle
            || !(self.min_filter.uses_mipmaps() || self.wrap.iter().any(|wrap| wrap.repeats()))
    }

    pub fn check(&self, target: TextureTarget) -> Result<()> {
        let sound = self.suit(target)
            && self
                .border_color
                .iter()
                .chain([&self.priority])
                .all(|value| (0.0..=1.0).contains(value))
            && ![self.min_lod, self.max_lod, self.lod_bias].iter().any(|lod| lod.is_nan())
            && (1.0..=MAX_ANISOTROPY).contains(&self.anisotropy);
        ensure(sound, "a texture parameter is out of range")
    }
}
