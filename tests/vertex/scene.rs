//! Random lit vertices, and what the pipeline makes of them.

use fastrand::Rng;
use relicgl::matrix::Matrix;
use relicgl::raster::{Layout, Slot};
use relicgl::simd::Level;
use relicgl::state;
use relicgl::vertex::*;
use std::{array, sync::Arc};

pub type Vertex = [Slot; Attribute::COUNT];

pub struct Scene {
    pub lights: Vec<state::Light>,
    pub pipeline: Pipeline,
    pub layout: Layout,
    pub model_view: Matrix,
    pub topology: Topology,
    pub vertices: Vec<Vertex>,
}

pub fn between<const N: usize>(rng: &mut Rng, low: f32, high: f32) -> [f32; N] {
    array::from_fn(|_| low + rng.f32() * (high - low))
}

fn light(rng: &mut Rng) -> state::Light {
    let [x, y, z] = between(rng, -3.0, 3.0);
    state::Light {
        enabled: true,
        ambient: between(rng, 0.0, 0.1),
        diffuse: between(rng, 0.0, 0.4),
        specular: between(rng, 0.0, 0.4),
        position: [x, y, z, [0.0, 1.0, 0.5][rng.usize(..3)]],
        spot_direction: between(rng, -1.0, 1.0),
        spot_exponent: [0.0, 0.5, 7.0][rng.usize(..3)],
        spot_cutoff: if rng.bool() { 180.0 } else { 90.0 * rng.f32() },
        attenuation: if rng.bool() { [1.0, 0.0, 0.0] } else { between(rng, 0.2, 0.6) },
    }
}

fn vertex(rng: &mut Rng) -> Vertex {
    let mut vertex: Vertex = array::from_fn(|_| between(rng, 0.0, 0.6));
    let [x, y, z] = between(rng, -2.0, 2.0);
    vertex[Attribute::POSITION.index()] = [x, y, z, if rng.u8(..8) == 0 { 2.0 } else { 1.0 }];
    vertex[Attribute::NORMAL.index()] = between(rng, -1.0, 1.0);
    for side in Side::BOTH {
        let shininess = [0.0, 1.0, 128.0, 128.0 * rng.f32()][rng.usize(..4)];
        vertex[Attribute::material(side, MaterialProperty::Shininess).index()][0] = shininess;
    }
    vertex
}

impl Scene {
    /// Points with two-sided lighting, under an identity model-view matrix. Attributes that are
    /// the same at every vertex are mixed with ones that vary.
    pub fn lit(rng: &mut Rng) -> Self {
        let lights: Vec<_> = (0..rng.usize(..=8)).map(|_| light(rng)).collect();
        let lighting = Lighting {
            lights: lights.iter().map(|light| Light::new(light, false)).collect(),
            scene_ambient: between(rng, 0.0, 0.2),
            local_viewer: rng.bool(),
            separate_specular: rng.bool(),
            tracked: AttributeSet::EMPTY,
        };
        let pipeline = Pipeline {
            level: Level::all()[0],
            projection: Matrix::scaling([0.25; 3]),
            viewport: Viewport::new([0, 0], [640, 480], [0.0, 1.0]),
            clip_planes: Default::default(),
            normals: Normals::Normalized,
            lighting: Some(lighting),
            color_index: false,
            textures: Default::default(),
            fog_from_coordinate: false,
            point_size: 1.0,
            point_attenuation: None,
        };
        let mut layout = Layout::default();
        (layout.secondary, layout.back_color) = (layout.add(true), layout.add(true));
        layout.back_secondary = layout.add(true);

        let mut vertices: Vec<_> = (0..rng.usize(4..50)).map(|_| vertex(rng)).collect();
        for attribute in (Attribute::COLOR.index()..Attribute::COUNT).filter(|_| rng.bool()) {
            let value = vertices[0][attribute];
            vertices.iter_mut().for_each(|vertex| vertex[attribute] = value);
        }
        Self {
            lights,
            pipeline,
            layout,
            model_view: Matrix::IDENTITY,
            topology: Topology::Points,
            vertices,
        }
    }

    pub fn draw(&self, level: Level) -> Collector {
        let (mut builder, mut current) = (Builder::new(self.vertices.len()), self.vertices[0]);
        builder.begin(self.topology);
        for vertex in &self.vertices {
            for attribute in (AttributeSet::ALL - Attribute::POSITION).iter() {
                if current[attribute.index()] != vertex[attribute.index()] {
                    builder.settle(attribute, current[attribute.index()]);
                }
            }
            current = *vertex;
            assert!(builder.push(vertex[Attribute::POSITION.index()]));
        }
        builder.end();

        let pipeline = Arc::new(Pipeline { level, ..self.pipeline.clone() });
        let (inputs, current) =
            (pipeline.inputs(&self.layout), |attribute: Attribute| current[attribute.index()]);
        let batch = builder.seal(inputs, current).expect("four vertices make a primitive");
        let mut collector = Collector::new(self.layout);
        Setup::new(&batch, pipeline, self.model_view, inputs, current).run(&batch, &mut collector);
        collector
    }
}
