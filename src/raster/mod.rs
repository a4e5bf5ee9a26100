//! From window-space primitives to covered pixels (chapter 3), in tiles and on all threads.
//!
//! Commands are recorded in a [`Queue`]. Flushing it takes two parallel steps. First the geometry
//! jobs run, and their primitives are sorted into bands of the surface. Then each tile is drawn on
//! its own, with its primitives in the order in which they were submitted.

mod accumulation;
mod bins;
mod clear;
mod figure;
mod flush;
mod line;
mod outline;
mod painter;
mod planes;
mod point;
mod primitives;
mod queue;
mod rows;
mod snap;
mod state;
mod tile;
mod triangle;

pub use crate::fragment::{Layout, Slot};
pub use accumulation::Accumulator;
pub use clear::Clear;
pub use primitives::{Corner, Geometry, Primitives};
pub use queue::{Machine, Queue};
pub use rows::{Fragments, Rows};
pub use snap::GUARD_BAND;
pub use state::DrawState;
