//! The state of the per-fragment operations (§4.1), write masks (§4.2.2) and clear values (§4.2.3).

use super::Context;
use super::arguments::saturate;
use super::lighting::Side;
use crate::error::{Error, Result};
use crate::state::{
    BlendEquation, BlendFactor, Color, Comparison, LogicOp, Scissor, StencilFace, StencilOp,
};
use crate::value::Enumerant;

impl Context {
    pub fn scissor(&mut self, x: i32, y: i32, width: u32, height: u32) {
        self.state.scissor.edit(|scissor| *scissor = Scissor { x, y, width, height, ..*scissor });
    }

    pub fn alpha_func(&mut self, func: Comparison, reference: f32) {
        self.state
            .color_buffer
            .edit(|color| (color.alpha_func, color.alpha_ref) = (func, saturate(reference)));
    }

    pub fn active_stencil_face(&mut self, side: Side) {
        self.state.stencil.back_is_active = side == Side::Back;
    }

    pub fn stencil_func(&mut self, func: Comparison, reference: i32, value_mask: u32) {
        self.edit_stencil_face(|face| *face = StencilFace { func, reference, value_mask, ..*face });
    }

    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, depth_pass: StencilOp) {
        self.edit_stencil_face(|face| {
            *face = StencilFace { fail, depth_fail, depth_pass, ..*face }
        });
    }

    pub fn stencil_mask(&mut self, mask: u32) {
        self.edit_stencil_face(|face| face.write_mask = mask);
    }

    fn edit_stencil_face(&mut self, change: impl FnOnce(&mut StencilFace)) {
        self.state.stencil.edit(|stencil| change(stencil.active_mut()));
    }

    pub fn depth_func(&mut self, func: Comparison) {
        self.state.depth.edit(|depth| depth.func = func);
    }

    pub fn depth_mask(&mut self, mask: bool) {
        self.state.depth.edit(|depth| depth.mask = mask);
    }

    pub fn blend_equation(&mut self, rgb: BlendEquation, alpha: BlendEquation) {
        self.state
            .color_buffer
            .edit(|color| (color.blend_rgb.equation, color.blend_alpha.equation) = (rgb, alpha));
    }

    /// Each pair is the source's factor and the destination's.
    pub fn blend_func(&mut self, rgb: [BlendFactor; 2], alpha: [BlendFactor; 2]) -> Result<()> {
        let source_only = BlendFactor::SrcAlphaSaturate;
        if [rgb[1], alpha[1]].contains(&source_only) {
            return Err(Error::invalid_enum(
                "dfactor",
                source_only.to_gl(),
                "is a source factor only",
            ));
        }
        self.state.color_buffer.edit(|color| {
            [color.blend_rgb.src, color.blend_rgb.dst] = rgb;
            [color.blend_alpha.src, color.blend_alpha.dst] = alpha;
        });
        Ok(())
    }

    pub fn blend_color(&mut self, color: Color) {
        self.state.color_buffer.blend_color = color.map(saturate);
    }

    pub fn logic_op(&mut self, op: LogicOp) {
        self.state.color_buffer.logic_op = op;
    }

    pub fn color_mask(&mut self, mask: [bool; 4]) {
        self.state.color_buffer.edit(|color| color.color_mask = mask);
    }

    pub fn index_mask(&mut self, mask: u32) {
        self.state.color_buffer.index_mask = mask;
    }

    pub fn clear_color(&mut self, color: Color) {
        self.state.color_buffer.edit(|buffer| buffer.clear_color = color.map(saturate));
    }

    pub fn clear_index(&mut self, index: f32) {
        self.state.color_buffer.clear_index = index;
    }

    pub fn clear_depth(&mut self, depth: f64) {
        self.state.depth.clear = saturate(depth);
    }

    pub fn clear_stencil(&mut self, stencil: i32) {
        self.state.stencil.clear = stencil;
    }

    pub fn clear_accum(&mut self, color: Color) {
        self.state.accum_clear =
            color.map(|component| saturate(component.abs()).copysign(component));
    }
}
