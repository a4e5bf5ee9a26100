//! One message of the debug output.

use crate::error::{Error, Result};
use crate::memory::Pointer;
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};

/// With the terminator.
pub const MAX_MESSAGE_LENGTH: usize = 4096;

gl_enum! {
    pub enum Source {
        Api = DEBUG_SOURCE_API,
        WindowSystem = DEBUG_SOURCE_WINDOW_SYSTEM,
        ShaderCompiler = DEBUG_SOURCE_SHADER_COMPILER,
        ThirdParty = DEBUG_SOURCE_THIRD_PARTY,
        Application = DEBUG_SOURCE_APPLICATION,
        Other = DEBUG_SOURCE_OTHER,
    }

    pub enum MessageType {
        Error = DEBUG_TYPE_ERROR,
        DeprecatedBehavior = DEBUG_TYPE_DEPRECATED_BEHAVIOR,
        UndefinedBehavior = DEBUG_TYPE_UNDEFINED_BEHAVIOR,
        Portability = DEBUG_TYPE_PORTABILITY,
        Performance = DEBUG_TYPE_PERFORMANCE,
        Other = DEBUG_TYPE_OTHER,
        Marker = DEBUG_TYPE_MARKER,
        PushGroup = DEBUG_TYPE_PUSH_GROUP,
        PopGroup = DEBUG_TYPE_POP_GROUP,
    }

    pub enum Severity {
        High = DEBUG_SEVERITY_HIGH,
        Medium = DEBUG_SEVERITY_MEDIUM,
        Low = DEBUG_SEVERITY_LOW,
        Notification = DEBUG_SEVERITY_NOTIFICATION,
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Message {
    pub source: Source,
    pub kind: MessageType,
    pub id: u32,
    pub severity: Severity,
    #[serde(with = "serde_bytes")]
    pub text: Vec<u8>,
}

impl Message {
    pub fn from_program(
        source: Source,
        kind: MessageType,
        id: u32,
        severity: Severity,
        length: i32,
        text: Pointer,
    ) -> Result<Self> {
        if !matches!(source, Source::Application | Source::ThirdParty) {
            return Err(Error::invalid_enum(
                "source",
                source.to_gl(),
                "is not for programs to use",
            ));
        }
        Ok(Self { source, kind, id, severity, text: read_text(text, length, MAX_MESSAGE_LENGTH)? })
    }

    /// Source, type, id and severity, as a program sees them.
    pub fn heading(&self) -> [u32; 4] {
        [self.source.to_gl(), self.kind.to_gl(), self.id, self.severity.to_gl()]
    }

    /// With the terminator.
    pub fn length(&self) -> usize {
        self.text.len() + 1
    }
}

/// Reads a text shorter than `limit`: `length` bytes or, if that is negative, up to a terminator.
pub fn read_text(text: Pointer, length: i32, limit: usize) -> Result<Vec<u8>> {
    let length = match usize::try_from(length) {
        Ok(length) => length,
        // Byte by byte, since nothing after the terminator may be touched.
        Err(_) => {
            let mut length = 0;
            while length < limit && text.read_bytes(length..length + 1)?[0] != 0 {
                length += 1;
            }
            length
        }
    };
    if length >= limit {
        return Err(Error::invalid_value("length", length, "is too long"));
    }
    text.read(length)
}
