//! The histogram and minmax (§3.6.3, §6.1.9, §6.1.10).

use super::incoming::image_of;
use super::shape::{ColorFormat, Shape, fits};
use super::{Dimensions, Format, PixelFormat, Type};
use crate::context::{Context, Reply};
use crate::error::{Error, Result};
use crate::gl;
use crate::memory::Pointer;
use crate::pixel::Transfer;
use crate::pixel::imaging::{Histogram, Minmax};
use crate::texture::{BaseFormat, Component, InternalFormat};

gl_enum! {
    pub enum HistogramOrProxy {
        Histogram = HISTOGRAM,
        Proxy = PROXY_HISTOGRAM,
    }

    pub enum HistogramTarget {
        Histogram = HISTOGRAM,
    }

    pub enum MinmaxTarget {
        Minmax = MINMAX,
    }
}

fn counted_format(ColorFormat { format, base }: ColorFormat) -> Result<InternalFormat> {
    if format.is_component_count() || base == BaseFormat::Intensity {
        return Err(Error::invalid_enum(
            "internalformat",
            format.name,
            "is not for the histogram or minmax",
        ));
    }
    Ok(format)
}

impl Context {
    pub fn histogram(
        &mut self,
        target: HistogramOrProxy,
        width: usize,
        internal: ColorFormat,
        sink: bool,
    ) -> Result<()> {
        let format = counted_format(internal)?;
        let fits = fits(width, Histogram::MAX_WIDTH, target == HistogramOrProxy::Proxy)?;
        match target {
            HistogramOrProxy::Histogram => {
                self.pixels.histogram = Histogram::new(format, width, sink, &self.host.budget)?
            }
            HistogramOrProxy::Proxy => {
                self.pixels.proxy_histogram = Shape::of_proxy(format, width, fits)
            }
        }
        Ok(())
    }

    pub fn reset_histogram(&mut self, _: HistogramTarget) {
        self.pixels.histogram.reset();
    }

    pub fn get_histogram(
        &mut self,
        _: HistogramTarget,
        reset: bool,
        format: Format,
        data_type: Type,
        limit: Option<i32>,
        pointer: Pointer,
    ) -> Result<()> {
        let (format, width) =
            (PixelFormat::of_colors(format, data_type)?, self.pixels.histogram.width());
        let target = self.packed_into(Dimensions::One, [width, 1, 1], format, pointer, limit)?;
        let (colors, encoding) = self.pixels.histogram.as_colors(target.layout.encoding);
        let counts = image_of(&colors, BaseFormat::Rgba, [width, 1]);
        target.write(|bytes| {
            self.convert(
                counts,
                &Transfer::NONE,
                target.layout.image(bytes, 0).encoded_as(encoding),
            )
        })?;
        if reset {
            self.pixels.histogram.reset();
        }
        Ok(())
    }

    pub fn get_histogram_parameter(
        &mut self,
        target: HistogramOrProxy,
        name: u32,
        reply: Reply,
    ) -> Result<()> {
        let histogram = &self.pixels.histogram;
        let shape = match target {
            HistogramOrProxy::Histogram => {
                Shape { format: Some(histogram.format), width: histogram.width() }
            }
            HistogramOrProxy::Proxy => self.pixels.proxy_histogram,
        };
        match name {
            gl::HISTOGRAM_FORMAT => reply.send(shape.format_name()),
            gl::HISTOGRAM_WIDTH => reply.send(shape.width),
            gl::HISTOGRAM_RED_SIZE => reply.send(shape.bits(Component::Red)),
            gl::HISTOGRAM_GREEN_SIZE => reply.send(shape.bits(Component::Green)),
            gl::HISTOGRAM_BLUE_SIZE => reply.send(shape.bits(Component::Blue)),
            gl::HISTOGRAM_ALPHA_SIZE => reply.send(shape.bits(Component::Alpha)),
            gl::HISTOGRAM_LUMINANCE_SIZE => reply.send(shape.bits(Component::Luminance)),
            gl::HISTOGRAM_SINK if target == HistogramOrProxy::Histogram => {
                reply.send(histogram.sink)
            }
            _ => Err(Error::invalid_enum("pname", name, "is not a parameter of this histogram")),
        }
    }

    pub fn minmax(&mut self, _: MinmaxTarget, internal: ColorFormat, sink: bool) -> Result<()> {
        self.pixels.minmax = Minmax::new(counted_format(internal)?, sink);
        Ok(())
    }

    pub fn reset_minmax(&mut self, _: MinmaxTarget) {
        self.pixels.minmax.reset();
    }

    pub fn get_minmax(
        &mut self,
        _: MinmaxTarget,
        reset: bool,
        format: Format,
        data_type: Type,
        limit: Option<i32>,
        pointer: Pointer,
    ) -> Result<()> {
        let (format, minmax) = (PixelFormat::of_colors(format, data_type)?, &self.pixels.minmax);
        self.pack_image(image_of(&minmax.extremes, minmax.base(), [2, 1]), format, pointer, limit)?;
        if reset {
            self.pixels.minmax.reset();
        }
        Ok(())
    }

    pub fn get_minmax_parameter(&mut self, _: MinmaxTarget, name: u32, reply: Reply) -> Result<()> {
        match name {
            gl::MINMAX_FORMAT => reply.send(self.pixels.minmax.format.name),
            gl::MINMAX_SINK => reply.send(self.pixels.minmax.sink),
            _ => Err(Error::invalid_enum("pname", name, "is not a minmax parameter")),
        }
    }
}
