//! Defining and querying evaluator maps (§5.1, §6.1.3).

use crate::context::{Context, Reply};
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::raster::Slot;
use crate::state::Map1Target;
use crate::state::limits::MAX_EVAL_ORDER;
use crate::value::{Component, Enumerant, Scalar};
use crate::vertex::{Patch, Sample};
use serde::{Deserialize, Serialize};
use std::array;

gl_enum! {
    pub enum MapQuery {
        Coefficients = COEFF,
        Order = ORDER,
        Domain = DOMAIN,
    }
}

/// What a map makes, and whether it is a curve or a surface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MapTarget {
    pub values: Map1Target,
    pub is_surface: bool,
}

impl MapTarget {
    fn parse(name: u32) -> Result<Self> {
        let as_surface =
            Map1Target::from_gl(name.wrapping_sub(gl::MAP2_COLOR_4 - gl::MAP1_COLOR_4));
        let values = as_surface.map_or_else(|| Map1Target::parse(name, "target"), Ok)?;
        Ok(Self { values, is_surface: as_surface.is_some() })
    }

    /// Table 5.1.
    fn components(self) -> usize {
        use Map1Target::*;
        match self.values {
            Index | TextureCoord1 => 1,
            TextureCoord2 => 2,
            Normal | TextureCoord3 | Vertex3 => 3,
            Color4 | TextureCoord4 | Vertex4 => 4,
        }
    }

    fn dimensions(self) -> usize {
        1 + usize::from(self.is_surface)
    }
}

/// A curve is a surface whose order in v is 1.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Map {
    target: MapTarget,
    orders: [usize; 2],
    domains: [[f32; 2]; 2],
    /// A row for each step in u.
    points: Vec<Slot>,
}

impl Map {
    fn initial(target: MapTarget) -> Self {
        let point = match target.values {
            Map1Target::Color4 => [1.0; 4],
            Map1Target::Index => [1.0, 0.0, 0.0, 1.0],
            Map1Target::Normal => [0.0, 0.0, 1.0, 1.0],
            _ => [0.0, 0.0, 0.0, 1.0],
        };
        Self { target, orders: [1; 2], domains: [[0.0, 1.0]; 2], points: vec![point] }
    }

    pub fn read_curve<T: Component>(
        target: u32,
        domain: [f32; 2],
        stride: usize,
        order: usize,
        points: Pointer<T>,
    ) -> Result<Self> {
        Self::read(target, false, [domain, [0.0, 1.0]], [stride; 2], [order, 1], points)
    }

    pub fn read_surface<T: Component>(
        target: u32,
        domains: [[f32; 2]; 2],
        strides: [usize; 2],
        orders: [usize; 2],
        points: Pointer<T>,
    ) -> Result<Self> {
        Self::read(target, true, domains, strides, orders, points)
    }

    fn read<T: Component>(
        name: u32,
        is_surface: bool,
        domains: [[f32; 2]; 2],
        strides: [usize; 2],
        orders: [usize; 2],
        points: Pointer<T>,
    ) -> Result<Self> {
        let target = MapTarget::parse(name)?;
        if target.is_surface != is_surface {
            return Err(Error::invalid_enum("target", name, "is a map of the other dimension"));
        }
        for (([start, end], stride), order) in domains.into_iter().zip(strides).zip(orders) {
            if start == end {
                return Err(Error::invalid_value("the domain's end", end, "is also its start"));
            } else if stride < target.components() {
                return Err(Error::invalid_value(
                    "stride",
                    stride,
                    "is less than the size of a control point",
                ));
            } else if !(1..=MAX_EVAL_ORDER).contains(&order) {
                return Err(Error::invalid_value(
                    "order",
                    order,
                    "is not from 1 to GL_MAX_EVAL_ORDER",
                ));
            }
        }
        // Only the control points are read: what lies between them need not exist.
        let read_point = |number: usize| {
            let offset = (number / orders[1]) as u64 * strides[0] as u64
                + (number % orders[1]) as u64 * strides[1] as u64;
            let address = if points.is_null() {
                0
            } else {
                points.address.saturating_add(offset * size_of::<T>() as u64)
            };
            let values = Pointer::<T>::new(points.memory, address).read(target.components())?;
            Ok(array::from_fn(|at| {
                values.get(at).map_or(f32::from(at == 3), |value| value.to_float())
            }))
        };
        Ok(Self {
            target,
            orders,
            domains,
            points: (0..orders[0] * orders[1]).map(read_point).collect::<Result<_>>()?,
        })
    }

    /// Evaluates at a place in the domain.
    pub(super) fn sample(&self, place: [f32; 2]) -> Sample {
        let [u, v] = array::from_fn(|axis| {
            let [start, end] = self.domains[axis].map(f64::from);
            (f64::from(place[axis]) - start) / (end - start)
        });
        Patch { points: &self.points, u_order: self.orders[0], v_order: self.orders[1] }
            .sample(u, v)
    }

    /// Whether exactly one of the domain's axes runs backwards, which turns the surface over.
    pub(super) fn is_mirrored(&self) -> bool {
        let [u, v] = self.domains.map(|[start, end]| end < start);
        u != v
    }

    pub(super) fn point_count(&self) -> usize {
        self.points.len()
    }

    pub(super) fn size(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.points)
    }

    pub(super) fn check(&self) -> Result<()> {
        let whole = self.orders.iter().all(|order| (1..=MAX_EVAL_ORDER).contains(order))
            && self.points.len() == self.orders[0] * self.orders[1];
        ensure(whole, "an evaluator map lacks control points")
    }
}

/// Each target's map: the curves, then the surfaces.
#[derive(Serialize, Deserialize)]
pub struct Maps([[Map; 9]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let initial = |is_surface| {
            array::from_fn(|at| Map::initial(MapTarget { values: Map1Target::ALL[at], is_surface }))
        };
        Self([false, true].map(initial))
    }
}

impl Maps {
    pub fn get(&self, target: MapTarget) -> &Map {
        &self.0[usize::from(target.is_surface)][target.values as usize]
    }

    pub fn check(&self) -> Result<()> {
        self.0.as_flattened().iter().try_for_each(Map::check)
    }
}

impl Context {
    pub fn map(&mut self, map: Map) -> Result<()> {
        ensure(self.state.active_texture == 0, "the active texture unit is not GL_TEXTURE0")?;
        let MapTarget { values, is_surface } = map.target;
        self.geometry.maps.0[usize::from(is_surface)][values as usize] = map;
        Ok(())
    }

    /// `capacity` is the reply's size in bytes.
    pub fn get_map(
        &mut self,
        target: u32,
        query: MapQuery,
        capacity: i32,
        reply: Reply,
    ) -> Result<()> {
        let target = MapTarget::parse(target)?;
        let map = self.geometry.maps.get(target);
        let values: Vec<Scalar> = match query {
            MapQuery::Coefficients => map
                .points
                .iter()
                .flat_map(|point| &point[..target.components()])
                .map(|&value| value.into())
                .collect(),
            MapQuery::Order => {
                map.orders[..target.dimensions()].iter().map(|&order| order.into()).collect()
            }
            MapQuery::Domain => map.domains[..target.dimensions()]
                .as_flattened()
                .iter()
                .map(|&end| end.into())
                .collect(),
        };
        let value_size =
            if matches!(reply, Reply::Doubles(_)) { size_of::<f64>() } else { size_of::<f32>() };
        ensure(
            (values.len() * value_size) as i64 <= capacity.into(),
            "the values do not fit in bufSize",
        )?;
        reply.send_all(&values)
    }
}
