//! Between a plane's pixels and a tile's, which are always 32 bits with colours in RGBA order.

use super::pipeline::Framebuffer;
use super::prelude::*;
use crate::surface::PlaneFormat;
use fearless_simd::{i32x4, i32x16, u8x64, u32x16};

const OPAQUE: u32 = 0xff << 24;

/// Where the pixels of a row are among some blocks.
#[derive(Clone, Copy)]
pub enum Order {
    /// A block has 16 of them.
    Linear,
    /// A block is a cell, and has four of them: those of this line of its tile.
    Cells(usize),
}

type Pixels<S> = u32x16<S>;

/// Converts a row into `blocks`. Pixels up to the next multiple of 16 are overwritten too.
#[simd]
pub fn decode<S: Simd>(
    simd: S,
    format: PlaneFormat,
    bytes: &[u8],
    order: Order,
    blocks: &mut [Block],
) {
    use PlaneFormat::*;
    let mut row = Row { simd, order, blocks };
    match format {
        Rgba8 | Depth24 => row.read::<4>(
            bytes,
            #[inline(always)]
            |bytes| words(simd, bytes),
        ),
        Bgra8 => row.read::<4>(
            bytes,
            #[inline(always)]
            |bytes| swap_red_and_blue(words(simd, bytes)),
        ),
        Argb8 => row.read::<4>(
            bytes,
            #[inline(always)]
            |bytes| words(simd, bytes) >> 8 | words(simd, bytes) << 24,
        ),
        Rgb8 => row.read::<3>(
            bytes,
            #[inline(always)]
            |bytes| widened(simd, bytes, |[r, g, b]| u32::from_le_bytes([r, g, b, 0xff])),
        ),
        Bgr8 => row.read::<3>(
            bytes,
            #[inline(always)]
            |bytes| widened(simd, bytes, |[b, g, r]| u32::from_le_bytes([r, g, b, 0xff])),
        ),
        Rgb565 => row.read::<2>(
            bytes,
            #[inline(always)]
            |bytes| widened(simd, bytes, |pair| from_565(u16::from_le_bytes(pair))),
        ),
        Index8 | Stencil8 => row.read::<1>(
            bytes,
            #[inline(always)]
            |bytes| widened(simd, bytes, |[byte]| byte.into()),
        ),
        Accum16 => unreachable!("no fragment reaches an accumulation buffer"),
    }
}

/// The inverse of [`decode`], for as many pixels as `bytes` holds.
#[simd]
pub fn encode<S: Simd>(
    simd: S,
    format: PlaneFormat,
    blocks: &[Block],
    order: Order,
    bytes: &mut [u8],
) {
    use PlaneFormat::*;
    let row = Row { simd, order, blocks };
    match format {
        Rgba8 | Depth24 => row.write::<4>(
            bytes,
            #[inline(always)]
            |pixels| bytemuck::cast(pixels.to_array()),
        ),
        Bgra8 => row.write::<4>(
            bytes,
            #[inline(always)]
            |pixels| bytemuck::cast(swap_red_and_blue(pixels).to_array()),
        ),
        Argb8 => row.write::<4>(
            bytes,
            #[inline(always)]
            |pixels| bytemuck::cast((pixels << 8 | pixels >> 24).to_array()),
        ),
        Rgb8 => row.write(
            bytes,
            #[inline(always)]
            |pixels| {
                narrowed(pixels, |pixel| [pixel as u8, (pixel >> 8) as u8, (pixel >> 16) as u8])
            },
        ),
        Bgr8 => row.write(
            bytes,
            #[inline(always)]
            |pixels| {
                narrowed(pixels, |pixel| [(pixel >> 16) as u8, (pixel >> 8) as u8, pixel as u8])
            },
        ),
        Rgb565 => row.write(
            bytes,
            #[inline(always)]
            |pixels| narrowed(pixels, |pixel| to_565(pixel).to_le_bytes()),
        ),
        Index8 | Stencil8 => row.write(
            bytes,
            #[inline(always)]
            |pixels| narrowed(pixels, |pixel| [pixel as u8]),
        ),
        Accum16 => unreachable!("no fragment reaches an accumulation buffer"),
    }
}

/// Drops the bits that a 16-bit plane would, so that no result depends on when a tile is stored.
#[simd]
pub fn round_to_565<S: Simd>(_: S, stamps: &[Stamp], buffer: &mut Buffer) {
    for stamp in stamps {
        for pixel in &mut buffer[usize::from(stamp.cell)].0 {
            *pixel = from_565(to_565(pixel.cast_unsigned())).cast_signed();
        }
    }
}

/// Goes through a row 16 pixels at a time.
struct Row<S, B> {
    simd: S,
    order: Order,
    blocks: B,
}

/// Sixteen pixels of a plane.
type Stored<const SIZE: usize> = [[u8; SIZE]; Block::LANES];

impl<S: Simd> Row<S, &mut [Block]> {
    #[inline(always)]
    fn read<const SIZE: usize>(
        &mut self,
        bytes: &[u8],
        convert: impl Fn(&Stored<SIZE>) -> Pixels<S>,
    ) {
        let (whole, rest) = bytes.as_chunks().0.as_chunks();
        for (number, stored) in whole.iter().enumerate() {
            self.set(number, convert(stored));
        }
        if !rest.is_empty() {
            let mut stored = [[0; SIZE]; Block::LANES];
            stored[..rest.len()].copy_from_slice(rest);
            self.set(whole.len(), convert(&stored));
        }
    }

    #[inline(always)]
    fn set(&mut self, number: usize, pixels: Pixels<S>) {
        let pixels: i32x16<S> = pixels.bitcast();
        let Order::Cells(line) = self.order else {
            return pixels.store_slice(&mut self.blocks[number].0);
        };
        let (halves, cells) = (pixels.split(), &mut self.blocks.as_chunks_mut::<4>().0[number]);
        let ((a, b), (c, d)) = (halves.0.split(), halves.1.split());
        for (cell, quarter) in cells.iter_mut().zip([a, b, c, d]) {
            quarter.store_slice(&mut cell.0[line % CELL_SIZE * CELL_SIZE..][..CELL_SIZE]);
        }
    }
}

impl<S: Simd> Row<S, &[Block]> {
    #[inline(always)]
    fn write<const SIZE: usize>(
        &self,
        bytes: &mut [u8],
        convert: impl Fn(Pixels<S>) -> Stored<SIZE>,
    ) {
        let (whole, rest) = bytes.as_chunks_mut().0.as_chunks_mut();
        for (number, stored) in whole.iter_mut().enumerate() {
            *stored = convert(self.get(number));
        }
        if !rest.is_empty() {
            rest.copy_from_slice(&convert(self.get(whole.len()))[..rest.len()]);
        }
    }

    #[inline(always)]
    fn get(&self, number: usize) -> Pixels<S> {
        let Order::Cells(line) = self.order else {
            return i32x16::from_slice(self.simd, &self.blocks[number].0).bitcast();
        };
        let [a, b, c, d] = &self.blocks.as_chunks::<4>().0[number];
        let (a, b) = (self.quarter(a, line), self.quarter(b, line));
        a.combine(b).combine(self.quarter(c, line).combine(self.quarter(d, line))).bitcast()
    }

    #[inline(always)]
    fn quarter(&self, cell: &Block, line: usize) -> i32x4<S> {
        i32x4::from_slice(self.simd, &cell.0[line % CELL_SIZE * CELL_SIZE..][..CELL_SIZE])
    }
}

#[inline(always)]
fn words<S: Simd>(simd: S, stored: &Stored<4>) -> Pixels<S> {
    u8x64::from_slice(simd, stored.as_flattened()).bitcast()
}

#[inline(always)]
fn swap_red_and_blue<S: Simd>(pixels: Pixels<S>) -> Pixels<S> {
    pixels & 0xff00_ff00 | (pixels << 16 | pixels >> 16) & 0x00ff_00ff
}

#[inline(always)]
fn widened<S: Simd, const SIZE: usize>(
    simd: S,
    stored: &Stored<SIZE>,
    convert: impl Fn([u8; SIZE]) -> u32,
) -> Pixels<S> {
    let mut pixels = [0; Block::LANES];
    for (lane, pixel) in pixels.iter_mut().enumerate() {
        *pixel = convert(stored[lane]);
    }
    Pixels::from_slice(simd, &pixels)
}

#[inline(always)]
fn narrowed<S: Simd, const SIZE: usize>(
    pixels: Pixels<S>,
    convert: impl Fn(u32) -> [u8; SIZE],
) -> Stored<SIZE> {
    let (pixels, mut stored) = (pixels.to_array(), [[0; SIZE]; Block::LANES]);
    for (lane, pixel) in stored.iter_mut().enumerate() {
        *pixel = convert(pixels[lane]);
    }
    stored
}

#[inline(always)]
fn from_565(pixel: u16) -> u32 {
    let widen = |field: u16, most: u16| u32::from(((field & most) * 255 + most / 2) / most);
    widen(pixel >> 11, 31) | widen(pixel >> 5, 63) << 8 | widen(pixel, 31) << 16 | OPAQUE
}

#[inline(always)]
fn to_565(pixel: u32) -> u16 {
    let narrow = |byte: u32, most: u16| (u16::from(byte as u8) * most + 127) / 255;
    narrow(pixel, 31) << 11 | narrow(pixel >> 8, 63) << 5 | narrow(pixel >> 16, 31)
}

/// RGBA bytes as they read back from the colour buffers.
pub fn stored_color(color: i32, framebuffer: &Framebuffer) -> i32 {
    if framebuffer.is_565 { from_565(to_565(color.cast_unsigned())).cast_signed() } else { color }
}
