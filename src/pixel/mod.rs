//! The pixel path: layout, unpack, transfer and pack (§3.6, §4.3).
//!
//! Every command that moves pixels describes two [`Image`]s and the [`Transfer`] between them. A
//! [`Plan`] is the list of steps that this needs. The general plan does what the specification says
//! in floating point; shortcuts then rewrite it into fewer steps that give the same bits.

mod bands;
mod bits;
mod chain;
mod converter;
mod encoding;
mod image;
pub mod imaging;
mod kernels;
mod layout;
mod pack;
mod plan;
mod shortcuts;
mod step;
mod transfer;
mod unpack;
mod zoom;

pub use bits::copy;
pub use encoding::{Component, Element, Encoding, Group, Packing};
pub use image::{Image, ImageMut, View};
pub use layout::Layout;
pub use plan::Plan;
pub use transfer::{Curves, Transfer};
pub use zoom::{Axis, Placement};
