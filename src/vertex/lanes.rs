//! Arithmetic on one value of several vertices at once.
//!
//! Only exactly rounded operations are used, and every choice is made lane by lane, so that no
//! result depends on the width of a vector or on a vertex's neighbours.

use crate::matrix::Matrix;
use crate::raster::Slot;
use crate::simd::transpose::{from_components, to_components};
use fearless_simd::prelude::*;
use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};
use std::ops::{Add, Mul, Sub};

/// One float of each of several vertices.
pub type Lanes<S> = <S as Simd>::f32s;

/// Where an attribute's values are.
#[derive(Clone, Copy)]
pub struct Source<'a>(&'a [Slot]);

impl<'a> Source<'a> {
    pub const fn constant(value: &'a Slot) -> Self {
        Self(std::slice::from_ref(value))
    }

    /// `values` must go on for a vector's width after the last vertex.
    pub fn stream(values: &'a [Slot]) -> Self {
        Self(values)
    }

    #[inline(always)]
    pub fn as_constant(self) -> Option<&'a Slot> {
        if let [value] = self.0 { Some(value) } else { None }
    }

    #[inline(always)]
    pub fn get(self, vertex: usize) -> Slot {
        *self.as_constant().unwrap_or_else(|| &self.0[vertex])
    }

    /// The four components of the vertices from `first` on.
    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S, first: usize) -> [Lanes<S>; 4] {
        if let Some(&[x, y, z, w]) = self.as_constant() {
            return [splat(simd, x), splat(simd, y), splat(simd, z), splat(simd, w)];
        }
        to_components(simd, &self.0[first..])
    }
}

/// The slots of a batch's `count` window-space vertices.
pub struct Destination<'a> {
    pub slots: &'a mut [Slot],
    pub stride: usize,
    pub count: usize,
}

impl Destination<'_> {
    /// Fills one slot of the vertices from `first` on: a vector of them, or those that are left.
    #[inline(always)]
    pub fn store<S: Simd>(&mut self, first: usize, slot: u8, components: [Lanes<S>; 4]) {
        let (stride, left) = (self.stride, self.count - first);
        let slots = &mut self.slots[first * stride + usize::from(slot)..];
        let values = from_components::<S>(components);
        // A loop of constant length is unrolled, which keeps the values in registers.
        for vertex in 0..Lanes::<S>::LEN {
            if vertex == left {
                break;
            }
            slots[vertex * stride] = values[vertex];
        }
    }

    /// Fills one slot of every vertex.
    #[inline(always)]
    pub fn copy(&mut self, slot: u8, source: Source, convert: impl Fn(Slot) -> Slot) {
        let places = self.slots[usize::from(slot)..].iter_mut().step_by(self.stride);
        match source.as_constant().map(|&value| convert(value)) {
            Some(value) => places.for_each(|place| *place = value),
            None => places.zip(source.0).for_each(|(place, &value)| *place = convert(value)),
        }
    }
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f32) -> Lanes<S> {
    Lanes::<S>::splat(simd, value)
}

/// The same operations in the same order as `Matrix::transform`, on which the clipper relies.
#[inline(always)]
pub fn transform<S: Simd>(Matrix([a, b, c, d]): &Matrix, vector: [Lanes<S>; 4]) -> [Lanes<S>; 4] {
    [
        distance::<S>([a[0], b[0], c[0], d[0]], vector),
        distance::<S>([a[1], b[1], c[1], d[1]], vector),
        distance::<S>([a[2], b[2], c[2], d[2]], vector),
        distance::<S>([a[3], b[3], c[3], d[3]], vector),
    ]
}

/// A plane equation's value at a point.
#[inline(always)]
pub fn distance<S: Simd>([a, b, c, d]: [f32; 4], [x, y, z, w]: [Lanes<S>; 4]) -> Lanes<S> {
    x * a + y * b + z * c + w * d
}

/// `max(base, 0)` to the power `exponent`, with 0 to the power 0 being 1. For a base up to 1 and
/// an exponent up to 128 it is within 0.00002 of the truth.
#[inline(always)]
pub fn power<S: Simd>(simd: S, base: Lanes<S>, exponent: Lanes<S>) -> Lanes<S> {
    // base = 2^whole * m with m near 1, and ln m = 2 (t + t^3/3 + t^5/5 + ...) for t = (m - 1)/(m + 1).
    let bits: S::i32s = base.bitcast();
    let whole = (bits - FRAC_1_SQRT_2.to_bits() as i32) >> 23;
    let m: Lanes<S> = (bits - (whole << 23)).bitcast();
    let t = (m - 1.0) / (m + 1.0);
    let squared = t * t;
    let series = (squared * (2.0 * LOG2_E / 5.0) + 2.0 * LOG2_E / 3.0) * squared + 2.0 * LOG2_E;
    let logarithm = ((whole.to_float::<Lanes<S>>() + t * series) * exponent).max(-60.0).min(60.0);

    // Adding this leaves the nearest integer in the low bits.
    const ROUNDER: f32 = (3 << 22) as f32;
    let rounded = logarithm + ROUNDER;
    let x = (logarithm - (rounded - ROUNDER)) * LN_2;
    let series =
        ((((x * (1.0 / 120.0) + 1.0 / 24.0) * x + 1.0 / 6.0) * x + 0.5) * x + 1.0) * x + 1.0;
    let result = (series.bitcast::<S::i32s>() + (rounded.bitcast::<S::i32s>() << 23)).bitcast();

    let of_zero = exponent.simd_eq(0.0).select(splat(simd, 1.0), splat(simd, 0.0));
    (base.simd_gt(0.0) & exponent.simd_ge(0.0)).select(result, of_zero)
}

/// A direction, a point or an RGB colour of each of several vertices.
#[derive(Clone, Copy)]
pub struct Triple<S: Simd>(pub [Lanes<S>; 3]);

impl<S: Simd> Triple<S> {
    #[inline(always)]
    pub fn splat(simd: S, [x, y, z]: [f32; 3]) -> Self {
        Self([splat(simd, x), splat(simd, y), splat(simd, z)])
    }

    /// The first three components.
    #[inline(always)]
    pub fn of([x, y, z, _]: [Lanes<S>; 4]) -> Self {
        Self([x, y, z])
    }

    #[inline(always)]
    pub fn scaled(self, factor: Lanes<S>) -> Self {
        self * Self([factor; 3])
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> Lanes<S> {
        let Self([x, y, z]) = self * other;
        x + y + z
    }

    #[inline(always)]
    pub fn length(self) -> Lanes<S> {
        self.dot(self).sqrt()
    }

    /// The unit vector, or zero where there is no direction.
    #[inline(always)]
    pub fn normalized(self, simd: S) -> Self {
        self.scaled(reciprocal_or_zero(simd, self.length()))
    }
}

#[inline(always)]
pub fn reciprocal_or_zero<S: Simd>(simd: S, length: Lanes<S>) -> Lanes<S> {
    length.simd_gt(0.0).select(length.recip(), splat(simd, 0.0))
}

macro_rules! componentwise {
    ($($operator:ident::$method:ident),+) => {$(
        impl<S: Simd> $operator for Triple<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, Self([x, y, z]): Self) -> Self {
                Self([self.0[0].$method(x), self.0[1].$method(y), self.0[2].$method(z)])
            }
        }
    )+};
}
componentwise!(Add::add, Sub::sub, Mul::mul);
