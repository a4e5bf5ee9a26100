//! `glEnable`, `glDisable` and `glIsEnabled`: one table of capabilities.

use super::Context;
use super::geometry::ArrayKind;
use crate::error::{Error, Result};
use crate::gl;
use crate::state::PolygonMode::Fill;
use crate::state::TextureTarget::{CubeMap, D3, Rectangle};
use crate::state::{State, limits::MAX_TEXTURE_UNITS};
use crate::value::Enumerant;

/// Declares the capabilities. A row `FIRST..=LAST` is a run of enumerants, of which `at` is the position;
/// `unit` is the texture unit.
macro_rules! capabilities {
    (|$unit:ident, $at:ident| $($first:ident $(..= $last:ident)? => [$($place:tt)+],)+) => {
        fn enabled_flags(state: &State) -> EnabledFlags {
            let mut enabled = EnabledFlags::with_capacity(USUALLY_ENABLED);
            $(for name in gl::$first..[gl::$first $(, gl::$last)?].into_iter().fold(0, u32::max) + 1 {
                $(let $at = (name - gl::$first) as usize; _ = gl::$last;)?
                for $unit in 0..const { units(gl::$first) } {
                    if state.$($place)+ {
                        enabled.push((name, $unit));
                    }
                }
            })+
            enabled
        }

        #[inline]
        fn flag(state: &State, name: u32, $unit: usize) -> Option<bool> {
            match name {
                $(gl::$first $(..= gl::$last)? => {
                    $(let $at = (name - gl::$first) as usize; _ = gl::$last;)?
                    Some(state.$($place)+)
                })+
                _ => None,
            }
        }

        /// Leaves caches valid if the flag already has the value.
        #[inline]
        fn set_flag(state: &mut State, name: u32, $unit: usize, value: bool) -> Option<()> {
            match name {
                $(gl::$first $(..= gl::$last)? => {
                    $(let $at = (name - gl::$first) as usize; _ = gl::$last;)?
                    if state.$($place)+ != value {
                        state.$($place)+ = value;
                    }
                })+
                _ => return None,
            }
            Some(())
        }
    };
}

capabilities! {
    |unit, at|
    NORMALIZE => [transform.normalize],
    RESCALE_NORMAL => [transform.rescale_normal],
    CLIP_PLANE0..=CLIP_PLANE5 => [transform.clip_plane_enabled[at]],
    LIGHTING => [lighting.enabled],
    LIGHT0..=LIGHT7 => [lighting.lights[at].enabled],
    COLOR_MATERIAL => [lighting.color_material],
    MAP1_COLOR_4..=MAP1_VERTEX_4 => [eval.map1[at]],
    MAP2_COLOR_4..=MAP2_VERTEX_4 => [eval.map2[at]],
    AUTO_NORMAL => [eval.auto_normal],

    POINT_SMOOTH => [point.smooth],
    POINT_SPRITE => [point.sprite],
    LINE_SMOOTH => [line.smooth],
    LINE_STIPPLE => [line.stipple],
    CULL_FACE => [polygon.cull],
    POLYGON_SMOOTH => [polygon.smooth],
    POLYGON_STIPPLE => [polygon.stipple],
    POLYGON_OFFSET_POINT..=POLYGON_OFFSET_LINE => [polygon.offset_enabled[at]],
    POLYGON_OFFSET_FILL => [polygon.offset_enabled[Fill as usize]],
    MULTISAMPLE => [multisample.enabled],
    SAMPLE_ALPHA_TO_COVERAGE => [multisample.alpha_to_coverage],
    SAMPLE_ALPHA_TO_ONE => [multisample.alpha_to_one],
    SAMPLE_COVERAGE => [multisample.coverage],

    TEXTURE_1D..=TEXTURE_2D => [texturing.units[unit].enabled[at]],
    TEXTURE_RECTANGLE => [texturing.units[unit].enabled[Rectangle as usize]],
    TEXTURE_3D => [texturing.units[unit].enabled[D3 as usize]],
    TEXTURE_CUBE_MAP => [texturing.units[unit].enabled[CubeMap as usize]],
    TEXTURE_GEN_S..=TEXTURE_GEN_Q => [texgen.units[unit][at].enabled],
    SHARED_TEXTURE_PALETTE_EXT => [texturing.shared_palette],
    COLOR_SUM => [fog.color_sum],
    FOG => [fog.enabled],

    SCISSOR_TEST => [scissor.enabled],
    ALPHA_TEST => [color_buffer.alpha_test],
    STENCIL_TEST => [stencil.test],
    STENCIL_TEST_TWO_SIDE_EXT => [stencil.two_side],
    DEPTH_TEST => [depth.test],
    BLEND => [color_buffer.blend],
    DITHER => [color_buffer.dither],
    INDEX_LOGIC_OP => [color_buffer.index_logic_op],
    COLOR_LOGIC_OP => [color_buffer.color_logic_op],

    COLOR_TABLE..=POST_COLOR_MATRIX_COLOR_TABLE => [pixel.color_tables[at].enabled],
    CONVOLUTION_1D..=SEPARABLE_2D => [pixel.convolutions[at].enabled],
    HISTOGRAM => [pixel.histogram],
    MINMAX => [pixel.minmax],
}

/// How many flags each name of the run that starts at `first` has.
const fn units(first: u32) -> usize {
    use gl::{TEXTURE_1D, TEXTURE_3D, TEXTURE_CUBE_MAP, TEXTURE_GEN_S, TEXTURE_RECTANGLE};
    match first {
        TEXTURE_1D | TEXTURE_3D | TEXTURE_CUBE_MAP | TEXTURE_RECTANGLE | TEXTURE_GEN_S => {
            MAX_TEXTURE_UNITS
        }
        _ => 1,
    }
}

/// What `GL_ENABLE_BIT` keeps: the flags that are on, each as a name and a texture unit.
pub type EnabledFlags = Vec<(u32, usize)>;

const USUALLY_ENABLED: usize = 16;

impl Context {
    #[inline]
    pub fn set_enabled(&mut self, capability: u32, value: bool) -> Result<()> {
        let unit = self.state.active_texture;
        if flag(&self.state, capability, unit) == Some(value) {
            return Ok(());
        }
        // `GL_EXT_vertex_array` enables arrays as capabilities.
        if let Some(kind) = ArrayKind::from_gl(capability) {
            self.enable_client_state(kind, value);
            return Ok(());
        }
        self.flush_if_pending();
        if set_flag(&mut self.state, capability, unit, value).is_none() {
            *self.diagnostics.flag(capability).ok_or_else(|| unknown(capability))? = value;
        } else if capability == gl::COLOR_MATERIAL {
            self.state.apply_color_material();
        }
        Ok(())
    }

    pub fn is_enabled(&mut self, capability: u32) -> Result<bool> {
        self.capability(capability).ok_or_else(|| unknown(capability))
    }

    pub(super) fn capability(&mut self, name: u32) -> Option<bool> {
        let server = flag(&self.state, name, self.state.active_texture);
        server
            .or_else(|| self.is_array_enabled(name))
            .or_else(|| self.diagnostics.flag(name).copied())
    }

    pub(super) fn push_enables(&self) -> EnabledFlags {
        enabled_flags(&self.state)
    }

    pub(super) fn pop_enables(&mut self, saved: &EnabledFlags) {
        let present = enabled_flags(&self.state);
        for (flags, others, value) in [(&present, saved, false), (saved, &present, true)] {
            for &(name, unit) in flags.iter().filter(|flag| !others.contains(flag)) {
                set_flag(&mut self.state, name, unit, value);
            }
        }
    }
}

fn unknown(capability: u32) -> Error {
    Error::invalid_enum("cap", capability, "is not a capability")
}
