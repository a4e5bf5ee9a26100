//! From state to queued drawing.
//!
//! A change of state flushes nothing: the next primitive takes a new snapshot. The queue is
//! flushed when it is full, when the targets change, and when someone needs the pixels.

mod clear;
mod occlusion;

use super::{Context, Host};
use crate::error::Result;
use crate::fragment::{Framebuffer, Pipeline};
use crate::raster::{DrawState, Geometry, Layout, Machine, Queue, Rows};
use crate::surface::{Rect, Targets};
use occlusion::Occlusion;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Renderer {
    pub(super) occlusion: Occlusion,
    /// Empty whenever the context is saved.
    #[serde(skip)]
    queue: Queue,
    #[serde(skip)]
    revisions: Revisions,
    /// The answer of `fragments_go_straight`.
    #[serde(skip)]
    goes_straight: bool,
}

/// The revisions at which the caches were made.
#[derive(Default)]
struct Revisions {
    targets: u64,
    state: u64,
    goes_straight: u64,
}

impl Renderer {
    pub fn new(host: &Host) -> Self {
        Self {
            occlusion: Occlusion::new(&host.budget),
            queue: Queue::default(),
            revisions: Revisions::default(),
            goes_straight: false,
        }
    }
}

impl Context {
    /// Completes all queued drawing, and lets go of the planes and snapshots that it held.
    #[inline]
    pub fn finish_rendering(&mut self) {
        if self.renderer.queue.targets().is_some() {
            self.flush_queue();
        }
    }

    /// Fails if the draw framebuffer is incomplete.
    #[inline]
    pub fn check_drawable(&mut self) -> Result<()> {
        self.queued_targets().map(drop)
    }

    /// The attributes that vertices need in the current state.
    pub fn vertex_layout(&mut self) -> Layout {
        self.queued_state().map(|state| state.pipeline.layout).unwrap_or_default()
    }

    /// Queues a job of about `work` vertices or primitives, to be drawn in the current state.
    pub fn draw_geometry(&mut self, work: usize, job: Box<dyn Geometry>) -> Result<()> {
        self.queued_state()?;
        self.renderer.queue.add_geometry(work, job);
        Ok(())
    }

    /// Queues a bitmap with the raster position's data. Its rows run from the bottom, `stride`
    /// bytes apart, with the leftmost pixel in the top bit.
    pub fn draw_bitmap(
        &mut self,
        x: i32,
        y: i32,
        width: usize,
        height: usize,
        stride: usize,
        bits: &[u8],
    ) -> Result<()> {
        self.queued_state()?;
        let place = Rect::new(x, y, width as u32, height as u32);
        self.renderer.queue.add_bitmap(&self.state.raster_position, place, stride, bits);
        Ok(())
    }

    /// Completes queued drawing, and prepares to draw an image's fragments.
    pub fn fragment_rows(&mut self) -> Result<Rows> {
        self.finish_rendering();
        let targets = self.draw_targets()?;
        let state = self.draw_state(targets.bounds(), Framebuffer::of(&targets));
        Ok(Rows::new(self.machine(), targets, state, &self.state.raster_position))
    }

    /// Whether a colour fragment within the scissor box would be stored as it is.
    pub fn fragments_go_straight(&mut self) -> bool {
        let revision = self.drawing_revision();
        if self.renderer.revisions.goes_straight != revision {
            self.renderer.goes_straight =
                self.queued_state().is_ok_and(|state| state.pipeline.is_plain_copy());
            self.renderer.revisions.goes_straight = revision;
        }
        self.renderer.goes_straight
    }

    fn machine(&self) -> Machine {
        Machine { workers: self.host.workers.clone(), simd: self.host.simd }
    }

    fn flush_queue(&mut self) {
        let machine = self.machine();
        if let Err(error) = self.renderer.queue.flush(&machine) {
            self.record_error("queued drawing", error);
        }
    }

    /// Moves whenever anything that a [`DrawState`] is made from changes.
    #[inline]
    fn drawing_revision(&self) -> u64 {
        let state = &self.state;
        let rasterization = state.viewport.revision()
            + state.lighting.revision()
            + state.point.revision()
            + state.line.revision()
            + state.polygon.revision()
            + state.polygon_stipple.revision();
        let fragments = state.texturing.revision()
            + state.fog.revision()
            + state.scissor.revision()
            + state.color_buffer.revision()
            + state.depth.revision()
            + state.stencil.revision();
        rasterization
            + fragments
            + self.texture_revision()
            + self.targets_revision()
            + self.renderer.occlusion.revision()
    }

    fn draw_state(&mut self, surface: Rect, framebuffer: Framebuffer) -> DrawState {
        let textures = std::array::from_fn(|unit| self.sampled_texture(unit));
        let pipeline =
            Pipeline::new(&self.state, framebuffer, textures, self.renderer.occlusion.counter());
        DrawState::new(&self.state, surface, pipeline)
    }

    /// Makes room in the queue and points it at the current targets.
    #[inline]
    fn queued_targets(&mut self) -> Result<&(Targets, Framebuffer)> {
        self.limit_retired();
        let Renderer { queue, revisions, .. } = &self.renderer;
        if queue.is_full()
            || queue.targets().is_none()
            || revisions.targets != self.targets_revision()
        {
            self.finish_rendering();
            let targets = self.draw_targets()?;
            self.renderer.queue.set_targets(targets);
            self.renderer.revisions.targets = self.targets_revision();
        }
        Ok(self.renderer.queue.targets().expect("they have just been set"))
    }

    /// Makes the queue's last state the current one.
    #[inline]
    fn queued_state(&mut self) -> Result<&DrawState> {
        let (targets, framebuffer) = self.queued_targets()?;
        let (surface, framebuffer, revision) =
            (targets.bounds(), *framebuffer, self.drawing_revision());
        if self.renderer.revisions.state != revision || self.renderer.queue.state().is_none() {
            let state = self.draw_state(surface, framebuffer);
            self.renderer.queue.set_state(state);
            self.renderer.revisions.state = revision;
        }
        Ok(self.renderer.queue.state().expect("it has just been set"))
    }
}
