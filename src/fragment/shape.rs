//! A primitive as the fragment stages see it: what varies across it, and how.
//!
//! Everything is a function of a pixel's offset from the shape's origin. That offset is exact, so
//! no value depends on the tile, the scissor box or the other pixels that are drawn.

use super::layout::{Layout, Slot};
use super::prelude::*;
use crate::surface::plane::DEPTH_MAX;

#[derive(Clone, Copy)]
pub struct Shape<'a> {
    /// Where the first vertex lies, from the centre of the tile's first pixel.
    pub origin: [f32; 2],
    /// How the window-space weights of the second and the third vertex change with x and y.
    pub slopes: [[f32; 2]; 2],
    /// A line repeats one, and a point two.
    pub vertices: [&'a [Slot]; 3],
    /// The vertex that gives the colours in flat shading.
    pub provoking: Option<&'a [Slot]>,
    pub back_facing: bool,
    /// A point sprite's weights are its texture coordinates.
    pub sprite: bool,
    pub depth: DepthPlane,
    pub coverage: Coverage,
}

/// How much of each pixel an antialiased primitive covers, in offsets from its origin.
#[derive(Clone, Copy)]
pub enum Coverage {
    Full,
    Disc {
        radius: f32,
    },
    Band {
        direction: [f32; 2],
        length: f32,
        half_width: f32,
    },
    /// Inside is where every `a x + b y + c` is positive.
    Polygon {
        edges: [[f32; 3]; 3],
    },
}

/// Depth in the buffer's units. Only its change across the primitive is in floating point, which
/// keeps all 24 bits of a far primitive.
#[derive(Clone, Copy)]
pub struct DepthPlane {
    at_origin: i32,
    slope: [f32; 2],
}

impl DepthPlane {
    /// `z` and `slope` are in window units, and `offset` is §3.5.5's.
    #[inline(always)]
    pub fn new(z: f32, slope: [f32; 2], offset: f32) -> Self {
        let scale = DEPTH_MAX as f32;
        // Beyond this range every fragment is clamped anyway.
        let z = (f64::from(z) + f64::from(offset)).clamp(-2.0, 3.0);
        let at_origin = ((z + 2.0) * f64::from(DEPTH_MAX) + 0.5) as i32 - 2 * DEPTH_MAX as i32;
        Self { at_origin, slope: [slope[0] * scale, slope[1] * scale] }
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, [x, y]: [Floats<S>; 2]) -> Ints<S> {
        const FAR_OUTSIDE: f32 = (1 << 28) as f32;
        let change = between(x * self.slope[0] + y * self.slope[1], -FAR_OUTSIDE, FAR_OUTSIDE);
        (round::<S>(change) + self.at_origin).max(0).min(DEPTH_MAX as i32)
    }
}

/// [`Stamp::corner`] of every cell, ready to be broadcast.
static CORNERS: [[f32; 2]; TILE_CELLS] = {
    let mut corners = [[0.0; 2]; TILE_CELLS];
    let mut cell = 0;
    while cell < TILE_CELLS {
        let [x, y] = Stamp::new(0, cell).corner();
        corners[cell] = [x as f32, y as f32];
        cell += 1;
    }
    corners
};

/// The offsets of a stamp's pixel centres from `origin`.
#[inline(always)]
pub fn offsets<S: Simd>(simd: S, origin: [f32; 2], stamp: Stamp, part: usize) -> [Floats<S>; 2] {
    let corner = &CORNERS[usize::from(stamp.cell)];
    let (x, y): (Floats<S>, Floats<S>) =
        (LANE_X.ints(simd, part).to_float(), LANE_Y.ints(simd, part).to_float());
    [x - origin[0] + corner[0], y - origin[1] + corner[1]]
}

impl<'a> Shape<'a> {
    /// A shape with one vertex's data everywhere: a point, a bitmap or an image.
    #[inline(always)]
    pub fn uniform(vertex: &'a [Slot], depth_offset: f32) -> Self {
        Self {
            origin: [0.0; 2],
            slopes: [[0.0; 2]; 2],
            vertices: [vertex; 3],
            provoking: None,
            back_facing: false,
            sprite: false,
            depth: DepthPlane::new(
                vertex[usize::from(Layout::POSITION)][2],
                [0.0; 2],
                depth_offset,
            ),
            coverage: Coverage::Full,
        }
    }

    /// An attribute at each vertex.
    #[inline(always)]
    pub fn attribute(&self, slot: u8) -> [&'a Slot; 3] {
        let ([a, b, c], slot) = (self.vertices, usize::from(slot));
        [&a[slot], &b[slot], &c[slot]]
    }

    /// A colour at each vertex, after the choice of side (§2.14.1) and flat shading (§2.14.7).
    #[inline(always)]
    pub fn color(&self, front: u8, back: Option<u8>) -> [&'a Slot; 3] {
        let slot = back.filter(|_| self.back_facing).unwrap_or(front);
        match self.provoking {
            Some(vertex) => [&vertex[usize::from(slot)]; 3],
            None => self.attribute(slot),
        }
    }
}
