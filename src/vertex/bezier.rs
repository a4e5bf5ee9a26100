//! Evaluates the polynomial maps of §5.1.

use super::pipeline::{cross, dot};
use crate::raster::Slot;
use crate::state::limits::MAX_EVAL_ORDER;
use std::array;

type Point = [f64; 4];

/// A surface of `u_order` rows of `v_order` control points. A curve has one point in each row.
#[derive(Clone, Copy)]
pub struct Patch<'a> {
    pub points: &'a [Slot],
    pub u_order: usize,
    pub v_order: usize,
}

/// A point of a patch, and its partial derivatives.
pub struct Sample {
    point: Point,
    along_u: Point,
    along_v: Point,
}

impl Patch<'_> {
    /// Evaluates at `u` and `v`, which go from 0 to 1 across the patch.
    pub fn sample(&self, u: f64, v: f64) -> Sample {
        let (across, along) = (Basis::new(self.u_order, u), Basis::new(self.v_order, v));
        let mut sample = Sample { point: [0.0; 4], along_u: [0.0; 4], along_v: [0.0; 4] };
        for (i, row) in self.points.chunks_exact(self.v_order).enumerate() {
            let (mut point, mut slope) = ([0.0; 4], [0.0; 4]);
            for (j, control) in row.iter().enumerate() {
                accumulate(&mut point, control.map(f64::from), along.values[j]);
                accumulate(&mut slope, control.map(f64::from), along.slopes[j]);
            }
            accumulate(&mut sample.point, point, across.values[i]);
            accumulate(&mut sample.along_u, point, across.slopes[i]);
            accumulate(&mut sample.along_v, slope, across.values[i]);
        }
        sample
    }
}

impl Sample {
    pub fn value(&self) -> Slot {
        self.point.map(|component| component as f32)
    }

    /// The unit normal of the surface (x/w, y/w, z/w), or zero where it has none.
    pub fn normal(&self) -> Slot {
        // The quotient rule, without the division by w squared, which changes no direction.
        let tangent = |slope: Point| {
            array::from_fn(|axis| slope[axis] * self.point[3] - self.point[axis] * slope[3])
        };
        let normal = cross(tangent(self.along_u), tangent(self.along_v));
        let length = dot(normal, normal).sqrt();
        let [x, y, z] =
            normal.map(|component| if length > 0.0 { (component / length) as f32 } else { 0.0 });
        [x, y, z, 1.0]
    }
}

#[inline]
fn accumulate(sum: &mut Point, point: Point, weight: f64) {
    *sum = array::from_fn(|axis| sum[axis] + point[axis] * weight);
}

/// The Bernstein polynomials of one order at one place, and their derivatives.
struct Basis {
    values: [f64; MAX_EVAL_ORDER],
    slopes: [f64; MAX_EVAL_ORDER],
}

impl Basis {
    fn new(order: usize, t: f64) -> Self {
        let mut basis = Self { values: [0.0; MAX_EVAL_ORDER], slopes: [0.0; MAX_EVAL_ORDER] };
        basis.values[0] = 1.0;
        // Each degree comes from the one below, and so does its derivative.
        for degree in 1..order {
            let mut previous = 0.0;
            for (value, slope) in basis.values[..=degree].iter_mut().zip(&mut basis.slopes) {
                *slope = degree as f64 * (previous - *value);
                (*value, previous) = (t * previous + (1.0 - t) * *value, *value);
            }
        }
        basis
    }
}
