//! Window positions in fixed point.

use crate::fragment::{Layout, Slot};
use crate::state::limits::SUBPIXEL_BITS;
use std::ops::RangeInclusive;

/// The window coordinates that primitives may have. Within it, an edge function changes by less
/// than 2^30 across a tile.
pub const GUARD_BAND: RangeInclusive<f32> = -4000.0..=20400.0;

pub const PIXEL: i32 = 1 << SUBPIXEL_BITS;
pub const HALF_PIXEL: i32 = PIXEL / 2;

/// Adding this puts the guard band among the floats whose last place is one subpixel.
const BIAS: f32 = 36864.0;
/// A little more than the guard band, for the clipper's rounding.
const REACH: RangeInclusive<i32> = -4096 * PIXEL..=20480 * PIXEL;

/// x and y, in subpixels.
pub type Position = [i32; 2];

/// The nearest position to a vertex's. It means nothing unless it [`is_in_reach`].
#[inline(always)]
pub fn snap(vertex: &[Slot]) -> Position {
    let [x, y, ..] = vertex[usize::from(Layout::POSITION)];
    let snap = |value: f32| (value + BIAS).to_bits().wrapping_sub(BIAS.to_bits()).cast_signed();
    [snap(x), snap(y)]
}

/// False also for what came from NaN or an infinity.
#[inline(always)]
pub fn is_in_reach([x, y]: Position) -> bool {
    REACH.contains(&x) && REACH.contains(&y)
}

/// The pixel that a coordinate lies in.
#[inline(always)]
pub fn pixel_of(coordinate: i32) -> i32 {
    coordinate >> SUBPIXEL_BITS
}

/// The first pixel whose centre is not before a coordinate.
#[inline(always)]
pub fn first_centre(coordinate: i32) -> i32 {
    pixel_of(coordinate + HALF_PIXEL - 1)
}

/// A distance in pixels. It is exact.
#[inline(always)]
pub fn in_pixels(subpixels: i32) -> f32 {
    subpixels as f32 / PIXEL as f32
}

/// A position as the origin of a shape: from the centre of the surface's first pixel.
#[inline(always)]
pub fn as_origin([x, y]: Position) -> [f32; 2] {
    [in_pixels(x - HALF_PIXEL), in_pixels(y - HALF_PIXEL)]
}
