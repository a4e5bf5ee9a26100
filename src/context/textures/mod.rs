//! Texture objects and images (§3.8).

#![allow(unused)]

use super::{Context, Host};
use crate::error::Result;
use crate::storage::Budget;
use crate::value::Value;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Textures {}

impl Textures {
    pub fn new(host: &Host) -> Self {
        Self {}
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct TextureObjects {}

impl TextureObjects {
    pub fn new(budget: &Budget) -> Self {
        Self {}
    }
}

/// What `GL_TEXTURE_BIT` keeps of bindings and objects.
#[derive(Default, Serialize, Deserialize)]
pub struct SavedTextures {}

/// The `glGet` rows of this folder.
pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    None
}

impl Context {
    pub(super) fn push_textures(&self) -> SavedTextures {
        SavedTextures {}
    }

    pub(super) fn pop_textures(&mut self, saved: SavedTextures) {}
}
