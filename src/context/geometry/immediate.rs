//! Begin, End and vertices (§2.6), rectangles (§2.10), and sending batches on.

use super::current::current_value;
use super::render_mode::RenderMode;
use crate::context::arguments::padded;
use crate::context::{Context, Mode};
use crate::error::{Result, ensure};
use crate::raster::Slot;
use crate::simd::FloatEnvironment;
use crate::vertex::{Batch, Draw, Topology};
use std::borrow::Borrow;

/// The corners of glRect, in order.
pub(super) fn corners([x1, y1]: [f32; 2], [x2, y2]: [f32; 2]) -> [Slot; 4] {
    [[x1, y1], [x2, y1], [x2, y2], [x1, y2]].map(padded)
}

impl Context {
    #[inline]
    pub fn begin(&mut self, topology: Topology) -> Result<()> {
        self.prepare_for_vertices()?;
        self.geometry.pending.begin(topology);
        self.mode.insert(Mode::INSIDE_BEGIN_END);
        Ok(())
    }

    /// Checks that drawing is possible, and makes room for an object in the pending batch.
    #[inline]
    pub(super) fn prepare_for_vertices(&mut self) -> Result<()> {
        if self.geometry.pending.is_empty() {
            self.check_drawable()?;
        } else if self.geometry.pending.is_full() {
            self.send_pending_batch();
        }
        self.mode.insert(Mode::PENDING_VERTICES);
        Ok(())
    }

    #[inline]
    pub fn end(&mut self) -> Result<()> {
        ensure(self.mode.contains(Mode::INSIDE_BEGIN_END), "has no glBegin")?;
        self.geometry.pending.end();
        self.mode.remove(Mode::INSIDE_BEGIN_END);
        Ok(())
    }

    #[inline(always)]
    pub fn vertex(&mut self, [x, y, z, w]: Slot) {
        if !self.geometry.pending.try_push([x, y, z, w]) {
            self.vertex_without_room(x, y, z, w);
        }
    }

    /// Outside Begin and End a vertex has no defined effect, and is ignored.
    ///
    /// An array would be passed in memory, and so be written there on the usual path too.
    #[cold]
    #[inline(never)]
    fn vertex_without_room(&mut self, x: f32, y: f32, z: f32, w: f32) {
        if self.geometry.pending.is_open() && !self.geometry.pending.push([x, y, z, w]) {
            self.send_pending_batch();
            self.geometry.pending.push([x, y, z, w]);
        }
    }

    pub fn rectangle(&mut self, first: [f32; 2], second: [f32; 2]) -> Result<()> {
        self.begin(Topology::Polygon)?;
        corners(first, second).into_iter().for_each(|corner| self.vertex(corner));
        self.end()
    }

    /// Queues the pending vertices, and brings the materials up to date with the current colour.
    pub fn flush_vertices(&mut self) {
        if !self.geometry.pending.is_empty() {
            self.send_pending_batch();
        }
        self.state.apply_color_material();
        // The window system may flush between Begin and End.
        self.mode.set(Mode::PENDING_VERTICES, self.geometry.pending.is_open());
    }

    /// An error here belongs to no one command, and the commands that called for it go on.
    #[inline(never)]
    pub(super) fn send_pending_batch(&mut self) {
        FloatEnvironment::around(|| {
            let inputs = self.vertex_inputs();
            let batch = self
                .geometry
                .pending
                .seal(inputs, |attribute| current_value(&self.state, attribute));
            if let Some(Err(error)) = batch.map(|batch| self.draw_batch(batch)) {
                self.record_error("glEnd", error);
            }
        });
    }

    /// Draws under the present state and current values.
    pub(super) fn draw_batch(
        &mut self,
        batch: impl Borrow<Batch> + Send + Sync + 'static,
    ) -> Result<()> {
        let setup = self.vertex_setup(batch.borrow());
        match self.geometry.render_mode {
            RenderMode::Render => {
                self.draw_geometry(batch.borrow().work(), Box::new(Draw { batch, setup }))
            }
            RenderMode::Select => {
                self.select(batch.borrow(), &setup);
                Ok(())
            }
            RenderMode::Feedback => self.feed_back(batch.borrow(), &setup),
        }
    }
}
