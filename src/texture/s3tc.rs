//! The block formats of `GL_EXT_texture_compression_s3tc`.
//!
//! `texpresso` encodes. Its decoder truncates where the extension's formulas call for the nearest
//! value, so decoding is done here.

use super::{BaseFormat, Component};
use std::array;
use std::ops::Range;

/// The width and height of a block, in texels.
pub const BLOCK_SIDE: usize = 4;

type Texel = [u8; 4];
type Tile = [Texel; BLOCK_SIDE * BLOCK_SIDE];

gl_enum! {
    pub enum S3tc {
        RgbDxt1 = COMPRESSED_RGB_S3TC_DXT1_EXT,
        RgbaDxt1 = COMPRESSED_RGBA_S3TC_DXT1_EXT,
        RgbaDxt3 = COMPRESSED_RGBA_S3TC_DXT3_EXT,
        RgbaDxt5 = COMPRESSED_RGBA_S3TC_DXT5_EXT,
    }
}

impl S3tc {
    pub fn base(self) -> BaseFormat {
        if self == Self::RgbDxt1 { BaseFormat::Rgb } else { BaseFormat::Rgba }
    }

    /// The resolution of a block's end points.
    pub fn bits(self, component: Component) -> u32 {
        match (component, self) {
            (Component::Red | Component::Blue, _) => 5,
            (Component::Green, _) => 6,
            (Component::Alpha, Self::RgbaDxt1) => 1,
            (Component::Alpha, Self::RgbaDxt3) => 4,
            (Component::Alpha, Self::RgbaDxt5) => 8,
            _ => 0,
        }
    }

    pub fn block_bytes(self) -> usize {
        match self {
            Self::RgbDxt1 | Self::RgbaDxt1 => 8,
            Self::RgbaDxt3 | Self::RgbaDxt5 => 16,
        }
    }

    /// The bytes of one row of blocks.
    pub fn row_bytes(self, width: usize) -> usize {
        width.div_ceil(BLOCK_SIDE).saturating_mul(self.block_bytes())
    }

    pub fn image_bytes(self, width: usize, height: usize) -> usize {
        self.row_bytes(width).saturating_mul(height.div_ceil(BLOCK_SIDE))
    }

    /// Fills blocks `columns` of a row of `blocks` from `strip`: up to four rows of `width` texels.
    pub fn encode_strip(
        self,
        strip: &[Texel],
        width: usize,
        columns: Range<usize>,
        blocks: &mut [u8],
    ) {
        let format = match self {
            Self::RgbDxt1 | Self::RgbaDxt1 => texpresso::Format::Bc1,
            Self::RgbaDxt3 => texpresso::Format::Bc2,
            Self::RgbaDxt5 => texpresso::Format::Bc3,
        };
        let settings = texpresso::Params {
            algorithm: texpresso::Algorithm::RangeFit,
            weights: texpresso::COLOUR_WEIGHTS_UNIFORM,
            weigh_colour_by_alpha: false,
        };
        for column in columns {
            let (mut tile, mut present) = (Tile::default(), 0);
            let span = span(column, width);
            for (y, row) in strip.chunks_exact(width).enumerate() {
                tile[y * BLOCK_SIDE..][..span.len()].copy_from_slice(&row[span.clone()]);
                present |= ((1 << span.len()) - 1) << (y * BLOCK_SIDE);
            }
            let block = &mut blocks[column * self.block_bytes()..][..self.block_bytes()];
            format.compress_block_masked(tile, present, settings, block);
        }
    }

    /// The reverse of [`encode_strip`](Self::encode_strip).
    pub fn decode_strip(
        self,
        strip: &mut [Texel],
        width: usize,
        columns: Range<usize>,
        blocks: &[u8],
    ) {
        let halves = blocks.as_chunks().0;
        for column in columns {
            let half = |index: usize| u64::from_le_bytes(halves[index]);
            let tile = match self {
                Self::RgbDxt1 => colors(half(column), Some([0, 0, 0, u8::MAX])),
                Self::RgbaDxt1 => colors(half(column), Some([0; 4])),
                Self::RgbaDxt3 => {
                    with_alphas(half(2 * column + 1), explicit_alphas(half(2 * column)))
                }
                Self::RgbaDxt5 => {
                    with_alphas(half(2 * column + 1), interpolated_alphas(half(2 * column)))
                }
            };
            let span = span(column, width);
            for (row, texels) in strip.chunks_exact_mut(width).zip(tile.as_chunks::<BLOCK_SIDE>().0)
            {
                match row[span.clone()].first_chunk_mut() {
                    Some(whole) => *whole = *texels,
                    None => row[span.clone()].copy_from_slice(&texels[..span.len()]),
                }
            }
        }
    }
}

/// The texels of a row that block `column` covers.
fn span(column: usize, width: usize) -> Range<usize> {
    column * BLOCK_SIDE..width.min((column + 1) * BLOCK_SIDE)
}

/// The weighted mean of two fractions of `unit`, as the nearest byte.
#[inline(always)]
fn mix(ends: [u32; 2], weights: [u32; 2], unit: u32) -> u8 {
    let whole = unit * (weights[0] + weights[1]);
    (((ends[0] * weights[0] + ends[1] * weights[1]) * 255 + whole / 2) / whole) as u8
}

/// `black` is the fourth colour of a three-colour block, in the formats that have such blocks.
#[inline(always)]
fn colors(block: u64, black: Option<Texel>) -> Tile {
    let ends = [block as u16, (block >> 16) as u16];
    let channel = |shift: u32, unit: u32, weights| {
        mix(ends.map(|end| u32::from(end) >> shift & unit), weights, unit)
    };
    let color = |weights| {
        [channel(11, 31, weights), channel(5, 63, weights), channel(0, 31, weights), u8::MAX]
    };
    let palette = match black {
        Some(black) if ends[0] <= ends[1] => [color([1, 0]), color([0, 1]), color([1, 1]), black],
        _ => [color([1, 0]), color([0, 1]), color([2, 1]), color([1, 2])],
    };
    array::from_fn(|texel| palette[(block >> (32 + 2 * texel)) as usize & 3])
}

fn with_alphas(color_block: u64, alphas: [u8; 16]) -> Tile {
    let mut tile = colors(color_block, None);
    tile.iter_mut().zip(alphas).for_each(|(texel, alpha)| texel[3] = alpha);
    tile
}

fn explicit_alphas(block: u64) -> [u8; 16] {
    array::from_fn(|texel| ((block >> (4 * texel)) as u8 & 0xf) * 0x11)
}

fn interpolated_alphas(block: u64) -> [u8; 16] {
    let ends = [block as u8, (block >> 8) as u8];
    let between = |step: u32, steps: u32| mix(ends.map(u32::from), [steps - step, step], 255);
    let palette: [u8; 8] = array::from_fn(|code| match code as u32 {
        0 | 1 => ends[code],
        code if ends[0] > ends[1] => between(code - 1, 7),
        6 => 0,
        7 => u8::MAX,
        code => between(code - 1, 5),
    });
    array::from_fn(|texel| palette[(block >> (16 + 3 * texel)) as usize & 7])
}
