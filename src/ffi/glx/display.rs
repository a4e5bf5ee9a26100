//! What GLX keeps for each X display.

use super::configs::FbConfig;
use super::drawable::GlxDrawable;
use super::visuals::Choices;
use crate::ffi::window_system::handles::Handle;
use crate::ffi::x11::{Connection, Display};
use parking_lot::Mutex;
use std::{collections::BTreeMap, sync::Arc};

/// The request code, first event and first error on a server without GLX: the last ones that an
/// extension could be given.
const STAND_IN_CODES: [u8; 3] = [255, 110, 240];

static DISPLAYS: Mutex<Vec<Arc<GlxDisplay>>> = Mutex::new(Vec::new());

pub struct GlxDisplay {
    pub connection: Arc<Connection>,
    pub opcode: u8,
    pub first_event: u8,
    pub first_error: u8,
    /// In the order of their identifiers, which start at 1 and are the same on every connection to a server.
    pub configs: Vec<FbConfig>,
    pub choices: Mutex<Choices>,
    /// By the name that the program knows: one that GLX gave, or a plain window's.
    pub drawables: Mutex<BTreeMap<u32, Arc<GlxDrawable>>>,
}

impl GlxDisplay {
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise.
        let connection = unsafe { Connection::of(display) }?;
        let mut displays = DISPLAYS.lock();
        displays.retain(|display| display.connection.is_open());
        if let Some(known) =
            displays.iter().find(|known| Arc::ptr_eq(&known.connection, &connection))
        {
            return Some(known.clone());
        }
        let [opcode, first_event, first_error] =
            connection.extension_codes("GLX").unwrap_or(STAND_IN_CODES);
        let configs = FbConfig::all(&connection);
        let (choices, drawables) = Default::default();
        displays.push(Arc::new(Self {
            connection,
            opcode,
            first_event,
            first_error,
            configs,
            choices,
            drawables,
        }));
        displays.last().cloned()
    }

    pub fn config(&self, handle: Handle) -> Option<&FbConfig> {
        self.configs.get(handle.0.checked_sub(1)?)
    }

    /// `None` if there is no such screen.
    pub fn configs_of(&self, screen: i32) -> Option<impl Iterator<Item = &FbConfig>> {
        self.connection.visuals.get(usize::try_from(screen).ok()?)?;
        Some(self.configs.iter().filter(move |config| config.screen == screen))
    }

    /// A drawable that GLX knows, perhaps through another connection to the same server.
    pub fn drawable(&self, id: u32) -> Option<Arc<GlxDrawable>> {
        let find = |display: &Self| display.drawables.lock().get(&id).cloned();
        let elsewhere = || {
            self.same_server()
                .filter_map(|other| find(&other))
                .find(|drawable| !drawable.is_plain_window())
        };
        find(self).or_else(elsewhere)
    }

    /// This display, and the others that are connected to its server.
    pub fn same_server(&self) -> impl Iterator<Item = Arc<Self>> {
        let displays = DISPLAYS.lock().clone();
        displays.into_iter().filter(|other| other.connection.server == self.connection.server)
    }
}
