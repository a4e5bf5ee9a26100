//! Convolution filters (§3.6.3).

use serde::{Deserialize, Serialize};

use super::{Border, Convolution, INITIAL_FORMAT, Weights, affected_channels, base_of};
use crate::error::{Result, ensure};
use crate::state::{BorderMode, ConvolutionMode};
use crate::texture::{BaseFormat, InternalFormat};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Filter {
    pub format: InternalFormat,
    pub size: [usize; 2],
    /// Row by row; for a separable filter, its row and then its column. Components are spread as
    /// [`Encoding::texels`](crate::pixel::Encoding::texels) spreads them.
    pub weights: Vec<[f32; 4]>,
}

impl Default for Filter {
    fn default() -> Self {
        Self { format: INITIAL_FORMAT, size: [0, 0], weights: Vec::new() }
    }
}

impl Filter {
    /// The greatest width and height.
    pub const MAX_SIZE: usize = 32;

    pub fn base(&self) -> BaseFormat {
        base_of(self.format)
    }

    /// The filter in use.
    pub fn convolution(&self, is_separable: bool, mode: &ConvolutionMode) -> Convolution<'_> {
        let (size, weights) = if self.size.contains(&0) {
            // An empty filter gives zeros (§3.6.5).
            ([1, 1], Weights::Full(&[[0.0; 4]]))
        } else if is_separable {
            let (row, column) = self.weights.split_at(self.size[0]);
            (self.size, Weights::Separable { row, column })
        } else {
            (self.size, Weights::Full(&self.weights))
        };
        let border = match mode.border_mode {
            BorderMode::Reduce => Border::Reduce,
            BorderMode::Constant => Border::Constant(mode.border_color),
            BorderMode::Replicate => Border::Replicate,
        };
        Convolution { size, weights, channels: affected_channels(self.format), border }
    }

    /// For a filter from a save state.
    pub fn check(&self, is_separable: bool) -> Result<()> {
        let [width, height] = self.size;
        let count = || if is_separable { width + height } else { width * height };
        ensure(
            width.max(height) <= Self::MAX_SIZE && self.weights.len() == count(),
            "a filter has a wrong size",
        )
    }
}
