//! Works out the window position and the associated data of every vertex of a batch.

use super::attribute::{Attribute, Side};
use super::draw::Sources;
use super::lanes::{Destination, Lanes, MAX_LANES, Triple, saturate, splat, transform};
use super::lighting::{Lighting, Surface};
use super::pipeline::{Normals, Pipeline};
use super::volume::{Outcode, Volume};
use crate::matrix::Matrix;
use crate::raster::{Layout, Slot};
use crate::simd::with_simd;
use fearless_simd::prelude::*;

/// How many values a colour index can have.
const COLOR_INDICES: f32 = 256.0;

/// All that turns one batch's attributes into window-space vertices.
pub struct Shader<'a> {
    pub pipeline: &'a Pipeline,
    pub layout: Layout,
    pub sources: &'a Sources<'a>,
    pub volume: Volume<'a>,
    pub model_view: &'a Matrix,
    /// From object to clip coordinates. No state selects another route, so positions are invariant.
    pub to_clip: Matrix,
    /// `None` if nothing reads the normal.
    pub normal_matrix: Option<[[f32; 3]; 3]>,
    pub needs_eye_position: bool,
}

/// Several vertices, in the coordinates that later stages read. What none reads is left zero.
pub struct Vertices<S: Simd> {
    first: usize,
    pub object: [Lanes<S>; 4],
    pub eye: [Lanes<S>; 4],
    /// `eye`, divided by its w.
    pub eye_point: Triple<S>,
    pub normal: Triple<S>,
}

impl Shader<'_> {
    /// Fills `slots` with `count` vertices. Returns their outcodes, or nothing if all are zero.
    pub fn shade(&self, count: usize, slots: &mut [Slot]) -> Vec<Outcode> {
        with_simd!(self.pipeline.level, simd => {
            self.pass_through(count, slots);
            self.compute(simd, count, slots)
        })
    }

    /// Fills the slots that are an attribute as it was given, for which lanes would be a detour.
    #[inline(always)]
    fn pass_through(&self, count: usize, slots: &mut [Slot]) {
        if self.pipeline.lighting.is_none() && !self.pipeline.color_index {
            self.copy(Attribute::COLOR, Layout::COLOR, count, slots, clamp_color);
            if let Some(slot) = self.layout.secondary {
                self.copy(Attribute::SECONDARY_COLOR, slot, count, slots, clamp_color);
            }
        }
        for (unit, slot, stage) in self.pipeline.texture_units(&self.layout) {
            if stage.is_none() {
                self.copy(Attribute::texture(unit), slot, count, slots, |value| value);
            }
        }
    }

    #[inline(always)]
    fn copy(
        &self,
        attribute: Attribute,
        slot: u8,
        count: usize,
        slots: &mut [Slot],
        convert: impl Fn(Slot) -> Slot,
    ) {
        let (source, stride) = (self.sources[attribute], usize::from(self.layout.stride));
        for vertex in 0..count {
            slots[vertex * stride + usize::from(slot)] = convert(source.get(vertex));
        }
    }

    #[inline(always)]
    fn compute<S: Simd>(&self, simd: S, count: usize, slots: &mut [Slot]) -> Vec<Outcode> {
        let (pipeline, stride, width) =
            (self.pipeline, usize::from(self.layout.stride), Lanes::<S>::LEN);
        let generates = pipeline.texture_units(&self.layout).any(|(_, _, stage)| stage.is_some());
        let mut outcodes = Vec::new();
        for first in (0..count).step_by(width) {
            let out = &mut Destination {
                slots: &mut slots[first * stride..],
                stride,
                count: width.min(count - first),
            };
            let vertices = &self.vertices(simd, first);
            let clip = transform::<S>(&self.to_clip, vertices.object);
            out.store::<S>(Layout::POSITION, pipeline.viewport.project::<S>(clip));

            let codes = self.volume.classify(simd, clip, vertices.eye);
            if codes.simd_ne(0).to_bitmask() & ((1 << out.count) - 1) != 0 {
                outcodes.resize(count + MAX_LANES, 0);
                codes.store_slice(&mut outcodes[first..first + width]);
            }
            if let Some(lighting) = &pipeline.lighting {
                self.light(simd, lighting, vertices, out);
            } else if pipeline.color_index {
                let [index, ..] = self.sources[Attribute::COLOR_INDEX].load(simd, first);
                out.store::<S>(Layout::COLOR, masked_index(simd, index));
            }
            if let Some(slot) = self.layout.fog_and_size {
                out.store::<S>(slot, self.fog_and_size(simd, vertices));
            }
            if generates {
                for (unit, slot, stage) in pipeline.texture_units(&self.layout) {
                    let Some(stage) = stage else { continue };
                    let given = self.sources[Attribute::texture(unit)].load(simd, first);
                    out.store::<S>(slot, stage.apply(simd, vertices, given));
                }
            }
        }
        outcodes
    }

    #[inline(always)]
    fn vertices<S: Simd>(&self, simd: S, first: usize) -> Vertices<S> {
        let zero = splat(simd, 0.0);
        let object = self.sources[Attribute::POSITION].load(simd, first);
        let eye = if self.needs_eye_position {
            transform::<S>(self.model_view, object)
        } else {
            [zero; 4]
        };
        let mut eye_point = Triple::of(eye);
        let projective = eye[3].simd_ne(1.0) & eye[3].simd_ne(zero);
        if projective.any_true() {
            eye_point = eye_point.scaled(projective.select(eye[3].recip(), splat(simd, 1.0)));
        }
        let mut normal = Triple([zero; 3]);
        if let Some([a, b, c]) = self.normal_matrix {
            let [x, y, z, _] = self.sources[Attribute::NORMAL].load(simd, first);
            normal = Triple::splat(simd, a).scaled(x)
                + Triple::splat(simd, b).scaled(y)
                + Triple::splat(simd, c).scaled(z);
            if self.pipeline.normals == Normals::Normalized {
                normal = normal.normalized(simd);
            }
        }
        Vertices { first, object, eye, eye_point, normal }
    }

    #[inline(always)]
    fn light<S: Simd>(
        &self,
        simd: S,
        lighting: &Lighting,
        vertices: &Vertices<S>,
        out: &mut Destination,
    ) {
        let &Vertices { first, eye_point: position, mut normal, .. } = vertices;
        let layout = &self.layout;
        let sides = [
            (Side::Front, Some(Layout::COLOR), layout.secondary),
            (Side::Back, layout.back_color, layout.back_secondary),
        ];
        for &(side, primary_slot, secondary_slot) in
            &sides[..1 + usize::from(layout.back_color.is_some())]
        {
            let Some(primary_slot) = primary_slot else { continue };
            let surface = &Surface { side, position, normal, sources: self.sources, first };
            let illumination = lighting.illuminate(simd, surface, self.pipeline.color_index);
            if self.pipeline.color_index {
                out.store::<S>(primary_slot, masked_index(simd, illumination.index(simd, surface)));
            } else {
                let (primary, Triple([r, g, b])) =
                    illumination.colors(simd, surface, lighting.separate_specular);
                out.store::<S>(primary_slot, clamp_colors(simd, primary));
                if let Some(slot) = secondary_slot {
                    out.store::<S>(slot, clamp_colors(simd, [r, g, b, splat(simd, 1.0)]));
                }
            }
            normal = normal.scaled(splat(simd, -1.0));
        }
    }

    /// The fog coordinate (§3.10), and the point size before it is clamped (§3.3).
    #[inline(always)]
    fn fog_and_size<S: Simd>(&self, simd: S, vertices: &Vertices<S>) -> [Lanes<S>; 4] {
        let fog = if self.pipeline.fog_from_coordinate {
            self.sources[Attribute::FOG_COORDINATE].load(simd, vertices.first)[0]
        } else {
            vertices.eye_point.0[2].abs()
        };
        let mut size = splat(simd, self.pipeline.point_size);
        if let Some([a, b, c]) = self.pipeline.point_attenuation {
            let distance = vertices.eye_point.length();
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
fn clamp_colors<S: Simd>(simd: S, [r, g, b, a]: [Lanes<S>; 4]) -> [Lanes<S>; 4] {
    [saturate(simd, r), saturate(simd, g), saturate(simd, b), saturate(simd, a)]
}

/// Masks the integer part of an index and keeps its fraction (§2.14.6).
#[inline(always)]
fn masked_index<S: Simd>(simd: S, index: Lanes<S>) -> [Lanes<S>; 4] {
    let zero = splat(simd, 0.0);
    let masked = index - (index / COLOR_INDICES).floor() * COLOR_INDICES;
    [masked.simd_lt(COLOR_INDICES).select(masked, zero), zero, zero, zero]
}
