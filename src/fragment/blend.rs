//! Blending and logical operations (§4.1.8, §4.1.10).

use super::prelude::*;
use crate::state::{Blend, BlendEquation, BlendFactor, LogicOp};

/// The colours that a blend function can read.
#[derive(Clone, Copy)]
pub struct Inputs<S: Simd> {
    pub source: Rgba<S>,
    pub destination: Rgba<S>,
    pub constant: Rgba<S>,
}

impl<S: Simd> Inputs<S> {
    /// Applies `blend` to all four channels.
    #[inline(always)]
    pub fn blend(self, blend: Blend) -> Rgba<S> {
        let Self { source, destination, .. } = self;
        let (from_source, from_destination) =
            (self.weigh(source, blend.src), self.weigh(destination, blend.dst));
        match blend.equation {
            BlendEquation::Add => from_source.plus(from_destination).at_most_one(),
            BlendEquation::Subtract => from_source.minus(from_destination).clamped(),
            BlendEquation::ReverseSubtract => from_destination.minus(from_source).clamped(),
            BlendEquation::Min => source.least(destination),
            BlendEquation::Max => source.greatest(destination),
        }
    }

    /// `color` times a factor of table 4.1.
    #[inline(always)]
    fn weigh(self, color: Rgba<S>, factor: BlendFactor) -> Rgba<S> {
        let (Self { source, destination, constant }, simd) = (self, color.0[0].token());
        color.times(match factor {
            BlendFactor::Zero => return Rgba::splat(simd, 0),
            BlendFactor::One => return color,
            BlendFactor::SrcColor => source,
            BlendFactor::OneMinusSrcColor => source.complement(),
            BlendFactor::DstColor => destination,
            BlendFactor::OneMinusDstColor => destination.complement(),
            BlendFactor::SrcAlpha => source.alphas(),
            BlendFactor::OneMinusSrcAlpha => source.alphas().complement(),
            BlendFactor::DstAlpha => destination.alphas(),
            BlendFactor::OneMinusDstAlpha => destination.alphas().complement(),
            BlendFactor::ConstantColor => constant,
            BlendFactor::OneMinusConstantColor => constant.complement(),
            BlendFactor::ConstantAlpha => constant.alphas(),
            BlendFactor::OneMinusConstantAlpha => constant.alphas().complement(),
            BlendFactor::SrcAlphaSaturate => {
                source.least(destination.complement()).alphas().with_alpha(Rgba::splat(simd, ONE))
            }
        })
    }
}

/// Evaluates the operation's truth table on every bit.
#[inline(always)]
pub fn logic<S: Simd>(operation: LogicOp, source: Ints<S>, destination: Ints<S>) -> Ints<S> {
    let row = |bit: u8| -i32::from(operation as u8 >> bit & 1);
    source & (destination & row(0) | !destination & row(1))
        | !source & (destination & row(2) | !destination & row(3))
}
