//! The geometry that a display list holds, and its execution.

use super::Map;
use crate::context::{Context, Mode};
use crate::error::{Result, ensure};
use crate::raster::Slot;
use crate::vertex::{Attribute, Batch, Topology};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Serialize, Deserialize)]
pub enum CompiledGeometry {
    /// Whole objects, ready to draw.
    Ready {
        /// The current values that it leaves. Those that the batch has no stream of apply to it too.
        values: Box<[(Attribute, Slot)]>,
        /// Whether it stands for commands that are illegal between Begin and End, even empty ones.
        draws: bool,
        batch: Option<Arc<Batch>>,
    },
    /// Commands whose meaning depends on what comes before or after, such as half an object.
    Steps(Box<[Step]>),
    Map(Box<Map>),
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Step {
    Begin(Topology),
    /// A current value, or with the position a vertex.
    Specify(Attribute, Slot),
    End,
}

impl CompiledGeometry {
    pub(super) fn heap_bytes(&self) -> usize {
        match self {
            Self::Ready { values, batch, .. } => {
                size_of_val(&**values) + batch.as_deref().map_or(0, Batch::size)
            }
            Self::Steps(steps) => size_of_val(&**steps),
            Self::Map(map) => map.size(),
        }
    }

    pub fn check(&self) -> Result<()> {
        match self {
            Self::Ready { batch, .. } => batch.as_deref().map_or(Ok(()), Batch::check),
            Self::Steps(_) => Ok(()),
            Self::Map(map) => map.check(),
        }
    }
}

impl Context {
    pub(in crate::context) fn execute_compiled_geometry(
        &mut self,
        geometry: &CompiledGeometry,
    ) -> Result<()> {
        match geometry {
            CompiledGeometry::Ready { values, draws, batch } => {
                let legal = if *draws { self.ensure_outside_begin_end() } else { Ok(()) };
                let batch = batch.as_ref().filter(|_| legal.is_ok());
                if batch.is_some() && !self.geometry.pending.is_empty() {
                    self.send_pending_batch();
                }
                values.iter().for_each(|&(attribute, value)| self.specify(attribute, value));
                batch.map_or(legal, |batch| {
                    self.spend_work(batch.work() as u64)?;
                    self.check_drawable()?;
                    self.draw_batch(batch.clone())
                })
            }
            CompiledGeometry::Steps(steps) => {
                self.spend_work(steps.len() as u64)?;
                // A failed command does not stop those after it.
                steps.iter().map(|&step| self.take_step(step)).fold(Ok(()), Result::and)
            }
            CompiledGeometry::Map(map) => {
                self.ensure_outside_begin_end()?;
                self.map(Map::clone(map))
            }
        }
    }

    fn take_step(&mut self, step: Step) -> Result<()> {
        match step {
            Step::Begin(topology) => {
                self.ensure_outside_begin_end().and_then(|()| self.begin(topology))
            }
            Step::Specify(attribute, value) => {
                self.specify(attribute, value);
                Ok(())
            }
            Step::End => self.end(),
        }
    }

    fn ensure_outside_begin_end(&self) -> Result<()> {
        ensure(
            !self.mode.contains(Mode::INSIDE_BEGIN_END),
            "has a command that is not allowed between glBegin and glEnd",
        )
    }
}
