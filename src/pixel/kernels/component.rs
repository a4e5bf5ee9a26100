//! Conversions of single colour components (tables 2.9 and 4.6).

use half::f16;
use half::slice::HalfFloatSliceExt;

use super::{clamp, each, round, round_wide};
use crate::pixel::encoding::Element;

const U32_MAX: f64 = u32::MAX as f64;

#[inline(always)]
pub fn decode(element: Element, source: &[u8], target: &mut [u8]) {
    #[inline(always)]
    fn floats<const SIZE: usize>(source: &[u8], target: &mut [u8], f: impl Fn([u8; SIZE]) -> f32) {
        each(source, target, |bytes| f(bytes).to_le_bytes());
    }
    match element {
        Element::U8 => floats(source, target, |[c]| f32::from(c) / 255.0),
        Element::I8 => floats(source, target, |[c]| (2.0 * f32::from(c as i8) + 1.0) / 255.0),
        Element::U16 => floats(source, target, |c| f32::from(u16::from_le_bytes(c)) / 65535.0),
        Element::I16 => {
            floats(source, target, |c| (2.0 * f32::from(i16::from_le_bytes(c)) + 1.0) / 65535.0)
        }
        Element::U32 => {
            floats(source, target, |c| (f64::from(u32::from_le_bytes(c)) * (1.0 / U32_MAX)) as f32)
        }
        Element::I32 => floats(source, target, |c| {
            ((2.0 * f64::from(i32::from_le_bytes(c)) + 1.0) * (1.0 / U32_MAX)) as f32
        }),
        Element::Low24 => {
            floats(source, target, |c| (i32::from_le_bytes(c) & 0xFF_FFFF) as f32 / 16_777_215.0)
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
