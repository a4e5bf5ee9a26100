//! Lights, the light model and colour material (§2.14).

use super::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::state::{Face, MaterialColor, ShadeModel};
use crate::value::Value;

gl_enum! {
    pub enum LightName {
        Light0 = LIGHT0,
        Light1 = LIGHT1,
        Light2 = LIGHT2,
        Light3 = LIGHT3,
        Light4 = LIGHT4,
        Light5 = LIGHT5,
        Light6 = LIGHT6,
        Light7 = LIGHT7,
    }

    pub enum LightParameter {
        Ambient = AMBIENT,
        Diffuse = DIFFUSE,
        Specular = SPECULAR,
        Position = POSITION,
        SpotDirection = SPOT_DIRECTION,
        SpotExponent = SPOT_EXPONENT,
        SpotCutoff = SPOT_CUTOFF,
        ConstantAttenuation = CONSTANT_ATTENUATION,
        LinearAttenuation = LINEAR_ATTENUATION,
        QuadraticAttenuation = QUADRATIC_ATTENUATION,
    }

    pub enum LightModelParameter {
        Ambient = LIGHT_MODEL_AMBIENT,
        LocalViewer = LIGHT_MODEL_LOCAL_VIEWER,
        TwoSide = LIGHT_MODEL_TWO_SIDE,
        ColorControl = LIGHT_MODEL_COLOR_CONTROL,
    }

    /// `side as usize` indexes the materials.
    pub enum Side {
        Front = FRONT,
        Back = BACK,
    }

    pub enum MaterialQuery {
        Ambient = AMBIENT,
        Diffuse = DIFFUSE,
        Specular = SPECULAR,
        Emission = EMISSION,
        Shininess = SHININESS,
        ColorIndexes = COLOR_INDEXES,
    }
}

impl Context {
    pub fn shade_model(&mut self, model: ShadeModel) {
        if self.state.lighting.shade_model != model {
            self.state.lighting.shade_model = model;
        }
    }

    pub fn light(
        &mut self,
        name: LightName,
        parameter: LightParameter,
        values: Parameters,
    ) -> Result<()> {
        let modelview = &self.state.modelview.top;
        let light = &mut self.state.lighting.lights[name as usize];
        match parameter {
            LightParameter::Ambient => light.ambient = values.color()?,
            LightParameter::Diffuse => light.diffuse = values.color()?,
            LightParameter::Specular => light.specular = values.color()?,
            LightParameter::Position => light.position = modelview.transform(values.floats()?),
            LightParameter::SpotDirection => {
                let [x, y, z] = values.floats()?;
                let [x, y, z, _] = modelview.transform([x, y, z, 0.0]);
                light.spot_direction = [x, y, z];
            }
            LightParameter::SpotExponent => {
                light.spot_exponent = values.within(0.0, 128.0, "is not from 0 to 128")?
            }
            LightParameter::SpotCutoff => {
                light.spot_cutoff = match values.float()? {
                    cutoff @ (0.0..=90.0 | 180.0) => cutoff,
                    other => {
                        return Err(Error::invalid_value(
                            "param",
                            other,
                            "is neither 180 nor from 0 to 90",
                        ));
                    }
                }
            }
            LightParameter::ConstantAttenuation => light.attenuation[0] = values.non_negative()?,
            LightParameter::LinearAttenuation => light.attenuation[1] = values.non_negative()?,
            LightParameter::QuadraticAttenuation => light.attenuation[2] = values.non_negative()?,
        }
        Ok(())
    }

    pub fn get_light(
        &mut self,
        name: LightName,
        parameter: LightParameter,
        reply: Reply,
    ) -> Result<()> {
        let light = &self.state.lighting.lights[name as usize];
        reply.send(match parameter {
            LightParameter::Ambient => Value::normalized(light.ambient),
            LightParameter::Diffuse => Value::normalized(light.diffuse),
            LightParameter::Specular => Value::normalized(light.specular),
            LightParameter::Position => light.position.into(),
            LightParameter::SpotDirection => light.spot_direction.into(),
            LightParameter::SpotExponent => light.spot_exponent.into(),
            LightParameter::SpotCutoff => light.spot_cutoff.into(),
            LightParameter::ConstantAttenuation => light.attenuation[0].into(),
            LightParameter::LinearAttenuation => light.attenuation[1].into(),
            LightParameter::QuadraticAttenuation => light.attenuation[2].into(),
        })
    }

    pub fn light_model(
        &mut self,
        parameter: LightModelParameter,
        values: Parameters,
    ) -> Result<()> {
        let lighting = &mut *self.state.lighting;
        match parameter {
            LightModelParameter::Ambient => lighting.ambient = values.color()?,
            LightModelParameter::LocalViewer => lighting.local_viewer = values.boolean()?,
            LightModelParameter::TwoSide => lighting.two_side = values.boolean()?,
            LightModelParameter::ColorControl => lighting.color_control = values.enumerant()?,
        }
        Ok(())
    }

    pub fn color_material(&mut self, face: Face, parameter: MaterialColor) {
        let lighting = &mut *self.state.lighting;
        (lighting.color_material_face, lighting.color_material_parameter) = (face, parameter);
        self.state.apply_color_material();
    }

    pub fn get_material(
        &mut self,
        side: Side,
        parameter: MaterialQuery,
        reply: Reply,
    ) -> Result<()> {
        let material = &self.state.materials[side as usize];
        reply.send(match parameter {
            MaterialQuery::Ambient => Value::normalized(material.ambient),
            MaterialQuery::Diffuse => Value::normalized(material.diffuse),
            MaterialQuery::Specular => Value::normalized(material.specular),
            MaterialQuery::Emission => Value::normalized(material.emission),
            MaterialQuery::Shininess => material.shininess.into(),
            MaterialQuery::ColorIndexes => material.color_indexes.into(),
        })
    }
}
