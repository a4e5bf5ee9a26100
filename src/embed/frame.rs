//! The image that a context draws.

use super::Error;
use crate::shared::OwnedGuard;
use crate::surface::drawable::MAX_SURFACE_SIZE;
use crate::surface::plane::ForeignPixels;
use crate::surface::{Plane, PlaneFormat, PlaneLayout};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

/// How a pixel lies in memory. Names list bytes from the lowest address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
#[non_exhaustive]
pub enum PixelFormat {
    /// Red, green, blue, alpha.
    #[default]
    Rgba,
    /// Blue, green, red, alpha.
    Bgra,
    /// Alpha, red, green, blue.
    Argb,
    /// Red, green, blue.
    Rgb,
    /// Blue, green, red.
    Bgr,
    /// A 16-bit integer in the host's byte order, with red in its top five bits.
    Rgb565,
    /// One byte. The context is in colour-index mode.
    ColorIndex,
}

impl PixelFormat {
    pub(crate) const ALL: [Self; 7] =
        [Self::Rgba, Self::Bgra, Self::Argb, Self::Rgb, Self::Bgr, Self::Rgb565, Self::ColorIndex];

    pub(super) fn plane_format(self) -> PlaneFormat {
        match self {
            Self::Rgba => PlaneFormat::Rgba8,
            Self::Bgra => PlaneFormat::Bgra8,
            Self::Argb => PlaneFormat::Argb8,
            Self::Rgb => PlaneFormat::Rgb8,
            Self::Bgr => PlaneFormat::Bgr8,
            Self::Rgb565 => PlaneFormat::Rgb565,
            Self::ColorIndex => PlaneFormat::Index8,
        }
    }
}

/// The size of a frame, and how its rows lie in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FrameLayout {
    /// From 1 to 16384.
    pub width: u32,
    /// From 1 to 16384.
    pub height: u32,
    /// Bytes from one row to the next; 0 for no padding. Padding is never written.
    pub stride: usize,
    /// Whether the top row comes first. In OpenGL's own order, the bottom row does.
    pub top_down: bool,
}

impl FrameLayout {
    /// Bottom row first, with no padding.
    pub fn new(width: u32, height: u32) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub(crate) fn of_plane(self, format: PlaneFormat) -> Result<PlaneLayout, Error> {
        let Self { width, height, stride, top_down } = self;
        if ![width, height].iter().all(|side| (1..=MAX_SURFACE_SIZE).contains(side)) {
            let limit = MAX_SURFACE_SIZE;
            return Err(Error::Usage(format!(
                "a frame's sides are from 1 to {limit}, not {width} by {height}"
            )));
        }
        let tight = PlaneLayout::tight(format, width as usize, height as usize);
        let layout = PlaneLayout {
            stride: if stride == 0 { tight.stride } else { stride },
            top_down,
            ..tight
        };
        let misfit = || {
            Error::Usage(format!(
                "a stride of {stride} bytes does not suit rows of {}",
                tight.stride
            ))
        };
        layout.extent().map(|_| layout).ok_or_else(misfit)
    }
}

/// A view of a context's front buffer, with all drawing completed.
pub struct Frame<'context> {
    pub(super) plane: OwnedGuard<Plane>,
    pub(super) context: PhantomData<&'context mut super::Context>,
}

impl Frame<'_> {
    /// Its size and row order. The stride is never 0.
    pub fn layout(&self) -> FrameLayout {
        let PlaneLayout { width, height, stride, top_down, .. } = self.plane.layout();
        FrameLayout { width: width as u32, height: height as u32, stride, top_down }
    }

    /// The whole buffer.
    pub fn bytes(&self) -> &[u8] {
        self.plane.bytes()
    }

    /// The pixels of each row, from the top, as image files want them.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[u8]> + ExactSizeIterator {
        (0..self.plane.layout().height).rev().map(|y| self.plane.row(y))
    }
}

/// A buffer that a Rust host has handed over.
pub(super) struct Lent<B>(pub B);

impl<B: DerefMut<Target = [u8]>> Deref for Lent<B> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl<B: DerefMut<Target = [u8]>> DerefMut for Lent<B> {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

impl<B: DerefMut<Target = [u8]> + Send + Sync> ForeignPixels for Lent<B> {}
