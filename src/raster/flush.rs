//! Carries out a queue's jobs: first into bins, then into tiles.

use super::bins::{Bins, Kind, Primitive, Vertex};
use super::figure::{Bitmap, Figure, Pattern};
use super::line::Segment;
use super::outline::Outline;
use super::painter::Painter;
use super::planes::{Band, Planes};
use super::queue::{Job, Machine, Record, Task};
use super::snap::snap;
use super::tile::{Tile, Workspace};
use super::{point, triangle};
use crate::error::Result;
use crate::fragment::{Shape, Slot, TILE_HEIGHT, TILE_WIDTH};
use crate::pool::Workers;
use crate::simd::{Simd, prefetch, with_simd};
use crate::surface::{Rect, Targets};
use fearless_simd_macros::simd;
use parking_lot::Mutex;
use std::ops::Range;

/// Jobs are handed to threads in runs of about this much work.
const RUN_WORK: usize = 1024;
/// Drawing fewer pixels takes less time than waking a thread.
const PARALLEL_PIXELS: u64 = 1 << 15;
/// Enough pieces for the threads to end together when the pieces differ in cost.
const PIECES_PER_THREAD: usize = 16;
/// A tile's primitives are scattered through memory. They are asked for this many turns before theirs.
const LOOKAHEAD: usize = 3;

pub fn draw(
    machine: &Machine,
    targets: &Targets,
    record: &Record,
    bins: &mut Vec<Bins>,
) -> Result<()> {
    let bins =
        sort(&machine.workers, record, (targets.height as usize).div_ceil(TILE_HEIGHT), bins);

    let mut planes = Planes::lock(targets);
    record.clears().for_each(|clear| planes.discard_cleared(clear));
    let bounds = planes.bounds;
    let is_touched = |rows: &Range<i32>| {
        bins.iter().any(|bins| !bins.bands[rows.start as usize / TILE_HEIGHT].is_empty())
    };
    let bands = planes.bands(0..bounds.y1, TILE_HEIGHT)?.filter(|(rows, _)| is_touched(rows));
    let bands: Vec<_> = bands.map(|(rows, band)| (rows, Mutex::new(band))).collect();

    let parallel = bins.iter().map(|bins| bins.cost).sum::<u64>() >= PARALLEL_PIXELS;
    let workers = if parallel { &machine.workers } else { &Workers::new(1) };
    let wanted = if workers.count() > 1 { workers.count() * PIECES_PER_THREAD } else { 1 };
    let columns = bounds.width().div_ceil(TILE_WIDTH);
    let piece_width = columns.div_ceil(wanted.div_ceil(bands.len().max(1))).max(1) * TILE_WIDTH;
    // Going up before going across keeps threads in different bands, off each other's locks.
    let pieces = (0..bounds.x1).step_by(piece_width).flat_map(|x0| {
        let x1 = bounds.x1.min(x0 + piece_width as i32);
        bands.iter().map(move |(rows, band)| (Rect { x0, y0: rows.start, x1, y1: rows.end }, band))
    });
    workers.for_each(pieces, |(area, band)| {
        Workspace::with(|workspace| with_simd!(machine.simd, simd => draw_piece(simd, record, bins, area, band, workspace)));
    });
    Ok(())
}

/// Runs the jobs, and returns the bins that they filled, in the order of the jobs.
fn sort<'b>(
    workers: &Workers,
    record: &Record,
    band_count: usize,
    bins: &'b mut Vec<Bins>,
) -> &'b [Bins] {
    let runs =
        record.jobs.chunk_by(|job, next| job.work_so_far / RUN_WORK == next.work_so_far / RUN_WORK);
    let runs: Vec<Range<usize>> = runs
        .scan(0, |end, jobs| {
            *end += jobs.len();
            Some(*end - jobs.len()..*end)
        })
        .collect();
    bins.resize_with(bins.len().max(runs.len()), Bins::default);
    let bins = &mut bins[..runs.len()];
    workers.for_each(runs.into_iter().zip(bins.iter_mut()), |(jobs, bins)| {
        bins.reset(band_count);
        jobs.for_each(|job| record.sort_into(job, bins));
    });
    bins
}

/// Draws neighbouring tiles of one band.
fn draw_piece<S: Simd>(
    simd: S,
    record: &Record,
    bins: &[Bins],
    area: Rect,
    band: &Mutex<Band>,
    workspace: &mut Workspace,
) {
    let columns = area.x0 as usize / TILE_WIDTH..(area.x1 as usize).div_ceil(TILE_WIDTH);
    let mut tiles = vec![Vec::new(); columns.len()];
    for bins in bins {
        for entry in &bins.bands[area.y0 as usize / TILE_HEIGHT] {
            let [first, last] = entry.columns.map(usize::from);
            for column in first.max(columns.start)..columns.end.min(last + 1) {
                tiles[column - columns.start]
                    .push((bins, &bins.primitives[entry.primitive as usize]));
            }
        }
    }
    let mut painter =
        Painter::new(Tile::new(band, &mut workspace.buffers), &mut workspace.registers);
    for (column, primitives) in columns.zip(tiles).filter(|(_, primitives)| !primitives.is_empty())
    {
        painter.tile.area = area.intersect(Rect::new(
            (column * TILE_WIDTH) as i32,
            area.y0,
            TILE_WIDTH as u32,
            TILE_HEIGHT as u32,
        ));
        draw_tile(simd, record, &primitives, &mut painter);
        painter.finish_tile(simd);
    }
}

#[simd]
fn draw_tile<'a, S: Simd>(
    simd: S,
    record: &'a Record,
    primitives: &[(&'a Bins, &Primitive)],
    painter: &mut Painter<'a, '_>,
) {
    for (number, &(bins, primitive)) in primitives.iter().enumerate() {
        if let Some(&(_, later)) = primitives.get(number + 2 * LOOKAHEAD) {
            prefetch(later);
        }
        if let Some((bins, next)) = primitives.get(number + LOOKAHEAD) {
            bins.prefetch_vertices(next);
        }
        let Job { state, task, .. } = &record.jobs[primitive.job as usize];
        if let Task::Clear(clear) = task {
            painter.clear(simd, clear);
            continue;
        }
        let state = &record.states[*state];
        let slots = |vertex: Vertex| -> &'a [Slot] { &bins.slots[vertex as usize..] };
        let mut figure = match primitive.kind {
            Kind::Triangle { vertices: [a, b, c], boundary } => {
                triangle::set_up(state, [slots(a), slots(b), slots(c)], boundary)
            }
            Kind::Line { ends: [start, end], depth_offset, stipple_counter } => {
                let ends = [slots(start), slots(end)];
                Segment::new(state, [snap(ends[0]), snap(ends[1])]).set_up(
                    ends,
                    depth_offset,
                    stipple_counter.into(),
                )
            }
            Kind::Point { vertex, depth_offset } => {
                point::set_up(state, slots(vertex), depth_offset)
            }
            Kind::Job => {
                let &Task::Bitmap { area, first_column, stride, bytes, vertex } = task else {
                    continue;
                };
                let (bytes, corner) =
                    (&record.bitmap_bytes[bytes as usize..], [first_column, area.y0]);
                Figure {
                    outline: Outline { bounds: area, edges: None },
                    pattern: Some(Pattern::Bitmap(Bitmap {
                        bytes,
                        corner,
                        stride: stride as usize,
                        height: area.height(),
                    })),
                    shape: Shape::uniform(&record.bitmap_slots[vertex as usize..], 0.0),
                }
            }
        };
        figure.shape.back_facing = primitive.back_facing;
        if state.flat && !matches!(primitive.kind, Kind::Job) {
            figure.shape.provoking = Some(slots(primitive.provoking));
        }
        painter.draw(simd, &state.pipeline, figure);
    }
}
