//! The buffers that a command draws to or reads from, whether a window's or a framebuffer object's.

use super::{Plane, Rect};
use crate::shared::Shared;
use arrayvec::ArrayVec;

/// `GL_FRONT_AND_BACK` is the most that one draw buffer names.
pub const MAX_COLOR_TARGETS: usize = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub plane: Shared<Plane>,
    /// The plane's column and row of pixel (0, 0): past a texture's border, or a 3D texture's earlier slices.
    pub origin: [usize; 2],
    /// Which of red, green, blue and alpha the buffer has. The others are never written, and read as 0, 0, 0 and 1.
    pub channels: [bool; 4],
}

impl Target {
    pub fn whole(plane: Shared<Plane>) -> Self {
        Self { plane, origin: [0, 0], channels: [true; 4] }
    }
}

/// Every plane holds at least `width` by `height` pixels from its origin, and no plane appears twice.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Targets {
    pub width: u32,
    pub height: u32,
    /// For reading, at most one.
    pub colors: ArrayVec<Target, MAX_COLOR_TARGETS>,
    pub depth: Option<Target>,
    pub stencil: Option<Target>,
}

impl Targets {
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }
}
