//! Operations on depths. They use `f64`, because an `f32` cannot carry 24 bits through a conversion.

use super::{each, round_wide};

/// The integers that stand for depths in some encoding (table 2.9).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub bits: u32,
    pub signed: bool,
}

impl Scale {
    pub const DEPTH_BUFFER: Self = Self { bits: 24, signed: false };

    fn maximum(self) -> f64 {
        f64::from(u32::MAX >> (32 - self.bits))
    }
}

#[inline(always)]
fn clamped(bytes: [u8; 8]) -> f64 {
    let depth = f64::from_le_bytes(bytes);
    let depth = if depth > 0.0 { depth } else { 0.0 };
    if depth < 1.0 { depth } else { 1.0 }
}

#[inline(always)]
pub fn decode(scale: Scale, source: &[u8], target: &mut [u8]) {
    let step = 1.0 / scale.maximum();
    if scale.signed {
        each(source, target, |c| {
            ((2.0 * f64::from(i32::from_le_bytes(c)) + 1.0) * step).to_le_bytes()
        });
    } else {
        each(source, target, |c| (f64::from(u32::from_le_bytes(c)) * step).to_le_bytes());
    }
}

#[inline(always)]
pub fn encode(scale: Scale, source: &[u8], target: &mut [u8]) {
    let (factor, term) =
        if scale.signed { (scale.maximum() / 2.0, -0.5) } else { (scale.maximum(), 0.0) };
    each(source, target, |depth| round_wide(clamped(depth) * factor + term).to_le_bytes());
}

#[inline(always)]
pub fn from_float(source: &[u8], target: &mut [u8]) {
    each(source, target, |depth| f64::from(f32::from_le_bytes(depth)).to_le_bytes());
}

#[inline(always)]
pub fn to_float(source: &[u8], target: &mut [u8]) {
    each(source, target, |depth| (clamped(depth) as f32).to_le_bytes());
}

#[inline(always)]
pub fn scale_bias(scale: f32, bias: f32, source: &[u8], target: &mut [u8]) {
    each(source, target, |depth| {
        (f64::from_le_bytes(depth) * f64::from(scale) + f64::from(bias)).to_le_bytes()
    });
}
