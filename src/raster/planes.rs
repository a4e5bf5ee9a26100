//! Holds the planes of a set of targets, and cuts them into bands that threads can write at once.

use super::clear::Clear;
use crate::error::Result;
use crate::fragment::{BUFFER_COUNT, DEPTH, STENCIL};
use crate::simd::{CACHE_LINE, prefetch};
use crate::surface::{Plane, PlaneFormat, PlaneLayout, Rect, Targets};
use arrayvec::ArrayVec;
use parking_lot::MutexGuard;
use std::ops::Range;

const ROWS_AHEAD: i32 = 3;

/// Some consecutive rows of a plane.
pub struct Strip<'a> {
    bytes: &'a mut [u8],
    /// Of these rows alone.
    layout: PlaneLayout,
    first_row: i32,
}

/// The same rows of each plane, in the order of a tile's buffers.
pub type Band<'a> = [Option<Strip<'a>>; BUFFER_COUNT];

impl<'a> Strip<'a> {
    pub fn format(&self) -> PlaneFormat {
        self.layout.format
    }

    /// `count` pixels of row `y` from column `x`.
    #[inline(always)]
    pub fn pixels(&mut self, x: i32, y: i32, count: usize) -> &mut [u8] {
        let size = self.layout.format.bytes_per_pixel();
        &mut self.bytes[self.layout.row((y - self.first_row) as usize)][x as usize * size..]
            [..count * size]
    }

    /// As [`Self::pixels`], for one of the rows of `area` in turn. They are too short for the
    /// processor to foresee, so a later one is asked for now.
    #[inline(always)]
    pub fn next_row(&mut self, area: Rect, y: i32) -> &mut [u8] {
        if y + ROWS_AHEAD < area.y1 {
            let later = self.pixels(area.x0, y + ROWS_AHEAD, area.width());
            later.iter().step_by(CACHE_LINE).for_each(|byte| prefetch(byte));
        }
        self.pixels(area.x0, y, area.width())
    }

    /// Takes the rows below `end` away.
    fn split_off_below(&mut self, end: i32) -> Self {
        let (height, bytes) = ((end - self.first_row) as usize, std::mem::take(&mut self.bytes));
        self.layout.height -= height;
        let rows_in_front = if self.layout.top_down { self.layout.height } else { height };
        let (front, back) =
            bytes.split_at_mut((rows_in_front * self.layout.stride).min(bytes.len()));
        let below;
        (below, self.bytes) = if self.layout.top_down { (back, front) } else { (front, back) };
        let first_row = std::mem::replace(&mut self.first_row, end);
        Self { bytes: below, layout: PlaneLayout { height, ..self.layout }, first_row }
    }
}

pub fn bounds_of(plane: &Plane) -> Rect {
    Rect::new(0, 0, plane.layout().width as u32, plane.layout().height as u32)
}

pub struct Planes<'a> {
    /// Each with the number of its buffer in a tile.
    locked: ArrayVec<(usize, MutexGuard<'a, Plane>), BUFFER_COUNT>,
    /// What all of them hold. Another context may have shrunk them since the targets were named.
    pub bounds: Rect,
}

impl<'a> Planes<'a> {
    pub fn lock(targets: &'a Targets) -> Self {
        let others = [(DEPTH, &targets.depth), (STENCIL, &targets.stencil)];
        let others =
            others.into_iter().filter_map(|(buffer, plane)| Some((buffer, plane.as_ref()?)));
        let mut planes: ArrayVec<_, BUFFER_COUNT> =
            targets.colors.iter().enumerate().chain(others).collect();
        // One order for all contexts, so that two cannot wait for each other.
        planes.sort_unstable_by_key(|(_, plane)| plane.id());
        let locked: ArrayVec<_, BUFFER_COUNT> =
            planes.into_iter().map(|(buffer, plane)| (buffer, plane.lock())).collect();
        let bounds = locked
            .iter()
            .fold(targets.bounds(), |bounds, (_, plane)| bounds.intersect(bounds_of(plane)));
        Self { locked, bounds }
    }

    /// Gives up the colours that `clear` will replace in full. Drawing that comes before it may then
    /// read anything, since no depth, stencil index or count depends on a stored colour.
    pub fn discard_cleared(&mut self, clear: &Clear) {
        for (buffer, plane) in self.locked.iter_mut().filter(|(buffer, _)| *buffer < DEPTH) {
            let whole = bounds_of(plane);
            if whole == self.bounds && clear.result(*buffer, whole).is_some() {
                plane.discard();
            }
        }
    }

    /// Cuts `rows`, which are within the bounds, into bands of `height` rows from the bottom.
    pub fn bands(
        &mut self,
        rows: Range<i32>,
        height: usize,
    ) -> Result<impl Iterator<Item = (Range<i32>, Band<'_>)>> {
        let mut rest = Band::default();
        for (buffer, plane) in &mut self.locked {
            let layout = plane.layout();
            let strip =
                rest[*buffer].insert(Strip { bytes: plane.bytes_mut()?, layout, first_row: 0 });
            strip.split_off_below(rows.start);
        }
        Ok(rows.clone().step_by(height).map(move |start| {
            let end = rows.end.min(start + height as i32);
            (start..end, rest.each_mut().map(|strip| Some(strip.as_mut()?.split_off_below(end))))
        }))
    }
}
