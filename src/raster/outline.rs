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
}

impl Outline {
    /// Writes a stamp for each cell of `tile` that is covered at all, and returns how many.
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
            let (mut columns, mut all_inside) =
                (first_column..last_column + 1, self.edges.is_none());
            if !all_inside && last_column - first_column >= NARROW {
                (columns, all_inside) = crossing(simd, &edges, columns, row);
            }
            let row_mask =
                only_if(row == first_row, bottom_mask) & only_if(row == last_row, top_mask);
            let mut values = [edges[0].lanes; 3];
            for (at, edge) in edges.iter().enumerate() {
                values[at] = edge.lanes + edge.at_cell(columns.start, row);
            }
            for column in columns {
                let mut mask = row_mask
                    & only_if(column == first_column, left_mask)
                    & only_if(column == last_column, right_mask);
                if !all_inside {
                    mask &= covered(&edges, &mut values);
                }
                stamps[count % TILE_CELLS] =
                    Stamp { mask, cell: (row * TILE_COLUMNS as i32 + column) as u8 };
                count += usize::from(mask != 0);
            }
        }
        count
    }
}

#[inline(always)]
fn only_if(condition: bool, mask: u16) -> u16 {
    if condition { mask } else { u16::MAX }
}

/// The mask of the cell at `values`, which move on to the next cell.
#[inline(always)]
fn covered<S: Simd>(edges: &[TileEdge<S>; 3], values: &mut [Ints<S>; 3]) -> u16 {
    let mut outside = 0;
    for part in parts::<S>() {
        let rows = (part * Ints::<S>::LEN / CELL_SIZE) as i32;
        let signs = (values[0] + edges[0].b * rows)
            | (values[1] + edges[1].b * rows)
            | (values[2] + edges[2].b * rows);
        outside |= bits_of::<S>(signs.simd_lt(0), part);
    }
    for (at, values) in values.iter_mut().enumerate() {
        *values += edges[at].a * CELL;
    }
    !outside
}

/// Those of a row's `columns` that no edge rules out, and whether all their pixels are covered.
#[inline(always)]
fn crossing<S: Simd>(
    simd: S,
    edges: &[TileEdge<S>; 3],
    columns: Range<i32>,
    row: i32,
) -> (Range<i32>, bool) {
    let (mut possible, mut done) = (0, 0);
    while done < columns.len() {
        let mut signs = Ints::<S>::splat(simd, 0);
        for edge in edges {
            let best = edge.at_cell(columns.start + done as i32, row)
                + (CELL - 1) * (edge.a.max(0) + edge.b.max(0));
            signs |= COUNT.ints(simd, 0) * (edge.a * CELL) + best;
        }
        possible |= signs.simd_ge(0).to_bitmask() << done;
        done += Ints::<S>::LEN;
    }
    let possible = possible & ((1 << columns.len()) - 1);
    if possible == 0 {
        return (0..0, false);
    }
    let (first, last) =
        (columns.start + possible.trailing_zeros() as i32, columns.start + possible.ilog2() as i32);
    let mut signs = 0;
    for edge in edges {
        signs |= edge.at_cell(if edge.a > 0 { first } else { last }, row)
            + (CELL - 1) * (edge.a.min(0) + edge.b.min(0));
    }
    (first..last + 1, signs >= 0)
}
