//! Derives one mipmap level from the one before it (§3.8.8).
//!
//! A texel is the mean of the area that it covers, so an odd side loses no row or column.

use super::Shape;
use arrayvec::ArrayVec;
use std::array;

/// An unsigned number that can be averaged.
pub trait Sample: Copy + Into<f64> {
    fn nearest(mean: f64) -> Self;
}

macro_rules! samples {
    ($($type:ty),+) => {$(
        impl Sample for $type {
            #[inline]
            fn nearest(mean: f64) -> Self {
                (mean + 0.5) as Self
            }
        }
    )+};
}
samples!(u8, u16, u32);

/// The source texels that one texel covers along one axis, each with its share.
type Taps = ArrayVec<(usize, f64), 3>;

/// The taps of every texel of the smaller level, along each axis.
fn taps(from: &Shape, to: &Shape) -> [Vec<Taps>; 3] {
    array::from_fn(|axis| {
        let (border, long, short) = (from.border[axis], from.interior()[axis], to.interior()[axis]);
        let inner = (0..short).map(|at| {
            let overlaps = match long {
                1 => [1, 0, 0],
                _ if long % 2 == 0 => [short, short, 0],
                _ => [short - at, short, at + 1],
            };
            let covered = (border + 2 * at..).zip(overlaps).filter(|&(_, overlap)| overlap > 0);
            covered.map(|(source, overlap)| (source, overlap as f64 / long as f64)).collect()
        });
        let edge = |source: usize| (border > 0).then(|| Taps::from_iter([(source, 1.0)]));
        edge(0).into_iter().chain(inner).chain(edge(border + long)).collect()
    })
}

/// Averages texels of `N` components, in an image of any shape.
pub fn average<T: Sample, const N: usize>(
    source: &[[T; N]],
    from: &Shape,
    result: &mut [[T; N]],
    to: &Shape,
) {
    let [columns, rows, slices] = taps(from, to);
    let [width, height, _] = from.size;
    let mut sums = vec![[0.0; N]; width];
    for (row, result) in result.chunks_exact_mut(columns.len()).enumerate() {
        sums.fill([0.0; N]);
        for &(z, slice_share) in &slices[row / rows.len()] {
            for &(y, row_share) in &rows[row % rows.len()] {
                let samples = source[(z * height + y) * width..][..width].as_flattened();
                for (sum, &sample) in sums.as_flattened_mut().iter_mut().zip(samples) {
                    *sum += sample.into() * (slice_share * row_share);
                }
            }
        }
        for (texel, taps) in result.iter_mut().zip(&columns) {
            *texel = array::from_fn(|at| {
                T::nearest(taps.iter().map(|&(x, share)| sums[x][at] * share).sum())
            });
        }
    }
}

/// [`average`] for RGBA bytes, with a short cut for an image of whole 2x2 squares.
pub fn average_colors(source: &[[u8; 4]], from: &Shape, result: &mut [[u8; 4]], to: &Shape) {
    let [width, height, depth] = from.size;
    if from.border != [0; 3] || width % 2 != 0 || height % 2 != 0 || depth != 1 {
        return average(source, from, result, to);
    }
    for (pair, result) in source.chunks_exact(2 * width).zip(result.chunks_exact_mut(width / 2)) {
        let (lower, upper) = pair.split_at(width);
        for ((texel, &[a, b]), &[c, d]) in
            result.iter_mut().zip(lower.as_chunks().0).zip(upper.as_chunks().0)
        {
            // Every other byte leaves room for the carries of its sum.
            const EVEN_BYTES: u32 = 0x00ff_00ff;
            let [a, b, c, d] = [a, b, c, d].map(u32::from_ne_bytes);
            let mean = |shift: u32| {
                let part = |texel: u32| texel >> shift & EVEN_BYTES;
                ((part(a) + part(b) + part(c) + part(d) + 0x0002_0002) >> 2 & EVEN_BYTES) << shift
            };
            *texel = (mean(0) | mean(8)).to_ne_bytes();
        }
    }
}

/// Takes the first of the indices that each texel covers, since their mean would mean nothing.
pub fn pick<T: Copy>(source: &[T], from: &Shape, result: &mut [T], to: &Shape) {
    let [columns, rows, slices] = taps(from, to);
    let [width, height, _] = from.size;
    for (row, result) in result.chunks_exact_mut(columns.len()).enumerate() {
        let (y, z) = (rows[row % rows.len()][0].0, slices[row / rows.len()][0].0);
        for (index, taps) in result.iter_mut().zip(&columns) {
            *index = source[(z * height + y) * width + taps[0].0];
        }
    }
}
