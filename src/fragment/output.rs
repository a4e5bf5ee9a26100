//! Writing fragments to a colour buffer: blended or combined logically, and masked (§4.1.8 to §4.2.2).

use super::blend::{Inputs, logic};
use super::pipeline::Framebuffer;
use super::prelude::*;
use crate::state::{Blend, BlendEquation, BlendFactor, ColorBuffer, LogicOp};
use std::ops::{BitAnd, BitOr};

/// Which bits of a stored pixel take a new value.
#[derive(Clone, Copy, Debug)]
pub struct WriteMask {
    written: i32,
    kept: i32,
    /// An absent alpha channel, which is always one. Bits in none of the three are zero.
    set: i32,
}

impl WriteMask {
    /// Of a plane whose pixels are the bits `present`.
    pub fn new(mask: u32, present: u32) -> Self {
        Self {
            written: (mask & present).cast_signed(),
            kept: (!mask & present).cast_signed(),
            set: 0,
        }
    }

    pub fn of_colors(state: &ColorBuffer, framebuffer: &Framebuffer) -> Self {
        if framebuffer.index_mode {
            return Self::new(state.index_mask, u8::MAX.into());
        }
        let bytes = |channels: [bool; 4]| {
            u32::from_le_bytes(channels.map(|chosen| if chosen { u8::MAX } else { 0 }))
        };
        let set = bytes([false, false, false, !framebuffer.channels[3]]).cast_signed();
        Self { set, ..Self::new(bytes(state.color_mask), bytes(framebuffer.channels)) }
    }

    pub fn writes_nothing(self) -> bool {
        self.written == 0
    }

    /// What writing `value` stores, if that does not depend on what was there.
    pub fn overwrite(self, value: i32) -> Option<i32> {
        (self.kept == 0).then_some(self.merge(value, 0))
    }

    /// What writing `values` over `stored` ones leaves, for one pixel or a vector of them.
    #[inline(always)]
    pub fn merge<T>(self, values: T, stored: T) -> T
    where
        T: BitAnd<i32, Output = T> + BitOr<Output = T> + BitOr<i32, Output = T>,
    {
        values & self.written | stored & self.kept | self.set
    }

    /// Writes `values` to the fragments of one part of a stamp.
    #[inline(always)]
    pub fn store<S: Simd>(self, values: Ints<S>, stamp: Stamp, part: usize, buffer: &mut Buffer) {
        let (simd, block) = (values.token(), &mut buffer[usize::from(stamp.cell)]);
        let stored = block.ints(simd, part);
        block.set(part, mask_of(simd, stamp.mask, part).select(self.merge(values, stored), stored));
    }
}

#[derive(Clone, Copy)]
enum Operation {
    Replace,
    Logic(LogicOp),
    Blend { rgb: Blend, alpha: Blend },
}

#[derive(Clone, Copy)]
pub struct Output {
    operation: Operation,
    constant: Constant,
    mask: WriteMask,
}

const fn sum(src: BlendFactor, dst: BlendFactor) -> Blend {
    Blend { equation: BlendEquation::Add, src, dst }
}

const REPLACE: Blend = sum(BlendFactor::One, BlendFactor::Zero);
const OVER: Blend = sum(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
const PREMULTIPLIED_OVER: Blend = sum(BlendFactor::One, BlendFactor::OneMinusSrcAlpha);
const ADD: Blend = sum(BlendFactor::One, BlendFactor::One);
const GLOW: Blend = sum(BlendFactor::SrcAlpha, BlendFactor::One);
const FILTER: Blend = sum(BlendFactor::DstColor, BlendFactor::Zero);

impl Output {
    /// `None` if no colour is written.
    pub fn new(state: &ColorBuffer, framebuffer: &Framebuffer) -> Option<Self> {
        let (rgb, alpha) = (state.blend_rgb, state.blend_alpha);
        let logical =
            if framebuffer.index_mode { state.index_logic_op } else { state.color_logic_op };
        let operation = match state.logic_op {
            LogicOp::Copy if logical => Operation::Replace,
            operation if logical => Operation::Logic(operation),
            _ if state.blend && !framebuffer.index_mode && [rgb, alpha] != [REPLACE; 2] => {
                Operation::Blend { rgb, alpha }
            }
            _ => Operation::Replace,
        };
        let mask = WriteMask::of_colors(state, framebuffer);
        let writes = framebuffer.color_count > 0 && !mask.writes_nothing();
        writes.then(|| Self { operation, constant: Constant::new(state.blend_color), mask })
    }

    /// Whether a fragment leaves nothing of the pixel that it is written to.
    pub fn replaces(&self) -> bool {
        matches!(self.operation, Operation::Replace) && self.mask.kept == 0
    }

    /// The mask of an output that [`replaces`](Self::replaces), in a form that shows the compiler so.
    #[inline(always)]
    pub fn replacing(&self) -> WriteMask {
        WriteMask { kept: 0, ..self.mask }
    }

    /// The commonest blend functions get loops of their own.
    #[simd]
    pub fn write<S: Simd>(
        self,
        simd: S,
        stamps: &[Stamp],
        colors: &[ColorBlock],
        buffer: &mut Buffer,
    ) {
        let blend = |blend| Operation::Blend { rgb: blend, alpha: blend };
        let common = match self.operation {
            Operation::Replace => {
                return self.write_as(simd, Operation::Replace, stamps, colors, buffer);
            }
            Operation::Blend { rgb, alpha } if rgb == alpha => Some(rgb),
            _ => None,
        };
        match common {
            Some(OVER) => self.write_as(simd, blend(OVER), stamps, colors, buffer),
            Some(PREMULTIPLIED_OVER) => {
                self.write_as(simd, blend(PREMULTIPLIED_OVER), stamps, colors, buffer)
            }
            Some(ADD) => self.write_as(simd, blend(ADD), stamps, colors, buffer),
            Some(GLOW) => self.write_as(simd, blend(GLOW), stamps, colors, buffer),
            Some(FILTER) => self.write_as(simd, blend(FILTER), stamps, colors, buffer),
            _ => self.write_as(simd, self.operation, stamps, colors, buffer),
        }
    }

    #[inline(always)]
    fn write_as<S: Simd>(
        self,
        simd: S,
        operation: Operation,
        stamps: &[Stamp],
        colors: &[ColorBlock],
        buffer: &mut Buffer,
    ) {
        let constant = self.constant.splat(simd);
        for (&stamp, colors) in stamps.iter().zip(colors) {
            for part in parts::<S>() {
                let source = colors.get(simd, part);
                let stored = buffer[usize::from(stamp.cell)].ints(simd, part) | self.mask.set;
                let result = match operation {
                    Operation::Replace => source.to_bytes(),
                    Operation::Logic(operation) => logic::<S>(operation, source.to_bytes(), stored),
                    Operation::Blend { rgb, alpha } => {
                        let inputs =
                            Inputs { source, destination: Rgba::from_bytes(stored), constant };
                        let color = inputs.blend(rgb);
                        if rgb == alpha { color } else { color.with_alpha(inputs.blend(alpha)) }
                            .to_bytes()
                    }
                };
                self.mask.store::<S>(result, stamp, part, buffer);
            }
        }
    }
}
