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
    /// A byte of padding, the rows, and four more.
    pub bytes: &'a [u8],
    /// Where the first bit of the rows lies.
    pub corner: [i32; 2],
    pub stride: usize,
    pub height: usize,
}

impl Pattern<'_> {
    pub fn apply(&self, tile: Rect, stamps: &mut [Stamp]) {
        match self {
            Self::Polygon(rows) => stamps.iter_mut().for_each(|stamp| {
                let [x, y] = stamp.corner();
                stamp.mask &= cell_mask(by_rows(|row| (rows[(y + row) % 32] >> (x % 32)) as u16));
            }),
            Self::Line(dashes) => {
                stamps.iter_mut().for_each(|stamp| stamp.mask &= dashes.mask(corner(tile, *stamp)))
            }
            Self::Bitmap(bitmap) => bitmap.apply(tile, stamps),
        }
    }
}

#[inline(always)]
fn corner(tile: Rect, stamp: Stamp) -> [i32; 2] {
    let [x, y] = stamp.corner();
    [tile.x0 + x as i32, tile.y0 + y as i32]
}

/// The bits of four neighbouring cells, a row after another.
#[inline(always)]
fn by_rows(row: impl Fn(usize) -> u16) -> u64 {
    u64::from(row(0)) | u64::from(row(1)) << 16 | u64::from(row(2)) << 32 | u64::from(row(3)) << 48
}

/// The mask of the first of those cells. The product has the rows' low four bits side by side.
#[inline(always)]
fn cell_mask(rows: u64) -> u16 {
    ((rows & 0x000f_000f_000f_000f).wrapping_mul(0x10_0100_1001) >> 36) as u16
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
    fn apply(&self, tile: Rect, stamps: &mut [Stamp]) {
        let (mut rows, mut first) = (0, [i32::MIN; 2]);
        for stamp in stamps {
            let [x, y] = corner(tile, *stamp);
            if y != first[1] || !(first[0]..first[0] + 16).contains(&x) {
                (rows, first) = (self.rows_from([x, y]), [x, y]);
            }
            stamp.mask &= cell_mask(rows >> (x - first[0]));
        }
    }

    #[inline(always)]
    fn rows_from(&self, [x, y]: [i32; 2]) -> u64 {
        let bit = (x - self.corner[0] + 8) as usize;
        let mirrored = by_rows(|from_top| {
            let row = ((y + 3 - from_top as i32 - self.corner[1]) as usize).min(self.height - 1);
            let bytes =
                self.bytes[row * self.stride + bit / 8..].first_chunk().expect("there is padding");
            (u32::from_be_bytes(*bytes) >> (16 - bit % 8)) as u16
        });
        mirrored.reverse_bits()
    }
}
