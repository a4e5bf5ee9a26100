//! The histogram and minmax tables (§3.6.3).

use serde::{Deserialize, Serialize};

use super::tally::{NO_EXTREMES, Tally, add_counts, widen};
use super::{INITIAL_FORMAT, base_of};
use crate::error::{Result, ensure};
use crate::pixel::{Element, Encoding, Group};
use crate::storage::{Budget, Storage};
use crate::texture::{BaseFormat, InternalFormat};

#[derive(Debug, Serialize, Deserialize)]
pub struct Histogram {
    pub format: InternalFormat,
    pub sink: bool,
    /// Four `u32` for each entry. Luminance is counted as red.
    counts: Option<Storage>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Minmax {
    pub format: InternalFormat,
    pub sink: bool,
    /// The minimum, then the maximum. All four components are kept, but a query gets only the format's.
    pub extremes: [[f32; 4]; 2],
}

impl Default for Histogram {
    fn default() -> Self {
        Self { format: INITIAL_FORMAT, sink: false, counts: None }
    }
}

impl Histogram {
    pub const MAX_WIDTH: usize = 1 << 16;

    pub fn new(format: InternalFormat, width: usize, sink: bool, budget: &Budget) -> Result<Self> {
        Ok(Self {
            format,
            sink,
            counts: Some(Storage::zeroed(width * size_of::<[u32; 4]>(), budget)?),
        })
    }

    fn counts(&self) -> &[[u32; 4]] {
        self.counts.as_deref().map_or(&[], bytemuck::cast_slice)
    }

    fn counts_mut(&mut self) -> &mut [[u32; 4]] {
        self.counts.as_deref_mut().map_or(&mut [], bytemuck::cast_slice_mut)
    }

    pub fn width(&self) -> usize {
        self.counts().len()
    }

    /// The components that are counted.
    pub fn channels(&self) -> [bool; 4] {
        base_of(self.format).channels()
    }

    pub fn add(&mut self, tally: &Tally) {
        add_counts(self.counts_mut(), &tally.counts);
    }

    pub fn reset(&mut self) {
        self.counts_mut().fill([0; 4]);
    }

    /// A query returns counts as numbers, limited to the range of its type, not as fractions of it.
    /// These are the colours, and the encoding in place of `wanted`, whose packing gives that.
    pub fn as_colors(&self, wanted: Encoding) -> (Vec<[f32; 4]>, Encoding) {
        let element = wanted.element;
        let color = |channel: usize, count: u32| {
            let fraction = |maximum: u32| count.min(maximum) as f32 / maximum.max(1) as f32;
            match (element, wanted.group) {
                (Element::Packed(packing), Group::Color(components)) => {
                    fraction(packing.fields(&components).maxima[channel].into())
                }
                (Element::F32, _) => count as f32,
                (Element::F16, _) => (count as f32).min(half::f16::MAX.into()),
                // These have too many bits for a fraction, so they travel as the bits of a float.
                (Element::U32 | Element::I32, _) => f32::from_bits(count.min(element.one())),
                (Element::I8 | Element::I16, _) => {
                    (2 * count.min(element.one()) + 1) as f32 / (2 * element.one() + 1) as f32
                }
                _ => fraction(element.one()),
            }
        };
        let alpha = |counts: &[u32; 4]| if self.channels()[3] { counts[3] } else { 1 };
        let colors = self.counts().iter().map(|counts| {
            [color(0, counts[0]), color(1, counts[1]), color(2, counts[2]), color(3, alpha(counts))]
        });
        let element =
            if matches!(element, Element::U32 | Element::I32) { Element::F32 } else { element };
        (colors.collect(), Encoding { element, ..wanted })
    }

    /// For a histogram from a save state.
    pub fn check(&self) -> Result<()> {
        let bytes = self.counts.as_ref().map_or(0, |counts| counts.len());
        let entry = size_of::<[u32; 4]>();
        ensure(
            bytes.is_multiple_of(entry) && bytes / entry <= Self::MAX_WIDTH,
            "the histogram has a wrong size",
        )
    }
}

impl Default for Minmax {
    fn default() -> Self {
        Self::new(INITIAL_FORMAT, false)
    }
}

impl Minmax {
    pub fn new(format: InternalFormat, sink: bool) -> Self {
        Self { format, sink, extremes: NO_EXTREMES }
    }

    pub fn base(&self) -> BaseFormat {
        base_of(self.format)
    }

    pub fn add(&mut self, tally: &Tally) {
        widen(&mut self.extremes, tally.extremes);
    }

    pub fn reset(&mut self) {
        *self = Self::new(self.format, self.sink);
    }
}
