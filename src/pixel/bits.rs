//! Pixels of one bit: `GL_BITMAP` images, bitmaps and stipples (§3.6.4).

use super::encoding::Element;
use super::image::{Image, ImageMut};

/// How the pixels of a row lie in its bytes.
#[derive(Clone, Copy)]
pub(super) struct BitOrder {
    first_bit: usize,
    lsb_first: bool,
}

impl BitOrder {
    /// `None` unless the image's pixels are bits.
    pub fn of<B>(image: &super::image::View<B>) -> Option<Self> {
        match image.encoding.element {
            Element::Bit { lsb_first } => Some(Self { first_bit: image.first_bit, lsb_first }),
            _ => None,
        }
    }

    /// Converts between a byte of the row and one that has its leftmost pixel in the top bit.
    fn ordered(self, byte: u8) -> u8 {
        if self.lsb_first { byte.reverse_bits() } else { byte }
    }

    /// The eight pixels of `row` from column `x`, the leftmost in the top bit.
    fn read(self, row: &[u8], x: usize) -> u8 {
        let bit = self.first_bit + x;
        let pair = [bit / 8, bit / 8 + 1].map(|at| self.ordered(row.get(at).copied().unwrap_or(0)));
        (u16::from_be_bytes(pair) << (bit % 8) >> 8) as u8
    }

    /// Writes the top `count` bits of `pixels` from column `x`, and keeps the bits around them.
    fn write(self, row: &mut [u8], x: usize, pixels: u8, count: usize) {
        let bit = self.first_bit + x;
        let spread = |byte: u8| {
            (u16::from(byte) << 8 >> (bit % 8)).to_be_bytes().map(|byte| self.ordered(byte))
        };
        let (masks, values) = (spread(u8::MAX << (8 - count)), spread(pixels));
        for ((byte, mask), value) in row[bit / 8..].iter_mut().zip(masks).zip(values) {
            *byte = *byte & !mask | value & mask;
        }
    }

    /// Gives a byte, 0 or 1, to each pixel of `row` from column `x`.
    pub fn expand(self, row: &[u8], x: usize, bytes: &mut [u8]) {
        for (x, bytes) in (x..).step_by(8).zip(bytes.chunks_mut(8)) {
            // The copies of the byte are 9 bits apart, so each has another pixel at the top of a byte.
            let eight = u64::from(self.read(row, x)).wrapping_mul(0x8040_2010_0804_0201) >> 7
                & 0x0101_0101_0101_0101;
            match bytes.first_chunk_mut() {
                Some(whole) => *whole = eight.to_le_bytes(),
                None => bytes.copy_from_slice(&eight.to_le_bytes()[..bytes.len()]),
            }
        }
    }

    /// Writes the low bit of each byte to `row` from column `x`.
    pub fn merge(self, bytes: &[u8], row: &mut [u8], x: usize) {
        for (x, bytes) in (x..).step_by(8).zip(bytes.chunks(8)) {
            let pixels =
                bytes.iter().fold(0, |pixels, byte| pixels << 1 | byte & 1) << (8 - bytes.len());
            self.write(row, x, pixels, bytes.len());
        }
    }
}

/// Copies an image to another of its size and encoding. Only the order of bits may differ.
pub fn copy(source: Image, mut target: ImageMut) {
    if source.pixels() == 0 {
        return;
    }
    let orders = BitOrder::of(&source).zip(BitOrder::of(&target));
    target.edit_rows(|y, row| match orders {
        None => row.copy_from_slice(source.row(y)),
        Some((from, to)) => {
            for x in (0..source.width).step_by(8) {
                to.write(row, x, from.read(source.row(y), x), (source.width - x).min(8));
            }
        }
    });
}
