//! Convolution filters (§3.6.3, §6.1.8).

use super::incoming::image_of;
use super::shape::ColorFormat;
use super::{Dimensions, Format, Incoming, Kind, PixelFormat, Type};
use crate::context::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::gl;
use crate::memory::{Capture, Pointer};
use crate::pixel::imaging::Filter;
use crate::state::ConvolutionTarget;
use crate::value::{Enumerant, Value};

fn ensure_target(target: ConvolutionTarget, is_accepted: bool) -> Result<()> {
    if is_accepted {
        Ok(())
    } else {
        Err(Error::invalid_enum("target", target.to_gl(), "is not this command's filter"))
    }
}

/// Checks the arguments of a command for the `expected` target, and gives the filter's width and height.
fn filter_size(
    target: ConvolutionTarget,
    expected: ConvolutionTarget,
    size: &[usize],
) -> Result<[usize; 2]> {
    ensure_target(target, target == expected)?;
    match ["width", "height"].into_iter().zip(size).find(|&(_, &length)| length > Filter::MAX_SIZE)
    {
        Some((argument, &length)) => {
            Err(Error::invalid_value(argument, length, "is too large for a filter"))
        }
        None => Ok([size[0], size.get(1).copied().unwrap_or(1)]),
    }
}

fn target_for(size: &[usize]) -> ConvolutionTarget {
    if size.len() == 1 { ConvolutionTarget::D1 } else { ConvolutionTarget::D2 }
}

impl Context {
    /// `size` has one number or two, as the command has.
    pub fn convolution_filter(
        &mut self,
        target: ConvolutionTarget,
        internal: ColorFormat,
        size: &[usize],
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<()> {
        let size = filter_size(target, target_for(size), size)?;
        let incoming =
            self.incoming_colors(size, PixelFormat::of_colors(format, data_type)?, pointer)?;
        self.define_filter(target, internal, size, &incoming)
    }

    pub fn copy_convolution_filter(
        &mut self,
        target: ConvolutionTarget,
        internal: ColorFormat,
        [x, y]: [i32; 2],
        size: &[usize],
    ) -> Result<()> {
        let size = filter_size(target, target_for(size), size)?;
        let incoming = self.incoming_copy(Dimensions::Two, Kind::Color, x, y, size)?;
        self.define_filter(target, internal, size, &incoming)
    }

    pub fn separable_filter(
        &mut self,
        target: ConvolutionTarget,
        internal: ColorFormat,
        size: [usize; 2],
        format: Format,
        data_type: Type,
        pointers: [Pointer; 2],
    ) -> Result<()> {
        filter_size(target, ConvolutionTarget::Separable, &size)?;
        let format = PixelFormat::of_colors(format, data_type)?;
        let mut weights = Vec::new();
        for (length, pointer) in size.into_iter().zip(pointers) {
            let incoming = self.incoming_colors([length, 1], format, pointer)?;
            weights.extend(self.weights(target, internal, &incoming, [length, 1])?);
        }
        self.pixels.filters[target as usize] = Filter { format: internal.format, size, weights };
        Ok(())
    }

    fn define_filter(
        &mut self,
        target: ConvolutionTarget,
        internal: ColorFormat,
        size: [usize; 2],
        incoming: &Incoming,
    ) -> Result<()> {
        let weights = self.weights(target, internal, incoming, size)?;
        self.pixels.filters[target as usize] = Filter { format: internal.format, size, weights };
        Ok(())
    }

    fn weights(
        &self,
        target: ConvolutionTarget,
        internal: ColorFormat,
        incoming: &Incoming,
        size: [usize; 2],
    ) -> Result<Vec<[f32; 4]>> {
        self.entries(
            incoming,
            size,
            self.state.pixel.convolutions[target as usize].entries,
            internal.base,
        )
    }

    pub fn capture_filter(
        &mut self,
        size: [usize; 2],
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<Capture> {
        self.capture_entries(size, Filter::MAX_SIZE, format, data_type, pointer)
    }

    pub fn convolution_parameter(
        &mut self,
        target: ConvolutionTarget,
        name: u32,
        values: Parameters,
    ) -> Result<()> {
        let mode = &mut self.state.pixel.convolutions[target as usize];
        match name {
            gl::CONVOLUTION_BORDER_MODE => mode.border_mode = values.enumerant()?,
            gl::CONVOLUTION_BORDER_COLOR => mode.border_color = values.color()?,
            gl::CONVOLUTION_FILTER_SCALE => mode.entries.scale = values.floats()?,
            gl::CONVOLUTION_FILTER_BIAS => mode.entries.bias = values.floats()?,
            _ => return Err(Error::invalid_enum("pname", name, "is not a convolution parameter")),
        }
        Ok(())
    }

    pub fn get_convolution_filter(
        &mut self,
        target: ConvolutionTarget,
        format: Format,
        data_type: Type,
        limit: Option<i32>,
        pointer: Pointer,
    ) -> Result<()> {
        ensure_target(target, target != ConvolutionTarget::Separable)?;
        let (format, filter) =
            (PixelFormat::of_colors(format, data_type)?, &self.pixels.filters[target as usize]);
        self.pack_image(
            image_of(&filter.weights, filter.base(), filter.size),
            format,
            pointer,
            limit,
        )
    }

    /// `outputs` are the limit and the pointer for the row, then for the column.
    pub fn get_separable_filter(
        &mut self,
        target: ConvolutionTarget,
        format: Format,
        data_type: Type,
        outputs: [(Option<i32>, Pointer); 2],
    ) -> Result<()> {
        ensure_target(target, target == ConvolutionTarget::Separable)?;
        let (format, filter) =
            (PixelFormat::of_colors(format, data_type)?, &self.pixels.filters[target as usize]);
        let (row, column) = filter.weights.split_at(filter.size[0]);
        // A failed command changes nothing, so the column must be known to fit before the row is written.
        let (limit, pointer) = outputs[1];
        self.packed_into(Dimensions::One, [column.len(), 1, 1], format, pointer, limit)?
            .write(|_| ())?;
        for (weights, (limit, pointer)) in [row, column].into_iter().zip(outputs) {
            self.pack_image(
                image_of(weights, filter.base(), [weights.len(), 1]),
                format,
                pointer,
                limit,
            )?;
        }
        Ok(())
    }

    pub fn get_convolution_parameter(
        &mut self,
        target: ConvolutionTarget,
        name: u32,
        reply: Reply,
    ) -> Result<()> {
        let (mode, filter) = (
            &self.state.pixel.convolutions[target as usize],
            &self.pixels.filters[target as usize],
        );
        match name {
            gl::CONVOLUTION_BORDER_COLOR => reply.send(Value::normalized(mode.border_color)),
            gl::CONVOLUTION_BORDER_MODE => reply.send(mode.border_mode),
            gl::CONVOLUTION_FILTER_SCALE => reply.send(mode.entries.scale),
            gl::CONVOLUTION_FILTER_BIAS => reply.send(mode.entries.bias),
            gl::CONVOLUTION_FORMAT => reply.send(filter.format.name),
            gl::CONVOLUTION_WIDTH => reply.send(filter.size[0]),
            gl::CONVOLUTION_HEIGHT => reply.send(filter.size[1]),
            gl::MAX_CONVOLUTION_WIDTH | gl::MAX_CONVOLUTION_HEIGHT => reply.send(Filter::MAX_SIZE),
            _ => Err(Error::invalid_enum("pname", name, "is not a convolution parameter")),
        }
    }
}
