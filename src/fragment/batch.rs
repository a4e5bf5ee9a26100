//! The units of work: a tile of the framebuffer, its cells of 4x4 pixels, and a batch of cells to shade.

use super::shape::Shape;
use crate::simd::lanes::Block;
use crate::surface::targets::MAX_COLOR_TARGETS;
use arrayvec::ArrayVec;
use bytemuck::{Pod, Zeroable};
use std::ops::Range;

pub const CELL_SIZE: usize = 4;
/// Tiles are wide so that loading and storing one streams through memory.
pub const TILE_COLUMNS: usize = 32;
pub const TILE_ROWS: usize = 8;
pub const TILE_CELLS: usize = TILE_COLUMNS * TILE_ROWS;
pub const TILE_WIDTH: usize = TILE_COLUMNS * CELL_SIZE;
pub const TILE_HEIGHT: usize = TILE_ROWS * CELL_SIZE;

/// The column and the row of each lane within its cell.
pub const LANE_X: Block = Block([0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3]);
pub const LANE_Y: Block = Block([0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]);

/// A tile of one plane, a block to a cell and 32 bits to a pixel. Colours are RGBA bytes, and an index is red.
pub type Buffer = [Block; TILE_CELLS];
/// The colour buffers, then [`DEPTH`] and [`STENCIL`].
pub type Buffers = [Buffer; BUFFER_COUNT];
pub const DEPTH: usize = MAX_COLOR_TARGETS;
pub const STENCIL: usize = DEPTH + 1;
pub const BUFFER_COUNT: usize = STENCIL + 1;

/// The fragments of one primitive in one cell.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C, align(4))]
pub struct Stamp {
    /// A bit for each lane.
    pub mask: u16,
    pub cell: u8,
    padding: u8,
}

impl Stamp {
    #[inline(always)]
    pub const fn new(mask: u16, cell: usize) -> Self {
        Self { mask, cell: cell as u8, padding: 0 }
    }

    /// Fills `row` with stamps like this one, in the cells from this one's on.
    #[inline(always)]
    pub fn repeat(self, row: &mut [Self; TILE_COLUMNS]) {
        let (first, step): (u32, u32) = (bytemuck::cast(self), bytemuck::cast(Self::new(0, 1)));
        for (stamp, place) in row.iter_mut().zip(0..) {
            *stamp = bytemuck::cast(first + place * step);
        }
    }

    /// The column and row of the cell's first pixel in the tile.
    #[inline(always)]
    pub const fn corner(self) -> [usize; 2] {
        [
            self.cell as usize % TILE_COLUMNS * CELL_SIZE,
            self.cell as usize / TILE_COLUMNS * CELL_SIZE,
        ]
    }
}

/// Blocks in a batch: enough to hide the cost of entering a stage, few enough to stay in the cache.
pub const BATCH_SIZE: usize = 32;

/// Stamps to shade together, in the order of drawing.
#[derive(Default)]
pub struct Batch<'a> {
    pub stamps: ArrayVec<Stamp, BATCH_SIZE>,
    pub spans: ArrayVec<Span<'a>, BATCH_SIZE>,
}

/// The blocks of a batch that belong to one primitive.
pub struct Span<'a> {
    pub shape: &'a Shape<'a>,
    pub blocks: Range<usize>,
}

impl<'a> Batch<'a> {
    /// Takes stamps that have fragments until the batch is full, and returns the rest.
    #[inline(always)]
    pub fn fill<'s>(&mut self, shape: &'a Shape<'a>, mut stamps: &'s [Stamp]) -> &'s [Stamp] {
        let start = self.stamps.len();
        while let [stamp, rest @ ..] = stamps
            && !self.stamps.is_full()
        {
            if stamp.mask != 0 {
                self.stamps.push(*stamp);
            }
            stamps = rest;
        }
        if self.stamps.len() > start {
            self.spans.push(Span { shape, blocks: start..self.stamps.len() });
        }
        stamps
    }

    pub fn clear(&mut self) {
        self.stamps.clear();
        self.spans.clear();
    }
}
