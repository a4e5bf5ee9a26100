//! Finds the pixels of a tile that a convex outline covers.

use super::snap::{HALF_PIXEL, Position};
use crate::fragment::{CELL_SIZE, LANE_X, LANE_Y, Stamp, TILE_CELLS, TILE_COLUMNS};
use crate::simd::lanes::*;
use crate::state::limits::SUBPIXEL_BITS;
use crate::surface::Rect;
use fearless_simd::prelude::*;
use std::ops::Range;

const CELL: i32 = CELL_SIZE as i32;
const COUNT: Block = Block([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
/// Up to this many cells across, testing every pixel is quicker than finding which cells to test.
const NARROW: i32 = 3;

/// Covers the pixels (x, y) where `a x + b y + c` is not negative.
#[derive(Clone, Copy, Default)]
pub struct Edge {
    a: i32,
    b: i32,
    c: i64,
}

impl Edge {
    /// Covers what lies to the left of the line from `start` in the direction `[dx, dy]`. Of the
    /// centres on the line, left and bottom edges take theirs, so neighbours share none (§3.5.1).
    #[inline(always)]
    pub fn new(start: Position, [dx, dy]: [i32; 2]) -> Self {
        let (a, b) = (-dy, dx);
        let takes_ties = a > 0 || (a == 0 && b > 0);
        let first = i64::from(a) * i64::from(HALF_PIXEL - start[0])
            + i64::from(b) * i64::from(HALF_PIXEL - start[1]);
        // Whole pixels change the value by multiples of a pixel, so its low bits never affect its sign.
        Self { a, b, c: (first - i64::from(!takes_ties)) >> SUBPIXEL_BITS }
    }

    /// Covers every pixel that lies within `distance` pixels of this edge's side, and some more.
    pub fn widened(self, distance: f32) -> Self {
        Self { c: self.c + ((self.a.abs() + self.b.abs()) as f32 * distance) as i64 + 1, ..self }
    }
}

/// The pixels of `bounds` that every edge covers.
#[derive(Clone, Copy)]
pub struct Outline {
    pub bounds: Rect,
    pub edges: Option<[Edge; 3]>,
}

/// An edge within one tile, where 32 bits hold its values.
#[derive(Clone, Copy)]
struct TileEdge<S: Simd> {
    a: i32,
    b: i32,
    at_corner: i32,
    /// What to add to a cell's value for each lane of its first part.
    lanes: Ints<S>,
}

impl<S: Simd> TileEdge<S> {
    #[inline(always)]
    fn new(simd: S, Edge { a, b, c }: Edge, tile: Rect) -> Self {
        let at_corner = c + i64::from(a) * i64::from(tile.x0) + i64::from(b) * i64::from(tile.y0);
        let lanes = LANE_X.ints(simd, 0) * a + LANE_Y.ints(simd, 0) * b;
        Self { a, b, at_corner: at_corner.clamp(-1 << 30, 1 << 30) as i32, lanes }
    }

    #[inline(always)]
    fn at_cell(&self, column: i32, row: i32) -> i32 {
        self.at_corner + self.a * CELL * column + self.b * CELL * row
    }

    /// Of the part of a cell that starts so many `rows` of pixels up.
    #[inline(always)]
    fn at_lanes(&self, column: i32, row: i32, rows: i32) -> Ints<S> {
        self.lanes + self.b * rows + self.at_cell(column, row)
    }
}

impl Outline {
    /// Writes a stamp for each cell of `tile` that is covered at all, and returns how many. A few
    /// may be empty.
    #[inline(always)]
    pub fn scan<S: Simd>(&self, simd: S, tile: Rect, stamps: &mut [Stamp; TILE_CELLS]) -> usize {
        let area = self.bounds.intersect(tile);
        if area.is_empty() {
            return 0;
        }
        let (left, right) = (area.x0 - tile.x0, area.x1 - 1 - tile.x0);
        let (bottom, top) = (area.y0 - tile.y0, area.y1 - 1 - tile.y0);
        let (first_column, last_column, first_row, last_row) =
            (left >> 2, right >> 2, bottom >> 2, top >> 2);
        let (left_mask, right_mask) =
            (0x1111 * (0xf << (left & 3) & 0xf), 0x1111 * (0xf >> (!right & 3)));
        let (bottom_mask, top_mask) =
            (u16::MAX << (4 * (bottom & 3)), u16::MAX >> (4 * (!top & 3)));
        let [a, b, c] = self.edges.unwrap_or_default();
        let edges = [
            TileEdge::new(simd, a, tile),
            TileEdge::new(simd, b, tile),
            TileEdge::new(simd, c, tile),
        ];

        let mut count = 0;
        for row in first_row..last_row + 1 {
            let row_mask =
                only_if(row == first_row, bottom_mask) & only_if(row == last_row, top_mask);
            let side_mask = |column| {
                only_if(column == first_column, left_mask)
                    & only_if(column == last_column, right_mask)
            };
            let cell = |column: i32| row as usize * TILE_COLUMNS + column as usize;
            if last_column - first_column < NARROW {
                for column in first_column..last_column + 1 {
                    let mut mask = row_mask & side_mask(column);
                    if self.edges.is_some() {
                        mask &= covered(&edges, column, row);
                    }
                    stamps[count % TILE_CELLS] = Stamp::new(mask, cell(column));
                    count += usize::from(mask != 0);
                }
                continue;
            }

            let [touched, mut partial] = crossing(simd, &edges, first_column..last_column + 1, row);
            if touched == 0 {
                continue;
            }
            let (skipped, last) = (touched.trailing_zeros(), touched.ilog2());
            let (start, end) = (first_column + skipped as i32, (last - skipped) as usize);
            let run = stamps[count..].first_chunk_mut().expect("each row has its room");
            Stamp::new(row_mask, cell(start)).repeat(run);
            partial >>= skipped;
            while partial != 0 {
                let place = partial.trailing_zeros();
                run[place as usize].mask = row_mask & covered(&edges, start + place as i32, row);
                partial &= partial - 1;
            }
            run[0].mask &= side_mask(start);
            run[end].mask &= side_mask(start + end as i32);
            count += end + 1;
        }
        count
    }
}

#[inline(always)]
fn only_if(condition: bool, mask: u16) -> u16 {
    if condition { mask } else { u16::MAX }
}

/// The mask of a cell.
#[inline(always)]
fn covered<S: Simd>(edges: &[TileEdge<S>; 3], column: i32, row: i32) -> u16 {
    let mut outside = 0;
    for part in parts::<S>() {
        let rows = (part * Ints::<S>::LEN / CELL_SIZE) as i32;
        let [a, b, c] = edges;
        let signs = a.at_lanes(column, row, rows)
            | b.at_lanes(column, row, rows)
            | c.at_lanes(column, row, rows);
        outside |= bits_of::<S>(signs.simd_lt(0), part);
    }
    !outside
}

/// A bit for each of a row's `columns` that no edge rules out, and for each of those that an edge cuts.
#[inline(always)]
fn crossing<S: Simd>(simd: S, edges: &[TileEdge<S>; 3], columns: Range<i32>, row: i32) -> [u32; 2] {
    let (mut missed, mut cut, mut done) = (0, 0, 0);
    while done < columns.len() {
        let (mut best, mut worst) = (Ints::<S>::splat(simd, 0), Ints::<S>::splat(simd, 0));
        for edge in edges {
            let corners = COUNT.ints(simd, 0) * (edge.a * CELL)
                + edge.at_cell(columns.start + done as i32, row);
            best |= corners + (CELL - 1) * (edge.a.max(0) + edge.b.max(0));
            worst |= corners + (CELL - 1) * (edge.a.min(0) + edge.b.min(0));
        }
        missed |= best.simd_lt(0).to_bitmask() << done;
        cut |= worst.simd_lt(0).to_bitmask() << done;
        done += Ints::<S>::LEN;
    }
    let touched = !missed & ((1 << columns.len()) - 1);
    [touched as u32, (touched & cut) as u32]
}
