//! Where the pixels of an image lie in client memory (§3.6.4, "Unpacking").

use std::ops::Range;

use super::encoding::Encoding;
use super::image::View;
use crate::state::PixelStore;

/// The strides and extent of a stack of images.
#[derive(Clone, Debug)]
pub struct Layout {
    pub encoding: Encoding,
    /// Width, height and the number of images.
    pub size: [usize; 3],
    row_stride: usize,
    image_stride: usize,
    first_bit: usize,
    top_down: bool,
    extent: Range<usize>,
}

impl Layout {
    /// `None` if the images would not fit in an address space.
    pub fn new(encoding: Encoding, size: [usize; 3], modes: &PixelStore) -> Option<Self> {
        // Every factor is below 2³², so no product of three and a pixel size can overflow.
        let wide = |number: usize| u32::try_from(number).ok().map(u128::from);
        let or =
            |mode: u32, default: usize| if mode == 0 { wide(default) } else { Some(mode.into()) };
        let [width, height, depth] = size;
        let bits = wide(encoding.bits())?;

        // Equations 3.11 and 3.12 both come to this, because sizes and alignments are powers of two.
        let row_stride = (or(modes.row_length, width)? * bits)
            .div_ceil(8)
            .next_multiple_of(modes.alignment.into());
        let image_stride = row_stride * or(modes.image_height, height)?;
        let skipped_bits = u128::from(modes.skip_pixels) * bits;
        let start = u128::from(modes.skip_images) * image_stride
            + u128::from(modes.skip_rows) * row_stride
            + skipped_bits / 8;
        let first_bit = skipped_bits % 8;
        let extent = if size.contains(&0) {
            0..0
        } else {
            let last_row = start + wide(depth - 1)? * image_stride + wide(height - 1)? * row_stride;
            let end =
                isize::try_from(last_row + (first_bit + wide(width)? * bits).div_ceil(8)).ok()?;
            start as usize..end as usize
        };
        // A stride can be too large only if there is no second row or image for it to reach.
        let narrow = |stride: u128| usize::try_from(stride).unwrap_or(0);
        let (row_stride, image_stride) = (narrow(row_stride), narrow(image_stride));
        Some(Self {
            encoding,
            size,
            row_stride,
            image_stride,
            first_bit: first_bit as usize,
            top_down: modes.invert,
            extent,
        })
    }

    /// The images with no padding and nothing skipped.
    pub fn tight(encoding: Encoding, size: [usize; 3]) -> Option<Self> {
        Self::new(encoding, size, &PixelStore::tight())
    }

    /// The offsets from the first byte of the first pixel to the last byte of the last.
    pub fn extent(&self) -> Range<usize> {
        self.extent.clone()
    }

    /// The numbers of the images that have any pixels.
    pub fn images(&self) -> Range<usize> {
        0..if self.extent.is_empty() { 0 } else { self.size[2] }
    }

    /// Image `z` of the stack, given the bytes of the extent.
    pub fn image<B>(&self, bytes: B, z: usize) -> View<B> {
        let [width, height, _] = self.size;
        let mut image = View::new(bytes, self.encoding, [width, height], self.row_stride);
        if !self.extent.is_empty() {
            (image.start, image.first_bit) = (z * self.image_stride, self.first_bit);
        }
        if self.top_down { image.flipped() } else { image }
    }
}
