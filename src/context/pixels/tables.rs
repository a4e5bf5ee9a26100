//! Colour tables (§3.6.3, §6.1.7). The same commands reach the palettes of `GL_EXT_paletted_texture`.

use super::incoming::image_of;
use super::shape::{ColorFormat, Shape, fits};
use super::{Dimensions, Format, Incoming, Kind, PixelFormat, Type};
use crate::context::arguments::Argument;
use crate::context::textures::PaletteTarget;
use crate::context::{Context, Parameters, Reply};
use crate::error::{Error, Result};
use crate::gl;
use crate::memory::{Capture, Pointer};
use crate::pixel::imaging::ColorTable;
use crate::pixel::{Element, Encoding, ImageMut};
use crate::state::ColorTableTarget;
use crate::texture::{BaseFormat, Component};
use crate::value::Enumerant;

/// Table 3.4, and the palettes.
#[derive(Clone, Copy)]
pub enum AnyTable {
    Stored(StoredTable),
    Proxy(ColorTableTarget),
    ProxyPalette(PaletteTarget),
}

/// A table that has entries.
#[derive(Clone, Copy)]
pub enum StoredTable {
    Imaging(ColorTableTarget),
    Palette(PaletteTarget),
}

impl Argument<u32> for AnyTable {
    fn convert(raw: u32, name: &'static str) -> Result<Self> {
        use ColorTableTarget::*;
        Ok(match (raw, PaletteTarget::from_gl(raw)) {
            (_, Some(palette)) if palette.is_proxy() => Self::ProxyPalette(palette),
            (_, Some(palette)) => Self::Stored(StoredTable::Palette(palette)),
            (gl::PROXY_COLOR_TABLE, _) => Self::Proxy(PreConvolution),
            (gl::PROXY_POST_CONVOLUTION_COLOR_TABLE, _) => Self::Proxy(PostConvolution),
            (gl::PROXY_POST_COLOR_MATRIX_COLOR_TABLE, _) => Self::Proxy(PostColorMatrix),
            _ => Self::Stored(StoredTable::Imaging(ColorTableTarget::parse(raw, name)?)),
        })
    }
}

impl Argument<u32> for StoredTable {
    fn convert(raw: u32, name: &'static str) -> Result<Self> {
        match AnyTable::convert(raw, name)? {
            AnyTable::Stored(table) => Ok(table),
            _ => Err(Error::invalid_enum(name, raw, "is a proxy, which has no entries")),
        }
    }
}

impl Context {
    pub fn color_table(
        &mut self,
        target: AnyTable,
        internal: ColorFormat,
        width: usize,
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<()> {
        let format = PixelFormat::of_colors(format, data_type)?;
        let fits = fits(width, ColorTable::MAX_WIDTH, !matches!(target, AnyTable::Stored(_)))?;
        match target {
            AnyTable::Stored(StoredTable::Palette(_)) | AnyTable::ProxyPalette(_) if width == 0 => {
                return Err(Error::invalid_value("width", width, "is too small for a palette"));
            }
            AnyTable::Stored(target) => {
                let incoming = self.incoming_colors([width, 1], format, pointer)?;
                self.define_table(target, internal, width, &incoming)?;
            }
            AnyTable::Proxy(target) => {
                self.pixels.proxy_tables[target as usize] =
                    Shape::of_proxy(internal.format, width, fits);
            }
            AnyTable::ProxyPalette(target) => {
                let width = if fits { width } else { 0 };
                self.set_palette(target, ColorTable::without_entries(internal.format, width));
            }
        }
        Ok(())
    }

    pub fn copy_color_table(
        &mut self,
        target: ColorTableTarget,
        internal: ColorFormat,
        [x, y]: [i32; 2],
        width: usize,
    ) -> Result<()> {
        fits(width, ColorTable::MAX_WIDTH, false)?;
        let incoming = self.incoming_copy(Dimensions::Two, Kind::Color, x, y, [width, 1])?;
        self.define_table(StoredTable::Imaging(target), internal, width, &incoming)
    }

    pub fn color_sub_table(
        &mut self,
        target: StoredTable,
        start: usize,
        count: usize,
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<()> {
        let format = PixelFormat::of_colors(format, data_type)?;
        let count = self.replaceable_entries(target, start, count)?;
        let incoming = self.incoming_colors([count, 1], format, pointer)?;
        self.replace_entries(target, start, count, &incoming)
    }

    pub fn copy_color_sub_table(
        &mut self,
        target: ColorTableTarget,
        start: usize,
        [x, y]: [i32; 2],
        count: usize,
    ) -> Result<()> {
        let target = StoredTable::Imaging(target);
        let count = self.replaceable_entries(target, start, count)?;
        let incoming = self.incoming_copy(Dimensions::Two, Kind::Color, x, y, [count, 1])?;
        self.replace_entries(target, start, count, &incoming)
    }

    pub fn capture_table(
        &mut self,
        width: usize,
        format: Format,
        data_type: Type,
        pointer: Pointer,
    ) -> Result<Capture> {
        self.capture_entries([width, 1], ColorTable::MAX_WIDTH, format, data_type, pointer)
    }

    pub fn color_table_parameter(
        &mut self,
        target: ColorTableTarget,
        name: u32,
        values: Parameters,
    ) -> Result<()> {
        let terms = &mut self.state.pixel.color_tables[target as usize].entries;
        match name {
            gl::COLOR_TABLE_SCALE => terms.scale = values.floats()?,
            gl::COLOR_TABLE_BIAS => terms.bias = values.floats()?,
            _ => return Err(unknown_parameter(name)),
        }
        Ok(())
    }

    pub fn get_color_table(
        &mut self,
        target: StoredTable,
        format: Format,
        data_type: Type,
        limit: Option<i32>,
        pointer: Pointer,
    ) -> Result<()> {
        let (format, table) = (PixelFormat::of_colors(format, data_type)?, self.table(target));
        self.pack_image(
            image_of(&table.colors(), table.base(), [table.width(), 1]),
            format,
            pointer,
            limit,
        )
    }

    pub fn get_color_table_parameter(
        &mut self,
        target: AnyTable,
        name: u32,
        reply: Reply,
    ) -> Result<()> {
        let (shape, terms) = match target {
            AnyTable::Stored(StoredTable::Imaging(target)) => (
                Shape::of(&self.pixels.tables[target as usize]),
                Some(self.state.pixel.color_tables[target as usize].entries),
            ),
            AnyTable::Proxy(target) => (self.pixels.proxy_tables[target as usize], None),
            AnyTable::Stored(StoredTable::Palette(target)) | AnyTable::ProxyPalette(target) => {
                (Shape::of(&self.palette(target)), None)
            }
        };
        match (name, terms) {
            (gl::COLOR_TABLE_SCALE, Some(terms)) => reply.send(terms.scale),
            (gl::COLOR_TABLE_BIAS, Some(terms)) => reply.send(terms.bias),
            (gl::COLOR_TABLE_FORMAT, _) => reply.send(shape.format_name()),
            (gl::COLOR_TABLE_WIDTH, _) => reply.send(shape.width),
            (gl::COLOR_TABLE_RED_SIZE, _) => reply.send(shape.bits(Component::Red)),
            (gl::COLOR_TABLE_GREEN_SIZE, _) => reply.send(shape.bits(Component::Green)),
            (gl::COLOR_TABLE_BLUE_SIZE, _) => reply.send(shape.bits(Component::Blue)),
            (gl::COLOR_TABLE_ALPHA_SIZE, _) => reply.send(shape.bits(Component::Alpha)),
            (gl::COLOR_TABLE_LUMINANCE_SIZE, _) => reply.send(shape.bits(Component::Luminance)),
            (gl::COLOR_TABLE_INTENSITY_SIZE, _) => reply.send(shape.bits(Component::Intensity)),
            _ => Err(unknown_parameter(name)),
        }
    }

    fn table(&self, target: StoredTable) -> ColorTable {
        match target {
            StoredTable::Imaging(target) => self.pixels.tables[target as usize].clone(),
            StoredTable::Palette(target) => self.palette(target),
        }
    }

    fn set_table(&mut self, target: StoredTable, table: ColorTable) {
        match target {
            StoredTable::Imaging(target) => self.pixels.tables[target as usize] = table,
            StoredTable::Palette(target) => self.set_palette(target, table),
        }
    }

    fn define_table(
        &mut self,
        target: StoredTable,
        internal: ColorFormat,
        width: usize,
        incoming: &Incoming,
    ) -> Result<()> {
        let colors = self.table_entries(target, internal.base, width, incoming)?;
        self.set_table(target, ColorTable::new(internal.format, &colors, &self.host.budget)?);
        Ok(())
    }

    /// How many of `count` entries from `start` a command replaces. Only a palette forgives an excess.
    fn replaceable_entries(
        &self,
        target: StoredTable,
        start: usize,
        count: usize,
    ) -> Result<usize> {
        match (target, self.table(target).width().checked_sub(start)) {
            (_, None) => Err(Error::invalid_value("start", start, "is beyond the table")),
            (StoredTable::Imaging(_), Some(room)) if count > room => {
                Err(Error::invalid_value("count", count, "runs past the end of the table"))
            }
            (_, Some(room)) => Ok(count.min(room)),
        }
    }

    fn replace_entries(
        &mut self,
        target: StoredTable,
        start: usize,
        count: usize,
        incoming: &Incoming,
    ) -> Result<()> {
        let table = self.table(target);
        let mut colors = table.colors();
        colors[start..][..count].copy_from_slice(&self.table_entries(
            target,
            table.base(),
            count,
            incoming,
        )?);
        self.set_table(target, ColorTable::new(table.format, &colors, &self.host.budget)?);
        Ok(())
    }

    /// A table's entries take its own scale and bias. A palette's take the transfer operations, as texels do.
    fn table_entries(
        &mut self,
        target: StoredTable,
        base: BaseFormat,
        count: usize,
        incoming: &Incoming,
    ) -> Result<Vec<[f32; 4]>> {
        if let StoredTable::Imaging(target) = target {
            return self.entries(
                incoming,
                [count, 1],
                self.state.pixel.color_tables[target as usize].entries,
                base,
            );
        }
        let (mut colors, encoding) = (vec![[0.0; 4]; count], Encoding::texels(base, Element::F32));
        self.store_incoming(
            incoming,
            0,
            ImageMut::tight(bytemuck::cast_slice_mut(&mut colors), encoding, [count, 1]),
        )?;
        Ok(colors)
    }
}

fn unknown_parameter(name: u32) -> Error {
    Error::invalid_enum("pname", name, "is not a parameter of this table")
}
