//! Making contexts, and their frames.

use super::guest::{Connection, relicgl_guest};
use super::{relicgl_context, relicgl_error, reporting, required, text};
use crate::embed::{Context, Error, FrameLayout, Options, PixelFormat};
use crate::ffi::{boundary, foreign};
use crate::surface::{Plane, PlaneLayout};
use std::ffi::{CString, c_char, c_void};
use std::ptr;

/// A frame buffer.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct relicgl_frame {
    /// From 1 to 16384.
    pub width: u32,
    /// From 1 to 16384.
    pub height: u32,
    /// Bytes from one row to the next; 0 for no padding. Padding is never written.
    pub stride: usize,
    /// Whether the top row comes first. In OpenGL's own order, the bottom row does.
    pub top_down: bool,
    /// The caller's buffer, which must stay valid while the context has it; null for one of ours.
    pub pixels: *mut c_void,
}

/// What a context is made with. Zero is each field's default.
#[repr(C)]
pub struct relicgl_options {
    /// The first frame.
    pub frame: relicgl_frame,
    /// A `relicgl_format`.
    pub format: u32,
    /// Whether there is a 24-bit depth buffer.
    pub depth: bool,
    /// Whether there is an 8-bit stencil buffer.
    pub stencil: bool,
    /// Whether there is an accumulation buffer of 16 bits a component.
    pub accum: bool,
    /// Whether drawing goes to a back buffer, which `relicgl_swap_buffers` shows.
    pub double_buffered: bool,
    /// A context to share textures, buffers, renderbuffers and display lists with.
    pub share: *const relicgl_context,
    /// The machine whose calls the context serves. With none, pointers are the host's own, and are not checked.
    pub guest: *const relicgl_guest,
    /// Texts such as "threads=4" and "memory-budget=256M", ended by a null pointer. See docs/settings.md.
    pub settings: *const *const c_char,
    /// Is given each GL error with its reason, and each call too under "trace=1".
    pub log: Option<unsafe extern "C" fn(user: *mut c_void, line: *const c_char)>,
    /// Is passed to `log`.
    pub user: *mut c_void,
}

impl relicgl_frame {
    fn layout(&self) -> FrameLayout {
        FrameLayout {
            width: self.width,
            height: self.height,
            stride: self.stride,
            top_down: self.top_down,
        }
    }

    /// # Safety
    /// `pixels` must be as its comment says.
    unsafe fn plane(&self, context: &Context, layout: PlaneLayout) -> crate::error::Result<Plane> {
        if self.pixels.is_null() {
            context.own_plane(layout)
        } else {
            // SAFETY: the caller's promise.
            unsafe { foreign::plane(layout, self.pixels) }
        }
    }
}

impl relicgl_options {
    /// # Safety
    /// `settings` and `log` must be as their comments say.
    unsafe fn read(&self) -> Result<Options, Error> {
        let mut options = Options::new(0, 0);
        let unknown = || Error::Usage(format!("{} is not a relicgl_format", self.format));
        options.format = *PixelFormat::ALL.get(self.format as usize).ok_or_else(unknown)?;
        options.layout = self.frame.layout();
        (options.depth, options.stencil, options.accum) = (self.depth, self.stencil, self.accum);
        options.double_buffered = self.double_buffered;
        if let Some(log) = self.log {
            let user = self.user.expose_provenance();
            options.log(move |line| {
                let line = CString::new(line).unwrap_or_default();
                // SAFETY: the host's function, with the arguments that it was promised.
                unsafe { log(ptr::with_exposed_provenance_mut(user), line.as_ptr()) }
            });
        }
        // SAFETY: the list is read no further than its null pointer.
        let setting = |at: usize| unsafe { text(*self.settings.wrapping_add(at).as_ref()?) };
        for setting in (0..).map_while(setting) {
            let malformed =
                || Error::Usage(format!("the setting {setting:?} is not of the form name=value"));
            let (name, value) = setting.split_once('=').ok_or_else(malformed)?;
            options.set(name, value)?;
        }
        Ok(options)
    }
}

/// Makes a context. Null if it fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_create(
    options: Option<&relicgl_options>,
    error: Option<&mut relicgl_error>,
) -> Option<Box<relicgl_context>> {
    // SAFETY: the options' pointers are as their comments say.
    reporting(error, || unsafe {
        let given = required(options, "options")?;
        let mut options = given.read()?;
        let guest = given.guest.as_ref().map(|guest| Connection::new(guest)).transpose()?;
        options.guest.pointer_size = size_of::<usize>();
        options.guest = guest.as_ref().map_or(options.guest, Connection::guest);
        let share = given.share.as_ref().map(|other| other.context.share_group());
        let context = Context::drawing_into(&options, share, |context, layout| {
            given.frame.plane(context, layout)
        })?;
        Ok(Box::new(relicgl_context { context, guest }))
    })
}

/// Destroys a context, which may be null. Objects that others share live on.
#[unsafe(no_mangle)]
pub extern "C" fn relicgl_destroy(context: Option<Box<relicgl_context>>) {
    boundary((), || drop(context));
}

/// Draws into another frame from now on. The viewport stays, and the other buffers keep their contents
/// if the size is the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_set_frame(
    context: Option<&mut relicgl_context>,
    frame: Option<&relicgl_frame>,
    error: Option<&mut relicgl_error>,
) -> bool {
    let set = || {
        let (handle, frame) = (required(context, "context")?, required(frame, "frame")?);
        // SAFETY: the frame's pixels are as their comment says.
        handle
            .context
            .draw_into(frame.layout(), |context, layout| unsafe { frame.plane(context, layout) })
    };
    reporting(error, set).is_some()
}

/// Completes all drawing, and describes the front buffer. A buffer of ours may be read, not written, until
/// the context is next used.
#[unsafe(no_mangle)]
pub extern "C" fn relicgl_get_frame(context: Option<&mut relicgl_context>) -> relicgl_frame {
    let describe = |FrameLayout { width, height, stride, top_down }, pixels: *const u8| {
        relicgl_frame { width, height, stride, top_down, pixels: pixels.cast_mut().cast() }
    };
    let frame = boundary(None, || context.map(|handle| handle.context.frame()));
    frame.map_or(describe(FrameLayout::default(), ptr::null()), |frame| {
        describe(frame.layout(), frame.bytes().as_ptr())
    })
}

/// Completes all drawing and, if there is a back buffer, copies it to the front.
#[unsafe(no_mangle)]
pub extern "C" fn relicgl_swap_buffers(context: Option<&mut relicgl_context>) {
    boundary(None, || context.map(|handle| handle.context.swap_buffers()));
}

/// Gives a context that has a guest the new place of the guest's memory, or new callbacks.
/// The guest's pointer size, byte order and loan area cannot change.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn relicgl_set_guest(
    context: Option<&mut relicgl_context>,
    guest: Option<&relicgl_guest>,
    error: Option<&mut relicgl_error>,
) -> bool {
    let set = || {
        // SAFETY: the guest's memory and callbacks are as their comments say.
        let moved = unsafe { Connection::new(required(guest, "guest")?) }?;
        match &mut required(context, "context")?.guest {
            Some(connection) if connection.guest() == moved.guest() => *connection = moved,
            _ => return Err(Error::Usage("the context was not made for such a guest".into())),
        }
        Ok(())
    };
    reporting(error, set).is_some()
}

/// How many bytes of the context's memory budget are in use.
#[unsafe(no_mangle)]
pub extern "C" fn relicgl_memory_used(context: Option<&relicgl_context>) -> usize {
    context.map_or(0, |handle| handle.context.memory_used())
}
