//! Rasterisation state (tables 6.13 and 6.14).

use super::Face;
use super::limits::{MAX_POINT_SIZE, MAX_TEXTURE_UNITS};

gl_enum! {
    pub enum Winding {
        Clockwise = CW,
        CounterClockwise = CCW,
    }

    pub enum PolygonMode {
        Point = POINT,
        Line = LINE,
        Fill = FILL,
    }
}

state! {
    #[derive(Copy)]
    pub struct Point {
        size: f32 = 1.0,
        smooth: bool = false,
        size_min: f32 = 0.0,
        size_max: f32 = MAX_POINT_SIZE,
        fade_threshold: f32 = 1.0,
        distance_attenuation: [f32; 3] = [1.0, 0.0, 0.0],
        sprite: bool = false,
        coord_replace: [bool; MAX_TEXTURE_UNITS] = [false; MAX_TEXTURE_UNITS],
    }

    #[derive(Copy)]
    pub struct Line {
        width: f32 = 1.0,
        smooth: bool = false,
        stipple: bool = false,
        stipple_pattern: u16 = u16::MAX,
        /// From 1 to 256.
        stipple_repeat: u16 = 1,
    }

    #[derive(Copy)]
    pub struct Polygon {
        cull: bool = false,
        cull_face: Face = Face::Back,
        front_face: Winding = Winding::CounterClockwise,
        smooth: bool = false,
        stipple: bool = false,
        /// Front and back.
        modes: [PolygonMode; 2] = [PolygonMode::Fill; 2],
        offset_factor: f32 = 0.0,
        offset_units: f32 = 0.0,
        /// Indexed by [`PolygonMode`].
        offset_enabled: [bool; 3] = [false; 3],
    }

    #[derive(Copy)]
    pub struct PolygonStipple {
        /// From the bottom; bit 0 is the leftmost pixel.
        rows: [u32; 32] = [u32::MAX; 32],
    }

    #[derive(Copy)]
    pub struct Multisample {
        enabled: bool = true,
        alpha_to_coverage: bool = false,
        alpha_to_one: bool = false,
        coverage: bool = false,
        coverage_value: f32 = 1.0,
        coverage_invert: bool = false,
    }
}
