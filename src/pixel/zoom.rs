//! Conversion to fragments: which pixel of an image each place in the window takes (§3.6.4).

use std::ops::Range;

use super::bands::pieces;
use super::chain::Workspace;
use super::converter::{Converter, STRIP};
use super::image::{Image, ImageMut};
use super::plan::Plan;
use crate::pool::Workers;
use crate::surface::Rect;

/// How the columns, or the rows, of an image fall on those of the window.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    /// The window coordinate of the edge before the first pixel.
    pub origin: f64,
    pub zoom: f64,
    /// The pixels in the image.
    pub length: usize,
}

/// How an image falls on the window.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub x: Axis,
    pub y: Axis,
}

impl Axis {
    /// The fragments whose centres lie in the image, or on its lower edge.
    fn covered(&self) -> Range<i32> {
        let end = self.origin + self.zoom * self.length as f64;
        if !end.is_finite() {
            return 0..0;
        }
        let first_from = |edge: f64| {
            let centre = edge - 0.5;
            (centre as i32).saturating_add(i32::from(f64::from(centre as i32) < centre))
        };
        first_from(self.origin.min(end))..first_from(self.origin.max(end))
    }

    /// The pixel that a covered fragment takes.
    pub fn pixel_at(&self, fragment: i32) -> usize {
        let position = (f64::from(fragment) + 0.5 - self.origin) / self.zoom;
        let whole = position as i64;
        // Mirrored, a pixel's lower edge is the one that it shares with the next.
        let on_far_edge = self.zoom < 0.0 && whole as f64 == position;
        (whole - i64::from(on_far_edge)).clamp(0, self.length as i64 - 1) as usize
    }

    /// The pixels from the least to the greatest that some covered `fragments` take.
    pub fn pixels_at(&self, fragments: Range<i32>) -> Range<usize> {
        let (first, last) = (self.pixel_at(fragments.start), self.pixel_at(fragments.end - 1));
        first.min(last)..first.max(last) + 1
    }

    /// The axis of the part of the image that holds `pixels`.
    pub fn part(&self, pixels: Range<usize>) -> Self {
        Self {
            origin: self.origin + self.zoom * pixels.start as f64,
            zoom: self.zoom,
            length: pixels.len(),
        }
    }

    /// For an image of `length` pixels that is copied from `source` along this axis of the window:
    /// slabs of `slab` pixels, in an order where drawing one touches no source beyond the next three.
    ///
    /// The copy leaves one point where it is. Enlarging moves everything away from that point, so the
    /// furthest slabs go first; shrinking does the opposite. Mirroring also swaps the two sides.
    pub fn safe_order(
        &self,
        source: i32,
        length: usize,
        slab: usize,
    ) -> impl Iterator<Item = Range<usize>> + Clone + use<> {
        let count = length.div_ceil(slab);
        let fixed_point = (f64::from(source) - self.origin) / (self.zoom - 1.0);
        let centre = ((fixed_point / slab as f64) as usize).min(count - 1);
        let shrinks = self.zoom.abs() < 1.0;
        (0..count)
            .map(move |step| if shrinks { step } else { count - 1 - step })
            .flat_map(move |distance| {
                [centre.checked_sub(distance), (distance > 0).then_some(centre + distance)]
            })
            .flatten()
            .filter(move |&number| number < count)
            .map(move |number| number * slab..length.min((number + 1) * slab))
    }
}

impl Placement {
    pub fn covered(&self) -> Rect {
        let (columns, rows) = (self.x.covered(), self.y.covered());
        Rect { x0: columns.start, y0: rows.start, x1: columns.end, y1: rows.end }
    }

    /// Whether drawing `area` takes each pixel of the image exactly once, and in rows that run forwards.
    pub fn is_one_to_one(&self, area: Rect) -> bool {
        self.keeps_size() && [area.width(), area.height()] == [self.x.length, self.y.length]
    }

    fn keeps_size(&self) -> bool {
        self.x.zoom == 1.0 && self.y.zoom.abs() == 1.0
    }
}

/// The most bytes in the pixels of a surface or of fragments.
const LARGEST_PIXEL: usize = 4;

/// Below this it is quicker to convert pixels one by one than to convert those between them too.
const SPARSE_ZOOM: f64 = 1.0 / 64.0;

impl Plan<'_> {
    /// Fills `target`, which is the covered `area` of a surface, with the zoomed result.
    pub fn draw(
        &self,
        workers: &Workers,
        source: Image,
        placement: &Placement,
        area: Rect,
        target: ImageMut,
    ) {
        if placement.keeps_size() {
            let origin =
                [placement.x.pixel_at(area.x0), placement.y.pixels_at(area.y0..area.y1).start];
            return self.convert(
                workers,
                source,
                origin,
                if placement.y.zoom < 0.0 { target.flipped() } else { target },
            );
        }
        let size = target.encoding.size();
        self.in_bands(workers, target, |bottom, mut band| {
            let y0 = area.y0 + bottom as i32;
            let rows = Rect { y0, y1: y0 + band.height as i32, ..area };
            self.stream(source, placement, rows, |x, y, pixels| {
                let row = band.row_mut((y - y0) as usize);
                row[(x - area.x0) as usize * size..][..pixels.len()].copy_from_slice(pixels);
            });
        });
    }

    /// Hands `sink` the fragments of a covered `area`, as pieces of rows with their x and y.
    pub fn stream(
        &self,
        source: Image,
        placement: &Placement,
        area: Rect,
        mut sink: impl FnMut(i32, i32, &[u8]),
    ) {
        let Placement { x: across, y: up } = placement;
        let mut workspace = Workspace::default();
        let mut converter = Converter::new(self, source, &mut workspace);
        let size = self.target_size();
        let (mut converted, mut stretcher) = (None, None);

        // A strip of fragments takes at most a strip of pixels.
        let strip = match across.zoom.abs() {
            ..SPARSE_ZOOM => 1,
            zoom => ((STRIP - 2) as f64 * zoom.min(1.0)) as usize,
        };
        for piece in pieces(0..area.width(), strip) {
            let fragments = area.x0 + piece.start as i32..area.x0 + piece.end as i32;
            let columns = across.pixels_at(fragments.clone());
            if across.zoom != 1.0 {
                stretcher.get_or_insert_with(Stretcher::new).aim(
                    across,
                    fragments.clone(),
                    columns.start,
                );
            }
            let mut y = area.y0;
            while y < area.y1 {
                let row = up.pixel_at(y);
                let mut pixels = if converter.is_copy() {
                    &source.row(row)[columns.start * size..columns.end * size]
                } else {
                    let pixels = &mut converted.get_or_insert([0; STRIP * LARGEST_PIXEL])
                        [..columns.len() * size];
                    converter.convert([columns.start, row], columns.len(), pixels);
                    pixels
                };
                if let Some(stretcher) = &mut stretcher {
                    pixels = stretcher.stretch(pixels, size);
                }
                loop {
                    sink(fragments.start, y, pixels);
                    y += 1;
                    if y == area.y1 || up.zoom.abs() <= 1.0 || up.pixel_at(y) != row {
                        break;
                    }
                }
            }
        }
    }
}

/// Repeats, drops or reverses the pixels of rows.
struct Stretcher {
    /// The pixel that each fragment takes.
    picks: [u16; STRIP],
    count: usize,
    fragments: [u8; STRIP * LARGEST_PIXEL],
}

impl Stretcher {
    fn new() -> Self {
        Self { picks: [0; STRIP], count: 0, fragments: [0; STRIP * LARGEST_PIXEL] }
    }

    fn aim(&mut self, axis: &Axis, fragments: Range<i32>, first_pixel: usize) {
        self.count = fragments.len();
        for (pick, fragment) in self.picks.iter_mut().zip(fragments) {
            *pick = (axis.pixel_at(fragment) - first_pixel) as u16;
        }
    }

    fn stretch(&mut self, pixels: &[u8], size: usize) -> &[u8] {
        match size {
            1 => self.pick::<1>(pixels),
            2 => self.pick::<2>(pixels),
            3 => self.pick::<3>(pixels),
            _ => self.pick::<LARGEST_PIXEL>(pixels),
        }
        &self.fragments[..self.count * size]
    }

    fn pick<const SIZE: usize>(&mut self, pixels: &[u8]) {
        let pixels = pixels.as_chunks::<SIZE>().0;
        for (fragment, &pick) in
            self.fragments.as_chunks_mut().0.iter_mut().zip(&self.picks[..self.count])
        {
            *fragment = pixels[usize::from(pick)];
        }
    }
}
