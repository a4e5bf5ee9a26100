//! Between a plane's pixels and a tile's, which are always 32 bits with colours in RGBA order.

use super::pipeline::Framebuffer;
use super::prelude::*;
use crate::surface::PlaneFormat;

const OPAQUE: u32 = 0xff << 24;

/// Converts as many pixels as `pixels` holds.
#[simd]
pub fn decode<S: Simd>(_: S, format: PlaneFormat, bytes: &[u8], pixels: &mut [u32]) {
    use PlaneFormat::*;
    match format {
        Rgba8 | Depth24 => read(bytes, pixels, u32::from_le_bytes),
        Bgra8 => read(bytes, pixels, |bytes| u32::from_be_bytes(bytes).rotate_right(8)),
        Argb8 => read(bytes, pixels, |bytes| u32::from_le_bytes(bytes).rotate_right(8)),
        Rgb8 => {
            read(bytes, pixels, |[red, green, blue]| u32::from_le_bytes([red, green, blue, 0xff]))
        }
        Bgr8 => {
            read(bytes, pixels, |[blue, green, red]| u32::from_le_bytes([red, green, blue, 0xff]))
        }
        Rgb565 => read(bytes, pixels, |bytes| from_565(u16::from_le_bytes(bytes))),
        Index8 | Stencil8 => read(bytes, pixels, |[byte]| byte.into()),
        Accum16 => unreachable!("no fragment reaches an accumulation buffer"),
    }
}

/// The inverse of [`decode`].
#[simd]
pub fn encode<S: Simd>(_: S, format: PlaneFormat, pixels: &[u32], bytes: &mut [u8]) {
    use PlaneFormat::*;
    match format {
        Rgba8 | Depth24 => write(pixels, bytes, u32::to_le_bytes),
        Bgra8 => write(pixels, bytes, |pixel| pixel.rotate_left(8).to_be_bytes()),
        Argb8 => write(pixels, bytes, |pixel| pixel.rotate_left(8).to_le_bytes()),
        Rgb8 => {
            write(pixels, bytes, |pixel| [pixel as u8, (pixel >> 8) as u8, (pixel >> 16) as u8])
        }
        Bgr8 => {
            write(pixels, bytes, |pixel| [(pixel >> 16) as u8, (pixel >> 8) as u8, pixel as u8])
        }
        Rgb565 => write(pixels, bytes, |pixel| to_565(pixel).to_le_bytes()),
        Index8 | Stencil8 => write(pixels, bytes, |pixel| [pixel as u8]),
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

#[inline(always)]
fn read<const SIZE: usize>(bytes: &[u8], pixels: &mut [u32], convert: impl Fn([u8; SIZE]) -> u32) {
    let bytes = &bytes.as_chunks().0[..pixels.len()];
    for (at, pixel) in pixels.iter_mut().enumerate() {
        *pixel = convert(bytes[at]);
    }
}

#[inline(always)]
fn write<const SIZE: usize>(pixels: &[u32], bytes: &mut [u8], convert: impl Fn(u32) -> [u8; SIZE]) {
    let bytes = &mut bytes.as_chunks_mut().0[..pixels.len()];
    for (at, &pixel) in pixels.iter().enumerate() {
        bytes[at] = convert(pixel);
    }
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
