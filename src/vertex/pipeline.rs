//! The state that vertices depend on, apart from the model-view matrix and the current values,
//! which change at almost every draw.

use super::attribute::{Attribute, AttributeSet, Side};
use super::light::Light;
use super::lighting::Lighting;
use super::texgen::TextureStage;
use super::volume::Viewport;
use crate::matrix::Matrix;
use crate::raster::Layout;
use crate::simd::Level;
use crate::state::limits::{MAX_CLIP_PLANES, MAX_TEXTURE_UNITS};
use arrayvec::ArrayVec;

#[derive(Clone, Debug)]
pub struct Pipeline {
    pub level: Level,
    pub projection: Matrix,
    pub viewport: Viewport,
    /// The enabled ones, in eye coordinates.
    pub clip_planes: ArrayVec<[f32; 4], MAX_CLIP_PLANES>,
    pub normals: Normals,
    pub lighting: Option<Lighting>,
    /// Whether colours are indices.
    pub color_index: bool,
    pub textures: [Option<Box<TextureStage>>; MAX_TEXTURE_UNITS],
    /// Whether fog takes the fog coordinate, rather than the distance from the eye.
    pub fog_from_coordinate: bool,
    pub point_size: f32,
    pub point_attenuation: Option<[f32; 3]>,
}

/// What is done to the length of a transformed normal (§2.11.3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Normals {
    Kept,
    Rescaled,
    Normalized,
}

impl Pipeline {
    /// The attributes that vertices of `layout` are made from.
    pub fn inputs(&self, layout: &Layout) -> AttributeSet {
        let mut inputs = AttributeSet::from(Attribute::POSITION) | Attribute::EDGE_FLAG;
        match &self.lighting {
            Some(lighting) => {
                let mut properties = Lighting::properties(Side::Front, self.color_index);
                if layout.back_color.is_some() {
                    properties |= Lighting::properties(Side::Back, self.color_index);
                }
                inputs |= (properties - lighting.tracked) | Attribute::NORMAL;
                if !(properties & lighting.tracked).is_empty() {
                    inputs |= Attribute::COLOR;
                }
            }
            None if self.color_index => inputs |= Attribute::COLOR_INDEX,
            None if layout.secondary.is_some() => {
                inputs = inputs | Attribute::COLOR | Attribute::SECONDARY_COLOR
            }
            None => inputs |= Attribute::COLOR,
        }
        if layout.fog_and_size.is_some() && self.fog_from_coordinate {
            inputs |= Attribute::FOG_COORDINATE;
        }
        for (unit, _, stage) in self.texture_units(layout) {
            inputs |= Attribute::texture(unit);
            if stage.is_some_and(TextureStage::needs_normal) {
                inputs |= Attribute::NORMAL;
            }
        }
        inputs
    }

    /// Whether any slot besides the position is more than a copy of an attribute.
    pub(super) fn computes_data(&self, layout: &Layout) -> bool {
        self.lighting.is_some()
            || self.color_index
            || layout.fog_and_size.is_some()
            || self.texture_units(layout).any(|(_, _, stage)| stage.is_some())
    }

    pub(super) fn needs_eye_position(&self, layout: &Layout) -> bool {
        let is_local = |lighting: &Lighting| {
            lighting.local_viewer || lighting.lights.iter().any(Light::is_local)
        };
        layout.fog_and_size.is_some()
            || self.lighting.as_ref().is_some_and(is_local)
            || self
                .texture_units(layout)
                .any(|(_, _, stage)| stage.is_some_and(TextureStage::reflects))
    }

    /// Each unit that `layout` has, with its slot and its stage.
    #[inline]
    pub(super) fn texture_units(
        &self,
        layout: &Layout,
    ) -> impl Iterator<Item = (usize, u8, Option<&TextureStage>)> {
        let units = layout.textures.into_iter().zip(&self.textures).enumerate();
        units.filter_map(|(unit, (slot, stage))| Some((unit, slot?, stage.as_deref())))
    }
}

impl Normals {
    /// The rows of the matrix that a normal, as a row vector, is multiplied by.
    pub(super) fn matrix(self, model_view: &Matrix) -> [[f32; 3]; 3] {
        let [a, b, c, _] = model_view.0.map(|[x, y, z, _]| [x, y, z].map(f64::from));
        let adjugate = [cross(b, c), cross(c, a), cross(a, b)];
        let determinant = dot(a, adjugate[0]);
        if determinant == 0.0 {
            return [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        }
        let factor = 1.0
            / match self {
                Self::Kept => determinant,
                // Before normalising too, so that the square of a length stays in range at any scale.
                Self::Rescaled | Self::Normalized => {
                    dot(adjugate[2], adjugate[2]).sqrt().copysign(determinant)
                }
            };
        adjugate.map(|row| row.map(|element| (element * factor) as f32))
    }
}

pub(super) fn cross([a, b, c]: [f64; 3], [x, y, z]: [f64; 3]) -> [f64; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

pub(super) fn dot([a, b, c]: [f64; 3], [x, y, z]: [f64; 3]) -> f64 {
    a * x + b * y + c * z
}
