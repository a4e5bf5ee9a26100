//! Conversions of packed pixels, whose components are fields of one integer (§3.6.4).

use super::{clamp, each, round};
use crate::pixel::encoding::{DEFAULT_COLOR, Fields};

#[inline(always)]
pub fn decode(fields: Fields, source: &[u8], target: &mut [u8]) {
    match fields.size {
        1 => decode_from::<1>(fields, source, target),
        2 => decode_from::<2>(fields, source, target),
        _ => decode_from::<4>(fields, source, target),
    }
}

#[inline(always)]
fn decode_from<const SIZE: usize>(fields: Fields, source: &[u8], target: &mut [u8]) {
    let Fields { shifts, maxima, .. } = fields;
    each(
        source,
        target,
        #[inline(always)]
        |bytes: [u8; SIZE]| -> [u8; 16] {
            let word = (0..SIZE).fold(0, |word, at| word | i32::from(bytes[at]) << (8 * at));
            let component = |channel: usize| {
                let absent = if maxima[channel] == 0 { DEFAULT_COLOR[channel] as i32 } else { 0 };
                (word >> shifts[channel] & i32::from(maxima[channel]) | absent) as f32
                    / f32::from(maxima[channel].max(1))
            };
            bytemuck::cast([component(0), component(1), component(2), component(3)])
        },
    );
}

#[inline(always)]
pub fn encode(fields: Fields, source: &[u8], target: &mut [u8]) {
    match fields.size {
        1 => encode_to::<1>(fields, source, target),
        2 => encode_to::<2>(fields, source, target),
        _ => encode_to::<4>(fields, source, target),
    }
}

#[inline(always)]
fn encode_to<const SIZE: usize>(fields: Fields, source: &[u8], target: &mut [u8]) {
    let Fields { shifts, maxima, .. } = fields;
    each(
        source,
        target,
        #[inline(always)]
        |bytes: [u8; 16]| -> [u8; SIZE] {
            let color: [f32; 4] = bytemuck::cast(bytes);
            let field = |channel: usize| {
                u32::from(round(clamp(color[channel]) * f32::from(maxima[channel])))
                    << shifts[channel]
            };
            let word = field(0) | field(1) | field(2) | field(3);
            std::array::from_fn(|at| (word >> (8 * at)) as u8)
        },
    );
}

/// Scales fields of up to 6 bits to bytes, to the nearest, in 16-bit arithmetic.
#[inline(always)]
pub fn expand(fields: Fields, source: &[u8], target: &mut [u8]) {
    const ONE: u16 = 255 << 8;
    let Fields { shifts, maxima, .. } = fields;
    let (mut factors, mut terms) = ([0; 4], DEFAULT_COLOR.map(|value| value as u16 * ONE));
    for channel in (0..4).filter(|&channel| maxima[channel] != 0) {
        factors[channel] = ONE / maxima[channel];
        // The factor is a little too small. Adding half of its greatest error keeps every result exact.
        terms[channel] = 128 + ONE % maxima[channel] / 2;
    }
    each(source, target, |bytes| {
        let word = u16::from_le_bytes(bytes);
        let scaled = |channel: usize| {
            (word >> shifts[channel] & maxima[channel])
                .wrapping_mul(factors[channel])
                .wrapping_add(terms[channel])
        };
        let (low, high) =
            (scaled(0) >> 8 | scaled(1) & 0xFF00, scaled(2) >> 8 | scaled(3) & 0xFF00);
        (u32::from(low) | u32::from(high) << 16).to_le_bytes()
    });
}

/// Scales bytes to fields of up to 6 bits, to the nearest, in 16-bit arithmetic.
#[inline(always)]
pub fn reduce(fields: Fields, source: &[u8], target: &mut [u8]) {
    let Fields { shifts, maxima, .. } = fields;
    each(source, target, |bytes| {
        let word = u32::from_le_bytes(bytes);
        let (low, high) = (word as u16, (word >> 16) as u16);
        let field = |channel: usize, byte: u16| {
            let biased = byte.wrapping_mul(maxima[channel]).wrapping_add(128);
            biased.wrapping_add(biased >> 8) >> 8 << shifts[channel]
        };
        (field(0, low & 0xFF) | field(1, low >> 8) | field(2, high & 0xFF) | field(3, high >> 8))
            .to_le_bytes()
    });
}
