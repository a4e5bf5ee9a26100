//! From a texture coordinate to texels along one axis of an image: the wrap modes (§3.8.7).

use crate::fragment::prelude::*;
use crate::texture::Wrap;

/// Positions are texel numbers in fixed point. For linear filtering, the fraction weighs the next texel.
const TEXEL: f32 = (1 << WEIGHT_BITS) as f32;

/// Moves a coordinate that rounding left just short of a texel's edge onto that texel.
const EDGE_TOLERANCE: f32 = 1.0 / (1 << 20) as f32;

/// What must happen to a coordinate before it is scaled.
#[derive(Clone, Copy, PartialEq)]
enum Fold {
    None,
    Repeat,
    Mirror,
}

#[derive(Clone, Copy)]
pub struct Axis {
    fold: Fold,
    scale: f32,
    offset: f32,
    range: [f32; 2],
    wrap: Wrap,
    size: i32,
    border: i32,
    /// Wraps the texel numbers of a repeating power of two, and otherwise changes nothing.
    pub mask: i32,
}

/// One of the two texels that a fragment reads along an axis.
#[derive(Clone, Copy)]
pub struct Tap<S: Simd> {
    /// In the stored image, border included.
    pub index: Ints<S>,
    /// Where the border colour stands in.
    pub outside: Mask<S>,
}

impl Axis {
    /// A rectangle texture's coordinates are not `normalized`.
    #[inline(always)]
    pub fn new(size: u32, border: u32, wrap: Wrap, linear: bool, normalized: bool) -> Self {
        // One texel repeated is that texel stretched, which has no seam.
        let stretches =
            size == 1 && border == 0 && matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat);
        let (wrap, extent) =
            (if stretches { Wrap::ClampToEdge } else { wrap }, size as f32 * TEXEL);
        let by_mask = wrap == Wrap::Repeat && size.is_power_of_two();
        let fold = match wrap {
            Wrap::Repeat if !by_mask => Fold::Repeat,
            Wrap::MirroredRepeat => Fold::Mirror,
            _ => Fold::None,
        };
        let range = match wrap {
            _ if by_mask => [-((1 << 30) as f32), (1 << 30) as f32],
            Wrap::Repeat | Wrap::ClampToBorder => [-TEXEL, extent],
            Wrap::Clamp if linear => [-TEXEL / 2.0, extent - TEXEL / 2.0],
            _ => [0.0, extent - TEXEL],
        };
        Self {
            fold,
            scale: if normalized { extent } else { TEXEL },
            // Positions are rounded, so taking a half from them rounds down.
            offset: if linear { -TEXEL / 2.0 } else { extent * EDGE_TOLERANCE - 0.5 },
            range,
            wrap,
            size: size as i32,
            border: border as i32,
            mask: if by_mask { size as i32 - 1 } else { -1 },
        }
    }

    /// The number of texels in the stored image.
    #[inline(always)]
    pub fn stored_size(&self) -> i32 {
        self.size + 2 * self.border
    }

    /// Whether positions stop at the last texel, where the next has no weight.
    #[inline(always)]
    pub fn stops_at_edge(&self) -> bool {
        matches!(self.wrap, Wrap::ClampToEdge | Wrap::MirroredRepeat)
    }

    /// Whether every position gives the first texel alone.
    #[inline(always)]
    pub fn is_constant(&self) -> bool {
        self.stored_size() == 1 && self.stops_at_edge()
    }

    #[inline(always)]
    pub fn position<S: Simd>(&self, mut coordinate: Floats<S>) -> Ints<S> {
        if self.fold == Fold::Repeat {
            coordinate -= coordinate.floor();
        } else if self.fold == Fold::Mirror {
            coordinate = (coordinate - (coordinate * 0.5 + 0.5).floor() * 2.0).abs();
        }
        round::<S>(between(coordinate * self.scale + self.offset, self.range[0], self.range[1]))
    }

    /// The texel at `position`, or with a `step` of one the next.
    #[inline(always)]
    pub fn tap<S: Simd>(&self, position: Ints<S>, step: i32) -> Tap<S> {
        let mut texel = ((position >> WEIGHT_BITS) + step) & self.mask;
        if self.fold == Fold::Repeat {
            texel = texel.simd_lt(0).select(
                texel + self.size,
                texel.simd_lt(self.size).select(texel, texel - self.size),
            );
        }
        let index = texel + self.border;
        Tap { index, outside: index.cast_unsigned().simd_ge(self.stored_size().cast_unsigned()) }
    }
}
