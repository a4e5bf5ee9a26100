//! Draws figures into a tile.
//!
//! Fragments meet the depth and stencil tests at once, but are shaded later. By then it is known
//! which of them an opaque fragment has covered, and those are never shaded at all. Waiting also
//! lets small primitives share a batch.

use super::clear::Clear;
use super::figure::Figure;
use super::tile::Tile;
use crate::fragment::*;
use fearless_simd::Simd;
use fearless_simd_macros::simd;
use std::ops::Range;

/// Shading starts when this much is waiting.
const MAX_STAMPS: usize = 16 * TILE_CELLS;
const MAX_RUNS: usize = 512;

/// The waiting fragments of one figure.
struct Run<'a> {
    pipeline: &'a Pipeline,
    shape: Shape<'a>,
    stamps: Range<usize>,
    /// Tests are still due where shading decides whether a fragment affects them. Such runs come
    /// last, and share one pipeline.
    testing: Testing,
    opaque: bool,
}

pub struct Painter<'a, 'p> {
    pub tile: Tile<'a, 'p>,
    registers: &'a mut Registers,
    runs: Vec<Run<'a>>,
    stamps: [Stamp; MAX_STAMPS],
}

impl<'a, 'p> Painter<'a, 'p> {
    pub fn new(tile: Tile<'a, 'p>, registers: &'a mut Registers) -> Self {
        Self { tile, registers, runs: Vec::new(), stamps: [Stamp::default(); MAX_STAMPS] }
    }

    #[inline(always)]
    pub fn draw<S: Simd>(
        &mut self,
        simd: S,
        pipeline: &'a Pipeline,
        Figure { outline, pattern, mut shape }: Figure<'a>,
    ) {
        let (antialiased, tests) = (!matches!(shape.coverage, Coverage::Full), &pipeline.tests);
        let testing = if (antialiased || pipeline.tests_alpha()) && tests.has_effects() {
            Testing::Due
        } else {
            Testing::Done
        };
        let mut start = 0;
        if let Some(last) = self.runs.last() {
            let overtakes = last.testing == Testing::Due && !last.continues_with(pipeline, testing);
            if overtakes || self.runs.len() == MAX_RUNS || last.stamps.end > MAX_STAMPS - TILE_CELLS
            {
                self.shade_waiting(simd);
            } else {
                start = last.stamps.end;
            }
        }

        let area = self.tile.area;
        let room = self.stamps[start..].first_chunk_mut().expect("there is room for a tile");
        let count = outline.scan(simd, area, room);
        if count == 0 {
            return;
        }
        let stamps = &mut room[..count];
        if let Some(pattern) = &pattern {
            pattern.apply(area, stamps);
        }

        shape.origin = [shape.origin[0] - area.x0 as f32, shape.origin[1] - area.y0 as f32];
        for (buffer, writes) in tests.buffers().into_iter().flatten() {
            self.tile.open(simd, buffer, writes);
        }
        let needs_shading = match testing {
            Testing::Done => {
                tests.apply(simd, &shape, Depths::Interpolated, stamps, self.tile.buffers)
                    && pipeline.writes_color()
            }
            Testing::Due => tests.discard_hidden(simd, &shape, stamps, self.tile.buffers),
        };
        if needs_shading {
            // Plain colours cost less than waiting does, unless that would spare loading the tile.
            if pipeline.only_stores() && !antialiased && start == 0 && count < TILE_CELLS {
                self.tile.open(simd, 0, true);
                return pipeline.paint(simd, &shape, stamps, &mut self.tile.buffers[0]);
            }
            let opaque = pipeline.is_opaque() && !antialiased;
            self.runs.push(Run { pipeline, shape, stamps: start..start + count, testing, opaque });
        }
    }

    pub fn clear<S: Simd>(&mut self, simd: S, clear: &Clear) {
        self.shade_waiting(simd);
        self.tile.clear(simd, clear);
    }

    /// Leaves the tile's pixels in the planes.
    pub fn finish_tile<S: Simd>(&mut self, simd: S) {
        self.shade_waiting(simd);
        self.tile.store(simd);
    }

    #[simd]
    fn shade_waiting<S: Simd>(&mut self, simd: S) {
        let Some(first) = self.runs.first() else {
            return;
        };
        let color_count = first.pipeline.framebuffer.color_count;
        let all_replaced = self.remove_hidden();
        for buffer in 0..color_count {
            if all_replaced {
                self.tile.open_unread(buffer)
            } else {
                self.tile.open(simd, buffer, true)
            }
        }

        let mut batch = Batch::default();
        for (at, run) in self.runs.iter().enumerate() {
            let ends_group = self
                .runs
                .get(at + 1)
                .is_none_or(|next| !run.continues_with(next.pipeline, next.testing));
            let mut stamps = &self.stamps[run.stamps.clone()];
            while !stamps.is_empty() {
                stamps = batch.fill(&run.shape, stamps);
                if batch.stamps.is_full() || (ends_group && !batch.stamps.is_empty()) {
                    run.pipeline.shade(
                        simd,
                        &mut batch,
                        Supplied::Nothing,
                        run.testing,
                        self.registers,
                        self.tile.buffers,
                    );
                    batch.clear();
                }
            }
        }
        drop(batch);
        self.runs.clear();
    }

    /// Drops fragments that a later opaque one replaces. Returns whether every pixel is replaced.
    #[inline(always)]
    fn remove_hidden(&mut self) -> bool {
        let Some(last_opaque) = self.runs.iter().rposition(|run| run.opaque) else { return false };
        let mut replaced = [0_u16; TILE_CELLS];
        for run in self.runs[..=last_opaque].iter().rev() {
            let opacity = if run.opaque { u16::MAX } else { 0 };
            for stamp in &mut self.stamps[run.stamps.clone()] {
                let replaced = &mut replaced[usize::from(stamp.cell)];
                stamp.mask &= !*replaced;
                *replaced |= stamp.mask & opacity;
            }
        }
        replaced == [u16::MAX; TILE_CELLS]
    }
}

impl Run<'_> {
    /// Whether fragments of this kind can share a batch with the run's.
    #[inline(always)]
    fn continues_with(&self, pipeline: &Pipeline, testing: Testing) -> bool {
        std::ptr::eq(self.pipeline, pipeline) && self.testing == testing
    }
}
