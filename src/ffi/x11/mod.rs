//! What GLX and EGL need of the X Window System. Its libraries are loaded on first use.
//!
//! Requests go through XCB on the program's own connection, so they keep their order among the
//! program's, and their errors come back to us instead of to its error handler.

mod buffers;
mod connection;
pub mod font;
mod segment;
mod visual;
mod window;

pub use connection::{Connection, Geometry};
pub use visual::{DEPTH_WITH_ALPHA, Visual, VisualClass};
pub use window::{copy_to_pixmap, drawable_for};
pub use x11_dl::xlib::{Display, XID, XVisualInfo};

/// The protocol's form of a resource's name. One that does not fit names nothing.
pub fn resource(id: XID) -> u32 {
    #[allow(clippy::useless_conversion, reason = "an XID has 32 bits on 32-bit systems")]
    u32::try_from(id).unwrap_or(x11rb::NONE)
}
