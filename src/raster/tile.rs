//! A tile's copy of the planes.
//!
//! Each buffer is loaded only when a fragment needs it and stored only if it changed. A clear just
//! notes its value, so a cleared tile is never read from memory, and is written once.

use super::clear::Clear;
use super::outline::Outline;
use super::planes::Band;
use crate::fragment::*;
use crate::simd::lanes::{Block, Ints, parts};
use crate::surface::Rect;
use bytemuck::Zeroable;
use fearless_simd::prelude::*;
use fearless_simd_macros::simd;
use parking_lot::Mutex;
use std::cell::Cell;

/// The memory that one thread draws with.
#[derive(Zeroable)]
pub struct Workspace {
    pub buffers: Buffers,
    pub registers: Registers,
    /// A piece of a row that is being drawn.
    pub image: [Block; BATCH_SIZE],
}

thread_local! {
    static WORKSPACE: Cell<Option<Box<Workspace>>> = const { Cell::new(None) };
}

impl Workspace {
    /// Lends the calling thread's. Its contents are stale.
    pub fn with(work: impl FnOnce(&mut Self)) {
        // A program may still draw while its thread is ending.
        let mut workspace =
            WORKSPACE.try_with(Cell::take).ok().flatten().unwrap_or_else(bytemuck::zeroed_box);
        work(&mut workspace);
        _ = WORKSPACE.try_with(|kept| kept.set(Some(workspace)));
    }
}

/// Where a buffer's pixels are.
#[derive(Clone, Copy, PartialEq)]
enum Contents {
    InPlane,
    Uniform(i32),
    Loaded,
    Changed,
}

pub struct Tile<'a, 'p> {
    /// Within the surface.
    pub area: Rect,
    pub buffers: &'a mut Buffers,
    /// Other threads may be drawing other tiles of the band.
    band: &'a Mutex<Band<'p>>,
    contents: [Contents; BUFFER_COUNT],
}

impl<'a, 'p> Tile<'a, 'p> {
    pub fn new(band: &'a Mutex<Band<'p>>, buffers: &'a mut Buffers) -> Self {
        Self { area: Rect::default(), buffers, band, contents: [Contents::InPlane; BUFFER_COUNT] }
    }

    /// Makes a buffer ready to be read, and to be changed if it `writes`.
    #[inline(always)]
    pub fn open<S: Simd>(&mut self, simd: S, buffer: usize, writes: bool) {
        if self.contents[buffer] != Contents::Changed
            && (writes || self.contents[buffer] != Contents::Loaded)
        {
            self.load(simd, buffer, writes);
        }
    }

    /// Opens a buffer whose every pixel will be replaced.
    pub fn open_unread(&mut self, buffer: usize) {
        self.contents[buffer] = Contents::Changed;
    }

    #[simd]
    fn load<S: Simd>(&mut self, simd: S, buffer: usize, writes: bool) {
        let (area, cells) = (self.area, &mut self.buffers[buffer]);
        let before = self.contents[buffer];
        self.contents[buffer] = if writes || before != Contents::InPlane {
            Contents::Changed
        } else {
            Contents::Loaded
        };
        if let Contents::Uniform(value) = before {
            cells.fill(Block::splat(value));
        } else if before == Contents::InPlane
            && let Some(strip) = &mut self.band.lock()[buffer]
        {
            for (line, y) in (area.y0..area.y1).enumerate() {
                let (format, cells) =
                    (strip.format(), &mut cells[line / CELL_SIZE * TILE_COLUMNS..]);
                decode(simd, format, strip.next_row(area, y), Order::Cells(line), cells);
            }
        }
    }

    /// Writes what has changed to the planes, and forgets it.
    #[simd]
    pub fn store<S: Simd>(&mut self, simd: S) {
        let area = self.area;
        for (buffer, strip) in self.band.lock().iter_mut().enumerate() {
            let contents = std::mem::replace(&mut self.contents[buffer], Contents::InPlane);
            let (Some(strip), Contents::Uniform(_) | Contents::Changed) = (strip, contents) else {
                continue;
            };
            let (format, cells) = (strip.format(), &mut self.buffers[buffer]);
            if let Contents::Uniform(value) = contents {
                cells[..TILE_WIDTH / Block::LANES].fill(Block::splat(value));
            }
            for (line, y) in (area.y0..area.y1).enumerate() {
                let (first, order) = match contents {
                    Contents::Changed => (line / CELL_SIZE * TILE_COLUMNS, Order::Cells(line)),
                    _ => (0, Order::Linear),
                };
                encode(simd, format, &cells[first..], order, strip.next_row(area, y));
            }
        }
    }

    #[simd]
    pub fn clear<S: Simd>(&mut self, simd: S, clear: &Clear) {
        for (buffer, fill) in clear.fills.iter().enumerate() {
            if let Some(value) = clear.result(buffer, self.area) {
                self.contents[buffer] = Contents::Uniform(value);
            } else if let &Some((value, mask)) = fill {
                self.open(simd, buffer, true);
                let mut stamps = [Stamp::default(); TILE_CELLS];
                let count =
                    Outline { bounds: clear.area, edges: None }.scan(simd, self.area, &mut stamps);
                for &stamp in &stamps[..count] {
                    for part in parts::<S>() {
                        mask.store::<S>(
                            Ints::<S>::splat(simd, value),
                            stamp,
                            part,
                            &mut self.buffers[buffer],
                        );
                    }
                }
            }
        }
    }
}
