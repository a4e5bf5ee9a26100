//! The commands that move pixels (§3.6, §3.7, §4.3), and the services that texture commands use.

mod bitmap;
mod client;
mod copy;
mod draw;
mod filters;
mod format;
mod framebuffer;
mod histogram;
mod incoming;
mod read;
mod shape;
mod tables;
mod transfer;

pub use client::Dimensions;
pub use format::{Format, Kind, PixelFormat, Type};
pub use incoming::Incoming;

use crate::error::Result;
use crate::pixel::imaging::{ColorTable, Filter, Histogram, Minmax};
use crate::state::ConvolutionTarget;
use serde::{Deserialize, Serialize};

/// The tables and filters of the imaging subset. No attribute group holds them.
#[derive(Default, Serialize, Deserialize)]
pub struct Pixels {
    /// Indexed by [`ColorTableTarget`](crate::state::ColorTableTarget).
    tables: [ColorTable; 3],
    proxy_tables: [shape::Shape; 3],
    /// Indexed by [`ConvolutionTarget`].
    filters: [Filter; 3],
    histogram: Histogram,
    proxy_histogram: shape::Shape,
    minmax: Minmax,
}

impl Pixels {
    pub(super) fn check(&self) -> Result<()> {
        self.tables.iter().try_for_each(ColorTable::check)?;
        for (target, filter) in self.filters.iter().enumerate() {
            filter.check(target == ConvolutionTarget::Separable as usize)?;
        }
        self.histogram.check()
    }
}
