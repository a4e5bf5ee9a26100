//! Setting and querying texture parameters (§3.8.4, §6.1.3).

use super::Texture;
use crate::context::arguments::saturate;
use crate::context::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::shared::Shared;
use crate::state::TextureTarget;
use crate::state::limits::MAX_ANISOTROPY;
use crate::texture;
use crate::value::Value;

gl_enum! {
    pub enum TextureParameter {
        WrapS = TEXTURE_WRAP_S,
        WrapT = TEXTURE_WRAP_T,
        WrapR = TEXTURE_WRAP_R,
        MinFilter = TEXTURE_MIN_FILTER,
        MagFilter = TEXTURE_MAG_FILTER,
        BorderColor = TEXTURE_BORDER_COLOR,
        Priority = TEXTURE_PRIORITY,
        Resident = TEXTURE_RESIDENT,
        MinLod = TEXTURE_MIN_LOD,
        MaxLod = TEXTURE_MAX_LOD,
        LodBias = TEXTURE_LOD_BIAS,
        BaseLevel = TEXTURE_BASE_LEVEL,
        MaxLevel = TEXTURE_MAX_LEVEL,
        Anisotropy = TEXTURE_MAX_ANISOTROPY_EXT,
        DepthMode = DEPTH_TEXTURE_MODE,
        CompareMode = TEXTURE_COMPARE_MODE,
        CompareFunction = TEXTURE_COMPARE_FUNC,
        GenerateMipmap = GENERATE_MIPMAP,
    }
}

fn level(value: Parameters) -> Result<u32> {
    let level = value.integer()?;
    level.try_into().map_err(|_| Error::invalid_value("param", level, "is negative"))
}

/// Any level of detail is legal, and NaN counts as 0.
fn lod(value: Parameters) -> Result<f32> {
    value.float().map(|lod| if lod.is_nan() { 0.0 } else { lod })
}

impl Context {
    pub fn texture_parameter(
        &mut self,
        target: TextureTarget,
        name: TextureParameter,
        value: Parameters,
    ) -> Result<()> {
        use TextureParameter as Name;
        let texture = self.bound_texture(target).clone();
        let mut new = texture.lock().parameters;
        match name {
            Name::WrapS | Name::WrapT | Name::WrapR => {
                new.wrap[name as usize] = value.enumerant()?
            }
            Name::MinFilter => new.min_filter = value.enumerant()?,
            Name::MagFilter => new.mag_filter = value.enumerant()?,
            Name::BorderColor => new.border_color = value.color()?.map(saturate),
            Name::Priority => new.priority = saturate(value.float()?),
            Name::Resident => {
                return Err(Error::invalid_enum(
                    "pname",
                    crate::gl::TEXTURE_RESIDENT,
                    "can only be queried",
                ));
            }
            Name::MinLod => new.min_lod = lod(value)?,
            Name::MaxLod => new.max_lod = lod(value)?,
            Name::LodBias => new.lod_bias = lod(value)?,
            Name::BaseLevel => new.base_level = level(value)?,
            Name::MaxLevel => new.max_level = level(value)?,
            Name::Anisotropy => {
                new.anisotropy =
                    value.within(1.0, f32::INFINITY, "is less than 1")?.min(MAX_ANISOTROPY)
            }
            Name::DepthMode => new.depth_mode = value.enumerant()?,
            Name::CompareMode => new.compare_mode = value.enumerant()?,
            Name::CompareFunction => new.compare_function = value.enumerant()?,
            Name::GenerateMipmap => new.generate_mipmap = value.boolean()?,
        }
        if !new.suit(target) {
            return Err(Error::invalid_enum(
                "param",
                value.integer()? as u32,
                "does not suit a rectangle",
            ));
        }
        if target == TextureTarget::Rectangle && new.base_level != 0 {
            return Err(Error::invalid_value(
                "param",
                new.base_level,
                "is not a rectangle's only level",
            ));
        }
        self.set_texture_parameters(&texture, new);
        Ok(())
    }

    /// Programs often set what is already set, which then costs no cache and no batch of vertices.
    pub(super) fn set_texture_parameters(
        &mut self,
        texture: &Shared<Texture>,
        parameters: texture::Parameters,
    ) {
        if texture.lock().parameters != parameters {
            self.flush_if_pending();
            let mut texture = texture.lock();
            (texture.parameters, texture.cache) = (parameters, None);
            drop(texture);
            self.texture_changed();
        }
    }

    pub fn get_texture_parameter(
        &self,
        target: TextureTarget,
        name: TextureParameter,
        reply: Reply,
    ) -> Result<()> {
        use TextureParameter as Name;
        let parameters = self.bound_texture(target).lock().parameters;
        reply.send(match name {
            Name::WrapS | Name::WrapT | Name::WrapR => parameters.wrap[name as usize].into(),
            Name::MinFilter => parameters.min_filter.into(),
            Name::MagFilter => parameters.mag_filter.into(),
            Name::BorderColor => Value::normalized(parameters.border_color),
            Name::Priority => parameters.priority.into(),
            Name::Resident => true.into(),
            Name::MinLod => parameters.min_lod.into(),
            Name::MaxLod => parameters.max_lod.into(),
            Name::LodBias => parameters.lod_bias.into(),
            Name::BaseLevel => parameters.base_level.into(),
            Name::MaxLevel => parameters.max_level.into(),
            Name::Anisotropy => parameters.anisotropy.into(),
            Name::DepthMode => parameters.depth_mode.into(),
            Name::CompareMode => parameters.compare_mode.into(),
            Name::CompareFunction => parameters.compare_function.into(),
            Name::GenerateMipmap => parameters.generate_mipmap.into(),
        })
    }
}
