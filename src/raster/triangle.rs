//! Setting up triangles (§3.5).

use super::figure::{Figure, Pattern};
use super::outline::{Edge, Outline};
use super::snap::*;
use super::state::DrawState;
use crate::fragment::{Coverage, DepthPlane, Layout, Shape, Slot};
use crate::state::{Polygon, PolygonMode};
use crate::surface::{Rect, plane::DEPTH_MAX};

/// The unit of polygon offset, r in §3.5.5. It allows for the rounding of a vertex's z.
const RESOLVABLE_DEPTH: f32 = 2.0 / DEPTH_MAX as f32;

/// Twice the area, in square subpixels. It is positive for a counter-clockwise triangle.
#[inline(always)]
pub fn doubled_area([a, b, c]: [Position; 3]) -> i64 {
    i64::from(b[0] - a[0]) * i64::from(c[1] - a[1])
        - i64::from(c[0] - a[0]) * i64::from(b[1] - a[1])
}

/// The pixels that a triangle may cover.
#[inline(always)]
pub fn bounds(state: &DrawState, [a, b, c]: [Position; 3]) -> Rect {
    let margin = if state.polygon.smooth { HALF_PIXEL } else { 0 };
    let low = |axis: usize| first_centre(a[axis].min(b[axis]).min(c[axis]) - margin);
    let high = |axis: usize| first_centre(a[axis].max(b[axis]).max(c[axis]) + margin);
    Rect { x0: low(0), y0: low(1), x1: high(0), y1: high(1) }.intersect(state.polygon_clip)
}

/// The offset of a polygon whose depth changes with x and y by `slope` (§3.5.5).
#[inline(always)]
pub fn depth_offset(polygon: &Polygon, mode: PolygonMode, slope: [f32; 2]) -> f32 {
    if !polygon.offset_enabled[mode as usize] {
        return 0.0;
    }
    slope[0].abs().max(slope[1].abs()) * polygon.offset_factor
        + RESOLVABLE_DEPTH * polygon.offset_units
}

/// `vertices` are counter-clockwise. `boundary` has a bit for each edge, from the vertex of that
/// number, that belongs to the polygon's outline: only those are antialiased.
#[inline(always)]
pub fn set_up<'a>(state: &'a DrawState, vertices: [&'a [Slot]; 3], boundary: u8) -> Figure<'a> {
    let positions @ [a, b, c] = [snap(vertices[0]), snap(vertices[1]), snap(vertices[2])];
    let from = |start: Position, end: Position| [end[0] - start[0], end[1] - start[1]];
    let (to_b, to_c) = (from(a, b), from(a, c));
    let scale = PIXEL as f32 / doubled_area(positions) as f32;
    let slopes = [
        [to_c[1] as f32 * scale, -to_c[0] as f32 * scale],
        [-to_b[1] as f32 * scale, to_b[0] as f32 * scale],
    ];

    let z = |vertex: usize| vertices[vertex][usize::from(Layout::POSITION)][2];
    let z_slope = |axis: usize| (z(1) - z(0)) * slopes[0][axis] + (z(2) - z(0)) * slopes[1][axis];
    let z_slope = [z_slope(0), z_slope(1)];
    let depth =
        DepthPlane::new(z(0), z_slope, depth_offset(&state.polygon, PolygonMode::Fill, z_slope));

    let mut edges = [Edge::new(a, to_b), Edge::new(b, from(b, c)), Edge::new(c, from(c, a))];
    let coverage =
        if state.polygon.smooth { smooth(positions, boundary, &mut edges) } else { Coverage::Full };
    Figure {
        outline: Outline { bounds: bounds(state, positions), edges: Some(edges) },
        pattern: state.polygon_stipple.as_deref().map(Pattern::Polygon),
        shape: Shape {
            origin: as_origin(a),
            slopes,
            vertices,
            depth,
            coverage,
            ..Shape::uniform(vertices[0], 0.0)
        },
    }
}

/// Widens the boundary's edges to every pixel that they touch (§3.5.3).
#[cold]
fn smooth(positions: [Position; 3], boundary: u8, edges: &mut [Edge; 3]) -> Coverage {
    let edges = std::array::from_fn(|at| {
        if boundary >> at & 1 == 0 {
            return [0.0, 0.0, 1.0];
        }
        edges[at] = edges[at].widened(0.5);
        let offset =
            |to: usize, axis: usize| in_pixels(positions[to % 3][axis] - positions[0][axis]);
        let (a, b) = (offset(at, 1) - offset(at + 1, 1), offset(at + 1, 0) - offset(at, 0));
        [a, b, -(a * offset(at, 0) + b * offset(at, 1))]
    });
    Coverage::Polygon { edges }
}
