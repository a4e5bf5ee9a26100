//! Copying pixels (§4.3.3).

use super::draw::Destination;
use super::framebuffer::{Held, Readable};
use super::transfer::Flow;
use super::{Dimensions, Kind};
use crate::context::Context;
use crate::context::geometry::PixelToken;
use crate::error::Result;
use crate::pixel::{self, Image, ImageMut, Placement, Plan};
use crate::shared::Shared;
use crate::storage::Storage;
use crate::surface::{Plane, Targets};

gl_enum! {
    pub enum CopyType {
        Color = COLOR,
        Depth = DEPTH,
        Stencil = STENCIL,
        DepthStencil = DEPTH_STENCIL,
    }
}

/// A copy within one plane reads its source in slabs of this many rows.
const SLAB_ROWS: usize = 32;

/// The slabs that are read before the first of them is drawn. See [`Axis::safe_order`](pixel::Axis::safe_order).
const SLABS_HELD: usize = 4;

impl Context {
    /// Pixels outside the read buffer are not copied.
    pub fn copy_pixels(
        &mut self,
        [x, y]: [i32; 2],
        size: [usize; 2],
        copy_type: CopyType,
    ) -> Result<()> {
        let targets = self.draw_targets()?;
        let kind = match copy_type {
            CopyType::Color if self.config.is_color_index() => Kind::ColorIndex,
            CopyType::Color => Kind::Color,
            CopyType::Depth => Kind::Depth,
            CopyType::Stencil => Kind::Stencil,
            CopyType::DepthStencil => Kind::DepthStencil,
        };
        let destinations = self.destinations(kind, &targets)?;
        let source = self.readable(kind, x, y, size)?;
        if !self.begin_rasterizing(PixelToken::CopyPixels)? || source.area.is_empty() {
            return Ok(());
        }
        for (plane, destination) in source.planes.iter().zip(destinations.into_iter().flatten()) {
            let placement = self.placement(
                source.offset,
                [source.area.width(), source.area.height()],
                destination,
            );
            let held = Held::new(plane);
            let flow = self.begin_transfer(
                source.image(&held),
                Dimensions::Two,
                destination.encoding().group,
                false,
            );
            if !targets
                .colors
                .iter()
                .chain(&targets.depth)
                .chain(&targets.stencil)
                .any(|target| target == plane)
            {
                self.draw_image(source.image(&held), &placement, flow, destination, &targets)?;
                continue;
            }
            drop(held);
            if flow == Flow::Sunk || self.visible(&placement, &targets).is_empty() {
                continue;
            }
            if self.is_plain_move(&placement, destination, &targets) {
                self.move_pixels(&source, plane, &placement, &targets)?;
            } else {
                self.copy_through_slabs(&source, plane, &placement, destination, &targets)?;
            }
        }
        Ok(())
    }

    /// Whether a copy within the one colour buffer changes nothing but where pixels are.
    fn is_plain_move(
        &self,
        placement: &Placement,
        destination: Destination,
        targets: &Targets,
    ) -> bool {
        let Destination::ColorBuffers(form) = destination else { return false };
        let transfer = self.transfer(Dimensions::Two);
        (placement.x.zoom, placement.y.zoom, targets.colors.len()) == (1.0, 1.0, 1)
            && Plan::new(self.host.simd, form, &transfer, Some(form), 0).length() == 0
    }

    fn move_pixels(
        &self,
        source: &Readable,
        plane: &Shared<Plane>,
        placement: &Placement,
        targets: &Targets,
    ) -> Result<()> {
        let area = self.visible(placement, targets);
        let from = [
            source.area.x0 as usize + placement.x.pixel_at(area.x0),
            source.area.y0 as usize + placement.y.pixel_at(area.y0),
        ];
        let to = [area.x0 as usize, area.y0 as usize];
        ImageMut::of_plane(&mut plane.lock())?.move_region(from, to, [area.width(), area.height()]);
        Ok(())
    }

    /// Copies within one plane, in an order that reads every row before anything is drawn over it.
    fn copy_through_slabs(
        &mut self,
        source: &Readable,
        plane: &Shared<Plane>,
        placement: &Placement,
        destination: Destination,
        targets: &Targets,
    ) -> Result<()> {
        let (encoding, [width, height]) = {
            let held = Held::new(plane);
            (source.image(&held).encoding, source.image(&held).size())
        };
        // A filter needs the rows around each of its results.
        let convolves = self.transfer(Dimensions::Two).convolution.is_some();
        let slab_rows = if convolves { height } else { SLAB_ROWS.min(height) };
        let slab_bytes = slab_rows * width * encoding.size();
        let mut slabs = Storage::zeroed(
            slab_bytes * SLABS_HELD.min(height.div_ceil(slab_rows)),
            &self.host.budget,
        )?;
        let place =
            |turn: usize| turn % SLABS_HELD * slab_bytes..(turn % SLABS_HELD + 1) * slab_bytes;

        let order = placement.y.safe_order(source.area.y0, height, slab_rows).enumerate();
        let mut unread = order.clone();
        for (turn, rows) in order {
            for (turn, rows) in unread.by_ref().take(if turn == 0 { SLABS_HELD } else { 1 }) {
                let slab = ImageMut::tight(&mut slabs[place(turn)], encoding, [width, rows.len()]);
                pixel::copy(
                    source.image(&Held::new(plane)).region([0, rows.start], slab.size()),
                    slab,
                );
            }
            let slab = Image::tight(&slabs[place(turn)], encoding, [width, rows.len()]);
            let y = if convolves { placement.y } else { placement.y.part(rows) };
            self.draw_image(
                slab,
                &Placement { y, ..*placement },
                Flow::Counted,
                destination,
                targets,
            )?;
        }
        Ok(())
    }
}
