//! How texture coordinates are generated (§2.11.4).

use super::arguments::floats;
use super::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::state::TexGenMode;
use crate::value::{Enumerant, Value};

gl_enum! {
    pub enum Coordinate {
        S = S,
        T = T,
        R = R,
        Q = Q,
    }

    pub enum TexGenParameter {
        Mode = TEXTURE_GEN_MODE,
        ObjectPlane = OBJECT_PLANE,
        EyePlane = EYE_PLANE,
    }
}

impl Context {
    pub fn tex_gen(
        &mut self,
        coordinate: Coordinate,
        parameter: TexGenParameter,
        values: Parameters,
    ) -> Result<()> {
        let state = &mut self.state;
        let texgen = &mut state.texgen.units[state.active_texture][coordinate as usize];
        match parameter {
            TexGenParameter::Mode => texgen.mode = generating(values.enumerant()?, coordinate)?,
            TexGenParameter::ObjectPlane => texgen.object_plane = values.floats()?,
            TexGenParameter::EyePlane => {
                texgen.eye_plane = floats(state.modelview.top.transform_plane(values.doubles()?));
            }
        }
        Ok(())
    }

    pub fn get_tex_gen(
        &mut self,
        coordinate: Coordinate,
        parameter: TexGenParameter,
        reply: Reply,
    ) -> Result<()> {
        let texgen = &self.state.texgen.units[self.state.active_texture][coordinate as usize];
        reply.send(match parameter {
            TexGenParameter::Mode => Value::from(texgen.mode),
            TexGenParameter::ObjectPlane => texgen.object_plane.into(),
            TexGenParameter::EyePlane => texgen.eye_plane.into(),
        })
    }
}

fn generating(mode: TexGenMode, coordinate: Coordinate) -> Result<TexGenMode> {
    match (mode, coordinate) {
        (TexGenMode::SphereMap, Coordinate::R | Coordinate::Q)
        | (TexGenMode::ReflectionMap | TexGenMode::NormalMap, Coordinate::Q) => {
            Err(Error::invalid_enum("param", mode.to_gl(), "does not generate this coordinate"))
        }
        _ => Ok(mode),
    }
}
