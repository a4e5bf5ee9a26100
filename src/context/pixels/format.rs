//! The `format` and `type` arguments of commands that take or return an image (§3.6.4).

use crate::error::{Error, Result, ensure};
use crate::pixel::{Component, Element, Encoding, Group, Packing};
use crate::state::PixelStore;
use crate::value::Enumerant;

gl_enum! {
    /// Table 3.6.
    pub enum Format {
        ColorIndex = COLOR_INDEX,
        StencilIndex = STENCIL_INDEX,
        DepthComponent = DEPTH_COMPONENT,
        DepthStencil = DEPTH_STENCIL,
        Red = RED,
        Green = GREEN,
        Blue = BLUE,
        Alpha = ALPHA,
        Rgb = RGB,
        Rgba = RGBA,
        Bgr = BGR,
        Bgra = BGRA,
        Abgr = ABGR_EXT,
        Luminance = LUMINANCE,
        LuminanceAlpha = LUMINANCE_ALPHA,
    }

    /// Table 3.5.
    pub enum Type {
        UnsignedByte = UNSIGNED_BYTE,
        Bitmap = BITMAP,
        Byte = BYTE,
        UnsignedShort = UNSIGNED_SHORT,
        Short = SHORT,
        UnsignedInt = UNSIGNED_INT,
        Int = INT,
        HalfFloat = HALF_FLOAT,
        Float = FLOAT,
        Packed332 = UNSIGNED_BYTE_3_3_2,
        Packed233Rev = UNSIGNED_BYTE_2_3_3_REV,
        Packed565 = UNSIGNED_SHORT_5_6_5,
        Packed565Rev = UNSIGNED_SHORT_5_6_5_REV,
        Packed4444 = UNSIGNED_SHORT_4_4_4_4,
        Packed4444Rev = UNSIGNED_SHORT_4_4_4_4_REV,
        Packed5551 = UNSIGNED_SHORT_5_5_5_1,
        Packed1555Rev = UNSIGNED_SHORT_1_5_5_5_REV,
        Packed8888 = UNSIGNED_INT_8_8_8_8,
        Packed8888Rev = UNSIGNED_INT_8_8_8_8_REV,
        Packed1010102 = UNSIGNED_INT_10_10_10_2,
        Packed2101010Rev = UNSIGNED_INT_2_10_10_10_REV,
        Packed248 = UNSIGNED_INT_24_8,
    }
}

/// The kinds of pixel group (§3.6.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Color,
    ColorIndex,
    Depth,
    Stencil,
    DepthStencil,
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelFormat {
    format: Format,
    data_type: Type,
}

impl PixelFormat {
    /// What bitmaps and stipples are unpacked as (§3.7).
    pub(super) const BITMAP: Self = Self { format: Format::ColorIndex, data_type: Type::Bitmap };

    pub fn new(format: Format, data_type: Type) -> Result<Self> {
        let wrong_type = |reason| Err(Error::invalid_enum("type", data_type.to_gl(), reason));
        let is_match = match (data_type.element(false), format) {
            (Element::Bit { .. }, Format::ColorIndex | Format::StencilIndex) => true,
            (Element::Bit { .. }, _) => return wrong_type("is only for indices"),
            (Element::DepthStencil, _) => format == Format::DepthStencil,
            (_, Format::DepthStencil) => return wrong_type("cannot hold depth and stencil"),
            (Element::Packed(Packing { widths: [.., 0], .. }), _) => format == Format::Rgb,
            (Element::Packed(_), _) => matches!(format, Format::Rgba | Format::Bgra | Format::Abgr),
            _ => true,
        };
        ensure(is_match, "the fields of the packed type do not match the format")?;
        Ok(Self { format, data_type })
    }

    /// For tables and filters, which hold only colours.
    pub(super) fn of_colors(format: Format, data_type: Type) -> Result<Self> {
        if format.kind() != Kind::Color {
            return Err(Error::invalid_enum(
                "format",
                format.to_gl(),
                "is not a format of colours",
            ));
        }
        Self::new(format, data_type)
    }

    pub fn kind(self) -> Kind {
        self.format.kind()
    }

    pub fn is_bitmap(self) -> bool {
        self.data_type == Type::Bitmap
    }

    /// Of depth and stencil together, this is the depth. `swapped` is whether the client's byte order is not ours.
    #[inline]
    pub fn encoding(self, modes: &PixelStore, swapped: bool) -> Encoding {
        let element = self.data_type.element(modes.lsb_first);
        Encoding {
            group: self.format.group(),
            element,
            big_endian: modes.swap_bytes != swapped && element.size() > 1,
        }
    }
}

impl Format {
    fn kind(self) -> Kind {
        match self {
            Self::ColorIndex => Kind::ColorIndex,
            Self::StencilIndex => Kind::Stencil,
            Self::DepthComponent => Kind::Depth,
            Self::DepthStencil => Kind::DepthStencil,
            _ => Kind::Color,
        }
    }

    #[inline]
    fn group(self) -> Group {
        use Component::*;
        match self {
            Self::ColorIndex => Group::ColorIndex,
            Self::StencilIndex => Group::StencilIndex,
            Self::DepthComponent | Self::DepthStencil => Group::Depth,
            Self::Red => const { Group::of(&[Red]) },
            Self::Green => const { Group::of(&[Green]) },
            Self::Blue => const { Group::of(&[Blue]) },
            Self::Alpha => const { Group::of(&[Alpha]) },
            Self::Rgb => const { Group::of(&[Red, Green, Blue]) },
            Self::Rgba => Group::RGBA,
            Self::Bgr => const { Group::of(&[Blue, Green, Red]) },
            Self::Bgra => const { Group::of(&[Blue, Green, Red, Alpha]) },
            Self::Abgr => const { Group::of(&[Alpha, Blue, Green, Red]) },
            Self::Luminance => const { Group::of(&[Luminance]) },
            Self::LuminanceAlpha => const { Group::of(&[Luminance, Alpha]) },
        }
    }
}

impl Type {
    #[inline]
    fn element(self, lsb_first: bool) -> Element {
        let packed = |widths| Element::Packed(Packing { widths, reversed: false });
        let reversed = |widths| Element::Packed(Packing { widths, reversed: true });
        match self {
            Self::UnsignedByte => Element::U8,
            Self::Bitmap => Element::Bit { lsb_first },
            Self::Byte => Element::I8,
            Self::UnsignedShort => Element::U16,
            Self::Short => Element::I16,
            Self::UnsignedInt => Element::U32,
            Self::Int => Element::I32,
            Self::HalfFloat => Element::F16,
            Self::Float => Element::F32,
            Self::Packed332 => packed([3, 3, 2, 0]),
            Self::Packed233Rev => reversed([3, 3, 2, 0]),
            Self::Packed565 => packed([5, 6, 5, 0]),
            Self::Packed565Rev => reversed([5, 6, 5, 0]),
            Self::Packed4444 => packed([4; 4]),
            Self::Packed4444Rev => reversed([4; 4]),
            Self::Packed5551 => packed([5, 5, 5, 1]),
            Self::Packed1555Rev => reversed([5, 5, 5, 1]),
            Self::Packed8888 => packed([8; 4]),
            Self::Packed8888Rev => reversed([8; 4]),
            Self::Packed1010102 => packed([10, 10, 10, 2]),
            Self::Packed2101010Rev => reversed([10, 10, 10, 2]),
            Self::Packed248 => Element::DepthStencil,
        }
    }
}
