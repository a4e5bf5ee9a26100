//! Transformation state (table 6.9).

use super::limits::MAX_CLIP_PLANES;
use crate::matrix::Matrix;

gl_enum! {
    #[derive(Default)]
    pub enum MatrixMode {
        #[default]
        Modelview = MODELVIEW,
        Projection = PROJECTION,
        Texture = TEXTURE,
        Color = COLOR,
    }
}

state! {
    pub struct MatrixStack {
        top: Matrix = Matrix::IDENTITY,
        below: Vec<Matrix> = Vec::new(),
    }

    pub struct Transform {
        normalize: bool = false,
        rescale_normal: bool = false,
        /// In eye coordinates.
        clip_planes: [[f64; 4]; MAX_CLIP_PLANES] = [[0.0; 4]; MAX_CLIP_PLANES],
        clip_plane_enabled: [bool; MAX_CLIP_PLANES] = [false; MAX_CLIP_PLANES],
    }

    #[derive(Copy)]
    pub struct Viewport {
        x: i32 = 0,
        y: i32 = 0,
        width: u32 = 0,
        height: u32 = 0,
        /// Near and far, each from 0 to 1.
        depth_range: [f64; 2] = [0.0, 1.0],
    }
}

impl MatrixStack {
    pub fn depth(&self) -> usize {
        self.below.len() + 1
    }
}
