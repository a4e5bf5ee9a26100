//! Where drawing goes and reading comes from.

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Framebuffers {}

impl Framebuffers {
    pub fn new(host: &Host, config: crate::surface::drawable::Config) -> Self {
        Self {}
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct FramebufferObjects {}

impl FramebufferObjects {
    pub fn new(budget: &Budget) -> Self {
        Self {}
    }
}

/// A draw or read buffer on the attribute stack.
#[derive(Default, Serialize, Deserialize)]
pub struct SavedBuffer {}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    None
}

impl Context {
    pub(super) fn push_draw_buffer(&self) -> SavedBuffer {
        SavedBuffer {}
    }

    pub(super) fn pop_draw_buffer(&mut self, saved: SavedBuffer) {}

    pub(super) fn push_read_buffer(&self) -> SavedBuffer {
        SavedBuffer {}
    }

    pub(super) fn pop_read_buffer(&mut self, saved: SavedBuffer) {}
}
