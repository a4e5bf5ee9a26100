//! Fog, per-fragment operations and framebuffer control (tables 6.10, 6.19 and 6.20).
//!
//! Colours and depths here are clamped to their range, and are never NaN.

use super::Color;
use crate::surface::Rect;

gl_enum! {
    pub enum FogMode {
        Linear = LINEAR,
        Exp = EXP,
        Exp2 = EXP2,
    }

    pub enum FogSource {
        FogCoord = FOG_COORD,
        FragmentDepth = FRAGMENT_DEPTH,
    }

    /// In `comparison as u8`, bit 0 passes less, bit 1 equal and bit 2 greater.
    pub enum Comparison {
        Never = NEVER,
        Less = LESS,
        Equal = EQUAL,
        LessOrEqual = LEQUAL,
        Greater = GREATER,
        NotEqual = NOTEQUAL,
        GreaterOrEqual = GEQUAL,
        Always = ALWAYS,
    }

    pub enum StencilOp {
        Keep = KEEP,
        Zero = ZERO,
        Replace = REPLACE,
        Increment = INCR,
        Decrement = DECR,
        Invert = INVERT,
        IncrementWrap = INCR_WRAP,
        DecrementWrap = DECR_WRAP,
    }

    pub enum BlendFactor {
        Zero = ZERO,
        One = ONE,
        SrcColor = SRC_COLOR,
        OneMinusSrcColor = ONE_MINUS_SRC_COLOR,
        DstColor = DST_COLOR,
        OneMinusDstColor = ONE_MINUS_DST_COLOR,
        SrcAlpha = SRC_ALPHA,
        OneMinusSrcAlpha = ONE_MINUS_SRC_ALPHA,
        DstAlpha = DST_ALPHA,
        OneMinusDstAlpha = ONE_MINUS_DST_ALPHA,
        ConstantColor = CONSTANT_COLOR,
        OneMinusConstantColor = ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = CONSTANT_ALPHA,
        OneMinusConstantAlpha = ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = SRC_ALPHA_SATURATE,
    }

    pub enum BlendEquation {
        Add = FUNC_ADD,
        Subtract = FUNC_SUBTRACT,
        ReverseSubtract = FUNC_REVERSE_SUBTRACT,
        Min = MIN,
        Max = MAX,
    }

    /// `op as u8` is its truth table: bits 0 to 3 are the results for (s, d) = (1, 1), (1, 0), (0, 1), (0, 0).
    pub enum LogicOp {
        Clear = CLEAR,
        And = AND,
        AndReverse = AND_REVERSE,
        Copy = COPY,
        AndInverted = AND_INVERTED,
        Noop = NOOP,
        Xor = XOR,
        Or = OR,
        Nor = NOR,
        Equiv = EQUIV,
        Invert = INVERT,
        OrReverse = OR_REVERSE,
        CopyInverted = COPY_INVERTED,
        OrInverted = OR_INVERTED,
        Nand = NAND,
        Set = SET,
    }
}

state! {
    #[derive(Copy)]
    pub struct Fog {
        enabled: bool = false,
        mode: FogMode = FogMode::Exp,
        color: Color = [0.0; 4],
        index: f32 = 0.0,
        density: f32 = 1.0,
        start: f32 = 0.0,
        end: f32 = 1.0,
        source: FogSource = FogSource::FragmentDepth,
        color_sum: bool = false,
    }

    #[derive(Copy)]
    pub struct Scissor {
        enabled: bool = false,
        x: i32 = 0,
        y: i32 = 0,
        width: u32 = 0,
        height: u32 = 0,
    }

    #[derive(Copy)]
    pub struct ColorBuffer {
        alpha_test: bool = false,
        alpha_func: Comparison = Comparison::Always,
        alpha_ref: f32 = 0.0,
        blend: bool = false,
        blend_rgb: Blend = Blend::default(),
        blend_alpha: Blend = Blend::default(),
        blend_color: Color = [0.0; 4],
        dither: bool = true,
        index_logic_op: bool = false,
        color_logic_op: bool = false,
        logic_op: LogicOp = LogicOp::Copy,
        color_mask: [bool; 4] = [true; 4],
        index_mask: u32 = u32::MAX,
        clear_color: Color = [0.0; 4],
        clear_index: f32 = 0.0,
    }

    #[derive(Copy, Eq, Hash)]
    pub struct Blend {
        equation: BlendEquation = BlendEquation::Add,
        src: BlendFactor = BlendFactor::One,
        dst: BlendFactor = BlendFactor::Zero,
    }

    #[derive(Copy)]
    pub struct Depth {
        test: bool = false,
        func: Comparison = Comparison::Less,
        mask: bool = true,
        clear: f64 = 1.0,
    }

    #[derive(Copy)]
    pub struct Stencil {
        test: bool = false,
        two_side: bool = false,
        /// Front and back; the back's apply only to back-facing polygons, with `two_side`.
        faces: [StencilFace; 2] = Default::default(),
        /// Whether stencil commands set the back's state.
        back_is_active: bool = false,
        clear: i32 = 0,
    }

    #[derive(Copy, Eq, Hash)]
    pub struct StencilFace {
        func: Comparison = Comparison::Always,
        /// As given: it is clamped to the buffer's range where it is used.
        reference: i32 = 0,
        value_mask: u32 = u32::MAX,
        write_mask: u32 = u32::MAX,
        fail: StencilOp = StencilOp::Keep,
        depth_fail: StencilOp = StencilOp::Keep,
        depth_pass: StencilOp = StencilOp::Keep,
    }
}

impl Scissor {
    /// The part of `area` that passes the test.
    #[inline]
    pub fn clip(&self, area: Rect) -> Rect {
        if self.enabled {
            area.intersect(Rect::new(self.x, self.y, self.width, self.height))
        } else {
            area
        }
    }
}

impl Stencil {
    pub fn active(&self) -> &StencilFace {
        &self.faces[usize::from(self.back_is_active)]
    }

    pub fn active_mut(&mut self) -> &mut StencilFace {
        &mut self.faces[usize::from(self.back_is_active)]
    }
}
