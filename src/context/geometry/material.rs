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

/// The attributes that stand for `properties` of `face`.
fn attributes(face: Face, properties: &[MaterialProperty]) -> AttributeSet {
    let of_side =
        |&side| properties.iter().map(move |&property| Attribute::material(side, property));
    Side::BOTH[face.sides()].iter().flat_map(of_side).collect()
}

pub(super) fn color_attributes(face: Face, color: MaterialColor) -> AttributeSet {
    use MaterialProperty::*;
    attributes(
        face,
        match color {
            MaterialColor::Emission => &[Emission],
            MaterialColor::Ambient => &[Ambient],
            MaterialColor::Diffuse => &[Diffuse],
            MaterialColor::Specular => &[Specular],
            MaterialColor::AmbientAndDiffuse => &[Ambient, Diffuse],
        },
    )
}

/// The attributes that a call sets, and their value.
fn parse(face: Face, name: u32, parameters: Parameters) -> Result<(AttributeSet, Slot)> {
    Ok(match name {
        gl::SHININESS => {
            let shininess = parameters.within(0.0, 128.0, "is not a shininess from 0 to 128")?;
            (attributes(face, &[MaterialProperty::Shininess]), padded([shininess]))
        }
        gl::COLOR_INDEXES => {
            (attributes(face, &[MaterialProperty::ColorIndexes]), padded(parameters.floats::<3>()?))
        }
        _ => (color_attributes(face, MaterialColor::parse(name, "pname")?), parameters.color()?),
    })
}

impl Context {
    pub fn material(&mut self, face: Face, name: u32, parameters: Parameters) -> Result<()> {
        let (attributes, value) = parse(face, name, parameters)?;
        for attribute in attributes.iter() {
            if current_value(&self.state, attribute) != value {
                if !self.mode.contains(Mode::INSIDE_BEGIN_END)
                    && self.geometry.pending.prefers_constant_materials()
                {
                    self.flush_vertices();
                }
                self.specify(attribute, value);
            }
        }
        Ok(())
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
