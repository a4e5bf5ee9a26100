//! Fetching and filtering 4-byte texels.
//!
//! A filtered texel is two vectors of 16-bit values, each a byte times 128: one of bytes 0 and 2,
//! one of bytes 1 and 3.

use super::{Ints, Shorts, both_halves, multiply_fractions};
#[cfg(target_arch = "x86_64")]
use super::{avx2, avx512, register, vector};
#[cfg(target_arch = "x86_64")]
use fearless_simd::Level;
use fearless_simd::prelude::*;

/// The precision of filter weights: the most that a signed byte can carry to x86's byte multiply-add.
pub const WEIGHT_BITS: u32 = 7;
pub(super) const WEIGHT_MASK: i32 = (1 << WEIGHT_BITS) - 1;

/// An image to sample. No position reads outside its words.
#[derive(Clone, Copy)]
pub struct Texels<'a> {
    /// Never empty, nor longer than `i32::MAX`.
    pub(super) words: &'a [u32],
    pub(super) width: u16,
}

impl<'a> Texels<'a> {
    #[inline(always)]
    pub fn new(words: &'a [u32], width: u16) -> Self {
        assert!(!words.is_empty());
        Self { words: &words[..words.len().min(i32::MAX as usize)], width }
    }

    /// What lies above the first `rows`.
    #[inline(always)]
    pub fn without_rows(self, rows: usize) -> Self {
        Self::new(&self.words[rows * usize::from(self.width)..], self.width)
    }

    /// The texels at `indices`.
    #[inline(always)]
    pub fn gather<S: Simd>(self, indices: Ints<S>) -> Ints<S> {
        let simd = indices.token();
        match simd.level() {
            #[cfg(target_arch = "x86_64")]
            Level::Avx512(level) => vector(simd, avx512::gather(level, self, register(indices))),
            #[cfg(target_arch = "x86_64")]
            Level::Avx2(level) => vector(simd, avx2::gather(level, self, register(indices))),
            _ => {
                let mut texels = indices;
                for texel in texels.as_mut_slice() {
                    *texel = self.words[(*texel as usize).min(self.words.len() - 1)].cast_signed();
                }
                texels
            }
        }
    }

    /// The texels `at` a column (in the low half of each lane) and row (in the high half).
    #[inline(always)]
    pub fn nearest<S: Simd>(self, at: Ints<S>) -> Ints<S> {
        let simd = at.token();
        match simd.level() {
            #[cfg(target_arch = "x86_64")]
            Level::Avx512(level) => vector(simd, avx512::nearest(level, self, register(at))),
            _ => self.gather::<S>(self.indices::<S>(at)),
        }
    }

    /// Filters the 2x2 texels whose lower left is `at`, as [`bilinear`] does. The image has two
    /// rows or more, or a width of zero, and a word of padding after them.
    #[inline(always)]
    pub fn bilinear<S: Simd>(self, at: Ints<S>, weights: [Ints<S>; 2]) -> [Shorts<S>; 2] {
        let simd = at.token();
        #[cfg(target_arch = "x86_64")]
        let [across, up] = weights;
        match simd.level() {
            #[cfg(target_arch = "x86_64")]
            Level::Avx512(level) => {
                let [even, odd] =
                    avx512::bilinear(level, self, register(at), register(across), register(up));
                [vector(simd, even), vector(simd, odd)]
            }
            #[cfg(target_arch = "x86_64")]
            Level::Avx2(level) => {
                let [even, odd] =
                    avx2::bilinear(level, self, register(at), register(across), register(up));
                [vector(simd, even), vector(simd, odd)]
            }
            _ => {
                let (mut lower, mut upper) = ([[0; 2]; 4], [[0; 2]; 4]);
                for (lane, &index) in self.indices::<S>(at).as_slice().iter().enumerate() {
                    let words = &self.words[(index as usize).min(self.last_square())..];
                    lower[lane] = [words[0], words[1]];
                    upper[lane] =
                        [words[usize::from(self.width)], words[usize::from(self.width) + 1]];
                }
                bilinear::<S>([unzip(simd, &lower), unzip(simd, &upper)], weights)
            }
        }
    }

    /// The last index whose 2x2 square lies within the words.
    #[inline(always)]
    pub(super) fn last_square(self) -> usize {
        self.words
            .len()
            .checked_sub(usize::from(self.width) + 2)
            .expect("the image has two rows and padding")
    }

    /// What a column and a row are multiplied by to make an index, in the halves of a lane.
    #[inline(always)]
    pub(super) fn steps(self) -> i32 {
        i32::from(self.width) << 16 | 1
    }

    #[inline(always)]
    fn indices<S: Simd>(self, at: Ints<S>) -> Ints<S> {
        let steps: Shorts<S> = Ints::<S>::splat(at.token(), self.steps()).bitcast();
        at.bitcast::<Shorts<S>>().pairwise_dot_product(steps)
    }
}

#[inline(always)]
fn unzip<S: Simd>(simd: S, pairs: &[[u32; 2]; 4]) -> [Ints<S>; 2] {
    let (first, second) = bytemuck::cast_slice(pairs).split_at(4);
    Ints::<S>::from_slice(simd, first).deinterleave(Ints::<S>::from_slice(simd, second)).into()
}

/// A texel in filtered form.
#[inline(always)]
pub fn split_bytes<S: Simd>(texels: Ints<S>) -> [Shorts<S>; 2] {
    [((texels & 0x00ff_00ff) << 7).bitcast(), (texels >> 1 & 0x7f80_7f80).bitcast()]
}

/// Filters two rows of two texels. The low [`WEIGHT_BITS`] of `across` and `up` weigh the second
/// column and the second row.
#[inline(always)]
pub fn bilinear<S: Simd>(
    [lower, upper]: [[Ints<S>; 2]; 2],
    [across, up]: [Ints<S>; 2],
) -> [Shorts<S>; 2] {
    let across = both_halves::<S>(across & WEIGHT_MASK);
    let up = both_halves::<S>(up & WEIGHT_MASK) << (15 - WEIGHT_BITS);
    let mut halves = [up; 2];
    for (half, shift) in halves.iter_mut().zip([0, 8]) {
        let (lower, upper) =
            (along_row::<S>(lower, shift, across), along_row::<S>(upper, shift, across));
        *half = lower + multiply_fractions::<S>(upper - lower, up);
    }
    halves
}

#[inline(always)]
fn along_row<S: Simd>([left, right]: [Ints<S>; 2], shift: u32, weight: Shorts<S>) -> Shorts<S> {
    let left: Shorts<S> = (left >> shift & 0x00ff_00ff).bitcast();
    let right: Shorts<S> = (right >> shift & 0x00ff_00ff).bitcast();
    (left << WEIGHT_BITS) + (right - left) * weight
}
