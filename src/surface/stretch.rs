//! Scales and flips a rectangle of pixels, as `glBlitFramebuffer` does.

use super::PlaneLayout;
use crate::pool::Workers;
use std::ops::Range;

/// Filter weights are in 256ths.
const WEIGHT_BITS: u32 = 8;
const WHOLE: u16 = 1 << WEIGHT_BITS;

/// About as many pixels as make it worth waking a thread.
const BAND_PIXELS: usize = 1 << 15;

/// The source pixels of one target pixel, along one axis.
#[derive(Clone, Copy, Debug)]
struct Tap {
    first: usize,
    second: usize,
    /// Of the second.
    weight: u16,
}

/// Which source pixels go where, along one axis.
#[derive(Debug)]
pub struct Axis {
    /// The pixels that are read.
    pub source: Range<usize>,
    /// The pixels that are written.
    pub target: Range<usize>,
    /// For each of `target`, counted from the start of `source`.
    taps: Vec<Tap>,
}

impl Axis {
    /// Maps the edges `from` on to the edges `to`. Of the pixels in `writable`, those are kept
    /// whose centres come from the first `readable` pixels. `None` if that leaves none.
    pub fn new(
        from: [i32; 2],
        to: [i32; 2],
        readable: usize,
        writable: Range<i32>,
        linear: bool,
    ) -> Option<Self> {
        let (from, to) =
            if to[0] <= to[1] { (from, to) } else { ([from[1], from[0]], [to[1], to[0]]) };
        if from[0] == from[1] {
            return None;
        }
        let ([s0, s1], [t0, t1]) = (from.map(i128::from), to.map(i128::from));
        let (whole, last) = (i128::from(WHOLE), readable as i128 - 1);
        // In half-weights, so that both flooring and rounding it are exact.
        let centre = |at: i32| {
            2 * whole * s0
                + ((2 * (i128::from(at) - t0) + 1) * (s1 - s0) * whole).div_euclid(t1 - t0)
        };
        let tap = |at: i32| {
            let centre = centre(at);
            let nearest = Some(centre.div_euclid(2 * whole))
                .filter(|nearest| (0..=last).contains(nearest))?;
            let position = if linear {
                ((centre - whole + 1) >> 1).clamp(0, last * whole)
            } else {
                nearest * whole
            };
            let (first, weight) = ((position / whole) as usize, (position % whole) as u16);
            Some((at as usize, Tap { first, second: first + usize::from(weight > 0), weight }))
        };
        let taps: Vec<_> =
            (writable.start.max(to[0])..writable.end.min(to[1])).filter_map(tap).collect();
        let (&(start, head), &(_, tail)) = (taps.first()?, taps.last()?);
        let source = head.first.min(tail.first)..head.second.max(tail.second) + 1;
        let relative = |(_, tap): (usize, Tap)| Tap {
            first: tap.first - source.start,
            second: tap.second - source.start,
            ..tap
        };
        Some(Self {
            target: start..start + taps.len(),
            taps: taps.into_iter().map(relative).collect(),
            source,
        })
    }

    /// Whether pixels are only moved.
    pub fn is_shift(&self) -> bool {
        self.taps.iter().enumerate().all(|(at, tap)| tap.first == at && tap.weight == 0)
    }

    /// Whether pixels are only moved and reversed.
    pub fn is_flip(&self) -> bool {
        self.taps.iter().rev().enumerate().all(|(at, tap)| tap.first == at && tap.weight == 0)
    }

    pub fn blends(&self) -> bool {
        self.taps.iter().any(|tap| tap.weight > 0)
    }
}

/// Fills a rectangle of `target`, from `corner`, with the axes' `source` pixels. Those are in the
/// target's format, with no padding; if the axes blend, each of their bytes is a component.
pub fn stretch(
    axes: &[Axis; 2],
    source: &[u8],
    target: &mut [u8],
    layout: PlaneLayout,
    corner: [usize; 2],
    workers: &Workers,
) {
    let [columns, rows] = axes;
    let size = layout.format.bytes_per_pixel();
    let (width, height) = (columns.taps.len(), rows.taps.len());
    let source_row =
        |y: usize| &source[y * columns.source.len() * size..][..columns.source.len() * size];
    let (bottom, top) = (layout.row(corner[1]), layout.row(corner[1] + height - 1));
    let target = &mut target[bottom.start.min(top.start)..bottom.end.max(top.end)];
    let (band_height, blends) = (BAND_PIXELS.div_ceil(width), columns.blends() || rows.blends());
    workers.for_each(
        target.chunks_mut(band_height.saturating_mul(layout.stride)).enumerate(),
        |(band, bytes)| {
            let mut sums = Vec::new();
            for (place, row) in (band * band_height..).zip(bytes.chunks_mut(layout.stride)) {
                let tap = rows.taps[if layout.top_down { height - 1 - place } else { place }];
                let row = &mut row[corner[0] * size..][..width * size];
                if blends {
                    let weighted = |(&a, &b): (&u8, &u8)| {
                        u16::from(a) * (WHOLE - tap.weight) + u16::from(b) * tap.weight
                    };
                    sums.clear();
                    sums.extend(
                        source_row(tap.first).iter().zip(source_row(tap.second)).map(weighted),
                    );
                    (if size == 3 { blend::<3> } else { blend::<4> })(&sums, &columns.taps, row);
                } else {
                    [pick::<1>, pick::<2>, pick::<3>, pick::<4>][size - 1](
                        source_row(tap.first),
                        &columns.taps,
                        row,
                    );
                }
            }
        },
    );
}

fn pick<const SIZE: usize>(source: &[u8], taps: &[Tap], row: &mut [u8]) {
    let source = source.as_chunks::<SIZE>().0;
    for (pixel, tap) in row.as_chunks_mut().0.iter_mut().zip(taps) {
        *pixel = source[tap.first];
    }
}

/// `sums` are the source's components, already blended between two rows.
fn blend<const SIZE: usize>(sums: &[u16], taps: &[Tap], row: &mut [u8]) {
    let sums = sums.as_chunks::<SIZE>().0;
    for (pixel, tap) in row.as_chunks_mut::<SIZE>().0.iter_mut().zip(taps) {
        let (a, b) = (sums[tap.first], sums[tap.second]);
        for at in 0..SIZE {
            let sum = u32::from(a[at]) * u32::from(WHOLE - tap.weight)
                + u32::from(b[at]) * u32::from(tap.weight);
            pixel[at] = ((sum + (1 << (2 * WEIGHT_BITS - 1))) >> (2 * WEIGHT_BITS)) as u8;
        }
    }
}
