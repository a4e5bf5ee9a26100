//! Where a window-space vertex keeps each attribute.

use crate::state::limits::MAX_TEXTURE_UNITS;

/// Up to four components of one attribute.
pub type Slot = [f32; 4];

/// A vertex is `stride` consecutive slots, and has only those that its pipeline reads.
/// The other fields are slot numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub stride: u8,
    pub back_color: Option<u8>,
    pub secondary: Option<u8>,
    pub back_secondary: Option<u8>,
    /// The fog coordinate, and the point size after attenuation.
    pub fog_and_size: Option<u8>,
    /// s, t, r and q, not divided by w.
    pub textures: [Option<u8>; MAX_TEXTURE_UNITS],
}

impl Layout {
    /// Window x, y and z, and 1/w.
    pub const POSITION: u8 = 0;
    /// The front primary colour, or in its first component the colour index.
    pub const COLOR: u8 = 1;

    /// Adds a slot if it is `needed`.
    pub fn add(&mut self, needed: bool) -> Option<u8> {
        let slot = needed.then_some(self.stride);
        self.stride += u8::from(needed);
        slot
    }
}

impl Default for Layout {
    /// A position and a colour.
    fn default() -> Self {
        Self {
            stride: 2,
            back_color: None,
            secondary: None,
            back_secondary: None,
            fog_and_size: None,
            textures: [None; MAX_TEXTURE_UNITS],
        }
    }
}
