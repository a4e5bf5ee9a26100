//! Compiles the geometry of a display list into ready batches.
//!
//! An object's commands are held as steps until its End. If its vertices then prove not to depend
//! on the caller in any way that a batch cannot express, they join the batch being built.
//! Otherwise, or if another command comes first, the list keeps the steps and replays them.

use super::Map;
use super::compiled::{CompiledGeometry, Step};
use super::immediate::corners;
use crate::context::Context;
use crate::context::lists::Node;
use crate::error::{Result, ensure};
use crate::raster::Slot;
use crate::storage::{Budget, Charge};
use crate::vertex::{ArrayDraw, Attribute, AttributeSet, Builder, Topology};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Welding finds more repeats in a larger batch, and brings it back to about the usual size.
const UNWELDED_VERTICES: usize = 3 * super::BATCH_VERTICES;

#[derive(Serialize, Deserialize)]
pub struct Compiler {
    builder: Builder,
    /// The attributes that the list has set since its last other command, which might have changed any.
    known: AttributeSet,
    values: [Slot; Attribute::COUNT],
    /// Whether a value has been set, and whether an object has been drawn, since the last node.
    sets: bool,
    draws: bool,
    /// What comes after the builder's vertices.
    steps: Vec<Step>,
    charge: Charge,
}

impl Compiler {
    pub fn new(budget: &Budget) -> Self {
        Self {
            builder: Builder::new(UNWELDED_VERTICES),
            known: AttributeSet::EMPTY,
            values: [[0.0; 4]; Attribute::COUNT],
            sets: false,
            draws: false,
            steps: Vec::new(),
            charge: budget.account(),
        }
    }

    #[inline]
    fn hold(&mut self, step: Step) -> Result<()> {
        self.charge.reserve(&mut self.steps, 1)?;
        self.steps.push(step);
        Ok(())
    }

    fn is_inside_begin_end(&self) -> bool {
        matches!(self.steps.first(), Some(Step::Begin(_)))
    }

    /// The first vertex of the held object, unless it has a second Begin, or a value that it takes
    /// from the caller changes later.
    fn first_vertex_if_self_contained(&self) -> Option<usize> {
        let attribute = |step: &Step| {
            if let Step::Specify(attribute, _) = *step { Some(attribute) } else { None }
        };
        let is_vertex = |step| attribute(step) == Some(Attribute::POSITION);
        let first = self.steps.iter().position(is_vertex).unwrap_or(self.steps.len());
        let specified =
            |steps: &[Step]| steps.iter().filter_map(attribute).collect::<AttributeSet>();
        let inherited =
            specified(&self.steps[first..]) - specified(&self.steps[..first]) - self.known;
        let begins_twice = self.steps.iter().skip(1).any(|step| matches!(step, Step::Begin(_)));
        (!begins_twice && (inherited - Attribute::POSITION).is_empty()).then_some(first)
    }

    pub fn check(&self) -> Result<()> {
        ensure(
            !self.builder.is_open() && !self.known.contains(Attribute::POSITION),
            "a list is compiled in part",
        )?;
        self.builder.check()
    }
}

impl Context {
    pub fn compile_begin(&mut self, topology: Topology) -> Result<()> {
        if !self.geometry.compiler.is_inside_begin_end() {
            self.append_steps()?;
        }
        self.geometry.compiler.hold(Step::Begin(topology))
    }

    pub fn compile_vertex(&mut self, position: Slot) -> Result<()> {
        self.geometry.compiler.hold(Step::Specify(Attribute::POSITION, position))
    }

    pub fn compile_attribute(&mut self, attribute: Attribute, value: Slot) -> Result<()> {
        if self.geometry.compiler.steps.is_empty() && attribute != Attribute::POSITION {
            self.compile_value(attribute, value)
        } else {
            self.geometry.compiler.hold(Step::Specify(attribute, value))
        }
    }

    pub fn compile_end(&mut self) -> Result<()> {
        let compiler = &mut self.geometry.compiler;
        let (Some(&Step::Begin(topology)), Some(first_vertex)) =
            (compiler.steps.first(), compiler.first_vertex_if_self_contained())
        else {
            compiler.hold(Step::End)?;
            return self.append_steps();
        };
        let mut steps = std::mem::take(&mut compiler.steps);
        let result = self.compile_object(topology, steps.split_at(first_vertex));
        steps.clear();
        let compiler = &mut self.geometry.compiler;
        compiler.builder.end();
        compiler.steps = steps;
        result
    }

    fn compile_object(
        &mut self,
        topology: Topology,
        (values, vertices): (&[Step], &[Step]),
    ) -> Result<()> {
        for &step in values {
            if let Step::Specify(attribute, value) = step {
                self.compile_value(attribute, value)?;
            }
        }
        self.make_room_in_list(AttributeSet::EMPTY)?;
        self.geometry.compiler.builder.begin(topology);
        for &step in vertices {
            match step {
                Step::Specify(Attribute::POSITION, position) => {
                    if !self.geometry.compiler.builder.push(position) {
                        self.append_batch()?;
                        self.geometry.compiler.builder.push(position);
                    }
                }
                Step::Specify(attribute, value) => self.compile_value(attribute, value)?,
                Step::Begin(_) | Step::End => {}
            }
        }
        self.geometry.compiler.draws = true;
        Ok(())
    }

    #[inline]
    fn compile_value(&mut self, attribute: Attribute, value: Slot) -> Result<()> {
        let Compiler { builder, known, values, .. } = &self.geometry.compiler;
        if !builder.is_open() && !builder.is_empty() {
            let changes_material =
                attribute.as_material().is_some() && values[attribute.index()] != value;
            // The vertices so far take an unknown value from the caller, so they cannot share a stream.
            if !known.contains(attribute)
                || (changes_material && builder.prefers_constant_materials())
            {
                self.append_batch()?;
            }
        }
        let Compiler { builder, known, values, sets, .. } = &mut self.geometry.compiler;
        let previous = std::mem::replace(&mut values[attribute.index()], value);
        if previous.map(f32::to_bits) != value.map(f32::to_bits) {
            builder.settle(attribute, previous);
        }
        *known |= attribute;
        *sets = true;
        Ok(())
    }

    pub fn compile_rectangle(&mut self, first: [f32; 2], second: [f32; 2]) -> Result<()> {
        self.prepare_to_compile_objects()?;
        self.compile_begin(Topology::Polygon)?;
        corners(first, second).into_iter().try_for_each(|corner| self.compile_vertex(corner))?;
        self.compile_end()
    }

    /// Readies the list for a command that draws whole objects.
    pub(super) fn prepare_to_compile_objects(&mut self) -> Result<()> {
        ensure(
            !self.geometry.compiler.is_inside_begin_end(),
            "is not allowed between glBegin and glEnd",
        )?;
        self.append_steps()?;
        self.geometry.compiler.draws = true;
        Ok(())
    }

    pub(super) fn compile_array_draw(&mut self, mut draw: ArrayDraw) -> Result<()> {
        self.make_room_in_list(draw.attributes())?;
        loop {
            let Compiler { builder, values, .. } = &mut self.geometry.compiler;
            if draw.add_to(builder, &mut self.geometry.gathering, |attribute| {
                values[attribute.index()]
            }) {
                return Ok(());
            }
            self.append_batch()?;
        }
    }

    pub fn compile_map(&mut self, map: Map) -> Result<()> {
        self.seal_compiled_geometry()?;
        self.append_geometry(CompiledGeometry::Map(Box::new(map)))
    }

    /// Starts a new batch unless this one can take an object with `streams` of its own. An attribute
    /// that the list has not set comes from the caller for all of a batch or for none of it.
    fn make_room_in_list(&mut self, streams: AttributeSet) -> Result<()> {
        let Compiler { builder, known, .. } = &self.geometry.compiler;
        let matches = builder.varying() - *known == streams - *known - Attribute::POSITION;
        if builder.is_full() || !(matches || builder.is_empty()) {
            self.append_batch()
        } else {
            Ok(())
        }
    }

    /// Appends to the open list what the `compile_*` methods have gathered, before another command.
    pub(in crate::context) fn seal_compiled_geometry(&mut self) -> Result<()> {
        let result = self.append_batch().and(self.append_steps());
        self.geometry.compiler.known = AttributeSet::EMPTY;
        result
    }

    fn append_batch(&mut self) -> Result<()> {
        let Compiler { builder, known, values, sets, draws, .. } = &mut self.geometry.compiler;
        let batch = builder
            .seal(AttributeSet::ALL, |attribute| values[attribute.index()])
            .map(|batch| Arc::new(batch.welded()));
        let (sets, draws) = (std::mem::take(sets), std::mem::take(draws) || batch.is_some());
        let changed = if sets { *known } else { AttributeSet::EMPTY };
        let values =
            changed.iter().map(|attribute| (attribute, values[attribute.index()])).collect();
        if sets || draws {
            self.append_geometry(CompiledGeometry::Ready { values, draws, batch })
        } else {
            Ok(())
        }
    }

    fn append_steps(&mut self) -> Result<()> {
        if self.geometry.compiler.steps.is_empty() {
            return Ok(());
        }
        let earlier = self.append_batch();
        let compiler = &mut self.geometry.compiler;
        let steps = std::mem::take(&mut compiler.steps).into_boxed_slice();
        (compiler.known, compiler.charge) = (AttributeSet::EMPTY, self.host.budget.account());
        earlier.and_then(|()| self.append_geometry(CompiledGeometry::Steps(steps)))
    }

    fn append_geometry(&mut self, geometry: CompiledGeometry) -> Result<()> {
        let heap_bytes = geometry.heap_bytes();
        self.append_to_list(Node::Geometry(geometry), heap_bytes)
    }
}
