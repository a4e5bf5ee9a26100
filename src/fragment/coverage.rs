//! Antialiasing (§3.2, §3.11): how much of each pixel a point, line or polygon covers.

use super::prelude::*;
use super::shape::{Coverage, offsets};

/// Replaces the low bits of a colour index (§3.2).
const INDEX_COVERAGE_BITS: i32 = 0xf;

/// Applies coverage to alpha or to the colour index, and discards fragments that have none.
#[simd]
pub fn apply<S: Simd>(simd: S, batch: &mut Batch, index_mode: bool, colors: &mut [ColorBlock]) {
    for Span { shape, blocks } in
        batch.spans.iter().filter(|span| !matches!(span.shape.coverage, Coverage::Full))
    {
        for (stamp, colors) in
            batch.stamps[blocks.clone()].iter_mut().zip(&mut colors[blocks.clone()])
        {
            let mut touched = 0;
            for part in parts::<S>() {
                let share = share::<S>(&shape.coverage, offsets(simd, shape.origin, *stamp, part));
                touched |= bits_of::<S>(share.simd_gt(0.0), part);
                let color = colors.get(simd, part);
                let covered = if index_mode {
                    let low_bits = round::<S>(share * INDEX_COVERAGE_BITS as f32);
                    Rgba::from_bytes(color.to_bytes() & !INDEX_COVERAGE_BITS | low_bits)
                } else {
                    color.with_alpha(color.scaled(Rgba::grey(fractions::<S>(share))))
                };
                colors.set(part, covered);
            }
            stamp.mask &= touched;
        }
    }
}

#[inline(always)]
fn share<S: Simd>(coverage: &Coverage, [x, y]: [Floats<S>; 2]) -> Floats<S> {
    let simd = x.token();
    match *coverage {
        Coverage::Full => Floats::<S>::splat(simd, 1.0),
        Coverage::Disc { radius } => {
            // A disc smaller than a pixel keeps a pixel's size and fades instead.
            let drawn = radius.max(0.5);
            between(-(x * x + y * y).sqrt() + (drawn + 0.5), 0.0, 1.0)
                * (radius * radius / (drawn * drawn))
        }
        Coverage::Band { direction, length, half_width } => {
            let (along, across) =
                (x * direction[0] + y * direction[1], y * direction[0] - x * direction[1]);
            overlap::<S>(along, 0.0, length) * overlap::<S>(across, -half_width, half_width)
        }
        Coverage::Polygon { ref edges } => {
            // Samples belong to exactly one of two neighbours, so their coverages add up to one.
            const SAMPLES: u8 = 16;
            let mut inside = Floats::<S>::splat(simd, 0.0);
            for sample in 0..SAMPLES {
                let place = |step: u8| (f32::from(step % SAMPLES) + 0.5) / f32::from(SAMPLES) - 0.5;
                let (dx, dy) = (place(sample), place(sample * 7 + 4));
                let mut within = Mask::<S>::splat(simd, true);
                for &[a, b, c] in edges {
                    within &= ((x + dx) * a + (y + dy) * b + c).simd_gt(0.0);
                }
                inside = within.select(inside + 1.0, inside);
            }
            inside / f32::from(SAMPLES)
        }
    }
}

/// How much of a pixel's width around `centre` lies between `low` and `high`.
#[inline(always)]
fn overlap<S: Simd>(centre: Floats<S>, low: f32, high: f32) -> Floats<S> {
    between(centre + 0.5, low, high) - between(centre - 0.5, low, high)
}
