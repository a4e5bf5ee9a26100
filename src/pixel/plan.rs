//! The list of steps that takes pixels from one encoding, through the transfer operations, to another.

use arrayvec::ArrayVec;
use parking_lot::Mutex;

use super::encoding::{Encoding, Group};
use super::imaging::{Convolution, Statistics, Tally};
use super::step::Step;
use super::transfer::Transfer;
use super::{pack, shortcuts, unpack};
use crate::simd::Level;
use crate::state::ScaleBias;

/// There is room for the longest plan, so that planning allocates nothing.
pub(super) type Steps<'a> = ArrayVec<Step<'a>, 20>;

/// What happens to each pixel of an image on its way from one encoding to another.
pub struct Plan<'a> {
    pub(super) level: Level,
    pub(super) source: Encoding,
    pub(super) steps: Steps<'a>,
    /// What has been counted so far, by all threads.
    pub(super) tally: Mutex<Tally>,
}

impl<'a> Plan<'a> {
    /// The quickest plan for an image of about this many `pixels`. Its results are the general plan's.
    ///
    /// Colours and colour indices may become colours; other groups must stay of their kind. With no
    /// `target`, the plan ends once it has counted the colours for the histogram and minmax.
    pub fn new(
        level: Level,
        source: Encoding,
        transfer: &'a Transfer,
        target: Option<Encoding>,
        pixels: usize,
    ) -> Self {
        let mut plan = Self::empty(level, source);
        plan.operations(transfer, target);
        if !shortcuts::is_copy(&plan, target) {
            plan.unpack_and_pack(transfer, target);
            shortcuts::simplify(&mut plan, pixels);
        }
        plan
    }

    /// The plan that follows the specification step by step: the reference for every shortcut.
    pub fn general(
        level: Level,
        source: Encoding,
        transfer: &'a Transfer,
        target: Option<Encoding>,
    ) -> Self {
        let mut plan = Self::empty(level, source);
        plan.operations(transfer, target);
        plan.unpack_and_pack(transfer, target);
        plan
    }

    fn empty(level: Level, source: Encoding) -> Self {
        Self { level, source, steps: Steps::new(), tally: Mutex::default() }
    }

    /// Puts unpacking before the transfer operations, and packing after them.
    fn unpack_and_pack(&mut self, transfer: &Transfer, target: Option<Encoding>) {
        let operations = self.steps.len();
        unpack::unpack(&self.source, &mut self.steps);
        self.steps.rotate_left(operations);
        if let Some(target) = target {
            pack::pack(&target, transfer.final_conversion, &mut self.steps);
        }
    }

    fn operations(&mut self, transfer: &'a Transfer, target: Option<Encoding>) {
        match (self.source.group, target.map_or(Group::RGBA, |target| target.group)) {
            (Group::Color(_), _) => {
                self.scale_bias(transfer.scale_bias);
                self.steps.extend(transfer.rgba_maps.map(Step::LookUp));
                self.imaging(transfer);
            }
            (Group::ColorIndex, Group::Color(_)) => {
                self.shift_offset(transfer);
                self.steps.push(Step::IndexToColor(transfer.index_to_rgba));
                self.imaging(transfer);
            }
            (Group::ColorIndex, _) => {
                self.shift_offset(transfer);
                self.steps.extend(transfer.index_map.map(Step::MapIndex));
            }
            (Group::StencilIndex, _) => {
                self.shift_offset(transfer);
                self.steps.extend(transfer.stencil_map.map(Step::MapIndex));
            }
            (Group::Depth, _) if (transfer.depth_scale, transfer.depth_bias) == (1.0, 0.0) => {}
            (Group::Depth, _) => {
                self.steps.push(Step::DepthScaleBias(transfer.depth_scale, transfer.depth_bias))
            }
        }
    }

    fn scale_bias(&mut self, terms: ScaleBias) {
        if terms != ScaleBias::default() {
            self.steps.push(Step::ScaleBias(terms));
        }
    }

    fn shift_offset(&mut self, transfer: &Transfer) {
        if (transfer.index_shift, transfer.index_offset) != (0, 0) {
            self.steps.push(Step::ShiftOffset(transfer.index_shift, transfer.index_offset));
        }
    }

    fn imaging(&mut self, transfer: &'a Transfer) {
        self.steps.extend(transfer.color_table.map(Step::LookUp));
        if let Some(convolution) = &transfer.convolution {
            self.steps.push(Step::Convolve(convolution));
            self.scale_bias(transfer.post_convolution);
        }
        self.steps.extend(transfer.post_convolution_table.map(Step::LookUp));
        self.steps.extend(transfer.color_matrix.map(Step::Matrix));
        self.scale_bias(transfer.post_color_matrix);
        self.steps.extend(transfer.post_color_matrix_table.map(Step::LookUp));
        if transfer.statistics != Statistics::NONE {
            *self.tally.get_mut() = Tally::new(transfer.statistics);
            self.steps.push(Step::Tally);
        }
    }

    /// How many steps each pixel goes through. A plain copy has none.
    pub fn length(&self) -> usize {
        self.steps.len()
    }

    /// What the histogram and minmax should add for the pixels that went through.
    pub fn take_tally(&mut self) -> Tally {
        std::mem::take(self.tally.get_mut())
    }

    pub(super) fn counts(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Tally))
    }

    /// The convolution, if there is one, and its place among the steps.
    pub(super) fn convolution(&self) -> Option<(usize, &'a Convolution<'a>)> {
        self.steps.iter().enumerate().find_map(|(place, step)| match step {
            Step::Convolve(convolution) => Some((place, *convolution)),
            _ => None,
        })
    }

    /// The bytes in each pixel that the plan makes.
    pub(super) fn target_size(&self) -> usize {
        self.steps.iter().fold(self.source.size(), |size, step| step.target_size(size))
    }
}
