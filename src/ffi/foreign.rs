//! A caller's frame buffer as the memory of a plane.

use crate::error::{Error, Result};
use crate::surface::plane::ForeignPixels;
use crate::surface::{Plane, PlaneLayout};
use std::ops::{Deref, DerefMut};
use std::{ffi::c_void, ptr::NonNull, slice};

struct CallersBuffer(NonNull<u8>, usize);

// SAFETY: it is a `&mut [u8]` whose lifetime the caller vouches for.
unsafe impl Send for CallersBuffer {}
// SAFETY: as above.
unsafe impl Sync for CallersBuffer {}

impl Deref for CallersBuffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the promise made to `plane`.
        unsafe { slice::from_raw_parts(self.0.as_ptr(), self.1) }
    }
}

impl DerefMut for CallersBuffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: the promise made to `plane`.
        unsafe { slice::from_raw_parts_mut(self.0.as_ptr(), self.1) }
    }
}

impl ForeignPixels for CallersBuffer {}

/// A plane in the caller's memory.
///
/// # Safety
/// Whenever the plane is drawn to or read, `pixels` must reach the layout's extent, and nothing else may use it.
pub unsafe fn plane(layout: PlaneLayout, pixels: *mut c_void) -> Result<Plane> {
    let start = NonNull::new(pixels.cast())
        .ok_or_else(|| Error::invalid_operation("the buffer is null"))?;
    let extent = layout.extent().filter(|&extent| isize::try_from(extent).is_ok());
    let extent =
        extent.ok_or_else(|| Error::invalid_operation("the stride does not fit the image"))?;
    Plane::foreign(layout, Box::new(CallersBuffer(start, extent)))
}
