//! Buffer objects (§2.9).

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Buffers {}

#[derive(Default, Serialize, Deserialize)]
pub struct BufferObjects {}

impl BufferObjects {
    pub fn new(budget: &Budget) -> Self {
        Self {}
    }
}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    None
}
