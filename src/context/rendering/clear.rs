//! Clearing the buffers, and the accumulation buffer (§4.2.3, §4.2.4).

use crate::context::Context;
use crate::error::{Error, Result};
use crate::gl;
use crate::raster::{Accumulator, Clear};

gl_enum! {
    pub enum AccumOperation {
        Accumulate = ACCUM,
        Load = LOAD,
        Return = RETURN,
        Multiply = MULT,
        Add = ADD,
    }
}

impl Context {
    pub fn clear(&mut self, mask: u32) -> Result<()> {
        const QUEUED: [u32; 3] =
            [gl::COLOR_BUFFER_BIT, gl::DEPTH_BUFFER_BIT, gl::STENCIL_BUFFER_BIT];
        if mask & !(QUEUED.iter().sum::<u32>() | gl::ACCUM_BUFFER_BIT) != 0 {
            return Err(Error::invalid_value("mask", mask, "has a bit that names no buffer"));
        }
        let (targets, framebuffer) = self.queued_targets()?.clone();
        if !self.is_rendering() {
            return Ok(());
        }
        if mask & gl::ACCUM_BUFFER_BIT != 0
            && let Some(accumulator) = Accumulator::new(self.machine(), &self.state, &targets)
        {
            accumulator.scale_and_bias(0.0, self.state.accum_clear)?;
        }
        let buffers = QUEUED.map(|bit| mask & bit != 0);
        self.renderer.queue.add_clear(Clear::new(
            &self.state,
            targets.bounds(),
            &framebuffer,
            buffers,
        ));
        Ok(())
    }

    pub fn accum(&mut self, operation: AccumOperation, value: f32) -> Result<()> {
        self.finish_rendering();
        let targets = self.draw_targets()?;
        let accumulator = Accumulator::new(self.machine(), &self.state, &targets)
            .filter(|_| !self.config.is_color_index())
            .ok_or_else(|| Error::invalid_operation("there is no accumulation buffer"))?;
        match operation {
            _ if !self.is_rendering() => Ok(()),
            AccumOperation::Accumulate => accumulator.add_colors(1.0, &self.read_targets()?, value),
            AccumOperation::Load => accumulator.add_colors(0.0, &self.read_targets()?, value),
            AccumOperation::Return => accumulator.return_colors(&self.state.color_buffer, value),
            AccumOperation::Multiply => accumulator.scale_and_bias(value, [0.0; 4]),
            AccumOperation::Add => accumulator.scale_and_bias(1.0, [value; 4]),
        }
    }
}
