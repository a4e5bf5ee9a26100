//! A rectangle of pixels in borrowed memory: part of a surface, a texture or the client's image.

use std::ops::Range;

use super::encoding::{Element, Encoding};
use crate::error::Result;
use crate::surface::{Plane, PlaneLayout};

/// Rows of pixels in `B`, which is a slice of bytes. Row 0 is at the bottom.
#[derive(Clone, Copy, Debug)]
pub struct View<B> {
    bytes: B,
    pub encoding: Encoding,
    pub width: usize,
    pub height: usize,
    /// The offset of the row that is first in memory.
    pub(super) start: usize,
    /// For pixels of one bit, how many bits of each row's first byte come before it.
    pub(super) first_bit: usize,
    stride: usize,
    top_down: bool,
}

pub type Image<'a> = View<&'a [u8]>;
pub type ImageMut<'a> = View<&'a mut [u8]>;

impl<B> View<B> {
    /// Rows that are `stride` bytes apart, the bottom one at the start of `bytes`.
    pub fn new(bytes: B, encoding: Encoding, [width, height]: [usize; 2], stride: usize) -> Self {
        Self { bytes, encoding, width, height, start: 0, first_bit: 0, stride, top_down: false }
    }

    /// Rows with nothing between them.
    pub fn tight(bytes: B, encoding: Encoding, size: [usize; 2]) -> Self {
        Self::new(bytes, encoding, size, bytes_for(size[0], encoding.bits(), 0))
    }

    /// The pixels of a plane, which are in `bytes`.
    pub fn laid_out(bytes: B, layout: PlaneLayout) -> Self {
        let encoding = Encoding::of_plane(layout.format, [true; 4]);
        Self {
            top_down: layout.top_down,
            ..Self::new(bytes, encoding, [layout.width, layout.height], layout.stride)
        }
    }

    pub fn size(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    pub fn pixels(&self) -> usize {
        self.width.saturating_mul(self.height)
    }

    /// The same pixels, upside down.
    pub fn flipped(self) -> Self {
        Self { top_down: !self.top_down, ..self }
    }

    /// The same bytes with another meaning, whose pixels have the same size.
    pub fn encoded_as(self, encoding: Encoding) -> Self {
        Self { encoding, ..self }
    }

    /// The part that starts at column `x` of row `y`, and lies inside this image.
    #[inline]
    pub fn region(self, [x, y]: [usize; 2], [width, height]: [usize; 2]) -> Self {
        if width == 0 || height == 0 {
            return Self { width, height, ..self };
        }
        let rows_before = if self.top_down { self.height - y - height } else { y };
        let (bytes_before, first_bit) = self.locate(x);
        Self {
            start: self.start + rows_before * self.stride + bytes_before,
            first_bit,
            width,
            height,
            ..self
        }
    }

    /// The byte in which column `x` starts, counted from the row's first, and the bit in that byte.
    #[inline]
    fn locate(&self, x: usize) -> (usize, usize) {
        match self.encoding.element {
            Element::Bit { .. } => ((self.first_bit + x) / 8, (self.first_bit + x) % 8),
            _ => (x * self.encoding.size(), 0),
        }
    }

    /// The offsets of the bytes that hold row `y`.
    #[inline]
    fn span(&self, y: usize, row_bytes: usize) -> Range<usize> {
        let start = self.start + self.stride * if self.top_down { self.height - 1 - y } else { y };
        start..start + row_bytes
    }

    #[inline]
    pub(super) fn row_bytes(&self) -> usize {
        bytes_for(self.width, self.encoding.bits(), self.first_bit)
    }

    /// Whether the pixels of this image and of `other` each form one run of bytes, in the same order.
    pub(super) fn is_seamless_with<C>(&self, other: &View<C>) -> bool {
        let whole_bytes = self.encoding.bits() > 1 && other.encoding.bits() > 1;
        whole_bytes
            && self.top_down == other.top_down
            && self.stride == self.row_bytes()
            && other.stride == other.row_bytes()
    }

    /// A seamless image as a single row.
    pub(super) fn joined(self) -> Self {
        Self { width: self.pixels(), height: 1, stride: self.stride * self.height, ..self }
    }
}

#[inline]
fn bytes_for(pixels: usize, bits: usize, first_bit: usize) -> usize {
    if bits == 1 { (first_bit + pixels).div_ceil(8) } else { pixels * (bits / 8) }
}

impl<'a> Image<'a> {
    /// If the rows go upwards and start with the top bit of a byte: their stride and their bytes.
    #[inline]
    pub fn as_plain_bits(&self) -> Option<(usize, &'a [u8])> {
        let is_plain =
            self.encoding.element == Element::Bit { lsb_first: false } && self.first_bit == 0;
        (is_plain && !self.top_down).then(|| (self.stride, &self.bytes[self.start..]))
    }

    /// The bytes that hold row `y`.
    #[inline]
    pub fn row(&self, y: usize) -> &'a [u8] {
        &self.bytes[self.span(y, self.row_bytes())]
    }

    /// The bytes of each row, from the bottom.
    #[inline]
    pub fn rows(self) -> impl Iterator<Item = &'a [u8]> {
        let row_bytes = self.row_bytes();
        (0..self.height).map(move |y| &self.bytes[self.span(y, row_bytes)])
    }
}

impl<'a> ImageMut<'a> {
    pub fn of_plane(plane: &'a mut Plane) -> Result<Self> {
        let layout = plane.layout();
        Ok(Self::laid_out(plane.bytes_mut()?, layout))
    }

    /// The bytes that hold row `y`.
    #[inline]
    pub fn row_mut(&mut self, y: usize) -> &mut [u8] {
        let span = self.span(y, self.row_bytes());
        &mut self.bytes[span]
    }

    /// Hands `edit` the number and the bytes of each row, from the bottom.
    #[inline]
    pub fn edit_rows(&mut self, mut edit: impl FnMut(usize, &mut [u8])) {
        let row_bytes = self.row_bytes();
        for y in 0..self.height {
            let span = self.span(y, row_bytes);
            edit(y, &mut self.bytes[span]);
        }
    }

    /// Moves the pixels of the region at `from` to the region at `to`. The two may overlap.
    pub fn move_region(&mut self, from: [usize; 2], to: [usize; 2], [width, height]: [usize; 2]) {
        let size = self.encoding.size();
        for step in 0..height {
            let row = if to[1] > from[1] { height - 1 - step } else { step };
            let start = |[x, y]: [usize; 2]| self.span(y + row, 0).start + x * size;
            let (from, to) = (start(from), start(to));
            self.bytes.copy_within(from..from + width * size, to);
        }
    }

    /// Cuts the image into bands of at most `rows` rows, each with the number of its bottom row.
    /// Rows that share bytes, as a short row length makes them, stay in one band.
    pub(super) fn bands(self, rows: usize) -> impl Iterator<Item = (usize, Self)> + Send {
        let rows = if self.stride < self.row_bytes() { self.height } else { rows };
        let View { bytes, encoding, width, height, start, first_bit, stride, top_down } = self;
        let band_bytes = if rows < height { rows * stride } else { usize::MAX };
        (0..height).step_by(rows).zip(bytes[start..].chunks_mut(band_bytes)).map(
            move |(before, bytes)| {
                let rows = rows.min(height - before);
                let bottom = if top_down { height - before - rows } else { before };
                (
                    bottom,
                    View {
                        bytes,
                        encoding,
                        width,
                        height: rows,
                        start: 0,
                        first_bit,
                        stride,
                        top_down,
                    },
                )
            },
        )
    }
}
