//! The loops behind the steps.
//!
//! Most are written for one element and left to the compiler to vectorise: they are inlined into a
//! function for each SIMD level, and IEEE arithmetic gives the same bits in all of them. Those that
//! treat the four components of a colour differently use vectors directly.

pub mod color;
pub mod component;
pub mod depth;
pub mod index;
pub mod packed;
pub mod table;

/// Fills `target` with `f` of each item of `source`.
#[inline(always)]
fn each<const FROM: usize, const TO: usize>(
    source: &[u8],
    target: &mut [u8],
    f: impl Fn([u8; FROM]) -> [u8; TO],
) {
    let (source, target) = (source.as_chunks().0, target.as_chunks_mut().0);
    for at in 0..source.len().min(target.len()) {
        target[at] = f(source[at]);
    }
}

/// Limits `value` to [0, 1]. NaN becomes 0.
#[inline(always)]
pub fn clamp(value: f32) -> f32 {
    let value = if value > 0.0 { value } else { 0.0 };
    if value < 1.0 { value } else { 1.0 }
}

/// Adding this to a small number leaves it rounded to an integer in the low 22 bits of the sum.
const ROUNDER: f32 = 1.5 * (1 << 23) as f32;

/// The low 16 bits of the nearest integer, with ties to even, for a value of magnitude below 2²².
#[inline(always)]
pub fn round(value: f32) -> u16 {
    (value + ROUNDER).to_bits() as u16
}

/// The low 32 bits of the nearest integer, with ties to even, for a value of magnitude below 2⁵¹.
#[inline(always)]
fn round_wide(value: f64) -> u32 {
    (value + 1.5 * (1u64 << 52) as f64).to_bits() as u32
}
