//! The dimensions of texture images, and their limits.

use super::{Content, InternalFormat};
use crate::error::{Error, Result, ensure};
use crate::state::TextureTarget;
use crate::state::limits::{MAX_3D_TEXTURE_SIZE, MAX_TEXTURE_SIZE};
use serde::{Deserialize, Serialize};
use std::{array, ops::Range};

/// The most texels in one image: a gibibyte of RGBA, which 32-bit offsets can still address.
pub const MAX_TEXELS: usize = 1 << 28;

impl TextureTarget {
    pub const COUNT: usize = 5;

    /// How many axes an image has.
    pub const fn dimensions(self) -> usize {
        match self {
            Self::D1 => 1,
            Self::D2 | Self::Rectangle | Self::CubeMap => 2,
            Self::D3 => 3,
        }
    }

    pub const fn faces(self) -> usize {
        if matches!(self, Self::CubeMap) { 6 } else { 1 }
    }

    /// The longest side of level 0, without its border.
    pub const fn max_size(self) -> usize {
        (if matches!(self, Self::D3) { MAX_3D_TEXTURE_SIZE } else { MAX_TEXTURE_SIZE }) as usize
    }

    pub fn can_be_compressed(self, border: usize) -> bool {
        matches!(self, Self::D2 | Self::CubeMap) && border == 0
    }

    pub const fn max_levels(self) -> usize {
        if matches!(self, Self::Rectangle) { 1 } else { self.max_size().ilog2() as usize + 1 }
    }
}

/// Everything about an image but its texels. A proxy is no more than this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shape {
    pub format: InternalFormat,
    /// Width, height and depth, borders included.
    pub size: [usize; 3],
    /// The border's width along each axis. An axis that the image lacks has none.
    pub border: [usize; 3],
}

impl Shape {
    pub fn new(
        target: TextureTarget,
        format: InternalFormat,
        size: [usize; 3],
        border: usize,
    ) -> Self {
        Self {
            format,
            size,
            border: array::from_fn(|axis| if axis < target.dimensions() { border } else { 0 }),
        }
    }

    /// Width, height and depth without borders.
    pub fn interior(&self) -> [usize; 3] {
        array::from_fn(|axis| self.size[axis].saturating_sub(self.border[axis].saturating_mul(2)))
    }

    /// Whether this is the null texture (§3.8.1).
    pub fn is_null(&self) -> bool {
        self.interior().contains(&0)
    }

    pub fn texels(&self) -> usize {
        self.size.into_iter().fold(1, usize::saturating_mul)
    }

    /// Applies the rules of §3.8.1 and of the extensions, the limits on size apart.
    pub fn validate(&self, target: TextureTarget) -> Result<()> {
        let ([width, height, _], border) = (self.size, self.border[0]);
        if border > usize::from(target != TextureTarget::Rectangle) {
            return Err(Error::invalid_value("border", border, "is too wide"));
        }
        if self.size.iter().zip(self.border).any(|(&side, border)| (1..2 * border).contains(&side))
        {
            return Err(Error::invalid_value("border", border, "is wider than the image"));
        }
        if target == TextureTarget::CubeMap && width != height {
            return Err(Error::invalid_value(
                "height",
                height,
                "is not the width of a cube map's face",
            ));
        }
        ensure(
            self.size[target.dimensions()..].iter().all(|&side| side == 1),
            "the image has too many dimensions",
        )?;
        match (self.format.content, target) {
            // A cube map can, as in OpenGL 3.0: programs take `GL_ARB_framebuffer_object` to promise it.
            (Content::Depth | Content::DepthStencil, TextureTarget::D3) => {
                Err(Error::invalid_operation("the target cannot have a depth format"))
            }
            (Content::Index { .. }, TextureTarget::Rectangle) => Err(Error::invalid_enum(
                "internalformat",
                self.format.name,
                "is paletted, which no rectangle can be",
            )),
            (Content::Compressed(_), _) => ensure(
                target.can_be_compressed(border),
                "only 2D images without a border can be compressed",
            ),
            _ => Ok(()),
        }
    }

    /// Whether no side is too long for `level` of a `target` texture.
    pub fn fits(&self, target: TextureTarget, level: usize) -> bool {
        self.interior().iter().all(|&side| side <= target.max_size() >> level)
    }

    /// The next level of a mipmap, unless this is the last (§3.8.8).
    pub fn halved(&self) -> Option<Self> {
        let interior = self.interior();
        let size = array::from_fn(|axis| (interior[axis] / 2).max(1) + 2 * self.border[axis]);
        interior.iter().any(|&side| side > 1).then_some(Self { size, ..*self })
    }

    /// Whether an image of this shape can stand where completeness calls for `other` (§3.8.10).
    pub fn matches(&self, other: &Self) -> bool {
        self.size == other.size && self.border == other.border && self.format.matches(other.format)
    }

    pub fn whole(&self) -> Region {
        Region { start: [0; 3], size: self.size }
    }

    /// The region of a sub-image command, whose offsets count from inside the border (§3.8.2).
    pub fn region(&self, offset: [i32; 3], size: [usize; 3]) -> Option<Region> {
        let start = |axis: usize| {
            let start = self.border[axis].checked_add_signed(offset[axis] as isize)?;
            (start.checked_add(size[axis])? <= self.size[axis]).then_some(start)
        };
        Some(Region { start: [start(0)?, start(1)?, start(2)?], size })
    }
}

/// A box of an image's texels, counted from the corner of its border.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub start: [usize; 3],
    pub size: [usize; 3],
}

impl Region {
    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    pub fn along(&self, axis: usize) -> Range<usize> {
        self.start[axis]..self.start[axis] + self.size[axis]
    }

    /// The texels of each of the region's rows, numbered through an image of this `shape`.
    pub fn rows(self, shape: &Shape) -> impl Iterator<Item = Range<usize>> + use<> {
        let [width, height, _] = shape.size;
        let rows = self.along(2).flat_map(move |z| self.along(1).map(move |y| z * height + y));
        rows.map(move |row| row * width + self.start[0])
            .map(move |first| first..first + self.size[0])
    }
}
