//! Images in the client's memory, in a pixel buffer object or in a display list (§3.6.1, §5.4).

use super::{Format, PixelFormat, Type};
use crate::context::Context;
use crate::context::buffers::{BufferTarget, ResolvedPointer};
use crate::error::{Error, Result, ensure};
use crate::memory::{Bytes, Capture, Pointer};
use crate::pixel::{self, Encoding, Group, Image, ImageMut, Layout, Plan, Transfer};
use crate::state::PixelStore;
use crate::storage::try_zeroed;

/// How many dimensions a command's image has. It picks the convolution filter, and only three
/// dimensions have an image height and skipped images.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimensions {
    One,
    Two,
    Three,
}

/// Where a command's images are, and how they are laid out.
pub(super) struct ClientImages<'m> {
    place: ResolvedPointer<'m>,
    pub layout: Layout,
}

impl ClientImages<'_> {
    #[inline]
    pub fn is_null(&self) -> bool {
        self.place.pointer().is_null()
    }

    /// The bytes of the layout's extent.
    #[inline]
    pub fn read(&self) -> Result<Bytes<'_>> {
        self.place.pointer().read_bytes(self.layout.extent())
    }

    /// Lets `edit` change the bytes of the layout's extent.
    pub fn write<R>(&self, edit: impl FnOnce(&mut [u8]) -> R) -> Result<R> {
        self.place.pointer().write_bytes(self.layout.extent(), edit)
    }
}

impl Context {
    /// The images that a command takes.
    #[inline]
    pub(super) fn unpacked_from<'m>(
        &self,
        dimensions: Dimensions,
        size: [usize; 3],
        format: PixelFormat,
        pointer: Pointer<'m>,
    ) -> Result<ClientImages<'m>> {
        let modes =
            if pointer.memory.is_captured() { PixelStore::tight() } else { self.client.unpack };
        self.locate_images(BufferTarget::PixelUnpack, modes, dimensions, size, format, pointer)
    }

    /// The images that a command returns. `limit` is the `bufSize` of `GL_ARB_robustness`.
    pub(super) fn packed_into<'m>(
        &self,
        dimensions: Dimensions,
        size: [usize; 3],
        format: PixelFormat,
        pointer: Pointer<'m>,
        limit: Option<i32>,
    ) -> Result<ClientImages<'m>> {
        let images = self.locate_images(
            BufferTarget::PixelPack,
            self.client.pack,
            dimensions,
            size,
            format,
            pointer,
        )?;
        let fits = |limit| images.layout.extent().end <= usize::try_from(limit).unwrap_or(0);
        ensure(limit.is_none_or(fits), "the image does not fit in bufSize bytes")?;
        Ok(images)
    }

    #[inline]
    fn locate_images<'m>(
        &self,
        target: BufferTarget,
        mut modes: PixelStore,
        dimensions: Dimensions,
        size: [usize; 3],
        format: PixelFormat,
        pointer: Pointer<'m>,
    ) -> Result<ClientImages<'m>> {
        if dimensions != Dimensions::Three {
            (modes.image_height, modes.skip_images) = (0, 0);
        }
        let encoding = format.encoding(&modes, pointer.memory.swapped());
        let layout = Layout::new(encoding, size, &modes).ok_or_else(|| too_large(pointer))?;
        let place = self.resolve_pointer(target, pointer)?;
        let is_aligned = |offset: u64| offset.is_multiple_of(encoding.element.size() as u64);
        ensure(
            place.buffer_offset().is_none_or(is_aligned),
            "the buffer offset is not a multiple of the type's size",
        )?;
        Ok(ClientImages { place, layout })
    }

    /// What a display list keeps of an image of one, two or three dimensions: its pixels alone.
    pub fn capture_image<const N: usize>(
        &mut self,
        size: [usize; N],
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<Capture> {
        let format = PixelFormat::new(format, data_type)?;
        let size = std::array::from_fn(|axis| size.get(axis).copied().unwrap_or(1));
        let dimensions = if N == 3 { Dimensions::Three } else { Dimensions::Two };
        let source = self.unpacked_from(dimensions, size, format, pointer)?;
        if source.is_null() {
            return Ok(None);
        }
        let bytes = source.read()?;
        let encoding = format.encoding(&PixelStore::tight(), false);
        let layout = Layout::tight(encoding, size).ok_or_else(|| too_large(pointer))?;
        // Rows that overlap can make the copy far larger than what it is made from.
        let _charge = self.host.budget.charge(layout.extent().end)?;
        let mut kept = try_zeroed(layout.extent().end)?;
        for z in layout.images() {
            pixel::copy(source.layout.image(&bytes, z), layout.image(&mut kept, z));
        }
        if source.layout.encoding.big_endian {
            kept.chunks_exact_mut(encoding.element.size()).for_each(<[u8]>::reverse);
        }
        Ok(Some(kept))
    }

    /// An image of more than `most` pixels a side is not read: the command will fail without it.
    pub(super) fn capture_entries(
        &mut self,
        size: [usize; 2],
        most: usize,
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<Capture> {
        PixelFormat::of_colors(format, data_type)?;
        if size[0].max(size[1]) > most {
            Ok(None)
        } else {
            self.capture_image(size, format, data_type, pointer)
        }
    }

    /// Returns stored images to the client, with no transfer operations (§6.1.4). `slice` gives each
    /// image, and with a depth image its stencil indices.
    pub fn pack_images<'a>(
        &self,
        dimensions: Dimensions,
        size: [usize; 3],
        format: PixelFormat,
        pointer: Pointer,
        limit: Option<i32>,
        slice: impl Fn(usize) -> (Image<'a>, Option<Image<'a>>),
    ) -> Result<()> {
        let target = self.packed_into(dimensions, size, format, pointer, limit)?;
        target.write(|bytes| {
            for z in target.layout.images() {
                let (image, stencil) = slice(z);
                self.convert(image, &Transfer::NONE, target.layout.image(bytes, z));
                if let Some(stencil) =
                    stencil.filter(|_| format.kind() == super::Kind::DepthStencil)
                {
                    self.convert(
                        stencil,
                        &Transfer::NONE,
                        stencil_of(target.layout.image(bytes, z)),
                    );
                }
            }
        })
    }

    /// Returns a table or a filter to the client.
    pub(super) fn pack_image(
        &self,
        image: Image,
        format: PixelFormat,
        pointer: Pointer,
        limit: Option<i32>,
    ) -> Result<()> {
        self.pack_images(
            Dimensions::Two,
            [image.width, image.height, 1],
            format,
            pointer,
            limit,
            |_| (image, None),
        )
    }

    /// Fills `target` from `source`, which has its size. `transfer` has no convolution or statistics.
    pub fn convert(&self, source: Image, transfer: &Transfer, target: ImageMut) {
        let plan = Plan::new(
            self.host.simd,
            source.encoding,
            transfer,
            Some(target.encoding),
            target.pixels(),
        );
        plan.convert(&self.host.workers, source, [0, 0], target);
    }
}

/// The stencil indices of an image that holds depth and stencil.
pub(super) fn stencil_of<B>(image: pixel::View<B>) -> pixel::View<B> {
    let encoding = Encoding { group: Group::StencilIndex, ..image.encoding };
    image.encoded_as(encoding)
}

fn too_large(pointer: Pointer) -> Error {
    Error::bad_access(pointer.address, u64::MAX, "run past the end of memory")
}
