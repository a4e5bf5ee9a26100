//! The typed value of a state variable, and its conversions (§6.1.2).

use crate::error::{Error, Result};
use arrayvec::ArrayVec;

/// An enum declared by `gl_enum!`.
pub trait Enumerant: Copy + 'static {
    const ALL: &[Self];

    fn from_gl(value: u32) -> Option<Self>;
    fn to_gl(self) -> u32;

    /// Fails with `GL_INVALID_ENUM`, naming `argument`.
    #[inline(always)]
    fn parse(value: u32, argument: &'static str) -> Result<Self> {
        Self::from_gl(value)
            .ok_or_else(|| Error::invalid_enum(argument, value, "is not accepted here"))
    }
}

/// One element of a state variable.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    /// Also booleans, enumerants and masks.
    Integer(i64),
    Real(f64),
    /// A colour component, depth or normal coordinate: -1 to 1 spans the integers.
    Normalized(f64),
}

impl Scalar {
    #[inline]
    pub fn to_bool(self) -> bool {
        self.to_f64() != 0.0
    }

    #[inline(always)]
    pub fn to_i32(self) -> i32 {
        match self {
            // Unsigned names and masks keep their bits.
            Self::Integer(value) => value.clamp(i32::MIN.into(), u32::MAX.into()) as i32,
            Self::Real(value) => libm::round(value) as i32,
            // Table 4.7.
            Self::Normalized(value) => libm::rint((f64::from(u32::MAX) * value - 1.0) / 2.0) as i32,
        }
    }

    #[inline]
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Real(value) | Self::Normalized(value) => value,
        }
    }
}

macro_rules! scalars {
    ($variant:ident($wide:ty): $($type:ty),+) => {$(
        impl From<$type> for Scalar {
            #[inline]
            fn from(value: $type) -> Self {
                Self::$variant(value as $wide)
            }
        }
    )+};
}
scalars!(Integer(i64): bool, u8, u16, i32, u32, i64, u64, usize);
scalars!(Real(f64): f32, f64);

impl<E: Enumerant> From<E> for Scalar {
    #[inline]
    fn from(value: E) -> Self {
        Self::Integer(value.to_gl().into())
    }
}

/// What a query returns: one scalar, or as many as a matrix has.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    One(Scalar),
    Many(Box<ArrayVec<Scalar, 16>>),
}

impl Value {
    pub fn list<T: Into<Scalar>>(elements: impl IntoIterator<Item = T>) -> Self {
        let mut scalars = Box::<ArrayVec<_, _>>::default();
        elements.into_iter().for_each(|element| scalars.push(element.into()));
        Self::Many(scalars)
    }

    pub fn normalized<const N: usize>(elements: [impl Into<f64>; N]) -> Self {
        Self::list(elements.map(|element| Scalar::Normalized(element.into())))
    }
}

impl<T: Into<Scalar>> From<T> for Value {
    #[inline]
    fn from(value: T) -> Self {
        Self::One(value.into())
    }
}

impl<T: Into<Scalar>, const N: usize> From<[T; N]> for Value {
    fn from(elements: [T; N]) -> Self {
        Self::list(elements)
    }
}

/// A type in which commands take coordinates and colours.
pub trait Component: bytemuck::Pod {
    fn to_float(self) -> f32;
    /// Table 2.9.
    fn to_normalized(self) -> f32;
}

macro_rules! components {
    ($($($type:ty),+: |$value:ident| $normalized:expr;)+) => {$($(
        impl Component for $type {
            #[inline(always)]
            fn to_float(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn to_normalized(self) -> f32 {
                let $value = self;
                $normalized
            }
        }
    )+)+};
}

/// Being a look-up, it rounds nothing.
static UNSIGNED_BYTES: [f32; 256] = {
    let (mut table, mut byte) = ([0.0; 256], 0);
    while byte < 256 {
        table[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    table
};

components! {
    u8: |value| UNSIGNED_BYTES[usize::from(value)];
    u16, u32: |value| (f64::from(value) / f64::from(Self::MAX)) as f32;
    i8, i16, i32: |value| ((2.0 * f64::from(value) + 1.0) / (2.0 * f64::from(Self::MAX) + 1.0)) as f32;
    f32, f64: |value| value.to_float();
}
