//! The buffers that the window system gives a context (§4).

use super::{Plane, PlaneFormat, PlaneLayout};
use crate::error::Result;
use crate::shared::Shared;
use crate::storage::Budget;
use serde::{Deserialize, Serialize};

pub const MAX_SURFACE_SIZE: u32 = 16384;

/// Which buffers a drawable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Config {
    pub color: PlaneFormat,
    pub alpha: bool,
    pub double_buffered: bool,
    pub depth: bool,
    pub stencil: bool,
    pub accum: bool,
}

impl Config {
    pub fn is_color_index(&self) -> bool {
        self.color == PlaneFormat::Index8
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Drawable {
    pub config: Config,
    pub width: u32,
    pub height: u32,
    front: Shared<Plane>,
    back: Option<Shared<Plane>>,
    pub depth: Option<Shared<Plane>>,
    pub stencil: Option<Shared<Plane>>,
    pub accum: Option<Shared<Plane>>,
}

impl Drawable {
    /// A drawable whose front buffer is `front`.
    pub fn around(front: Plane, config: Config, budget: &Budget) -> Result<Self> {
        let PlaneLayout { width, height, .. } = front.layout();
        let plane = |wanted: bool, format: PlaneFormat| {
            let allocate = || Plane::new(PlaneLayout::tight(format, width, height), budget);
            wanted.then(|| allocate().map(Shared::new)).transpose()
        };
        Ok(Self {
            config,
            width: width as u32,
            height: height as u32,
            front: Shared::new(front),
            back: plane(config.double_buffered, config.color)?,
            depth: plane(config.depth, PlaneFormat::Depth24)?,
            stencil: plane(config.stencil, PlaneFormat::Stencil8)?,
            accum: plane(config.accum, PlaneFormat::Accum16)?,
        })
    }

    /// A colour buffer that is about to be drawn to or read; `None` if there is no such side.
    pub fn color(&mut self, side: Side, _drawing: bool) -> Result<Option<Shared<Plane>>> {
        Ok(match side {
            Side::Front => Some(self.front.clone()),
            Side::Back => self.back.clone(),
        })
    }
}
