//! Setting up points and point sprites (§3.3).

use super::figure::Figure;
use super::outline::Outline;
use super::snap::*;
use super::state::DrawState;
use crate::fragment::{Coverage, Shape, Slot};
use crate::state::limits::{MAX_POINT_SIZE, SMOOTH_GRANULARITY};
use crate::surface::Rect;

/// The vertex's position must be in reach.
#[inline(always)]
pub fn set_up<'a>(state: &DrawState, vertex: &'a [Slot], depth_offset: f32) -> Figure<'a> {
    let (point, mut centre) = (&state.point, snap(vertex));
    let size = state.pipeline.point_size.map_or(point.size, |slot| vertex[usize::from(slot)][1]);
    let size = size.min(point.size_max).max(point.size_min).min(MAX_POINT_SIZE);

    let mut shape = Shape::uniform(vertex, depth_offset);
    let reach = if point.sprite {
        let reach = (size.max(1.0) * HALF_PIXEL as f32) as i32;
        let per_pixel = 1.0 / in_pixels(2 * reach);
        shape.origin = as_origin([centre[0] - reach, centre[1] + reach]);
        shape.slopes = [[per_pixel, 0.0], [0.0, -per_pixel]];
        shape.sprite = true;
        reach
    } else if point.smooth {
        let radius = size.max(SMOOTH_GRANULARITY) / 2.0;
        shape.origin = as_origin(centre);
        shape.coverage = Coverage::Disc { radius };
        (radius.max(0.5) * PIXEL as f32) as i32 + HALF_PIXEL
    } else {
        // Ties go up and to the right (§3.3.1), the other way from a polygon's.
        centre = [centre[0] + 1, centre[1] + 1];
        ((size + 0.5) as i32).max(1) * HALF_PIXEL
    };
    let ([x, y], edge) = (centre, first_centre);
    let bounds =
        Rect { x0: edge(x - reach), y0: edge(y - reach), x1: edge(x + reach), y1: edge(y + reach) };
    Figure {
        outline: Outline { bounds: bounds.intersect(state.clip), edges: None },
        pattern: None,
        shape,
    }
}
