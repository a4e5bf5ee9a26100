//! Holds vectorised lighting to the equations of §2.14.1, written out for one vertex at a time.

use crate::scene::{Scene, Vertex};
use fastrand::Rng;
use relicgl::raster::Layout;
use relicgl::simd::Level;
use relicgl::vertex::{Attribute, MaterialProperty::*, Side, Sink};
use std::array;

type Vector = [f64; 3];

fn wide(values: &[f32]) -> Vector {
    array::from_fn(|at| values[at].into())
}

fn sum(a: Vector, scale: f64, b: Vector) -> Vector {
    array::from_fn(|at| a[at] + scale * b[at])
}

fn product(a: Vector, b: Vector) -> Vector {
    array::from_fn(|at| a[at] * b[at])
}

fn dot(a: Vector, b: Vector) -> f64 {
    product(a, b).iter().sum()
}

fn scaled(scale: f64, vector: Vector) -> Vector {
    sum([0.0; 3], scale, vector)
}

fn unit(vector: Vector) -> Vector {
    scaled(dot(vector, vector).sqrt().recip(), vector)
}

fn point(homogeneous: [f32; 4]) -> Vector {
    scaled(f64::from(homogeneous[3]).recip(), wide(&homogeneous))
}

/// The primary and the secondary colour.
fn model(scene: &Scene, vertex: &Vertex, side: Side) -> [Vector; 2] {
    let lighting = scene.pipeline.lighting.as_ref().unwrap();
    let material = |property| wide(&vertex[Attribute::material(side, property).index()]);
    let v = point(vertex[Attribute::POSITION.index()]);
    let n = scaled(
        if side == Side::Front { 1.0 } else { -1.0 },
        unit(wide(&vertex[Attribute::NORMAL.index()])),
    );

    let mut primary =
        sum(material(Emission), 1.0, product(material(Ambient), wide(&lighting.scene_ambient)));
    let mut highlight = [0.0; 3];
    for light in &scene.lights {
        let (to_light, attenuation) = if light.position[3] == 0.0 {
            (unit(wide(&light.position)), 1.0)
        } else {
            let offset = sum(point(light.position), -1.0, v);
            let d = dot(offset, offset).sqrt();
            (unit(offset), dot(wide(&light.attenuation), [1.0, d, d * d]).recip())
        };
        let along_beam = -dot(to_light, unit(wide(&light.spot_direction)));
        let spot = match f64::from(light.spot_cutoff) {
            180.0 => 1.0,
            cutoff if along_beam >= cutoff.to_radians().cos() => {
                along_beam.powf(light.spot_exponent.into())
            }
            _ => 0.0,
        };
        let to_eye = if lighting.local_viewer { scaled(-1.0, unit(v)) } else { [0.0, 0.0, 1.0] };
        let diffuse = dot(n, to_light).max(0.0);
        let specular =
            dot(n, unit(sum(to_light, 1.0, to_eye))).max(0.0).powf(material(Shininess)[0]);

        let strength = attenuation * spot;
        primary = sum(primary, strength, product(material(Ambient), wide(&light.ambient)));
        primary =
            sum(primary, strength * diffuse, product(material(Diffuse), wide(&light.diffuse)));
        if diffuse != 0.0 {
            highlight = sum(
                highlight,
                strength * specular,
                product(material(Specular), wide(&light.specular)),
            );
        }
    }
    if lighting.separate_specular {
        [primary, highlight]
    } else {
        [sum(primary, 1.0, highlight), [0.0; 3]]
    }
}

#[test]
fn colours_follow_the_lighting_equations() {
    for seed in 0..400 {
        let scene = Scene::lit(&mut Rng::with_seed(seed));
        let (collector, layout) = (scene.draw(*Level::all().last().unwrap()), &scene.layout);
        let slots =
            [[Some(Layout::COLOR), layout.secondary], [layout.back_color, layout.back_secondary]];
        for (number, vertex) in scene.vertices.iter().enumerate() {
            for side in Side::BOTH {
                let colors = slots[side as usize]
                    .map(|slot| collector.vertex(number as u32)[usize::from(slot.unwrap())]);
                assert_eq!(colors[0][3], vertex[Attribute::material(side, Diffuse).index()][3]);
                for (color, expected) in colors.iter().zip(model(&scene, vertex, side)) {
                    let is_close = |at: usize| {
                        (f64::from(color[at]) - expected[at].clamp(0.0, 1.0)).abs() < 1e-4
                    };
                    assert!(
                        (0..3).all(is_close),
                        "seed {seed}, {side:?}: {color:?} is not {expected:?}"
                    );
                }
            }
        }
    }
}
