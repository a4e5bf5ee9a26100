//! Vertices, arrays, evaluators, selection and feedback.

mod array_reading;
mod array_state;
mod compile;
mod compiled;
mod current;
mod draw_arrays;
mod evaluate;
mod feedback;
mod immediate;
mod interleaved;
mod maps;
mod material;
mod pipeline;
mod ranges;
mod raster_position;
mod render_mode;
mod selection;

pub use crate::vertex::{Attribute, ComponentType};
pub use array_state::{ArrayKind, SavedArrays};
pub use compiled::CompiledGeometry;
pub use current::texture_coordinates;
pub use feedback::PixelToken;
pub use maps::Map;
pub use ranges::Ranges;

use super::buffers::BoundBuffer;
use super::{Context, Host, Mode};
use crate::error::{Result, ensure};
use crate::gl;
use crate::value::Value;
use crate::vertex::{Builder, Gathering};
use serde::{Deserialize, Serialize};

/// Few enough to stay in cache, and to spread a large mesh over threads.
const BATCH_VERTICES: usize = 1024;

#[derive(Serialize, Deserialize)]
pub struct Geometry {
    /// Vertices that have been given, and are not yet queued.
    pending: Builder,
    compiler: compile::Compiler,
    arrays: array_state::Arrays,
    maps: maps::Maps,
    render_mode: render_mode::RenderMode,
    selection: selection::Selection,
    feedback: feedback::Feedback,
    #[serde(skip)]
    pipeline: pipeline::Cache,
    #[serde(skip)]
    gathering: Gathering,
}

impl Geometry {
    pub fn new(host: &Host) -> Self {
        Self {
            pending: Builder::new(BATCH_VERTICES),
            compiler: compile::Compiler::new(&host.budget),
            arrays: array_state::Arrays::default(),
            maps: maps::Maps::default(),
            render_mode: render_mode::RenderMode::Render,
            selection: selection::Selection::new(&host.budget),
            feedback: feedback::Feedback::new(&host.budget),
            pipeline: pipeline::Cache::default(),
            gathering: Gathering::default(),
        }
    }

    /// The buffer binding of each vertex array.
    pub(super) fn array_bindings(&mut self) -> impl Iterator<Item = &mut Option<BoundBuffer>> {
        self.arrays.by_attribute.iter_mut().map(|array| &mut array.buffer)
    }

    /// `mode` is the context's.
    pub fn check(&self, mode: Mode) -> Result<()> {
        let agrees = self.pending.is_open() == mode.contains(Mode::INSIDE_BEGIN_END)
            && (self.pending.is_empty() || mode.contains(Mode::PENDING_VERTICES));
        ensure(agrees, "the pending vertices do not agree with the context's mode")?;
        self.pending.check()?;
        self.compiler.check()?;
        self.arrays.check()?;
        self.maps.check()
    }
}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    array_state::query(context, name).or_else(|| render_mode::query(context, name))
}

impl Context {
    /// `glGetPointerv` for arrays and the selection and feedback buffers; `None` for any other name.
    pub(super) fn geometry_pointer(&self, name: u32) -> Option<u64> {
        match name {
            gl::SELECTION_BUFFER_POINTER => Some(self.geometry.selection.output.address),
            gl::FEEDBACK_BUFFER_POINTER => Some(self.geometry.feedback.output.address),
            _ => self.geometry.arrays.pointer(name),
        }
    }
}
