//! The ranges that commands keep state variables in, for state that no command has set.

use super::limits::*;
use super::{ClientState, PixelMap, PixelMaps, PixelStore, State};
use crate::error::{Result, ensure};
use crate::value::Enumerant;

fn are_fractions<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> bool {
    values.into_iter().all(|value| (0.0..=1.0).contains(&value.into()))
}

impl State {
    pub fn check(&self) -> Result<()> {
        let mut stacks = [&*self.modelview, &*self.projection, &*self.color_matrix]
            .into_iter()
            .chain(&*self.texture_matrices);
        ensure(
            stacks.all(|stack| stack.depth() <= MAX_MATRIX_STACK_DEPTH),
            "a matrix stack is too deep",
        )?;

        let viewport = &self.viewport;
        let fits = viewport.width.max(viewport.height) <= MAX_VIEWPORT_SIZE
            && are_fractions(viewport.depth_range);
        ensure(fits, "the viewport is out of range")?;
        ensure(
            i32::try_from(self.scissor.width.max(self.scissor.height)).is_ok(),
            "the scissor box is too large",
        )?;

        let sized = self.point.size > 0.0
            && self.line.width > 0.0
            && (1..=256).contains(&self.line.stipple_repeat);
        ensure(sized, "a point or line size is out of range")?;

        let scales =
            self.texturing.units.iter().flat_map(|unit| [unit.rgb.scale, unit.alpha.scale]);
        let textured = self.active_texture < MAX_TEXTURE_UNITS
            && scales.into_iter().all(|scale| matches!(scale, 1 | 2 | 4));
        ensure(textured, "a texture unit's state is out of range")?;

        let buffer = &self.color_buffer;
        let colors = [
            self.fog.color,
            buffer.blend_color,
            buffer.clear_color,
            self.accum_clear.map(f32::abs),
        ];
        let colors = colors.into_iter().chain(self.texturing.units.iter().map(|unit| unit.color));
        let clamped = are_fractions(colors.flatten().chain([buffer.alpha_ref]))
            && are_fractions([self.depth.clear]);
        ensure(clamped, "a colour or depth is out of range")?;

        ensure(self.pixel_maps.are_sound(), "a pixel map is out of range")
    }
}

impl PixelMaps {
    fn are_sound(&self) -> bool {
        let sized = |&map: &PixelMap| {
            let size = self.size(map);
            (1..=MAX_PIXEL_MAP_TABLE).contains(&size)
                && (size.is_power_of_two() || !map.takes_indices())
        };
        PixelMap::ALL.iter().all(sized) && are_fractions(self.colors.iter().flatten().copied())
    }
}

impl ClientState {
    pub fn check(&self) -> Result<()> {
        let sound = |store: &PixelStore| {
            let counts = [
                store.row_length,
                store.image_height,
                store.skip_pixels,
                store.skip_rows,
                store.skip_images,
            ];
            matches!(store.alignment, 1 | 2 | 4 | 8)
                && counts.into_iter().all(|count| i32::try_from(count).is_ok())
        };
        ensure(sound(&self.pack) && sound(&self.unpack), "a pixel storage mode is out of range")
    }
}
