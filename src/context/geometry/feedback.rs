//! Feedback (§5.3).

use super::render_mode::{Output, RenderMode};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::raster::{Corner, Layout, Slot};
use crate::state::{PolygonMode, ShadeModel};
use crate::storage::Budget;
use crate::value::Enumerant;
use crate::vertex::{Batch, Collector, Primitive, Setup, Side, Sink};
use serde::{Deserialize, Serialize};

gl_enum! {
    pub enum FeedbackType {
        TwoD = _2D,
        ThreeD = _3D,
        ThreeDColor = _3D_COLOR,
        ThreeDColorTexture = _3D_COLOR_TEXTURE,
        FourDColorTexture = _4D_COLOR_TEXTURE,
    }

    /// The commands that are fed back as the raster position.
    pub enum PixelToken {
        Bitmap = BITMAP_TOKEN,
        DrawPixels = DRAW_PIXEL_TOKEN,
        CopyPixels = COPY_PIXEL_TOKEN,
    }
}

const TEXTURE: u8 = 2;
const BACK_COLOR: u8 = 3;

#[derive(Serialize, Deserialize)]
pub struct Feedback {
    pub output: Output,
    pub vertex_type: FeedbackType,
}

impl Feedback {
    pub fn new(budget: &Budget) -> Self {
        Self { output: Output::new(budget), vertex_type: FeedbackType::TwoD }
    }
}

/// Where a primitive's vertices take their colour from.
#[derive(Clone, Copy)]
struct Coloring {
    slot: u8,
    provoking: u32,
}

/// Values on their way to the feedback array.
struct Report {
    values: Vec<f32>,
    /// How many of its coordinates, colours and texture coordinates a vertex gives (table 5.2).
    counts: [usize; 3],
    is_flat: bool,
}

impl Report {
    fn new(context: &Context) -> Self {
        let k = if context.config.is_color_index() { 1 } else { 4 };
        let counts = match context.geometry.feedback.vertex_type {
            FeedbackType::TwoD => [2, 0, 0],
            FeedbackType::ThreeD => [3, 0, 0],
            FeedbackType::ThreeDColor => [3, k, 0],
            FeedbackType::ThreeDColorTexture => [3, k, 4],
            FeedbackType::FourDColorTexture => [4, k, 4],
        };
        let is_flat = context.state.lighting.shade_model == ShadeModel::Flat;
        Self { values: Vec::new(), counts, is_flat }
    }

    fn primitive<const N: usize>(
        &mut self,
        header: [u32; N],
        collector: &Collector,
        vertices: impl IntoIterator<Item = u32>,
        coloring: Coloring,
    ) {
        self.values.extend(header.iter().map(|&value| value as f32));
        let slot = |vertex: u32, slot: u8| collector.vertex(vertex)[usize::from(slot)];
        for vertex in vertices {
            let [x, y, z, inverse_w] = slot(vertex, Layout::POSITION);
            let color = slot(if self.is_flat { coloring.provoking } else { vertex }, coloring.slot);
            self.vertex([x, y, z, 1.0 / inverse_w], color, slot(vertex, TEXTURE));
        }
    }

    #[inline]
    fn vertex(&mut self, position: Slot, color: Slot, texture: Slot) {
        for (slot, count) in [position, color, texture].iter().zip(self.counts) {
            // A copy of a fixed length needs no call.
            let end = self.values.len() + count;
            self.values.extend_from_slice(slot);
            self.values.truncate(end);
        }
    }
}

impl Context {
    pub fn feedback_buffer(
        &mut self,
        size: usize,
        vertex_type: FeedbackType,
        buffer: Pointer<f32>,
    ) -> Result<()> {
        ensure(
            self.geometry.render_mode != RenderMode::Feedback,
            "is not allowed in feedback mode",
        )?;
        self.geometry.feedback.output.aim(buffer.cast(), size)?;
        self.geometry.feedback.vertex_type = vertex_type;
        Ok(())
    }

    pub fn pass_through(&mut self, token: f32) -> Result<()> {
        self.feed_back_values(&[gl::PASS_THROUGH_TOKEN as f32, token])
    }

    /// In feedback mode, reports a pixel command at the raster position, which must be valid.
    pub fn feed_back_pixels(&mut self, token: PixelToken) -> Result<()> {
        if self.geometry.render_mode != RenderMode::Feedback {
            return Ok(());
        }
        let raster = self.state.raster_position;
        let color = if self.config.is_color_index() { [raster.index; 4] } else { raster.color };
        let mut report = Report::new(self);
        report.values.push(token.to_gl() as f32);
        report.vertex(raster.position, color, raster.tex_coords[0]);
        self.feed_back_values(&report.values)
    }

    /// What feedback reads of a vertex, which is more than selection does.
    pub(super) fn feedback_layout(&self) -> Layout {
        let two_sided = self.state.lighting.enabled && self.state.lighting.two_side;
        let mut layout = Layout {
            stride: BACK_COLOR + 1,
            back_color: two_sided.then_some(BACK_COLOR),
            ..Layout::default()
        };
        // An array of coordinates that is not asked for may point at nothing.
        let textured = matches!(
            self.geometry.feedback.vertex_type,
            FeedbackType::ThreeDColorTexture | FeedbackType::FourDColorTexture
        );
        layout.textures[0] =
            (textured && self.geometry.render_mode == RenderMode::Feedback).then_some(TEXTURE);
        layout
    }

    pub(super) fn feed_back(&mut self, batch: &Batch, setup: &Setup) -> Result<()> {
        let mut collector = Collector::new(self.feedback_layout());
        setup.run(batch, &mut collector);
        let (mut report, front) =
            (Report::new(self), |provoking| Coloring { slot: Layout::COLOR, provoking });
        for primitive in &collector.primitives {
            match *primitive {
                Primitive::Point(vertex) => {
                    report.primitive([gl::POINT_TOKEN], &collector, [vertex], front(vertex))
                }
                Primitive::Line { ends, provoking, restarts_stipple } => report.primitive(
                    [line_token(restarts_stipple)],
                    &collector,
                    ends,
                    front(provoking),
                ),
                Primitive::Polygon { ref corners, provoking } => {
                    let corners = &collector.corners[corners.clone()];
                    self.report_polygon(&collector, corners, provoking, &mut report)
                }
            }
        }
        self.feed_back_values(&report.values)
    }

    /// Culls a polygon, and applies the polygon mode (§3.5.4).
    fn report_polygon(
        &self,
        collector: &Collector,
        corners: &[Corner],
        provoking: u32,
        report: &mut Report,
    ) {
        let Some(side) = self.visible_side(collector, corners) else { return };
        let slot =
            collector.layout().back_color.filter(|_| side == Side::Back).unwrap_or(Layout::COLOR);
        let coloring = Coloring { slot, provoking };
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        let boundary =
            edges.filter(|(start, _)| start.edge).map(|(start, end)| [start.vertex, end.vertex]);
        match self.state.polygon.modes[side as usize] {
            PolygonMode::Point => boundary.for_each(|[start, _]| {
                report.primitive([gl::POINT_TOKEN], collector, [start], coloring)
            }),
            PolygonMode::Line => boundary.enumerate().for_each(|(number, ends)| {
                report.primitive([line_token(number == 0)], collector, ends, coloring)
            }),
            PolygonMode::Fill => {
                let vertices = corners.iter().map(|corner| corner.vertex);
                report.primitive(
                    [gl::POLYGON_TOKEN, corners.len() as u32],
                    collector,
                    vertices,
                    coloring,
                )
            }
        }
    }

    fn feed_back_values(&mut self, values: &[f32]) -> Result<()> {
        match self.geometry.render_mode {
            RenderMode::Feedback => {
                self.geometry.feedback.output.write(bytemuck::cast_slice(values))
            }
            RenderMode::Render | RenderMode::Select => Ok(()),
        }
    }
}

fn line_token(restarts_stipple: bool) -> u32 {
    if restarts_stipple { gl::LINE_RESET_TOKEN } else { gl::LINE_TOKEN }
}
