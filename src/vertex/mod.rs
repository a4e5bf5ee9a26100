//! The geometry front end (chapter 2): fetch, transform and light, assemble, clip.
//!
//! Vertices from Begin and End, from arrays and from evaluators gather in a [`Builder`], which is
//! sealed into a [`Batch`]. A batch knows nothing of the GL's state, so a display list can keep it.
//! A [`Draw`] joins a batch to the state of the moment, and can run later on any thread: it shades
//! every vertex once, a vector at a time, and hands clipped primitives to a [`Sink`].

mod assemble;
mod attribute;
mod batch;
mod bezier;
mod builder;
mod clip;
mod draw;
mod elements;
mod fetch;
mod lanes;
mod light;
mod lighting;
mod pipeline;
mod shade;
mod sink;
mod texgen;
mod topology;
mod volume;
mod weld;

pub use attribute::{Attribute, AttributeSet, MaterialProperty, Side};
pub use batch::Batch;
pub use bezier::{Patch, Sample};
pub use builder::Builder;
pub use draw::{Draw, Setup};
pub use elements::{ArrayDraw, Elements, Gathering, IndexType};
pub use fetch::{Array, ComponentType, Format};
pub use light::Light;
pub use lighting::Lighting;
pub use pipeline::{Normals, Pipeline};
pub use sink::{Collector, Primitive, Sink};
pub use texgen::{Generator, TextureStage};
pub use topology::Topology;
pub use volume::Viewport;
