//! Works out the window position and the associated data of every vertex of a batch.
//!
//! Each stage is a short loop over several vectors of vertices. One long loop would wait on its own
//! square roots and divisions; in a short one the processor overlaps those of the next vectors.

use super::attribute::{Attribute, Side};
use super::draw::Sources;
use super::lanes::{Destination, Lanes, Triple, splat, transform};
use super::lighting::{Lighting, Surface};
use super::pipeline::{Normals, Pipeline};
use super::volume::{Outcodes, Volume};
use crate::matrix::Matrix;
use crate::raster::{Layout, Slot};
use crate::simd::{lanes::between, with_simd};
use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

/// How many values a colour index can have.
const COLOR_INDICES: f32 = 256.0;

/// How many vectors go through one stage before the next starts.
const VECTORS_PER_PASS: usize = 8;

/// All that turns one batch's attributes into window-space vertices.
pub struct Shader<'a> {
    pub pipeline: &'a Pipeline,
    pub layout: Layout,
    pub sources: &'a Sources<'a>,
    pub volume: Volume<'a>,
    pub model_view: &'a Matrix,
    /// From object to clip coordinates. No state selects another route, so positions are invariant.
    pub to_clip: Matrix,
    pub needs_normal: bool,
}

impl Shader<'_> {
    /// Fills `slots` with `count` vertices. If none can be seen, they get only their positions.
    pub fn shade(&self, count: usize, slots: &mut [Slot]) -> Outcodes {
        let (pipeline, stride) = (self.pipeline, self.layout.stride.into());
        let out = &mut Destination { slots, stride, count };
        let outcodes = with_simd!(pipeline.level, simd => self.place(simd, out));
        if outcodes.are_all_outside() {
            return outcodes;
        }
        self.pass_through(out);
        if pipeline.computes_data(&self.layout) {
            with_simd!(pipeline.level, simd => self.compute_data(simd, out));
        }
        outcodes
    }

    #[inline(always)]
    fn place<S: Simd>(&self, simd: S, out: &mut Destination) -> Outcodes {
        let (to_clip, viewport) = (self.to_clip, self.pipeline.viewport);
        let (positions, reach) = (self.sources[Attribute::POSITION], self.volume.reach());
        let mut outcodes = Outcodes::default();
        for first in (0..out.count).step_by(Lanes::<S>::LEN) {
            let object = positions.load(simd, first);
            let clip = transform::<S>(&to_clip, object);
            out.store::<S>(first, Layout::POSITION, viewport.project::<S>(clip));
            if !Volume::surely_holds::<S>(reach, clip) {
                let codes = self.volume.classify(simd, clip, self.model_view, object);
                outcodes.note::<S>(first..out.count, codes);
            }
        }
        outcodes
    }

    /// Fills the slots that are an attribute as it was given, for which lanes would be a detour.
    fn pass_through(&self, out: &mut Destination) {
        if self.pipeline.lighting.is_none() && !self.pipeline.color_index {
            out.copy(Layout::COLOR, self.sources[Attribute::COLOR], clamp_color);
            if let Some(slot) = self.layout.secondary {
                out.copy(slot, self.sources[Attribute::SECONDARY_COLOR], clamp_color);
            }
        }
        for (unit, slot, stage) in self.pipeline.texture_units(&self.layout) {
            if stage.is_none() {
                out.copy(slot, self.sources[Attribute::texture(unit)], |value| value);
            }
        }
    }

    #[inline(always)]
    fn compute_data<S: Simd>(&self, simd: S, out: &mut Destination) {
        let (pipeline, width) = (self.pipeline, Lanes::<S>::LEN);
        let normal_matrix = self.needs_normal.then(|| pipeline.normals.matrix(self.model_view));
        let needs_eye_position = pipeline.needs_eye_position(&self.layout);
        let mut surfaces = ArrayVec::<Surface<S>, VECTORS_PER_PASS>::new();
        for _ in 0..out.count.div_ceil(width).min(VECTORS_PER_PASS) {
            surfaces.push(Surface::zeroed(simd));
        }
        for start in (0..out.count).step_by(VECTORS_PER_PASS * width) {
            surfaces.truncate((out.count - start).div_ceil(width));
            for (number, surface) in surfaces.iter_mut().enumerate() {
                surface.first = start + number * width;
            }
            if needs_eye_position {
                self.find_eye_positions(simd, &mut surfaces);
            }
            if let Some(matrix) = normal_matrix {
                self.find_normals(simd, matrix, &mut surfaces);
            }
            if let Some(slot) = self.layout.fog_and_size {
                for surface in &surfaces {
                    out.store::<S>(surface.first, slot, self.fog_and_size(simd, surface));
                }
            }
            for (unit, slot, stage) in pipeline.texture_units(&self.layout) {
                let Some(stage) = stage else { continue };
                for surface in &surfaces {
                    let given = self.sources[Attribute::texture(unit)].load(simd, surface.first);
                    out.store::<S>(surface.first, slot, stage.apply(simd, self, surface, given));
                }
            }
            // Last, because it turns the normals over.
            if let Some(lighting) = &pipeline.lighting {
                self.light(simd, lighting, &mut surfaces, out);
            } else if pipeline.color_index {
                for &Surface { first, .. } in &surfaces {
                    let [index, ..] = self.sources[Attribute::COLOR_INDEX].load(simd, first);
                    out.store::<S>(first, Layout::COLOR, masked_index(simd, index));
                }
            }
        }
    }

    #[inline(always)]
    fn find_eye_positions<S: Simd>(&self, simd: S, surfaces: &mut [Surface<S>]) {
        for surface in surfaces {
            let object = self.sources[Attribute::POSITION].load(simd, surface.first);
            let eye @ [.., w] = transform::<S>(self.model_view, object);
            surface.position = Triple::of(eye);
            if w.simd_ne(1.0).any_true() {
                let factor = w.simd_ne(0.0).select(w.recip(), splat(simd, 1.0));
                surface.position = Triple::of(eye).scaled(factor);
            }
        }
    }

    #[inline(always)]
    fn find_normals<S: Simd>(
        &self,
        simd: S,
        [a, b, c]: [[f32; 3]; 3],
        surfaces: &mut [Surface<S>],
    ) {
        for surface in &mut *surfaces {
            let [x, y, z, _] = self.sources[Attribute::NORMAL].load(simd, surface.first);
            surface.normal = Triple::splat(simd, a).scaled(x)
                + Triple::splat(simd, b).scaled(y)
                + Triple::splat(simd, c).scaled(z);
        }
        if self.pipeline.normals == Normals::Normalized {
            for surface in surfaces {
                surface.normal = surface.normal.normalized(simd);
            }
        }
    }

    #[inline(always)]
    fn light<S: Simd>(
        &self,
        simd: S,
        lighting: &Lighting,
        surfaces: &mut [Surface<S>],
        out: &mut Destination,
    ) {
        let (layout, color_index) = (&self.layout, self.pipeline.color_index);
        let sides = [
            (Side::Front, Some(Layout::COLOR), layout.secondary),
            (Side::Back, layout.back_color, layout.back_secondary),
        ];
        for &(side, primary_slot, secondary_slot) in
            &sides[..1 + usize::from(layout.back_color.is_some())]
        {
            let Some(primary_slot) = primary_slot else { continue };
            if side == Side::Back {
                for surface in &mut *surfaces {
                    surface.normal = surface.normal.scaled(splat(simd, -1.0));
                }
            }
            let material = self.sources.material(side);
            lighting.illuminate(simd, &material, surfaces, color_index);
            for surface in &*surfaces {
                if color_index {
                    let index = masked_index(simd, surface.index(simd, &material));
                    out.store::<S>(surface.first, primary_slot, index);
                    continue;
                }
                let (primary, Triple([r, g, b])) =
                    surface.colors(simd, &material, lighting.separate_specular);
                out.store::<S>(surface.first, primary_slot, clamp_colors::<S>(primary));
                if let Some(slot) = secondary_slot {
                    let secondary = clamp_colors::<S>([r, g, b, splat(simd, 1.0)]);
                    out.store::<S>(surface.first, slot, secondary);
                }
            }
        }
    }

    /// The fog coordinate (§3.10), and the point size before it is clamped (§3.3).
    #[inline(always)]
    fn fog_and_size<S: Simd>(&self, simd: S, surface: &Surface<S>) -> [Lanes<S>; 4] {
        let fog = if self.pipeline.fog_from_coordinate {
            self.sources[Attribute::FOG_COORDINATE].load(simd, surface.first)[0]
        } else {
            surface.position.0[2].abs()
        };
        let mut size = splat(simd, self.pipeline.point_size);
        if let Some([a, b, c]) = self.pipeline.point_attenuation {
            let distance = surface.position.length();
            size /= ((distance * c + b) * distance + a).sqrt();
        }
        [fog, size, splat(simd, 0.0), splat(simd, 0.0)]
    }
}

/// §2.14.6. NaN gives 0.
#[inline(always)]
fn clamp_color([r, g, b, a]: Slot) -> Slot {
    #[inline(always)]
    fn clamp(component: f32) -> f32 {
        let positive = if component > 0.0 { component } else { 0.0 };
        if positive < 1.0 { positive } else { 1.0 }
    }
    [clamp(r), clamp(g), clamp(b), clamp(a)]
}

#[inline(always)]
fn clamp_colors<S: Simd>([r, g, b, a]: [Lanes<S>; 4]) -> [Lanes<S>; 4] {
    [between(r, 0.0, 1.0), between(g, 0.0, 1.0), between(b, 0.0, 1.0), between(a, 0.0, 1.0)]
}

/// Masks the integer part of an index and keeps its fraction (§2.14.6).
#[inline(always)]
fn masked_index<S: Simd>(simd: S, index: Lanes<S>) -> [Lanes<S>; 4] {
    let zero = splat(simd, 0.0);
    let masked = index - (index / COLOR_INDICES).floor() * COLOR_INDICES;
    [masked.simd_lt(COLOR_INDICES).select(masked, zero), zero, zero, zero]
}
