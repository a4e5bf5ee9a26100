//! The internal formats and widths that tables, filters and the histogram share (§3.6.3).

use crate::context::arguments::Argument;
use crate::error::{Error, ErrorCode, Result};
use crate::pixel::imaging::ColorTable;
use crate::texture::{BaseFormat, Component, InternalFormat};
use serde::{Deserialize, Serialize};

/// The `internalformat` of a table or a filter.
#[derive(Clone, Copy)]
pub struct ColorFormat {
    pub(super) format: InternalFormat,
    pub(super) base: BaseFormat,
}

impl Argument<u32> for ColorFormat {
    fn convert(raw: u32, name: &'static str) -> Result<Self> {
        let is_allowed = |format: &InternalFormat| {
            format.is_component_count() || BaseFormat::of_internal_format(raw).is_some()
        };
        let format = InternalFormat::named(raw).filter(is_allowed);
        let parsed = format.and_then(|format| Some(Self { format, base: format.content.base()? }));
        parsed.ok_or_else(|| Error::invalid_enum(name, raw, "is not an internal format of colours"))
    }
}

/// What the parameter queries say of a table or a histogram. It is all that a proxy has.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Shape {
    /// `None` after a proxy has been refused.
    pub format: Option<InternalFormat>,
    pub width: usize,
}

impl Default for Shape {
    fn default() -> Self {
        Self::of(&ColorTable::default())
    }
}

impl Shape {
    pub fn of_proxy(format: InternalFormat, width: usize, fits: bool) -> Self {
        if fits { Self { format: Some(format), width } } else { Self { format: None, width: 0 } }
    }

    pub fn of(table: &ColorTable) -> Self {
        Self { format: Some(table.format), width: table.width() }
    }

    pub fn format_name(self) -> u32 {
        self.format.map_or(0, |format| format.name)
    }

    /// Entries are `f32`, and counts are `u32`.
    pub fn bits(self, component: Component) -> u32 {
        let base = self.format.and_then(|format| format.content.base());
        if self.width > 0 && base.is_some_and(|base| base.has(component)) { 32 } else { 0 }
    }
}

/// Whether a table or a histogram of `width` can be had. Only for a proxy is it no error if not.
pub(super) fn fits(width: usize, most: usize, is_proxy: bool) -> Result<bool> {
    if width != 0 && !width.is_power_of_two() {
        return Err(Error::invalid_value("width", width, "is not a power of two"));
    }
    if width > most && !is_proxy {
        return Err(Error::invalid_value("width", width, "is too large")
            .with_code(ErrorCode::TableTooLarge));
    }
    Ok(width <= most)
}
