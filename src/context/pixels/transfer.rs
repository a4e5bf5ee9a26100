//! From pixel transfer state to plans, and from their tallies back to the histogram and minmax (§3.6.5).

use super::Dimensions;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::matrix::Matrix;
use crate::pixel::imaging::{Convolution, Statistics, Tally};
use crate::pixel::{Encoding, Group, Image, ImageMut, Plan, Transfer};
use crate::pool::Workers;
use crate::state::{ColorTableTarget, ConvolutionTarget};

/// The pixels of the largest surface.
const MOST_COUNTED: usize = 1 << 28;

/// What is still to be done with an image once its colours have been offered to the histogram and minmax.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flow {
    /// A sink has consumed them.
    Sunk,
    Counted,
    /// They are counted as they are converted.
    Counting,
}

impl Context {
    /// The size of an image of colours after convolution.
    pub fn convolved_size(&self, dimensions: Dimensions, size: [usize; 2]) -> [usize; 2] {
        self.convolution(dimensions).map_or(size, |convolution| convolution.result_size(size))
    }

    /// The size that an image has when it has become pixels of the `target` group.
    pub(super) fn transferred_size(
        &self,
        dimensions: Dimensions,
        size: [usize; 2],
        target: Group,
    ) -> [usize; 2] {
        if matches!(target, Group::Color(_)) { self.convolved_size(dimensions, size) } else { size }
    }

    fn convolution(&self, dimensions: Dimensions) -> Option<Convolution<'_>> {
        let candidates: &[_] = match dimensions {
            Dimensions::One => &[ConvolutionTarget::D1],
            Dimensions::Two => &[ConvolutionTarget::D2, ConvolutionTarget::Separable],
            Dimensions::Three => &[],
        };
        let modes = &self.state.pixel.convolutions;
        let target = *candidates.iter().find(|&&target| modes[target as usize].enabled)?;
        let filter = &self.pixels.filters[target as usize];
        Some(filter.convolution(target == ConvolutionTarget::Separable, &modes[target as usize]))
    }

    fn statistics(&self) -> Statistics {
        let (modes, histogram) = (&self.state.pixel, &self.pixels.histogram);
        let extremes = modes.minmax && !(modes.histogram && histogram.sink);
        match histogram.width() {
            bins @ 1.. if modes.histogram => {
                Statistics { bins, channels: histogram.channels(), extremes }
            }
            _ => Statistics { extremes, ..Statistics::NONE },
        }
    }

    /// The operations in force, apart from the histogram and minmax.
    pub(super) fn transfer(&self, dimensions: Dimensions) -> Transfer<'_> {
        let (modes, maps) = (&*self.state.pixel, &*self.state.pixel_maps);
        let table = |target: ColorTableTarget| {
            modes.color_tables[target as usize]
                .enabled
                .then(|| self.pixels.tables[target as usize].curves())?
        };
        let [i_to_r, i_to_g, i_to_b, i_to_a, r_to_r, g_to_g, b_to_b, a_to_a] = &maps.colors;
        let matrix = &self.state.color_matrix.top;
        Transfer {
            depth_scale: modes.depth_scale,
            depth_bias: modes.depth_bias,
            index_shift: modes.index_shift,
            index_offset: modes.index_offset,
            index_map: modes.map_color.then_some(&maps.indices[0]),
            stencil_map: modes.map_stencil.then_some(&maps.indices[1]),
            index_to_rgba: [i_to_r, i_to_g, i_to_b, i_to_a],
            scale_bias: modes.color,
            rgba_maps: modes.map_color.then_some([r_to_r, g_to_g, b_to_b, a_to_a]),
            color_table: table(ColorTableTarget::PreConvolution),
            convolution: self.convolution(dimensions),
            post_convolution: modes.post_convolution,
            post_convolution_table: table(ColorTableTarget::PostConvolution),
            color_matrix: (*matrix != Matrix::IDENTITY).then_some(&matrix.0),
            post_color_matrix: modes.post_color_matrix,
            post_color_matrix_table: table(ColorTableTarget::PostColorMatrix),
            statistics: Statistics::NONE,
            final_conversion: true,
        }
    }

    /// Clipping spares the histogram and minmax nothing, and overlapping rows let a small buffer
    /// stand for any number of pixels.
    pub(super) fn ensure_countable(&self, [width, height]: [usize; 2]) -> Result<()> {
        let modes = &self.state.pixel;
        if (modes.histogram || modes.minmax) && width.saturating_mul(height) > MOST_COUNTED {
            return Err(Error::out_of_memory(
                "the image is too large for the histogram and minmax",
            ));
        }
        Ok(())
    }

    /// The histogram and minmax must see each colour once, whether or not it is drawn. Unless the
    /// conversion to come takes each pixel `once`, this counts them in a pass of its own.
    pub(super) fn begin_transfer(
        &mut self,
        source: Image,
        dimensions: Dimensions,
        target: Group,
        once: bool,
    ) -> Flow {
        let modes = &self.state.pixel;
        if !(modes.histogram || modes.minmax) || !matches!(target, Group::Color(_)) {
            return Flow::Counted;
        }
        let sinks = modes.histogram && self.pixels.histogram.sink
            || modes.minmax && self.pixels.minmax.sink;
        if once && !sinks {
            return Flow::Counting;
        }
        let count = |plan: &Plan, workers: &Workers| plan.count(workers, source);
        self.with_plan(source, dimensions, Flow::Counting, None, count);
        if sinks { Flow::Sunk } else { Flow::Counted }
    }

    /// Lets `work` use the plan that takes `source` to `target`.
    #[inline]
    pub(super) fn with_plan(
        &mut self,
        source: Image,
        dimensions: Dimensions,
        flow: Flow,
        target: Option<Encoding>,
        work: impl FnOnce(&Plan, &Workers),
    ) {
        let mut transfer = self.transfer(dimensions);
        match flow {
            Flow::Sunk => return,
            Flow::Counted => {}
            Flow::Counting => transfer.statistics = self.statistics(),
        }
        let tally = {
            let mut plan =
                Plan::new(self.host.simd, source.encoding, &transfer, target, source.pixels());
            work(&plan, &self.host.workers);
            (flow == Flow::Counting).then(|| plan.take_tally())
        };
        tally.inspect(|tally| self.absorb(tally));
    }

    fn absorb(&mut self, tally: &Tally) {
        self.pixels.histogram.add(tally);
        self.pixels.minmax.add(tally);
    }

    /// Takes `source` through the transfer operations, and writes the result at `offset` in `target`.
    pub(super) fn transfer_into(
        &mut self,
        source: Image,
        dimensions: Dimensions,
        offset: [usize; 2],
        target: ImageMut,
    ) {
        let encoding = target.encoding;
        let size = self.transferred_size(dimensions, source.size(), encoding.group);
        let flow = self.begin_transfer(source, dimensions, encoding.group, true);
        self.with_plan(source, dimensions, flow, Some(encoding), |plan, workers| {
            plan.convert(workers, source, [0, 0], target.region(offset, size));
        });
    }
}
