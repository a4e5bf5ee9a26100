//! One linear image: a colour, depth, stencil or accumulation buffer, or a texture level.

use crate::error::{Error, Result, ensure};
use crate::storage::{Budget, Storage};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{ops::DerefMut, ops::Range, sync::Arc};

pub const DEPTH_BITS: u32 = 24;
pub const DEPTH_MAX: u32 = (1 << DEPTH_BITS) - 1;
pub const STENCIL_BITS: u32 = 8;
pub const INDEX_BITS: u32 = 8;
pub const ACCUM_BITS: u32 = 16;

/// Colour formats name their bytes in memory order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum PlaneFormat {
    Rgba8,
    Bgra8,
    Argb8,
    Rgb8,
    Bgr8,
    /// A `u16` with red in its top bits.
    Rgb565,
    Index8,
    /// The low bits of a `u32`.
    Depth24,
    Stencil8,
    /// Four `i16`s.
    Accum16,
}

impl PlaneFormat {
    #[inline]
    pub const fn bytes_per_pixel(self) -> usize {
        match self {
            Self::Index8 | Self::Stencil8 => 1,
            Self::Rgb565 => 2,
            Self::Rgb8 | Self::Bgr8 => 3,
            Self::Rgba8 | Self::Bgra8 | Self::Argb8 | Self::Depth24 => 4,
            Self::Accum16 => 8,
        }
    }
}

/// Pixels `x0..x1` of rows `y0..y1`, counted from the bottom left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Rect {
    pub x0: i32,
    pub y0: i32,
    pub x1: i32,
    pub y1: i32,
}

impl Rect {
    /// What would reach beyond `i32` is cut off.
    #[inline]
    pub fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self {
            x0: x,
            y0: y,
            x1: x.saturating_add_unsigned(width),
            y1: y.saturating_add_unsigned(height),
        }
    }

    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        let (x0, y0) = (self.x0.max(other.x0), self.y0.max(other.y0));
        Self { x0, y0, x1: self.x1.min(other.x1).max(x0), y1: self.y1.min(other.y1).max(y0) }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    #[inline]
    pub fn width(self) -> usize {
        self.x1.max(self.x0).abs_diff(self.x0) as usize
    }

    #[inline]
    pub fn height(self) -> usize {
        self.y1.max(self.y0).abs_diff(self.y0) as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlaneLayout {
    pub format: PlaneFormat,
    pub width: usize,
    pub height: usize,
    /// Bytes from one row to the next. The bytes between rows may be someone else's.
    pub stride: usize,
    /// Whether the top row comes first in memory.
    pub top_down: bool,
}

impl PlaneLayout {
    /// Bottom row first, with no padding.
    pub fn tight(format: PlaneFormat, width: usize, height: usize) -> Self {
        Self {
            format,
            width,
            height,
            stride: width.saturating_mul(format.bytes_per_pixel()),
            top_down: false,
        }
    }

    #[inline]
    pub fn row_bytes(&self) -> usize {
        self.width * self.format.bytes_per_pixel()
    }

    /// Bytes up to the end of the last pixel; `None` if rows overlap or the size overflows.
    pub fn extent(&self) -> Option<usize> {
        let row = self
            .width
            .checked_mul(self.format.bytes_per_pixel())
            .filter(|&row| row <= self.stride)?;
        self.height
            .checked_sub(1)
            .map_or(Some(0), |rows| rows.checked_mul(self.stride)?.checked_add(row))
    }

    /// Where row `y`, counted from the bottom, lies.
    #[inline]
    pub fn row(&self, y: usize) -> Range<usize> {
        let start = if self.top_down { self.height - 1 - y } else { y } * self.stride;
        start..start + self.row_bytes()
    }
}

/// Memory that the caller or the window system owns. It may be unaligned.
pub trait ForeignPixels: DerefMut<Target = [u8]> + Send + Sync {
    /// Says that every pixel is about to be overwritten.
    fn discard(&mut self) {}
}

pub type ForeignMemory = Box<dyn ForeignPixels>;

enum Pixels {
    Own(Arc<Storage>),
    Foreign(ForeignMemory),
}

pub struct Plane {
    layout: PlaneLayout,
    pixels: Pixels,
}

impl Plane {
    /// A plane of zeros.
    pub fn new(layout: PlaneLayout, budget: &Budget) -> Result<Self> {
        let extent =
            layout.extent().ok_or_else(|| Error::out_of_memory("the image is too large"))?;
        Ok(Self { layout, pixels: Pixels::Own(Arc::new(Storage::zeroed(extent, budget)?)) })
    }

    pub fn foreign(layout: PlaneLayout, memory: ForeignMemory) -> Result<Self> {
        Self { layout, pixels: Pixels::Foreign(memory) }.checked()
    }

    fn checked(self) -> Result<Self> {
        let fits = self.layout.extent().is_some_and(|extent| extent <= self.bytes().len());
        ensure(fits, "the buffer is smaller than its image").map(|()| self)
    }

    #[inline]
    pub fn layout(&self) -> PlaneLayout {
        self.layout
    }

    pub fn is_foreign(&self) -> bool {
        matches!(self.pixels, Pixels::Foreign(_))
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        match &self.pixels {
            Pixels::Own(storage) => storage,
            Pixels::Foreign(memory) => memory,
        }
    }

    /// Says that every pixel is about to be overwritten, which can spare a window's buffer a copy.
    pub fn discard(&mut self) {
        if let Pixels::Foreign(memory) = &mut self.pixels {
            memory.discard();
        }
    }

    /// Moves to a copy first if a snapshot is alive, which can fail.
    pub fn bytes_mut(&mut self) -> Result<&mut [u8]> {
        match &mut self.pixels {
            Pixels::Own(storage) => {
                if Arc::get_mut(storage).is_none() {
                    *storage = Arc::new(storage.try_clone()?);
                }
                Ok(Arc::get_mut(storage).expect("the copy has one owner"))
            }
            Pixels::Foreign(memory) => Ok(memory),
        }
    }

    #[inline]
    pub fn row(&self, y: usize) -> &[u8] {
        &self.bytes()[self.layout.row(y)]
    }

    /// The pixels as they are now, without a copy. Foreign memory has no snapshots.
    pub fn snapshot(&self) -> Option<Arc<Storage>> {
        match &self.pixels {
            Pixels::Own(storage) => Some(storage.clone()),
            Pixels::Foreign(_) => None,
        }
    }

    /// Whether writing would have to copy.
    pub fn has_snapshots(&self) -> bool {
        matches!(&self.pixels, Pixels::Own(storage) if Arc::strong_count(storage) > 1)
    }
}

impl std::fmt::Debug for Plane {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.layout.fmt(out)
    }
}

#[derive(Serialize, Deserialize)]
struct Saved<Bytes> {
    layout: PlaneLayout,
    pixels: Bytes,
}

impl Serialize for Plane {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let PlaneLayout { format, width, height, .. } = self.layout;
        match &self.pixels {
            Pixels::Own(storage) => {
                Saved { layout: self.layout, pixels: &**storage }.serialize(serializer)
            }
            // What lies between a caller's rows is not ours to read.
            Pixels::Foreign(_) => {
                let rows: Vec<&[u8]> = (0..height).map(|y| self.row(y)).collect();
                let pixels = serde_bytes::ByteBuf::from(rows.concat());
                Saved { layout: PlaneLayout::tight(format, width, height), pixels }
                    .serialize(serializer)
            }
        }
    }
}

impl<'de> Deserialize<'de> for Plane {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { layout, pixels } = Saved::<Storage>::deserialize(deserializer)?;
        Self { layout, pixels: Pixels::Own(Arc::new(pixels)) }.checked().map_err(de::Error::custom)
    }
}
