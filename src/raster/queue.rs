//! The record of drawing that is still to be done.

use super::bins::{Bins, Kind, Primitive};
use super::clear::Clear;
use super::flush;
use super::primitives::{Geometry, Primitives};
use super::state::DrawState;
use crate::error::Result;
use crate::fragment::{Framebuffer, Slot};
use crate::pool::Workers;
use crate::simd::Level;
use crate::state::RasterPosition;
use crate::surface::{Rect, Targets};

/// Work is counted in vertices or primitives. This much makes a queue full, which bounds its memory.
const CAPACITY: usize = 1 << 16;
/// What a state snapshot or a job counts as, for the memory that it holds.
const STATE_WORK: usize = 12;
const JOB_WORK: usize = 4;
const BITMAP_BYTES_PER_WORK: usize = 64;

/// The processor that drawing may use.
#[derive(Clone)]
pub struct Machine {
    pub workers: Workers,
    pub simd: Level,
}

pub(super) struct Job {
    /// Into the queue's states. A clear has no use for it.
    pub state: usize,
    /// The queue's work up to the end of this job.
    pub work_so_far: usize,
    pub task: Task,
}

pub(super) enum Task {
    Geometry(Box<dyn Geometry>),
    /// `area` is what shows of it. `bytes` and `vertex` are offsets into the queue's.
    Bitmap {
        area: Rect,
        first_column: i32,
        stride: u32,
        bytes: u32,
        vertex: u32,
    },
    Clear(Box<Clear>),
}

/// What has been recorded, which all threads read during a flush.
#[derive(Default)]
pub(super) struct Record {
    pub states: Vec<DrawState>,
    pub jobs: Vec<Job>,
    pub bitmap_bytes: Vec<u8>,
    pub bitmap_slots: Vec<Slot>,
    work: usize,
}

/// Drawing for one set of targets. Each job is drawn with the state that was set last before it.
#[derive(Default)]
pub struct Queue {
    targets: Option<(Targets, Framebuffer)>,
    record: Record,
    bins: Vec<Bins>,
}

impl Queue {
    /// `None` from each flush until new targets are set.
    #[inline]
    pub fn targets(&self) -> Option<&(Targets, Framebuffer)> {
        self.targets.as_ref()
    }

    /// The queue must be empty.
    pub fn set_targets(&mut self, targets: Targets) {
        let framebuffer = Framebuffer::of(&targets);
        self.targets = Some((targets, framebuffer));
    }

    /// `None` from each flush until a new state is set.
    #[inline]
    pub fn state(&self) -> Option<&DrawState> {
        self.record.states.last()
    }

    pub fn set_state(&mut self, state: DrawState) {
        self.record.states.push(state);
        self.record.work += STATE_WORK;
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.record.work >= CAPACITY
    }

    pub fn add_geometry(&mut self, work: usize, geometry: Box<dyn Geometry>) {
        self.record.add(work, Task::Geometry(geometry));
    }

    pub fn add_clear(&mut self, clear: Clear) {
        self.record.add(STATE_WORK, Task::Clear(Box::new(clear)));
    }

    /// Copies what shows of a bitmap, whose rows run from the bottom and start at their top bits.
    pub fn add_bitmap(
        &mut self,
        position: &RasterPosition,
        place: Rect,
        stride: usize,
        bits: &[u8],
    ) {
        let Record { states, bitmap_bytes, bitmap_slots, .. } = &mut self.record;
        let Some((state, area)) = states.last().map(|state| (state, state.clip.intersect(place)))
        else {
            return;
        };
        if area.is_empty() {
            return;
        }
        let columns = area.x0.abs_diff(place.x0) as usize / 8
            ..(area.x1.abs_diff(place.x0) as usize).div_ceil(8);
        let rows = &bits[area.y0.abs_diff(place.y0) as usize * stride..];
        let (bytes, vertex) = (bitmap_bytes.len() as u32, bitmap_slots.len() as u32);
        bitmap_bytes.push(0);
        if columns.len() == stride {
            bitmap_bytes.extend_from_slice(&rows[..stride * area.height()]);
        } else {
            rows.chunks(stride)
                .take(area.height())
                .for_each(|row| bitmap_bytes.extend_from_slice(&row[columns.clone()]));
        }
        bitmap_bytes.extend([0; 4]);
        state.raster_vertex(position, bitmap_slots);
        let first_column = area.x0 - (area.x0.abs_diff(place.x0) % 8) as i32;
        let task = Task::Bitmap { area, first_column, stride: columns.len() as u32, bytes, vertex };
        self.record.add(columns.len() * area.height() / BITMAP_BYTES_PER_WORK, task);
    }

    /// Draws everything, and lets go of the targets and states.
    pub fn flush(&mut self, machine: &Machine) -> Result<()> {
        // Taken out first, so that not even a panic leaves anything to be drawn twice.
        let (Some((targets, _)), mut record) =
            (self.targets.take(), std::mem::take(&mut self.record))
        else {
            return Ok(());
        };
        let result = if record.jobs.is_empty() {
            Ok(())
        } else {
            flush::draw(machine, &targets, &record, &mut self.bins)
        };
        record.clear();
        self.record = record;
        result
    }
}

impl Record {
    fn add(&mut self, work: usize, task: Task) {
        self.work = self.work.saturating_add(work).saturating_add(JOB_WORK);
        self.jobs.push(Job {
            state: self.states.len().saturating_sub(1),
            work_so_far: self.work,
            task,
        });
    }

    /// Keeps the memory.
    fn clear(&mut self) {
        self.states.clear();
        self.jobs.clear();
        self.bitmap_bytes.clear();
        self.bitmap_slots.clear();
        self.work = 0;
    }

    pub fn clears(&self) -> impl Iterator<Item = &Clear> {
        self.jobs.iter().filter_map(|job| match &job.task {
            Task::Clear(clear) => Some(&**clear),
            _ => None,
        })
    }

    /// Turns one job into primitives.
    pub fn sort_into(&self, number: usize, bins: &mut Bins) {
        let (Job { state, task, .. }, job) = (&self.jobs[number], number as u32);
        let itself = Primitive { job, provoking: 0, back_facing: false, kind: Kind::Job };
        match task {
            Task::Geometry(geometry) => {
                geometry.emit(&mut Primitives::new(&self.states[*state], job, bins))
            }
            Task::Bitmap { area, .. } => bins.add(itself, *area),
            Task::Clear(clear) => bins.add(itself, clear.area),
        }
    }
}
