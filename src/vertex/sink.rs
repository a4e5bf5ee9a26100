//! Where clipped primitives go: to the rasteriser, or back to the context.

use crate::raster::{Corner, Layout, Primitives, Slot};
use std::ops::Range;

/// How a sink wants its polygons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delivery {
    /// As triangles, which may reach beyond the viewport as far as the guard band.
    Triangles,
    /// Whole, with edge flags, within both the view volume and the guard band.
    Outlines,
    /// Whole, clipped to the view volume wherever the viewport is.
    Exact,
}

/// Vertices are numbered from zero as they are added. A provoking vertex gives a flat-shaded
/// primitive its colours (§2.14.7), and may itself have been clipped away.
pub trait Sink {
    fn layout(&self) -> Layout;
    fn delivery(&self) -> Delivery;

    /// Returns the number of the first, and their slots to fill.
    fn add_vertices(&mut self, count: usize) -> (u32, &mut [Slot]);
    fn vertex(&self, number: u32) -> &[Slot];

    fn point(&mut self, vertex: u32);
    fn line(&mut self, ends: [u32; 2], provoking: u32, restarts_stipple: bool);
    fn polygon(&mut self, corners: &[Corner], provoking: u32);

    /// The last vertex of each is the provoking one.
    fn triangles(&mut self, triangles: &[[u32; 3]]) {
        for triangle in triangles {
            self.polygon(&triangle.map(|vertex| Corner { vertex, edge: true }), triangle[2]);
        }
    }
}

impl Sink for Primitives<'_> {
    fn layout(&self) -> Layout {
        Primitives::layout(self)
    }

    fn delivery(&self) -> Delivery {
        if self.needs_outlines() { Delivery::Outlines } else { Delivery::Triangles }
    }

    fn add_vertices(&mut self, count: usize) -> (u32, &mut [Slot]) {
        Primitives::add_vertices(self, count)
    }

    fn vertex(&self, number: u32) -> &[Slot] {
        Primitives::vertex(self, number)
    }

    fn point(&mut self, vertex: u32) {
        Primitives::point(self, vertex);
    }

    fn line(&mut self, ends: [u32; 2], provoking: u32, restarts_stipple: bool) {
        Primitives::line(self, ends, provoking, restarts_stipple);
    }

    fn polygon(&mut self, corners: &[Corner], provoking: u32) {
        Primitives::polygon(self, corners, provoking);
    }

    fn triangles(&mut self, triangles: &[[u32; 3]]) {
        Primitives::triangles(self, triangles);
    }
}

/// Keeps a batch's primitives for selection, feedback and the raster position.
pub struct Collector {
    layout: Layout,
    slots: Vec<Slot>,
    pub primitives: Vec<Primitive>,
    pub corners: Vec<Corner>,
}

pub enum Primitive {
    Point(u32),
    Line {
        ends: [u32; 2],
        provoking: u32,
        restarts_stipple: bool,
    },
    /// Its corners are a range of the collector's.
    Polygon {
        corners: Range<usize>,
        provoking: u32,
    },
}

impl Collector {
    pub fn new(layout: Layout) -> Self {
        Self { layout, slots: Vec::new(), primitives: Vec::new(), corners: Vec::new() }
    }
}

impl Sink for Collector {
    fn layout(&self) -> Layout {
        self.layout
    }

    fn delivery(&self) -> Delivery {
        Delivery::Exact
    }

    fn add_vertices(&mut self, count: usize) -> (u32, &mut [Slot]) {
        let (start, stride) = (self.slots.len(), usize::from(self.layout.stride));
        self.slots.resize(start + count * stride, [0.0; 4]);
        ((start / stride) as u32, &mut self.slots[start..])
    }

    #[inline]
    fn vertex(&self, number: u32) -> &[Slot] {
        let stride = usize::from(self.layout.stride);
        &self.slots[number as usize * stride..][..stride]
    }

    fn point(&mut self, vertex: u32) {
        self.primitives.push(Primitive::Point(vertex));
    }

    fn line(&mut self, ends: [u32; 2], provoking: u32, restarts_stipple: bool) {
        self.primitives.push(Primitive::Line { ends, provoking, restarts_stipple });
    }

    fn polygon(&mut self, corners: &[Corner], provoking: u32) {
        let start = self.corners.len();
        corners.iter().for_each(|&corner| self.corners.push(corner));
        self.primitives.push(Primitive::Polygon { corners: start..self.corners.len(), provoking });
    }
}
