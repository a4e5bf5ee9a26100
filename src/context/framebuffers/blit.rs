//! Copying between framebuffers (`GL_ARB_framebuffer_object` §4.3.3).

use crate::context::Context;
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::pixel::{Encoding, Image, ImageMut, Transfer, View};
use crate::shared::Shared;
use crate::storage::Storage;
use crate::surface::stretch::{Axis, stretch};
use crate::surface::{Plane, PlaneFormat, PlaneLayout};
use crate::texture::MagFilter;
use std::ops::Range;

/// A plane, and the colour channels that it has.
type Buffer<'a> = (&'a Shared<Plane>, [bool; 4]);

/// Some columns and rows of a plane.
fn area<B>(
    bytes: B,
    layout: PlaneLayout,
    channels: [bool; 4],
    [columns, rows]: [&Range<usize>; 2],
) -> View<B> {
    let whole =
        View::laid_out(bytes, layout).encoded_as(Encoding::of_plane(layout.format, channels));
    whole.region([columns.start, rows.start], [columns.len(), rows.len()])
}

impl Context {
    /// `from` and `to` are each the edges along x, then along y.
    pub fn blit_framebuffer(
        &mut self,
        from: [[i32; 2]; 2],
        to: [[i32; 2]; 2],
        mask: u32,
        filter: MagFilter,
    ) -> Result<()> {
        let others = gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT;
        if mask & !(gl::COLOR_BUFFER_BIT | others) != 0 {
            return Err(Error::invalid_value("mask", mask, "has bits that name no buffer"));
        }
        ensure(filter == MagFilter::Nearest || mask & others == 0, "only colours can be filtered")?;
        let (read, draw) = (self.read_targets()?, self.draw_targets()?);
        let bounds = self.state.scissor.clip(draw.bounds());
        let linear = filter == MagFilter::Linear && !self.config.is_color_index();
        let columns = Axis::new(from[0], to[0], read.width as usize, bounds.x0..bounds.x1, linear);
        let rows = Axis::new(from[1], to[1], read.height as usize, bounds.y0..bounds.y1, linear);
        let Some(axes) = columns.zip(rows).map(<[Axis; 2]>::from) else { return Ok(()) };
        self.finish_rendering();
        let buffers = [
            (gl::COLOR_BUFFER_BIT, read.colors.first(), &draw.colors[..]),
            (gl::DEPTH_BUFFER_BIT, read.depth.as_ref(), draw.depth.as_slice()),
            (gl::STENCIL_BUFFER_BIT, read.stencil.as_ref(), draw.stencil.as_slice()),
        ];
        for (bit, source, targets) in buffers {
            if let Some(source) = source.filter(|_| mask & bit != 0) {
                // The source is written last, so that every target gets the same pixels.
                let (same, others): (Vec<_>, Vec<_>) =
                    targets.iter().partition(|&target| target == source);
                for target in others.into_iter().chain(same) {
                    self.blit(&axes, (source, read.channels), (target, draw.channels))?;
                }
            }
        }
        Ok(())
    }

    fn blit(
        &self,
        axes: &[Axis; 2],
        (source, source_channels): Buffer,
        (target, channels): Buffer,
    ) -> Result<()> {
        let [columns, rows] = axes;
        let (read, written) = ([&columns.source, &rows.source], [&columns.target, &rows.target]);
        let layout = target.lock().layout();
        if source != target && columns.is_shift() && (rows.is_shift() || rows.is_flip()) {
            let (source, mut target) = source.lock_both(target);
            let image = area(source.bytes(), source.layout(), source_channels, read);
            let image = if rows.is_shift() { image } else { image.flipped() };
            self.convert(
                image,
                &Transfer::NONE,
                area(target.bytes_mut()?, layout, channels, written),
            );
            return Ok(());
        }

        // Pixels are stretched in the target's format, unless that would blend packed fields.
        let is_direct =
            layout.format != PlaneFormat::Rgb565 || !(columns.blends() || rows.blends());
        let format = if is_direct { layout.format } else { PlaneFormat::Rgba8 };
        let encoding = Encoding::of_plane(format, channels);
        let scratch = |[width, height]: [usize; 2]| {
            Storage::zeroed(width * height * encoding.size(), &self.host.budget)
        };
        let (read_size, written_size) =
            (read.map(|range| range.len()), written.map(|range| range.len()));
        let mut pixels = scratch(read_size)?;
        let source = source.lock();
        let image = area(source.bytes(), source.layout(), source_channels, read);
        self.convert(image, &Transfer::NONE, ImageMut::tight(&mut pixels, encoding, read_size));
        drop(source);

        let (mut target, workers) = (target.lock(), &self.host.workers);
        if is_direct {
            stretch(
                axes,
                &pixels,
                target.bytes_mut()?,
                layout,
                written.map(|range| range.start),
                workers,
            );
        } else {
            let mut stretched = scratch(written_size)?;
            stretch(
                axes,
                &pixels,
                &mut stretched,
                PlaneLayout::tight(format, written_size[0], written_size[1]),
                [0, 0],
                workers,
            );
            let image = Image::tight(&stretched, encoding, written_size);
            self.convert(
                image,
                &Transfer::NONE,
                area(target.bytes_mut()?, layout, channels, written),
            );
        }
        Ok(())
    }
}
