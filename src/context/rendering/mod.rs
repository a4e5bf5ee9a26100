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
