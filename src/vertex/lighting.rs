//! The lighting equations (§2.14.1, §2.14.5).
//!
//! The light that reaches a vertex is summed first and the material applied last, so a material
//! may differ at every vertex, and changing it invalidates nothing.

use super::attribute::{Attribute, AttributeSet, MaterialProperty, Side};
use super::lanes::{Lanes, Source, Triple, power, reciprocal_or_zero, splat};
use super::light::{Light, Place};
use fearless_simd::prelude::*;

/// A highlight below e to this power, about six millionths, counts as none.
const FAINTEST_HIGHLIGHT: f32 = -12.0;

#[derive(Clone, Debug)]
pub struct Lighting {
    pub lights: Vec<Light>,
    pub scene_ambient: [f32; 3],
    pub local_viewer: bool,
    pub separate_specular: bool,
    /// The material properties that follow the current colour.
    pub tracked: AttributeSet,
}

/// Where the material of one side is.
pub struct Material<'a> {
    pub ambient: Source<'a>,
    pub diffuse: Source<'a>,
    pub specular: Source<'a>,
    pub emission: Source<'a>,
    pub shininess: Source<'a>,
    pub color_indexes: Source<'a>,
}

/// One vector of vertices in eye coordinates, and the light that has reached one side of them.
pub struct Surface<S: Simd> {
    /// The number of the first.
    pub first: usize,
    pub position: Triple<S>,
    pub normal: Triple<S>,
    /// Only for a local viewer.
    from_eye: Triple<S>,
    /// Of the light in hand: the unit vector towards it, and its attenuation and spotlight factors.
    direction: Triple<S>,
    strength: Lanes<S>,
    /// The cosine between the normal and the light in hand, and then the one that its highlight has.
    cosine: Lanes<S>,
    /// The sums, weighted for each kind of reflection.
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

    /// Sums the light on the side that the normals point to.
    #[inline(always)]
    pub(super) fn illuminate<S: Simd>(
        &self,
        simd: S,
        material: &Material,
        surfaces: &mut [Surface<S>],
        color_index: bool,
    ) {
        let glossy =
            color_index || !matches!(material.specular.as_constant(), Some([0.0, 0.0, 0.0, _]));
        let black = Triple::splat(simd, [0.0; 3]);
        for surface in &mut *surfaces {
            surface.ambient = Triple::splat(simd, self.scene_ambient);
            (surface.diffuse, surface.specular) = (black, black);
            if self.local_viewer && glossy {
                surface.from_eye = surface.position.normalized(simd);
            }
        }
        for light in &self.lights {
            for surface in &mut *surfaces {
                (surface.direction, surface.strength) = light.reach(simd, surface.position);
            }
            if light.ambient != [0.0; 3] {
                for surface in &mut *surfaces {
                    let ambient = Triple::splat(simd, light.ambient).scaled(surface.strength);
                    surface.ambient = surface.ambient + ambient;
                }
            }
            for surface in &mut *surfaces {
                surface.cosine = surface.normal.dot(surface.direction);
                let facing = surface.cosine.simd_gt(0.0);
                let weight = facing.select(surface.cosine * surface.strength, splat(simd, 0.0));
                surface.diffuse =
                    surface.diffuse + Triple::splat(simd, light.diffuse).scaled(weight);
            }
            if glossy && light.specular != [0.0; 3] {
                self.add_highlights(simd, light, material, surfaces);
            }
        }
    }

    #[inline(always)]
    fn add_highlights<S: Simd>(
        &self,
        simd: S,
        light: &Light,
        material: &Material,
        surfaces: &mut [Surface<S>],
    ) {
        for surface in &mut *surfaces {
            let alignment = match light.place {
                Place::Distant { halfway, .. } if !self.local_viewer => {
                    surface.normal.dot(Triple::splat(simd, halfway))
                }
                _ => {
                    let ahead = Triple::splat(simd, [0.0, 0.0, -1.0]);
                    let halfway = surface.direction
                        - if self.local_viewer { surface.from_eye } else { ahead };
                    surface.normal.dot(halfway) * reciprocal_or_zero(simd, halfway.length())
                }
            };
            surface.cosine = surface.cosine.simd_gt(0.0).select(alignment, splat(simd, f32::NAN));
        }
        for surface in surfaces {
            let [shininess, ..] = material.shininess.load(simd, surface.first);
            // The logarithm of x is at most x - 1. NaN, which faces away, fails the test.
            let shows = ((surface.cosine - 1.0) * shininess).simd_gt(FAINTEST_HIGHLIGHT);
            if shows.any_true() {
                let highlight = power(simd, surface.cosine, shininess) * surface.strength;
                let weight = shows.select(highlight, splat(simd, 0.0));
                surface.specular =
                    surface.specular + Triple::splat(simd, light.specular).scaled(weight);
            }
        }
    }
}

impl<S: Simd> Surface<S> {
    #[inline(always)]
    pub fn zeroed(simd: S) -> Self {
        let zeros @ Triple([zero, ..]) = Triple::splat(simd, [0.0; 3]);
        Self {
            first: 0,
            position: zeros,
            normal: zeros,
            from_eye: zeros,
            direction: zeros,
            strength: zero,
            cosine: zero,
            ambient: zeros,
            diffuse: zeros,
            specular: zeros,
        }
    }

    /// The primary and secondary colours, not yet clamped.
    #[inline(always)]
    pub fn colors(
        &self,
        simd: S,
        material: &Material,
        separate_specular: bool,
    ) -> ([Lanes<S>; 4], Triple<S>) {
        let diffuse = material.diffuse.load(simd, self.first);
        let matte = Triple::of(material.emission.load(simd, self.first))
            + Triple::of(material.ambient.load(simd, self.first)) * self.ambient
            + Triple::of(diffuse) * self.diffuse;
        let highlight = Triple::of(material.specular.load(simd, self.first)) * self.specular;
        let (Triple([r, g, b]), secondary) = if separate_specular {
            (matte, highlight)
        } else {
            (matte + highlight, Triple::splat(simd, [0.0; 3]))
        };
        ([r, g, b, diffuse[3]], secondary)
    }

    /// The colour index, not yet masked.
    #[inline(always)]
    pub fn index(&self, simd: S, material: &Material) -> Lanes<S> {
        let [ambient, diffuse, specular, _] = material.color_indexes.load(simd, self.first);
        let one = splat(simd, 1.0);
        let (d, s) = (self.diffuse.0[0], self.specular.0[0]);
        let s = s.simd_lt(one).select(s, one);
        let index = ambient + d * (one - s) * (diffuse - ambient) + s * (specular - ambient);
        index.simd_lt(specular).select(index, specular)
    }
}
