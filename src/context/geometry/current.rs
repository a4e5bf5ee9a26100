//! The current values that each vertex takes (§2.7).

use crate::context::arguments::padded;
use crate::context::{Context, Mode};
use crate::error::{Error, Result};
use crate::gl;
use crate::raster::Slot;
use crate::state::State;
use crate::state::limits::MAX_TEXTURE_UNITS;
use crate::vertex::{Attribute, MaterialProperty};

/// The number of the texture unit that `GL_TEXTUREi` names.
#[inline(always)]
pub(super) fn texture_unit(name: u32) -> Result<usize> {
    let unit = name.wrapping_sub(gl::TEXTURE0) as usize;
    if unit < MAX_TEXTURE_UNITS {
        Ok(unit)
    } else {
        Err(Error::invalid_enum("texture", name, "is not a texture unit"))
    }
}

/// The coordinate set that `GL_TEXTUREi` names.
#[inline(always)]
pub fn texture_coordinates(name: u32) -> Result<Attribute> {
    texture_unit(name).map(Attribute::texture)
}

#[inline(always)]
pub(super) fn current_value(state: &State, attribute: Attribute) -> Slot {
    let current = &state.current;
    match attribute {
        Attribute::POSITION => padded([]),
        Attribute::NORMAL => padded(current.normal),
        Attribute::COLOR => current.color,
        Attribute::SECONDARY_COLOR => current.secondary_color,
        Attribute::FOG_COORDINATE => padded([current.fog_coord]),
        Attribute::COLOR_INDEX => padded([current.index]),
        Attribute::EDGE_FLAG => padded([current.edge_flag.into()]),
        _ => match attribute.as_material() {
            None => current.tex_coords[attribute.index() - Attribute::texture(0).index()],
            Some((side, property)) => {
                let material = &state.materials[side as usize];
                match property {
                    MaterialProperty::Ambient => material.ambient,
                    MaterialProperty::Diffuse => material.diffuse,
                    MaterialProperty::Specular => material.specular,
                    MaterialProperty::Emission => material.emission,
                    MaterialProperty::Shininess => padded([material.shininess]),
                    MaterialProperty::ColorIndexes => padded(material.color_indexes),
                }
            }
        },
    }
}

#[inline(always)]
fn set_current_value(state: &mut State, attribute: Attribute, value @ [x, y, z, _]: Slot) {
    let current = &mut state.current;
    match attribute {
        Attribute::POSITION => {}
        Attribute::NORMAL => current.normal = [x, y, z],
        Attribute::COLOR => current.color = value,
        Attribute::SECONDARY_COLOR => current.secondary_color = value,
        Attribute::FOG_COORDINATE => current.fog_coord = x,
        Attribute::COLOR_INDEX => current.index = x,
        Attribute::EDGE_FLAG => current.edge_flag = x != 0.0,
        _ => match attribute.as_material() {
            None => current.tex_coords[attribute.index() - Attribute::texture(0).index()] = value,
            Some((side, property)) => {
                let material = &mut state.materials[side as usize];
                match property {
                    MaterialProperty::Ambient => material.ambient = value,
                    MaterialProperty::Diffuse => material.diffuse = value,
                    MaterialProperty::Specular => material.specular = value,
                    MaterialProperty::Emission => material.emission = value,
                    MaterialProperty::Shininess => material.shininess = x,
                    MaterialProperty::ColorIndexes => material.color_indexes = [x, y, z],
                }
            }
        },
    }
}

impl Context {
    /// Sets a current value. With a constant `attribute` this is a few loads and stores.
    #[inline(always)]
    pub fn attribute(&mut self, attribute: Attribute, [x, y, z, w]: Slot) {
        if self.geometry.pending.try_settle(attribute, current_value(&self.state, attribute)) {
            self.replace_current_value(attribute, [x, y, z, w]);
        } else {
            self.attribute_of_several_vertices(attribute, x, y, z, w);
        }
    }

    /// An array would be passed in memory, and so be written there on the usual path too.
    #[inline(never)]
    fn attribute_of_several_vertices(
        &mut self,
        attribute: Attribute,
        x: f32,
        y: f32,
        z: f32,
        w: f32,
    ) {
        let (previous, value) = (current_value(&self.state, attribute), [x, y, z, w]);
        if previous.map(f32::to_bits) != value.map(f32::to_bits) {
            self.geometry.pending.settle(attribute, previous);
            self.replace_current_value(attribute, value);
        }
    }

    #[inline(always)]
    fn replace_current_value(&mut self, attribute: Attribute, value: Slot) {
        set_current_value(&mut self.state, attribute, value);
        // The materials catch up with the colour at the next flush, which is before anything reads them.
        if (attribute == Attribute::COLOR || attribute.as_material().is_some())
            && self.state.lighting.color_material
        {
            self.mode.insert(Mode::PENDING_VERTICES);
        }
    }

    /// Sets a current value where the attribute is not a constant. A position is a vertex.
    #[inline(never)]
    pub(super) fn specify(&mut self, attribute: Attribute, value: Slot) {
        if attribute == Attribute::POSITION {
            self.vertex(value)
        } else {
            self.attribute(attribute, value)
        }
    }
}
