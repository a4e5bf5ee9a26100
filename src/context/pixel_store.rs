//! Pixel storage modes (§3.6.1, §4.3.2).

use super::{Context, Parameters};
use crate::error::{Error, Result};

gl_enum! {
    pub enum StorageMode {
        UnpackSwapBytes = UNPACK_SWAP_BYTES,
        UnpackLsbFirst = UNPACK_LSB_FIRST,
        UnpackRowLength = UNPACK_ROW_LENGTH,
        UnpackImageHeight = UNPACK_IMAGE_HEIGHT,
        UnpackSkipPixels = UNPACK_SKIP_PIXELS,
        UnpackSkipRows = UNPACK_SKIP_ROWS,
        UnpackSkipImages = UNPACK_SKIP_IMAGES,
        UnpackAlignment = UNPACK_ALIGNMENT,
        PackSwapBytes = PACK_SWAP_BYTES,
        PackLsbFirst = PACK_LSB_FIRST,
        PackRowLength = PACK_ROW_LENGTH,
        PackImageHeight = PACK_IMAGE_HEIGHT,
        PackSkipPixels = PACK_SKIP_PIXELS,
        PackSkipRows = PACK_SKIP_ROWS,
        PackSkipImages = PACK_SKIP_IMAGES,
        PackAlignment = PACK_ALIGNMENT,
        PackInvert = PACK_INVERT_MESA,
    }
}

impl Context {
    #[inline(always)]
    pub fn pixel_store(&mut self, mode: StorageMode, value: Parameters) -> Result<()> {
        let (pack, unpack) = (&mut self.client.pack, &mut self.client.unpack);
        match mode {
            StorageMode::UnpackSwapBytes => unpack.swap_bytes = value.boolean()?,
            StorageMode::UnpackLsbFirst => unpack.lsb_first = value.boolean()?,
            StorageMode::UnpackRowLength => unpack.row_length = count(value)?,
            StorageMode::UnpackImageHeight => unpack.image_height = count(value)?,
            StorageMode::UnpackSkipPixels => unpack.skip_pixels = count(value)?,
            StorageMode::UnpackSkipRows => unpack.skip_rows = count(value)?,
            StorageMode::UnpackSkipImages => unpack.skip_images = count(value)?,
            StorageMode::UnpackAlignment => unpack.alignment = alignment(value)?,
            StorageMode::PackSwapBytes => pack.swap_bytes = value.boolean()?,
            StorageMode::PackLsbFirst => pack.lsb_first = value.boolean()?,
            StorageMode::PackRowLength => pack.row_length = count(value)?,
            StorageMode::PackImageHeight => pack.image_height = count(value)?,
            StorageMode::PackSkipPixels => pack.skip_pixels = count(value)?,
            StorageMode::PackSkipRows => pack.skip_rows = count(value)?,
            StorageMode::PackSkipImages => pack.skip_images = count(value)?,
            StorageMode::PackAlignment => pack.alignment = alignment(value)?,
            StorageMode::PackInvert => pack.invert = value.boolean()?,
        }
        Ok(())
    }
}

#[inline(always)]
fn count(value: Parameters) -> Result<u32> {
    let count = value.integer()?;
    u32::try_from(count).map_err(|_| Error::invalid_value("param", count, "is negative"))
}

#[inline(always)]
fn alignment(value: Parameters) -> Result<u32> {
    match value.integer()? {
        bytes @ (1 | 2 | 4 | 8) => Ok(bytes as u32),
        other => Err(Error::invalid_value("param", other, "is not 1, 2, 4 or 8")),
    }
}
