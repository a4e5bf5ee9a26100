//! Selection and the name stack (§5.2).

use super::render_mode::{Output, RenderMode};
use crate::context::Context;
use crate::context::arguments::saturate;
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::memory::{Memory, Pointer};
use crate::raster::Layout;
use crate::state::limits::MAX_NAME_STACK_DEPTH;
use crate::storage::Budget;
use crate::vertex::{Batch, Collector, Primitive, Setup, Sink};
use arrayvec::ArrayVec;
use serde::{Deserialize, Serialize};

type NameStack = ArrayVec<u32, MAX_NAME_STACK_DEPTH>;

#[derive(Serialize, Deserialize)]
pub struct Selection {
    pub output: Output,
    pub names: NameStack,
    /// The least and the greatest depth of what has been hit since the last record.
    hit: Option<[u32; 2]>,
    records: usize,
}

impl Selection {
    pub fn new(budget: &Budget) -> Self {
        Self { output: Output::new(budget), names: NameStack::new(), hit: None, records: 0 }
    }

    fn record_hit(&mut self) -> Result<()> {
        let Some([nearest, farthest]) = self.hit.take() else { return Ok(()) };
        self.records = self.records.saturating_add(1);
        self.output.write(&[self.names.len() as u32, nearest, farthest])?;
        self.output.write(&self.names)
    }

    /// Delivers the hit records. Returns how many they were, unless they overflowed.
    pub fn finish(&mut self, memory: &dyn Memory) -> Result<Option<usize>> {
        let recorded = self.record_hit();
        self.names.clear();
        let records = std::mem::take(&mut self.records);
        let complete = self.output.deliver(memory)?;
        recorded.map(|()| complete.and(Some(records)))
    }
}

impl Context {
    pub fn select_buffer(&mut self, size: usize, buffer: Pointer<u32>) -> Result<()> {
        ensure(
            self.geometry.render_mode != RenderMode::Select,
            "is not allowed in selection mode",
        )?;
        self.geometry.selection.output.aim(buffer, size)
    }

    pub fn init_names(&mut self) -> Result<()> {
        self.change_names(|_| Ok(()), NameStack::clear)
    }

    pub fn load_name(&mut self, name: u32) -> Result<()> {
        self.change_names(
            |names| ensure(!names.is_empty(), "the name stack is empty"),
            |names| {
                names.pop();
                names.push(name);
            },
        )
    }

    pub fn push_name(&mut self, name: u32) -> Result<()> {
        let has_room = |names: &NameStack| ensure(!names.is_full(), "the name stack is full");
        self.change_names(
            |names| has_room(names).map_err(|error| error.with_code(ErrorCode::StackOverflow)),
            |names| names.push(name),
        )
    }

    pub fn pop_name(&mut self) -> Result<()> {
        let underflow = || Error::new(ErrorCode::StackUnderflow, "the name stack is empty");
        self.change_names(
            |names| names.last().map(drop).ok_or_else(underflow),
            |names| _ = names.pop(),
        )
    }

    /// Records any hit under the names as they were. Outside selection mode nothing happens.
    fn change_names(
        &mut self,
        check: impl FnOnce(&NameStack) -> Result<()>,
        change: impl FnOnce(&mut NameStack),
    ) -> Result<()> {
        if self.geometry.render_mode != RenderMode::Select {
            return Ok(());
        }
        let selection = &mut self.geometry.selection;
        check(&selection.names)?;
        selection.record_hit()?;
        change(&mut selection.names);
        Ok(())
    }

    /// Notes a hit for each primitive of `batch` that survives clipping and culling.
    pub(super) fn select(&mut self, batch: &Batch, setup: &Setup) {
        let mut collector = Collector::new(self.feedback_layout());
        setup.run(batch, &mut collector);
        let (mut nearest, mut farthest) = (f32::INFINITY, f32::NEG_INFINITY);
        let mut hit = |vertex: u32| {
            let depth = collector.vertex(vertex)[usize::from(Layout::POSITION)][2];
            (nearest, farthest) = (nearest.min(depth), farthest.max(depth));
        };
        for primitive in &collector.primitives {
            match primitive {
                Primitive::Point(vertex) => hit(*vertex),
                Primitive::Line { ends, .. } => ends.iter().for_each(|&end| hit(end)),
                Primitive::Polygon { corners, .. } => {
                    let corners = &collector.corners[corners.clone()];
                    if !self.state.polygon.cull || self.visible_side(&collector, corners).is_some()
                    {
                        corners.iter().for_each(|corner| hit(corner.vertex));
                    }
                }
            }
        }
        if nearest <= farthest {
            self.select_depth(nearest);
            self.select_depth(farthest);
        }
    }

    /// In selection mode, notes a hit at a window z.
    pub(super) fn select_depth(&mut self, depth: f32) {
        if self.geometry.render_mode == RenderMode::Select && !depth.is_nan() {
            let depth = (f64::from(saturate(depth)) * f64::from(u32::MAX) + 0.5) as u32;
            let [nearest, farthest] = self.geometry.selection.hit.get_or_insert([depth; 2]);
            (*nearest, *farthest) = (depth.min(*nearest), depth.max(*farthest));
        }
    }
}
