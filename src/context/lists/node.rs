//! What a display list holds.

use crate::context::command::Command;
use crate::context::geometry::CompiledGeometry;
use crate::error::{Error, ErrorCode, Result, ensure};
use crate::memory::Capture;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

#[derive(Serialize, Deserialize)]
pub enum Node {
    Call(RecordedCall),
    Geometry(CompiledGeometry),
    /// A command that could not be compiled, and fails each time that the list is executed.
    Error {
        command: CommandName,
        code: ErrorCode,
        #[serde(skip)]
        reason: Option<Error>,
    },
}

impl Node {
    pub(super) fn check(&self) -> Result<()> {
        match self {
            Self::Call(call) => ensure(
                call.words.len() == call.command.0.parameters.len(),
                "a recorded command lacks arguments",
            ),
            Self::Geometry(geometry) => geometry.check(),
            Self::Error { .. } => Ok(()),
        }
    }

    pub(super) fn error(command: &'static Command, error: Error) -> Self {
        Self::Error { command: CommandName(command), code: error.code(), reason: Some(error) }
    }
}

/// A command, saved by its name.
pub struct CommandName(pub &'static Command);

#[derive(Serialize, Deserialize)]
pub struct RecordedCall {
    pub(super) command: CommandName,
    /// Pointers are addresses in `Captured(bytes)`.
    pub(super) words: Box<[u64]>,
    #[serde(with = "serde_bytes")]
    pub(super) bytes: Box<[u8]>,
}

impl RecordedCall {
    pub(super) fn new(
        command: &'static Command,
        words: &[u64],
        captures: &[(usize, Capture)],
    ) -> Result<Self> {
        let mut words: Box<[u64]> = words[..command.parameters.len()].into();
        let len = captures.iter().flat_map(|(_, capture)| capture).map(Vec::len).sum();
        let (mut bytes, mut end) = (crate::storage::try_zeroed::<u8>(len)?.into_boxed_slice(), 0);
        for (position, capture) in captures {
            words[*position] = capture.as_ref().map_or(0, |_| end as u64 + 1);
            if let Some(capture) = capture {
                bytes[end..][..capture.len()].copy_from_slice(capture);
                end += capture.len();
            }
        }
        Ok(Self { command: CommandName(command), words, bytes })
    }

    pub(super) fn heap_bytes(&self) -> usize {
        size_of_val(&*self.words) + self.bytes.len()
    }
}

impl Serialize for CommandName {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.0.name)
    }
}

impl<'de> Deserialize<'de> for CommandName {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        let command = Command::recorded_as(&name);
        command
            .map(Self)
            .ok_or_else(|| de::Error::custom(format_args!("no display list holds {name}")))
    }
}
