//! The snapshot of state that queued primitives are drawn with.

use crate::fragment::{Layout, Pipeline, Slot};
use crate::state::{Line, Point, Polygon, RasterPosition, ShadeModel, State};
use crate::surface::Rect;

pub struct DrawState {
    pub pipeline: Pipeline,
    /// The surface within the scissor box.
    pub clip: Rect,
    /// Filled polygons are cut to the viewport here, which spares most of them from clipping.
    pub(super) polygon_clip: Rect,
    pub(super) flat: bool,
    pub(super) point: Point,
    pub(super) line: Line,
    pub(super) polygon: Polygon,
    pub(super) polygon_stipple: Option<Box<[u32; 32]>>,
}

impl DrawState {
    pub fn new(state: &State, surface: Rect, pipeline: Pipeline) -> Self {
        let (clip, viewport) = (state.scissor.clip(surface), &state.viewport);
        Self {
            pipeline,
            clip,
            polygon_clip: clip.intersect(Rect::new(
                viewport.x,
                viewport.y,
                viewport.width,
                viewport.height,
            )),
            flat: state.lighting.shade_model == ShadeModel::Flat,
            point: *state.point,
            line: *state.line,
            polygon: *state.polygon,
            polygon_stipple: state.polygon.stipple.then(|| Box::new(state.polygon_stipple.rows)),
        }
    }

    /// Appends the vertex whose data the fragments of bitmaps and images take (§3.6.4).
    pub(super) fn raster_vertex(&self, position: &RasterPosition, slots: &mut Vec<Slot>) {
        let (layout, start) = (&self.pipeline.layout, slots.len());
        let color =
            if self.pipeline.framebuffer.index_mode { [position.index; 4] } else { position.color };
        slots.extend([position.position, color]);
        if layout.stride == Layout::default().stride {
            return;
        }
        slots.resize(start + usize::from(layout.stride), [0.0; 4]);
        let mut put =
            |slot: Option<u8>, value| slot.map(|slot| slots[start + usize::from(slot)] = value);
        put(layout.secondary, position.secondary_color);
        put(layout.fog_and_size, [position.distance; 4]);
        for (slot, coordinates) in layout.textures.into_iter().zip(position.tex_coords) {
            put(slot, coordinates);
        }
    }
}
