//! Switching between rendering, selection and feedback, and what the last two have in common.

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::memory::{Memory, Pointer};
use crate::raster::{Corner, Layout};
use crate::state::{Face, Winding};
use crate::storage::{Budget, Charge};
use crate::vertex::{Collector, Side, Sink};
use serde::{Deserialize, Serialize};

gl_enum! {
    pub enum RenderMode {
        Render = RENDER,
        Select = SELECT,
        Feedback = FEEDBACK,
    }
}

/// The client's selection or feedback array. Its values stay with us until the mode is left, since
/// a command in a display list cannot reach the client's memory.
#[derive(Serialize, Deserialize)]
pub struct Output {
    pub address: u64,
    /// `None` until the client gives an array.
    capacity: Option<usize>,
    /// Names and depths, or the bits of floats.
    values: Vec<u32>,
    overflowed: bool,
    charge: Charge,
}

impl Output {
    pub fn new(budget: &Budget) -> Self {
        Self {
            address: 0,
            capacity: None,
            values: Vec::new(),
            overflowed: false,
            charge: budget.account(),
        }
    }

    pub fn aim(&mut self, array: Pointer<u32>, capacity: usize) -> Result<()> {
        array.check_writable(capacity)?;
        (self.address, self.capacity) = (array.address, Some(capacity));
        Ok(())
    }

    /// Takes as many of `values` as fit.
    pub fn write(&mut self, values: &[u32]) -> Result<()> {
        let taken = values.len().min(self.capacity.unwrap_or(0).saturating_sub(self.values.len()));
        let reserved = self.charge.reserve(&mut self.values, taken);
        self.overflowed |= taken < values.len() || reserved.is_err();
        reserved.map(|()| self.values.extend_from_slice(&values[..taken]))
    }

    /// Hands the values to the client and starts again. Returns how many they were, unless some were lost.
    pub fn deliver(&mut self, memory: &dyn Memory) -> Result<Option<usize>> {
        let written = Pointer::new(memory, self.address).write(&self.values);
        let count = (!std::mem::take(&mut self.overflowed)).then_some(self.values.len());
        self.values.clear();
        written.map(|()| count)
    }
}

queries! {
    pub(super) fn query(context) {
        RENDER_MODE => context.geometry.render_mode,
        NAME_STACK_DEPTH => context.geometry.selection.names.len(),
        SELECTION_BUFFER_SIZE => context.geometry.selection.output.capacity.unwrap_or(0),
        FEEDBACK_BUFFER_SIZE => context.geometry.feedback.output.capacity.unwrap_or(0),
        FEEDBACK_BUFFER_TYPE => context.geometry.feedback.vertex_type,
    }
}

impl Context {
    /// Returns the count of hits or of values for the mode that is left, or -1 if they overflowed.
    pub fn render_mode(&mut self, memory: &dyn Memory, mode: RenderMode) -> Result<i32> {
        let geometry = &mut self.geometry;
        match mode {
            RenderMode::Render => {}
            RenderMode::Select => {
                ensure(geometry.selection.output.capacity.is_some(), "needs glSelectBuffer first")?
            }
            RenderMode::Feedback => {
                ensure(geometry.feedback.output.capacity.is_some(), "needs glFeedbackBuffer first")?
            }
        }
        let count = match std::mem::replace(&mut geometry.render_mode, mode) {
            RenderMode::Render => Some(0),
            RenderMode::Select => geometry.selection.finish(memory)?,
            RenderMode::Feedback => geometry.feedback.output.deliver(memory)?,
        };
        Ok(count.map_or(-1, |count| count as i32))
    }

    /// False during selection and feedback, when no command changes the framebuffer.
    #[inline]
    pub fn is_rendering(&self) -> bool {
        self.geometry.render_mode == RenderMode::Render
    }

    /// What vertices must carry to where they are going.
    #[inline]
    pub(super) fn output_layout(&mut self) -> Layout {
        if self.is_rendering() { self.vertex_layout() } else { self.feedback_layout() }
    }

    /// The side of a collected polygon that shows (§2.14.1), unless it is culled (§3.5.1).
    pub(super) fn visible_side(&self, collector: &Collector, corners: &[Corner]) -> Option<Side> {
        let place = |corner: &Corner| {
            let [x, y, ..] = collector.vertex(corner.vertex)[usize::from(Layout::POSITION)];
            [f64::from(x), f64::from(y)]
        };
        let (mut area, mut from) = (0.0, place(corners.first()?));
        for corner in corners[1..].iter().chain(&corners[..1]) {
            let to = place(corner);
            area += from[0] * to[1] - to[0] * from[1];
            from = to;
        }
        let polygon = &self.state.polygon;
        let is_front =
            if polygon.front_face == Winding::CounterClockwise { area > 0.0 } else { area < 0.0 };
        let (side, other_face) =
            if is_front { (Side::Front, Face::Back) } else { (Side::Back, Face::Front) };
        (!polygon.cull || polygon.cull_face == other_face).then_some(side)
    }
}
