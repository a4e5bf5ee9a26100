//! The viewport (§2.11.1) and the volumes that primitives are clipped to (§2.12).

use super::lanes::{Lanes, distance, splat, transform};
use crate::matrix::Matrix;
use crate::raster::{GUARD_BAND, Slot};
use crate::simd::transpose::MAX_LANES;
use fearless_simd::prelude::*;
use std::ops::Range;

/// Takes normalised device coordinates to window coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    scale: [f32; 3],
    offset: [f32; 3],
    /// What the rasteriser can take.
    guard_band: Bounds,
}

impl Viewport {
    pub fn new([x, y]: [i32; 2], [width, height]: [u32; 2], [near, far]: [f64; 2]) -> Self {
        let scale = [f64::from(width) / 2.0, f64::from(height) / 2.0, (far - near) / 2.0];
        let offset = [f64::from(x) + scale[0], f64::from(y) + scale[1], (near + far) / 2.0];
        // The margin absorbs rounding.
        let limit = |window: f32| {
            [0, 1].map(|axis| ((f64::from(window) - offset[axis]) / scale[axis].max(0.5)) as f32)
        };
        let guard_band =
            Bounds { low: limit(GUARD_BAND.start() + 16.0), high: limit(GUARD_BAND.end() - 16.0) };
        Self {
            scale: scale.map(|value| value as f32),
            offset: offset.map(|value| value as f32),
            guard_band,
        }
    }

    /// The window coordinates, and the reciprocal of the clip w.
    #[inline(always)]
    pub(super) fn project<S: Simd>(&self, [x, y, z, w]: [Lanes<S>; 4]) -> [Lanes<S>; 4] {
        let (scale, offset, inverse_w) = (self.scale, self.offset, w.recip());
        [
            x * inverse_w * scale[0] + offset[0],
            y * inverse_w * scale[1] + offset[1],
            z * inverse_w * scale[2] + offset[2],
            inverse_w,
        ]
    }

    /// The same for a vertex that clipping made, which rounding must not take out of `bounds`.
    pub(super) fn project_clipped(&self, [x, y, z, w]: [f64; 4], bounds: &Bounds) -> Slot {
        let window = |axis: usize, clip: f64| {
            let [low, high] = bounds.along(axis);
            let device = clip / w;
            let device = if device < low {
                low
            } else if device > high {
                high
            } else {
                device
            };
            (device * f64::from(self.scale[axis]) + f64::from(self.offset[axis])) as f32
        };
        [window(0, x), window(1, y), window(2, z), (1.0 / w) as f32]
    }

    /// The view volume, as far as the rasteriser can take it.
    pub(super) fn drawable_view(&self) -> Bounds {
        let Bounds { low, high } = self.guard_band;
        Bounds { low: low.map(|limit| limit.max(-1.0)), high: high.map(|limit| limit.min(1.0)) }
    }

    pub(super) fn guard_band(&self) -> Bounds {
        self.guard_band
    }
}

/// Limits on x/w and y/w.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    low: [f32; 2],
    high: [f32; 2],
}

impl Bounds {
    pub const VIEW: Self = Self { low: [-1.0; 2], high: [1.0; 2] };

    /// The limits on x/w, y/w or z/w.
    #[inline]
    pub fn along(&self, axis: usize) -> [f64; 2] {
        if axis < 2 { [self.low[axis].into(), self.high[axis].into()] } else { [-1.0, 1.0] }
    }
}

/// A bit for each plane that a vertex is outside of.
pub type Outcode = u32;

/// The left, right, bottom and top of the view volume. The rasteriser can deal with these itself.
pub const SIDES: Outcode = 0b1111;
const NEAR: Outcode = 1 << 4;
const FAR: Outcode = 1 << 5;
/// Any side of the guard band, so sharing this bit does not put two vertices outside one plane.
const BEYOND_GUARD_BAND: Outcode = 1 << 6;
/// A coordinate is infinite or NaN: no primitive with this vertex is drawn.
const INVALID: Outcode = 1 << 7;
const FIRST_USER_PLANE: Outcode = 1 << 8;

/// The outcode of each of a batch's vertices. Empty if all are zero.
#[derive(Default)]
pub struct Outcodes(Vec<Outcode>);

/// How a primitive lies in the clip volume.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    Inside,
    Outside,
    Crossing,
}

impl Outcodes {
    /// Takes the codes of the first of `vertices`, which reach to the end of the batch.
    #[inline(always)]
    pub fn note<S: Simd>(&mut self, vertices: Range<usize>, codes: S::u32s) {
        if self.0.is_empty() {
            self.0 = vec![0; vertices.end];
        }
        if vertices.len() >= S::u32s::LEN {
            codes.store_slice(&mut self.0[vertices.start..][..S::u32s::LEN]);
        } else {
            let mut all = [0; MAX_LANES];
            codes.store_slice(&mut all[..S::u32s::LEN]);
            self.0[vertices.clone()].copy_from_slice(&all[..vertices.len()]);
        }
    }

    #[inline]
    pub fn are_all_inside(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether one plane rejects every primitive.
    #[inline]
    pub fn are_all_outside(&self) -> bool {
        !self.0.is_empty() && self.0.iter().fold(!BEYOND_GUARD_BAND, |all, code| all & code) != 0
    }

    /// Crossing only the `tolerated` planes counts as inside.
    #[inline(always)]
    pub fn extent(&self, vertices: impl IntoIterator<Item = u32>, tolerated: Outcode) -> Extent {
        if self.are_all_inside() {
            return Extent::Inside;
        }
        let codes = vertices.into_iter().map(|vertex| self.0[vertex as usize]);
        let (all, any) = codes.fold((!0, 0), |(all, any), code| (all & code, any | code));
        if all & !BEYOND_GUARD_BAND != 0 || any & INVALID != 0 {
            Extent::Outside
        } else if any & !tolerated == 0 {
            Extent::Inside
        } else {
            Extent::Crossing
        }
    }
}

/// What a batch is clipped to.
pub struct Volume<'a> {
    /// For points and lines, and for rejecting polygons.
    pub view: Bounds,
    /// For polygons: no smaller than `view`.
    pub polygon_bounds: Bounds,
    pub user_planes: &'a [[f32; 4]],
}

impl Volume<'_> {
    /// How far x/w and y/w may be from zero with no need to classify them; NaN if there always is.
    #[inline]
    pub fn reach(&self) -> f32 {
        let Bounds { low, high } = self.view;
        if self.user_planes.is_empty() {
            high[0].min(high[1]).min(-low[0]).min(-low[1])
        } else {
            f32::NAN
        }
    }

    /// A quick test that the outcodes of several vertices are all zero.
    #[inline(always)]
    pub fn surely_holds<S: Simd>(reach: f32, [x, y, z, w]: [Lanes<S>; 4]) -> bool {
        let limit = w * reach;
        let sides = x.abs().simd_le(limit) & y.abs().simd_le(limit);
        (sides & z.abs().simd_le(w) & w.simd_le(f32::MAX)).all_true()
    }

    /// The outcodes of several vertices.
    #[inline(always)]
    pub fn classify<S: Simd>(
        &self,
        simd: S,
        clip: [Lanes<S>; 4],
        model_view: &Matrix,
        object: [Lanes<S>; 4],
    ) -> S::u32s {
        let [x, y, z, w] = clip;
        let (view, band) = (&self.view, &self.polygon_bounds);
        let beyond_band = x.simd_lt(w * band.low[0])
            | x.simd_gt(w * band.high[0])
            | y.simd_lt(w * band.low[1])
            | y.simd_gt(w * band.high[1]);
        // Only a finite number times zero is zero.
        let zero = splat(simd, 0.0);
        let finite = (x * zero + y * zero + z * zero + w * zero).simd_eq(zero);
        let mut codes = flag(simd, x.simd_lt(w * view.low[0]), 1)
            | flag(simd, x.simd_gt(w * view.high[0]), 2)
            | flag(simd, y.simd_lt(w * view.low[1]), 4)
            | flag(simd, y.simd_gt(w * view.high[1]), 8)
            | flag(simd, z.simd_lt(-w), NEAR)
            | flag(simd, z.simd_gt(w), FAR)
            | flag(simd, beyond_band, BEYOND_GUARD_BAND)
            | flag(simd, !finite, INVALID);
        for (number, &plane) in self.user_planes.iter().enumerate() {
            let distance = distance::<S>(plane, transform::<S>(model_view, object));
            codes |= flag(simd, distance.simd_lt(zero), FIRST_USER_PLANE << number)
                | flag(simd, (distance * zero).simd_ne(zero), INVALID);
        }
        codes
    }
}

#[inline(always)]
fn flag<S: Simd>(simd: S, condition: S::mask32s, bit: Outcode) -> S::u32s {
    condition.select(S::u32s::splat(simd, bit), S::u32s::splat(simd, 0))
}
