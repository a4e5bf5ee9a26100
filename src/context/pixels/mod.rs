//! The commands that move pixels.

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Pixels {}

impl Pixels {
    pub fn new(host: &Host) -> Self {
        Self {}
    }
}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    None
}
