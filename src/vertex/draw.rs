//! A batch with the state that it is drawn under: a job that any thread can run.

use super::assemble::Assembler;
use super::attribute::{Attribute, AttributeSet, MaterialProperty::*, Side};
use super::batch::Batch;
use super::lanes::Source;
use super::lighting::Material;
use super::pipeline::Pipeline;
use super::shade::Shader;
use super::sink::{Delivery, Sink};
use super::volume::{Bounds, Volume};
use crate::matrix::Matrix;
use crate::raster::{Geometry, Primitives, Slot};
use smallvec::SmallVec;
use std::{borrow::Borrow, ops::Index, sync::Arc};

/// The state under which one batch is drawn.
pub struct Setup {
    pipeline: Arc<Pipeline>,
    model_view: Matrix,
    needs_normal: bool,
    /// The attributes that are read, and that the batch has no stream of.
    constant: AttributeSet,
    constants: SmallVec<[Slot; 8]>,
}

/// Where the values of each attribute are.
pub struct Sources<'a>([Source<'a>; Attribute::COUNT]);

impl<'a> Index<Attribute> for Sources<'a> {
    type Output = Source<'a>;

    #[inline(always)]
    fn index(&self, attribute: Attribute) -> &Source<'a> {
        &self.0[attribute.index()]
    }
}

impl<'a> Sources<'a> {
    #[inline]
    pub fn material(&self, side: Side) -> Material<'a> {
        let source = |property| self[Attribute::material(side, property)];
        Material {
            ambient: source(Ambient),
            diffuse: source(Diffuse),
            specular: source(Specular),
            emission: source(Emission),
            shininess: source(Shininess),
            color_indexes: source(ColorIndexes),
        }
    }
}

impl Setup {
    /// `inputs` are the pipeline's, for the layout of the sink that the batch will go to.
    #[inline]
    pub fn new(
        batch: &Batch,
        pipeline: Arc<Pipeline>,
        model_view: Matrix,
        inputs: AttributeSet,
        current: impl Fn(Attribute) -> Slot,
    ) -> Self {
        let constant = inputs - batch.varying;
        let constants = constant.iter().map(current).collect();
        let needs_normal = inputs.contains(Attribute::NORMAL);
        Self { pipeline, model_view, needs_normal, constant, constants }
    }

    /// Shades, assembles and clips `batch`.
    pub fn run(&self, batch: &Batch, sink: &mut dyn Sink) {
        let (pipeline, layout, delivery) = (&*self.pipeline, sink.layout(), sink.delivery());
        let viewport = &pipeline.viewport;
        let (view, polygon_bounds) = match delivery {
            Delivery::Triangles => (viewport.drawable_view(), viewport.guard_band()),
            Delivery::Outlines => (viewport.drawable_view(), viewport.drawable_view()),
            Delivery::Exact => (Bounds::VIEW, Bounds::VIEW),
        };
        let shader = Shader {
            pipeline,
            layout,
            sources: &self.sources(batch),
            volume: Volume { view, polygon_bounds, user_planes: &pipeline.clip_planes },
            model_view: &self.model_view,
            to_clip: pipeline.projection * self.model_view,
            needs_normal: self.needs_normal,
        };
        let outcodes = shader.shade(batch.vertex_count, sink.add_vertices(batch.vertex_count).1);
        if !outcodes.are_all_outside() {
            Assembler::new(&shader, &outcodes, sink).assemble(batch);
        }
    }

    fn sources<'a>(&'a self, batch: &'a Batch) -> Sources<'a> {
        let mut sources = [Source::constant(&[0.0; 4]); Attribute::COUNT];
        for (attribute, value) in self.constant.iter().zip(&self.constants) {
            sources[attribute.index()] = Source::constant(value);
        }
        for (attribute, values) in batch.streams() {
            sources[attribute.index()] = Source::stream(values);
        }
        for property in self.pipeline.lighting.iter().flat_map(|lighting| lighting.tracked.iter()) {
            sources[property.index()] = sources[Attribute::COLOR.index()];
        }
        Sources(sources)
    }
}

/// The batch is its own, or shared with a display list.
pub struct Draw<B> {
    pub batch: B,
    pub setup: Setup,
}

impl<B: Borrow<Batch> + Send + Sync> Geometry for Draw<B> {
    fn emit(&self, out: &mut Primitives<'_>) {
        self.setup.run(self.batch.borrow(), out);
    }
}
