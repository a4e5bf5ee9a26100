//! How points, lines and polygons are rasterised (§3.3 to §3.5), multisample state and hints.

use super::arguments::saturate;
use super::{Context, Parameters};
use crate::error::{Error, Result};
use crate::state::{Face, Hint, HintTarget, PolygonMode, Winding};

gl_enum! {
    pub enum PointParameter {
        SizeMin = POINT_SIZE_MIN,
        SizeMax = POINT_SIZE_MAX,
        FadeThreshold = POINT_FADE_THRESHOLD_SIZE,
        DistanceAttenuation = POINT_DISTANCE_ATTENUATION,
    }
}

impl Context {
    pub fn point_size(&mut self, size: f32) -> Result<()> {
        self.state.point.size = positive("size", size)?;
        Ok(())
    }

    pub fn point_parameter(&mut self, parameter: PointParameter, values: Parameters) -> Result<()> {
        let point = &mut *self.state.point;
        match parameter {
            PointParameter::SizeMin => point.size_min = values.non_negative()?,
            PointParameter::SizeMax => point.size_max = values.non_negative()?,
            PointParameter::FadeThreshold => point.fade_threshold = values.non_negative()?,
            PointParameter::DistanceAttenuation => point.distance_attenuation = values.floats()?,
        }
        Ok(())
    }

    pub fn line_width(&mut self, width: f32) -> Result<()> {
        self.state.line.width = positive("width", width)?;
        Ok(())
    }

    pub fn line_stipple(&mut self, factor: i32, pattern: u16) {
        let line = &mut *self.state.line;
        (line.stipple_repeat, line.stipple_pattern) = (factor.clamp(1, 256) as u16, pattern);
    }

    pub fn cull_face(&mut self, face: Face) {
        self.state.polygon.edit(|polygon| polygon.cull_face = face);
    }

    pub fn front_face(&mut self, winding: Winding) {
        self.state.polygon.edit(|polygon| polygon.front_face = winding);
    }

    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        self.state.polygon.edit(|polygon| polygon.modes[face.sides()].fill(mode));
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) {
        self.state
            .polygon
            .edit(|polygon| (polygon.offset_factor, polygon.offset_units) = (factor, units));
    }

    pub fn sample_coverage(&mut self, value: f32, invert: bool) {
        let multisample = &mut self.state.multisample;
        (multisample.coverage_value, multisample.coverage_invert) = (saturate(value), invert);
    }

    pub fn hint(&mut self, target: HintTarget, hint: Hint) {
        self.state.hints.modes[target as usize] = hint;
    }
}

fn positive(name: &'static str, value: f32) -> Result<f32> {
    if value > 0.0 { Ok(value) } else { Err(Error::invalid_value(name, value, "is not positive")) }
}
