//! The primitives of a run of jobs, sorted into the bands of tiles that they may touch.

use crate::fragment::{Slot, TILE_HEIGHT, TILE_WIDTH};
use crate::simd::prefetch;
use crate::surface::Rect;

/// A vertex, as the number of its first slot.
pub type Vertex = u32;

#[derive(Clone, Copy)]
pub struct Primitive {
    /// Which of the queue's jobs it came from.
    pub job: u32,
    pub provoking: Vertex,
    pub back_facing: bool,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Triangle {
        vertices: [Vertex; 3],
        boundary: u8,
    },
    Line {
        ends: [Vertex; 2],
        depth_offset: f32,
        stipple_counter: u16,
    },
    Point {
        vertex: Vertex,
        depth_offset: f32,
    },
    /// The job itself: a bitmap or a clear.
    Job,
}

/// A primitive in one band.
#[derive(Clone, Copy)]
pub struct Entry {
    pub primitive: u32,
    /// The first and the last column of tiles.
    pub columns: [u16; 2],
}

/// Its memory is kept from one flush to the next.
#[derive(Default)]
pub struct Bins {
    /// Only the first `used_slots` are this flush's.
    pub slots: Vec<Slot>,
    pub used_slots: usize,
    pub primitives: Vec<Primitive>,
    pub bands: Vec<Vec<Entry>>,
    /// A rough measure of the drawing to come, in pixels.
    pub cost: u64,
}

/// What setting up a primitive costs, in pixels.
const SET_UP_COST: u64 = 64;

impl Bins {
    pub fn reset(&mut self, band_count: usize) {
        (self.used_slots, self.cost) = (0, 0);
        self.primitives.clear();
        self.bands.resize_with(band_count, Vec::new);
        self.bands.iter_mut().for_each(Vec::clear);
    }

    #[inline(always)]
    pub fn prefetch_vertices(&self, primitive: &Primitive) {
        let vertices = match primitive.kind {
            Kind::Triangle { vertices, .. } => vertices,
            Kind::Line { ends: [start, end], .. } => [start, end, end + 1],
            _ => [primitive.provoking; 3],
        };
        vertices
            .iter()
            .for_each(|&vertex| prefetch(self.slots.as_ptr().wrapping_add(vertex as usize)));
    }

    /// `bounds` lie within the surface.
    #[inline(always)]
    pub fn add(&mut self, primitive: Primitive, bounds: Rect) {
        if bounds.is_empty() {
            return;
        }
        let column = |x: i32| (x as usize / TILE_WIDTH) as u16;
        let entry = Entry {
            primitive: self.primitives.len() as u32,
            columns: [column(bounds.x0), column(bounds.x1 - 1)],
        };
        for band in &mut self.bands
            [bounds.y0 as usize / TILE_HEIGHT..(bounds.y1 as usize).div_ceil(TILE_HEIGHT)]
        {
            band.push(entry);
        }
        self.primitives.push(primitive);
        self.cost += ((bounds.x1 - bounds.x0) * (bounds.y1 - bounds.y0)) as u64 + SET_UP_COST;
    }
}
