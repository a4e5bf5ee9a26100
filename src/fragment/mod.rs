//! From covered pixels to stored ones: texturing, fog and the per-fragment operations (§3.8 to §4.1).
//!
//! Fragments travel in blocks of 16, and blocks in batches that share a [`Pipeline`]. Each stage is
//! one vectorised loop over a batch, from registers to registers that stay in the first-level cache.
//! Choosing stages therefore costs little per pixel, and no state falls back to scalar code.

mod batch;
mod blend;
mod color;
mod combine;
mod compare;
mod coverage;
mod depth_stencil;
mod encoding;
mod fog;
mod index;
mod interpolate;
mod layout;
mod output;
mod pipeline;
mod sample;
mod shade;
mod shape;

pub use batch::*;
pub use color::{color_bytes, depth_value};
pub use depth_stencil::{Counter, Depths};
pub use encoding::{Order, decode, encode, stored_color};
pub use layout::{Layout, Slot};
pub use output::WriteMask;
pub use pipeline::{Framebuffer, Pipeline};
pub use shade::{Registers, Supplied, Testing};
pub use shape::{Coverage, DepthPlane, Shape};

/// What every stage imports.
mod prelude {
    pub use super::batch::*;
    pub use super::color::*;
    pub use crate::simd::lanes::*;
    pub use fearless_simd::prelude::*;
    pub use fearless_simd_macros::simd;
}
