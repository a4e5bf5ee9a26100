//! Counting colours for the histogram, and finding their extremes for minmax (§3.6.5).

use fearless_simd::prelude::*;

use crate::pixel::kernels::color::{addresses, repeat};
use crate::simd::{Level, bytes, with_simd};

/// What is to be learned from the colours that pass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Statistics {
    /// The histogram's width, or zero.
    pub bins: usize,
    /// The components that the histogram counts.
    pub channels: [bool; 4],
    pub extremes: bool,
}

impl Statistics {
    pub const NONE: Self = Self { bins: 0, channels: [false; 4], extremes: false };
}

/// What any colour replaces.
pub(super) const NO_EXTREMES: [[f32; 4]; 2] = [[f32::MAX; 4], [f32::MIN; 4]];

/// What has been learned from some colours. Tallies merge to the same result in any order.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    statistics: Statistics,
    pub counts: Vec<[u32; 4]>,
    /// The minimum, then the maximum.
    pub extremes: [[f32; 4]; 2],
}

impl Default for Tally {
    fn default() -> Self {
        Self { statistics: Statistics::NONE, counts: Vec::new(), extremes: NO_EXTREMES }
    }
}

impl Tally {
    pub fn new(statistics: Statistics) -> Self {
        Self { statistics, counts: vec![[0; 4]; statistics.bins], extremes: NO_EXTREMES }
    }

    /// An empty tally of the same things.
    pub(in crate::pixel) fn fresh(&self) -> Self {
        Self::new(self.statistics)
    }

    pub(in crate::pixel) fn merge(&mut self, other: &Self) {
        add_counts(&mut self.counts, &other.counts);
        widen(&mut self.extremes, other.extremes);
    }

    /// Takes in `colors`. `spare` is as long.
    pub(in crate::pixel) fn add(&mut self, level: Level, colors: &[u8], spare: &mut [u8]) {
        if self.statistics.extremes {
            with_simd!(level, simd => self.find_extremes(simd, colors));
        }
        if let Some(last) = self.counts.len().checked_sub(1) {
            with_simd!(level, simd => find_bins(simd, last, colors, spare));
            match self.statistics.channels {
                [true, false, false, false] => self.count(spare, [0]),
                [false, false, false, true] => self.count(spare, [3]),
                [true, false, false, true] => self.count(spare, [0, 3]),
                [true, true, true, false] => self.count(spare, [0, 1, 2]),
                _ => self.count(spare, [0, 1, 2, 3]),
            }
        }
    }

    #[inline(always)]
    fn count<const N: usize>(&mut self, bins: &[u8], channels: [usize; N]) {
        // There are a power of two, so the mask changes no bin. It spares a check of each.
        let last = self.counts.len() - 1;
        let counts = &mut self.counts[..=last];
        for bins in bins.as_chunks::<16>().0 {
            for channel in channels {
                let bin = u32::from_ne_bytes(bins.as_chunks().0[channel]) as usize & last;
                let count = &mut counts[bin][channel];
                *count = count.wrapping_add(1);
            }
        }
    }

    #[inline(always)]
    fn find_extremes<S: Simd>(&mut self, simd: S, colors: &[u8]) {
        let (mut least, mut greatest) =
            (repeat(simd, self.extremes[0]), repeat(simd, self.extremes[1]));
        let vectors = colors.chunks_exact(S::u8s::LEN);
        for color in vectors.remainder().chunks(16).map(bytemuck::pod_read_unaligned) {
            widen(&mut self.extremes, [color; 2]);
        }
        for vector in vectors {
            let colors: S::f32s = bytes::load(simd, vector).bitcast();
            least = colors.simd_lt(least).select(colors, least);
            greatest = colors.simd_gt(greatest).select(colors, greatest);
        }
        for (least, greatest) in
            least.as_slice().as_chunks().0.iter().zip(greatest.as_slice().as_chunks().0)
        {
            widen(&mut self.extremes, [*least, *greatest]);
        }
    }
}

/// A count that overflows wraps; the specification leaves it undefined.
pub(super) fn add_counts(counts: &mut [[u32; 4]], more: &[[u32; 4]]) {
    for (count, more) in counts.as_flattened_mut().iter_mut().zip(more.as_flattened()) {
        *count = count.wrapping_add(*more);
    }
}

/// NaN changes nothing. Adding zero makes both zeros the same, so that their order cannot matter.
pub(super) fn widen([minimum, maximum]: &mut [[f32; 4]; 2], [least, greatest]: [[f32; 4]; 2]) {
    for channel in 0..4 {
        if least[channel] < minimum[channel] {
            minimum[channel] = least[channel] + 0.0;
        }
        if greatest[channel] > maximum[channel] {
            maximum[channel] = greatest[channel] + 0.0;
        }
    }
}

#[inline(always)]
fn find_bins<S: Simd>(simd: S, last: usize, colors: &[u8], bins: &mut [u8]) {
    let last = S::f32s::splat(simd, last as f32);
    bytes::map(
        simd,
        colors,
        bins,
        #[inline(always)]
        |colors: S::f32s| addresses(simd, colors, last).bitcast(),
    );
}
