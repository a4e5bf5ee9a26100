//! Runs a plan over a whole image. A large one is cut into bands of rows for the threads to share.

use std::ops::Range;

use super::bits::BitOrder;
use super::chain::Workspace;
use super::converter::{BITS_AT_ONCE, Converter, STRIP};
use super::image::{Image, ImageMut};
use super::plan::Plan;
use crate::pool::Workers;

/// Plain pixels that take about as long as waking a thread.
const SMALLEST_BAND: usize = 1 << 16;

/// More bands than threads, so that a thread that starts late holds nobody up.
const BANDS_PER_THREAD: usize = 8;

impl Plan<'_> {
    /// The size of the image that the plan makes from one of `size`.
    pub fn result_size(&self, size: [usize; 2]) -> [usize; 2] {
        self.convolution().map_or(size, |(_, convolution)| convolution.result_size(size))
    }

    /// Fills `target` with the part of the result whose lower left corner is at `origin`.
    pub fn convert(&self, workers: &Workers, source: Image, origin: [usize; 2], target: ImageMut) {
        self.in_bands(workers, target, |bottom, band| {
            self.convert_band(source, [origin[0], origin[1] + bottom], band)
        });
    }

    /// Adds every pixel of the result to the tally. The plan has no target.
    pub fn count(&self, workers: &Workers, source: Image) {
        let [width, height] = self.result_size(source.size());
        if width == 0 || height == 0 || !self.counts() {
            return;
        }
        let count_band = |rows: Range<usize>| {
            let mut workspace = Workspace::default();
            let mut converter = Converter::new(self, source, &mut workspace);
            for columns in pieces(0..width, STRIP) {
                rows.clone()
                    .for_each(|y| converter.convert([columns.start, y], columns.len(), &mut []));
            }
        };
        match self.band_height(workers, [width, height]) {
            rows if rows < height => workers.for_each(pieces(0..height, rows), count_band),
            _ => count_band(0..height),
        }
    }

    /// Calls `work` with bands that make up `target`, and the number of each one's bottom row.
    pub(super) fn in_bands(
        &self,
        workers: &Workers,
        target: ImageMut,
        work: impl Fn(usize, ImageMut) + Sync,
    ) {
        if target.pixels() == 0 {
            return;
        }
        match self.band_height(workers, target.size()) {
            rows if rows < target.height => {
                workers.for_each(target.bands(rows), |(bottom, band)| work(bottom, band))
            }
            _ => work(0, target),
        }
    }

    fn band_height(&self, workers: &Workers, [width, height]: [usize; 2]) -> usize {
        // Each band fills a window of its own, so it must be much taller than the filter.
        let (taps, least) =
            self.convolution().map_or((0, 1), |(_, filter)| (filter.taps(), 8 * filter.size[1]));
        let row_cost = width.saturating_mul(self.length().max(1) + taps / 2);
        if workers.count() == 1 || row_cost.saturating_mul(height) < 2 * SMALLEST_BAND {
            return height;
        }
        height
            .div_ceil(workers.count() * BANDS_PER_THREAD)
            .max(SMALLEST_BAND.div_ceil(row_cost))
            .max(least)
    }

    fn convert_band(&self, mut source: Image, mut origin: [usize; 2], mut target: ImageMut) {
        let convolves = self.convolution().is_some();
        if !convolves {
            (source, origin) = (source.region(origin, target.size()), [0, 0]);
            if source.is_seamless_with(&target) {
                (source, target) = (source.joined(), target.joined());
            }
        }
        let mut workspace = Workspace::default();
        let mut converter = Converter::new(self, source, &mut workspace);
        let (width, size) = (target.width, target.encoding.size());
        if converter.is_copy() && target.encoding.bits() > 1 {
            let mut rows = source.rows();
            target.edit_rows(|_, row| row.copy_from_slice(rows.next().unwrap_or_default()));
        } else if let Some(order) = BitOrder::of(&target) {
            let mut bytes = [0; BITS_AT_ONCE];
            target.edit_rows(|y, row| {
                for columns in pieces(0..width, BITS_AT_ONCE) {
                    converter.convert(
                        [columns.start, y],
                        columns.len(),
                        &mut bytes[..columns.len()],
                    );
                    order.merge(&bytes[..columns.len()], row, columns.start);
                }
            });
        } else {
            for columns in pieces(0..width, if convolves { STRIP } else { width }) {
                target.edit_rows(|y, row| {
                    let row = &mut row[columns.start * size..columns.end * size];
                    converter.convert(
                        [origin[0] + columns.start, origin[1] + y],
                        columns.len(),
                        row,
                    );
                });
            }
        }
    }
}

/// Cuts `range` into pieces of at most `length`.
pub fn pieces(range: Range<usize>, length: usize) -> impl Iterator<Item = Range<usize>> + Send {
    range
        .clone()
        .step_by(length)
        .map(move |start| start..range.end.min(start.saturating_add(length)))
}
