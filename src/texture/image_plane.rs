//! A plane that belongs to one image.

use crate::error::Result;
use crate::shared::Shared;
use crate::storage::Budget;
use crate::surface::{Plane, PlaneLayout};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::ops::Deref;

/// Only the targets of drawing share it, and those are never saved. A save state holds it in
/// place, so that no corrupt one can give a plane to two owners.
#[derive(Debug)]
pub struct ImagePlane(Shared<Plane>);

impl ImagePlane {
    pub fn new(layout: PlaneLayout, budget: &Budget) -> Result<Self> {
        Plane::new(layout, budget).map(Shared::new).map(Self)
    }

    /// Whether it has this `layout`, and no byte more.
    pub fn holds(&self, layout: PlaneLayout) -> bool {
        let plane = self.lock();
        plane.layout() == layout && layout.extent() == Some(plane.bytes().len())
    }
}

impl Deref for ImagePlane {
    type Target = Shared<Plane>;

    #[inline]
    fn deref(&self) -> &Shared<Plane> {
        &self.0
    }
}

impl Serialize for ImagePlane {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.lock().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ImagePlane {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Plane::deserialize(deserializer).map(Shared::new).map(Self)
    }
}
