//! Makes points, lines and polygons of a batch's runs (§2.6.1), and sorts out those to be clipped.

use super::attribute::Attribute;
use super::batch::Batch;
use super::clip::Clipper;
use super::shade::Shader;
use super::sink::{Delivery, Sink};
use super::topology::{Run, Topology};
use super::volume::{BEYOND_GUARD_BAND, INVALID, Outcode, SIDES};
use crate::raster::Corner;
use arrayvec::ArrayVec;

pub struct Assembler<'a> {
    shader: &'a Shader<'a>,
    /// Empty if every vertex is inside.
    outcodes: &'a [Outcode],
    sink: &'a mut dyn Sink,
    clipper: Clipper<'a>,
    /// Waiting to go to the sink together.
    triangles: ArrayVec<[u32; 3], 1024>,
}

/// How a primitive lies in the clip volume.
enum Extent {
    Inside,
    Outside,
    Crossing,
}

impl<'a> Assembler<'a> {
    #[inline]
    pub fn new(shader: &'a Shader<'a>, outcodes: &'a [Outcode], sink: &'a mut dyn Sink) -> Self {
        Self { shader, outcodes, sink, clipper: Clipper::new(shader), triangles: ArrayVec::new() }
    }

    pub fn assemble(&mut self, batch: &Batch) {
        for run in &batch.runs {
            if run.indexed {
                let elements = &batch.elements[run.range()];
                self.run(run, |at| elements[at].into());
            } else {
                self.run(run, |at| run.first + at as u32);
            }
        }
        self.send_triangles();
    }

    /// `vertex` gives the number of the vertex at each place in the run.
    fn run(&mut self, run: &Run, vertex: impl Fn(usize) -> u32) {
        match run.topology {
            Topology::Points | Topology::Lines | Topology::LineStrip | Topology::LineLoop => {
                self.send_triangles();
                self.points_or_lines(run, vertex);
            }
            _ if self.sink.delivery() == Delivery::Triangles => self.triangulate(run, vertex),
            _ => self.outline(run, &vertex),
        }
    }

    fn points_or_lines(&mut self, run: &Run, vertex: impl Fn(usize) -> u32) {
        let count = run.count as usize;
        match run.topology {
            Topology::Points => {
                for vertex in (0..count).map(vertex) {
                    if let Extent::Inside = self.extent([vertex], 0) {
                        self.sink.point(vertex);
                    }
                }
            }
            Topology::Lines => {
                for first in (0..count).step_by(2) {
                    self.line([vertex(first), vertex(first + 1)], true);
                }
            }
            _ => {
                let is_loop = run.topology == Topology::LineLoop;
                // The pivot that starts a later piece of a loop serves only to close it.
                let start = usize::from(is_loop && !run.begins);
                let mut restarts_stipple = run.begins;
                for end in start + 1..count {
                    restarts_stipple &=
                        !self.line([vertex(end - 1), vertex(end)], restarts_stipple);
                }
                if is_loop && run.ends {
                    self.line([vertex(count - 1), vertex(0)], restarts_stipple);
                }
            }
        }
    }

    /// Returns whether any of the segment was visible.
    #[inline]
    fn line(&mut self, ends: [u32; 2], restarts_stipple: bool) -> bool {
        let visible = match self.extent(ends, 0) {
            Extent::Inside => Some(ends),
            Extent::Outside => None,
            Extent::Crossing => self.clipper.line(ends, self.sink),
        };
        if let Some(visible) = visible {
            self.sink.line(visible, ends[1], restarts_stipple);
        }
        visible.is_some()
    }

    /// Each triangle ends with the provoking vertex of table 2.12.
    fn triangulate(&mut self, run: &Run, vertex: impl Fn(usize) -> u32) {
        let count = run.count as usize;
        match run.topology {
            Topology::TriangleStrip => {
                for i in 0..count - 2 {
                    self.triangle([vertex(i + i % 2), vertex(i + 1 - i % 2), vertex(i + 2)]);
                }
            }
            Topology::TriangleFan | Topology::Polygon => {
                for i in 1..count - 1 {
                    let [pivot, a, b] = [vertex(0), vertex(i), vertex(i + 1)];
                    self.triangle(if run.topology == Topology::Polygon {
                        [a, b, pivot]
                    } else {
                        [pivot, a, b]
                    });
                }
            }
            Topology::Quads => {
                for i in (0..count).step_by(4) {
                    self.triangle([vertex(i), vertex(i + 1), vertex(i + 3)]);
                    self.triangle([vertex(i + 1), vertex(i + 2), vertex(i + 3)]);
                }
            }
            Topology::QuadStrip => {
                for i in (0..count - 2).step_by(2) {
                    self.triangle([vertex(i + 2), vertex(i), vertex(i + 3)]);
                    self.triangle([vertex(i), vertex(i + 1), vertex(i + 3)]);
                }
            }
            _ => {
                for i in (0..count).step_by(3) {
                    self.triangle([vertex(i), vertex(i + 1), vertex(i + 2)]);
                }
            }
        }
    }

    #[inline(always)]
    fn triangle(&mut self, triangle: [u32; 3]) {
        match self.extent(triangle, SIDES) {
            Extent::Inside => {
                if self.triangles.is_full() {
                    self.send_triangles();
                }
                self.triangles.push(triangle);
            }
            Extent::Outside => {}
            Extent::Crossing => self.clip_triangle(triangle),
        }
    }

    #[inline(never)]
    fn clip_triangle(&mut self, triangle: [u32; 3]) {
        self.send_triangles();
        self.clipper.polygon(
            &triangle.map(|vertex| Corner { vertex, edge: true }),
            triangle[2],
            self.sink,
        );
    }

    fn send_triangles(&mut self) {
        if !self.triangles.is_empty() {
            self.sink.triangles(&self.triangles);
            self.triangles.clear();
        }
    }

    /// Sends whole polygons. Only separate ones heed edge flags (§2.6.2).
    fn outline(&mut self, run: &Run, vertex: &dyn Fn(usize) -> u32) {
        let count = run.count as usize;
        let flags = self.shader.sources[Attribute::EDGE_FLAG];
        let flagged =
            |at| Corner { vertex: vertex(at), edge: flags.get(vertex(at) as usize)[0] != 0.0 };
        let plain = |at| Corner { vertex: vertex(at), edge: true };
        let mut polygon = |corners: &[Corner], provoking| self.polygon(corners, vertex(provoking));
        match run.topology {
            Topology::TriangleStrip => {
                (0..count - 2)
                    .for_each(|i| polygon(&[i + i % 2, i + 1 - i % 2, i + 2].map(plain), i + 2));
            }
            Topology::TriangleFan => {
                (1..count - 1).for_each(|i| polygon(&[0, i, i + 1].map(plain), i + 1))
            }
            Topology::QuadStrip => {
                (0..count - 2)
                    .step_by(2)
                    .for_each(|i| polygon(&[i, i + 1, i + 3, i + 2].map(plain), i + 3));
            }
            Topology::Quads => (0..count)
                .step_by(4)
                .for_each(|i| polygon(&[i, i + 1, i + 2, i + 3].map(flagged), i + 3)),
            Topology::Polygon => {
                let mut corners: Vec<_> = (0..count).map(flagged).collect();
                // The edges along which it was cut are not its boundary.
                corners[0].edge &= run.begins;
                corners[count - 1].edge &= run.ends;
                polygon(&corners, 0);
            }
            _ => {
                (0..count).step_by(3).for_each(|i| polygon(&[i, i + 1, i + 2].map(flagged), i + 2))
            }
        }
    }

    fn polygon(&mut self, corners: &[Corner], provoking: u32) {
        match self.extent(corners.iter().map(|corner| corner.vertex), 0) {
            Extent::Inside => self.sink.polygon(corners, provoking),
            Extent::Outside => {}
            Extent::Crossing => self.clipper.polygon(corners, provoking, self.sink),
        }
    }

    /// Crossing only the `tolerated` planes counts as inside.
    #[inline(always)]
    fn extent(&self, vertices: impl IntoIterator<Item = u32>, tolerated: Outcode) -> Extent {
        if self.outcodes.is_empty() {
            return Extent::Inside;
        }
        let codes = vertices.into_iter().map(|vertex| self.outcodes[vertex as usize]);
        let (all, any) = codes.fold((!0, 0), |(all, any), code| (all & code, any | code));
        if all & !BEYOND_GUARD_BAND != 0 || any & INVALID != 0 {
            Extent::Outside
        } else if any & !tolerated == 0 {
            Extent::Inside
        } else {
            Extent::Crossing
        }
    }
}
