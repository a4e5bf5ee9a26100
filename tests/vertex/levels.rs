//! Every SIMD level makes the same vertices, from tame input and from wild.

use crate::scene::{Scene, between};
use fastrand::Rng;
use relicgl::matrix::Matrix;
use relicgl::simd::Level;
use relicgl::vertex::{Collector, Generator, Sink, TextureStage, Topology};

/// Triangles that use every stage, and that need clipping.
fn busy_scene(rng: &mut Rng) -> Scene {
    let mut scene = Scene::lit(rng);
    scene.topology = Topology::TriangleStrip;
    scene.model_view = Matrix::rotation(360.0 * rng.f64(), [1.0, 2.0, 3.0]);
    scene.model_view.0[3][2] = -2.0;

    let pipeline = &mut scene.pipeline;
    pipeline.projection = Matrix::frustum([-1.0, 1.0, -1.0, 1.0, 0.5, 3.0]);
    pipeline.clip_planes.push(between(rng, -1.0, 1.0));
    pipeline.point_attenuation = Some(between(rng, 0.0, 1.0));
    pipeline.color_index = rng.u8(..4) == 0;
    pipeline.lighting.take_if(|_| rng.u8(..4) == 0);
    let eye_linear = Generator::EyeLinear(between(rng, -1.0, 1.0));
    let generators =
        [Generator::SphereMap, Generator::ReflectionMap, Generator::NormalMap, eye_linear];
    pipeline.textures[1] = Some(Box::new(TextureStage {
        generators: generators.map(Some),
        matrix: Some(scene.model_view),
    }));

    let layout = &mut scene.layout;
    (layout.fog_and_size, layout.textures[0], layout.textures[1]) =
        (layout.add(true), layout.add(true), layout.add(true));
    scene
}

/// The bits of the vertices of all polygons. One NaN is as good as another.
fn bits(collector: &Collector) -> Vec<u32> {
    let values =
        collector.corners.iter().flat_map(|corner| collector.vertex(corner.vertex).as_flattened());
    values.map(|value| if value.is_nan() { u32::MAX } else { value.to_bits() }).collect()
}

fn assert_levels_agree(spoil: impl Fn(&mut Rng, &mut f32)) {
    let mut values = 0;
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let mut scene = busy_scene(rng);
        scene
            .vertices
            .as_flattened_mut()
            .as_flattened_mut()
            .iter_mut()
            .for_each(|value| spoil(rng, value));
        let results: Vec<_> =
            Level::all().into_iter().map(|level| bits(&scene.draw(level))).collect();
        assert!(results.iter().all(|result| *result == results[0]), "seed {seed}");
        values += results[0].len();
    }
    assert!(values > 100_000, "too little was drawn to tell");
}

#[test]
fn ordinary_vertices_have_the_same_bits() {
    assert_levels_agree(|_, _| {});
}

#[test]
fn wild_vertices_have_the_same_bits() {
    const WILD: [f32; 8] =
        [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -1e30, 1e-42, 0.0, -0.0];
    assert_levels_agree(|rng, value| {
        if rng.u8(..20) == 0 {
            *value = WILD[rng.usize(..WILD.len())];
        }
    });
}
