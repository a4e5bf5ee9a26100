//! From covered pixels to stored ones.

mod layout;

pub use layout::{Layout, Slot};
