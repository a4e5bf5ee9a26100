//! Why an embedding call failed.

use std::fmt;

/// Why an embedding call failed. In every case, nothing was changed but the GL error flag.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An option, a setting, a frame layout or a list of arguments is wrong.
    Usage(String),
    /// The budget or the system has no room for a context or its frame.
    OutOfMemory(String),
    /// A command reached outside the guest's memory. It has recorded a GL error too.
    Fault {
        /// Where the range starts.
        address: u64,
        /// Its length in bytes.
        len: u64,
    },
    /// A command given to [`Context::invoke`](super::Context::invoke) raised a GL error.
    Gl {
        /// What `glGetError` would have returned.
        code: u32,
        /// The command, the argument and why.
        reason: String,
    },
    /// A save state was refused.
    State(String),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Usage(reason) | Self::OutOfMemory(reason) | Self::Gl { reason, .. } => {
                out.write_str(reason)
            }
            Self::Fault { address, len } => {
                write!(out, "{len} bytes at {address:#x} are outside the guest's memory")
            }
            Self::State(reason) => write!(out, "the save state {reason}"),
        }
    }
}

impl std::error::Error for Error {}

impl Error {
    /// For an error of the context's that no GL command raised.
    pub(crate) fn of_context(error: crate::error::Error) -> Self {
        match error.code() {
            crate::error::ErrorCode::OutOfMemory => Self::OutOfMemory(error.to_string()),
            _ => Self::Usage(error.to_string()),
        }
    }
}
