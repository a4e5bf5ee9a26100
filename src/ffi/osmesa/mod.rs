//! The OSMesa API. `include/GL/osmesa.h` has each function's contract.

#![allow(non_snake_case, clippy::missing_safety_doc)]

mod context;

use super::window_system::handles::{Handle, Handles};
use super::window_system::thread::{self, Record};
use super::window_system::{attributes, function_name, store};
use super::{boundary, current};
use crate::error::Error;
use context::{ACCUM_BITS, DEPTH_BITS, FORMAT, ROW_LENGTH, STENCIL_BITS, Y_UP};
use context::{Image, OsMesaContext};
use std::ffi::{c_char, c_void};
use std::{ptr, sync::Arc};

static CONTEXTS: Handles<OsMesaContext> = Handles::new();

struct Current {
    handle: Handle,
    context: Arc<OsMesaContext>,
    /// Which of the context's bindings this is.
    binding: u64,
}

impl Record for Current {
    /// A context that another thread has taken over since is that thread's to finish.
    fn leave(&self) {
        if self.context.target.lock().bindings == self.binding {
            self.context.finish_if_current();
        }
    }
}

#[inline(always)]
fn create(attributes: &[(i32, i32)], share: Handle) -> Handle {
    boundary(None, || {
        let share = if share.is_null() { None } else { Some(CONTEXTS.get(share)?) };
        Some(CONTEXTS.add(OsMesaContext::new(attributes, share.as_deref())?))
    })
    .unwrap_or_default()
}

/// Runs the body of a function that returns `GL_TRUE` or `GL_FALSE`.
#[inline(always)]
fn succeeds(body: impl FnOnce() -> Option<()>) -> u8 {
    boundary(None, body).is_some().into()
}

fn record_error(function: &str, error: Error) {
    current::with_current(|context| context.record_error(function, error));
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContext(format: u32, share: Handle) -> Handle {
    OSMesaCreateContextExt(format, 24, 8, 0, share)
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaCreateContextExt(
    format: u32,
    depth: i32,
    stencil: i32,
    accum: i32,
    share: Handle,
) -> Handle {
    create(
        &[
            (FORMAT, format as i32),
            (DEPTH_BITS, depth),
            (STENCIL_BITS, stencil),
            (ACCUM_BITS, accum),
        ],
        share,
    )
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(list: *const i32, share: Handle) -> Handle {
    // SAFETY: the function's contract.
    create(&unsafe { attributes::read(list, 0) }, share)
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaDestroyContext(handle: Handle) {
    boundary((), || {
        if CONTEXTS.remove(handle).is_some_and(|context| context.gl.handle.is_current()) {
            // The caller may already have freed the image.
            thread::abandon();
        }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    handle: Handle,
    buffer: *mut c_void,
    pixel_type: u32,
    width: i32,
    height: i32,
) -> u8 {
    succeeds(|| {
        if handle.is_null() && buffer.is_null() {
            thread::release();
            return Some(());
        }
        let context = CONTEXTS.get(handle).filter(|context| context.pixel_type() == pixel_type)?;
        let image = Image {
            address: buffer.expose_provenance(),
            width,
            height,
            ..context.target.lock().image
        };
        // SAFETY: the contract keeps a context to one thread at a time.
        let claim = || unsafe { context.gl.handle.claim_regardless() };
        let mut claim = (!context.gl.handle.is_current()).then(claim);
        if let Some(claim) = &mut claim {
            // The thread that had it need not have let go of it.
            claim.context().finish();
        }
        // SAFETY: the function's contract.
        let drawable = unsafe { context.attach(image) }?;
        let mut target = context.target.lock();
        target.bindings += 1;
        let record = Current { handle, context: context.clone(), binding: target.bindings };
        drop(target);
        thread::bind(claim, [Some(drawable.clone()), Some(drawable)], record);
        Some(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaGetCurrentContext() -> Handle {
    thread::record::<Current>().map_or(Handle::NULL, |current| current.handle)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaPixelStore(name: i32, value: i32) {
    let fail = |error| record_error("OSMesaPixelStore", error);
    boundary((), || {
        let Some(current) = thread::record::<Current>() else { return };
        let mut image = current.context.target.lock().image;
        match name {
            ROW_LENGTH if value < 0 => {
                return fail(Error::invalid_value("value", value, "is negative"));
            }
            ROW_LENGTH => image.row_length = value,
            Y_UP => image.top_down = value == 0,
            _ => return fail(Error::invalid_enum("pname", name as u32, "is not a storage mode")),
        }
        // SAFETY: the contract has the buffer hold rows of the new length.
        match unsafe { current.context.attach(image) } {
            Some(drawable) => {
                current::with_current(|context| {
                    context.bind_drawables(Some(drawable.clone()), Some(drawable))
                });
            }
            None => fail(Error::invalid_value("value", value, "makes the image too large")),
        }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(name: i32, value: *mut i32) {
    boundary((), || {
        let current = thread::record::<Current>();
        match context::query(current.as_ref().map(|current| &*current.context), name) {
            // SAFETY: the function's contract.
            Some(answer) => unsafe { store(value, answer) },
            None => record_error(
                "OSMesaGetIntegerv",
                Error::invalid_enum("pname", name as u32, "is not an OSMesa state"),
            ),
        }
    });
}

/// What the two buffer queries report: width, height, a number about the pixels, and the pixels.
type Report = ([i32; 3], *mut c_void);

/// # Safety
/// Each place must be null or writable.
#[inline(always)]
unsafe fn report_buffer(
    handle: Handle,
    (numbers, pixels): ([*mut i32; 3], *mut *mut c_void),
    describe: impl FnOnce(&OsMesaContext) -> Option<Report>,
) -> u8 {
    let report = boundary(None, || {
        let context = CONTEXTS.get(handle)?;
        context.finish_if_current();
        describe(&context)
    });
    let (values, address) = report.unwrap_or(([0; 3], ptr::null_mut()));
    // SAFETY: the caller's promise.
    unsafe {
        numbers.into_iter().zip(values).for_each(|(place, value)| store(place, value));
        store(pixels, address);
    }
    report.is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    handle: Handle,
    width: *mut i32,
    height: *mut i32,
    bytes_per_value: *mut i32,
    buffer: *mut *mut c_void,
) -> u8 {
    let describe = |context: &OsMesaContext| {
        let depth = context.target.lock().drawable.as_ref()?.lock().depth.clone()?;
        let mut depth = depth.lock();
        let layout = depth.layout();
        let numbers = [layout.width, layout.height, layout.format.bytes_per_pixel()];
        Some((numbers.map(|number| number as i32), depth.bytes_mut().ok()?.as_mut_ptr().cast()))
    };
    // SAFETY: the function's contract.
    unsafe { report_buffer(handle, ([width, height, bytes_per_value], buffer), describe) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    handle: Handle,
    width: *mut i32,
    height: *mut i32,
    format: *mut i32,
    buffer: *mut *mut c_void,
) -> u8 {
    let describe = |context: &OsMesaContext| {
        let image = context.target.lock().image;
        (image.address != 0)
            .then(|| ([image.width, image.height, context.format as i32], image.pixels()))
    };
    // SAFETY: the function's contract.
    unsafe { report_buffer(handle, ([width, height, format], buffer), describe) }
}

/// Fixed-point colour buffers always clamp.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaColorClamp(_enable: u8) {}

/// No filter is known, and unknown ones are ignored.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPostprocess(_handle: Handle, _filter: *const c_char, _quality: u32) {}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(name: *const c_char) -> *const c_void {
    macro_rules! among {
        ($name:expr, $($function:ident)+) => {
            match $name {
                $(stringify!($function) => $function as *const c_void,)+
                other => super::gl::proc_address(other),
            }
        };
    }
    // SAFETY: the function's contract.
    let name = unsafe { function_name(name) };
    among!(name,
        OSMesaColorClamp OSMesaCreateContext OSMesaCreateContextAttribs OSMesaCreateContextExt
        OSMesaDestroyContext OSMesaGetColorBuffer OSMesaGetCurrentContext OSMesaGetDepthBuffer
        OSMesaGetIntegerv OSMesaGetProcAddress OSMesaMakeCurrent OSMesaPixelStore OSMesaPostprocess
    )
}
