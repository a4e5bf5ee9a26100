//! GL errors (§2.5), each with its reason.

use crate::gl;
use std::fmt;

pub type Result<T, E = Error> = std::result::Result<T, E>;

gl_enum! {
    pub enum ErrorCode {
        InvalidEnum = INVALID_ENUM,
        InvalidValue = INVALID_VALUE,
        InvalidOperation = INVALID_OPERATION,
        StackOverflow = STACK_OVERFLOW,
        StackUnderflow = STACK_UNDERFLOW,
        OutOfMemory = OUT_OF_MEMORY,
        InvalidFramebufferOperation = INVALID_FRAMEBUFFER_OPERATION,
        TableTooLarge = TABLE_TOO_LARGE,
    }
}

/// Why a command failed. It is one pointer wide, and its text is put together only if someone reads it.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    code: ErrorCode,
    culprit: Culprit,
    reason: &'static str,
}

#[derive(Clone, Copy, Debug)]
enum Culprit {
    None,
    Named(&'static str),
    Enumerant(&'static str, u32),
    Number(&'static str, f64),
    Range { address: u64, len: u64 },
}

/// A number that a message can show.
pub trait Number: Copy {
    fn to_f64(self) -> f64;
}

macro_rules! numbers {
    ($($type:ty),+) => {$(
        impl Number for $type {
            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }
        }
    )+};
}
numbers!(i8, u8, i16, u16, i32, u32, i64, u64, usize, f32, f64);

impl Error {
    #[cold]
    #[inline(never)]
    fn about(code: ErrorCode, culprit: Culprit, reason: &'static str) -> Self {
        Self(Box::new(Details { code, culprit, reason }))
    }

    pub fn new(code: ErrorCode, reason: &'static str) -> Self {
        Self::about(code, Culprit::None, reason)
    }

    /// Reads "`argument` `value` `reason`", as in "pname GL_FOG is not a light parameter".
    pub fn invalid_enum(argument: &'static str, value: u32, reason: &'static str) -> Self {
        Self::about(ErrorCode::InvalidEnum, Culprit::Enumerant(argument, value), reason)
    }

    /// Reads "`argument` `value` `reason`", as in "width -1 is negative".
    pub fn invalid_value(argument: &'static str, value: impl Number, reason: &'static str) -> Self {
        Self::about(ErrorCode::InvalidValue, Culprit::Number(argument, value.to_f64()), reason)
    }

    pub fn invalid_operation(reason: &'static str) -> Self {
        Self::new(ErrorCode::InvalidOperation, reason)
    }

    pub fn out_of_memory(reason: &'static str) -> Self {
        Self::new(ErrorCode::OutOfMemory, reason)
    }

    /// A range of client memory or of a buffer object that cannot be reached.
    pub fn bad_access(address: u64, len: u64, reason: &'static str) -> Self {
        Self::about(ErrorCode::InvalidOperation, Culprit::Range { address, len }, reason)
    }

    /// The same reason under another code.
    pub fn with_code(mut self, code: ErrorCode) -> Self {
        self.0.code = code;
        self
    }

    /// Names the argument that the reason speaks of.
    pub fn with_argument(mut self, argument: &'static str) -> Self {
        self.0.culprit = Culprit::Named(argument);
        self
    }

    pub fn code(&self) -> ErrorCode {
        self.0.code
    }

    pub fn is_bad_access(&self) -> bool {
        matches!(self.0.culprit, Culprit::Range { .. })
    }
}

/// Fails with `GL_INVALID_OPERATION` unless `condition` holds.
#[inline]
pub fn ensure(condition: bool, otherwise: &'static str) -> Result<()> {
    if condition { Ok(()) } else { Err(Error::invalid_operation(otherwise)) }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0.culprit {
            Culprit::None => {}
            Culprit::Named(argument) => write!(out, "{argument} ")?,
            Culprit::Enumerant(argument, value) => write!(out, "{argument} {} ", Named(value))?,
            Culprit::Number(argument, value) => write!(out, "{argument} {value} ")?,
            Culprit::Range { address, len } => write!(out, "{len} bytes at {address:#x} ")?,
        }
        out.write_str(self.0.reason)
    }
}

impl std::error::Error for Error {}

/// Shows an enumerant by name where it has one.
pub struct Named(pub u32);

impl fmt::Display for Named {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match gl::name_of(self.0) {
            Some(name) => out.write_str(name),
            None => write!(out, "{:#06x}", self.0),
        }
    }
}
