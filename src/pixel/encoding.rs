//! How a pixel is stored in memory, whether the client's or a surface's (§3.6.4).

use crate::surface::PlaneFormat;
use crate::texture::BaseFormat;
use Component::*;

/// The meaning and the bytes of one pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Encoding {
    pub group: Group,
    pub element: Element,
    /// Whether an element's most significant byte comes first.
    pub big_endian: bool,
}

/// The kinds of pixel group (§3.6.5).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    /// Colour components, in the order of their elements or fields.
    Color(Components),
    ColorIndex,
    StencilIndex,
    Depth,
}

/// Up to four components.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Components {
    list: [Component; 4],
    count: u8,
}

/// What one element of a colour holds. Where a component repeats, the first is the one that is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Component {
    Red,
    Green,
    Blue,
    Alpha,
    /// Read as red, green and blue; written as their sum.
    Luminance,
    /// Ignored when read; written as 0.
    Zero,
    /// Ignored when read; written as 1.
    One,
}

/// The data type of a group's elements (table 3.5).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    Bit {
        lsb_first: bool,
    },
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
    /// A whole colour in the fields of one integer.
    Packed(Packing),
    /// The low 24 bits of 32, as a depth buffer holds them.
    Low24,
    /// Depth in the high 24 bits of 32 and stencil in the low 8. Each is moved by a plan of its
    /// own, depth first: writing stencil keeps the depth, but writing depth clears the stencil.
    DepthStencil,
}

/// The fields of a packed pixel type (tables 3.9 to 3.11).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Packing {
    /// The bits of the first to the fourth component.
    pub widths: [u8; 4],
    /// Whether the first component is the least significant.
    pub reversed: bool,
}

/// Where red, green, blue and alpha lie in a packed integer. An absent component has no bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fields {
    /// The bytes in the integer.
    pub size: usize,
    pub shifts: [u8; 4],
    /// The largest value of each field.
    pub maxima: [u16; 4],
}

/// What an RGBA group takes for the components that its format lacks.
pub const DEFAULT_COLOR: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

impl Encoding {
    /// Four bytes, red first: the colours of fragments.
    pub const RGBA8: Self = Self::native(Group::RGBA, Element::U8);
    /// The form in which transfer operations take colours.
    pub const RGBA_FLOAT: Self = Self::native(Group::RGBA, Element::F32);
    pub const INDEX8: Self = Self::native(Group::ColorIndex, Element::U8);
    pub const STENCIL8: Self = Self::native(Group::StencilIndex, Element::U8);
    pub const DEPTH24: Self = Self::native(Group::Depth, Element::Low24);

    /// An encoding in the byte order of every processor that we run on.
    pub const fn native(group: Group, element: Element) -> Self {
        Self { group, element, big_endian: false }
    }

    /// Whether each of red, green, blue and alpha has a byte of its own.
    pub(super) fn is_four_bytes_of_color(&self) -> bool {
        let Group::Color(components) = self.group else { return false };
        self.element == Element::U8
            && [Red, Green, Blue, Alpha].iter().all(|component| components.contains(component))
    }

    /// The colours of a texture, table or filter, spread over four elements. Writing selects
    /// components as table 3.15 says, and reading gives those of table 6.1.
    pub const fn texels(base: BaseFormat, element: Element) -> Self {
        let components = match base {
            BaseFormat::Alpha => [Zero, Zero, Zero, Alpha],
            BaseFormat::Luminance => [Red, Red, Red, One],
            BaseFormat::LuminanceAlpha => [Red, Red, Red, Alpha],
            BaseFormat::Intensity => [Red; 4],
            BaseFormat::Rgb => [Red, Green, Blue, One],
            BaseFormat::Rgba => [Red, Green, Blue, Alpha],
        };
        Self::native(Group::of(&components), element)
    }

    /// The pixels of a surface that has only these `channels` of red, green, blue and alpha.
    pub fn of_plane(format: PlaneFormat, channels: [bool; 4]) -> Self {
        let kept = |channel: usize, component, otherwise| {
            if channels[channel] { component } else { otherwise }
        };
        let (r, g, b, a) =
            (kept(0, Red, Zero), kept(1, Green, Zero), kept(2, Blue, Zero), kept(3, Alpha, One));
        let bytes = |components: &[Component]| Self::native(Group::of(components), Element::U8);
        match format {
            PlaneFormat::Rgba8 => bytes(&[r, g, b, a]),
            PlaneFormat::Bgra8 => bytes(&[b, g, r, a]),
            PlaneFormat::Argb8 => bytes(&[a, r, g, b]),
            PlaneFormat::Rgb8 => bytes(&[r, g, b]),
            PlaneFormat::Bgr8 => bytes(&[b, g, r]),
            PlaneFormat::Rgb565 => Self::native(
                Group::of(&[r, g, b]),
                Element::Packed(Packing { widths: [5, 6, 5, 0], reversed: false }),
            ),
            PlaneFormat::Index8 => Self::INDEX8,
            PlaneFormat::Depth24 => Self::DEPTH24,
            PlaneFormat::Stencil8 => Self::STENCIL8,
            PlaneFormat::Accum16 => Self::native(Group::RGBA, Element::I16),
        }
    }

    /// The bytes in a pixel. A pixel of one bit is given a byte while it is processed.
    #[inline]
    pub fn size(&self) -> usize {
        match (self.group, self.element) {
            (_, Element::Packed(packing)) => packing.size(),
            (Group::Color(components), element) => components.len() * element.size(),
            (_, element) => element.size(),
        }
    }

    /// The bits that a pixel takes in memory.
    #[inline]
    pub fn bits(&self) -> usize {
        if matches!(self.element, Element::Bit { .. }) { 1 } else { 8 * self.size() }
    }

    /// The place in memory of the byte that is `significance` bytes up from the bottom of an element.
    #[inline]
    pub(super) fn place(&self, significance: usize) -> usize {
        if self.big_endian { self.element.size() - 1 - significance } else { significance }
    }
}

impl Group {
    pub const RGBA: Self = Self::of(&[Red, Green, Blue, Alpha]);

    /// Colours with these components.
    pub const fn of(components: &[Component]) -> Self {
        let mut list = [Zero; 4];
        list.split_at_mut(components.len()).0.copy_from_slice(components);
        Self::Color(Components { list, count: components.len() as u8 })
    }
}

impl std::ops::Deref for Components {
    type Target = [Component];

    #[inline]
    fn deref(&self) -> &[Component] {
        &self.list[..self.count.into()]
    }
}

impl Component {
    /// Which of `components` gives the red, green, blue or alpha that `channel` counts.
    pub(super) fn find(components: &[Self], channel: usize) -> Option<usize> {
        components.iter().position(|&component| match component {
            Self::Luminance => channel < 3,
            _ => component.channel() == Some(channel),
        })
    }

    /// The place in an RGBA group of the value that is written as this component.
    pub(super) fn channel(self) -> Option<usize> {
        match self {
            Self::Red | Self::Luminance => Some(0),
            Self::Green => Some(1),
            Self::Blue => Some(2),
            Self::Alpha => Some(3),
            Self::Zero | Self::One => None,
        }
    }
}

impl Element {
    /// The bytes in an element.
    #[inline]
    pub fn size(self) -> usize {
        match self {
            Self::Bit { .. } | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 | Self::F16 => 2,
            Self::U32 | Self::I32 | Self::F32 | Self::Low24 | Self::DepthStencil => 4,
            Self::Packed(packing) => packing.size(),
        }
    }

    pub(super) fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32)
    }

    /// The bits of the element that stands for 1.0.
    pub(super) fn one(self) -> u32 {
        match self {
            Self::F16 => half::f16::ONE.to_bits().into(),
            Self::F32 => 1f32.to_bits(),
            _ => u32::MAX >> (32 - 8 * self.size() + usize::from(self.is_signed())),
        }
    }
}

impl Fields {
    /// The bits that the components take up.
    pub(super) fn bits(&self) -> usize {
        self.maxima.iter().map(|maximum| maximum.count_ones() as usize).sum()
    }
}

impl Packing {
    #[inline]
    fn size(self) -> usize {
        usize::from(self.widths.iter().sum::<u8>() / 8)
    }

    /// The lowest bit of the field that holds the component at `place` in its format.
    pub(super) fn shift(self, place: usize) -> u8 {
        let below = if self.reversed { &self.widths[..place] } else { &self.widths[place + 1..] };
        below.iter().sum()
    }

    /// Whether each field is a whole byte, so that the pixel can be handled as four elements.
    pub(super) fn is_bytes(self) -> bool {
        self.widths == [8; 4]
    }

    /// Assigns the components of a format to the fields (table 3.12).
    pub(super) fn fields(self, components: &[Component]) -> Fields {
        let places = [0, 1, 2, 3].map(|channel| Component::find(components, channel));
        Fields {
            size: self.size(),
            shifts: places.map(|place| place.map_or(0, |place| self.shift(place))),
            maxima: places.map(|place| place.map_or(0, |place| (1 << self.widths[place]) - 1)),
        }
    }
}
