//! An OSMesa context, and the caller's image that it draws into.

use crate::ffi::window_system::{GlContext, frames, request::Refusal, request::Request};
use crate::ffi::{current, foreign};
use crate::gl;
use crate::shared::Shared;
use crate::surface::drawable::{Config, MAX_SURFACE_SIZE};
use crate::surface::{Drawable, PlaneFormat, PlaneLayout};
use parking_lot::Mutex;
use std::{ffi::c_void, ptr};

const BGRA: u32 = 0x1;
const ARGB: u32 = 0x2;
const BGR: u32 = 0x4;
const RGB_565: u32 = 0x5;

pub const ROW_LENGTH: i32 = 0x10;
pub const Y_UP: i32 = 0x11;
const WIDTH: i32 = 0x20;
const HEIGHT: i32 = 0x21;
pub const FORMAT: i32 = 0x22;
const TYPE: i32 = 0x23;
const MAX_WIDTH: i32 = 0x24;
const MAX_HEIGHT: i32 = 0x25;
pub const DEPTH_BITS: i32 = 0x30;
pub const STENCIL_BITS: i32 = 0x31;
pub const ACCUM_BITS: i32 = 0x32;
const PROFILE: i32 = 0x33;
const COMPAT_PROFILE: i32 = 0x35;
const CONTEXT_MAJOR_VERSION: i32 = 0x36;
const CONTEXT_MINOR_VERSION: i32 = 0x37;

pub struct OsMesaContext {
    pub gl: GlContext,
    pub format: u32,
    pub target: Mutex<Target>,
}

/// The image, and the buffers that go with it.
#[derive(Default)]
pub struct Target {
    pub image: Image,
    pub drawable: Option<Shared<Drawable>>,
    /// How often the context has been made current.
    pub bindings: u64,
}

/// The caller's buffer, as `OSMesaMakeCurrent` and `OSMesaPixelStore` describe it.
#[derive(Clone, Copy, Default)]
pub struct Image {
    pub address: usize,
    pub width: i32,
    pub height: i32,
    pub row_length: i32,
    pub top_down: bool,
}

impl Image {
    pub fn pixels(&self) -> *mut c_void {
        ptr::with_exposed_provenance_mut(self.address)
    }

    fn layout(&self, format: PlaneFormat) -> Option<PlaneLayout> {
        let side =
            |side: i32| (1..=MAX_SURFACE_SIZE as i32).contains(&side).then_some(side as usize);
        let (width, height) = (side(self.width)?, side(self.height)?);
        let stride = width.max(self.row_length as usize).checked_mul(format.bytes_per_pixel())?;
        Some(PlaneLayout { format, width, height, stride, top_down: self.top_down })
    }
}

impl OsMesaContext {
    /// `None` if an attribute is unknown or asks for what we lack.
    pub fn new(attributes: &[(i32, i32)], share: Option<&Self>) -> Option<Self> {
        let (mut format, mut version) = (gl::RGBA, [1, 0]);
        let (mut depth, mut stencil, mut accum) = (false, false, false);
        for &(name, value) in attributes {
            match name {
                FORMAT => format = value as u32,
                DEPTH_BITS if value >= 0 => depth = value > 0,
                STENCIL_BITS if value >= 0 => stencil = value > 0,
                ACCUM_BITS if value >= 0 => accum = value > 0,
                PROFILE if value == COMPAT_PROFILE => {}
                CONTEXT_MAJOR_VERSION if value >= 1 => version[0] = value,
                CONTEXT_MINOR_VERSION if value >= 0 => version[1] = value,
                _ => return None,
            }
        }
        let color = plane_format(format)?;
        let alpha = color.bytes_per_pixel() == 4;
        let accum = accum && color != PlaneFormat::Index8;
        let config = Config { color, alpha, double_buffered: false, depth, stencil, accum };
        let request = Request { version, ..Request::default() };
        let gl = request
            .fulfil(config, share.map(|other| &other.gl))
            .inspect_err(Refusal::explain)
            .ok()?;
        Some(Self { gl, format, target: Mutex::default() })
    }

    /// The one type that the format's pixels can have.
    pub fn pixel_type(&self) -> u32 {
        if self.format == RGB_565 { gl::UNSIGNED_SHORT_5_6_5 } else { gl::UNSIGNED_BYTE }
    }

    /// Draws into `image` from now on. On failure nothing changes.
    ///
    /// # Safety
    /// The image's memory must stay valid for as long as the context draws into it.
    pub unsafe fn attach(&self, image: Image) -> Option<Shared<Drawable>> {
        // SAFETY: the caller's promise.
        let front =
            unsafe { foreign::plane(image.layout(self.gl.config.color)?, image.pixels()) }.ok()?;
        self.finish_if_current();
        let mut target = self.target.lock();
        let budget = &self.gl.budget;
        match &target.drawable {
            Some(drawable) => drawable.lock().replace_front(front, budget).ok()?,
            None => {
                let drawable = Drawable::around(front, self.gl.config, budget).ok()?;
                target.drawable = Some(frames::watched(drawable));
            }
        }
        target.image = image;
        target.drawable.clone()
    }

    pub fn finish_if_current(&self) {
        if self.gl.handle.is_current() {
            current::with_current(|context| context.finish());
        }
    }
}

/// `OSMesaGetIntegerv`, which gives zeros without a context.
pub fn query(context: Option<&OsMesaContext>, name: i32) -> Option<i32> {
    let image = context.map(|context| context.target.lock().image).unwrap_or_default();
    Some(match name {
        WIDTH => image.width,
        HEIGHT => image.height,
        FORMAT => context.map_or(0, |context| context.format as i32),
        TYPE => context.map_or(0, |context| context.pixel_type() as i32),
        ROW_LENGTH => image.row_length,
        Y_UP => i32::from(!image.top_down),
        MAX_WIDTH | MAX_HEIGHT => MAX_SURFACE_SIZE as i32,
        _ => return None,
    })
}

fn plane_format(format: u32) -> Option<PlaneFormat> {
    Some(match format {
        gl::COLOR_INDEX => PlaneFormat::Index8,
        gl::RGBA => PlaneFormat::Rgba8,
        BGRA => PlaneFormat::Bgra8,
        ARGB => PlaneFormat::Argb8,
        gl::RGB => PlaneFormat::Rgb8,
        BGR => PlaneFormat::Bgr8,
        RGB_565 => PlaneFormat::Rgb565,
        _ => return None,
    })
}
