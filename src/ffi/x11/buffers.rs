//! A window's front and back buffers, which a swap makes one image until either is written.
//!
//! So a swap copies nothing, the server reads one image while the next frame is drawn in the other,
//! and yet the back buffer keeps its contents. A frame that starts with a clear never pays for that.

use super::{Connection, segment::Segment};
use crate::error::{Error, Result};
use crate::simd::CACHE_LINE;
use crate::surface::drawable::Side;
use crate::surface::plane::ForeignPixels;
use crate::surface::{Plane, PlaneFormat, PlaneLayout};
use parking_lot::Mutex;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::{ptr, slice};

/// The pixels that a shared row is padded to, which starts each on a cache line.
const SHARED_ROW_PIXELS: usize = 16;
/// The bytes that the core protocol pads a row to.
const PROTOCOL_ROW_BYTES: usize = 4;

#[derive(Debug)]
pub struct Buffers {
    pub segment: Segment,
    pub layout: PlaneLayout,
    /// Bytes from the first image to the second.
    image_len: usize,
    /// Where the front's and the back's images start.
    offsets: [AtomicUsize; 2],
    front_changed: AtomicBool,
    /// Held while one side leaves the image that both were using.
    parting: Mutex<()>,
}

impl Buffers {
    pub fn new(
        connection: &Arc<Connection>,
        format: PlaneFormat,
        size: [u32; 2],
        double: bool,
    ) -> Result<Arc<Self>> {
        let [width, height] = size.map(|side| side as usize);
        let padded = width.next_multiple_of(SHARED_ROW_PIXELS) * format.bytes_per_pixel();
        let image_len = (padded * height).max(1).next_multiple_of(CACHE_LINE);
        let segment = Segment::new(connection, image_len << u32::from(double))
            .ok_or_else(|| Error::out_of_memory("the window's buffers cannot be allocated"))?;
        let stride = if segment.id.is_some() { padded } else { protocol_stride(format, width) };
        Ok(Arc::new(Self {
            segment,
            layout: PlaneLayout { format, width, height, stride, top_down: true },
            image_len,
            offsets: [0, image_len].map(AtomicUsize::new),
            front_changed: AtomicBool::new(false),
            parting: Mutex::new(()),
        }))
    }

    /// The plane of one side.
    ///
    /// # Safety
    /// Each side may have one plane, and the back only if the buffers are double.
    pub unsafe fn plane(self: &Arc<Self>, side: Side) -> Result<Plane> {
        Plane::foreign(self.layout, Box::new(Buffer { buffers: self.clone(), side }))
    }

    pub fn offset(&self, side: Side) -> usize {
        self.offsets[side as usize].load(SeqCst)
    }

    /// Makes the back's image the front's too.
    ///
    /// # Safety
    /// The buffers must be double, and neither plane borrowed.
    pub unsafe fn swap(&self) {
        self.offsets[Side::Front as usize].store(self.offset(Side::Back), SeqCst);
        self.front_changed.store(true, SeqCst);
    }

    /// Whether the front has changed since this was last asked.
    pub fn take_change(&self) -> bool {
        self.front_changed.swap(false, SeqCst)
    }

    /// Gives `side` an image of its own.
    fn prepare_to_write(&self, side: Side, keep_contents: bool) {
        let _parting = self.parting.lock();
        let shared = self.offset(Side::Front);
        if side == Side::Front {
            self.front_changed.store(true, SeqCst);
        }
        if shared != self.offset(Side::Back) {
            return;
        }
        if side == Side::Front {
            // The back is left alone with the image that the server may still be reading.
            self.segment.connection.synchronize();
        }
        let spare = self.image_len - shared;
        if keep_contents {
            let start = self.segment.start();
            // SAFETY: both images are in the segment. No side uses the spare one, and none writes the shared one.
            unsafe {
                ptr::copy_nonoverlapping(start.add(shared), start.add(spare), self.image_len)
            };
        }
        self.offsets[side as usize].store(spare, SeqCst);
    }
}

/// The length of a row in a request or a reply.
pub fn protocol_stride(format: PlaneFormat, width: usize) -> usize {
    (width * format.bytes_per_pixel()).next_multiple_of(PROTOCOL_ROW_BYTES)
}

struct Buffer {
    buffers: Arc<Buffers>,
    side: Side,
}

impl Buffer {
    fn start(&self) -> *mut u8 {
        self.buffers.segment.start().wrapping_add(self.buffers.offset(self.side))
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the image is in the segment, and the other side moves away before it writes.
        unsafe { slice::from_raw_parts(self.start(), self.buffers.image_len) }
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        self.buffers.prepare_to_write(self.side, true);
        // SAFETY: the image is in the segment, and is now this side's alone.
        unsafe { slice::from_raw_parts_mut(self.start(), self.buffers.image_len) }
    }
}

impl ForeignPixels for Buffer {
    fn discard(&mut self) {
        self.buffers.prepare_to_write(self.side, false);
    }
}
