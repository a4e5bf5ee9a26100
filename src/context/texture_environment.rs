//! The active texture unit and its environment (§3.8.13).

use super::arguments::saturate;
use super::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::gl;
use crate::state::{CombineFunction, CombineOperand, Combiner, TextureUnit, TextureUnitName};
use crate::value::{Enumerant, Value};

gl_enum! {
    pub enum EnvironmentTarget {
        Environment = TEXTURE_ENV,
        FilterControl = TEXTURE_FILTER_CONTROL,
        PointSprite = POINT_SPRITE,
    }
}

#[derive(Clone, Copy)]
enum Variable {
    Function,
    Color,
    LodBias,
    CoordReplace,
    Combiner(Channels, CombinerVariable),
}

#[derive(Clone, Copy, PartialEq)]
enum Channels {
    Rgb,
    Alpha,
}

#[derive(Clone, Copy)]
enum CombinerVariable {
    Function,
    Source(usize),
    Operand(usize),
    Scale,
}

impl Variable {
    fn named(target: EnvironmentTarget, name: u32) -> Result<Self> {
        use CombinerVariable::{Function, Operand, Scale, Source};
        use EnvironmentTarget::{Environment, FilterControl, PointSprite};
        let after = |first: u32| (name - first) as usize;
        let (rgb, alpha) = (
            |part| Self::Combiner(Channels::Rgb, part),
            |part| Self::Combiner(Channels::Alpha, part),
        );
        Ok(match (target, name) {
            (Environment, gl::TEXTURE_ENV_MODE) => Self::Function,
            (Environment, gl::TEXTURE_ENV_COLOR) => Self::Color,
            (Environment, gl::COMBINE_RGB) => rgb(Function),
            (Environment, gl::COMBINE_ALPHA) => alpha(Function),
            (Environment, gl::SRC0_RGB..=gl::SRC2_RGB) => rgb(Source(after(gl::SRC0_RGB))),
            (Environment, gl::SRC0_ALPHA..=gl::SRC2_ALPHA) => alpha(Source(after(gl::SRC0_ALPHA))),
            (Environment, gl::OPERAND0_RGB..=gl::OPERAND2_RGB) => {
                rgb(Operand(after(gl::OPERAND0_RGB)))
            }
            (Environment, gl::OPERAND0_ALPHA..=gl::OPERAND2_ALPHA) => {
                alpha(Operand(after(gl::OPERAND0_ALPHA)))
            }
            (Environment, gl::RGB_SCALE) => rgb(Scale),
            (Environment, gl::ALPHA_SCALE) => alpha(Scale),
            (FilterControl, gl::TEXTURE_LOD_BIAS) => Self::LodBias,
            (PointSprite, gl::COORD_REPLACE) => Self::CoordReplace,
            _ => {
                return Err(Error::invalid_enum(
                    "pname",
                    name,
                    "is not a parameter of this target",
                ));
            }
        })
    }
}

impl Channels {
    fn of(self, unit: &mut TextureUnit) -> &mut Combiner {
        if self == Self::Rgb { &mut unit.rgb } else { &mut unit.alpha }
    }

    /// A value of the combiner; alpha's takes none that `needs_color`.
    fn take<E: Enumerant>(self, values: Parameters, needs_color: fn(E) -> bool) -> Result<E> {
        let value: E = values.enumerant()?;
        if self == Self::Alpha && needs_color(value) {
            return Err(Error::invalid_enum("param", value.to_gl(), "does not apply to alpha"));
        }
        Ok(value)
    }
}

impl Context {
    pub fn active_texture(&mut self, unit: TextureUnitName) {
        self.state.active_texture = unit as usize;
    }

    pub fn tex_env(
        &mut self,
        target: EnvironmentTarget,
        name: u32,
        values: Parameters,
    ) -> Result<()> {
        let active = self.state.active_texture;
        let mut unit = self.state.texturing.units[active];
        match Variable::named(target, name)? {
            Variable::Function => unit.function = values.enumerant()?,
            Variable::Color => unit.color = values.color()?.map(saturate),
            Variable::LodBias => unit.lod_bias = values.float()?,
            Variable::CoordReplace => {
                self.state.point.coord_replace[active] = match values.integer()? {
                    flag @ (0 | 1) => flag == 1,
                    other => {
                        return Err(Error::invalid_value(
                            "param",
                            other,
                            "is neither GL_TRUE nor GL_FALSE",
                        ));
                    }
                }
            }
            Variable::Combiner(channels, variable) => {
                set_combiner(channels, channels.of(&mut unit), variable, values)?
            }
        }
        if unit != self.state.texturing.units[active] {
            self.state.texturing.units[active] = unit;
        }
        Ok(())
    }

    pub fn get_tex_env(
        &mut self,
        target: EnvironmentTarget,
        name: u32,
        reply: Reply,
    ) -> Result<()> {
        let mut unit = self.state.texturing.units[self.state.active_texture];
        reply.send(match Variable::named(target, name)? {
            Variable::Function => unit.function.into(),
            Variable::Color => Value::normalized(unit.color),
            Variable::LodBias => unit.lod_bias.into(),
            Variable::CoordReplace => {
                self.state.point.coord_replace[self.state.active_texture].into()
            }
            Variable::Combiner(channels, variable) => {
                let combiner = channels.of(&mut unit);
                match variable {
                    CombinerVariable::Function => combiner.function.into(),
                    CombinerVariable::Source(at) => combiner.sources[at].into(),
                    CombinerVariable::Operand(at) => combiner.operands[at].into(),
                    CombinerVariable::Scale => combiner.scale.into(),
                }
            }
        })
    }
}

fn set_combiner(
    channels: Channels,
    combiner: &mut Combiner,
    variable: CombinerVariable,
    values: Parameters,
) -> Result<()> {
    use CombineFunction::{Dot3Rgb, Dot3RgbExt, Dot3Rgba, Dot3RgbaExt};
    use CombineOperand::{Color, OneMinusColor};
    match variable {
        CombinerVariable::Function => {
            let is_dot =
                |function| matches!(function, Dot3Rgb | Dot3Rgba | Dot3RgbExt | Dot3RgbaExt);
            combiner.function = channels.take(values, is_dot)?;
        }
        CombinerVariable::Source(at) => combiner.sources[at] = values.enumerant()?,
        CombinerVariable::Operand(at) => {
            combiner.operands[at] =
                channels.take(values, |operand| matches!(operand, Color | OneMinusColor))?;
        }
        CombinerVariable::Scale => {
            combiner.scale = match values.float()? {
                scale @ (1.0 | 2.0 | 4.0) => scale as u8,
                other => return Err(Error::invalid_value("param", other, "is not 1, 2 or 4")),
            }
        }
    }
    Ok(())
}
