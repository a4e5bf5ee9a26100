//! The current raster position (§2.13).

use crate::context::Context;
use crate::context::arguments::saturate;
use crate::raster::{Layout, Slot};
use crate::state::limits::MAX_TEXTURE_UNITS;
use crate::state::{FogSource, RasterPosition};
use crate::vertex::{Batch, Collector, Sink};
use std::array;

const SECONDARY_COLOR: u8 = 2;
const FIRST_TEXTURE: u8 = 3;

impl Context {
    /// Treats `object` as a point, through the same pipeline as any other.
    pub fn raster_position(&mut self, object: Slot) {
        let layout = Layout {
            stride: FIRST_TEXTURE + MAX_TEXTURE_UNITS as u8,
            secondary: Some(SECONDARY_COLOR),
            textures: array::from_fn(|unit| Some(FIRST_TEXTURE + unit as u8)),
            ..Layout::default()
        };
        let (batch, mut collector) = (Batch::of_point(object), Collector::new(layout));
        self.setup_for(layout, &batch).run(&batch, &mut collector);
        let slot = |number: u8| collector.vertex(0)[usize::from(number)];

        let [x, y, z, _] = slot(Layout::POSITION);
        let w = (self.state.projection.top * self.state.modelview.top).transform(object)[3];
        if collector.primitives.is_empty() || !(x + y + z).is_finite() {
            self.state.raster_position.valid = false;
            return;
        }
        let [eye_x, eye_y, eye_z, eye_w] = self.state.modelview.top.transform(object);
        let distance = (eye_x * eye_x + eye_y * eye_y + eye_z * eye_z).sqrt()
            / if eye_w == 0.0 { 1.0 } else { eye_w.abs() };
        self.set_raster_position(RasterPosition {
            valid: true,
            position: [x, y, saturate(z), w],
            distance,
            color: slot(Layout::COLOR),
            secondary_color: slot(SECONDARY_COLOR),
            index: slot(Layout::COLOR)[0],
            tex_coords: array::from_fn(|unit| slot(FIRST_TEXTURE + unit as u8)),
        });
    }

    pub fn window_position(&mut self, [x, y, z, _]: Slot) {
        let (current, [near, far]) = (&self.state.current, self.state.viewport.depth_range);
        let z = near + f64::from(saturate(z)) * (far - near);
        self.set_raster_position(RasterPosition {
            valid: true,
            position: [x, y, z as f32, 1.0],
            distance: 0.0,
            color: current.color.map(saturate),
            secondary_color: current.secondary_color.map(saturate),
            index: current.index,
            tex_coords: current.tex_coords,
        });
    }

    /// Takes from `position` what the colour mode and the fog source call for.
    fn set_raster_position(&mut self, mut position: RasterPosition) {
        let previous = &self.state.raster_position;
        if self.config.is_color_index() {
            (position.color, position.secondary_color) = (previous.color, previous.secondary_color);
        } else {
            position.index = previous.index;
        }
        if self.state.fog.source == FogSource::FogCoord {
            position.distance = self.state.current.fog_coord;
        }
        self.state.raster_position = position;
        self.select_depth(position.position[2]);
    }
}
