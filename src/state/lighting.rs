//! Lighting state (tables 6.11 and 6.12).

use super::{Color, limits::MAX_LIGHTS};
use std::ops::Range;

pub const FRONT: usize = 0;
pub const BACK: usize = 1;

const BLACK: Color = [0.0, 0.0, 0.0, 1.0];
const DIM: Color = [0.2, 0.2, 0.2, 1.0];

gl_enum! {
    pub enum Face {
        Front = FRONT,
        Back = BACK,
        FrontAndBack = FRONT_AND_BACK,
    }

    pub enum ShadeModel {
        Flat = FLAT,
        Smooth = SMOOTH,
    }

    pub enum ColorControl {
        SingleColor = SINGLE_COLOR,
        SeparateSpecular = SEPARATE_SPECULAR_COLOR,
    }

    /// The colours of a material that `glMaterial` and `glColorMaterial` can name.
    pub enum MaterialColor {
        Emission = EMISSION,
        Ambient = AMBIENT,
        Diffuse = DIFFUSE,
        Specular = SPECULAR,
        AmbientAndDiffuse = AMBIENT_AND_DIFFUSE,
    }
}

state! {
    #[derive(Copy)]
    pub struct Lighting {
        enabled: bool = false,
        shade_model: ShadeModel = ShadeModel::Smooth,
        lights: [Light; MAX_LIGHTS] = std::array::from_fn(Light::initial),
        ambient: Color = DIM,
        local_viewer: bool = false,
        two_side: bool = false,
        color_control: ColorControl = ColorControl::SingleColor,
        color_material: bool = false,
        color_material_face: Face = Face::FrontAndBack,
        color_material_parameter: MaterialColor = MaterialColor::AmbientAndDiffuse,
    }

    #[derive(Copy)]
    pub struct Light {
        enabled: bool = false,
        ambient: Color = BLACK,
        diffuse: Color = BLACK,
        specular: Color = BLACK,
        /// In eye coordinates, as is the direction.
        position: [f32; 4] = [0.0, 0.0, 1.0, 0.0],
        spot_direction: [f32; 3] = [0.0, 0.0, -1.0],
        spot_exponent: f32 = 0.0,
        spot_cutoff: f32 = 180.0,
        /// Constant, linear and quadratic.
        attenuation: [f32; 3] = [1.0, 0.0, 0.0],
    }

    #[derive(Copy)]
    pub struct Material {
        ambient: Color = DIM,
        diffuse: Color = [0.8, 0.8, 0.8, 1.0],
        specular: Color = BLACK,
        emission: Color = BLACK,
        shininess: f32 = 0.0,
        /// Ambient, diffuse and specular.
        color_indexes: [f32; 3] = [0.0, 1.0, 1.0],
    }
}

impl Face {
    /// Which of [`FRONT`] and [`BACK`] it names.
    pub fn sides(self) -> Range<usize> {
        match self {
            Self::Front => FRONT..BACK,
            Self::Back => BACK..BACK + 1,
            Self::FrontAndBack => FRONT..BACK + 1,
        }
    }
}

impl Light {
    fn initial(number: usize) -> Self {
        let color = if number == 0 { [1.0; 4] } else { BLACK };
        Self { diffuse: color, specular: color, ..Self::default() }
    }
}

impl Material {
    pub fn set_color(&mut self, which: MaterialColor, color: Color) {
        match which {
            MaterialColor::Emission => self.emission = color,
            MaterialColor::Ambient => self.ambient = color,
            MaterialColor::Diffuse => self.diffuse = color,
            MaterialColor::Specular => self.specular = color,
            MaterialColor::AmbientAndDiffuse => (self.ambient, self.diffuse) = (color, color),
        }
    }
}

impl super::State {
    /// Makes the materials follow the current colour, if `GL_COLOR_MATERIAL` says so (§2.14.3).
    pub fn apply_color_material(&mut self) {
        if self.lighting.color_material {
            let mut materials = *self.materials;
            for material in &mut materials[self.lighting.color_material_face.sides()] {
                material.set_color(self.lighting.color_material_parameter, self.current.color);
            }
            self.materials.update(materials);
        }
    }
}
