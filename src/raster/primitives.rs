//! Where the vertex stage delivers primitives: facing, culling and polygon modes (§3.5.1, §3.5.4).

use super::bins::{Bins, Kind, Primitive, Vertex};
use super::line::Segment;
use super::snap::{is_in_reach, snap};
use super::state::DrawState;
use super::{point, triangle};
use crate::fragment::{Layout, Slot};
use crate::state::{Face, PolygonMode, Winding};

/// Vertex work that runs when the queue is flushed, on any thread.
pub trait Geometry: Send + Sync {
    fn emit(&self, out: &mut Primitives<'_>);
}

/// A corner of a polygon.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub vertex: u32,
    /// Whether the edge that starts here is a boundary edge (§2.6.2).
    pub edge: bool,
}

/// Takes one job's window-space vertices, numbered from zero, and the primitives made of them.
///
/// Only colours are read from a provoking vertex. A primitive with a position outside the guard
/// band is dropped.
pub struct Primitives<'a> {
    state: &'a DrawState,
    job: u32,
    bins: &'a mut Bins,
    first_slot: usize,
    stride: usize,
    stipple_counter: u32,
}

/// What points and lines inherit from the polygon that they outline.
#[derive(Clone, Copy, Default)]
struct Side {
    back_facing: bool,
    depth_offset: f32,
}

impl<'a> Primitives<'a> {
    pub(super) fn new(state: &'a DrawState, job: u32, bins: &'a mut Bins) -> Self {
        let (first_slot, stride) = (bins.used_slots, state.pipeline.layout.stride.into());
        Self { state, job, bins, first_slot, stride, stipple_counter: 0 }
    }

    #[inline]
    pub fn layout(&self) -> Layout {
        self.state.pipeline.layout
    }

    /// Whether polygons must come whole, through [`Self::polygon`], and clipped to the view volume.
    #[inline]
    pub fn needs_outlines(&self) -> bool {
        self.state.polygon.smooth || self.state.polygon.modes != [PolygonMode::Fill; 2]
    }

    /// Returns the number of the first new vertex, and the slots to fill.
    #[inline]
    pub fn add_vertices(&mut self, count: usize) -> (u32, &mut [Slot]) {
        let slots = self.bins.used_slots..self.bins.used_slots + count * self.stride;
        self.bins.used_slots = slots.end;
        if self.bins.slots.len() < slots.end {
            self.bins.slots.resize(slots.end, [0.0; 4]);
        }
        (((slots.start - self.first_slot) / self.stride) as u32, &mut self.bins.slots[slots])
    }

    #[inline]
    pub fn vertex(&self, number: u32) -> &[Slot] {
        &self.bins.slots[self.locate(number) as usize..][..self.stride]
    }

    /// Filled triangles, each with its provoking vertex last.
    pub fn triangles(&mut self, triangles: &[[u32; 3]]) {
        for &vertices in triangles {
            self.triangle(vertices, vertices[2], [true; 3]);
        }
    }

    /// A convex polygon.
    pub fn polygon(&mut self, corners: &[Corner], provoking: u32) {
        let mut mode = PolygonMode::Fill;
        let mut side = Side::default();
        if self.needs_outlines() {
            let [nx, ny, area] = self.normal(corners);
            let front_winding = if self.state.polygon.front_face == Winding::CounterClockwise {
                area
            } else {
                -area
            };
            let Some(back_facing) = self.unless_culled(front_winding <= 0.0) else { return };
            mode = self.state.polygon.modes[usize::from(back_facing)];
            let slope =
                if area == 0.0 { [0.0; 2] } else { [(nx / area) as f32, (ny / area) as f32] };
            side = Side {
                back_facing,
                depth_offset: triangle::depth_offset(&self.state.polygon, mode, slope),
            };
        }
        self.stipple_counter = 0;
        for (at, &Corner { vertex, edge }) in corners.iter().enumerate() {
            let next = corners[(at + 1) % corners.len()];
            match mode {
                PolygonMode::Point if edge => self.sided_point(vertex, provoking, side),
                PolygonMode::Line if edge => {
                    self.sided_line([vertex, next.vertex], provoking, side)
                }
                PolygonMode::Fill if at > 0 && at + 1 < corners.len() => {
                    let boundary = [at == 1, true, at + 2 == corners.len()];
                    self.triangle([corners[0].vertex, vertex, next.vertex], provoking, boundary);
                }
                _ => {}
            }
        }
    }

    pub fn line(&mut self, ends: [u32; 2], provoking: u32, restart_stipple: bool) {
        if restart_stipple {
            self.stipple_counter = 0;
        }
        self.sided_line(ends, provoking, Side::default());
    }

    pub fn point(&mut self, vertex: u32) {
        self.sided_point(vertex, vertex, Side::default());
    }

    #[inline(always)]
    fn locate(&self, number: u32) -> Vertex {
        (self.first_slot + number as usize * self.stride) as Vertex
    }

    #[inline(always)]
    fn unless_culled(&self, back_facing: bool) -> Option<bool> {
        let kept_alone = if back_facing { Face::Front } else { Face::Back };
        (!self.state.polygon.cull || self.state.polygon.cull_face == kept_alone)
            .then_some(back_facing)
    }

    /// The polygon's normal in window space, whose z is twice its signed area (equation 2.6).
    fn normal(&self, corners: &[Corner]) -> [f64; 3] {
        let position = |at: usize| {
            self.vertex(corners[at].vertex)[usize::from(Layout::POSITION)].map(f64::from)
        };
        let from_first = |at: usize| [0, 1, 2].map(|axis| position(at)[axis] - position(0)[axis]);
        (2..corners.len()).fold([0.0; 3], |[x, y, z], at| {
            let (a, b) = (from_first(at - 1), from_first(at));
            [
                x + (a[1] * b[2] - a[2] * b[1]),
                y + (a[2] * b[0] - a[0] * b[2]),
                z + (a[0] * b[1] - a[1] * b[0]),
            ]
        })
    }

    #[inline(always)]
    fn triangle(&mut self, [a, b, c]: [u32; 3], provoking: u32, [ab, bc, ca]: [bool; 3]) {
        let (a, b, c) = (self.locate(a), self.locate(b), self.locate(c));
        let position = |vertex: Vertex| snap(&self.bins.slots[vertex as usize..]);
        let positions = [position(a), position(b), position(c)];
        if !(is_in_reach(positions[0]) && is_in_reach(positions[1]) && is_in_reach(positions[2])) {
            return;
        }
        let area = triangle::doubled_area(positions);
        let back_facing =
            (area > 0) != (self.state.polygon.front_face == Winding::CounterClockwise);
        if area == 0 || self.unless_culled(back_facing).is_none() {
            return;
        }
        let (vertices, edges) =
            if area > 0 { ([a, b, c], [ab, bc, ca]) } else { ([a, c, b], [ca, bc, ab]) };
        let boundary = u8::from(edges[0]) | u8::from(edges[1]) << 1 | u8::from(edges[2]) << 2;
        let primitive =
            self.primitive(Kind::Triangle { vertices, boundary }, provoking, back_facing);
        self.bins.add(primitive, triangle::bounds(self.state, positions));
    }

    fn sided_line(
        &mut self,
        [start, end]: [u32; 2],
        provoking: u32,
        Side { back_facing, depth_offset }: Side,
    ) {
        let positions = [snap(self.vertex(start)), snap(self.vertex(end))];
        if !(is_in_reach(positions[0]) && is_in_reach(positions[1])) {
            return;
        }
        let segment = Segment::new(self.state, positions);
        let ends = [self.locate(start), self.locate(end)];
        let kind = Kind::Line { ends, depth_offset, stipple_counter: self.stipple_counter as u16 };
        self.bins.add(self.primitive(kind, provoking, back_facing), segment.bounds());
        if self.state.line.stipple {
            let period = u32::from(self.state.line.stipple_repeat.max(1)) * u16::BITS;
            self.stipple_counter = (self.stipple_counter + segment.steps()) % period;
        }
    }

    fn sided_point(
        &mut self,
        vertex: u32,
        provoking: u32,
        Side { back_facing, depth_offset }: Side,
    ) {
        if is_in_reach(snap(self.vertex(vertex))) {
            let bounds =
                point::set_up(self.state, self.vertex(vertex), depth_offset).outline.bounds;
            let kind = Kind::Point { vertex: self.locate(vertex), depth_offset };
            self.bins.add(self.primitive(kind, provoking, back_facing), bounds);
        }
    }

    #[inline(always)]
    fn primitive(&self, kind: Kind, provoking: u32, back_facing: bool) -> Primitive {
        Primitive { job: self.job, provoking: self.locate(provoking), back_facing, kind }
    }
}
