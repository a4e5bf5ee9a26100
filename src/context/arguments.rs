//! How C arguments become the types that methods take, and how query results go back.

use crate::error::{Error, ErrorCode, Number, Result};
use crate::gl;
use crate::memory::{Address, Pointer};
use crate::simd::FloatEnvironment;
pub use crate::value::Component;
use crate::value::{Enumerant, Scalar, Value};
use bytemuck::Pod;
use smallvec::SmallVec;

/// A method's parameter that a C argument of type `Raw` converts to.
pub trait Argument<Raw>: Sized {
    /// `name` is the parameter's, for the error.
    fn convert(raw: Raw, name: &'static str) -> Result<Self>;
}

macro_rules! arguments {
    ($($($from:ty => $to:ty),+: |$raw:ident, $name:pat_param| $body:expr;)+) => {$($(
        impl<'m> Argument<$from> for $to {
            #[inline(always)]
            fn convert($raw: $from, $name: &'static str) -> Result<Self> {
                $body
            }
        }
    )+)+};
}

arguments! {
    bool => bool, i8 => i8, u8 => u8, i16 => i16, u16 => u16, i32 => i32, u32 => u32, i64 => i64, f32 => f32, f64 => f64,
    Pointer<'m, Address> => Pointer<'m, Address>: |raw, _| Ok(raw);
    u8 => f32, i16 => f32, i32 => f32, f64 => f32, i16 => f64, i32 => f64, f32 => f64, u32 => usize: |raw, _| Ok(raw as Self);
    i32 => u32, i32 => usize, i64 => u64: |raw, name| Self::try_from(raw).map_err(|_| negative(name, raw));
    // A size beyond the address space then fails where it is allocated or checked.
    i64 => usize: |raw, name| if raw < 0 { Err(negative(name, raw)) } else { Ok(raw.try_into().unwrap_or(Self::MAX)) };
    f32 => Parameters<'m>, f64 => Parameters<'m>: |raw, _| Ok(Parameters::Real(raw.to_f64()));
    i32 => Parameters<'m>: |raw, _| Ok(Parameters::Integer(raw));
    Pointer<'m, f32> => Parameters<'m>: |raw, _| Ok(Parameters::Floats(raw));
    Pointer<'m, f64> => Parameters<'m>: |raw, _| Ok(Parameters::Doubles(raw));
    Pointer<'m, i32> => Parameters<'m>: |raw, _| Ok(Parameters::Integers(raw));
    Pointer<'m, u8> => Reply<'m>: |raw, _| Ok(Reply::Booleans(raw));
    Pointer<'m, i32> => Reply<'m>, Pointer<'m, u32> => Reply<'m>: |raw, _| Ok(Reply::Integers(raw.cast()));
    Pointer<'m, f32> => Reply<'m>: |raw, _| Ok(Reply::Floats(raw));
    Pointer<'m, f64> => Reply<'m>: |raw, _| Ok(Reply::Doubles(raw));
}

fn negative(name: &'static str, value: impl Number) -> Error {
    Error::invalid_value(name, value, "is negative")
}

impl<'m, T: Pod> Argument<Pointer<'m, T>> for Pointer<'m, T> {
    #[inline(always)]
    fn convert(raw: Self, _: &'static str) -> Result<Self> {
        Ok(raw)
    }
}

impl<E: Enumerant> Argument<u32> for E {
    #[inline(always)]
    fn convert(raw: u32, name: &'static str) -> Result<Self> {
        E::parse(raw, name)
    }
}

impl<E: Enumerant> Argument<i32> for E {
    #[inline(always)]
    fn convert(raw: i32, name: &'static str) -> Result<Self> {
        E::parse(raw as u32, name)
    }
}

/// The value or values after a `pname`, read only once the name says how many there are.
#[derive(Clone, Copy)]
pub enum Parameters<'m> {
    Real(f64),
    Integer(i32),
    Floats(Pointer<'m, f32>),
    Doubles(Pointer<'m, f64>),
    Integers(Pointer<'m, i32>),
}

impl Parameters<'_> {
    #[inline(always)]
    pub fn doubles<const N: usize>(self) -> Result<[f64; N]> {
        match self {
            Self::Real(value) if N == 1 => Ok([value; N]),
            Self::Integer(value) if N == 1 => Ok([value.into(); N]),
            Self::Real(_) | Self::Integer(_) => {
                Err(Error::new(ErrorCode::InvalidEnum, "takes several values")
                    .with_argument("pname"))
            }
            Self::Floats(values) => Ok(values.read_array()?.map(f64::from)),
            Self::Doubles(values) => values.read_array(),
            Self::Integers(values) => Ok(values.read_array()?.map(f64::from)),
        }
    }

    #[inline(always)]
    pub fn floats<const N: usize>(self) -> Result<[f32; N]> {
        match self {
            Self::Floats(values) => values.read_array(),
            _ => self.doubles().map(floats),
        }
    }

    #[inline(always)]
    pub fn float(self) -> Result<f32> {
        self.floats().map(|[value]| value)
    }

    /// Integers span -1 to 1. It is not clamped.
    #[inline(always)]
    pub fn color(self) -> Result<[f32; 4]> {
        match self {
            Self::Integers(values) => values.read_array().map(normalized),
            _ => self.floats(),
        }
    }

    /// A real is rounded to the nearest integer.
    #[inline(always)]
    pub fn integer(self) -> Result<i32> {
        match self {
            Self::Integer(value) => Ok(value),
            _ => self
                .doubles()
                .map(|[value]| FloatEnvironment::around(|| Scalar::Real(value).to_i32())),
        }
    }

    #[inline(always)]
    pub fn boolean(self) -> Result<bool> {
        self.doubles().map(|[value]| value != 0.0)
    }

    pub fn enumerant<E: Enumerant>(self) -> Result<E> {
        E::parse(self.integer()? as u32, "param")
    }

    pub fn non_negative(self) -> Result<f32> {
        self.within(0.0, f32::INFINITY, "is negative")
    }

    /// A float from `least` to `most`, which NaN is not.
    pub fn within(self, least: f32, most: f32, otherwise: &'static str) -> Result<f32> {
        let value = self.float()?;
        if (least..=most).contains(&value) {
            Ok(value)
        } else {
            Err(Error::invalid_value("param", value, otherwise))
        }
    }
}

/// How many values follow `pname`, in whichever command takes it.
pub fn parameter_count(pname: u32) -> usize {
    match pname {
        gl::AMBIENT
        | gl::DIFFUSE
        | gl::SPECULAR
        | gl::EMISSION
        | gl::AMBIENT_AND_DIFFUSE
        | gl::POSITION
        | gl::LIGHT_MODEL_AMBIENT
        | gl::FOG_COLOR
        | gl::OBJECT_PLANE
        | gl::EYE_PLANE
        | gl::TEXTURE_ENV_COLOR
        | gl::TEXTURE_BORDER_COLOR
        | gl::COLOR_TABLE_SCALE
        | gl::COLOR_TABLE_BIAS
        | gl::CONVOLUTION_BORDER_COLOR
        | gl::CONVOLUTION_FILTER_SCALE
        | gl::CONVOLUTION_FILTER_BIAS => 4,
        gl::SPOT_DIRECTION | gl::COLOR_INDEXES | gl::POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

/// Where a query's value goes, and as which type.
#[derive(Clone, Copy)]
pub enum Reply<'m> {
    Booleans(Pointer<'m, u8>),
    Integers(Pointer<'m, i32>),
    Floats(Pointer<'m, f32>),
    Doubles(Pointer<'m, f64>),
}

impl Reply<'_> {
    #[inline(always)]
    pub fn send(self, value: impl Into<Value>) -> Result<()> {
        match value.into() {
            Value::One(scalar) => self.send_one(scalar),
            Value::Many(scalars) => self.send_all(&scalars),
        }
    }

    #[inline(always)]
    fn send_one(self, scalar: Scalar) -> Result<()> {
        match self {
            Self::Booleans(out) => out.write(&[scalar.to_bool().into()]),
            Self::Integers(out) => out.write(&[scalar.to_i32()]),
            Self::Floats(out) => out.write(&[scalar.to_f64() as f32]),
            Self::Doubles(out) => out.write(&[scalar.to_f64()]),
        }
    }

    pub fn send_all(self, scalars: &[Scalar]) -> Result<()> {
        fn write<T: Pod>(
            out: Pointer<T>,
            scalars: &[Scalar],
            convert: impl Fn(Scalar) -> T,
        ) -> Result<()> {
            out.write(&scalars.iter().copied().map(convert).collect::<SmallVec<[T; 16]>>())
        }
        match self {
            Self::Booleans(out) => write(out, scalars, |scalar| scalar.to_bool().into()),
            Self::Integers(out) => write(out, scalars, Scalar::to_i32),
            Self::Floats(out) => write(out, scalars, |scalar| scalar.to_f64() as f32),
            Self::Doubles(out) => write(out, scalars, Scalar::to_f64),
        }
    }
}

#[inline(always)]
pub fn floats<T: Component, const N: usize>(components: [T; N]) -> [f32; N] {
    components.map(T::to_float)
}

#[inline(always)]
pub fn normalized<T: Component, const N: usize>(components: [T; N]) -> [f32; N] {
    components.map(T::to_normalized)
}

/// Completes a vector from (0, 0, 0, 1).
#[inline(always)]
pub fn padded<const N: usize>(components: [f32; N]) -> [f32; 4] {
    let mut vector = [0.0, 0.0, 0.0, 1.0];
    vector[..N].copy_from_slice(&components);
    vector
}

/// Clamps to 0 to 1; NaN becomes 0.
#[inline]
pub fn saturate<T: PartialOrd + From<u8>>(value: T) -> T {
    let (zero, one) = (T::from(0), T::from(1));
    if value > one {
        one
    } else if value > zero {
        value
    } else {
        zero
    }
}
