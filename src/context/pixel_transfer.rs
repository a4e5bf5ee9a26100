//! Pixel transfer modes (§3.6.3) and zoom (§3.6.4).

use super::{Context, Parameters};
use crate::error::Result;
use crate::state::Zoom;

gl_enum! {
    pub enum TransferMode {
        MapColor = MAP_COLOR,
        MapStencil = MAP_STENCIL,
        IndexShift = INDEX_SHIFT,
        IndexOffset = INDEX_OFFSET,
        DepthScale = DEPTH_SCALE,
        DepthBias = DEPTH_BIAS,
        RedScale = RED_SCALE,
        GreenScale = GREEN_SCALE,
        BlueScale = BLUE_SCALE,
        AlphaScale = ALPHA_SCALE,
        RedBias = RED_BIAS,
        GreenBias = GREEN_BIAS,
        BlueBias = BLUE_BIAS,
        AlphaBias = ALPHA_BIAS,
        PostConvolutionRedScale = POST_CONVOLUTION_RED_SCALE,
        PostConvolutionGreenScale = POST_CONVOLUTION_GREEN_SCALE,
        PostConvolutionBlueScale = POST_CONVOLUTION_BLUE_SCALE,
        PostConvolutionAlphaScale = POST_CONVOLUTION_ALPHA_SCALE,
        PostConvolutionRedBias = POST_CONVOLUTION_RED_BIAS,
        PostConvolutionGreenBias = POST_CONVOLUTION_GREEN_BIAS,
        PostConvolutionBlueBias = POST_CONVOLUTION_BLUE_BIAS,
        PostConvolutionAlphaBias = POST_CONVOLUTION_ALPHA_BIAS,
        PostColorMatrixRedScale = POST_COLOR_MATRIX_RED_SCALE,
        PostColorMatrixGreenScale = POST_COLOR_MATRIX_GREEN_SCALE,
        PostColorMatrixBlueScale = POST_COLOR_MATRIX_BLUE_SCALE,
        PostColorMatrixAlphaScale = POST_COLOR_MATRIX_ALPHA_SCALE,
        PostColorMatrixRedBias = POST_COLOR_MATRIX_RED_BIAS,
        PostColorMatrixGreenBias = POST_COLOR_MATRIX_GREEN_BIAS,
        PostColorMatrixBlueBias = POST_COLOR_MATRIX_BLUE_BIAS,
        PostColorMatrixAlphaBias = POST_COLOR_MATRIX_ALPHA_BIAS,
    }
}

impl Context {
    #[inline(always)]
    pub fn pixel_transfer(&mut self, name: TransferMode, value: Parameters) -> Result<()> {
        use TransferMode::*;
        let mode = &mut *self.state.pixel;
        match name {
            MapColor => mode.map_color = value.boolean()?,
            MapStencil => mode.map_stencil = value.boolean()?,
            IndexShift => mode.index_shift = value.integer()?,
            IndexOffset => mode.index_offset = value.integer()?,
            DepthScale => mode.depth_scale = value.float()?,
            DepthBias => mode.depth_bias = value.float()?,
            RedScale => mode.color.scale[0] = value.float()?,
            GreenScale => mode.color.scale[1] = value.float()?,
            BlueScale => mode.color.scale[2] = value.float()?,
            AlphaScale => mode.color.scale[3] = value.float()?,
            RedBias => mode.color.bias[0] = value.float()?,
            GreenBias => mode.color.bias[1] = value.float()?,
            BlueBias => mode.color.bias[2] = value.float()?,
            AlphaBias => mode.color.bias[3] = value.float()?,
            PostConvolutionRedScale => mode.post_convolution.scale[0] = value.float()?,
            PostConvolutionGreenScale => mode.post_convolution.scale[1] = value.float()?,
            PostConvolutionBlueScale => mode.post_convolution.scale[2] = value.float()?,
            PostConvolutionAlphaScale => mode.post_convolution.scale[3] = value.float()?,
            PostConvolutionRedBias => mode.post_convolution.bias[0] = value.float()?,
            PostConvolutionGreenBias => mode.post_convolution.bias[1] = value.float()?,
            PostConvolutionBlueBias => mode.post_convolution.bias[2] = value.float()?,
            PostConvolutionAlphaBias => mode.post_convolution.bias[3] = value.float()?,
            PostColorMatrixRedScale => mode.post_color_matrix.scale[0] = value.float()?,
            PostColorMatrixGreenScale => mode.post_color_matrix.scale[1] = value.float()?,
            PostColorMatrixBlueScale => mode.post_color_matrix.scale[2] = value.float()?,
            PostColorMatrixAlphaScale => mode.post_color_matrix.scale[3] = value.float()?,
            PostColorMatrixRedBias => mode.post_color_matrix.bias[0] = value.float()?,
            PostColorMatrixGreenBias => mode.post_color_matrix.bias[1] = value.float()?,
            PostColorMatrixBlueBias => mode.post_color_matrix.bias[2] = value.float()?,
            PostColorMatrixAlphaBias => mode.post_color_matrix.bias[3] = value.float()?,
        }
        Ok(())
    }

    /// Sets how drawn and copied pixels are magnified.
    pub fn pixel_zoom(&mut self, x: f32, y: f32) {
        self.state.pixel.zoom = Zoom { x, y };
    }
}
