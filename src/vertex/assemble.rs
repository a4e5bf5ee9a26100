//! Makes points, lines and polygons of a batch's runs (§2.6.1), and sorts out those to be clipped.

use super::attribute::Attribute;
use super::batch::Batch;
use super::clip::Clipper;
use super::shade::Shader;
use super::sink::{Delivery, Sink};
use super::topology::{Run, Topology};
use super::volume::{Extent, Outcodes, SIDES};
use crate::raster::Corner;
use arrayvec::ArrayVec;

pub struct Assembler<'a> {
    shader: &'a Shader<'a>,
    outcodes: &'a Outcodes,
    sink: &'a mut dyn Sink,
    clipper: Clipper<'a>,
    /// Not yet held against the clip volume. They go to the sink together.
    triangles: ArrayVec<[u32; 3], 256>,
}

impl<'a> Assembler<'a> {
    #[inline]
    pub fn new(shader: &'a Shader<'a>, outcodes: &'a Outcodes, sink: &'a mut dyn Sink) -> Self {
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
                    if let Extent::Inside = self.outcodes.extent([vertex], 0) {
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
        let visible = match self.outcodes.extent(ends, 0) {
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
        let of = |[a, b, c]: [usize; 3]| [vertex(a), vertex(b), vertex(c)];
        match run.topology {
            Topology::TriangleStrip => {
                self.add_triangles(count - 2, |i| of([i + i % 2, i + 1 - i % 2, i + 2]))
            }
            Topology::TriangleFan => self.add_triangles(count - 2, |i| of([0, i + 1, i + 2])),
            Topology::Polygon => self.add_triangles(count - 2, |i| of([i + 1, i + 2, 0])),
            Topology::Quads => self.add_triangles(count / 2, |i| {
                let (quad, half) = (i / 2 * 4, i % 2);
                of([quad + half, quad + half + 1, quad + 3])
            }),
            Topology::QuadStrip => self.add_triangles(count - 2, |i| {
                let (quad, half) = (i / 2 * 2, i % 2);
                of([quad + 2 - 2 * half, quad + half, quad + 3])
            }),
            _ => self.add_triangles(count / 3, |i| of([3 * i, 3 * i + 1, 3 * i + 2])),
        }
    }

    #[inline(always)]
    fn add_triangles(&mut self, count: usize, triangle: impl Fn(usize) -> [u32; 3]) {
        let mut start = 0;
        while start < count {
            let end = count.min(start + self.triangles.remaining_capacity());
            self.triangles.extend((start..end).map(&triangle));
            if self.triangles.is_full() {
                self.send_triangles();
            }
            start = end;
        }
    }

    fn send_triangles(&mut self) {
        let Self { outcodes, sink, clipper, triangles, .. } = self;
        let mut kept = triangles.len();
        if !outcodes.are_all_inside() {
            kept = 0;
            for at in 0..triangles.len() {
                let triangle = triangles[at];
                let extent = outcodes.extent(triangle, SIDES);
                triangles[kept] = triangle;
                kept += usize::from(extent == Extent::Inside);
                if extent == Extent::Crossing {
                    sink.triangles(&triangles[..std::mem::take(&mut kept)]);
                    let corners = triangle.map(|vertex| Corner { vertex, edge: true });
                    clipper.polygon(&corners, triangle[2], *sink);
                }
            }
        }
        if kept > 0 {
            sink.triangles(&triangles[..kept]);
        }
        triangles.clear();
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
        match self.outcodes.extent(corners.iter().map(|corner| corner.vertex), 0) {
            Extent::Inside => self.sink.polygon(corners, provoking),
            Extent::Outside => {}
            Extent::Crossing => self.clipper.polygon(corners, provoking, self.sink),
        }
    }
}
