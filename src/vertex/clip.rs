//! Clips lines and polygons (§2.12), with their colours and coordinates (§2.14.8).
//!
//! The point where an edge meets a plane is computed in double precision, by a formula that gives
//! the same bits whichever way the edge runs and whichever way the plane faces. So neighbouring
//! polygons stay joined, and the two sides of a clip plane fit together exactly.

use super::attribute::Attribute;
use super::shade::Shader;
use super::sink::Sink;
use super::volume::Bounds;
use crate::raster::{Corner, Layout, Slot};
use crate::state::limits::MAX_CLIP_PLANES;
use smallvec::SmallVec;
use std::array;

#[derive(Clone, Copy)]
struct Point {
    corner: Corner,
    clip: [f64; 4],
    eye_z: f64,
    eye_w: f64,
    user_distances: [f64; MAX_CLIP_PLANES],
}

#[derive(Clone, Copy)]
enum Plane {
    /// Keeps points whose coordinate along `axis`, over w, is beyond `limit` in the direction of `sign`.
    Bound {
        axis: usize,
        limit: f64,
        sign: f64,
    },
    User(usize),
}

impl Plane {
    /// Negative outside.
    #[inline]
    fn distance(self, point: &Point) -> f64 {
        match self {
            Self::Bound { axis, limit, sign } => sign * (point.clip[axis] - limit * point.clip[3]),
            Self::User(number) => point.user_distances[number],
        }
    }
}

pub struct Clipper<'a> {
    shader: &'a Shader<'a>,
    points: Vec<Point>,
    survivors: Vec<Point>,
}

impl<'a> Clipper<'a> {
    pub fn new(shader: &'a Shader<'a>) -> Self {
        Self { shader, points: Vec::new(), survivors: Vec::new() }
    }

    /// The ends of the part that is inside.
    pub fn line(&self, ends: [u32; 2], sink: &mut dyn Sink) -> Option<[u32; 2]> {
        let bounds = &self.shader.volume.view;
        let mut ends = ends.map(|vertex| self.point(Corner { vertex, edge: true }));
        for plane in self.planes(bounds) {
            match ends.each_ref().map(|end| plane.distance(end) < 0.0) {
                [false, false] => {}
                [true, true] => return None,
                [_, second_is_outside] => {
                    ends[usize::from(second_is_outside)] =
                        self.crossing(&ends[0], &ends[1], plane, bounds, sink);
                }
            }
        }
        Some(ends.map(|end| end.corner.vertex))
    }

    /// Sends the part that is inside to `sink`.
    pub fn polygon(&mut self, corners: &[Corner], provoking: u32, sink: &mut dyn Sink) {
        let bounds = &self.shader.volume.polygon_bounds;
        let (mut points, mut survivors) =
            (std::mem::take(&mut self.points), std::mem::take(&mut self.survivors));
        points.clear();
        points.extend(corners.iter().map(|&corner| self.point(corner)));
        for plane in self.planes(bounds) {
            if points.iter().all(|point| plane.distance(point) >= 0.0) {
                continue;
            }
            survivors.clear();
            for (start, end) in points.iter().zip(points.iter().cycle().skip(1)) {
                let (from, to) = (plane.distance(start), plane.distance(end));
                let (leaves, enters) = (from > 0.0 && to < 0.0, from < 0.0 && to > 0.0);
                // An edge along the plane is a boundary edge; the rest of a cut edge keeps its flag.
                if from >= 0.0 {
                    let edge = start.corner.edge || (from == 0.0 && to < 0.0);
                    survivors.push(Point { corner: Corner { edge, ..start.corner }, ..*start });
                }
                if leaves || enters {
                    let mut crossing = self.crossing(start, end, plane, bounds, sink);
                    crossing.corner.edge = leaves || start.corner.edge;
                    survivors.push(crossing);
                }
            }
            std::mem::swap(&mut points, &mut survivors);
        }
        if points.len() >= 3 {
            let corners: SmallVec<[Corner; 16]> = points.iter().map(|point| point.corner).collect();
            sink.polygon(&corners, provoking);
        }
        (self.points, self.survivors) = (points, survivors);
    }

    /// The near and far planes come first, so that w is positive for the others.
    fn planes(&self, bounds: &Bounds) -> impl Iterator<Item = Plane> {
        let pair = |axis| {
            let [low, high] = bounds.along(axis);
            [
                Plane::Bound { axis, limit: low, sign: 1.0 },
                Plane::Bound { axis, limit: high, sign: -1.0 },
            ]
        };
        [2, 0, 1]
            .into_iter()
            .flat_map(pair)
            .chain((0..self.shader.volume.user_planes.len()).map(Plane::User))
    }

    /// Transforms a vertex again, to the same bits as when it was classified.
    fn point(&self, corner: Corner) -> Point {
        let object = self.shader.sources[Attribute::POSITION].get(corner.vertex as usize);
        let [x, y, z, w] = self.shader.model_view.transform(object);
        let mut user_distances = [0.0; MAX_CLIP_PLANES];
        for (distance, [a, b, c, d]) in
            user_distances.iter_mut().zip(self.shader.volume.user_planes)
        {
            *distance = f64::from(x * a + y * b + z * c + w * d);
        }
        let clip = self.shader.to_clip.transform(object).map(f64::from);
        Point { corner, clip, eye_z: z.into(), eye_w: w.into(), user_distances }
    }

    /// Adds the vertex at which the edge from `a` to `b` meets `plane`.
    fn crossing(
        &self,
        a: &Point,
        b: &Point,
        plane: Plane,
        bounds: &Bounds,
        sink: &mut dyn Sink,
    ) -> Point {
        let Shader { pipeline, layout, .. } = self.shader;
        let (to_a, to_b) = (plane.distance(a), plane.distance(b));
        let (weight_a, weight_b) = (to_b / (to_b - to_a), to_a / (to_a - to_b));
        // What the ends share, such as a flat colour or a depth, stays exact.
        let mix = |a: f64, b: f64| if a == b { a } else { a * weight_a + b * weight_b };

        let mut clip: [f64; 4] = array::from_fn(|axis| mix(a.clip[axis], b.clip[axis]));
        if let Plane::Bound { axis, limit, .. } = plane {
            // Between two huge coordinates, the sum has no precision left.
            clip[axis] = limit * clip[3];
        }
        let (eye_z, eye_w) = (mix(a.eye_z, b.eye_z), mix(a.eye_w, b.eye_w));
        let user_distances =
            array::from_fn(|plane| mix(a.user_distances[plane], b.user_distances[plane]));

        let pairs = sink.vertex(a.corner.vertex).iter().zip(sink.vertex(b.corner.vertex));
        let mix_slot =
            |(a, b): (&Slot, &Slot)| array::from_fn(|at| mix(a[at].into(), b[at].into()) as f32);
        let mut slots: SmallVec<[Slot; 16]> = pairs.map(mix_slot).collect();
        slots[usize::from(Layout::POSITION)] = pipeline.viewport.project_clipped(clip, bounds);
        if let (Some(slot), false) = (layout.fog_and_size, pipeline.fog_from_coordinate) {
            // A distance is not linear along an edge that passes the eye.
            slots[usize::from(slot)][0] =
                (if eye_w == 0.0 { eye_z } else { eye_z / eye_w }).abs() as f32;
        }
        let (vertex, place) = sink.add_vertices(1);
        place.copy_from_slice(&slots);
        Point { corner: Corner { vertex, edge: true }, clip, eye_z, eye_w, user_distances }
    }
}
