//! Vertices, arrays, evaluators, selection and feedback.

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Geometry {}

impl Geometry {
    pub fn new(host: &Host) -> Self {
        Self {}
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct CompiledGeometry {}

/// What `GL_CLIENT_VERTEX_ARRAY_BIT` keeps.
#[derive(Default, Serialize, Deserialize)]
pub struct SavedArrays {}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    None
}

impl Context {
    /// Sends pending vertices on, brings `state.current` and the materials up to date, and clears `Mode::PENDING_VERTICES`.
    pub fn flush_vertices(&mut self) {}

    /// Appends to the open list, as `Node::Geometry`, what the `compile_*` methods have gathered.
    pub(super) fn seal_compiled_geometry(&mut self) -> Result<()> {
        Ok(())
    }

    pub(super) fn execute_compiled_geometry(&mut self, geometry: &CompiledGeometry) -> Result<()> {
        Ok(())
    }

    /// `glIsEnabled` for the client's arrays; `None` for any other name.
    pub(super) fn is_array_enabled(&self, name: u32) -> Option<bool> {
        None
    }

    pub(super) fn push_vertex_arrays(&self) -> SavedArrays {
        SavedArrays {}
    }

    pub(super) fn pop_vertex_arrays(&mut self, saved: SavedArrays) {}

    /// `glGetPointerv` for arrays and the selection and feedback buffers; `None` for any other name.
    pub(super) fn geometry_pointer(&self, name: u32) -> Option<u64> {
        None
    }
}
