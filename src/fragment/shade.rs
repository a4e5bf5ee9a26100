//! Runs a batch through the stages, in the order of figures 3.1 and 4.1.

use super::combine::{CURRENT, ColorRegisters, PRIMARY, SPARE, TEXTURES};
use super::compare::Test;
use super::depth_stencil::Depths;
use super::interpolate::{self, Barycentric, VertexColors, Weights};
use super::layout::Layout;
use super::output::Output;
use super::pipeline::Pipeline;
use super::prelude::*;
use super::sample::{Coordinates, Scratch};
use super::shape::{Coverage, Shape};
use super::{coverage, encoding, index};
use bytemuck::Zeroable;

/// What the stages hand to each other.
#[derive(Zeroable)]
pub struct Registers {
    weights: [Weights; BATCH_SIZE],
    colors: ColorRegisters,
    coordinates: [Coordinates; BATCH_SIZE],
    sampling: Scratch,
}

/// What an image gives its fragments in place of interpolated data, a block for each stamp.
#[derive(Clone, Copy)]
pub enum Supplied<'a> {
    Nothing,
    /// RGBA bytes, or indices.
    Colors(&'a [Block]),
    Depths(&'a [Block]),
}

/// Whether a batch has been through the stencil and depth tests.
#[derive(Clone, Copy, PartialEq)]
pub enum Testing {
    Done,
    Due,
}

impl Pipeline {
    #[simd]
    pub fn shade<S: Simd>(
        &self,
        simd: S,
        batch: &mut Batch,
        supplied: Supplied,
        testing: Testing,
        registers: &mut Registers,
        buffers: &mut Buffers,
    ) {
        let (supplied_colors, depths) = match supplied {
            Supplied::Nothing => (None, Depths::Interpolated),
            Supplied::Colors(colors) => (Some(colors), Depths::Interpolated),
            Supplied::Depths(depths) => (None, Depths::Supplied(depths)),
        };
        self.find_primary_colors(simd, batch, supplied_colors, registers);
        if !self.units.is_empty() {
            self.apply_textures(simd, batch, registers);
        }
        if let Some(slot) = self.layout.secondary {
            self.sum_colors(simd, batch, slot, registers);
        }
        let colors = &mut registers.colors[CURRENT];
        if let Some(fog) = self.fog.filter(|_| !self.framebuffer.index_mode) {
            fog.apply(simd, &batch.spans, &registers.weights, colors);
        }
        if batch.spans.iter().any(|span| !matches!(span.shape.coverage, Coverage::Full)) {
            coverage::apply(simd, batch, self.framebuffer.index_mode, colors);
        }
        if let Some((test, reference)) = self.alpha_test {
            test_alpha(simd, test, reference, colors, &mut batch.stamps);
        }
        if testing == Testing::Due {
            for Span { shape, blocks } in &batch.spans {
                self.tests.apply(simd, shape, depths, &mut batch.stamps[blocks.clone()], buffers);
            }
        }
        let Some(output) = &self.output else { return };
        for buffer in &mut buffers[..self.framebuffer.color_count] {
            output.write(simd, &batch.stamps, colors, buffer);
            if self.framebuffer.is_565 {
                encoding::round_to_565(simd, &batch.stamps, buffer);
            }
        }
    }

    /// Does in one loop what [`Self::shade`] would for tested fragments, if the pipeline [`only_stores`](Self::only_stores).
    #[inline(always)]
    pub fn paint<S: Simd>(&self, simd: S, shape: &Shape, stamps: &[Stamp], buffer: &mut Buffer) {
        let Some(mask) = self.output.as_ref().map(Output::replacing) else { return };
        let colors = VertexColors::new(simd, shape.color(Layout::COLOR, self.layout.back_color));
        if colors.vary() {
            let weights = Barycentric::new(shape);
            for &stamp in stamps {
                for part in parts::<S>() {
                    let color = colors.at(simd, weights.at(simd, stamp, part));
                    mask.store::<S>(color.to_bytes(), stamp, part, buffer);
                }
            }
        } else {
            for &stamp in stamps {
                for part in parts::<S>() {
                    mask.store::<S>(colors.first(simd).to_bytes(), stamp, part, buffer);
                }
            }
        }
        if self.framebuffer.is_565 {
            encoding::round_to_565(simd, stamps, buffer);
        }
    }

    /// Also finds the weights, where any stage needs them.
    #[simd]
    fn find_primary_colors<S: Simd>(
        &self,
        simd: S,
        batch: &Batch,
        supplied: Option<&[Block]>,
        registers: &mut Registers,
    ) {
        let Registers { weights, colors: [colors, ..], .. } = registers;
        let always_weighs = self.modifies_colors() || self.framebuffer.index_mode;
        for Span { shape, blocks } in &batch.spans {
            let vertex_colors =
                VertexColors::new(simd, shape.color(Layout::COLOR, self.layout.back_color));
            let weights = &mut weights[blocks.clone()];
            if always_weighs || vertex_colors.vary() {
                Barycentric::new(shape).weigh(simd, &batch.stamps[blocks.clone()], weights);
            }
            if supplied.is_none() {
                vertex_colors.interpolate(simd, weights, &mut colors[blocks.clone()]);
            }
        }
        if self.framebuffer.index_mode {
            index::shade(
                simd,
                &self.layout,
                self.fog.as_ref(),
                &batch.spans,
                weights,
                supplied,
                colors,
            );
        } else if let Some(supplied) = supplied {
            for (block, pixels) in supplied.iter().enumerate() {
                for part in parts::<S>() {
                    colors[block].set(part, Rgba::<S>::from_bytes(pixels.ints(simd, part)));
                }
            }
        }
    }

    /// Samples every unit before any environment, since an environment may read any unit.
    #[inline(always)]
    fn apply_textures<S: Simd>(&self, simd: S, batch: &Batch, registers: &mut Registers) {
        let (Registers { weights, colors, coordinates, sampling }, count) =
            (registers, batch.stamps.len());
        let mut uniform = 0;
        for span in batch.spans.iter().filter(|span| span.shape.slopes[0] == [0.0; 2]) {
            uniform |= u32::MAX >> (BATCH_SIZE - span.blocks.len()) << span.blocks.start;
        }
        for unit in &self.units {
            interpolate::coordinates(simd, unit.coordinates, &batch.spans, weights, coordinates);
            let samples = &mut colors[TEXTURES + unit.number][..count];
            unit.sampler.sample(simd, &mut coordinates[..count], uniform, samples, sampling);
        }
        if self.keeps_primary {
            colors[PRIMARY] = colors[CURRENT];
        }
        for environment in self.units.iter().filter_map(|unit| unit.environment.as_ref()) {
            environment.apply(simd, count, colors);
        }
    }

    /// §3.9.
    #[simd]
    fn sum_colors<S: Simd>(&self, simd: S, batch: &Batch, slot: u8, registers: &mut Registers) {
        let Registers { weights, colors, .. } = registers;
        for Span { shape, blocks } in &batch.spans {
            let secondary = VertexColors::new(simd, shape.color(slot, self.layout.back_secondary));
            secondary.interpolate(
                simd,
                &weights[blocks.clone()],
                &mut colors[SPARE][blocks.clone()],
            );
        }
        let (first, rest) = colors.split_at_mut(SPARE);
        for (color, secondary) in first[CURRENT].iter_mut().zip(&rest[0][..batch.stamps.len()]) {
            for part in parts::<S>() {
                let primary = color.get(simd, part);
                let sum = primary.plus(secondary.get(simd, part)).at_most_one();
                color.set(part, sum.with_alpha(primary));
            }
        }
    }
}

/// §4.1.4.
#[inline(always)]
fn test_alpha<S: Simd>(simd: S, test: Test, reference: i32, colors: &Colors, stamps: &mut [Stamp]) {
    for (block, stamp) in stamps.iter_mut().enumerate() {
        let mut passed = 0;
        for part in parts::<S>() {
            let alpha = (colors[block].get(simd, part).alpha() + 64) >> 7;
            passed |=
                bits_of::<S>(test.passes::<S>(alpha, Ints::<S>::splat(simd, reference)), part);
        }
        stamp.mask &= passed;
    }
}
