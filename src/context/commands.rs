//! The commands, generated from the table in `commands/`.

#![allow(non_snake_case, unused_variables, unused_imports, clippy::all)]

use super::arguments::*;
use super::command::{Command, Kind, Outcome, Recorder, Word};
use super::*;
use crate::matrix::Matrix;
use crate::memory::{Address, Memory, Pointer, Void};

include!(concat!(env!("OUT_DIR"), "/commands.rs"));
