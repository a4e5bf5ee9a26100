//! Obtaining pixels from the framebuffer (§4.3.2).

use super::Kind;
use crate::context::Context;
use crate::error::{Error, Result, ensure};
use crate::pixel::{Encoding, Image, View};
use crate::shared::{OwnedGuard, Shared};
use crate::storage::Storage;
use crate::surface::{Plane, PlaneLayout, Rect};
use arrayvec::ArrayVec;
use std::sync::Arc;

/// The part of a rectangle that lies inside the read buffers.
pub(super) struct Readable {
    /// One plane, or depth and then stencil.
    pub planes: ArrayVec<Shared<Plane>, 2>,
    channels: [bool; 4],
    pub area: Rect,
    /// The columns and rows of the rectangle that are cut off at its left and bottom.
    pub offset: [usize; 2],
}

/// A plane's pixels, kept from changing. Ours stay unlocked, so the holder may lock any plane of ours.
pub(super) enum Held {
    Snapshot(Arc<Storage>, PlaneLayout),
    Locked(OwnedGuard<Plane>),
}

impl Held {
    pub fn new(plane: &Shared<Plane>) -> Self {
        let plane = plane.lock_owned();
        match plane.snapshot() {
            Some(pixels) => Self::Snapshot(pixels, plane.layout()),
            None => Self::Locked(plane),
        }
    }
}

impl Readable {
    /// The readable part of one of the planes.
    pub fn image<'a>(&self, plane: &'a Held) -> Image<'a> {
        match plane {
            Held::Snapshot(pixels, layout) => area_of(pixels, *layout, self.channels, self.area),
            Held::Locked(plane) => area_of(plane.bytes(), plane.layout(), self.channels, self.area),
        }
    }
}

/// An `area` that lies inside a plane with these `channels`.
pub(super) fn area_of<B>(
    bytes: B,
    layout: PlaneLayout,
    channels: [bool; 4],
    area: Rect,
) -> View<B> {
    View::laid_out(bytes, layout)
        .encoded_as(Encoding::of_plane(layout.format, channels))
        .region([area.x0 as usize, area.y0 as usize], [area.width(), area.height()])
}

impl Context {
    /// Completes rendering, and finds the pixels of this `kind` in a rectangle.
    pub(super) fn readable(
        &mut self,
        kind: Kind,
        x: i32,
        y: i32,
        [width, height]: [usize; 2],
    ) -> Result<Readable> {
        let targets = self.read_targets()?;
        let needed = |plane: Option<&Shared<Plane>>, reason| {
            plane.cloned().ok_or_else(|| Error::invalid_operation(reason))
        };
        let mut planes = ArrayVec::new();
        if matches!(kind, Kind::Color | Kind::ColorIndex) {
            let plane = needed(targets.colors.first(), "there is no colour buffer to read")?;
            ensure(
                kind == Kind::Color || self.config.is_color_index(),
                "an RGBA buffer has no colour indices",
            )?;
            planes.push(plane);
        }
        if matches!(kind, Kind::Depth | Kind::DepthStencil) {
            planes.push(needed(targets.depth.as_ref(), "there is no depth buffer to read")?);
        }
        if matches!(kind, Kind::Stencil | Kind::DepthStencil) {
            planes.push(needed(targets.stencil.as_ref(), "there is no stencil buffer to read")?);
        }
        self.finish_rendering();
        let area = Rect::new(x, y, width as u32, height as u32).intersect(targets.bounds());
        let offset = [area.x0.abs_diff(x) as usize, area.y0.abs_diff(y) as usize];
        Ok(Readable { planes, channels: targets.channels, area, offset })
    }
}
