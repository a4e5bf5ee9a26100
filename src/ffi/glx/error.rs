//! GLX's errors (§3.1), and the frame of a function that can raise them.

use super::display::GlxDisplay;
use crate::ffi::boundary;
use crate::ffi::x11::{Display, XID};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub enum Failure {
    /// An error of the core protocol.
    Core(u8),
    /// An error of GLX, counted from the extension's first.
    Glx(u8),
}

pub const BAD_VALUE: Failure = Failure::Core(2);
pub const BAD_WINDOW: Failure = Failure::Core(3);
pub const BAD_PIXMAP: Failure = Failure::Core(4);
pub const BAD_FONT: Failure = Failure::Core(7);
pub const BAD_MATCH: Failure = Failure::Core(8);
pub const BAD_ACCESS: Failure = Failure::Core(10);
pub const BAD_ALLOC: Failure = Failure::Core(11);

pub const GLX_BAD_CONTEXT: Failure = Failure::Glx(0);
pub const GLX_BAD_CONTEXT_STATE: Failure = Failure::Glx(1);
pub const GLX_BAD_DRAWABLE: Failure = Failure::Glx(2);
pub const GLX_BAD_PIXMAP: Failure = Failure::Glx(3);
pub const GLX_BAD_FB_CONFIG: Failure = Failure::Glx(9);
pub const GLX_BAD_PBUFFER: Failure = Failure::Glx(10);
pub const GLX_BAD_CURRENT_DRAWABLE: Failure = Failure::Glx(11);
pub const GLX_BAD_WINDOW: Failure = Failure::Glx(12);
pub const GLX_BAD_PROFILE: Failure = Failure::Glx(13);

pub type Result<T> = std::result::Result<T, Failure>;

pub fn require(condition: bool, otherwise: Failure) -> Result<()> {
    if condition { Ok(()) } else { Err(otherwise) }
}

/// The protocol request that a function stands for, which its errors name.
#[derive(Clone, Copy)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    WaitGl = 8,
    WaitX = 9,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

impl Request {
    /// Runs a function's body. A failure goes to the program's X error handler, and gives `None`.
    ///
    /// # Safety
    /// `display` must be null or open.
    #[inline(always)]
    pub unsafe fn run<R>(
        self,
        display: *mut Display,
        resource: XID,
        body: impl FnOnce(&Arc<GlxDisplay>) -> Result<R>,
    ) -> Option<R> {
        // SAFETY: the caller's promise.
        let display = boundary(None, || unsafe { GlxDisplay::of(display) })?;
        let failure = match boundary(Err(BAD_ALLOC), || body(&display)) {
            Ok(result) => return Some(result),
            Err(failure) => failure,
        };
        let code = match failure {
            Failure::Core(code) => code,
            Failure::Glx(code) => display.first_error.wrapping_add(code),
        };
        display.connection.raise(code, [display.opcode, self as u8], resource);
        None
    }
}

/// Runs the body of a function that raises no error.
///
/// # Safety
/// `display` must be null or open.
#[inline(always)]
pub unsafe fn query<R>(
    display: *mut Display,
    body: impl FnOnce(&GlxDisplay) -> Option<R>,
) -> Option<R> {
    // SAFETY: the caller's promise.
    boundary(None, || body(&*unsafe { GlxDisplay::of(display) }?))
}
