//! What happens around every command: tracing, list recording, the Begin/End rule and errors.

use super::Context;
use crate::error::{Error, Named, Result};
use crate::gl;
use crate::memory::Memory;
use crate::simd::FloatEnvironment;
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};

bitflags::bitflags! {
    /// The conditions under which some commands cannot simply run.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
    pub struct Mode: u8 {
        const INSIDE_BEGIN_END = 1;
        /// `flush_vertices` has work to do.
        const PENDING_VERTICES = 2;
        const COMPILING = 4;
        const TRACING = 8;
    }
}

impl Mode {
    /// The modes that matter to a command that is `recorded` in lists, `checked` against Begin/End,
    /// and `flushes` pending vertices.
    pub const fn watched_by(recorded: bool, checked: bool, flushes: bool) -> Self {
        Self::from_bits_retain(
            Self::TRACING.bits()
                | if recorded { Self::COMPILING.bits() } else { 0 }
                | if checked { Self::INSIDE_BEGIN_END.bits() } else { 0 }
                | if flushes { Self::PENDING_VERTICES.bits() } else { 0 },
        )
    }
}

/// The type of a parameter or a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Kind {
    /// No result.
    Void,
    /// `GLenum`.
    Enum,
    /// `GLbitfield`.
    Bitfield,
    /// `GLboolean`.
    Boolean,
    /// `GLbyte`.
    I8,
    /// `GLubyte`.
    U8,
    /// `GLshort`.
    I16,
    /// `GLushort`.
    U16,
    /// `GLint` or `GLsizei`.
    I32,
    /// `GLuint`.
    U32,
    /// `GLfloat`: its bits are the word's low half.
    F32,
    /// `GLdouble`: its bits are the word.
    F64,
    /// `GLintptr` or `GLsizeiptr`: signed, and as wide as the guest's pointers.
    Size,
    /// A guest address.
    Pointer,
}

/// Runs a command on its argument words, and returns its result as a word.
pub type Call = fn(&mut Context, &dyn Memory, &[u64]) -> u64;

pub struct Command {
    pub name: &'static str,
    pub parameters: &'static [(&'static str, Kind)],
    pub result: Kind,
    pub(super) watches: Mode,
    /// Unless the command is `exact`, it needs a standard [`FloatEnvironment`].
    pub call: Call,
    pub(super) record: Option<Recorder>,
    pub(super) exact: bool,
    /// Whether a parameter is a pointer or a size, whose width is the client's.
    pub takes_addresses: bool,
}

pub(super) struct Recorder {
    pub skips_proxies: bool,
    pub record: fn(&mut Context, &dyn Memory, &[u64]) -> Result<()>,
}

impl Command {
    /// The position of an offered name in [`NAMES`](super::commands::NAMES).
    pub fn position(name: &str) -> Option<usize> {
        super::commands::NAMES.binary_search_by_key(&name, |&(name, _)| name).ok()
    }

    /// The command that display lists know as `name`, which need not be an offered one of its names.
    pub fn recorded_as(name: &str) -> Option<&'static Self> {
        let names = super::commands::NAMES;
        let by_own_name = || names.iter().position(|(_, command)| command.name == name);
        let command = names[Self::position(name).or_else(by_own_name)?].1;
        command.record.is_some().then_some(command)
    }

    /// The call as C would spell it.
    fn spell(&self, words: &[u64]) -> String {
        let argument = |(&(_, kind), &word): (&(&str, Kind), &u64)| match kind {
            Kind::Enum => Named(word as u32).to_string(),
            Kind::Bitfield => format!("{:#x}", word as u32),
            Kind::Pointer | Kind::Void => format!("{word:#x}"),
            Kind::Boolean | Kind::U8 => (word as u8).to_string(),
            Kind::I8 => (word as i8).to_string(),
            Kind::I16 => (word as i16).to_string(),
            Kind::U16 => (word as u16).to_string(),
            Kind::I32 => (word as i32).to_string(),
            Kind::U32 => (word as u32).to_string(),
            Kind::Size => (word as i64).to_string(),
            Kind::F32 => format!("{:?}", f32::from_word(word)),
            Kind::F64 => format!("{:?}", f64::from_word(word)),
        };
        let arguments: Vec<String> = self.parameters.iter().zip(words).map(argument).collect();
        format!("{}({})", self.name, arguments.join(", "))
    }
}

impl Context {
    /// Runs a command that is known only at run time.
    #[inline(always)]
    pub fn dispatch(&mut self, command: &Command, memory: &dyn Memory, words: &[u64]) -> u64 {
        let _environment = (!command.exact).then(FloatEnvironment::standard);
        (command.call)(self, memory, words)
    }

    /// The body of every generated command. `watches` repeats the command's, as a constant.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        command: &'static Command,
        watches: Mode,
        memory: &dyn Memory,
        words: &[u64],
        execute: impl FnOnce(&mut Self) -> Result<u64>,
    ) -> u64 {
        if self.mode.intersects(watches) && !self.admit(command, memory, words) {
            return 0;
        }
        execute(self).unwrap_or_else(|error| {
            self.record_error(command.name, error);
            0
        })
    }

    /// Leaves the context usable after a command has panicked, which is a fault of ours.
    #[cold]
    pub fn recover_from_panic(&mut self) {
        self.lists.abandon_execution();
        self.mode.set(Mode::COMPILING, self.lists.open().is_some());
        // The one error after which the specification leaves results undefined.
        self.record_error("relicgl", Error::out_of_memory("an internal error stopped the command"));
    }

    /// Does what the mode asks for, and tells whether the command is to be executed.
    #[inline(never)]
    fn admit(&mut self, command: &'static Command, memory: &dyn Memory, words: &[u64]) -> bool {
        let _environment = command.exact.then(FloatEnvironment::standard);
        let mode = self.mode & command.watches;
        if mode.contains(Mode::TRACING) && !self.lists.is_executing() {
            self.host.settings.print(&command.spell(words));
        }
        if mode.contains(Mode::COMPILING)
            && let Some(recorder) = &command.record
            && !(recorder.skips_proxies && is_proxy(words[0] as u32))
        {
            let recorded = (recorder.record)(self, memory, words);
            if !self.conclude_recording(command, recorded) {
                return false;
            }
        }
        if mode.contains(Mode::INSIDE_BEGIN_END) {
            self.record_error(
                command.name,
                Error::invalid_operation("is not allowed between glBegin and glEnd"),
            );
            return false;
        }
        if mode.contains(Mode::PENDING_VERTICES) {
            self.flush_vertices();
        }
        true
    }

    /// For a `keep` command, once it knows that it changes something.
    #[inline]
    pub(super) fn flush_if_pending(&mut self) {
        if self.mode.contains(Mode::PENDING_VERTICES) {
            self.flush_vertices();
        }
    }
}

fn is_proxy(target: u32) -> bool {
    matches!(
        target,
        gl::PROXY_TEXTURE_1D
            | gl::PROXY_TEXTURE_2D
            | gl::PROXY_TEXTURE_3D
            | gl::PROXY_TEXTURE_CUBE_MAP
            | gl::PROXY_TEXTURE_RECTANGLE
            | gl::PROXY_COLOR_TABLE
            | gl::PROXY_POST_CONVOLUTION_COLOR_TABLE
            | gl::PROXY_POST_COLOR_MATRIX_COLOR_TABLE
            | gl::PROXY_HISTOGRAM
    )
}

/// A C value in a 64-bit word: integers extended by their sign, floats as their bits.
pub trait Word: Sized {
    fn from_word(word: u64) -> Self;
    fn to_word(self) -> u64;
}

macro_rules! words {
    ($($($type:ty),+ => |$word:pat_param| $from:expr, |$value:pat_param| $to:expr;)+) => {$($(
        impl Word for $type {
            #[inline(always)]
            fn from_word($word: u64) -> Self {
                $from
            }

            #[inline(always)]
            #[allow(clippy::unnecessary_cast)]
            fn to_word(self) -> u64 {
                let $value = self;
                $to
            }
        }
    )+)+};
}

words! {
    i8, u8, i16, u16, i32, u32, i64, u64, isize, usize => |word| word as Self, |value| value as u64;
    f32 => |word| Self::from_bits(word as u32), |value| value.to_bits().into();
    f64 => |word| Self::from_bits(word), |value| value.to_bits();
    bool => |word| word as u8 != 0, |value| value.into();
    () => |_| (), |()| 0;
}

/// What a command's method may return.
pub trait Outcome {
    fn outcome(self) -> Result<u64>;
}

macro_rules! outcomes {
    ($($type:ty),+) => {$(
        impl Outcome for $type {
            #[inline(always)]
            fn outcome(self) -> Result<u64> {
                Ok(self.to_word())
            }
        }
    )+};
}
outcomes!((), bool, i32, u32, u64);

impl<E: Enumerant> Outcome for E {
    fn outcome(self) -> Result<u64> {
        Ok(self.to_gl().into())
    }
}

impl<T: Outcome> Outcome for Result<T> {
    #[inline(always)]
    fn outcome(self) -> Result<u64> {
        self?.outcome()
    }
}
