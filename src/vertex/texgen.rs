//! Generated texture coordinates (§2.11.4) and the texture matrix.

use super::attribute::Attribute;
use super::lanes::{Lanes, Triple, distance, reciprocal_or_zero, transform};
use super::lighting::Surface;
use super::shade::Shader;
use crate::matrix::Matrix;
use fearless_simd::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Generator {
    ObjectLinear([f32; 4]),
    EyeLinear([f32; 4]),
    SphereMap,
    ReflectionMap,
    NormalMap,
}

/// What happens to the coordinates of a texture unit that does not pass them through.
#[derive(Clone, Debug)]
pub struct TextureStage {
    pub generators: [Option<Generator>; 4],
    /// `None` for the identity.
    pub matrix: Option<Matrix>,
}

impl TextureStage {
    fn any(&self, test: impl Fn(&Generator) -> bool) -> bool {
        self.generators.iter().flatten().any(test)
    }

    pub fn reflects(&self) -> bool {
        self.any(|generator| matches!(generator, Generator::SphereMap | Generator::ReflectionMap))
    }

    pub fn needs_normal(&self) -> bool {
        self.reflects() || self.any(|generator| *generator == Generator::NormalMap)
    }

    #[inline(always)]
    pub(super) fn apply<S: Simd>(
        &self,
        simd: S,
        shader: &Shader,
        surface: &Surface<S>,
        given: [Lanes<S>; 4],
    ) -> [Lanes<S>; 4] {
        let object = shader.sources[Attribute::POSITION].load(simd, surface.first);
        let normal = surface.normal;
        let (mut reflection, mut sphere) = (normal, normal);
        if self.reflects() {
            let from_eye = surface.position.normalized(simd);
            reflection = from_eye - normal.scaled(normal.dot(from_eye) * 2.0);
            let m = (reflection + Triple::splat(simd, [0.0, 0.0, 1.0])).length() * 2.0;
            sphere = reflection.scaled(reciprocal_or_zero(simd, m)) + Triple::splat(simd, [0.5; 3]);
        }
        let mut coordinates = given;
        for (axis, (coordinate, generator)) in
            coordinates.iter_mut().zip(&self.generators).enumerate()
        {
            // The three maps cannot be chosen for q.
            let axis = axis.min(2);
            *coordinate = match *generator {
                None => continue,
                Some(Generator::ObjectLinear(plane)) => distance::<S>(plane, object),
                Some(Generator::EyeLinear(plane)) => {
                    distance::<S>(plane, transform::<S>(shader.model_view, object))
                }
                Some(Generator::SphereMap) => sphere.0[axis],
                Some(Generator::ReflectionMap) => reflection.0[axis],
                Some(Generator::NormalMap) => normal.0[axis],
            };
        }
        match &self.matrix {
            Some(matrix) => transform::<S>(matrix, coordinates),
            None => coordinates,
        }
    }
}
