//! Perspective-correct interpolation (§3.4.1, §3.5.1).
//!
//! One division for each fragment gives the weights of a shape's second and third vertex.
//! Every attribute is then two multiply-adds, and is exact where it is constant.

use super::layout::{Layout, Slot};
use super::prelude::*;
use super::sample::Coordinates;
use super::shape::{Shape, offsets};

/// The weights of the second and the third vertex.
pub type Weights = [Block; 2];

/// One component of an attribute.
#[derive(Clone, Copy)]
pub struct Gradient {
    first: f32,
    changes: [f32; 2],
}

impl Gradient {
    #[inline(always)]
    pub fn new([a, b, c]: [&Slot; 3], component: usize) -> Self {
        Self {
            first: a[component],
            changes: [b[component] - a[component], c[component] - a[component]],
        }
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, simd: S, weights: &Weights, part: usize) -> Floats<S> {
        weights[0].floats(simd, part) * self.changes[0]
            + weights[1].floats(simd, part) * self.changes[1]
            + self.first
    }
}

/// What a shape's weights are found from.
#[derive(Clone, Copy)]
pub struct Barycentric {
    origin: [f32; 2],
    slopes: [[f32; 2]; 2],
    inverse_w: [f32; 3],
    in_perspective: bool,
}

impl Barycentric {
    #[inline(always)]
    pub fn new(shape: &Shape) -> Self {
        let [a, b, c] = shape.attribute(Layout::POSITION);
        let in_perspective = (a[3] != b[3]) | (a[3] != c[3]);
        Self {
            origin: shape.origin,
            slopes: shape.slopes,
            inverse_w: [a[3], b[3], c[3]],
            in_perspective,
        }
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, simd: S, stamp: Stamp, part: usize) -> [Floats<S>; 2] {
        let (Self { slopes: [second, third], inverse_w, .. }, [x, y]) =
            (self, offsets(simd, self.origin, stamp, part));
        let (second, third) = (x * second[0] + y * second[1], x * third[0] + y * third[1]);
        if !self.in_perspective {
            return [second, third];
        }
        let change = second * (inverse_w[1] - inverse_w[0]) + third * (inverse_w[2] - inverse_w[0]);
        let w = (change + inverse_w[0]).recip();
        [second * inverse_w[1] * w, third * inverse_w[2] * w]
    }

    #[inline(always)]
    pub fn weigh<S: Simd>(self, simd: S, stamps: &[Stamp], weights: &mut [Weights]) {
        for (&stamp, weights) in stamps.iter().zip(weights) {
            for part in parts::<S>() {
                let [second, third] = self.at(simd, stamp, part);
                weights[0].set(part, second);
                weights[1].set(part, third);
            }
        }
    }
}

/// A colour at each vertex of a shape.
#[derive(Clone, Copy)]
pub struct VertexColors([Constant; 3]);

impl VertexColors {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, [a, b, c]: [&Slot; 3]) -> Self {
        Self([Constant::convert(simd, a), Constant::convert(simd, b), Constant::convert(simd, c)])
    }

    #[inline(always)]
    pub fn vary(self) -> bool {
        self.0[0] != self.0[1] || self.0[0] != self.0[2]
    }

    /// Reads `weights` only if the colours [`vary`](Self::vary).
    #[inline(always)]
    pub fn interpolate<S: Simd>(self, simd: S, weights: &[Weights], colors: &mut [ColorBlock]) {
        if !self.vary() {
            return colors.fill(ColorBlock::splat(self.0[0]));
        }
        for ([second, third], colors) in weights.iter().zip(colors) {
            for part in parts::<S>() {
                colors.set(
                    part,
                    self.at(simd, [second.floats(simd, part), third.floats(simd, part)]),
                );
            }
        }
    }

    #[inline(always)]
    pub fn first<S: Simd>(self, simd: S) -> Rgba<S> {
        self.0[0].splat(simd)
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, simd: S, [second, third]: [Floats<S>; 2]) -> Rgba<S> {
        let first = self.first(simd);
        let second = self.0[1].splat(simd).minus(first).scaled(Rgba::grey(fractions::<S>(second)));
        let third = self.0[2].splat(simd).minus(first).scaled(Rgba::grey(fractions::<S>(third)));
        first.plus(second).plus(third).clamped()
    }
}

/// How one texture unit's coordinates come from the vertices.
#[derive(Clone, Copy)]
pub struct CoordinateSource {
    pub slot: u8,
    /// Whether point sprites replace them.
    pub replaced: bool,
    pub needs_r: bool,
    /// A cube map ignores q.
    pub projected: bool,
}

#[simd]
pub fn coordinates<S: Simd>(
    simd: S,
    source: CoordinateSource,
    spans: &[Span],
    weights: &[Weights],
    coordinates: &mut [Coordinates],
) {
    for Span { shape, blocks } in spans {
        let blocks = weights[blocks.clone()].iter().zip(&mut coordinates[blocks.clone()]);
        if source.replaced && shape.sprite {
            for (weights, coordinates) in blocks {
                *coordinates = [weights[0], weights[1], Block::splat(0)];
            }
            continue;
        }
        let values = shape.attribute(source.slot);
        let (s, t) = (Gradient::new(values, 0), Gradient::new(values, 1));
        let projected =
            source.projected && (values[0][3] != 1.0 || values[1][3] != 1.0 || values[2][3] != 1.0);
        if !projected && !source.needs_r {
            for (weights, coordinates) in blocks {
                for part in parts::<S>() {
                    coordinates[0].set(part, s.at(simd, weights, part));
                    coordinates[1].set(part, t.at(simd, weights, part));
                }
            }
            continue;
        }
        let (r, q) = (Gradient::new(values, 2), Gradient::new(values, 3));
        for (weights, coordinates) in blocks {
            for part in parts::<S>() {
                let scale = if projected {
                    q.at(simd, weights, part).recip()
                } else {
                    Floats::<S>::splat(simd, 1.0)
                };
                for (coordinate, gradient) in coordinates.iter_mut().zip([s, t, r]) {
                    coordinate.set(part, gradient.at(simd, weights, part) * scale);
                }
            }
        }
    }
}
