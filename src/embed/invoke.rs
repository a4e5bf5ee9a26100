//! Calling commands from Rust, with numbers and slices for arguments.

use super::context::wrong_count;
use super::{Command, Context, Error, Kind};
use crate::context::command::Word;
use crate::context::strings::StringName;
use crate::error;
use crate::memory::{Bytes, Memory};
use crate::value::Enumerant;
use bytemuck::Pod;
use std::cell::{Ref, RefCell};

/// An argument of [`Context::invoke`]. Make one with `.into()`, from a number, a `bool`, or a reference
/// to a slice or array of numbers.
#[derive(Debug)]
#[non_exhaustive]
pub enum Arg<'a> {
    /// For any parameter. For a pointer it is an offset into the bound buffer object, or 0 for null.
    Integer(i64),
    /// For a `GLfloat` or a `GLdouble`.
    Real(f64),
    /// For a pointer that the command reads.
    In(&'a [u8]),
    /// For a pointer that the command writes.
    Out(&'a mut [u8]),
}

macro_rules! numbers {
    ($variant:ident: $($type:ty),+) => {$(
        impl From<$type> for Arg<'_> {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )+};
}
numbers!(Integer: bool, i8, u8, i16, u16, i32, u32, i64);
numbers!(Real: f32, f64);

impl<'a, T: Pod> From<&'a [T]> for Arg<'a> {
    fn from(values: &'a [T]) -> Self {
        Self::In(bytemuck::cast_slice(values))
    }
}

impl<'a, T: Pod, const N: usize> From<&'a [T; N]> for Arg<'a> {
    fn from(values: &'a [T; N]) -> Self {
        values[..].into()
    }
}

impl<'a, T: Pod> From<&'a mut [T]> for Arg<'a> {
    fn from(values: &'a mut [T]) -> Self {
        Self::Out(bytemuck::cast_slice_mut(values))
    }
}

impl<'a, T: Pod, const N: usize> From<&'a mut [T; N]> for Arg<'a> {
    fn from(values: &'a mut [T; N]) -> Self {
        (&mut values[..]).into()
    }
}

/// Calls a command by name: `invoke!(context, glColor3f(1.0, 0.5, 0.0))` is
/// `context.invoke("glColor3f", [1.0.into(), 0.5.into(), 0.0.into()])`.
#[macro_export]
macro_rules! invoke {
    ($context:expr, $command:ident($($argument:expr),* $(,)?)) => {
        $context.invoke(stringify!($command), [$($crate::Arg::from($argument)),*])
    };
}

/// Each argument's slice has the addresses whose top bits are its position plus one.
const POSITION_SHIFT: u32 = 56;

/// The memory of one invocation: its slices, and nothing else.
struct Slices<'s, 'a>(&'s [RefCell<Arg<'a>>]);

impl<'a> Slices<'_, 'a> {
    fn locate(
        &self,
        address: u64,
        len: usize,
    ) -> Option<(&RefCell<Arg<'a>>, std::ops::Range<usize>)> {
        let argument = self.0.get(((address >> POSITION_SHIFT) as usize).checked_sub(1)?)?;
        let start = usize::try_from(address & ((1 << POSITION_SHIFT) - 1)).ok()?;
        Some((argument, start..start.checked_add(len)?))
    }
}

impl Memory for Slices<'_, '_> {
    fn read(&self, address: u64, len: usize) -> error::Result<Bytes<'_>> {
        let bytes = self.locate(address, len).and_then(|(argument, range)| {
            let part = Ref::filter_map(argument.try_borrow().ok()?, |argument| match argument {
                Arg::In(bytes) => bytes.get(range),
                Arg::Out(bytes) => bytes.get(range),
                _ => None,
            });
            part.ok().map(Bytes::Guarded)
        });
        bytes.ok_or_else(|| {
            error::Error::bad_access(address, len as u64, "are in no slice of this call")
        })
    }

    fn write(
        &self,
        address: u64,
        len: usize,
        edit: &mut dyn FnMut(&mut [u8]),
    ) -> error::Result<()> {
        let done = self.locate(address, len).and_then(|(argument, range)| {
            match &mut *argument.try_borrow_mut().ok()? {
                Arg::Out(bytes) => bytes.get_mut(range).map(edit),
                _ => None,
            }
        });
        done.ok_or_else(|| {
            error::Error::bad_access(address, len as u64, "are in no mutable slice of this call")
        })
    }
}

impl Arg<'_> {
    fn word(&self, position: usize, kind: Kind) -> Option<u64> {
        Some(match (self, kind) {
            (Self::In(_) | Self::Out(_), Kind::Pointer) => (position as u64 + 1) << POSITION_SHIFT,
            (&Self::Real(value), Kind::F32) => (value as f32).to_word(),
            (&Self::Real(value), Kind::F64) => value.to_word(),
            (&Self::Integer(value), Kind::F32 | Kind::F64) => {
                Self::Real(value as f64).word(position, kind)?
            }
            (&Self::Integer(value), _) => value.to_word(),
            _ => return None,
        })
    }
}

impl Context {
    /// Runs a command on numbers and slices, and gives its result as a word. See also [`invoke!`](crate::invoke).
    ///
    /// A GL error is returned, with its reason, and not left for `glGetError`. A slice is borrowed for this call
    /// alone, so keep vertex arrays in buffer objects, or use [`call`](Self::call).
    ///
    /// ```
    /// use relicgl::{Context, Options, gl, invoke};
    ///
    /// let mut context = Context::new(&Options::new(4, 4))?;
    /// invoke!(context, glPixelTransferf(gl::RED_SCALE, 0.5))?;
    /// invoke!(context, glDrawPixels(1, 1, gl::RGB, gl::UNSIGNED_BYTE, &[200u8, 100, 50]))?;
    /// assert_eq!(context.frame().bytes()[..4], [100, 100, 50, 255]);
    ///
    /// let error = invoke!(context, glPixelStorei(gl::PACK_ALIGNMENT, 3)).unwrap_err();
    /// assert_eq!(error.to_string(), "GL_INVALID_VALUE in glPixelStorei: param 3 is not 1, 2, 4 or 8");
    /// # Ok::<(), relicgl::Error>(())
    /// ```
    pub fn invoke<const N: usize>(
        &mut self,
        name: &str,
        arguments: [Arg; N],
    ) -> Result<u64, Error> {
        self.invoke_on(name, &arguments.map(RefCell::new))
    }

    fn invoke_on(&mut self, name: &str, arguments: &[RefCell<Arg>]) -> Result<u64, Error> {
        let command =
            Command::named(name).ok_or_else(|| Error::Usage(format!("{name} is not offered")))?;
        if arguments.len() != command.parameters().len() {
            return Err(wrong_count(command, arguments.len()));
        }
        let word = |(position, &(parameter, kind)): (usize, &(&str, Kind))| {
            let mismatch =
                || Error::Usage(format!("{parameter} of {name} is of the kind {kind:?}"));
            arguments[position].borrow().word(position, kind).ok_or_else(mismatch)
        };
        let words: Vec<u64> =
            command.parameters().iter().enumerate().map(word).collect::<Result<_, _>>()?;
        let (result, error) =
            self.gl.intercepting_error(|gl| gl.dispatch(command.0, &Slices(arguments), &words));
        error.map_or(Ok(result), |(code, reason)| Err(Error::Gl { code: code.to_gl(), reason }))
    }

    /// What `glGetString` gives for `name`, or `None` if it names no string.
    pub fn string(&self, name: u32) -> Option<String> {
        StringName::from_gl(name).map(|name| name.text(&self.gl.host.settings))
    }
}
