//! What `glClear` writes, and where (§4.2.3).

use crate::fragment::{
    BUFFER_COUNT, DEPTH, Framebuffer, STENCIL, WriteMask, color_bytes, depth_value, stored_color,
};
use crate::state::State;
use crate::surface::Rect;
use crate::surface::plane::{DEPTH_MAX, STENCIL_BITS};

#[derive(Clone, Copy)]
pub struct Clear {
    pub(super) area: Rect,
    /// For each of a tile's buffers.
    pub(super) fills: [Option<(i32, WriteMask)>; BUFFER_COUNT],
}

impl Clear {
    /// Clears the chosen ones of the colour, depth and stencil buffers.
    pub fn new(
        state: &State,
        surface: Rect,
        framebuffer: &Framebuffer,
        [color, depth, stencil]: [bool; 3],
    ) -> Self {
        let colors = &state.color_buffer;
        let value = match framebuffer.index_mode {
            true => colors.clear_index as i64 as i32,
            false => stored_color(color_bytes(colors.clear_color), framebuffer),
        };
        let mut fills = [None; BUFFER_COUNT];
        fills[..framebuffer.color_count]
            .fill(color.then(|| (value, WriteMask::of_colors(colors, framebuffer))));
        fills[DEPTH] = (depth && framebuffer.has_depth && state.depth.mask)
            .then(|| (depth_value(state.depth.clear), WriteMask::new(u32::MAX, DEPTH_MAX)));
        let stencil_mask =
            WriteMask::new(state.stencil.faces[0].write_mask, (1 << STENCIL_BITS) - 1);
        fills[STENCIL] =
            (stencil && framebuffer.has_stencil).then_some((state.stencil.clear, stencil_mask));
        let fills = fills.map(|fill| fill.filter(|(_, mask)| !mask.writes_nothing()));
        Self { area: state.scissor.clip(surface), fills }
    }

    /// The value of every pixel of `area` in a buffer after the clear, if that is known.
    pub(super) fn result(&self, buffer: usize, area: Rect) -> Option<i32> {
        let (value, mask) = self.fills[buffer]?;
        mask.overwrite(value).filter(|_| self.area.intersect(area) == area)
    }
}
