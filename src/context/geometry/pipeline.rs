//! Derives the vertex pipeline from the state, and keeps it while that state stays the same.

use super::current::current_value;
use super::material::color_attributes;
use crate::context::Context;
use crate::matrix::Matrix;
use crate::raster::Layout;
use crate::state::{ColorControl, FogSource, State, TexGen, TexGenMode};
use crate::vertex::{
    AttributeSet, Batch, Generator, Light, Lighting, Normals, Pipeline, Setup, TextureStage,
    Viewport,
};
use std::{array, sync::Arc};

#[derive(Default)]
pub struct Cache(Option<Derived>);

struct Derived {
    revision: u64,
    pipeline: Arc<Pipeline>,
    layout: Layout,
    /// The pipeline's, for `layout`.
    inputs: AttributeSet,
}

/// Changes whenever anything that a pipeline is made from does.
fn revision(state: &State) -> u64 {
    state.projection.revision()
        + state.viewport.revision()
        + state.transform.revision()
        + state.lighting.revision()
        + state.texgen.revision()
        + state.texture_matrices.revision()
        + state.fog.revision()
        + state.point.revision()
}

impl Context {
    /// The attributes that drawing reads under the present state.
    pub(super) fn vertex_inputs(&mut self) -> AttributeSet {
        let layout = self.output_layout();
        self.derived(layout).inputs
    }

    pub(super) fn vertex_setup(&mut self, batch: &Batch) -> Setup {
        let layout = self.output_layout();
        self.setup_for(layout, batch)
    }

    /// The present state, for drawing `batch` into a sink with `layout`.
    pub(super) fn setup_for(&mut self, layout: Layout, batch: &Batch) -> Setup {
        let derived = self.derived(layout);
        let (pipeline, inputs) = (derived.pipeline.clone(), derived.inputs);
        Setup::new(batch, pipeline, self.state.modelview.top, inputs, |attribute| {
            current_value(&self.state, attribute)
        })
    }

    #[inline]
    fn derived(&mut self, layout: Layout) -> &Derived {
        let revision = revision(&self.state);
        let cache = &mut self.geometry.pipeline.0;
        cache.take_if(|derived| derived.revision != revision);
        let derived = cache.get_or_insert_with(|| {
            let pipeline =
                Arc::new(pipeline(&self.state, self.config.is_color_index(), self.host.simd));
            Derived { revision, inputs: pipeline.inputs(&layout), pipeline, layout }
        });
        if derived.layout != layout {
            (derived.layout, derived.inputs) = (layout, derived.pipeline.inputs(&layout));
        }
        derived
    }
}

fn pipeline(state: &State, color_index: bool, level: crate::simd::Level) -> Pipeline {
    let (transform, viewport) = (&state.transform, &state.viewport);
    let planes = transform
        .clip_planes
        .iter()
        .zip(transform.clip_plane_enabled)
        .filter(|(_, enabled)| *enabled);
    Pipeline {
        level,
        projection: state.projection.top,
        viewport: Viewport::new(
            [viewport.x, viewport.y],
            [viewport.width, viewport.height],
            viewport.depth_range,
        ),
        clip_planes: planes.map(|(plane, _)| plane.map(|coefficient| coefficient as f32)).collect(),
        normals: match (transform.normalize, transform.rescale_normal) {
            (true, _) => Normals::Normalized,
            (false, true) => Normals::Rescaled,
            (false, false) => Normals::Kept,
        },
        lighting: state.lighting.enabled.then(|| lighting(&state.lighting, color_index)),
        color_index,
        textures: array::from_fn(|unit| {
            texture_stage(&state.texgen.units[unit], &state.texture_matrices[unit].top)
        }),
        fog_from_coordinate: state.fog.source == FogSource::FogCoord,
        point_size: state.point.size,
        point_attenuation: Some(state.point.distance_attenuation)
            .filter(|&factors| factors != [1.0, 0.0, 0.0]),
    }
}

fn lighting(state: &crate::state::Lighting, color_index: bool) -> Lighting {
    let [red, green, blue, _] = state.ambient;
    let tracked = color_attributes(state.color_material_face, state.color_material_parameter);
    Lighting {
        lights: state
            .lights
            .iter()
            .filter(|light| light.enabled)
            .map(|light| Light::new(light, color_index))
            .collect(),
        scene_ambient: [red, green, blue],
        local_viewer: state.local_viewer,
        separate_specular: state.color_control == ColorControl::SeparateSpecular,
        tracked: if state.color_material { tracked } else { AttributeSet::EMPTY },
    }
}

fn texture_stage(texgen: &[TexGen; 4], matrix: &Matrix) -> Option<Box<TextureStage>> {
    let generator = |texgen: &TexGen| {
        texgen.enabled.then_some(match texgen.mode {
            TexGenMode::ObjectLinear => Generator::ObjectLinear(texgen.object_plane),
            TexGenMode::EyeLinear => Generator::EyeLinear(texgen.eye_plane),
            TexGenMode::SphereMap => Generator::SphereMap,
            TexGenMode::ReflectionMap => Generator::ReflectionMap,
            TexGenMode::NormalMap => Generator::NormalMap,
        })
    };
    let matrix = (*matrix != Matrix::IDENTITY).then_some(*matrix);
    (matrix.is_some() || texgen.iter().any(|texgen| texgen.enabled))
        .then(|| Box::new(TextureStage { generators: texgen.each_ref().map(generator), matrix }))
}
