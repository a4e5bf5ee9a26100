//! Reading pixels (§4.3.2).

use super::client::stencil_of;
use super::framebuffer::Held;
use super::{Dimensions, Format, Kind, PixelFormat, Type};
use crate::context::Context;
use crate::error::Result;
use crate::memory::Pointer;

impl Context {
    /// Pixels outside the read buffer are left as they are in the client's image.
    pub fn read_pixels(
        &mut self,
        [x, y]: [i32; 2],
        size: [usize; 2],
        format: Format,
        data_type: Type,
        limit: Option<i32>,
        pointer: Pointer,
    ) -> Result<()> {
        let format = PixelFormat::new(format, data_type)?;
        let source = self.readable(format.kind(), x, y, size)?;
        let [width, height] = if format.kind() == Kind::Color {
            self.convolved_size(Dimensions::Two, size)
        } else {
            size
        };
        let target =
            self.packed_into(Dimensions::Two, [width, height, 1], format, pointer, limit)?;
        target.write(|bytes| {
            for (place, plane) in source.planes.iter().enumerate() {
                let image = target.layout.image(&mut *bytes, 0);
                let image = if place == 0 { image } else { stencil_of(image) };
                self.transfer_into(
                    source.image(&Held::new(plane)),
                    Dimensions::Two,
                    source.offset,
                    image,
                );
            }
        })
    }
}
