//! Bitmaps (§3.7) and the polygon stipple (§3.5.2, §6.1.5).

use super::{Dimensions, Format, PixelFormat, Type};
use crate::context::Context;
use crate::context::geometry::PixelToken;
use crate::error::Result;
use crate::memory::{Capture, Pointer};
use crate::pixel::{self, Element, Encoding, Group, Image, ImageMut};
use crate::surface::Rect;

const STIPPLE_SIZE: [usize; 2] = [32; 2];
const STIPPLE: Encoding = Encoding::native(Group::ColorIndex, Element::Bit { lsb_first: true });

/// How the rasteriser takes bitmaps.
const PLAIN_BITS: Encoding = Encoding::native(Group::ColorIndex, Element::Bit { lsb_first: false });

/// The side of the squares in which a bitmap with another order of bits is rearranged.
const SQUARE: usize = 128;

impl Context {
    /// A null pointer draws nothing, but still moves the raster position.
    pub fn bitmap(
        &mut self,
        [width, height]: [usize; 2],
        origin: [f32; 2],
        step: [f32; 2],
        pointer: Pointer,
    ) -> Result<()> {
        let source =
            self.unpacked_from(Dimensions::Two, [width, height, 1], PixelFormat::BITMAP, pointer)?;
        let has_bits = width > 0 && height > 0 && !source.is_null();
        let bytes = has_bits.then(|| source.read()).transpose()?;
        match bytes {
            Some(bytes) if self.state.raster_position.valid && self.is_rendering() => {
                self.rasterize_bitmap(source.layout.image(&bytes, 0), origin)?;
            }
            _ => {
                self.check_draw_framebuffer()?;
                self.begin_rasterizing(PixelToken::Bitmap)?;
            }
        }
        let raster = &mut self.state.raster_position;
        if raster.valid {
            raster.position[0] += step[0];
            raster.position[1] += step[1];
        }
        Ok(())
    }

    #[inline]
    fn rasterize_bitmap(&mut self, bitmap: Image, origin: [f32; 2]) -> Result<()> {
        let [x, y] = self.raster_origin();
        let (x, y) = (floor(x - f64::from(origin[0])), floor(y - f64::from(origin[1])));
        match bitmap.as_plain_bits() {
            Some((stride, bits)) if stride >= bitmap.width.div_ceil(8) => {
                self.draw_bitmap(x, y, bitmap.width, bitmap.height, stride, bits)
            }
            _ => self.rearrange_bitmap(x, y, bitmap),
        }
    }

    fn rearrange_bitmap(&mut self, x: i32, y: i32, bitmap: Image) -> Result<()> {
        let area = Rect::new(x, y, bitmap.width as u32, bitmap.height as u32)
            .intersect(self.draw_targets()?.bounds());
        let mut bits = [0; SQUARE * SQUARE / 8];
        for y0 in (area.y0..area.y1).step_by(SQUARE) {
            for x0 in (area.x0..area.x1).step_by(SQUARE) {
                let size @ [width, height] =
                    [area.x1 - x0, area.y1 - y0].map(|length| SQUARE.min(length as usize));
                let square =
                    bitmap.region([x0.abs_diff(x) as usize, y0.abs_diff(y) as usize], size);
                pixel::copy(square, ImageMut::tight(&mut bits, PLAIN_BITS, size));
                self.draw_bitmap(x0, y0, width, height, width.div_ceil(8), &bits)?;
            }
        }
        Ok(())
    }

    pub fn capture_bits(&mut self, size: [usize; 2], pointer: Pointer) -> Result<Capture> {
        self.capture_image(size, Format::ColorIndex, Type::Bitmap, pointer)
    }

    pub fn polygon_stipple(&mut self, pointer: Pointer) -> Result<()> {
        let [width, height] = STIPPLE_SIZE;
        let source =
            self.unpacked_from(Dimensions::Two, [width, height, 1], PixelFormat::BITMAP, pointer)?;
        let bytes = source.read()?;
        let rows = bytemuck::cast_slice_mut(&mut self.state.polygon_stipple.rows);
        pixel::copy(source.layout.image(&bytes, 0), ImageMut::tight(rows, STIPPLE, STIPPLE_SIZE));
        Ok(())
    }

    pub fn get_polygon_stipple(&mut self, limit: Option<i32>, pointer: Pointer) -> Result<()> {
        let [width, height] = STIPPLE_SIZE;
        let target = self.packed_into(
            Dimensions::Two,
            [width, height, 1],
            PixelFormat::BITMAP,
            pointer,
            limit,
        )?;
        let stipple = Image::tight(
            bytemuck::cast_slice(&self.state.polygon_stipple.rows),
            STIPPLE,
            STIPPLE_SIZE,
        );
        target.write(|bytes| pixel::copy(stipple, target.layout.image(bytes, 0)))
    }
}

/// Saturates. NaN is placed beyond every surface.
#[inline]
fn floor(coordinate: f64) -> i32 {
    let whole = if coordinate.is_nan() { i32::MAX } else { coordinate as i32 };
    whole.saturating_sub(i32::from(f64::from(whole) > coordinate))
}
