//! Colours in 16-bit fixed point.
//!
//! One is 255 x 128, so a byte converts with a shift and keeps seven more bits between stages.
//! Red and blue share a 32-bit lane, as do green and alpha: a pixel has the same lane in every
//! vector, and no shuffle is needed to unpack or mask it.

use super::batch::BATCH_SIZE;
use crate::simd::lanes::*;
use crate::surface::plane::DEPTH_MAX;
use bytemuck::{Pod, Zeroable};
use fearless_simd::{f32x4, i32x4, prelude::*};

pub const ONE: i16 = 255 * 128;
pub const HALF: i16 = ONE / 2;
/// Alpha's half of a green and alpha lane.
const ALPHA_BITS: i32 = -1 << 16;

/// A colour for each fragment of a batch.
pub type Colors = [ColorBlock; BATCH_SIZE];

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct ColorBlock([Block; 2]);

impl ColorBlock {
    #[inline(always)]
    pub fn splat(Constant([red_blue, green_alpha]): Constant) -> Self {
        Self([Block::splat(red_blue), Block::splat(green_alpha)])
    }

    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S, part: usize) -> Rgba<S> {
        Rgba([self.0[0].ints(simd, part).bitcast(), self.0[1].ints(simd, part).bitcast()])
    }

    #[inline(always)]
    pub fn set<S: Simd>(&mut self, part: usize, Rgba([red_blue, green_alpha]): Rgba<S>) {
        self.0[0].set(part, red_blue);
        self.0[1].set(part, green_alpha);
    }
}

/// One colour, as a lane of each vector of an [`Rgba`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constant([i32; 2]);

impl Constant {
    pub fn new(color: [f32; 4]) -> Self {
        let [red, green, blue, alpha] = color.map(to_fixed);
        Self([red | blue << 16, green | alpha << 16])
    }

    /// The same as [`Self::new`], for the inside of a stage.
    #[inline(always)]
    pub fn convert<S: Simd>(simd: S, color: &[f32; 4]) -> Self {
        let fixed: i32x4<S> =
            (between(f32x4::load_array_ref(simd, color), 0.0, 1.0) * f32::from(ONE)).to_int();
        let lanes = fixed | fixed.slide::<2>(fixed) << 16;
        Self([lanes[0], lanes[1]])
    }

    #[inline(always)]
    pub fn splat<S: Simd>(self, simd: S) -> Rgba<S> {
        Rgba([
            Ints::<S>::splat(simd, self.0[0]).bitcast(),
            Ints::<S>::splat(simd, self.0[1]).bitcast(),
        ])
    }
}

/// A vector of colours: red and blue, then green and alpha.
#[derive(Clone, Copy)]
pub struct Rgba<S: Simd>(pub [Shorts<S>; 2]);

/// Declares methods that apply to every channel alike.
macro_rules! per_channel {
    ($($(#[$meta:meta])* fn $name:ident($own:ident $(, $other:ident)*) $body:block)+) => {$(
        $(#[$meta])*
        #[inline(always)]
        pub fn $name(self $(, $other: Self)*) -> Self {
            let mut result = self;
            for half in 0..2 {
                let $own = self.0[half];
                $(let $other = $other.0[half];)*
                result.0[half] = $body;
            }
            result
        }
    )+};
}

/// Turns a value out of [`ONE`] into a fraction out of 32768.
#[inline(always)]
fn as_fraction<S: Simd>(value: Shorts<S>) -> Shorts<S> {
    value + (value >> 8)
}

impl<S: Simd> Rgba<S> {
    per_channel! {
        /// Saturates a little above one.
        fn plus(a, b) { a.saturating_add(b) }
        fn minus(a, b) { a - b }
        /// `b` is from -1 to 1.
        fn times(a, b) { multiply_fractions::<S>(a, as_fraction::<S>(b)) }
        /// `fraction` is out of 32768.
        fn scaled(a, fraction) { multiply_fractions::<S>(a, fraction) }
        fn least(a, b) { a.min(b) }
        fn greatest(a, b) { a.max(b) }
        fn complement(a) { Shorts::<S>::splat(a.token(), ONE) - a }
        fn at_most_one(a) { a.min(ONE) }
        fn clamped(a) { a.max(0).min(ONE) }
    }

    /// The same value in every channel.
    #[inline(always)]
    pub fn grey(value: Shorts<S>) -> Self {
        Self([value; 2])
    }

    #[inline(always)]
    pub fn splat(simd: S, value: i16) -> Self {
        Self::grey(Shorts::<S>::splat(simd, value))
    }

    #[inline(always)]
    pub fn from_bytes(pixels: Ints<S>) -> Self {
        Self(split_bytes::<S>(pixels))
    }

    /// Rounds to nearest.
    #[inline(always)]
    pub fn to_bytes(self) -> Ints<S> {
        let to_byte = Shorts::<S>::splat(self.0[0].token(), 1 << 8);
        let Self([red_blue, green_alpha]) = self.scaled(Self::grey(to_byte));
        (red_blue | green_alpha << 8).bitcast()
    }

    /// Goes from `self` to `other` as `weight` goes from zero to one.
    #[inline(always)]
    pub fn mix(self, other: Self, weight: Self) -> Self {
        self.plus(other.minus(self).times(weight))
    }

    /// [`Self::mix`] by a fraction out of 32768.
    #[inline(always)]
    pub fn towards(self, other: Self, fraction: Shorts<S>) -> Self {
        self.plus(other.minus(self).scaled(Self::grey(fraction)))
    }

    /// Alpha, in the low half of each lane.
    #[inline(always)]
    pub fn alpha(self) -> Ints<S> {
        (self.0[1].bitcast::<S::u32s>() >> 16).bitcast()
    }

    /// Alpha in every channel.
    #[inline(always)]
    pub fn alphas(self) -> Self {
        Self::grey((self.alpha() | self.0[1].bitcast::<Ints<S>>() & ALPHA_BITS).bitcast())
    }

    /// These colours with the alpha of `other`.
    #[inline(always)]
    pub fn with_alpha(self, other: Self) -> Self {
        let (own, other): (Ints<S>, Ints<S>) = (self.0[1].bitcast(), other.0[1].bitcast());
        Self([self.0[0], (own & !ALPHA_BITS | other & ALPHA_BITS).bitcast()])
    }

    /// `other` in the chosen `lanes`.
    #[inline(always)]
    pub fn replaced(mut self, lanes: Mask<S>, other: Self) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            *own = lanes.select(other.bitcast::<Ints<S>>(), own.bitcast()).bitcast();
        }
        self
    }
}

/// Values from zero to one as fractions out of 32768, in both halves of their lanes.
#[inline(always)]
pub fn fractions<S: Simd>(values: Floats<S>) -> Shorts<S> {
    both_halves::<S>(between(values * 32768.0, 0.0, 32767.0).to_int())
}

/// A colour as the RGBA bytes that a fragment of that colour stores.
pub fn color_bytes(color: [f32; 4]) -> i32 {
    i32::from_le_bytes(color.map(|value| ((to_fixed(value) + 64) >> 7) as u8))
}

/// A depth from zero to one as the buffer holds it (§2.11.1).
pub fn depth_value(depth: f64) -> i32 {
    (depth * f64::from(DEPTH_MAX) + 0.5) as i32
}

/// Truncates, so that the only rounding is the one to bytes.
fn to_fixed(value: f32) -> i32 {
    (value.clamp(0.0, 1.0) * f32::from(ONE)) as i32
}
