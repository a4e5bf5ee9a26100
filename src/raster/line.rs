//! Setting up line segments (§3.4).
//!
//! Between its ends, the diamond-exit rule picks in each column the pixel nearest to the line:
//! exactly the pixels of a parallelogram one pixel high. So only the ends need the rule itself.

use super::figure::{Dashes, Figure, Pattern};
use super::outline::{Edge, Outline};
use super::snap::*;
use super::state::DrawState;
use crate::fragment::{Coverage, DepthPlane, Layout, Shape, Slot};
use crate::state::limits::{MAX_LINE_WIDTH, SMOOTH_GRANULARITY};
use crate::surface::Rect;

pub struct Segment<'a> {
    state: &'a DrawState,
    ends: [Position; 2],
    delta: [i32; 2],
    /// 0 for an x-major segment, 1 for a y-major one.
    major: usize,
    /// In pixels; a whole number unless the segment is antialiased.
    width: f32,
    /// The major coordinates of the first fragment, and of the one after the last.
    span: [i32; 2],
}

impl<'a> Segment<'a> {
    #[inline(always)]
    pub fn new(state: &'a DrawState, ends: [Position; 2]) -> Self {
        let delta = [ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]];
        let major = usize::from(delta[1].abs() > delta[0].abs());
        let width = match state.line.smooth {
            true => state.line.width.clamp(SMOOTH_GRANULARITY, MAX_LINE_WIDTH),
            false => ((state.line.width.min(MAX_LINE_WIDTH) + 0.5) as i32).max(1) as f32,
        };
        let first_unexited = |mut end: Position| {
            end[1 - major] -= (width as i32 - 1) * HALF_PIXEL;
            first_unexited(end, major, delta[major] > 0)
        };
        Self {
            state,
            ends,
            delta,
            major,
            width,
            span: [first_unexited(ends[0]), first_unexited(ends[1])],
        }
    }

    fn length(&self) -> f32 {
        let [dx, dy] = self.delta.map(in_pixels);
        (dx * dx + dy * dy).sqrt()
    }

    /// How far the stipple counter moves along the segment.
    pub fn steps(&self) -> u32 {
        if self.state.line.smooth {
            self.length().ceil() as u32
        } else {
            self.span[0].abs_diff(self.span[1])
        }
    }

    /// The pixels that the segment may cover.
    #[inline(always)]
    pub fn bounds(&self) -> Rect {
        if self.delta == [0, 0] {
            return Rect::default();
        }
        let ([start, end], margin) = (self.ends, (self.width * HALF_PIXEL as f32) as i32 + PIXEL);
        let around = |axis: usize| {
            [
                first_centre(start[axis].min(end[axis]) - margin),
                first_centre(start[axis].max(end[axis]) + margin),
            ]
        };
        let mut ranges = [around(0), around(1)];
        if !self.state.line.smooth {
            let [first, after] = self.span;
            ranges[self.major] =
                if self.delta[self.major] > 0 { [first, after] } else { [after + 1, first + 1] };
        }
        let [[x0, x1], [y0, y1]] = ranges;
        Rect { x0, y0, x1, y1 }.intersect(self.state.clip)
    }

    #[inline(always)]
    pub fn set_up(
        &self,
        vertices: [&'a [Slot]; 2],
        depth_offset: f32,
        stipple_counter: u32,
    ) -> Figure<'a> {
        let Self { state, ends: [start, _], delta, major, width, .. } = *self;
        let backwards = [-delta[0], -delta[1]];
        let (edges, slope, coverage, rate);
        if state.line.smooth {
            let (length, half_width) = (self.length(), width / 2.0);
            let direction = [in_pixels(delta[0]) / length, in_pixels(delta[1]) / length];
            edges =
                [delta, backwards].map(|along| Edge::new(start, along).widened(half_width + 0.5));
            slope = [direction[0] / length, direction[1] / length];
            coverage = Coverage::Band { direction, length, half_width };
            rate = 1.0 / direction[major];
        } else {
            let sign = delta[major].signum();
            let to_left = width as i32 * HALF_PIXEL * sign;
            let to_left = if major == 0 { [0, to_left] } else { [-to_left, 0] };
            let (left, right) = (
                [start[0] + to_left[0], start[1] + to_left[1]],
                [start[0] - to_left[0], start[1] - to_left[1]],
            );
            edges = [Edge::new(right, delta), Edge::new(left, backwards)];
            // Data vary only along the major axis, so a wide line's columns are uniform (§3.4.2).
            let along = 1.0 / in_pixels(delta[major]);
            slope = if major == 0 { [along, 0.0] } else { [0.0, along] };
            coverage = Coverage::Full;
            rate = sign as f32;
        }
        let z = |end: usize| vertices[end][usize::from(Layout::POSITION)][2];
        let (bits, repeat) = (state.line.stipple_pattern, state.line.stipple_repeat);
        let dashes = Dashes {
            bits,
            repeat,
            major_axis: major,
            first: self.span[0],
            counter: stipple_counter,
            rate,
        };
        Figure {
            outline: Outline {
                bounds: self.bounds(),
                edges: Some([edges[0], edges[1], Edge::default()]),
            },
            pattern: state.line.stipple.then_some(Pattern::Line(dashes)),
            shape: Shape {
                origin: as_origin(start),
                slopes: [slope, [0.0; 2]],
                vertices: [vertices[0], vertices[1], vertices[0]],
                depth: DepthPlane::new(
                    z(0),
                    [(z(1) - z(0)) * slope[0], (z(1) - z(0)) * slope[1]],
                    depth_offset,
                ),
                coverage,
                ..Shape::uniform(vertices[0], 0.0)
            },
        }
    }
}

/// Along the major axis, the first pixel whose diamond a line through `point` has yet to leave.
/// Ties are broken as if the point lay a little to the left, and far less than that below (§3.4.1).
#[inline(always)]
fn first_unexited(point: Position, major: usize, forwards: bool) -> i32 {
    let pixel = [pixel_of(point[0] - 1), pixel_of(point[1] - 1)];
    let from_centre =
        [point[0] - pixel[0] * PIXEL - HALF_PIXEL, point[1] - pixel[1] * PIXEL - HALF_PIXEL];
    let in_diamond =
        from_centre[0].abs() + from_centre[1].abs() < HALF_PIXEL + i32::from(from_centre[0] > 0);
    let past_centre = (from_centre[major] > 0) == forwards;
    pixel[major] + i32::from(past_centre && !in_diamond) * if forwards { 1 } else { -1 }
}
