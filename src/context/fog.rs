//! Fog (§3.10).

use super::arguments::saturate;
use super::{Context, Parameters};
use crate::error::Result;

gl_enum! {
    pub enum FogParameter {
        Mode = FOG_MODE,
        Density = FOG_DENSITY,
        Start = FOG_START,
        End = FOG_END,
        Index = FOG_INDEX,
        Color = FOG_COLOR,
        Source = FOG_COORD_SRC,
    }
}

impl Context {
    pub fn fog(&mut self, parameter: FogParameter, values: Parameters) -> Result<()> {
        let mut fog = *self.state.fog;
        match parameter {
            FogParameter::Mode => fog.mode = values.enumerant()?,
            FogParameter::Density => fog.density = values.non_negative()?,
            FogParameter::Start => fog.start = values.float()?,
            FogParameter::End => fog.end = values.float()?,
            FogParameter::Index => fog.index = values.float()?,
            FogParameter::Color => fog.color = values.color()?.map(saturate),
            FogParameter::Source => fog.source = values.enumerant()?,
        }
        self.state.fog.update(fog);
        Ok(())
    }
}
