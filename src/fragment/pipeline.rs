//! The fragment state, reduced to the stages that have something to do.

use super::color::color_bytes;
use super::combine::{self, Environment};
use super::compare::Test;
use super::depth_stencil::{Counter, DepthStencil};
use super::fog::Fog;
use super::interpolate::CoordinateSource;
use super::layout::Layout;
use super::output::Output;
use super::sample::Sampler;
use crate::state::TextureTarget;
use crate::state::limits::{MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_UNITS};
use crate::state::{ColorControl, Comparison, State};
use crate::surface::{PlaneFormat, Targets};
use crate::texture::Sampled;
use smallvec::SmallVec;
use std::sync::Arc;

/// Each unit's texture, if it is enabled and complete.
pub type Textures = [Option<Arc<Sampled>>; MAX_TEXTURE_UNITS];

/// What the stages need to know of the buffers that they draw to.
#[derive(Clone, Copy, Debug, Default)]
pub struct Framebuffer {
    pub color_count: usize,
    pub channels: [bool; 4],
    pub index_mode: bool,
    pub is_565: bool,
    pub has_depth: bool,
    pub has_stencil: bool,
}

impl Framebuffer {
    pub fn of(targets: &Targets) -> Self {
        let format = targets.colors.first().map(|plane| plane.lock().layout().format);
        Self {
            color_count: targets.colors.len(),
            channels: targets.channels,
            index_mode: format == Some(PlaneFormat::Index8),
            is_565: format == Some(PlaneFormat::Rgb565),
            has_depth: targets.depth.is_some(),
            has_stencil: targets.stencil.is_some(),
        }
    }
}

pub(super) struct Unit {
    pub number: usize,
    pub coordinates: CoordinateSource,
    pub sampler: Sampler,
    /// `None` where it names a unit that has no texture (`GL_ARB_texture_env_crossbar`).
    pub environment: Option<Environment>,
}

/// An immutable snapshot of everything that happens to a fragment.
pub struct Pipeline {
    pub layout: Layout,
    /// The slot that has the size of a point, if sizes vary.
    pub point_size: Option<u8>,
    pub framebuffer: Framebuffer,
    pub tests: DepthStencil,
    pub(super) units: SmallVec<[Unit; 2]>,
    /// Whether an environment reads the primary colour by that name.
    pub(super) keeps_primary: bool,
    pub(super) fog: Option<Fog>,
    /// With the reference value as a byte.
    pub(super) alpha_test: Option<(Test, i32)>,
    pub(super) output: Option<Output>,
}

impl Pipeline {
    pub fn new(
        state: &State,
        framebuffer: Framebuffer,
        textures: Textures,
        counter: Option<Counter>,
    ) -> Self {
        let (lighting, colors, rgba) =
            (&state.lighting, &state.color_buffer, !framebuffer.index_mode);
        let two_sided = lighting.enabled && lighting.two_side;
        let separate_specular = lighting.color_control == ColorControl::SeparateSpecular;
        let color_sum =
            rgba && if lighting.enabled { separate_specular } else { state.fog.color_sum };
        let attenuated = state.point.distance_attenuation != [1.0, 0.0, 0.0];
        let mut layout = Layout::default();
        layout.back_color = layout.add(two_sided);
        layout.secondary = layout.add(color_sum);
        layout.back_secondary = layout.add(color_sum && two_sided);
        layout.fog_and_size = layout.add(state.fog.enabled || attenuated);
        let units = if rgba { units(state, textures, &mut layout) } else { SmallVec::new() };
        let mut environments = units.iter().filter_map(|unit| unit.environment.as_ref());
        let tests_alpha = rgba && colors.alpha_test && colors.alpha_func != Comparison::Always;
        Self {
            layout,
            point_size: layout.fog_and_size.filter(|_| attenuated),
            framebuffer,
            tests: DepthStencil::new(state, &framebuffer, counter),
            keeps_primary: environments
                .any(|environment| environment.reads() & 1 << combine::PRIMARY != 0),
            units,
            fog: layout
                .fog_and_size
                .filter(|_| state.fog.enabled)
                .map(|slot| Fog::new(&state.fog, slot)),
            alpha_test: tests_alpha.then(|| {
                (Test::new(colors.alpha_func), color_bytes([colors.alpha_ref, 0.0, 0.0, 0.0]))
            }),
            output: Output::new(colors, &framebuffer),
        }
    }

    #[inline]
    pub fn tests_alpha(&self) -> bool {
        self.alpha_test.is_some()
    }

    #[inline]
    pub fn writes_color(&self) -> bool {
        self.output.is_some()
    }

    /// Whether every fragment that passes the depth and stencil tests hides what was drawn before it.
    #[inline]
    pub fn is_opaque(&self) -> bool {
        !self.tests_alpha() && self.output.as_ref().is_some_and(Output::replaces)
    }

    /// Whether a stage after the primary colour's reads interpolated data.
    #[inline]
    pub(super) fn modifies_colors(&self) -> bool {
        !self.units.is_empty() || self.fog.is_some() || self.layout.secondary.is_some()
    }

    /// Whether primary colours go into one RGBA buffer as they are.
    #[inline]
    pub fn only_stores(&self) -> bool {
        let Framebuffer { color_count, index_mode, .. } = self.framebuffer;
        self.is_opaque() && !self.modifies_colors() && color_count == 1 && !index_mode
    }

    /// Whether a fragment's colour is simply stored.
    pub fn is_plain_copy(&self) -> bool {
        self.is_opaque() && self.tests.is_idle() && !self.modifies_colors()
    }
}

fn units(state: &State, textures: Textures, layout: &mut Layout) -> SmallVec<[Unit; 2]> {
    let present = (0..)
        .zip(&textures)
        .map(|(unit, texture)| u32::from(texture.is_some()) << unit)
        .sum::<u32>();
    let mut units = SmallVec::new();
    for (number, texture) in textures.into_iter().enumerate() {
        let (Some(texture), unit) = (texture, &state.texturing.units[number]) else { continue };
        let environment = Environment::new(unit, number, texture.base);
        let lod_bias = (texture.parameters.lod_bias + unit.lod_bias)
            .clamp(-MAX_TEXTURE_LOD_BIAS, MAX_TEXTURE_LOD_BIAS);
        let sampler = Sampler { texture, lod_bias };
        let coordinates = CoordinateSource {
            slot: layout.stride,
            replaced: state.point.coord_replace[number],
            needs_r: sampler.needs_r(),
            projected: sampler.texture.target != TextureTarget::CubeMap,
        };
        layout.textures[number] = layout.add(true);
        let complete = environment.reads() >> combine::TEXTURES & !present == 0;
        units.push(Unit {
            number,
            coordinates,
            sampler,
            environment: complete.then_some(environment),
        });
    }
    units
}
