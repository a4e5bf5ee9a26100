//! Making vertices from evaluator maps: singly, or on a grid (§5.1).

use super::current::current_value;
use super::maps::{Map, MapTarget};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::raster::Slot;
use crate::state::Map1Target::{self, *};
use crate::state::{Grid, PolygonMode};
use crate::value::Enumerant;
use crate::vertex::{Attribute, Topology};
use arrayvec::ArrayVec;
use std::ops::RangeInclusive;

/// The most vertices in one mesh. A few arguments could otherwise ask for years of work.
const MAX_MESH_VERTICES: u64 = 1 << 21;

/// The work of one evaluation besides its control points, which count one each.
const EVALUATION_WORK: u64 = 16;

/// The maps that can give each attribute besides the position. The first enabled one does.
const SOURCES: [(Attribute, &[Map1Target]); 4] = [
    (Attribute::COLOR, &[Color4]),
    (Attribute::COLOR_INDEX, &[Index]),
    (Attribute::NORMAL, &[Normal]),
    (Attribute::texture(0), &[TextureCoord4, TextureCoord3, TextureCoord2, TextureCoord1]),
];

fn grid(segments: i32, domain: [f32; 2]) -> Result<Grid> {
    if segments > 0 {
        Ok(Grid { segments, domain })
    } else {
        Err(Error::invalid_value("n", segments, "is not positive"))
    }
}

/// The grid's ends are met exactly.
fn grid_place(Grid { segments, domain: [start, end] }: Grid, step: i32) -> f32 {
    let fraction = f64::from(step) / f64::from(segments);
    if step == segments {
        end
    } else {
        (f64::from(start) + fraction * (f64::from(end) - f64::from(start))) as f32
    }
}

fn count(steps: &RangeInclusive<i32>) -> u64 {
    (i64::from(*steps.end()) - i64::from(*steps.start()) + 1).max(0) as u64
}

impl Context {
    pub fn map_grid_1(&mut self, segments: i32, domain: [f32; 2]) -> Result<()> {
        self.state.eval.grid1 = grid(segments, domain)?;
        Ok(())
    }

    pub fn map_grid_2(&mut self, segments: [i32; 2], domains: [[f32; 2]; 2]) -> Result<()> {
        self.state.eval.grid2 = [grid(segments[0], domains[0])?, grid(segments[1], domains[1])?];
        Ok(())
    }

    fn enabled_map(&self, is_surface: bool, candidates: &[Map1Target]) -> Option<&Map> {
        let enabled = if is_surface { &self.state.eval.map2 } else { &self.state.eval.map1 };
        let &values = candidates.iter().find(|&&values| enabled[values as usize])?;
        Some(self.geometry.maps.get(MapTarget { values, is_surface }))
    }

    fn vertex_map(&self, is_surface: bool) -> Option<&Map> {
        self.enabled_map(is_surface, &[Vertex4, Vertex3])
    }

    /// Counts the evaluation of `vertices` against the work limit.
    fn spend_evaluations(&mut self, is_surface: bool, vertices: u64) -> Result<()> {
        let maps =
            Map1Target::ALL.iter().flat_map(|&values| self.enabled_map(is_surface, &[values]));
        let each: u64 = maps.map(|map| map.point_count() as u64 + EVALUATION_WORK).sum();
        self.spend_work(vertices * each)
    }

    /// `place` is u, or u and v.
    pub fn eval_coord(&mut self, place: &[f32]) -> Result<()> {
        self.spend_evaluations(place.len() == 2, 1).map(|()| self.evaluate(place))
    }

    pub fn eval_point(&mut self, steps: &[i32]) -> Result<()> {
        self.spend_evaluations(steps.len() == 2, 1).map(|()| self.evaluate_on_grid(steps))
    }

    fn evaluate(&mut self, place: &[f32]) {
        let (is_surface, place) =
            (place.len() == 2, [place[0], place.get(1).copied().unwrap_or(0.0)]);
        let Some(vertex_map) = self.vertex_map(is_surface) else { return };
        let sample = vertex_map.sample(place);
        let mut values = ArrayVec::<(Attribute, Slot), 4>::new();
        for (attribute, candidates) in SOURCES {
            if attribute == Attribute::NORMAL && is_surface && self.state.eval.auto_normal {
                let sign = if vertex_map.is_mirrored() { -1.0 } else { 1.0 };
                values.push((attribute, sample.normal().map(|component| component * sign)));
            } else if let Some(map) = self.enabled_map(is_surface, candidates) {
                values.push((attribute, map.sample(place).value()));
            }
        }
        // The evaluated values stand in for the current ones, for this vertex alone.
        for (attribute, value) in &mut values {
            let evaluated = std::mem::replace(value, current_value(&self.state, *attribute));
            self.specify(*attribute, evaluated);
        }
        self.vertex(sample.value());
        values.into_iter().for_each(|(attribute, value)| self.specify(attribute, value));
    }

    fn evaluate_on_grid(&mut self, steps: &[i32]) {
        let eval = &self.state.eval;
        match *steps {
            [i, j] => self.evaluate(&[grid_place(eval.grid2[0], i), grid_place(eval.grid2[1], j)]),
            _ => self.evaluate(&[grid_place(eval.grid1, steps[0])]),
        }
    }

    pub fn eval_mesh_1(&mut self, mode: PolygonMode, steps: RangeInclusive<i32>) -> Result<()> {
        let topology = match mode {
            PolygonMode::Point => Topology::Points,
            PolygonMode::Line => Topology::LineStrip,
            PolygonMode::Fill => {
                return Err(Error::invalid_enum("mode", mode.to_gl(), "is for surfaces"));
            }
        };
        if !self.admit_mesh(false, count(&steps))? {
            return Ok(());
        }
        self.eval_object(topology, steps.map(|i| [i]))
    }

    pub fn eval_mesh_2(
        &mut self,
        mode: PolygonMode,
        columns: RangeInclusive<i32>,
        rows: RangeInclusive<i32>,
    ) -> Result<()> {
        if !self.admit_mesh(true, count(&columns).saturating_mul(count(&rows)))? {
            return Ok(());
        }
        let row = |j| columns.clone().map(move |i| [i, j]);
        match mode {
            PolygonMode::Point => self.eval_object(Topology::Points, rows.flat_map(row)),
            PolygonMode::Line => {
                rows.clone().try_for_each(|j| self.eval_object(Topology::LineStrip, row(j)))?;
                columns.clone().try_for_each(|i| {
                    self.eval_object(Topology::LineStrip, rows.clone().map(|j| [i, j]))
                })
            }
            PolygonMode::Fill => (*rows.start()..*rows.end()).try_for_each(|j| {
                self.eval_object(
                    Topology::QuadStrip,
                    row(j).flat_map(|[i, j]| [[i, j], [i, j + 1]]),
                )
            }),
        }
    }

    /// Whether a mesh of `vertices` has anything to draw; an error if it is too large.
    fn admit_mesh(&mut self, is_surface: bool, vertices: u64) -> Result<bool> {
        if self.vertex_map(is_surface).is_none() {
            return Ok(false);
        }
        if vertices > MAX_MESH_VERTICES {
            return Err(Error::out_of_memory("the mesh has too many vertices"));
        }
        self.spend_evaluations(is_surface, vertices)?;
        Ok(vertices > 0)
    }

    fn eval_object<const N: usize>(
        &mut self,
        topology: Topology,
        points: impl Iterator<Item = [i32; N]>,
    ) -> Result<()> {
        self.begin(topology)?;
        points.for_each(|steps| self.evaluate_on_grid(&steps));
        self.end()
    }
}
