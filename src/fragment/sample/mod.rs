//! Texture sampling (§3.8.6 to §3.8.9).
//!
//! The level of detail is chosen once for each block of 4x4 fragments. Neighbouring blocks with the
//! same choice are then filtered together, from one image whose size is a constant of the loop.

mod axis;
mod cube;
mod detail;
mod filter;

use super::prelude::*;
use crate::state::TextureTarget;
use crate::texture::Sampled;
use bytemuck::Zeroable;
use detail::{Choice, Footprints};
use std::sync::Arc;

/// s, t and r.
pub type Coordinates = [Block; 3];

/// Room for the steps of sampling.
#[derive(Zeroable)]
pub struct Scratch {
    footprints: Footprints,
    faces: [Block; BATCH_SIZE],
    shifted: [Coordinates; BATCH_SIZE],
    /// One face's or one anisotropic probe's colours.
    partial: Colors,
    mipmap: MipmapScratch,
}

#[derive(Zeroable)]
struct MipmapScratch {
    positions: [Coordinates; BATCH_SIZE],
    coarser: Colors,
}

/// A complete texture as one unit samples it.
pub struct Sampler {
    pub texture: Arc<Sampled>,
    /// The texture's and the unit's together.
    pub lod_bias: f32,
}

/// Neighbouring blocks whose choices differ only in their fractions.
#[derive(Clone, Copy)]
struct Run<'a> {
    choices: &'a [Choice],
    coordinates: &'a [Coordinates],
    face: usize,
}

impl Sampler {
    pub fn needs_r(&self) -> bool {
        matches!(self.texture.target, TextureTarget::D3 | TextureTarget::CubeMap)
            || filter::shadow_test(&self.texture).is_some()
    }

    /// `uniform` has a bit for each block of a point, bitmap or image, whose scale factor is one.
    #[simd]
    pub fn sample<S: Simd>(
        &self,
        simd: S,
        coordinates: &mut [Coordinates],
        uniform: u32,
        colors: &mut [ColorBlock],
        scratch: &mut Scratch,
    ) {
        let is_cube = self.texture.target == TextureTarget::CubeMap;
        let mut choices = [Choice::MAGNIFIED; BATCH_SIZE];
        detail::choose(simd, self, coordinates, uniform, &mut scratch.footprints, &mut choices);
        if is_cube {
            cube::project(simd, coordinates, &mut scratch.faces, &mut choices);
        }
        let mut start = 0;
        for choices in choices[..coordinates.len()].chunk_by(|a, b| a.is_like(*b)) {
            let blocks = start..start + choices.len();
            let run = Run { choices, coordinates: &coordinates[blocks.clone()], face: 0 };
            let colors = &mut colors[blocks.clone()];
            if is_cube {
                self.sample_faces(simd, run, start, colors, scratch);
            } else if choices[0].probes() > 1 {
                self.sample_along_footprint(simd, run, start, colors, scratch);
            } else {
                self.sample_mipmap(simd, run, colors, &mut scratch.mipmap);
            }
            start = blocks.end;
        }
    }

    /// Samples the chosen level, and mixes in the next (§3.8.8).
    #[simd]
    fn sample_mipmap<S: Simd>(
        &self,
        simd: S,
        run: Run,
        colors: &mut [ColorBlock],
        scratch: &mut MipmapScratch,
    ) {
        let (texture, choice) = (&*self.texture, run.choices[0]);
        let levels = &texture.levels[run.face * texture.level_count + choice.level()..];
        let linear = detail::is_linear(texture, choice);
        filter::sample(
            simd,
            texture,
            &levels[0],
            linear,
            run.coordinates,
            &mut scratch.positions,
            colors,
        );
        if run.choices.iter().all(|choice| choice.fraction() == 0) {
            return;
        }
        let coarser = &mut scratch.coarser[..colors.len()];
        filter::sample(
            simd,
            texture,
            &levels[1],
            linear,
            run.coordinates,
            &mut scratch.positions,
            coarser,
        );
        for (block, choice) in run.choices.iter().enumerate() {
            mix(simd, &mut colors[block], &coarser[block], choice.fraction());
        }
    }

    /// Averages probes along the longer side of each block's footprint (`GL_EXT_texture_filter_anisotropic`).
    #[simd]
    fn sample_along_footprint<S: Simd>(
        &self,
        simd: S,
        run: Run,
        first_block: usize,
        colors: &mut [ColorBlock],
        scratch: &mut Scratch,
    ) {
        let (probes, count) = (run.choices[0].probes(), colors.len());
        for probe in 0..probes {
            let place = (probe as f32 + 0.5) / probes as f32 - 0.5;
            for (block, shifted) in scratch.shifted[..count].iter_mut().enumerate() {
                let ([s, t, r], step) =
                    (&run.coordinates[block], scratch.footprints.longer_side(first_block + block));
                for part in parts::<S>() {
                    shifted[0].set(part, s.floats(simd, part) + step[0] * place);
                    shifted[1].set(part, t.floats(simd, part) + step[1] * place);
                }
                shifted[2] = *r;
            }
            let run = Run { coordinates: &scratch.shifted[..count], ..run };
            if probe == 0 {
                self.sample_mipmap(simd, run, colors, &mut scratch.mipmap);
                continue;
            }
            self.sample_mipmap(simd, run, &mut scratch.partial[..count], &mut scratch.mipmap);
            for (block, average) in colors.iter_mut().enumerate() {
                mix(simd, average, &scratch.partial[block], (32768 / (probe + 1)) as i16);
            }
        }
    }

    /// Samples each face of a cube map that the run meets, for the fragments that lie on it.
    #[simd]
    fn sample_faces<S: Simd>(
        &self,
        simd: S,
        run: Run,
        first_block: usize,
        colors: &mut [ColorBlock],
        scratch: &mut Scratch,
    ) {
        for (earlier, face) in run.choices[0].faces().enumerate() {
            let run = Run { face, ..run };
            if earlier == 0 {
                self.sample_mipmap(simd, run, colors, &mut scratch.mipmap);
                continue;
            }
            self.sample_mipmap(
                simd,
                run,
                &mut scratch.partial[..colors.len()],
                &mut scratch.mipmap,
            );
            for (block, colors) in colors.iter_mut().enumerate() {
                for part in parts::<S>() {
                    let lanes =
                        scratch.faces[first_block + block].ints(simd, part).simd_eq(face as i32);
                    colors.set(
                        part,
                        colors
                            .get(simd, part)
                            .replaced(lanes, scratch.partial[block].get(simd, part)),
                    );
                }
            }
        }
    }
}

/// Moves `colors` towards `other` by a fraction out of 32768.
#[inline(always)]
fn mix<S: Simd>(simd: S, colors: &mut ColorBlock, other: &ColorBlock, fraction: i16) {
    let fraction = Shorts::<S>::splat(simd, fraction);
    for part in parts::<S>() {
        colors.set(part, colors.get(simd, part).towards(other.get(simd, part), fraction));
    }
}
