//! Where pixels live: planes, the drawables that own them, and the targets of drawing.

pub mod drawable;
pub mod plane;
pub mod stretch;
pub mod targets;

pub use drawable::Drawable;
pub use plane::{Plane, PlaneFormat, PlaneLayout, Rect};
pub use targets::Targets;
