//! Conversions of single colour components (tables 2.9 and 4.6).

use half::f16;
use half::slice::HalfFloatSliceExt;

use super::{clamp, each, round, round_wide};
use crate::pixel::encoding::Element;

const U32_MAX: f64 = u32::MAX as f64;

/// `numerator` / (2^`BITS` - 1) for 8 or 16 bits, rounded as a division would round it, but sooner.
#[inline(always)]
fn fraction<const BITS: u32>(numerator: i32) -> f32 {
    let (numerator, scale) = (numerator as f32, f64::from(1 << BITS));
    numerator * (1.0 / scale) as f32 + numerator * (1.0 / (scale - 1.0) - 1.0 / scale) as f32
}

/// A depth over 2²⁴ - 1 always rounds to the float just above that depth over 2²⁴.
#[inline(always)]
fn fraction_of_24_bits(depth: i32) -> f32 {
    f32::from_bits((depth as f32 / 16_777_216.0).to_bits() + u32::from(depth != 0))
}

#[inline(always)]
pub fn decode(element: Element, source: &[u8], target: &mut [u8]) {
    #[inline(always)]
    fn floats<const SIZE: usize>(source: &[u8], target: &mut [u8], f: impl Fn([u8; SIZE]) -> f32) {
        each(source, target, |bytes| f(bytes).to_le_bytes());
    }
    match element {
        Element::U8 => floats(source, target, |[c]| fraction::<8>(c.into())),
        Element::I8 => floats(source, target, |[c]| fraction::<8>(2 * i32::from(c as i8) + 1)),
        Element::U16 => floats(source, target, |c| fraction::<16>(u16::from_le_bytes(c).into())),
        Element::I16 => {
            floats(source, target, |c| fraction::<16>(2 * i32::from(i16::from_le_bytes(c)) + 1))
        }
        Element::U32 => {
            floats(source, target, |c| (f64::from(u32::from_le_bytes(c)) * (1.0 / U32_MAX)) as f32)
        }
        Element::I32 => floats(source, target, |c| {
            ((2.0 * f64::from(i32::from_le_bytes(c)) + 1.0) * (1.0 / U32_MAX)) as f32
        }),
        Element::Low24 => {
            floats(source, target, |c| fraction_of_24_bits(i32::from_le_bytes(c) & 0xFF_FFFF))
        }
        Element::F16 => decode_halves(source, target),
        _ => target.copy_from_slice(source),
    }
}

#[inline(always)]
pub fn encode(element: Element, source: &[u8], target: &mut [u8]) {
    #[inline(always)]
    fn clamped<const SIZE: usize>(source: &[u8], target: &mut [u8], f: impl Fn(f32) -> [u8; SIZE]) {
        each(source, target, |bytes| f(clamp(f32::from_le_bytes(bytes))));
    }
    match element {
        Element::U8 => clamped(source, target, |f| [round(f * 255.0) as u8]),
        Element::I8 => clamped(source, target, |f| [round((f * 255.0 - 1.0) * 0.5) as u8]),
        Element::U16 => clamped(source, target, |f| round(f * 65535.0).to_le_bytes()),
        Element::I16 => clamped(source, target, |f| round((f * 65535.0 - 1.0) * 0.5).to_le_bytes()),
        Element::U32 => {
            clamped(source, target, |f| round_wide(f64::from(f) * U32_MAX).to_le_bytes())
        }
        Element::I32 => clamped(source, target, |f| {
            round_wide((f64::from(f) * U32_MAX - 1.0) * 0.5).to_le_bytes()
        }),
        Element::F16 => encode_halves(source, target),
        _ => target.copy_from_slice(source),
    }
}

/// How many half floats are converted at once: `half` needs aligned slices, which images are not.
const HALVES: usize = 256;

fn decode_halves(source: &[u8], target: &mut [u8]) {
    let (mut halves, mut floats) = ([f16::ZERO; HALVES], [0.0; HALVES]);
    for (source, target) in source.chunks(2 * HALVES).zip(target.chunks_mut(4 * HALVES)) {
        let count = source.len() / 2;
        halves
            .iter_mut()
            .zip(source.as_chunks().0)
            .for_each(|(half, bytes)| *half = f16::from_le_bytes(*bytes));
        halves[..count].convert_to_f32_slice(&mut floats[..count]);
        target
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(&floats)
            .for_each(|(bytes, float)| *bytes = float.to_le_bytes());
    }
}

fn encode_halves(source: &[u8], target: &mut [u8]) {
    let (mut halves, mut floats) = ([f16::ZERO; HALVES], [0.0; HALVES]);
    for (source, target) in source.chunks(4 * HALVES).zip(target.chunks_mut(2 * HALVES)) {
        let count = source.len() / 4;
        floats
            .iter_mut()
            .zip(source.as_chunks().0)
            .for_each(|(float, bytes)| *float = f32::from_le_bytes(*bytes));
        halves[..count].convert_from_f32_slice(&floats[..count]);
        target
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(&halves)
            .for_each(|(bytes, half)| *bytes = half.to_le_bytes());
    }
}

#[inline(always)]
pub fn clamp_all(source: &[u8], target: &mut [u8]) {
    each(source, target, |bytes| clamp(f32::from_le_bytes(bytes)).to_le_bytes());
}

/// Divides by 257, to the nearest.
#[inline(always)]
pub fn narrow(source: &[u8], target: &mut [u8]) {
    each(source, target, |bytes| {
        let biased = u16::from_le_bytes(bytes).saturating_add(128);
        [((biased - (biased >> 8)) >> 8) as u8]
    });
}

#[inline(always)]
pub fn sum_bytes(source: &[u8], target: &mut [u8]) {
    each(source, target, |bytes| {
        let word = u32::from_le_bytes(bytes);
        let sum = (word & 0xFF) + (word >> 8 & 0xFF) + (word >> 16 & 0xFF);
        (word & !0xFF | sum.min(0xFF)).to_le_bytes()
    });
}
