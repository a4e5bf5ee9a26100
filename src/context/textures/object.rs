//! A texture object (§3.8.12).

use super::palettes::PaletteTable;
use crate::error::Result;
use crate::pixel::imaging::ColorTable;
use crate::state::TextureTarget;
use crate::storage::Charge;
use crate::texture::{Levels, Palette, Parameters, Sampled};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Debug, Serialize, Deserialize)]
pub struct Texture {
    pub name: u32,
    pub parameters: Parameters,
    pub levels: Levels,
    pub(super) palette: PaletteTable,
    /// Whether a framebuffer has drawn to it. Its texels can then change without a texture command.
    pub is_drawn_to: bool,
    /// What fragments last sampled. Drop it to change anything: it keeps the texels from being written in place.
    #[serde(skip)]
    pub cache: Option<Cache>,
    charge: Charge,
}

#[derive(Debug)]
pub struct Cache {
    pub sampled: Arc<Sampled>,
    /// The colours that a paletted texture was expanded with.
    pub palette: Option<Arc<Palette>>,
}

impl Texture {
    /// What an object costs beside its texels: itself, and its table of images.
    pub const BYTES: usize = 2048;

    pub fn new(name: u32, target: TextureTarget, charge: Charge) -> Self {
        let (parameters, levels) = (Parameters::initial(target), Levels::new(target));
        Self {
            name,
            parameters,
            levels,
            palette: PaletteTable::new(ColorTable::white()),
            is_drawn_to: false,
            cache: None,
            charge,
        }
    }

    pub fn target(&self) -> TextureTarget {
        self.levels.target
    }

    /// Drops the cache, and returns how many texels queued drawing still samples.
    pub fn let_go(&mut self) -> usize {
        self.cache = None;
        self.levels.sampled_texels()
    }

    pub fn check(&self) -> Result<()> {
        self.parameters.check(self.target())?;
        self.palette.check()?;
        self.levels.check()
    }
}
