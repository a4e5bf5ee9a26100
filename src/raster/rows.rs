//! Sends an image's rows through the fragment pipeline (§3.6.4).
//!
//! Nothing about such fragments depends on their neighbours, so a block here is 16 pixels of a row.

use super::planes::{Band, Planes};
use super::queue::Machine;
use super::state::DrawState;
use super::tile::Workspace;
use crate::error::Result;
use crate::fragment::*;
use crate::pool::Workers;
use crate::simd::{Level, Simd, lanes::Block, with_simd};
use crate::state::RasterPosition;
use crate::surface::{PlaneFormat, Rect, Targets};
use std::ops::Range;

/// The most fragments in one batch.
const PIECE: usize = BATCH_SIZE * Block::LANES;
/// A band of fewer pixels is not worth a thread.
const BAND_PIXELS: usize = 1 << 14;
const BANDS_PER_THREAD: usize = 4;

/// A row of an image. Whatever else its fragments have comes from the raster position.
#[derive(Clone, Copy)]
pub enum Fragments<'a> {
    Colors(&'a [[u8; 4]]),
    Indices(&'a [u8]),
    /// 24 bits each, low byte first.
    Depths(&'a [[u8; 4]]),
}

/// The targets and state that an image is drawn with.
pub struct Rows {
    machine: Machine,
    targets: Targets,
    state: DrawState,
    vertex: Vec<Slot>,
}

impl Rows {
    pub fn new(
        machine: Machine,
        targets: Targets,
        state: DrawState,
        position: &RasterPosition,
    ) -> Self {
        let mut vertex = Vec::new();
        state.raster_vertex(position, &mut vertex);
        Self { machine, targets, state, vertex }
    }

    /// The surface within the scissor box.
    pub fn bounds(&self) -> Rect {
        self.state.clip
    }

    /// Has `band` write each band of `area`'s rows, on several threads if there are many.
    pub fn draw(&self, area: Rect, band: impl Fn(Range<i32>, &mut RowWriter) + Sync) -> Result<()> {
        self.draw_bands(area, &band)
    }

    fn draw_bands(
        &self,
        area: Rect,
        write: &(dyn Fn(Range<i32>, &mut RowWriter) + Sync),
    ) -> Result<()> {
        let mut planes = Planes::lock(&self.targets);
        let (area, workers) =
            (area.intersect(self.bounds()).intersect(planes.bounds), &self.machine.workers);
        if area.is_empty() {
            return Ok(());
        }
        workers.for_each(
            planes.bands(area.y0..area.y1, band_height(area, workers))?,
            |(rows, band)| {
                let area = Rect { y0: rows.start, y1: rows.end, ..area };
                let (pipeline, shape) = (&self.state.pipeline, Shape::uniform(&self.vertex, 0.0));
                Workspace::with(|workspace| {
                    write(
                        rows,
                        &mut RowWriter {
                            simd: self.machine.simd,
                            pipeline,
                            shape,
                            area,
                            band,
                            workspace,
                        },
                    );
                });
            },
        );
        Ok(())
    }
}

/// The height of the bands to share `area` out in. It is not empty.
pub(super) fn band_height(area: Rect, workers: &Workers) -> usize {
    let most_bands = if workers.count() > 1 { workers.count() * BANDS_PER_THREAD } else { 1 };
    area.height().div_ceil(most_bands).max(BAND_PIXELS.div_ceil(area.width()))
}

/// Takes the rows of one band, in any order.
pub struct RowWriter<'a, 'p> {
    simd: Level,
    pipeline: &'a Pipeline,
    shape: Shape<'a>,
    area: Rect,
    band: Band<'p>,
    workspace: &'a mut Workspace,
}

impl RowWriter<'_, '_> {
    /// Draws fragments from (`x`, `y`) to the right. Those outside the band are left out.
    pub fn write(&mut self, x: i32, y: i32, fragments: Fragments<'_>) {
        let (format, bytes) = match fragments {
            Fragments::Colors(colors) => (PlaneFormat::Rgba8, colors.as_flattened()),
            Fragments::Indices(indices) => (PlaneFormat::Index8, indices),
            Fragments::Depths(depths) => (PlaneFormat::Depth24, depths.as_flattened()),
        };
        let size = format.bytes_per_pixel();
        let row = self.area.intersect(Rect::new(x, y, (bytes.len() / size) as u32, 1));
        if row.is_empty() {
            return;
        }
        let bytes = &bytes[row.x0.abs_diff(x) as usize * size..][..row.width() * size];
        for (x, bytes) in (row.x0..).step_by(PIECE).zip(bytes.chunks(PIECE * size)) {
            with_simd!(self.simd, simd => self.write_piece(simd, x, y, format, bytes));
        }
    }

    #[inline(always)]
    fn write_piece<S: Simd>(&mut self, simd: S, x: i32, y: i32, format: PlaneFormat, bytes: &[u8]) {
        let (pipeline, Workspace { buffers, registers, image }) =
            (self.pipeline, &mut *self.workspace);
        let count = bytes.len() / format.bytes_per_pixel();
        let blocks = count.div_ceil(Block::LANES);
        decode(simd, format, bytes, Order::Linear, image);
        let supplied =
            if format == PlaneFormat::Depth24 { Supplied::Depths } else { Supplied::Colors }(
                &image[..blocks],
            );

        let colors = (0..pipeline.framebuffer.color_count).map(|buffer| (buffer, true));
        let used = colors.chain(pipeline.tests.buffers().into_iter().flatten());
        for (buffer, _) in used.clone() {
            if let Some(strip) = &mut self.band[buffer] {
                decode(
                    simd,
                    strip.format(),
                    strip.pixels(x, y, count),
                    Order::Linear,
                    &mut buffers[buffer],
                );
            }
        }

        let mut batch = Batch::default();
        batch.stamps.extend((0..blocks).map(|cell| Stamp::new(u16::MAX, cell)));
        batch.stamps[blocks - 1].mask >>= blocks * Block::LANES - count;
        batch.spans.push(Span { shape: &self.shape, blocks: 0..blocks });
        pipeline.shade(simd, &mut batch, supplied, Testing::Due, registers, buffers);

        for (buffer, _) in used.filter(|&(_, written)| written) {
            if let Some(strip) = &mut self.band[buffer] {
                encode(
                    simd,
                    strip.format(),
                    &buffers[buffer],
                    Order::Linear,
                    strip.pixels(x, y, count),
                );
            }
        }
    }
}
