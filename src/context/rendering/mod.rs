//! From state to queued rendering.

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Renderer {}

impl Renderer {
    pub fn new(host: &Host) -> Self {
        Self {}
    }
}

impl Context {
    /// Completes all queued drawing, and lets go of the planes and snapshots that it held.
    pub fn finish_rendering(&mut self) {}
}

impl Context {
    pub fn vertex_layout(&mut self) -> crate::raster::Layout {
        Default::default()
    }
    pub fn check_drawable(&mut self) -> Result<()> {
        Ok(())
    }
    pub fn draw_geometry(
        &mut self,
        work: usize,
        job: Box<dyn crate::raster::Geometry>,
    ) -> Result<()> {
        Ok(())
    }
    pub fn draw_bitmap(
        &mut self,
        x: i32,
        y: i32,
        width: usize,
        height: usize,
        stride: usize,
        bits: &[u8],
    ) -> Result<()> {
        Ok(())
    }
    pub fn fragment_rows(&mut self) -> Result<crate::raster::Rows> {
        Ok(crate::raster::Rows)
    }
    pub fn fragments_go_straight(&mut self) -> bool {
        true
    }
}
