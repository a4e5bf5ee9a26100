//! Convolution, over a window of rows that rolls through the image (§3.6.5).

use fearless_simd::prelude::*;

use crate::pixel::chain::{RUN_BYTES, Run};
use crate::pixel::kernels::color::{repeat, select_channels};
use crate::pixel::step::COLOR_SIZE;
use crate::simd::bytes::WIDEST;
use crate::simd::{Level, with_simd};

type Color = [f32; 4];

/// A filter and the way that it meets the edge of an image.
#[derive(Clone, Copy, Debug)]
pub struct Convolution<'a> {
    /// At least 1 by 1.
    pub size: [usize; 2],
    pub weights: Weights<'a>,
    /// The components that are filtered. The others come from the pixel under the filter's centre.
    pub channels: [bool; 4],
    pub border: Border,
}

#[derive(Clone, Copy, Debug)]
pub enum Weights<'a> {
    /// Row by row, from the bottom.
    Full(&'a [Color]),
    Separable {
        row: &'a [Color],
        column: &'a [Color],
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Border {
    Reduce,
    Constant(Color),
    Replicate,
}

impl Convolution<'_> {
    pub fn result_size(&self, source: [usize; 2]) -> [usize; 2] {
        match self.border {
            Border::Reduce => [0, 1].map(|axis| source[axis].saturating_sub(self.size[axis] - 1)),
            Border::Constant(_) | Border::Replicate => source,
        }
    }

    /// The multiplications for each component of the result.
    pub(in crate::pixel) fn taps(&self) -> usize {
        match self.weights {
            Weights::Full(weights) => weights.len(),
            Weights::Separable { row, column } => row.len() + column.len(),
        }
    }

    /// The columns and rows of border that come before the image.
    fn margins(&self) -> [usize; 2] {
        if self.border == Border::Reduce { [0, 0] } else { self.size.map(|length| length / 2) }
    }
}

/// How many vectors of sums are kept at once, to hide the latency of adding.
const SUMS: usize = 8;

/// The most colours that are worked on at once. Rows have room for whole blocks.
const BLOCK: usize = SUMS * WIDEST / COLOR_SIZE;

/// The rows of the bordered source that lie under the filter. Row `y` is kept in slot `y` modulo the
/// filter's height, so moving up or down by one loads one. A separable filter's are already filtered across.
pub struct Window<'a> {
    level: Level,
    convolution: &'a Convolution<'a>,
    source_size: [usize; 2],
    /// The first column of the result that the slots serve, and how many.
    columns: (usize, usize),
    /// The row in each slot.
    held: Vec<Option<usize>>,
    /// The slots, then one more for a row on its way in.
    colors: Vec<Color>,
    slot_length: usize,
    /// Where in `colors` the filter's weights start to apply, for the first column.
    taps: Vec<Tap>,
    centre: usize,
}

#[derive(Clone, Copy)]
struct Tap {
    at: usize,
    weight: Color,
}

impl<'a> Window<'a> {
    pub fn new(level: Level, convolution: &'a Convolution<'a>, source_size: [usize; 2]) -> Self {
        let (held, colors, taps) = Default::default();
        Self {
            level,
            convolution,
            source_size,
            columns: (0, 0),
            held,
            colors,
            slot_length: 0,
            taps,
            centre: 0,
        }
    }

    /// Makes ready for `count` pixels of row `y` of the result, from column `x`. `load` fills a slice
    /// with the colours that start at a column and row of the source.
    pub fn move_to(
        &mut self,
        [x, y]: [usize; 2],
        count: usize,
        mut load: impl FnMut([usize; 2], &mut [u8]),
    ) {
        let [width, height] = self.convolution.size;
        if self.columns != (x, count) {
            self.columns = (x, count);
            self.slot_length =
                (count.next_multiple_of(BLOCK) + width).next_multiple_of(WIDEST / COLOR_SIZE);
            self.colors.resize((height + 1) * self.slot_length + BLOCK, [0.0; 4]);
            self.held = vec![None; height];
        }
        for row in y..y + height {
            if self.held[row % height].replace(row) != Some(row) {
                self.load(row, &mut load);
            }
        }

        let slots: [_; 2] = [self.aligned_start(), self.slot_length];
        let slot = |row: usize| slots[0] + (y + row) % height * slots[1];
        let (weights, across) = match self.convolution.weights {
            Weights::Full(weights) => (weights, width),
            Weights::Separable { column, .. } => (column, 1),
        };
        self.taps.clear();
        for (row, weights) in weights.chunks(across).enumerate() {
            self.taps.extend((slot(row)..).zip(weights).map(|(at, &weight)| Tap { at, weight }));
        }
        self.centre = slot(height / 2) + across / 2;
    }

    /// Hands `sink` the pixels that [`move_to`](Self::move_to) asked for, a run at a time.
    pub fn convolve(&self, mut sink: impl FnMut(&[u8])) {
        const RUN: usize = RUN_BYTES / COLOR_SIZE;
        let mut run = Run([0; RUN_BYTES]);
        for x in (0..self.columns.1).step_by(RUN) {
            let count = RUN.min(self.columns.1 - x);
            let sums =
                bytemuck::cast_slice_mut(&mut run.0[..count.next_multiple_of(BLOCK) * COLOR_SIZE]);
            self.filter(&self.taps, self.centre, &self.colors[x..], sums);
            sink(&run.0[..count * COLOR_SIZE]);
        }
    }

    /// The first colour that starts a cache line, as far as the vector's own alignment allows.
    fn aligned_start(&self) -> usize {
        self.colors.as_ptr().addr().wrapping_neg() % WIDEST / COLOR_SIZE
    }

    fn load(&mut self, row: usize, load: &mut impl FnMut([usize; 2], &mut [u8])) {
        let [width, height] = self.convolution.size;
        let (start, count) = (self.aligned_start(), self.columns.1);
        let mut colors = std::mem::take(&mut self.colors);
        let (slots, incoming) = colors[start..].split_at_mut(height * self.slot_length);
        let slot = &mut slots[row % height * self.slot_length..];
        match self.convolution.weights {
            Weights::Full(_) => self.load_bordered(row, &mut slot[..count + width - 1], load),
            Weights::Separable { row: weights, .. } => {
                self.load_bordered(row, &mut incoming[..count + width - 1], load);
                self.taps.clear();
                self.taps
                    .extend(weights.iter().enumerate().map(|(at, &weight)| Tap { at, weight }));
                self.filter(
                    &self.taps,
                    width / 2,
                    incoming,
                    &mut slot[..count.next_multiple_of(BLOCK)],
                );
            }
        }
        self.colors = colors;
    }

    /// Fills `colors` from a row of the bordered source.
    fn load_bordered(
        &self,
        row: usize,
        colors: &mut [Color],
        load: &mut impl FnMut([usize; 2], &mut [u8]),
    ) {
        let ([width, height], [left, below]) = (self.source_size, self.convolution.margins());
        let y = row.saturating_sub(below).min(height - 1);
        let (x, before) =
            (self.columns.0.saturating_sub(left), left.saturating_sub(self.columns.0));
        let after = colors.len().min(before + width - x);
        let border = match self.convolution.border {
            Border::Constant(color) if y + below != row => return colors.fill(color),
            Border::Constant(color) => Some(color),
            Border::Reduce | Border::Replicate => None,
        };
        load([x, y], bytemuck::cast_slice_mut(&mut colors[before..after]));
        let (first, last) = (colors[before], colors[after - 1]);
        colors[..before].fill(border.unwrap_or(first));
        colors[after..].fill(border.unwrap_or(last));
    }

    #[inline(never)]
    fn filter(&self, taps: &[Tap], centre: usize, colors: &[Color], results: &mut [Color]) {
        let channels = self.convolution.channels;
        with_simd!(self.level, simd => sum_products(simd, taps, centre, channels, colors, results));
    }
}

#[inline(always)]
fn sum_products<S: Simd>(
    simd: S,
    taps: &[Tap],
    centre: usize,
    channels: [bool; 4],
    colors: &[Color],
    results: &mut [Color],
) {
    let lanes = S::f32s::LEN;
    let filtered = select_channels(simd, channels);
    let (colors, results) = (colors.as_flattened(), results.as_flattened_mut());
    for start in (0..results.len()).step_by(SUMS * lanes) {
        let mut sums = [S::f32s::splat(simd, 0.0); SUMS];
        for tap in taps {
            let (weight, colors) =
                (repeat(simd, tap.weight), &colors[start + 4 * tap.at..][..SUMS * lanes]);
            for at in 0..SUMS {
                sums[at] += S::f32s::from_slice(simd, &colors[at * lanes..][..lanes]) * weight;
            }
        }
        let (centres, results) =
            (&colors[start + 4 * centre..][..SUMS * lanes], &mut results[start..][..SUMS * lanes]);
        for at in 0..SUMS {
            let centre = S::f32s::from_slice(simd, &centres[at * lanes..][..lanes]);
            filtered.select(sums[at], centre).store_slice(&mut results[at * lanes..][..lanes]);
        }
    }
}
