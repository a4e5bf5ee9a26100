//! Texture environments (§3.8.13). Every texture function is expressed as a `COMBINE` function.

use super::prelude::*;
use crate::state::limits::MAX_TEXTURE_UNITS;
use crate::state::{
    CombineFunction, CombineOperand, CombineSource, Combiner, TextureFunction, TextureUnit,
};
use crate::texture::BaseFormat;

/// The colours that an environment can read, by the numbers below.
pub type ColorRegisters = [Colors; TEXTURES + MAX_TEXTURE_UNITS];
/// The fragments' colours: primary at first, then each environment's result.
pub const CURRENT: usize = 0;
/// A copy of the primary colours, made only if a later environment reads them.
pub const PRIMARY: usize = 1;
/// The environment's colour, and later the secondary colours.
pub const SPARE: usize = 2;
/// The first unit's samples.
pub const TEXTURES: usize = 3;

#[derive(Clone, Copy, PartialEq)]
struct Argument {
    register: u8,
    operand: CombineOperand,
}

#[derive(Clone, Copy, PartialEq)]
struct Operation {
    function: CombineFunction,
    arguments: [Argument; 3],
    doublings: u8,
}

#[derive(Clone, Copy)]
pub struct Environment {
    rgb: Operation,
    /// `None` where `rgb` gives the right alpha too.
    alpha: Option<Operation>,
    constant: Constant,
}

impl Environment {
    pub fn new(state: &TextureUnit, unit: usize, format: BaseFormat) -> Self {
        let [rgb, alpha] = match state.function {
            TextureFunction::Combine => [state.rgb, state.alpha],
            function => as_combiners(function, format),
        };
        let (rgb, alpha) = (Operation::new(&rgb, unit), Operation::new(&alpha, unit));
        let alpha = match rgb.function {
            CombineFunction::Dot3RgbaExt => None,
            CombineFunction::Dot3Rgba => {
                Some(Operation { doublings: alpha.doublings, ..rgb }).filter(|&alpha| alpha != rgb)
            }
            _ => Some(alpha.on_alpha()).filter(|&alpha| alpha != rgb.on_alpha()),
        };
        Self { rgb, alpha, constant: Constant::new(state.color) }
    }

    /// A bit for each register that the environment reads.
    pub fn reads(&self) -> u32 {
        let arguments = [Some(self.rgb), self.alpha]
            .into_iter()
            .flatten()
            .flat_map(|operation| operation.arguments);
        arguments.fold(0, |registers, argument| registers | 1 << argument.register)
    }

    #[simd]
    pub fn apply<S: Simd>(&self, simd: S, count: usize, registers: &mut ColorRegisters) {
        let (rgb, count) = (self.rgb, count.min(BATCH_SIZE));
        if self.alpha.is_none()
            && let Some(texture) = rgb.plain_modulation()
            && let Ok([colors, samples]) = registers.get_disjoint_mut([CURRENT, texture])
        {
            for (colors, samples) in colors[..count].iter_mut().zip(samples) {
                for part in parts::<S>() {
                    colors.set(part, samples.get(simd, part).times(colors.get(simd, part)));
                }
            }
            return;
        }
        if self.reads() & 1 << SPARE != 0 {
            registers[SPARE][..count].fill(ColorBlock::splat(self.constant));
        }
        for block in 0..count {
            for part in parts::<S>() {
                let mut color = rgb.evaluate(simd, registers, block, part);
                if let Some(alpha) = &self.alpha {
                    color = color.with_alpha(alpha.evaluate(simd, registers, block, part));
                }
                registers[CURRENT][block].set(part, color);
            }
        }
    }
}

/// Tables 3.22 and 3.23.
fn as_combiners(function: TextureFunction, format: BaseFormat) -> [Combiner; 2] {
    use CombineSource::{Constant, Previous, Texture};
    let combiner = |function, sources| Combiner {
        function,
        sources,
        operands: [CombineOperand::Color; 3],
        scale: 1,
    };
    let keep = combiner(CombineFunction::Replace, [Previous; 3]);
    let modulate = combiner(CombineFunction::Modulate, [Texture, Previous, Previous]);
    let own = match function {
        TextureFunction::Replace => combiner(CombineFunction::Replace, [Texture; 3]),
        TextureFunction::Modulate | TextureFunction::Combine => modulate,
        TextureFunction::Blend => {
            combiner(CombineFunction::Interpolate, [Constant, Previous, Texture])
        }
        TextureFunction::Add => combiner(CombineFunction::Add, [Texture, Previous, Previous]),
        TextureFunction::Decal => Combiner {
            operands: [CombineOperand::Color, CombineOperand::Color, CombineOperand::Alpha],
            ..combiner(CombineFunction::Interpolate, [Texture, Previous, Texture])
        },
    };
    let alpha = match (function, format) {
        (TextureFunction::Decal, _)
        | (TextureFunction::Replace, BaseFormat::Luminance | BaseFormat::Rgb) => keep,
        (TextureFunction::Replace, _) | (_, BaseFormat::Intensity) => own,
        // A texture without alpha samples it as one.
        _ => modulate,
    };
    [if format == BaseFormat::Alpha { keep } else { own }, alpha]
}

impl Operation {
    fn new(combiner: &Combiner, unit: usize) -> Self {
        use CombineFunction::*;
        let used = match combiner.function {
            Replace => 1,
            Interpolate => 3,
            _ => 2,
        };
        let arguments = std::array::from_fn(|at| {
            let (source, operand) = if at < used {
                (combiner.sources[at], combiner.operands[at])
            } else {
                (CombineSource::Previous, CombineOperand::Color)
            };
            let register = match source {
                CombineSource::Previous => CURRENT,
                CombineSource::PrimaryColor => PRIMARY,
                CombineSource::Constant => SPARE,
                texture => TEXTURES + texture.unit().unwrap_or(unit),
            };
            Argument { register: register as u8, operand }
        });
        let scaled = !matches!(combiner.function, Dot3RgbExt | Dot3RgbaExt);
        Self {
            function: combiner.function,
            arguments,
            doublings: if scaled { combiner.scale / 2 } else { 0 },
        }
    }

    /// The simplest operation that gives the same alpha.
    fn on_alpha(mut self) -> Self {
        for Argument { operand, .. } in &mut self.arguments {
            *operand = match operand {
                CombineOperand::Color | CombineOperand::Alpha => CombineOperand::Color,
                CombineOperand::OneMinusColor | CombineOperand::OneMinusAlpha => {
                    CombineOperand::OneMinusColor
                }
            };
        }
        self
    }

    /// The register of samples, if all that happens is that they multiply the current colours.
    #[inline(always)]
    fn plain_modulation(&self) -> Option<usize> {
        let [samples, colors, _] = self.arguments;
        let plain = (self.function, self.doublings) == (CombineFunction::Modulate, 0)
            && [samples.operand, colors.operand] == [CombineOperand::Color; 2]
            && usize::from(colors.register) == CURRENT;
        Some(usize::from(samples.register)).filter(|&register| plain && register >= TEXTURES)
    }

    /// Table 3.24.
    #[inline(always)]
    fn evaluate<S: Simd>(
        &self,
        simd: S,
        registers: &ColorRegisters,
        block: usize,
        part: usize,
    ) -> Rgba<S> {
        let [first, second, third] = self.arguments;
        let (first, second) =
            (first.read(simd, registers, block, part), second.read(simd, registers, block, part));
        let half = Rgba::splat(simd, HALF);
        let mut result = match self.function {
            CombineFunction::Replace => first,
            CombineFunction::Modulate => first.times(second),
            CombineFunction::Add => first.plus(second),
            CombineFunction::AddSigned => first.minus(half).plus(second),
            CombineFunction::Interpolate => {
                second.mix(first, third.read(simd, registers, block, part))
            }
            CombineFunction::Subtract => first.minus(second),
            _ => {
                let Rgba([red_blue, green_alpha]) = first.minus(half).times(second.minus(half));
                let blue: Shorts<S> = (red_blue.bitcast::<Ints<S>>() >> 16).bitcast();
                let sum = Rgba::grey(both_halves::<S>(
                    (red_blue + blue + green_alpha).bitcast::<Ints<S>>() & 0xffff,
                ));
                sum.plus(sum).plus(sum.plus(sum))
            }
        };
        for _ in 0..self.doublings {
            result = result.plus(result);
        }
        result.clamped()
    }
}

impl Argument {
    /// Table 3.25.
    #[inline(always)]
    fn read<S: Simd>(
        self,
        simd: S,
        registers: &ColorRegisters,
        block: usize,
        part: usize,
    ) -> Rgba<S> {
        let color = registers[usize::from(self.register)][block].get(simd, part);
        match self.operand {
            CombineOperand::Color => color,
            _ if self.operand == CombineOperand::OneMinusColor => color.complement(),
            _ if self.operand == CombineOperand::Alpha => color.alphas(),
            _ => color.alphas().complement(),
        }
    }
}
