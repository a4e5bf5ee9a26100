//! Drawing pixel rectangles (§3.6.4, §4.3.1).

use super::client::stencil_of;
use super::framebuffer::area_of;
use super::transfer::Flow;
use super::{Dimensions, Format, Kind, PixelFormat, Type};
use crate::context::Context;
use crate::context::geometry::PixelToken;
use crate::error::{Result, ensure};
use crate::memory::Pointer;
use crate::pixel::{Axis, Encoding, Group, Image, Placement};
use crate::raster::Fragments;
use crate::surface::{Rect, Targets};

/// Where the groups of an image go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Destination {
    /// Through texturing, fog and the per-fragment operations, in this form.
    Fragments(Encoding),
    /// Into the colour buffers, because nothing would change fragments of this form.
    ColorBuffers(Encoding),
    /// Into the depth buffer, as part of depth and stencil together.
    DepthBuffer,
    StencilBuffer,
}

impl Destination {
    pub fn encoding(self) -> Encoding {
        match self {
            Self::Fragments(encoding) | Self::ColorBuffers(encoding) => encoding,
            Self::DepthBuffer => Encoding::DEPTH24,
            Self::StencilBuffer => Encoding::STENCIL8,
        }
    }
}

impl Context {
    pub fn draw_pixels(
        &mut self,
        size: [usize; 2],
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<()> {
        let format = PixelFormat::new(format, data_type)?;
        let targets = self.draw_targets()?;
        let destinations = self.destinations(format.kind(), &targets)?;
        let source = self.unpacked_from(Dimensions::Two, [size[0], size[1], 1], format, pointer)?;
        let bytes = source.read()?;
        self.ensure_countable(size)?;
        if !self.begin_rasterizing(PixelToken::DrawPixels)? {
            return Ok(());
        }
        for destination in destinations.into_iter().flatten() {
            let image = source.layout.image(&*bytes, 0);
            let image =
                if destination == Destination::StencilBuffer { stencil_of(image) } else { image };
            let placement = self.placement([0, 0], size, destination);
            let writes = if matches!(destination, Destination::ColorBuffers(_)) {
                targets.colors.len()
            } else {
                1
            };
            let once = writes == 1 && placement.is_one_to_one(self.visible(&placement, &targets));
            let flow =
                self.begin_transfer(image, Dimensions::Two, destination.encoding().group, once);
            self.draw_image(image, &placement, flow, destination, &targets)?;
        }
        Ok(())
    }

    /// Whether a pixel command produces fragments. In feedback mode it leaves `token` instead (§5.3).
    #[inline]
    pub(super) fn begin_rasterizing(&mut self, token: PixelToken) -> Result<bool> {
        if self.state.raster_position.valid && !self.is_rendering() {
            self.feed_back_pixels(token)?;
        }
        Ok(self.state.raster_position.valid && self.is_rendering())
    }

    /// The raster position's window x and y, to a fraction of a pixel that is coarse enough to hide
    /// the rounding errors of transforming a whole coordinate.
    #[inline]
    pub(super) fn raster_origin(&self) -> [f64; 2] {
        /// Adding this rounds a sum to a multiple of 2⁻¹⁰.
        const ROUNDER: f64 = 1.5 * (1u64 << 42) as f64;
        let [x, y, ..] = self.state.raster_position.position;
        [f64::from(x) + ROUNDER - ROUNDER, f64::from(y) + ROUNDER - ROUNDER]
    }

    /// Where pixels of this `kind` go: to one place, or depth to one and stencil to another.
    pub(super) fn destinations(
        &mut self,
        kind: Kind,
        targets: &Targets,
    ) -> Result<[Option<Destination>; 2]> {
        let has_stencil =
            || ensure(targets.stencil.is_some(), "there is no stencil buffer to draw to");
        Ok(match kind {
            Kind::Color | Kind::ColorIndex => {
                let takes_indices = self.config.is_color_index();
                ensure(
                    kind == Kind::ColorIndex || !takes_indices,
                    "a colour-index buffer cannot take colours",
                )?;
                let encoding = if takes_indices { Encoding::INDEX8 } else { Encoding::RGBA8 };
                let route = if self.fragments_go_straight() {
                    Destination::ColorBuffers
                } else {
                    Destination::Fragments
                };
                [Some(route(encoding)), None]
            }
            Kind::Depth => [Some(Destination::Fragments(Encoding::DEPTH24)), None],
            Kind::Stencil => has_stencil().map(|()| [Some(Destination::StencilBuffer), None])?,
            Kind::DepthStencil => {
                has_stencil()?;
                ensure(targets.depth.is_some(), "there is no depth buffer to draw to")?;
                [Some(Destination::DepthBuffer), Some(Destination::StencilBuffer)]
            }
        })
    }

    /// How the part of an image that starts at `offset` falls on the window.
    pub(super) fn placement(
        &self,
        offset: [usize; 2],
        size: [usize; 2],
        destination: Destination,
    ) -> Placement {
        let size = self.transferred_size(Dimensions::Two, size, destination.encoding().group);
        let (origin, zoom) = (self.raster_origin(), self.state.pixel.zoom);
        let axis = |at: usize, zoom: f32| {
            let zoom = f64::from(zoom);
            Axis { origin: origin[at] + zoom * offset[at] as f64, zoom, length: size[at] }
        };
        Placement { x: axis(0, zoom.x), y: axis(1, zoom.y) }
    }

    /// The fragments of an image that pass the pixel ownership and scissor tests.
    pub(super) fn visible(&self, placement: &Placement, targets: &Targets) -> Rect {
        self.state.scissor.clip(placement.covered().intersect(targets.bounds()))
    }

    pub(super) fn draw_image(
        &mut self,
        image: Image,
        placement: &Placement,
        flow: Flow,
        destination: Destination,
        targets: &Targets,
    ) -> Result<()> {
        let area = self.visible(placement, targets);
        if area.is_empty() {
            return Ok(());
        }
        let stencil_mask = self.state.stencil.faces[0].write_mask as u8;
        let planes = match destination {
            Destination::Fragments(encoding) => {
                return self.draw_fragments(image, placement, area, flow, encoding);
            }
            Destination::ColorBuffers(_) => &targets.colors,
            Destination::DepthBuffer if self.state.depth.mask => targets.depth.as_slice(),
            Destination::StencilBuffer if stencil_mask != 0 => targets.stencil.as_slice(),
            Destination::DepthBuffer | Destination::StencilBuffer => &[],
        };
        self.finish_rendering();
        for plane in planes {
            let mut plane = plane.lock();
            let layout = plane.layout();
            let mut target = area_of(plane.bytes_mut()?, layout, targets.channels, area);
            self.with_plan(image, Dimensions::Two, flow, Some(target.encoding), |plan, workers| {
                if destination != Destination::StencilBuffer || stencil_mask == u8::MAX {
                    return plan.draw(workers, image, placement, area, target);
                }
                plan.stream(image, placement, area, |x, y, indices| {
                    let stored =
                        &mut target.row_mut((y - area.y0) as usize)[(x - area.x0) as usize..];
                    for (stored, index) in stored.iter_mut().zip(indices) {
                        *stored = *stored & !stencil_mask | index & stencil_mask;
                    }
                });
            });
        }
        Ok(())
    }

    fn draw_fragments(
        &mut self,
        image: Image,
        placement: &Placement,
        area: Rect,
        flow: Flow,
        form: Encoding,
    ) -> Result<()> {
        let (rows, mut outcome) = (self.fragment_rows()?, Ok(()));
        self.with_plan(image, Dimensions::Two, flow, Some(form), |plan, _| {
            outcome = rows.draw(area, |band, writer| {
                plan.stream(
                    image,
                    placement,
                    Rect { y0: band.start, y1: band.end, ..area },
                    |x, y, pixels| {
                        let fragments = match form.group {
                            Group::Color(_) => Fragments::Colors(pixels.as_chunks().0),
                            Group::Depth => Fragments::Depths(pixels.as_chunks().0),
                            Group::ColorIndex | Group::StencilIndex => Fragments::Indices(pixels),
                        };
                        writer.write(x, y, fragments);
                    },
                );
            });
        });
        outcome
    }
}
