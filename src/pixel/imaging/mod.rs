//! The imaging subset (§3.6.2): its tables and filters, and the operations that are not plain steps.

mod convolution;
mod filter;
mod histogram;
mod table;
mod tally;

pub(super) use convolution::Window;
pub use convolution::{Border, Convolution, Weights};
pub use filter::Filter;
pub use histogram::{Histogram, Minmax};
pub use table::ColorTable;
pub use tally::{Statistics, Tally};

use crate::gl;
use crate::texture::{BaseFormat, Content, InternalFormat};

/// The internal format that every table and filter starts with.
const INITIAL_FORMAT: InternalFormat =
    InternalFormat { name: gl::RGBA, content: Content::Color(BaseFormat::Rgba) };

/// Tables and filters are only ever given colour formats.
fn base_of(format: InternalFormat) -> BaseFormat {
    format.content.base().unwrap_or(BaseFormat::Rgba)
}

/// The components of a colour that a table or filter acts on (tables 3.13 and 3.14).
fn affected_channels(format: InternalFormat) -> [bool; 4] {
    match base_of(format) {
        BaseFormat::Alpha => [false, false, false, true],
        BaseFormat::Luminance | BaseFormat::Rgb => [true, true, true, false],
        BaseFormat::LuminanceAlpha | BaseFormat::Intensity | BaseFormat::Rgba => [true; 4],
    }
}
