//! Vectors of fragments: blocks of 16 lanes in memory, and the operations on them that
//! `fearless_simd` lacks. Each gives the same bits at every level.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod baseline;
mod texels;

pub use texels::{Texels, WEIGHT_BITS, bilinear, split_bytes};

use bytemuck::{Pod, Zeroable};
#[cfg(target_arch = "x86_64")]
use fearless_simd::Level;
use fearless_simd::prelude::*;
use std::ops::Range;

pub type Floats<S> = <S as Simd>::f32s;
pub type Ints<S> = <S as Simd>::i32s;
/// Two 16-bit values for each lane of [`Ints`].
pub type Shorts<S> = <S as Simd>::i16s;
pub type Mask<S> = <S as Simd>::mask32s;

/// One 32-bit value for each of 16 fragments. A level reads it in [`parts`] of its own width.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Block(pub [i32; Block::LANES]);

#[inline(always)]
pub fn parts<S: Simd>() -> Range<usize> {
    0..Block::LANES / Ints::<S>::LEN
}

impl Block {
    pub const LANES: usize = 16;

    #[inline(always)]
    pub const fn splat(value: i32) -> Self {
        Self([value; Self::LANES])
    }

    #[inline(always)]
    pub fn ints<S: Simd>(&self, simd: S, part: usize) -> Ints<S> {
        Ints::<S>::from_slice(simd, &self.0[part * Ints::<S>::LEN..][..Ints::<S>::LEN])
    }

    #[inline(always)]
    pub fn floats<S: Simd>(&self, simd: S, part: usize) -> Floats<S> {
        self.ints(simd, part).bitcast()
    }

    #[inline(always)]
    pub fn float(&self, lane: usize) -> f32 {
        f32::from_bits(self.0[lane].cast_unsigned())
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, part: usize, values: impl SimdBase<S, ByteVector = S::u8s>) {
        let values: Ints<S> = values.bitcast();
        values.store_slice(&mut self.0[part * Ints::<S>::LEN..][..Ints::<S>::LEN]);
    }
}

/// The lanes of one part whose bits are set in a block's mask.
#[inline(always)]
pub fn mask_of<S: Simd>(simd: S, bits: u16, part: usize) -> Mask<S> {
    Mask::<S>::from_bitmask(simd, u64::from(bits >> (part * Ints::<S>::LEN)))
}

/// The inverse of [`mask_of`].
#[inline(always)]
pub fn bits_of<S: Simd>(mask: Mask<S>, part: usize) -> u16 {
    (mask.to_bitmask() as u16) << (part * Ints::<S>::LEN)
}

/// Clamps. NaN becomes `low`.
#[inline(always)]
pub fn between<S: Simd, V: SimdFloat<S, Element = f32>>(values: V, low: f32, high: f32) -> V {
    let low = V::splat(values.token(), low);
    // x86's maximum returns its second operand for NaN.
    if cfg!(target_arch = "aarch64") {
        values.simd_gt(low).select(values, low)
    } else {
        values.max(low)
    }
    .min(high)
}

/// Puts each lane's low half, which must be all of it, in both of its halves.
#[inline(always)]
pub fn both_halves<S: Simd>(values: Ints<S>) -> Shorts<S> {
    (values | values << 16).bitcast()
}

/// The nearest integers, ties to even. The values must be in range.
#[inline(always)]
pub fn round<S: Simd>(values: Floats<S>) -> Ints<S> {
    let simd = values.token();
    match simd.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512(level) => vector(simd, avx512::round(level, register(values))),
        #[cfg(target_arch = "x86_64")]
        Level::Avx2(level) => vector(simd, avx2::round(level, register(values))),
        _ => vector(simd, baseline::round(register(values))),
    }
}

/// `a * b / 32768`, rounded to nearest. At most one of the two may be -32768.
#[inline(always)]
pub fn multiply_fractions<S: Simd>(a: Shorts<S>, b: Shorts<S>) -> Shorts<S> {
    let simd = a.token();
    match simd.level() {
        #[cfg(target_arch = "x86_64")]
        Level::Avx512(level) => {
            vector(simd, avx512::multiply_fractions(level, register(a), register(b)))
        }
        #[cfg(target_arch = "x86_64")]
        Level::Avx2(level) => {
            vector(simd, avx2::multiply_fractions(level, register(a), register(b)))
        }
        _ => vector(simd, baseline::multiply_fractions(register(a), register(b))),
    }
}

/// A vector as the register type of its level.
#[inline(always)]
fn register<S: Simd, R: Pod>(vector: impl SimdBase<S, ByteVector = S::u8s>) -> R {
    bytemuck::pod_read_unaligned(vector.to_bytes().as_slice())
}

/// The inverse of [`register`].
#[inline(always)]
fn vector<S: Simd, V: SimdBase<S, ByteVector = S::u8s>>(simd: S, register: impl Pod) -> V {
    V::from_bytes(S::u8s::from_slice(simd, bytemuck::bytes_of(&register)))
}
