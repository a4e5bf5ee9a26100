//! A primitive that is set up for drawing, and the patterns that mask its fragments.

use super::outline::Outline;
use crate::fragment::{CELL_SIZE, Shape, Stamp};
use crate::surface::Rect;

pub struct Figure<'a> {
    pub outline: Outline,
    pub pattern: Option<Pattern<'a>>,
    /// With its origin in the surface, not yet in a tile.
    pub shape: Shape<'a>,
}

#[derive(Clone, Copy)]
pub enum Pattern<'a> {
    /// §3.5.2.
    Polygon(&'a [u32; 32]),
    Line(Dashes),
    Bitmap(Bitmap<'a>),
}

/// A line's stipple (§3.4.2).
#[derive(Clone, Copy)]
pub struct Dashes {
    pub bits: u16,
    pub repeat: u16,
    /// 0 for an x-major line, 1 for a y-major one.
    pub major_axis: usize,
    /// The major coordinate of the first fragment, and the counter there.
    pub first: i32,
    pub counter: u32,
    /// How much the counter grows with that coordinate.
    pub rate: f32,
}

/// Rows from the bottom, with the leftmost pixel in a byte's top bit.
#[derive(Clone, Copy)]
pub struct Bitmap<'a> {
    /// A byte of padding, the rows, and two more.
    pub bytes: &'a [u8],
    /// Where the first bit of the rows lies.
    pub corner: [i32; 2],
    pub stride: usize,
    pub height: usize,
}

impl Pattern<'_> {
    pub fn apply(&self, tile: Rect, stamps: &mut [Stamp]) {
        for stamp in stamps {
            let [x, y] = stamp.corner();
            let corner = [tile.x0 + x as i32, tile.y0 + y as i32];
            stamp.mask &= match self {
                Self::Polygon(rows) => by_rows(|row| (rows[(y + row) % 32] >> (x % 32)) as u16),
                Self::Line(dashes) => dashes.mask(corner),
                Self::Bitmap(bitmap) => bitmap.mask(corner),
            };
        }
    }
}

/// A cell's mask from the low four bits of each of its rows.
#[inline(always)]
fn by_rows(row: impl Fn(usize) -> u16) -> u16 {
    row(0) & 0xf | (row(1) & 0xf) << 4 | (row(2) & 0xf) << 8 | row(3) << 12
}

impl Dashes {
    fn mask(&self, corner: [i32; 2]) -> u16 {
        let (first_lanes, spacing) = [(0x1111, 1), (0x000f, CELL_SIZE)][self.major_axis];
        let mut mask = 0;
        for step in 0..CELL_SIZE {
            let advance = (corner[self.major_axis] + step as i32 - self.first) as f32 * self.rate;
            let bit = (self.counter + advance as u32) / u32::from(self.repeat.max(1)) % u16::BITS;
            mask |= (self.bits >> bit & 1) * (first_lanes << (step * spacing));
        }
        mask
    }
}

impl Bitmap<'_> {
    /// Bits for pixels outside the bitmap mean nothing.
    #[inline(always)]
    fn mask(&self, [x, y]: [i32; 2]) -> u16 {
        let bit = (x - self.corner[0] + 8) as usize;
        let mirrored = by_rows(|row| {
            let row = ((y + row as i32 - self.corner[1]) as usize).min(self.height - 1);
            let bytes = &self.bytes[row * self.stride + bit / 8..][..2];
            u16::from_be_bytes([bytes[0], bytes[1]]) >> (12 - bit % 8)
        });
        let pairs_swapped = (mirrored & 0x3333) << 2 | mirrored >> 2 & 0x3333;
        (pairs_swapped & 0x5555) << 1 | pairs_swapped >> 1 & 0x5555
    }
}
