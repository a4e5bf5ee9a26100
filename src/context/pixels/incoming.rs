//! Images on their way into a texture, a table or a filter (§3.6.3, §3.8.1, §3.8.2).

use super::client::{ClientImages, stencil_of};
use super::framebuffer::{Held, Readable};
use super::{Dimensions, Kind, PixelFormat};
use crate::context::Context;
use crate::context::buffers::BufferTarget;
use crate::error::Result;
use crate::memory::Pointer;
use crate::pixel::{Element, Encoding, Group, Image, ImageMut, Transfer};
use crate::state::ScaleBias;
use crate::texture::BaseFormat;
use arrayvec::ArrayVec;

/// Pixels that are known to be there. It does not borrow the context.
pub struct Incoming<'m> {
    dimensions: Dimensions,
    kind: Kind,
    source: Source<'m>,
}

enum Source<'m> {
    Client(ClientImages<'m>),
    Framebuffer(Readable, ArrayVec<Held, 2>),
}

impl Incoming<'_> {
    /// Hands `take` image `z`, or its stencil indices, and its place in the rectangle that was asked for.
    fn with_image(
        &self,
        z: usize,
        stencil: bool,
        take: impl FnOnce(Image, [usize; 2]),
    ) -> Result<()> {
        match &self.source {
            Source::Client(images) => {
                let bytes = images.read()?;
                let image = images.layout.image(&*bytes, z);
                take(if stencil { stencil_of(image) } else { image }, [0, 0]);
            }
            Source::Framebuffer(readable, planes) => {
                take(
                    readable.image(&planes[if stencil { planes.len() - 1 } else { 0 }]),
                    readable.offset,
                );
            }
        }
        Ok(())
    }
}

impl Context {
    /// The client's images, or `None` for a null pointer.
    pub fn incoming_image<'m>(
        &self,
        dimensions: Dimensions,
        size: [usize; 3],
        format: PixelFormat,
        pointer: Pointer<'m>,
    ) -> Result<Option<Incoming<'m>>> {
        if self.resolve_pointer(BufferTarget::PixelUnpack, pointer)?.pointer().is_null() {
            return Ok(None);
        }
        let images = self.unpacked_from(dimensions, size, format, pointer)?;
        images.read()?;
        Ok(Some(Incoming { dimensions, kind: format.kind(), source: Source::Client(images) }))
    }

    /// The client's colours for a table or a filter.
    pub(super) fn incoming_colors<'m>(
        &self,
        [width, height]: [usize; 2],
        format: PixelFormat,
        pointer: Pointer<'m>,
    ) -> Result<Incoming<'m>> {
        let images = self.unpacked_from(Dimensions::Two, [width, height, 1], format, pointer)?;
        images.read()?;
        // No filter applies to three dimensions, nor to a palette.
        Ok(Incoming {
            dimensions: Dimensions::Three,
            kind: format.kind(),
            source: Source::Client(images),
        })
    }

    /// A rectangle of the read buffers, as it is now.
    pub fn incoming_copy(
        &mut self,
        dimensions: Dimensions,
        kind: Kind,
        x: i32,
        y: i32,
        size: [usize; 2],
    ) -> Result<Incoming<'static>> {
        let readable = self.readable(kind, x, y, size)?;
        let planes = readable.planes.iter().map(Held::new).collect();
        Ok(Incoming { dimensions, kind, source: Source::Framebuffer(readable, planes) })
    }

    /// Takes image `z` through the transfer operations into `target`, which has the resulting size.
    /// Depth and stencil each take a call.
    pub fn store_incoming(
        &mut self,
        incoming: &Incoming,
        z: usize,
        target: ImageMut,
    ) -> Result<()> {
        let stencil = target.encoding.group == Group::StencilIndex;
        if stencil && incoming.kind == Kind::Depth {
            return Ok(());
        }
        incoming.with_image(z, stencil, |image, offset| {
            self.transfer_into(image, incoming.dimensions, offset, target)
        })
    }

    /// The entries of a table or the weights of a filter: `incoming`, of `size`, scaled and biased by
    /// `terms` and given the components of `base`, but not clamped (§3.6.3).
    pub(super) fn entries(
        &self,
        incoming: &Incoming,
        size: [usize; 2],
        terms: ScaleBias,
        base: BaseFormat,
    ) -> Result<Vec<[f32; 4]>> {
        let mut colors = vec![[0.0; 4]; size[0] * size[1]];
        let target = ImageMut::tight(
            bytemuck::cast_slice_mut(&mut colors),
            Encoding::texels(base, Element::F32),
            size,
        );
        let index_to_rgba = self.transfer(Dimensions::Three).index_to_rgba;
        let transfer = Transfer { scale_bias: terms, index_to_rgba, ..Transfer::NONE };
        incoming.with_image(0, false, |image, offset| {
            self.convert(image, &transfer, target.region(offset, image.size()))
        })?;
        Ok(colors)
    }
}

/// The entries of a table or the weights of a filter, as an image for a query to return.
pub(super) fn image_of(entries: &[[f32; 4]], base: BaseFormat, size: [usize; 2]) -> Image<'_> {
    Image::tight(bytemuck::cast_slice(entries), Encoding::texels(base, Element::F32), size)
}
