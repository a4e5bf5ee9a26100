//! Nearest and linear filtering of one image (§3.8.8), and depth comparison (§3.8.14).

use super::Coordinates;
use super::axis::{Axis, Tap};
use crate::fragment::compare::Test;
use crate::fragment::prelude::*;
use crate::state::TextureTarget;
use crate::surface::plane::DEPTH_MAX;
use crate::texture::{BaseFormat, CompareMode, Level, Sampled, Wrap};

pub fn shadow_test(texture: &Sampled) -> Option<Test> {
    let compares = texture.is_depth && texture.parameters.compare_mode == CompareMode::RToTexture;
    compares.then(|| Test::new(texture.parameters.compare_function))
}

struct Image<'a> {
    texture: &'a Sampled,
    texels: Texels<'a>,
    /// s and t, and r for a volume.
    axes: [Axis; 3],
    linear: bool,
}

#[simd]
pub fn sample<S: Simd>(
    simd: S,
    texture: &Sampled,
    level: &Level,
    linear: bool,
    coordinates: &[Coordinates],
    positions: &mut [Coordinates],
    colors: &mut [ColorBlock],
) {
    let (target, wraps) = (texture.target, texture.parameters.wrap);
    let axis = |at: usize, present: bool| match present {
        true => Axis::new(
            level.size[at],
            texture.border,
            wraps[at],
            linear,
            target != TextureTarget::Rectangle,
        ),
        false => Axis::new(1, 0, Wrap::ClampToEdge, linear, true),
    };
    let axes =
        [axis(0, true), axis(1, target != TextureTarget::D1), axis(2, target == TextureTarget::D3)];
    // With no step between rows, a single row can be filtered as two.
    let row_step = if axes[1].is_constant() { 0 } else { axes[0].stored_size() };
    let texels = Texels::new(bytemuck::cast_slice(level.texels.padded()), row_step as u16);

    let (positions, coordinates) = (&mut positions[..colors.len()], &coordinates[..colors.len()]);
    for (block, positions) in positions.iter_mut().enumerate() {
        for part in parts::<S>() {
            positions[0].set(part, axes[0].position::<S>(coordinates[block][0].floats(simd, part)));
            positions[1].set(part, axes[1].position::<S>(coordinates[block][1].floats(simd, part)));
        }
    }

    let is_plain = texture.border == 0 && target != TextureTarget::D3 && !texture.is_depth;
    let mut remaining = u32::MAX >> (u32::BITS as usize - colors.len());
    if is_plain && !linear {
        remaining = sample_interior::<S, false>(simd, texels, &axes, positions, colors);
    } else if is_plain && axes[..2].iter().all(|axis| axis.stored_size() > 1 || axis.is_constant())
    {
        remaining = sample_interior::<S, true>(simd, texels, &axes, positions, colors);
    }
    if remaining != 0 {
        Image { texture, texels, axes, linear }.sample_anywhere(
            simd,
            remaining,
            coordinates,
            positions,
            colors,
        );
    }
}

/// The common case: blocks that meet no seam or border of a flat colour image. Returns a bit for each other block.
#[inline(always)]
fn sample_interior<S: Simd, const LINEAR: bool>(
    simd: S,
    texels: Texels,
    [s, t, _]: &[Axis; 3],
    positions: &[Coordinates],
    colors: &mut [ColorBlock],
) -> u32 {
    // A weightless texel past a row's end can be read; a row past the image's end cannot.
    let last_column = s.stored_size() - 1 - i32::from(LINEAR && !s.stops_at_edge());
    let last_row = t.stored_size() - 1 - i32::from(LINEAR && !t.is_constant());
    let last: S::u16s = Ints::<S>::splat(simd, last_row << 16 | last_column).bitcast();
    let (column_mask, row_mask) = (s.mask & 0xffff, t.mask << 16);
    let mut remaining = 0;
    for (block, colors) in colors.iter_mut().enumerate() {
        let [across, up, _] = &positions[block];
        let (mut at, mut excess) = (Block::splat(0), S::u16s::splat(simd, 0));
        for part in parts::<S>() {
            let column = across.ints(simd, part) >> WEIGHT_BITS & column_mask;
            let texel = column | up.ints(simd, part) << (16 - WEIGHT_BITS) & row_mask;
            excess |= texel.bitcast::<S::u16s>().saturating_sub(last);
            at.set(part, texel);
        }
        if excess.bitcast::<Ints<S>>().simd_eq(0).any_false() {
            remaining |= 1 << block;
            continue;
        }
        for part in parts::<S>() {
            let color = match LINEAR {
                true => Rgba(texels.bilinear::<S>(
                    at.ints(simd, part),
                    [across.ints(simd, part), up.ints(simd, part)],
                )),
                false => Rgba::<S>::from_bytes(texels.nearest::<S>(at.ints(simd, part))),
            };
            colors.set(part, color);
        }
    }
    remaining
}

/// How a fetched word becomes RGBA bytes.
#[derive(Clone, Copy)]
struct Decoder {
    border: i32,
    /// For a depth texture, the bytes that take its value and the bytes that are one.
    depth_channels: Option<[i32; 2]>,
    shadow: Option<Test>,
}

impl Decoder {
    fn new(texture: &Sampled) -> Self {
        const ALPHA: i32 = -1 << 24;
        let [red, green, blue, alpha] = texture.parameters.border_color;
        let (border, channels) = match texture.base {
            BaseFormat::Alpha => ([0.0, 0.0, 0.0, alpha], [ALPHA, 0]),
            BaseFormat::Luminance => ([red, red, red, 1.0], [!ALPHA, ALPHA]),
            BaseFormat::LuminanceAlpha => ([red, red, red, alpha], [-1, 0]),
            BaseFormat::Intensity => ([red; 4], [-1, 0]),
            BaseFormat::Rgb => ([red, green, blue, 1.0], [!ALPHA, ALPHA]),
            BaseFormat::Rgba => ([red, green, blue, alpha], [-1, 0]),
        };
        let border = if texture.is_depth { depth_value(red.into()) } else { color_bytes(border) };
        Self {
            border,
            depth_channels: texture.is_depth.then_some(channels),
            shadow: shadow_test(texture),
        }
    }

    #[inline(always)]
    fn decode<S: Simd>(&self, words: Ints<S>, outside: Mask<S>, r: Floats<S>) -> Ints<S> {
        let number = |value| Ints::<S>::splat(words.token(), value);
        let words = outside.select(number(self.border), words);
        let Some([channels, ones]) = self.depth_channels else { return words };
        let grey = match self.shadow {
            Some(test) => {
                let reference = round::<S>(between(r, 0.0, 1.0) * DEPTH_MAX as f32);
                test.passes::<S>(reference, words).select(number(-1), number(0))
            }
            None => {
                let byte = (words - (words >> 8) + 0x8000) >> 16 & 0xff;
                both_halves::<S>(byte | byte << 8).bitcast()
            }
        };
        grey & channels | ones
    }
}

impl Image<'_> {
    /// Samples the `blocks` whose bits are set, one texel at a time.
    #[simd]
    fn sample_anywhere<S: Simd>(
        &self,
        simd: S,
        mut blocks: u32,
        coordinates: &[Coordinates],
        positions: &[Coordinates],
        colors: &mut [ColorBlock],
    ) {
        let decoder = Decoder::new(self.texture);
        let slices = if self.linear && self.texture.target == TextureTarget::D3 { 2 } else { 1 };
        let is_plain_volume = slices > 1 && self.texture.border == 0;
        while blocks != 0 {
            let block = blocks.trailing_zeros() as usize;
            blocks &= blocks - 1;
            for part in parts::<S>() {
                let at =
                    [positions[block][0].ints(simd, part), positions[block][1].ints(simd, part)];
                let r = coordinates[block][2].floats(simd, part);
                let deep = self.axes[2].position::<S>(r);
                for slice in 0..slices {
                    let tap = self.axes[2].tap::<S>(deep, slice);
                    let quick =
                        if is_plain_volume { self.filter_slice_interior(at, tap) } else { None };
                    let mut color = match quick {
                        Some(color) => color,
                        None => self.sample_slice(&decoder, at, tap, r),
                    };
                    if slice > 0 {
                        let weight = both_halves::<S>(deep << (15 - WEIGHT_BITS) & 0x7fff);
                        color = colors[block].get(simd, part).towards(color, weight);
                    }
                    colors[block].set(part, color);
                }
            }
        }
    }

    /// Takes a volume's slices as one tall image, unless a fragment meets a seam or the border colour.
    #[inline(always)]
    fn filter_slice_interior<S: Simd>(&self, at: [Ints<S>; 2], slice: Tap<S>) -> Option<Rgba<S>> {
        let [s, t, _] = &self.axes;
        let (width, height) = (s.stored_size(), t.stored_size());
        let (column, row) = (s.tap::<S>(at[0], 0).index, t.tap::<S>(at[1], 0).index);
        let first = slice.index.reduce_min();
        let tall_row = (slice.index - first) * height + row;
        let unsuited = slice.outside
            | column.cast_unsigned().simd_ge((width - 1).cast_unsigned())
            | row.cast_unsigned().simd_ge((height - 1).cast_unsigned())
            | tall_row.simd_gt(i32::from(i16::MAX));
        if unsuited.any_true() {
            return None;
        }
        let texels = self.texels.without_rows((first * height) as usize);
        Some(Rgba(texels.bilinear::<S>(tall_row << 16 | column, at)))
    }

    #[inline(always)]
    fn sample_slice<S: Simd>(
        &self,
        decoder: &Decoder,
        at: [Ints<S>; 2],
        slice: Tap<S>,
        r: Floats<S>,
    ) -> Rgba<S> {
        let [s, t, _] = &self.axes;
        let columns = [s.tap::<S>(at[0], 0), s.tap::<S>(at[0], 1)];
        let mut square = [[at[0]; 2]; 2];
        for (step, texels) in square.iter_mut().enumerate() {
            let row = t.tap::<S>(at[1], step as i32);
            let start = (slice.index * t.stored_size() + row.index) * s.stored_size();
            for (column, texel) in texels.iter_mut().enumerate() {
                let Tap { index, outside } = columns[column];
                *texel = decoder.decode::<S>(
                    self.texels.gather::<S>(start + index),
                    outside | row.outside | slice.outside,
                    r,
                );
                if !self.linear {
                    return Rgba::from_bytes(*texel);
                }
            }
        }
        Rgba(bilinear::<S>(square, at))
    }
}
