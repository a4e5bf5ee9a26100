//! Displays, and what each holds between `eglInitialize` and `eglTerminate` (§3.2).

use super::Boolean;
use super::configs::EglConfig;
use super::constants::*;
use super::contexts::EglContext;
use super::error::*;
use super::surface::EglSurface;
use crate::ffi::window_system::handles::{Handle, Handles};
use crate::ffi::window_system::store;
use crate::ffi::x11::Connection;
use parking_lot::Mutex;
use std::{ptr, sync::Arc};

/// A display's handle is valid for as long as the process runs.
static DISPLAYS: Handles<EglDisplay> = Handles::new();

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Platform {
    /// The address of an Xlib `Display`, and a screen other than its default one.
    X11(usize, Option<usize>),
    Surfaceless,
    Device,
}

struct EglDisplay {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
}

/// An initialised display.
pub struct Session {
    pub connection: Option<Arc<Connection>>,
    /// In the order of their identifiers, which start at 1.
    pub configs: Vec<EglConfig>,
    pub contexts: Handles<EglContext>,
    pub surfaces: Handles<EglSurface>,
}

impl Platform {
    /// The display for this, which is always the same one.
    pub fn display(self) -> Handle {
        let new = || EglDisplay { platform: self, session: Mutex::default() };
        DISPLAYS.find_or_add(|display| display.platform == self, new)
    }
}

fn display(handle: Handle) -> Result<Arc<EglDisplay>> {
    DISPLAYS.get(handle).ok_or(Failure(BAD_DISPLAY, "there is no such display"))
}

/// Fails unless the handle names a display, initialised or not.
pub fn require_display(handle: Handle) -> Result<()> {
    display(handle).map(drop)
}

impl Session {
    pub fn of(handle: Handle) -> Result<Arc<Self>> {
        let session = display(handle)?.session.lock().clone();
        session.ok_or(Failure(NOT_INITIALIZED, "the display is not initialised"))
    }

    /// # Safety
    /// An X11 platform's `Display` must be open.
    unsafe fn start(platform: Platform) -> Result<Self> {
        let (connection, configs) = match platform {
            Platform::X11(address, screen) => {
                // SAFETY: the caller's promise.
                let connection =
                    unsafe { Connection::of(ptr::with_exposed_provenance_mut(address)) }
                        .ok_or(Failure(NOT_INITIALIZED, "the X libraries cannot be loaded"))?;
                let visuals = connection.visuals.get(screen.unwrap_or(connection.default_screen));
                let visuals = visuals.ok_or(Failure(NOT_INITIALIZED, "there is no such screen"))?;
                let configs = EglConfig::all(visuals);
                (Some(connection), configs)
            }
            Platform::Surfaceless | Platform::Device => (None, EglConfig::all(&[])),
        };
        Ok(Self { connection, configs, contexts: Handles::new(), surfaces: Handles::new() })
    }

    /// A program may close its X display without terminating, and open another at the same address.
    fn is_stale(&self) -> bool {
        self.connection.as_ref().is_some_and(|connection| !connection.is_open())
    }

    pub fn config(&self, handle: Handle) -> Result<EglConfig> {
        let config = self.configs.get(handle.0.wrapping_sub(1)).copied();
        config.ok_or(Failure(BAD_CONFIG, "there is no such configuration"))
    }

    pub fn context(&self, handle: Handle) -> Result<Arc<EglContext>> {
        self.contexts.get(handle).ok_or(Failure(BAD_CONTEXT, "the display has no such context"))
    }

    pub fn surface(&self, handle: Handle) -> Result<Arc<EglSurface>> {
        self.surfaces.get(handle).ok_or(Failure(BAD_SURFACE, "the display has no such surface"))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(
    handle: Handle,
    major: *mut i32,
    minor: *mut i32,
) -> Boolean {
    succeeds("eglInitialize", || {
        let display = display(handle)?;
        let mut session = display.session.lock();
        // SAFETY: the function's contract.
        unsafe {
            if session.as_ref().is_none_or(|session| session.is_stale()) {
                *session = Some(Arc::new(Session::start(display.platform)?));
            }
            store(major, 1);
            store(minor, 5);
        }
        Ok(())
    })
}

/// What is current lives on in its thread's record.
#[unsafe(no_mangle)]
pub extern "C" fn eglTerminate(handle: Handle) -> Boolean {
    succeeds("eglTerminate", || display(handle).map(|display| drop(display.session.lock().take())))
}
