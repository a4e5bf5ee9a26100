//! Transfer operations on RGBA groups (§3.6.5). A vector holds whole colours, side by side.

use fearless_simd::prelude::*;

use super::ROUNDER;
use crate::pixel::transfer::Curves;
use crate::simd::bytes;
use crate::state::ScaleBias;

/// A vector with `color` in the place of every pixel.
#[inline(always)]
pub fn repeat<S: Simd>(simd: S, color: [f32; 4]) -> S::f32s {
    S::f32s::block_splat(color.simd_into(simd))
}

/// A mask of the same components of every pixel.
#[inline(always)]
pub fn select_channels<S: Simd>(simd: S, channels: [bool; 4]) -> S::mask32s {
    repeat(simd, channels.map(f32::from)).simd_gt(0.0)
}

/// Each colour's component `channel`, in all four of its places.
#[inline(always)]
fn spread<S: Simd>(simd: S, colors: S::f32s, channel: u32) -> S::f32s {
    colors.swizzle_dyn_within_blocks(
        S::u32s::splat(simd, 0x0302_0100 + channel * 0x0404_0404).to_bytes(),
    )
}

/// Clamps components to [0, 1] and finds their nearest entries in tables whose last are at `last`.
#[inline(always)]
pub fn addresses<S: Simd>(simd: S, colors: S::f32s, last: S::f32s) -> S::u32s {
    let colors = colors.simd_gt(0.0).select(colors, S::f32s::splat(simd, 0.0));
    let colors = colors.simd_lt(1.0).select(colors, S::f32s::splat(simd, 1.0));
    (colors * last + ROUNDER).to_bits() - ROUNDER.to_bits()
}

#[inline(always)]
pub fn scale_bias<S: Simd>(simd: S, terms: &ScaleBias, source: &[u8], target: &mut [u8]) {
    let (scale, bias) = (repeat(simd, terms.scale), repeat(simd, terms.bias));
    bytes::map(
        simd,
        source,
        target,
        #[inline(always)]
        |colors: S::f32s| colors * scale + bias,
    );
}

#[inline(always)]
pub fn transform<S: Simd>(simd: S, columns: &[[f32; 4]; 4], source: &[u8], target: &mut [u8]) {
    let [red, green, blue, alpha] = *columns;
    let (red, green, blue, alpha) =
        (repeat(simd, red), repeat(simd, green), repeat(simd, blue), repeat(simd, alpha));
    bytes::map(
        simd,
        source,
        target,
        #[inline(always)]
        |colors: S::f32s| {
            (spread(simd, colors, 0) * red + spread(simd, colors, 1) * green)
                + (spread(simd, colors, 2) * blue + spread(simd, colors, 3) * alpha)
        },
    );
}

#[inline(always)]
pub fn luminance<S: Simd>(simd: S, source: &[u8], target: &mut [u8]) {
    let red = select_channels(simd, [true, false, false, false]);
    bytes::map(
        simd,
        source,
        target,
        #[inline(always)]
        |colors: S::f32s| {
            red.select(colors + spread(simd, colors, 1) + spread(simd, colors, 2), colors)
        },
    );
}

#[inline(always)]
pub fn look_up<S: Simd>(simd: S, curves: &Curves, source: &[u8], target: &mut [u8]) {
    let replaced = select_channels(simd, curves.map(|curve| !curve.is_empty()));
    let last = repeat(simd, curves.map(|curve| curve.len().saturating_sub(1) as f32));
    bytes::map(
        simd,
        source,
        target,
        #[inline(always)]
        |colors: S::f32s| replaced.select(addresses(simd, colors, last).bitcast(), colors),
    );
    replace_addresses(curves, target);
}

/// Plain loads: gathers are no quicker on most processors.
fn replace_addresses(&[red, green, blue, alpha]: &Curves, colors: &mut [u8]) {
    // An empty curve has no entry at any address, so its component stays as it is.
    let replace = |component: &mut [u8; 4], curve: &[f32]| {
        if let Some(value) = curve.get(u32::from_le_bytes(*component) as usize) {
            *component = value.to_le_bytes();
        }
    };
    for [r, g, b, a] in colors.as_chunks_mut().0.as_chunks_mut().0 {
        replace(r, red);
        replace(g, green);
        replace(b, blue);
        replace(a, alpha);
    }
}
