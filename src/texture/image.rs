//! The texels of one texture level or renderbuffer.

use super::image_plane::ImagePlane;
use super::s3tc::BLOCK_SIDE;
use super::{BaseFormat, Content, MAX_TEXELS, Region, S3tc, Shape, mipmap};
use crate::error::{Error, Result, ensure};
use crate::pool::Workers;
use crate::storage::{Budget, Storage};
use crate::surface::{PlaneFormat, PlaneLayout};
use bytemuck::{cast_slice, cast_slice_mut};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, ops::Range};

/// Below this many texels, waking a worker costs more than coding the blocks.
const PARALLEL_TEXELS: usize = 1 << 14;

#[derive(Debug, Serialize, Deserialize)]
pub struct Image {
    pub shape: Shape,
    /// What is sampled and drawn to: bottom row first, with no padding, slice after slice.
    pub texels: ImagePlane,
    /// The stencil indices beside the depths of a packed format.
    pub stencil: Option<ImagePlane>,
    /// The blocks of a compressed image or the 16-bit texels of a wide one, which `texels` follows;
    /// or the indices of a paletted one, whose `texels` are empty.
    pub original: Storage,
    /// The slices that a framebuffer reaches through a copy.
    pub(super) staged: BTreeMap<usize, ImagePlane>,
}

/// The layout of a plane that holds all slices of an image.
fn stacked(shape: &Shape, format: PlaneFormat) -> PlaneLayout {
    if let Content::Index { .. } = shape.format.content {
        return PlaneLayout::tight(format, 0, 0);
    }
    PlaneLayout::tight(format, shape.size[0], shape.size[1].saturating_mul(shape.size[2]))
}

fn original_bytes(shape: &Shape) -> usize {
    match shape.format.content {
        Content::Compressed(scheme) => scheme.image_bytes(shape.size[0], shape.size[1]),
        Content::WideColor(_) => shape.texels().saturating_mul(size_of::<[u16; 4]>()),
        Content::Index { .. } => shape.texels().saturating_mul(size_of::<u16>()),
        _ => 0,
    }
}

/// The byte nearest to a 16-bit component.
fn narrow(component: u16) -> u8 {
    ((u32::from(component) + 128) / 257) as u8
}

impl Image {
    /// An image whose texels are all zero, even the alpha of a format that has none: see [`blank`](Self::blank).
    pub fn zeroed(shape: Shape, budget: &Budget) -> Result<Self> {
        if shape.texels() > MAX_TEXELS {
            return Err(Error::out_of_memory("an image may have at most 2^28 texels"));
        }
        let plane = |format| ImagePlane::new(stacked(&shape, format), budget);
        let content = shape.format.content;
        Ok(Self {
            shape,
            texels: plane(content.plane_format())?,
            stencil: (content == Content::DepthStencil)
                .then(|| plane(PlaneFormat::Stencil8))
                .transpose()?,
            original: Storage::zeroed(original_bytes(&shape), budget)?,
            staged: BTreeMap::new(),
        })
    }

    /// An image that is fit to use before all of it has been written.
    pub fn blank(shape: Shape, budget: &Budget) -> Result<Self> {
        let image = Self::zeroed(shape, budget)?;
        let black = match shape.format.content {
            Content::Compressed(S3tc::RgbaDxt1) => Some(BaseFormat::Rgb.expand([0; 4])),
            content => content.base().map(|base| base.expand([0; 4])),
        };
        // Zeros are left untouched, so that they take no memory.
        if let Some(black) = black.filter(|&black| black != [0; 4]) {
            cast_slice_mut(image.texels.lock().bytes_mut()?).fill(black);
        }
        Ok(image)
    }

    /// How many texels a write would first copy, because queued drawing still samples them.
    pub fn sampled_texels(&self) -> usize {
        if self.texels.lock().has_snapshots() { self.shape.texels() } else { 0 }
    }

    /// Brings the image's other forms in line with a region that pixels were stored in: in
    /// `original` for a wide or paletted format, and otherwise in `texels`.
    pub fn finish_store(&mut self, region: Region, workers: &Workers) -> Result<()> {
        match self.shape.format.content {
            Content::Color(_) | Content::Depth | Content::DepthStencil | Content::Stencil => {}
            Content::WideColor(_) => {
                let mut plane = self.texels.lock();
                let texels: &mut [[u8; 4]] = cast_slice_mut(plane.bytes_mut()?);
                let wide: &[[u16; 4]] = cast_slice(&self.original);
                for row in region.rows(&self.shape) {
                    let bytes = texels[row.clone()].as_flattened_mut().iter_mut();
                    bytes
                        .zip(wide[row].as_flattened())
                        .for_each(|(byte, &wide)| *byte = narrow(wide));
                }
            }
            Content::Index { bits } => {
                let indices: &mut [u16] = cast_slice_mut(&mut self.original);
                let mask = u16::MAX >> (u16::BITS - bits);
                for row in region.rows(&self.shape) {
                    indices[row].iter_mut().for_each(|index| *index &= mask);
                }
            }
            Content::Compressed(scheme) => {
                let width = self.shape.size[0];
                self.for_each_strip(scheme, region, workers, |strip, columns, blocks| {
                    scheme.encode_strip(strip, width, columns.clone(), blocks);
                    scheme.decode_strip(strip, width, columns, blocks);
                })?;
            }
        }
        Ok(())
    }

    /// Replaces the blocks of `region`, which starts at a block's corner, with `data`.
    pub fn store_blocks(
        &mut self,
        scheme: S3tc,
        region: Region,
        data: &[u8],
        workers: &Workers,
    ) -> Result<()> {
        if region.is_empty() {
            return Ok(());
        }
        // The one step that can fail comes first.
        self.texels.lock().bytes_mut()?;
        let width = self.shape.size[0];
        let (first, length) = (scheme.row_bytes(region.start[0]), scheme.row_bytes(region.size[0]));
        let rows = self
            .original
            .chunks_exact_mut(scheme.row_bytes(width))
            .skip(region.start[1] / BLOCK_SIDE);
        rows.zip(data.chunks_exact(length))
            .for_each(|(row, data)| row[first..][..length].copy_from_slice(data));
        self.for_each_strip(scheme, region, workers, |strip, columns, blocks| {
            scheme.decode_strip(strip, width, columns, blocks);
        })
    }

    /// Hands `work` each row of blocks that meets `region`: its texels, the columns met, and its blocks.
    fn for_each_strip(
        &mut self,
        scheme: S3tc,
        region: Region,
        workers: &Workers,
        work: impl Fn(&mut [[u8; 4]], Range<usize>, &mut [u8]) + Sync,
    ) -> Result<()> {
        if region.is_empty() {
            return Ok(());
        }
        let blocks_along = |axis: usize| {
            region.start[axis] / BLOCK_SIDE..region.along(axis).end.div_ceil(BLOCK_SIDE)
        };
        let (width, columns, rows) = (self.shape.size[0], blocks_along(0), blocks_along(1));
        let mut plane = self.texels.lock();
        let strips = cast_slice_mut(plane.bytes_mut()?).chunks_mut(width * BLOCK_SIDE);
        let strips = strips
            .zip(self.original.chunks_exact_mut(scheme.row_bytes(width)))
            .take(rows.end)
            .skip(rows.start);
        let work = |(strip, blocks)| work(strip, columns.clone(), blocks);
        if region.size[0] * region.size[1] < PARALLEL_TEXELS {
            strips.for_each(work);
        } else {
            workers.for_each(strips, work);
        }
        Ok(())
    }

    /// Brings a wide image's 16-bit texels up to date with drawing, which reaches only `texels`.
    pub fn widen_drawn_texels(&mut self) {
        if let Content::WideColor(_) = self.shape.format.content {
            let wide: &mut [u16] = cast_slice_mut(&mut self.original);
            let plane = self.texels.lock();
            let drawn =
                wide.iter_mut().zip(plane.bytes()).filter(|(wide, byte)| narrow(**wide) != **byte);
            drawn.for_each(|(wide, &byte)| *wide = u16::from(byte) * 257);
        }
    }

    /// The levels that follow this one in a mipmap, up to `count` of them.
    pub fn mipmaps(
        &mut self,
        count: usize,
        budget: &Budget,
        workers: &Workers,
    ) -> Result<Vec<Self>> {
        self.widen_drawn_texels();
        let mut levels: Vec<Self> = Vec::new();
        for shape in std::iter::successors(self.shape.halved(), Shape::halved).take(count) {
            let mut level = Self::zeroed(shape, budget)?;
            levels.last().unwrap_or(self).reduce_into(&mut level)?;
            levels.push(level);
        }
        // Compressing only now keeps one level's losses out of the next.
        for level in &mut levels {
            level.finish_store(level.shape.whole(), workers)?;
        }
        Ok(levels)
    }

    fn reduce_into(&self, smaller: &mut Self) -> Result<()> {
        let (from, to) = (&self.shape, &smaller.shape);
        let (source, mut result) = (self.texels.lock(), smaller.texels.lock());
        let (source, result) = (source.bytes(), result.bytes_mut()?);
        match from.format.content {
            Content::Color(_) | Content::Compressed(_) => {
                mipmap::average_colors(cast_slice(source), from, cast_slice_mut(result), to);
            }
            Content::WideColor(_) => {
                mipmap::average::<u16, 4>(
                    cast_slice(&self.original),
                    from,
                    cast_slice_mut(&mut smaller.original),
                    to,
                );
            }
            Content::Depth | Content::DepthStencil => {
                mipmap::average::<u32, 1>(cast_slice(source), from, cast_slice_mut(result), to);
            }
            Content::Index { .. } => mipmap::pick::<u16>(
                cast_slice(&self.original),
                from,
                cast_slice_mut(&mut smaller.original),
                to,
            ),
            Content::Stencil => mipmap::pick(source, from, result, to),
        }
        if let (Some(source), Some(result)) = (&self.stencil, &smaller.stencil) {
            mipmap::pick(source.lock().bytes(), from, result.lock().bytes_mut()?, to);
        }
        Ok(())
    }

    pub fn check(&self) -> Result<()> {
        let (shape, content) = (&self.shape, self.shape.format.content);
        let slice = PlaneLayout::tight(PlaneFormat::Rgba8, shape.size[0], shape.size[1]);
        let sound = shape.texels() <= MAX_TEXELS
            && self.texels.holds(stacked(shape, content.plane_format()))
            && self.stencil.is_some() == (content == Content::DepthStencil)
            && self.stencil.iter().all(|plane| plane.holds(stacked(shape, PlaneFormat::Stencil8)))
            && self.original.len() == original_bytes(shape)
            && self
                .staged
                .iter()
                .all(|(&z, plane)| self.needs_staging() && z < shape.size[2] && plane.holds(slice));
        ensure(sound, "an image's storage does not match its shape")
    }
}
