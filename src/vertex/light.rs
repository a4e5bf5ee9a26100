//! One light source, and how much of it reaches a vertex (equations 2.4 and 2.5).

use super::lanes::{Lanes, Triple, power, reciprocal_or_zero, splat};
use crate::state;
use fearless_simd::prelude::*;

/// An enabled light, with all that no vertex affects worked out.
#[derive(Clone, Debug)]
pub struct Light {
    pub(super) ambient: [f32; 3],
    pub(super) diffuse: [f32; 3],
    pub(super) specular: [f32; 3],
    pub(super) place: Place,
    spot: Option<Spot>,
}

#[derive(Clone, Debug)]
pub enum Place {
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
    pub(super) fn reach<S: Simd>(&self, simd: S, vertex: Triple<S>) -> (Triple<S>, Lanes<S>) {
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
