//! The buffers that a command draws to or reads from, whether a window's or a framebuffer object's.

use super::{Plane, Rect};
use crate::shared::Shared;
use arrayvec::ArrayVec;

/// `GL_FRONT_AND_BACK` is the most that one draw buffer names.
pub const MAX_COLOR_TARGETS: usize = 2;

/// Every plane holds at least `width` by `height` pixels, and no plane appears twice.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Targets {
    pub width: u32,
    pub height: u32,
    /// For reading, at most one.
    pub colors: ArrayVec<Shared<Plane>, MAX_COLOR_TARGETS>,
    /// Which of red, green, blue and alpha the colour buffers have. The others are never written,
    /// and read as 0, 0, 0 and 1.
    pub channels: [bool; 4],
    pub depth: Option<Shared<Plane>>,
    pub stencil: Option<Shared<Plane>>,
    pub accumulation: Option<Shared<Plane>>,
}

impl Targets {
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }
}
