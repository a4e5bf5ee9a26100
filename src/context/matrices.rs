//! The matrix stacks (§2.11.2), the viewport (§2.11.1) and user clip planes (§2.12).

use super::arguments::saturate;
use super::{Context, Reply};
use crate::error::{Error, ErrorCode, Result};
use crate::matrix::Matrix;
use crate::memory::Pointer;
use crate::state::limits::{MAX_MATRIX_STACK_DEPTH, MAX_VIEWPORT_SIZE};
use crate::state::{MatrixMode, MatrixStack, Viewport};

gl_enum! {
    pub enum ClipPlane {
        Plane0 = CLIP_PLANE0,
        Plane1 = CLIP_PLANE1,
        Plane2 = CLIP_PLANE2,
        Plane3 = CLIP_PLANE3,
        Plane4 = CLIP_PLANE4,
        Plane5 = CLIP_PLANE5,
    }
}

impl Context {
    #[inline]
    fn matrix_stack(&mut self) -> &mut MatrixStack {
        let state = &mut self.state;
        match state.matrix_mode {
            MatrixMode::Modelview => &mut state.modelview,
            MatrixMode::Projection => &mut state.projection,
            MatrixMode::Texture => &mut state.texture_matrices[state.active_texture],
            MatrixMode::Color => &mut state.color_matrix,
        }
    }

    pub fn matrix_mode(&mut self, mode: MatrixMode) {
        self.state.matrix_mode = mode;
    }

    pub fn load_matrix(&mut self, matrix: Matrix) {
        self.matrix_stack().top = matrix;
    }

    pub fn mult_matrix(&mut self, matrix: Matrix) {
        let top = &mut self.matrix_stack().top;
        *top = *top * matrix;
    }

    pub fn rotate(&mut self, degrees: f64, x: f64, y: f64, z: f64) {
        self.mult_matrix(Matrix::rotation(degrees, [x, y, z]));
    }

    pub fn translate(&mut self, [x, y, z]: [f32; 3]) {
        let top = &mut self.matrix_stack().top;
        top.0[3] = top.transform([x, y, z, 1.0]);
    }

    pub fn scale(&mut self, factors: [f32; 3]) {
        for (column, factor) in self.matrix_stack().top.0.iter_mut().zip(factors) {
            *column = column.map(|element| element * factor);
        }
    }

    pub fn frustum(&mut self, bounds: [f64; 6]) -> Result<()> {
        for (name, distance) in [("zNear", bounds[4]), ("zFar", bounds[5])] {
            if distance <= 0.0 {
                return Err(Error::invalid_value(name, distance, "is not positive"));
            }
        }
        self.mult_matrix(Matrix::frustum(with_volume(bounds)?));
        Ok(())
    }

    pub fn ortho(&mut self, bounds: [f64; 6]) -> Result<()> {
        self.mult_matrix(Matrix::ortho(with_volume(bounds)?));
        Ok(())
    }

    pub fn push_matrix(&mut self) -> Result<()> {
        let stack = self.matrix_stack();
        if stack.depth() >= MAX_MATRIX_STACK_DEPTH {
            return Err(Error::new(ErrorCode::StackOverflow, "the matrix stack is full"));
        }
        stack.below.push(stack.top);
        Ok(())
    }

    pub fn pop_matrix(&mut self) -> Result<()> {
        let stack = self.matrix_stack();
        let last = || Error::new(ErrorCode::StackUnderflow, "the stack holds only one matrix");
        stack.top = stack.below.pop().ok_or_else(last)?;
        Ok(())
    }

    pub fn viewport(&mut self, x: i32, y: i32, width: u32, height: u32) {
        let [width, height] = [width, height].map(|size| size.min(MAX_VIEWPORT_SIZE));
        let viewport = &mut self.state.viewport;
        viewport.update(Viewport { x, y, width, height, ..**viewport });
        self.viewport_was_set();
    }

    pub fn depth_range(&mut self, near: f64, far: f64) {
        self.state.viewport.depth_range = [near, far].map(saturate);
    }

    pub fn clip_plane(&mut self, plane: ClipPlane, equation: Pointer<f64>) -> Result<()> {
        let in_eye_coordinates = self.state.modelview.top.transform_plane(equation.read_array()?);
        self.state.transform.clip_planes[plane as usize] = in_eye_coordinates;
        Ok(())
    }

    pub fn get_clip_plane(&mut self, plane: ClipPlane, equation: Reply) -> Result<()> {
        equation.send(self.state.transform.clip_planes[plane as usize])
    }
}

fn with_volume(bounds: [f64; 6]) -> Result<[f64; 6]> {
    let pairs = bounds.as_chunks().0.iter().zip(["left", "bottom", "zNear"]);
    match pairs.into_iter().find(|([low, high], _)| low == high) {
        Some((&[low, _], name)) => {
            Err(Error::invalid_value(name, low, "equals the opposite bound"))
        }
        None => Ok(bounds),
    }
}
