//! The accumulation buffer's operations (§4.2.4).

use super::planes::{Planes, bounds_of};
use super::queue::Machine;
use super::rows::band_height;
use crate::error::{Error, Result};
use crate::fragment::{Framebuffer, Order, WriteMask, decode, encode};
use crate::shared::Shared;
use crate::simd::lanes::Block;
use crate::simd::with_simd;
use crate::state::{Color, ColorBuffer, State};
use crate::surface::{Plane, Rect, Targets};

/// What stands for one.
const ONE: f32 = i16::MAX as f32;
/// Colours are converted this many at a time.
const PIECE: usize = 256;
const BLANK_PIECE: [Block; PIECE / Block::LANES] = [Block::splat(0); _];

type Sum = [[u8; 2]; 4];

/// The part of an accumulation buffer that lies in the scissor box.
pub struct Accumulator<'a> {
    machine: Machine,
    targets: &'a Targets,
    plane: &'a Shared<Plane>,
    area: Rect,
}

impl<'a> Accumulator<'a> {
    pub fn new(machine: Machine, state: &State, targets: &'a Targets) -> Option<Self> {
        Some(Self {
            machine,
            targets,
            plane: targets.accumulation.as_ref()?,
            area: state.scissor.clip(targets.bounds()),
        })
    }

    pub fn scale_and_bias(&self, scale: f32, bias: Color) -> Result<()> {
        self.update(self.area, &|_, _, sums| {
            with_simd!(self.machine.simd, _simd => for sum in sums {
                for (channel, value) in sum.iter_mut().enumerate() {
                    *value = as_sum(f32::from(i16::from_le_bytes(*value)) * scale + bias[channel] * ONE);
                }
            })
        })
    }

    /// Multiplies the sums by `kept`, and adds `weight` times the colours of `source`.
    pub fn add_colors(&self, kept: f32, source: &Targets, weight: f32) -> Result<()> {
        let plane = source
            .colors
            .first()
            .ok_or_else(|| Error::invalid_operation("there is no buffer to read"))?
            .lock();
        let (layout, weight) = (plane.layout(), weight * (ONE / 255.0));
        let absent_alpha = if source.channels[3] { 0 } else { 0xff << 24 };
        self.update(self.area.intersect(bounds_of(&plane)), &|x, y, sums| {
            let size = layout.format.bytes_per_pixel();
            let (mut blocks, bytes) = (BLANK_PIECE, &plane.row(y)[x * size..][..sums.len() * size]);
            with_simd!(self.machine.simd, simd => {
                decode(simd, layout.format, bytes, Order::Linear, &mut blocks);
                let colors: &mut [u32] = bytemuck::cast_slice_mut(&mut blocks);
                colors.iter_mut().for_each(|color| *color |= absent_alpha);
                let channels: &[u8] = bytemuck::cast_slice(&colors[..sums.len()]);
                for (at, value) in sums.as_flattened_mut().iter_mut().enumerate() {
                    *value = as_sum(f32::from(i16::from_le_bytes(*value)) * kept + f32::from(channels[at]) * weight);
                }
            })
        })
    }

    /// Writes `scale` times the sums to the colour buffers.
    pub fn return_colors(&self, state: &ColorBuffer, scale: f32) -> Result<()> {
        let (mask, scale) =
            (WriteMask::of_colors(state, &Framebuffer::of(self.targets)), scale * (255.0 / ONE));
        let (mut planes, sums, Machine { workers, simd }) =
            (Planes::lock(self.targets), self.plane.lock(), &self.machine);
        let area = self.area.intersect(planes.bounds).intersect(bounds_of(&sums));
        if area.is_empty() {
            return Ok(());
        }
        workers.for_each(planes.bands(area.y0..area.y1, band_height(area, workers))?, |(rows, mut band)| {
            for (y, strip) in rows.flat_map(|y| (0..self.targets.colors.len()).map(move |strip| (y, strip))) {
                let Some(strip) = &mut band[strip] else { continue };
                let row: &[Sum] = &bytemuck::cast_slice(sums.row(y as usize))[area.x0 as usize..area.x1 as usize];
                for (x, sums) in (area.x0..).step_by(PIECE).zip(row.chunks(PIECE)) {
                    let (format, mut blocks) = (strip.format(), BLANK_PIECE);
                    with_simd!(*simd, simd => {
                        decode(simd, format, strip.pixels(x, y, sums.len()), Order::Linear, &mut blocks);
                        let colors: &mut [u32] = &mut bytemuck::cast_slice_mut(&mut blocks)[..sums.len()];
                        for (at, color) in colors.iter_mut().enumerate() {
                            let byte = |channel: usize| nearest(f32::from(i16::from_le_bytes(sums[at][channel])) * scale, 0.0, 255.0) as u8;
                            *color = mask.merge(i32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)]), *color as i32) as u32;
                        }
                        encode(simd, format, &blocks, Order::Linear, strip.pixels(x, y, sums.len()));
                    });
                }
            }
        });
        Ok(())
    }

    /// Calls `change` with the column, the row and the sums of each piece of `area`'s rows.
    fn update(&self, area: Rect, change: &(dyn Fn(usize, usize, &mut [Sum]) + Sync)) -> Result<()> {
        let mut plane = self.plane.lock();
        let (stride, area) = (plane.layout().stride, area.intersect(bounds_of(&plane)));
        if area.is_empty() {
            return Ok(());
        }
        let (height, columns) =
            (band_height(area, &self.machine.workers), area.x0 as usize..area.x1 as usize);
        let rows = &mut plane.bytes_mut()?[area.y0 as usize * stride..area.y1 as usize * stride];
        let bands = rows
            .chunks_mut(height * stride)
            .zip((area.y0 as usize..area.y1 as usize).step_by(height));
        self.machine.workers.for_each(bands, |(rows, first)| {
            for (row, y) in rows.chunks_mut(stride).zip(first..) {
                let pieces = bytemuck::cast_slice_mut(row)[columns.clone()].chunks_mut(PIECE);
                pieces.zip(columns.clone().step_by(PIECE)).for_each(|(sums, x)| change(x, y, sums));
            }
        });
        Ok(())
    }
}

#[inline(always)]
fn as_sum(value: f32) -> [u8; 2] {
    (nearest(value, -ONE, ONE) as i16).to_le_bytes()
}

/// Clamps, with NaN going to `low`, and rounds, in a form that vectorises.
#[inline(always)]
fn nearest(value: f32, low: f32, high: f32) -> i32 {
    /// Among floats of this size, the last place is one.
    const WHOLE: f32 = (3 << 22) as f32;
    let value = if value > low { value } else { low };
    ((if value < high { value } else { high }) + WHOLE)
        .to_bits()
        .wrapping_sub(WHOLE.to_bits())
        .cast_signed()
}
