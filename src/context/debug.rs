//! Recording errors (§2.5).

use super::Context;
use crate::error::{Error, ErrorCode, Named};
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct Diagnostics {
    error: Option<ErrorCode>,
}

impl Context {
    /// Records an error of `command`. The first one stays until it is read.
    #[cold]
    #[inline(never)]
    pub fn record_error(&mut self, command: &str, error: Error) {
        self.diagnostics.error.get_or_insert(error.code());
        if self.host.settings.debug {
            self.host
                .settings
                .print(&format!("{} in {command}: {error}", Named(error.code().to_gl())));
        }
    }

    pub fn get_error(&mut self) -> u32 {
        self.diagnostics.error.take().map_or(crate::gl::NO_ERROR, ErrorCode::to_gl)
    }
}
