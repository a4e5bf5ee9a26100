//! What `glXCreateContextAttribsARB` and `eglCreateContext` can ask of a context.

use super::GlContext;
use crate::surface::drawable::Config;

/// The context flags, which GLX and EGL number alike. Buffer access is always robust.
pub const DEBUG_BIT: i32 = 1;
pub const FORWARD_COMPATIBLE_BIT: i32 = 2;
pub const ROBUST_ACCESS_BIT: i32 = 4;
pub const ALL_FLAGS: i32 = DEBUG_BIT | FORWARD_COMPATIBLE_BIT | ROBUST_ACCESS_BIT;

/// The OpenGL version of every context.
pub const GL_VERSION: [i32; 2] = [1, 5];

/// The last minor version of OpenGL 1, 2, 3 and 4.
const LAST_MINOR_VERSIONS: [i32; 4] = [5, 1, 3, 6];

pub struct Request {
    pub version: [i32; 2],
    pub flags: i32,
    pub notifies_resets: bool,
}

pub enum Refusal {
    Undefined,
    TooNew,
    CannotShare,
    OutOfMemory,
}

impl Refusal {
    pub fn reason(&self) -> &'static str {
        match self {
            Self::Undefined => "no OpenGL has that version with those features",
            Self::TooNew => "the version asked for is above OpenGL 1.5",
            Self::CannotShare => "the context to share with has another reset strategy",
            Self::OutOfMemory => "there is no memory for the context",
        }
    }

    pub fn explain(&self) {
        super::explain(format_args!("cannot create a context: {}", self.reason()));
    }
}

impl Default for Request {
    fn default() -> Self {
        Self { version: [1, 0], flags: 0, notifies_resets: false }
    }
}

impl Request {
    pub fn fulfil(&self, config: Config, share: Option<&GlContext>) -> Result<GlContext, Refusal> {
        let [major, minor] = self.version;
        let exists = (1..)
            .zip(LAST_MINOR_VERSIONS)
            .any(|(each, last)| each == major && (0..=last).contains(&minor));
        let lacks_feature = if major < 3 {
            self.flags & FORWARD_COMPATIBLE_BIT != 0
        } else {
            config.is_color_index()
        };
        if !exists || lacks_feature {
            return Err(Refusal::Undefined);
        }
        if self.version > GL_VERSION {
            return Err(Refusal::TooNew);
        }
        if share.is_some_and(|other| other.notifies_resets != self.notifies_resets) {
            return Err(Refusal::CannotShare);
        }
        GlContext::new(config, share, self).ok_or(Refusal::OutOfMemory)
    }
}
