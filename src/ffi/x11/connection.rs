//! A program's connection to an X server, from our first sight of it until it is closed.

use super::{Display, Visual, XID, XVisualInfo};
use crate::surface::PlaneFormat;
use once_cell::sync::OnceCell;
use parking_lot::{Mutex, RwLock};
use std::ffi::{CStr, CString, c_int};
use std::sync::Arc;
use std::{mem, ptr};
use x11_dl::xlib::{self, XErrorEvent, XExtCodes, Xlib};
use x11_dl::xlib_xcb::Xlib_xcb;
use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::xproto::{ConnectionExt, GetGeometryReply};
use x11rb::xcb_ffi::{XCBConnection, load_libxcb};

static OPEN: Mutex<Vec<Arc<Connection>>> = Mutex::new(Vec::new());

#[derive(Debug)]
pub struct Connection {
    display: usize,
    /// `None` once the program has closed the display.
    xcb: RwLock<Option<XCBConnection>>,
    pub server: CString,
    pub default_screen: usize,
    /// For each screen.
    pub visuals: Vec<Vec<Visual>>,
}

#[derive(Clone, Copy)]
pub struct Geometry {
    pub size: [u32; 2],
    pub depth: u8,
}

impl From<GetGeometryReply> for Geometry {
    fn from(reply: GetGeometryReply) -> Self {
        Self { size: [reply.width.into(), reply.height.into()], depth: reply.depth }
    }
}

fn libraries() -> Option<&'static (Xlib, Xlib_xcb)> {
    static LIBRARIES: OnceCell<(Xlib, Xlib_xcb)> = OnceCell::new();
    let load = || {
        load_libxcb().ok()?;
        Some((Xlib::open().ok()?, Xlib_xcb::open().ok()?))
    };
    LIBRARIES.get_or_try_init(|| load().ok_or(())).ok()
}

unsafe extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    let closed = OPEN.lock().extract_if(.., |open| open.display() == display).next();
    if let Some(connection) = closed {
        connection.xcb.write().take();
    }
    0
}

impl Connection {
    /// `None` if `display` is null or the X libraries are missing.
    ///
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        let (xlib, bridge) = libraries().filter(|_| !display.is_null())?;
        let mut open = OPEN.lock();
        if let Some(known) = open.iter().find(|open| open.display() == display) {
            return Some(known.clone());
        }
        // SAFETY: the display is open, and `on_close` ends our use of it before it is freed.
        let (xcb, server, default_screen) = unsafe {
            let raw = (bridge.XGetXCBConnection)(display);
            let xcb = XCBConnection::from_raw_xcb_connection(raw, false).ok()?;
            let hook = (xlib.XAddExtension)(display).as_ref()?.extension;
            (xlib.XESetCloseDisplay)(display, hook, Some(on_close));
            (xcb, CStr::from_ptr((xlib.XDisplayString)(display)), (xlib.XDefaultScreen)(display))
        };
        let connection = Arc::new(Self {
            display: display.expose_provenance(),
            server: server.into(),
            default_screen: default_screen as usize,
            visuals: xcb
                .setup()
                .roots
                .iter()
                .map(|screen| Visual::all(xcb.setup(), screen))
                .collect(),
            xcb: RwLock::new(Some(xcb)),
        });
        open.push(connection.clone());
        Some(connection)
    }

    /// Our own connection to the server that `DISPLAY` names. It is never closed.
    pub fn to_default_server() -> Option<Arc<Self>> {
        static OWN: OnceCell<Arc<Connection>> = OnceCell::new();
        // A headless program need not pay for loading the X libraries.
        std::env::var_os("DISPLAY")?;
        // SAFETY: a null name is allowed, and the result is null or open.
        let open = || unsafe { Self::of((libraries()?.0.XOpenDisplay)(ptr::null())) };
        OWN.get_or_try_init(|| open().ok_or(())).ok().cloned()
    }

    pub fn display(&self) -> *mut Display {
        ptr::with_exposed_provenance_mut(self.display)
    }

    pub fn is_open(&self) -> bool {
        self.xcb.read_recursive().is_some()
    }

    /// Makes requests, unless the display has been closed.
    pub(super) fn with<R>(&self, requests: impl FnOnce(&XCBConnection) -> Option<R>) -> Option<R> {
        requests(self.xcb.read_recursive().as_ref()?)
    }

    /// A name that no other resource on the server has.
    pub fn new_id(&self) -> Option<u32> {
        self.with(|xcb| xcb.generate_id().ok())
    }

    /// Waits until the server has carried out every request.
    pub(super) fn synchronize(&self) {
        self.with(|xcb| xcb.get_input_focus().ok()?.reply().ok());
    }

    /// `None` if there is no such window or pixmap.
    pub fn geometry(&self, drawable: u32) -> Option<Geometry> {
        self.with(|xcb| Some(xcb.get_geometry(drawable).ok()?.reply().ok()?.into()))
    }

    /// `None` if there is no such pixmap.
    pub fn pixmap_geometry(&self, pixmap: u32) -> Option<Geometry> {
        self.geometry(pixmap).filter(|_| self.visual_of(pixmap).is_none())
    }

    /// The name of a window's visual; `None` if there is no such window.
    pub fn visual_of(&self, window: u32) -> Option<u32> {
        self.with(|xcb| Some(xcb.get_window_attributes(window).ok()?.reply().ok()?.visual))
    }

    /// Those of `windows` that no longer exist, in one round trip.
    pub fn destroyed_among(&self, windows: &[u32]) -> Vec<u32> {
        let destroyed = |xcb: &XCBConnection| {
            let ask = |&window: &u32| Some((window, xcb.get_geometry(window).ok()?));
            let questions: Vec<_> = windows.iter().filter_map(ask).collect();
            let gone = questions
                .into_iter()
                .filter_map(|(window, question)| question.reply().err().map(|_| window));
            Some(gone.collect())
        };
        self.with(destroyed).unwrap_or_default()
    }

    /// The visual of that name, if we can draw for it.
    pub fn visual(&self, id: u32) -> Option<Visual> {
        self.visuals.iter().flatten().find(|visual| visual.id == id).copied()
    }

    /// Whether windows of that visual show images of that format.
    pub fn shows(&self, visual: u32, format: PlaneFormat) -> bool {
        self.visual(visual).is_some_and(|visual| visual.format == format)
    }

    /// An extension's request code, first event and first error, if the server has it.
    pub fn extension_codes(&self, name: &'static str) -> Option<[u8; 3]> {
        let codes = self.with(|xcb| xcb.extension_information(name).ok()?)?;
        Some([codes.major_opcode, codes.first_event, codes.first_error])
    }

    /// Xlib's description of a visual, for the program to free; null if there is none.
    pub fn visual_info(&self, visual: u32) -> *mut XVisualInfo {
        let Some((xlib, _)) = libraries().filter(|_| self.is_open()) else {
            return ptr::null_mut();
        };
        // SAFETY: the structure is numbers and a pointer, and the display is open.
        unsafe {
            let mut pattern = XVisualInfo { visualid: visual.into(), ..mem::zeroed() };
            (xlib.XGetVisualInfo)(self.display(), xlib::VisualIDMask, &mut pattern, &mut 0)
        }
    }

    /// Gives the program's error handler an error, as if the server had sent it. The handler may
    /// call anything or never return, so no lock may be held.
    pub fn raise(&self, error_code: u8, [request_code, minor_code]: [u8; 2], resourceid: XID) {
        let Some((xlib, _)) = libraries().filter(|_| self.is_open()) else { return };
        static ASKING: Mutex<()> = Mutex::new(());
        let display = self.display();
        // SAFETY: the display is open, and the handler gets the event that Xlib would give it.
        unsafe {
            // Replacing the handler is the only way that Xlib offers to learn it.
            let asking = ASKING.lock();
            let handler = (xlib.XSetErrorHandler)(None);
            (xlib.XSetErrorHandler)(handler);
            drop(asking);
            // The error needs a request of its own, for handlers that go by serial number.
            let serial = (xlib.XNextRequest)(display);
            (xlib.XSync)(display, xlib::False);
            let mut event = XErrorEvent {
                type_: 0,
                display,
                resourceid,
                serial,
                error_code,
                request_code,
                minor_code,
            };
            if let Some(handler) = handler {
                handler(display, &mut event);
            }
        }
    }
}
