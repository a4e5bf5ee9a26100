//! Colour tables (§3.6.3), which also serve as the palettes of textures.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{INITIAL_FORMAT, affected_channels, base_of};
use crate::error::{Result, ensure};
use crate::pixel::Curves;
use crate::pixel::kernels::{clamp, round};
use crate::storage::{Budget, Storage};
use crate::texture::{BaseFormat, InternalFormat};

/// A table never changes once it is made, so clones share its entries.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ColorTable {
    pub format: InternalFormat,
    width: usize,
    /// An `f32` for the red of each entry, then for green, blue and alpha. Without them, all are 1.
    entries: Option<Arc<Storage>>,
}

impl Default for ColorTable {
    fn default() -> Self {
        Self::without_entries(INITIAL_FORMAT, 0)
    }
}

impl ColorTable {
    pub const MAX_WIDTH: usize = 1 << 16;

    /// Clamps `colors`, whose components are already spread as [`Encoding::texels`] spreads them.
    ///
    /// [`Encoding::texels`]: crate::pixel::Encoding::texels
    pub fn new(format: InternalFormat, colors: &[[f32; 4]], budget: &Budget) -> Result<Self> {
        let mut entries = Storage::zeroed(size_of_val(colors), budget)?;
        let components =
            (0..4).flat_map(|channel| colors.iter().map(move |color| clamp(color[channel])));
        for (entry, component) in entries.as_chunks_mut().0.iter_mut().zip(components) {
            *entry = component.to_ne_bytes();
        }
        Ok(Self { format, width: colors.len(), entries: Some(Arc::new(entries)) })
    }

    /// A proxy.
    pub fn without_entries(format: InternalFormat, width: usize) -> Self {
        Self { format, width, entries: None }
    }

    /// The palette that a texture starts with.
    pub fn white() -> Self {
        Self::without_entries(INITIAL_FORMAT, 1)
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn base(&self) -> BaseFormat {
        base_of(self.format)
    }

    /// What the table does to a colour; `None` if that is nothing.
    pub fn curves(&self) -> Option<Curves<'_>> {
        let (channels, affected) = (self.channels()?, affected_channels(self.format));
        Some(std::array::from_fn(|channel| if affected[channel] { channels[channel] } else { &[] }))
    }

    /// The entries, as [`new`](Self::new) takes them.
    pub fn colors(&self) -> Vec<[f32; 4]> {
        let channels = self.channels();
        (0..self.width)
            .map(|at| channels.map_or([1.0; 4], |channels| channels.map(|values| values[at])))
            .collect()
    }

    /// The entries, as a texture's texels are sampled.
    pub fn texels(&self) -> Vec<[u8; 4]> {
        self.colors()
            .iter()
            .map(|color| color.map(|component| round(component * 255.0) as u8))
            .collect()
    }

    fn channels(&self) -> Option<[&[f32]; 4]> {
        let values: &[f32] =
            bytemuck::cast_slice(self.entries.as_deref().filter(|_| self.width > 0)?);
        Some(std::array::from_fn(|channel| &values[channel * self.width..][..self.width]))
    }

    /// For a table from a save state.
    pub fn check(&self) -> Result<()> {
        let has_width =
            self.width == 0 || self.width.is_power_of_two() && self.width <= Self::MAX_WIDTH;
        let is_filled =
            |entries: &Arc<Storage>| entries.len() == self.width * size_of::<[f32; 4]>();
        ensure(
            has_width && self.entries.as_ref().is_none_or(is_filled),
            "a colour table has a wrong size",
        )
    }
}
