//! Showing a drawable in an X window or pixmap.

use super::buffers::{Buffers, protocol_stride};
use super::{Connection, DEPTH_WITH_ALPHA, Geometry};
use crate::error::{Error, Result};
use crate::surface::drawable::{self, Config, Native, Side};
use crate::surface::{Drawable, Plane, PlaneFormat, PlaneLayout};
use std::sync::Arc;
use x11rb::connection::{Connection as _, RequestConnection, SequenceNumber};
use x11rb::cookie::Cookie;
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::protocol::xproto::{ConnectionExt, CreateGCAux, GetGeometryReply, ImageFormat};
use x11rb::xcb_ffi::XCBConnection;

/// More than the header of a `PutImage` request takes.
const HEADER_BYTES: usize = 64;

#[derive(Debug)]
struct Window {
    connection: Arc<Connection>,
    id: u32,
    depth: u8,
    graphics_context: u32,
    buffers: Option<Arc<Buffers>>,
    /// A `GetGeometry` request whose reply has not been read.
    question: Option<SequenceNumber>,
}

/// A drawable for a window or pixmap whose images have the format of `config`.
pub fn drawable_for(
    connection: &Arc<Connection>,
    id: u32,
    geometry: Geometry,
    config: Config,
) -> Result<Drawable> {
    let create = |xcb: &XCBConnection| {
        let name = xcb.generate_id().ok()?;
        xcb.create_gc(name, id, &CreateGCAux::new().graphics_exposures(0)).ok()?.ignore_error();
        Some(name)
    };
    let graphics_context =
        connection.with(create).ok_or_else(|| Error::invalid_operation("the display is closed"))?;
    let connection = connection.clone();
    let window = Window {
        connection,
        id,
        depth: geometry.depth,
        graphics_context,
        buffers: None,
        question: None,
    };
    Drawable::shown_by(Box::new(window), config, geometry.size)
}

/// Copies the frame of `source` to a pixmap of its size and format.
pub fn copy_to_pixmap(
    connection: &Arc<Connection>,
    pixmap: u32,
    geometry: Geometry,
    source: &Drawable,
) -> Result<()> {
    let buffers = Config {
        double_buffered: false,
        depth: false,
        stencil: false,
        accum: false,
        ..source.config
    };
    let mut target = drawable_for(connection, pixmap, geometry, buffers)?;
    drawable::copy(&source.frame().lock(), &mut target.frame().lock())?;
    target.flush();
    Ok(())
}

impl Window {
    fn put_shared(&self, xcb: &XCBConnection, buffers: &Buffers, segment: u32) -> Option<()> {
        let PlaneLayout { format, width, height, stride, .. } = buffers.layout;
        let [padded, width, height] =
            [stride / format.bytes_per_pixel(), width, height].map(|side| side as u16);
        let (kind, offset) = (ImageFormat::Z_PIXMAP.into(), buffers.offset(Side::Front) as u32);
        let Self { id, graphics_context, depth, .. } = *self;
        xcb.shm_put_image(
            id,
            graphics_context,
            padded,
            height,
            0,
            0,
            width,
            height,
            0,
            0,
            depth,
            kind,
            false,
            segment,
            offset,
        )
        .ok()?
        .ignore_error();
        Some(())
    }

    /// Sends the image in bands that fit a request.
    fn put_unshared(&self, xcb: &XCBConnection, front: &Plane) -> Option<()> {
        let PlaneLayout { width, height, stride, .. } = front.layout();
        let rows = ((xcb.maximum_request_bytes() - HEADER_BYTES) / stride).max(1);
        let Self { id, graphics_context, depth, .. } = *self;
        for (number, band) in front.bytes()[..stride * height].chunks(rows * stride).enumerate() {
            let (y, height) = ((number * rows) as i16, (band.len() / stride) as u16);
            xcb.put_image(
                ImageFormat::Z_PIXMAP,
                id,
                graphics_context,
                width as u16,
                height,
                0,
                y,
                0,
                depth,
                band,
            )
            .ok()?
            .ignore_error();
        }
        Some(())
    }
}

impl Native for Window {
    fn ask_size(&mut self) {
        if self.question.is_some() {
            return;
        }
        self.question = self.connection.with(|xcb| {
            let cookie = std::mem::ManuallyDrop::new(xcb.get_geometry(self.id).ok()?);
            xcb.flush().ok()?;
            Some(cookie.sequence_number())
        });
    }

    fn size(&mut self) -> Option<[u32; 2]> {
        self.ask_size();
        let question = self.question.take()?;
        let reply = self
            .connection
            .with(|xcb| Cookie::<_, GetGeometryReply>::new(xcb, question).reply().ok())?;
        Some(Geometry::from(reply).size)
    }

    fn allocate(&mut self, config: Config, size: [u32; 2]) -> Result<(Plane, Option<Plane>)> {
        let buffers = Buffers::new(&self.connection, config.color, size, config.double_buffered)?;
        // SAFETY: the buffers are new, and double if the configuration is.
        let plane = |side| unsafe { buffers.plane(side) };
        let planes =
            (plane(Side::Front)?, config.double_buffered.then(|| plane(Side::Back)).transpose()?);
        self.buffers = Some(buffers);
        Ok(planes)
    }

    fn swap(&mut self, _front: &mut Plane, _back: &mut Plane) {
        if let Some(buffers) = &self.buffers {
            // SAFETY: there are two planes, and the caller has lent us both.
            unsafe { buffers.swap() };
        }
    }

    fn forget_changes(&mut self) {
        self.buffers.iter().for_each(|buffers| _ = buffers.take_change());
    }

    fn show(&mut self, front: &Plane) -> bool {
        let Some(buffers) = self.buffers.as_ref().filter(|buffers| buffers.take_change()) else {
            return false;
        };
        self.connection.with(|xcb| {
            match buffers.segment.id {
                Some(segment) => self.put_shared(xcb, buffers, segment),
                None => self.put_unshared(xcb, front),
            }?;
            xcb.flush().ok()
        });
        true
    }

    fn fetch(&mut self, front: &mut Plane) {
        let layout = front.layout();
        let (width, height) = (layout.width as u16, layout.height as u16);
        // This fails for a window that is not all on the screen, which then keeps what GL drew.
        let get = |xcb: &XCBConnection| {
            xcb.get_image(ImageFormat::Z_PIXMAP, self.id, 0, 0, width, height, !0)
                .ok()?
                .reply()
                .ok()
        };
        let (Some(image), Ok(bytes)) = (self.connection.with(get), front.bytes_mut()) else {
            return;
        };
        // X need not keep the alpha that a 24-bit drawable was given.
        let alpha = match layout.format {
            PlaneFormat::Bgra8 | PlaneFormat::Rgba8 if self.depth < DEPTH_WITH_ALPHA => Some(3),
            PlaneFormat::Argb8 if self.depth < DEPTH_WITH_ALPHA => Some(0),
            _ => None,
        };
        let rows = image.data.chunks(protocol_stride(layout.format, layout.width));
        for (from, to) in rows.zip(bytes.chunks_mut(layout.stride)) {
            let shown = from.iter().zip(to).enumerate().filter(|(at, _)| Some(at % 4) != alpha);
            shown.for_each(|(_, (from, to))| *to = *from);
        }
        self.forget_changes();
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        self.connection.with(|xcb| {
            xcb.free_gc(self.graphics_context).ok().map(|request| request.ignore_error())
        });
    }
}
