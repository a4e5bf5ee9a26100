//! Operations on colour and stencil indices (§3.6.5). An index has 32 bits, none of them fractional.

use super::{each, round_wide};
use crate::pixel::transfer::Curves;

#[inline(always)]
fn indices(source: &[u8], target: &mut [u8], f: impl Fn(u32) -> u32) {
    each(source, target, |bytes| f(u32::from_le_bytes(bytes)).to_le_bytes());
}

/// The low 32 bits of the nearest integer. They are zero in every very large `f32`; NaN gives zero too.
#[inline(always)]
fn nearest(value: f64) -> u32 {
    const WRAP: f64 = (1u64 << 32) as f64;
    const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64 * WRAP;
    let value = if value.abs() < (1u64 << 60) as f64 { value } else { 0.0 };
    round_wide(value - (value + ROUNDER - ROUNDER))
}

/// The entry that the low bits of `index` address, in a map whose size is a power of two.
#[inline(always)]
fn entry<T: Copy>(map: &[T], index: u32) -> T {
    map[index as usize & (map.len() - 1)]
}

#[inline(always)]
pub fn extend_sign(bits: u32, source: &[u8], target: &mut [u8]) {
    indices(source, target, |index| ((index << (32 - bits)) as i32 >> (32 - bits)) as u32);
}

#[inline(always)]
pub fn from_float(source: &[u8], target: &mut [u8]) {
    indices(source, target, |bits| nearest(f32::from_bits(bits).into()));
}

#[inline(always)]
pub fn to_float(source: &[u8], target: &mut [u8]) {
    indices(source, target, |index| (index as i32 as f32).to_bits());
}

#[inline(always)]
pub fn shift_offset(shift: i32, offset: i32, source: &[u8], target: &mut [u8]) {
    let (left, right) = (shift.max(0).unsigned_abs(), shift.min(0).unsigned_abs());
    indices(source, target, |index| {
        index.unbounded_shl(left).unbounded_shr(right).wrapping_add_signed(offset)
    });
}

#[inline(always)]
pub fn mask(mask: u32, source: &[u8], target: &mut [u8]) {
    indices(source, target, |index| index & mask);
}

#[inline(always)]
pub fn merge_byte(place: usize, source: &[u8], target: &mut [u8]) {
    let shift = 8 * place;
    for (index, word) in source.as_chunks().0.iter().zip(target.as_chunks_mut().0) {
        let kept = u32::from_le_bytes(*word) & !(0xFF << shift);
        *word = (kept | (u32::from_le_bytes(*index) & 0xFF) << shift).to_le_bytes();
    }
}

pub fn map_index(map: &[f64], source: &[u8], target: &mut [u8]) {
    indices(source, target, |index| nearest(entry(map, index)));
}

pub fn to_color(maps: &Curves, source: &[u8], target: &mut [u8]) {
    each(source, target, |bytes| -> [u8; 16] {
        bytemuck::cast(maps.map(|map| entry(map, u32::from_le_bytes(bytes)).to_le_bytes()))
    });
}
