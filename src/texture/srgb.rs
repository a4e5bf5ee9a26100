//! `GL_EXT_texture_sRGB`. Such an image is stored as its linear twin is, and converted only to be sampled.

use crate::error::Result;
use crate::gl;
use crate::storage::{Budget, Storage};
use std::sync::LazyLock;

/// Each sRGB format that an image can have, and its linear twin.
const TWINS: [(u32, u32); 12] = [
    (gl::SRGB, gl::RGB),
    (gl::SRGB8, gl::RGB8),
    (gl::SRGB_ALPHA, gl::RGBA),
    (gl::SRGB8_ALPHA8, gl::RGBA8),
    (gl::SLUMINANCE, gl::LUMINANCE),
    (gl::SLUMINANCE8, gl::LUMINANCE8),
    (gl::SLUMINANCE_ALPHA, gl::LUMINANCE_ALPHA),
    (gl::SLUMINANCE8_ALPHA8, gl::LUMINANCE8_ALPHA8),
    (gl::COMPRESSED_SRGB_S3TC_DXT1_EXT, gl::COMPRESSED_RGB_S3TC_DXT1_EXT),
    (gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, gl::COMPRESSED_RGBA_S3TC_DXT1_EXT),
    (gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, gl::COMPRESSED_RGBA_S3TC_DXT3_EXT),
    (gl::COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, gl::COMPRESSED_RGBA_S3TC_DXT5_EXT),
];

/// The generic compressed formats. An image that stays uncompressed keeps this name, to be known as
/// sRGB, and reports its base format (§3.8.1).
const GENERIC: [(u32, u32); 4] = [
    (gl::COMPRESSED_SRGB, gl::RGB),
    (gl::COMPRESSED_SRGB_ALPHA, gl::RGBA),
    (gl::COMPRESSED_SLUMINANCE, gl::LUMINANCE),
    (gl::COMPRESSED_SLUMINANCE_ALPHA, gl::LUMINANCE_ALPHA),
];

static LINEAR: LazyLock<[u8; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| {
        let encoded = byte as f64 / 255.0;
        let linear = if encoded <= 0.04045 {
            encoded / 12.92
        } else {
            libm::pow((encoded + 0.055) / 1.055, 2.4)
        };
        (linear * 255.0 + 0.5) as u8
    })
});

/// `None` unless `name` is an sRGB format.
pub fn linear_twin(name: u32) -> Option<u32> {
    TWINS.iter().chain(&GENERIC).find(|(srgb, _)| *srgb == name).map(|&(_, linear)| linear)
}

pub fn generic_of(base: u32) -> Option<u32> {
    GENERIC.iter().find(|(_, linear)| *linear == base).map(|&(generic, _)| generic)
}

pub fn base_if_generic(name: u32) -> Option<u32> {
    GENERIC.iter().find(|(generic, _)| *generic == name).map(|&(_, base)| base)
}

/// A linear copy of RGBA `texels`, if there is memory for it.
pub fn decode(texels: &[u8], budget: &Budget) -> Result<Storage> {
    let (mut decoded, table) = (Storage::zeroed(texels.len(), budget)?, &*LINEAR);
    let linear = |byte: u8| table[usize::from(byte)];
    for (texel, &[red, green, blue, alpha]) in
        decoded.as_chunks_mut().0.iter_mut().zip(texels.as_chunks().0)
    {
        *texel = [linear(red), linear(green), linear(blue), alpha];
    }
    Ok(decoded)
}
