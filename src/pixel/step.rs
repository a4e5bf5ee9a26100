//! The steps that plans are made of. Each turns a run of pixels, as bytes, into another.
//!
//! Between steps a colour is four `f32`, a depth is an `f64` and an index is a `u32`, all
//! little-endian. Working on bytes lets the first step read the source image and the last one write
//! the target, whatever their alignment, with no copy.

use fearless_simd::Simd;

use super::encoding::{Element, Fields};
use super::imaging::Convolution;
use super::kernels::{color, component, depth, index, packed, table};
use super::transfer::Curves;
use crate::simd::bytes::{self, Shuffle};
use crate::state::ScaleBias;

/// The bytes in a colour between steps, which is the most that any pixel has.
pub const COLOR_SIZE: usize = 16;

#[derive(Clone)]
pub enum Step<'a> {
    Shuffle(Shuffle),

    /// Each element to an `f32` (table 2.9).
    Decode(Element),
    /// Each `f32` to an element (table 4.6). Integers saturate.
    Encode(Element),
    FromFields(Fields),
    ToFields(Fields),

    ScaleBias(ScaleBias),
    LookUp(Curves<'a>),
    Matrix(&'a [[f32; 4]; 4]),
    /// Replaces red with R + G + B.
    Luminance,
    /// Each `f32` to [0, 1].
    Clamp,
    /// Needs neighbouring rows, so the converter runs it between the steps on either side.
    Convolve(&'a Convolution<'a>),
    /// Changes nothing: the converter adds the colours to its tally.
    Tally,

    /// Gives integers of this many bits their sign.
    ExtendSign(u32),
    FloatToIndex,
    IndexToFloat,
    ShiftOffset(i32, i32),
    MapIndex(&'a [f64]),
    IndexToColor(Curves<'a>),
    Mask(u32),
    /// Writes the low byte of each index at this place in four bytes, and keeps the other three.
    MergeByte(usize),

    ToDepth(depth::Scale),
    FromDepth(depth::Scale),
    FloatToDepth,
    DepthToFloat,
    DepthScaleBias(f32, f32),

    // Only shortcuts use the rest.
    /// 16-bit components to 8.
    Narrow,
    /// The fields of 16 bits to four bytes.
    Expand(Fields),
    /// Four bytes to the fields of 16 bits.
    Reduce(Fields),
    /// Replaces the first of four bytes with the saturated sum of the first three.
    SumBytes,
    /// A table for each of four bytes.
    ByteTables(Box<[[u8; 256]; 4]>),
    /// The sum of four colours, each chosen by one of four bytes.
    ColumnTables(Box<table::Columns>),
    Palette(table::Palette),
}

impl Step<'_> {
    /// The bytes in each pixel that this step makes from a pixel of `size` bytes.
    pub fn target_size(&self, size: usize) -> usize {
        use Step::*;
        match self {
            Shuffle(shuffle) => shuffle.target_size(),
            Decode(element) => size / element.size() * 4,
            Encode(element) => size / 4 * element.size(),
            ToFields(fields) | Reduce(fields) => fields.size,
            Palette(palette) => palette.entry_size,
            FromFields(_) | IndexToColor(_) | ColumnTables(_) => COLOR_SIZE,
            ToDepth(_) | FloatToDepth => 8,
            FromDepth(_) | DepthToFloat | Expand(_) => 4,
            Narrow => size / 2,
            ScaleBias(_) | LookUp(_) | Matrix(_) | Luminance | Clamp | Convolve(_) | Tally => size,
            ExtendSign(_) | FloatToIndex | IndexToFloat | ShiftOffset(..) | MapIndex(_) => size,
            Mask(_) | MergeByte(_) | DepthScaleBias(..) | SumBytes | ByteTables(_) => size,
        }
    }

    /// Whether the step only makes each pixel from that pixel, so that a table can stand for it.
    pub fn is_pure(&self) -> bool {
        !matches!(self, Self::Convolve(_) | Self::Tally | Self::MergeByte(_))
    }

    /// If the step treats every element alike, whichever component it is: the bytes in one.
    pub fn element_size(&self) -> Option<usize> {
        match self {
            Self::Decode(element) => Some(element.size()),
            Self::Encode(_) | Self::Clamp => Some(4),
            Self::Narrow => Some(2),
            _ => None,
        }
    }

    /// Converts the pixels of `source` into `target`, which has room for exactly as many.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, simd: S, source: &[u8], target: &mut [u8]) {
        match self {
            Self::Shuffle(shuffle) => shuffle.apply(simd, source, target),
            Self::Decode(element) => component::decode(*element, source, target),
            Self::Encode(element) => component::encode(*element, source, target),
            Self::FromFields(fields) => packed::decode(*fields, source, target),
            Self::ToFields(fields) => packed::encode(*fields, source, target),
            Self::ScaleBias(terms) => color::scale_bias(simd, terms, source, target),
            Self::LookUp(curves) => color::look_up(simd, curves, source, target),
            Self::Matrix(columns) => color::transform(simd, columns, source, target),
            Self::Luminance => color::luminance(simd, source, target),
            Self::Clamp => component::clamp_all(source, target),
            Self::Convolve(_) | Self::Tally => target.copy_from_slice(source),
            Self::ExtendSign(bits) => index::extend_sign(*bits, source, target),
            Self::FloatToIndex => index::from_float(source, target),
            Self::IndexToFloat => index::to_float(source, target),
            Self::ShiftOffset(shift, offset) => {
                index::shift_offset(*shift, *offset, source, target)
            }
            Self::MapIndex(map) => index::map_index(map, source, target),
            Self::IndexToColor(maps) => index::to_color(maps, source, target),
            Self::Mask(mask) => index::mask(*mask, source, target),
            Self::MergeByte(place) => index::merge_byte(*place, source, target),
            Self::ToDepth(scale) => depth::decode(*scale, source, target),
            Self::FromDepth(scale) => depth::encode(*scale, source, target),
            Self::FloatToDepth => depth::from_float(source, target),
            Self::DepthToFloat => depth::to_float(source, target),
            Self::DepthScaleBias(scale, bias) => depth::scale_bias(*scale, *bias, source, target),
            Self::Narrow => component::narrow(source, target),
            Self::Expand(fields) => packed::expand(*fields, source, target),
            Self::Reduce(fields) => packed::reduce(*fields, source, target),
            Self::SumBytes => component::sum_bytes(source, target),
            Self::ByteTables(tables) => bytes::look_up(simd, tables, source, target),
            Self::ColumnTables(columns) => table::sum_columns(simd, columns, source, target),
            Self::Palette(palette) => palette.apply(source, target),
        }
    }
}
