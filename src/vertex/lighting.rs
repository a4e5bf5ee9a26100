//! The lighting equations (§2.14.1, §2.14.5).
//!
//! The light that reaches a vertex is summed first and the material applied last, so a material
//! may differ at every vertex, and changing it invalidates nothing.

use super::attribute::{Attribute, AttributeSet, MaterialProperty, Side};
use super::draw::Sources;
use super::lanes::{Lanes, Triple, power, reciprocal_or_zero, splat};
use crate::state;
use fearless_simd::prelude::*;

#[derive(Clone, Debug)]
pub struct Lighting {
    pub lights: Vec<Light>,
    pub scene_ambient: [f32; 3],
    pub local_viewer: bool,
    pub separate_specular: bool,
    /// The material properties that follow the current colour.
    pub tracked: AttributeSet,
}

/// An enabled light, with all that no vertex affects worked out.
#[derive(Clone, Debug)]
pub struct Light {
    ambient: [f32; 3],
    diffuse: [f32; 3],
    specular: [f32; 3],
    place: Place,
    spot: Option<Spot>,
}

#[derive(Clone, Debug)]
enum Place {
    /// `halfway` is between `direction` and a viewer at infinity.
    Distant {
        direction: [f32; 3],
        halfway: [f32; 3],
    },
    Local {
        position: [f32; 3],
        attenuation: Option<[f32; 3]>,
    },
}

#[derive(Clone, Debug)]
struct Spot {
    /// From the middle of the beam towards the light.
    backwards: [f32; 3],
    cos_cutoff: f32,
    exponent: f32,
}

impl Light {
    /// For `color_index` lighting, each colour becomes its intensity.
    pub fn new(light: &state::Light, color_index: bool) -> Self {
        // Finite colours, so that a term of zero may be added or left out alike.
        let color = |[r, g, b, _]: [f32; 4]| {
            let color = if color_index { [0.30 * r + 0.59 * g + 0.11 * b; 3] } else { [r, g, b] };
            color.map(
                |component| {
                    if component.is_nan() { 0.0 } else { component.clamp(f32::MIN, f32::MAX) }
                },
            )
        };
        let [x, y, z, w] = light.position;
        let place = if w == 0.0 {
            let direction @ [x, y, z] = unit([x, y, z]);
            Place::Distant { direction, halfway: unit([x, y, z + 1.0]) }
        } else {
            let attenuation = Some(light.attenuation).filter(|&factors| factors != [1.0, 0.0, 0.0]);
            Place::Local { position: [x / w, y / w, z / w], attenuation }
        };
        let spot = (light.spot_cutoff != 180.0).then(|| Spot {
            backwards: unit(light.spot_direction).map(|component| -component),
            cos_cutoff: libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32,
            exponent: light.spot_exponent,
        });
        Self {
            ambient: color(light.ambient),
            diffuse: color(light.diffuse),
            specular: color(light.specular),
            place,
            spot,
        }
    }

    pub fn is_local(&self) -> bool {
        matches!(self.place, Place::Local { .. })
    }

    /// The unit vector towards the light, and the product of its attenuation and spotlight factors.
    #[inline(always)]
    fn reach<S: Simd>(&self, simd: S, vertex: Triple<S>) -> (Triple<S>, Lanes<S>) {
        let mut strength = splat(simd, 1.0);
        let direction = match self.place {
            Place::Distant { direction, .. } => Triple::splat(simd, direction),
            Place::Local { position, attenuation } => {
                let offset = Triple::splat(simd, position) - vertex;
                let distance = offset.length();
                if let Some([constant, linear, quadratic]) = attenuation {
                    strength = ((distance * quadratic + linear) * distance + constant).recip();
                }
                offset.scaled(reciprocal_or_zero(simd, distance))
            }
        };
        if let Some(Spot { backwards, cos_cutoff, exponent }) = self.spot {
            let cosine = direction.dot(Triple::splat(simd, backwards));
            let in_beam = strength * power(simd, cosine, splat(simd, exponent));
            strength = cosine.simd_ge(cos_cutoff).select(in_beam, splat(simd, 0.0));
        }
        (direction, strength)
    }
}

fn unit(vector: [f32; 3]) -> [f32; 3] {
    let length = vector
        .iter()
        .map(|&component| f64::from(component) * f64::from(component))
        .sum::<f64>()
        .sqrt();
    vector.map(|component| if length > 0.0 { (f64::from(component) / length) as f32 } else { 0.0 })
}

/// One side of several vertices, in eye coordinates.
pub struct Surface<'a, S: Simd> {
    pub side: Side,
    pub position: Triple<S>,
    /// Reversed for the back.
    pub normal: Triple<S>,
    pub sources: &'a Sources<'a>,
    /// The first of the vertices.
    pub first: usize,
}

impl<S: Simd> Surface<'_, S> {
    #[inline(always)]
    fn material(&self, simd: S, property: MaterialProperty) -> [Lanes<S>; 4] {
        self.sources[Attribute::material(self.side, property)].load(simd, self.first)
    }

    /// Whether the material is known to reflect no highlights.
    #[inline(always)]
    fn is_matte(&self) -> bool {
        let specular = self.sources[Attribute::material(self.side, MaterialProperty::Specular)];
        matches!(specular.as_constant(), Some([0.0, 0.0, 0.0, _]))
    }
}

/// The light that arrives, weighted for each kind of reflection.
pub struct Illumination<S: Simd> {
    ambient: Triple<S>,
    diffuse: Triple<S>,
    specular: Triple<S>,
}

impl Lighting {
    /// The material properties that one side reads, whether or not they are tracked.
    pub fn properties(side: Side, color_index: bool) -> AttributeSet {
        use MaterialProperty::*;
        let properties: &[_] = if color_index {
            &[Shininess, ColorIndexes]
        } else {
            &[Ambient, Diffuse, Specular, Emission, Shininess]
        };
        properties.iter().map(|&property| Attribute::material(side, property)).collect()
    }

    #[inline(always)]
    pub(super) fn illuminate<S: Simd>(
        &self,
        simd: S,
        surface: &Surface<S>,
        color_index: bool,
    ) -> Illumination<S> {
        let zero = splat(simd, 0.0);
        let (mut ambient, mut diffuse, mut specular) =
            (Triple::splat(simd, self.scene_ambient), Triple([zero; 3]), Triple([zero; 3]));
        let glossy = color_index || !surface.is_matte();
        let [shininess, ..] = surface.material(simd, MaterialProperty::Shininess);
        let from_eye = if self.local_viewer && glossy {
            surface.position.normalized(simd)
        } else {
            Triple::splat(simd, [0.0, 0.0, -1.0])
        };
        for light in &self.lights {
            let (direction, strength) = light.reach(simd, surface.position);
            if light.ambient != [0.0; 3] {
                ambient = ambient + Triple::splat(simd, light.ambient).scaled(strength);
            }
            let cosine = surface.normal.dot(direction);
            let facing = cosine.simd_gt(0.0);
            if !facing.any_true() {
                continue;
            }
            diffuse = diffuse
                + Triple::splat(simd, light.diffuse).scaled(facing.select(cosine * strength, zero));
            if glossy && light.specular != [0.0; 3] {
                let alignment = match light.place {
                    Place::Distant { halfway, .. } if !self.local_viewer => {
                        surface.normal.dot(Triple::splat(simd, halfway))
                    }
                    _ => {
                        let halfway = direction - from_eye;
                        surface.normal.dot(halfway) * reciprocal_or_zero(simd, halfway.length())
                    }
                };
                let highlight = facing.select(power(simd, alignment, shininess) * strength, zero);
                specular = specular + Triple::splat(simd, light.specular).scaled(highlight);
            }
        }
        Illumination { ambient, diffuse, specular }
    }
}

impl<S: Simd> Illumination<S> {
    /// The primary and secondary colours, not yet clamped.
    #[inline(always)]
    pub fn colors(
        &self,
        simd: S,
        surface: &Surface<S>,
        separate_specular: bool,
    ) -> ([Lanes<S>; 4], Triple<S>) {
        let diffuse = surface.material(simd, MaterialProperty::Diffuse);
        let matte = Triple::of(surface.material(simd, MaterialProperty::Emission))
            + Triple::of(surface.material(simd, MaterialProperty::Ambient)) * self.ambient
            + Triple::of(diffuse) * self.diffuse;
        let highlight =
            Triple::of(surface.material(simd, MaterialProperty::Specular)) * self.specular;
        let (Triple([r, g, b]), secondary) = if separate_specular {
            (matte, highlight)
        } else {
            (matte + highlight, Triple::splat(simd, [0.0; 3]))
        };
        ([r, g, b, diffuse[3]], secondary)
    }

    /// The colour index, not yet masked.
    #[inline(always)]
    pub fn index(&self, simd: S, surface: &Surface<S>) -> Lanes<S> {
        let [ambient, diffuse, specular, _] =
            surface.material(simd, MaterialProperty::ColorIndexes);
        let one = splat(simd, 1.0);
        let (d, s) = (self.diffuse.0[0], self.specular.0[0]);
        let s = s.simd_lt(one).select(s, one);
        let index = ambient + d * (one - s) * (diffuse - ambient) + s * (specular - ambient);
        index.simd_lt(specular).select(index, specular)
    }
}
