//! glMaterial (§2.14.2), which may come between two vertices.

use super::current::current_value;
use crate::context::arguments::padded;
use crate::context::{Context, Mode, Parameters};
use crate::error::Result;
use crate::gl;
use crate::raster::Slot;
use crate::state::{Face, MaterialColor};
use crate::value::Enumerant;
use crate::vertex::{Attribute, AttributeSet, MaterialProperty, Side};

/// The attributes that stand for a `property` of `face`.
#[inline(always)]
fn attributes(face: Face, property: MaterialProperty) -> AttributeSet {
    let of = |side| AttributeSet::from(Attribute::material(side, property));
    match face {
        Face::Front => of(Side::Front),
        Face::Back => of(Side::Back),
        Face::FrontAndBack => of(Side::Front) | of(Side::Back),
    }
}

#[inline(always)]
pub(super) fn color_attributes(face: Face, color: MaterialColor) -> AttributeSet {
    use MaterialProperty::*;
    match color {
        MaterialColor::Emission => attributes(face, Emission),
        MaterialColor::Ambient => attributes(face, Ambient),
        MaterialColor::Diffuse => attributes(face, Diffuse),
        MaterialColor::Specular => attributes(face, Specular),
        MaterialColor::AmbientAndDiffuse => attributes(face, Ambient) | attributes(face, Diffuse),
    }
}

/// The attributes that a call sets, and their value.
#[inline(always)]
fn parse(face: Face, name: u32, parameters: Parameters) -> Result<(AttributeSet, Slot)> {
    Ok(match name {
        gl::SHININESS => {
            let shininess = parameters.within(0.0, 128.0, "is not a shininess from 0 to 128")?;
            (attributes(face, MaterialProperty::Shininess), padded([shininess]))
        }
        gl::COLOR_INDEXES => {
            (attributes(face, MaterialProperty::ColorIndexes), padded(parameters.floats::<3>()?))
        }
        _ => (color_attributes(face, MaterialColor::parse(name, "pname")?), parameters.color()?),
    })
}

impl Context {
    #[inline(always)]
    pub fn material(&mut self, face: Face, name: u32, parameters: Parameters) -> Result<()> {
        let (attributes, [r, g, b, a]) = parse(face, name, parameters)?;
        self.set_materials(attributes, r, g, b, a);
        Ok(())
    }

    /// An array would be passed in memory.
    fn set_materials(&mut self, attributes: AttributeSet, r: f32, g: f32, b: f32, a: f32) {
        let (attributes, value) = (attributes - AttributeSet::ARRAYS, [r, g, b, a]);
        if !self.mode.contains(Mode::INSIDE_BEGIN_END) {
            if attributes.iter().all(|attribute| current_value(&self.state, attribute) == value) {
                return;
            }
            if self.geometry.pending.prefers_constant_materials() {
                self.flush_vertices();
            }
        }
        attributes.iter().for_each(|attribute| self.attribute(attribute, value));
    }

    pub fn compile_material(
        &mut self,
        face: Face,
        name: u32,
        parameters: Parameters,
    ) -> Result<()> {
        let (attributes, value) = parse(face, name, parameters)?;
        attributes.iter().try_for_each(|attribute| self.compile_attribute(attribute, value))
    }
}
