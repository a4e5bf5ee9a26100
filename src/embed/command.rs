//! Looking commands up.

use super::Kind;
use crate::context::command;
use crate::context::commands::NAMES;

/// A GL command that [`Context::call`](super::Context::call) can run.
///
/// ```
/// use relicgl::{Command, Kind};
///
/// let command = Command::named("glBindTextureEXT").unwrap();
/// assert_eq!(command.name(), "glBindTexture");
/// assert_eq!(command.parameters(), [("target", Kind::Enum), ("texture", Kind::U32)]);
/// assert!(Command::named("glCreateShader").is_none());
/// ```
#[derive(Clone, Copy)]
pub struct Command(pub(crate) &'static command::Command);

impl Command {
    /// The command that has this name, with or without an extension's suffix; `None` if it is not offered.
    pub fn named(name: &str) -> Option<Self> {
        command::Command::position(name).map(|at| Self(NAMES[at].1))
    }

    /// Every offered name, sorted, with its command.
    pub fn all() -> impl ExactSizeIterator<Item = (&'static str, Self)> {
        NAMES.iter().map(|&(name, command)| (name, Self(command)))
    }

    /// The name that messages use for it.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Each parameter's name and type.
    pub fn parameters(self) -> &'static [(&'static str, Kind)] {
        self.0.parameters
    }

    /// The type of its result.
    pub fn result(self) -> Kind {
        self.0.result
    }
}

impl std::fmt::Debug for Command {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.name())
    }
}
