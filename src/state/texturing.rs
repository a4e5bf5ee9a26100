//! The state of the texture units (tables 6.15 and 6.18), their bindings apart.

use super::{Color, limits::MAX_TEXTURE_UNITS};

gl_enum! {
    /// From the lowest precedence to the highest (§3.8.15).
    pub enum TextureTarget {
        D1 = TEXTURE_1D,
        D2 = TEXTURE_2D,
        Rectangle = TEXTURE_RECTANGLE,
        D3 = TEXTURE_3D,
        CubeMap = TEXTURE_CUBE_MAP,
    }

    /// `unit as usize` is its number.
    pub enum TextureUnitName {
        Unit0 = TEXTURE0,
        Unit1 = TEXTURE1,
        Unit2 = TEXTURE2,
        Unit3 = TEXTURE3,
        Unit4 = TEXTURE4,
        Unit5 = TEXTURE5,
        Unit6 = TEXTURE6,
        Unit7 = TEXTURE7,
    }

    pub enum TextureFunction {
        Replace = REPLACE,
        Modulate = MODULATE,
        Decal = DECAL,
        Blend = BLEND,
        Add = ADD,
        Combine = COMBINE,
    }

    pub enum CombineFunction {
        Replace = REPLACE,
        Modulate = MODULATE,
        Add = ADD,
        AddSigned = ADD_SIGNED,
        Interpolate = INTERPOLATE,
        Subtract = SUBTRACT,
        Dot3Rgb = DOT3_RGB,
        Dot3Rgba = DOT3_RGBA,
        /// The `GL_EXT_texture_env_dot3` forms ignore the scale.
        Dot3RgbExt = DOT3_RGB_EXT,
        Dot3RgbaExt = DOT3_RGBA_EXT,
    }

    /// The units come first, so `source as usize` is a unit's number.
    pub enum CombineSource {
        Unit0 = TEXTURE0,
        Unit1 = TEXTURE1,
        Unit2 = TEXTURE2,
        Unit3 = TEXTURE3,
        Unit4 = TEXTURE4,
        Unit5 = TEXTURE5,
        Unit6 = TEXTURE6,
        Unit7 = TEXTURE7,
        Texture = TEXTURE,
        Constant = CONSTANT,
        PrimaryColor = PRIMARY_COLOR,
        Previous = PREVIOUS,
    }

    pub enum CombineOperand {
        Color = SRC_COLOR,
        OneMinusColor = ONE_MINUS_SRC_COLOR,
        Alpha = SRC_ALPHA,
        OneMinusAlpha = ONE_MINUS_SRC_ALPHA,
    }

    pub enum TexGenMode {
        ObjectLinear = OBJECT_LINEAR,
        EyeLinear = EYE_LINEAR,
        SphereMap = SPHERE_MAP,
        ReflectionMap = REFLECTION_MAP,
        NormalMap = NORMAL_MAP,
    }
}

state! {
    #[derive(Copy)]
    pub struct Texturing {
        units: [TextureUnit; MAX_TEXTURE_UNITS] = Default::default(),
        shared_palette: bool = false,
    }

    #[derive(Copy)]
    pub struct TextureUnit {
        /// Indexed by [`TextureTarget`].
        enabled: [bool; 5] = [false; 5],
        function: TextureFunction = TextureFunction::Modulate,
        color: Color = [0.0; 4],
        lod_bias: f32 = 0.0,
        rgb: Combiner = Combiner::default(),
        alpha: Combiner = Combiner { operands: [CombineOperand::Alpha; 3], ..Combiner::default() },
    }

    #[derive(Copy, Eq, Hash)]
    pub struct Combiner {
        function: CombineFunction = CombineFunction::Modulate,
        sources: [CombineSource; 3] = [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant],
        operands: [CombineOperand; 3] = [CombineOperand::Color, CombineOperand::Color, CombineOperand::Alpha],
        /// 1, 2 or 4.
        scale: u8 = 1,
    }

    #[derive(Copy)]
    pub struct TexGenUnits {
        units: [[TexGen; 4]; MAX_TEXTURE_UNITS] = [std::array::from_fn(TexGen::initial); MAX_TEXTURE_UNITS],
    }

    #[derive(Copy)]
    pub struct TexGen {
        enabled: bool = false,
        mode: TexGenMode = TexGenMode::EyeLinear,
        object_plane: [f32; 4] = [0.0; 4],
        /// In eye coordinates.
        eye_plane: [f32; 4] = [0.0; 4],
    }
}

impl TextureUnit {
    /// The enabled target that takes precedence.
    #[inline]
    pub fn target(&self) -> Option<TextureTarget> {
        let targets = <TextureTarget as crate::value::Enumerant>::ALL;
        self.enabled.iter().rposition(|&enabled| enabled).map(|at| targets[at])
    }
}

impl CombineSource {
    /// The unit that a crossbar source names.
    pub fn unit(self) -> Option<usize> {
        Some(self as usize).filter(|&unit| unit < MAX_TEXTURE_UNITS)
    }
}

impl TexGen {
    fn initial(coordinate: usize) -> Self {
        let plane = std::array::from_fn(|at| f32::from(at == coordinate && at < 2));
        Self { object_plane: plane, eye_plane: plane, ..Self::default() }
    }
}
