//! The kinds of Begin/End object (§2.6.1), and how a long one is cut into pieces.

use serde::{Deserialize, Serialize};
use std::ops::Range;

gl_enum! {
    pub enum Topology {
        Points = POINTS,
        Lines = LINES,
        LineLoop = LINE_LOOP,
        LineStrip = LINE_STRIP,
        Triangles = TRIANGLES,
        TriangleStrip = TRIANGLE_STRIP,
        TriangleFan = TRIANGLE_FAN,
        Quads = QUADS,
        QuadStrip = QUAD_STRIP,
        Polygon = POLYGON,
    }
}

/// The most vertices that 16-bit elements can reach.
pub const MAX_VERTICES: usize = u16::MAX as usize;

/// Where to cut an object that does not fit in its batch.
pub struct Cut {
    /// The vertices that the first piece draws.
    pub drawn: usize,
    /// The next piece starts with the object's first vertex, if it has a pivot, and goes on from this one.
    pub resume: usize,
}

impl Topology {
    /// The vertices in each primitive, if primitives share none.
    #[inline]
    pub fn separate_size(self) -> Option<usize> {
        match self {
            Self::Points => Some(1),
            Self::Lines => Some(2),
            Self::Triangles => Some(3),
            Self::Quads => Some(4),
            _ => None,
        }
    }

    /// How many of `count` vertices belong to a primitive.
    #[inline]
    pub fn usable(self, count: usize) -> usize {
        let (least, whole) = match self {
            Self::Points => (1, count),
            Self::Lines => (2, count - count % 2),
            Self::LineLoop | Self::LineStrip => (2, count),
            Self::Triangles => (3, count - count % 3),
            Self::TriangleStrip | Self::TriangleFan | Self::Polygon => (3, count),
            Self::Quads => (4, count - count % 4),
            Self::QuadStrip => (4, count - count % 2),
        };
        if count < least { 0 } else { whole }
    }

    /// Whether every piece needs the object's first vertex.
    #[inline]
    pub fn has_pivot(self) -> bool {
        matches!(self, Self::LineLoop | Self::TriangleFan | Self::Polygon)
    }

    /// Whether an object is cut only when it has to be: a stipple pattern runs along a whole
    /// outline, and a polygon faces one way as a whole.
    #[inline]
    pub fn is_kept_whole(self) -> bool {
        matches!(self, Self::LineLoop | Self::LineStrip | Self::Polygon)
    }

    /// Cuts after `count` vertices, which must be at least four.
    pub fn cut(self, count: usize) -> Cut {
        let (drawn, shared) = match self {
            // An even number of triangles, so that the next piece starts with the same winding.
            Self::TriangleStrip | Self::QuadStrip => (count - count % 2, 2),
            Self::LineLoop | Self::LineStrip | Self::TriangleFan | Self::Polygon => (count, 1),
            Self::Points | Self::Lines | Self::Triangles | Self::Quads => (self.usable(count), 0),
        };
        Cut { drawn, resume: drawn - shared }
    }
}

/// One Begin/End object within a batch, or a piece of one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub topology: Topology,
    /// Whether `first` and `count` select elements of the batch, rather than its vertices.
    pub indexed: bool,
    pub first: u32,
    pub count: u32,
    /// False if an earlier piece holds the object's beginning.
    pub begins: bool,
    /// False if a later piece holds its end.
    pub ends: bool,
}

impl Run {
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.first as usize..(self.first as usize).saturating_add(self.count as usize)
    }

    /// About how many points, segments or triangles it is drawn as.
    #[inline]
    pub fn primitive_count(&self) -> usize {
        self.count as usize
            / match self.topology {
                Topology::Triangles => 3,
                Topology::Lines | Topology::Quads => 2,
                _ => 1,
            }
    }

    /// Whether this and `next` draw the same as one longer run.
    #[inline]
    pub fn is_continued_by(&self, next: &Self) -> bool {
        (self.topology, self.indexed) == (next.topology, next.indexed)
            && self.topology.separate_size().is_some()
            && self.range().end == next.range().start
    }
}
