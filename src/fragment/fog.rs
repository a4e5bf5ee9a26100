//! Fog (§3.10).

use super::interpolate::{Gradient, Weights};
use super::prelude::*;
use crate::state::{self, FogMode};
use std::f32::consts::LOG2_E;

#[derive(Clone, Copy)]
pub struct Fog {
    slot: u8,
    mode: FogMode,
    /// The fog coordinate is multiplied by this first.
    scale: f32,
    end: f32,
    color: Constant,
    pub index: f32,
}

impl Fog {
    pub fn new(state: &state::Fog, slot: u8) -> Self {
        let scale = match state.mode {
            FogMode::Linear if state.end == state.start => 1.0,
            FogMode::Linear => 1.0 / (state.end - state.start),
            FogMode::Exp => state.density * LOG2_E,
            FogMode::Exp2 => state.density * LOG2_E.sqrt(),
        };
        Self {
            slot,
            mode: state.mode,
            scale,
            end: state.end,
            color: Constant::new(state.color),
            index: state.index,
        }
    }

    #[inline(always)]
    pub fn coordinate(&self, span: &Span) -> Gradient {
        Gradient::new(span.shape.attribute(self.slot), 0)
    }

    /// The factor f, not yet clamped.
    #[inline(always)]
    pub fn factor<S: Simd>(&self, coordinate: Floats<S>) -> Floats<S> {
        match self.mode {
            FogMode::Linear => -(coordinate - self.end) * self.scale,
            FogMode::Exp => half_to_the::<S>(coordinate * self.scale),
            FogMode::Exp2 => {
                half_to_the::<S>((coordinate * self.scale) * (coordinate * self.scale))
            }
        }
    }

    #[simd]
    pub fn apply<S: Simd>(
        self,
        simd: S,
        spans: &[Span],
        weights: &[Weights],
        colors: &mut [ColorBlock],
    ) {
        let fog = self.color.splat(simd);
        for span in spans {
            let coordinate = self.coordinate(span);
            for (weights, colors) in
                weights[span.blocks.clone()].iter().zip(&mut colors[span.blocks.clone()])
            {
                for part in parts::<S>() {
                    let factor =
                        fractions::<S>(self.factor::<S>(coordinate.at(simd, weights, part)));
                    let color = colors.get(simd, part);
                    colors.set(part, fog.towards(color, factor).with_alpha(color));
                }
            }
        }
    }
}

/// 2 to the `-exponent`, at most one, to within 0.0002.
#[inline(always)]
fn half_to_the<S: Simd>(exponent: Floats<S>) -> Floats<S> {
    let exponent = between(exponent, 0.0, 30.0);
    let whole: Ints<S> = exponent.to_int();
    let rest = exponent - whole.to_float::<Floats<S>>();
    let power = ((rest * -0.039_6 + 0.230_9) * rest - 0.691_3) * rest + 1.0;
    (power.bitcast::<Ints<S>>() - (whole << 23)).bitcast()
}
