//! The pixel path as §3.6.4, §3.6.5 and §4.3.2 tell it: one pixel at a time, in `f64`, with no thought for speed.

use crate::cases::Client;
use half::f16;
use relicgl::context::pixels::{Format, Type};
use relicgl::pixel::imaging::{Border, Convolution, Weights};
use relicgl::pixel::{Curves, Transfer};
use relicgl::state::ScaleBias;

/// A component is NaN once rounding could have sent a look-up to either of two entries.
pub type Color = [f64; 4];

/// Table 3.6.
pub fn letters(format: Format) -> &'static str {
    match format {
        Format::ColorIndex | Format::StencilIndex => "I",
        Format::DepthComponent => "D",
        Format::DepthStencil => "DI",
        Format::Red => "R",
        Format::Green => "G",
        Format::Blue => "B",
        Format::Alpha => "A",
        Format::Rgb => "RGB",
        Format::Rgba => "RGBA",
        Format::Bgr => "BGR",
        Format::Bgra => "BGRA",
        Format::Abgr => "ABGR",
        Format::Luminance => "L",
        Format::LuminanceAlpha => "LA",
    }
}

/// Tables 3.9 to 3.11: the highest and lowest bit of each component of a packed type.
fn fields(data_type: Type) -> Option<&'static [(usize, usize)]> {
    Some(match data_type {
        Type::Packed332 => &[(7, 5), (4, 2), (1, 0)],
        Type::Packed233Rev => &[(2, 0), (5, 3), (7, 6)],
        Type::Packed565 => &[(15, 11), (10, 5), (4, 0)],
        Type::Packed565Rev => &[(4, 0), (10, 5), (15, 11)],
        Type::Packed4444 => &[(15, 12), (11, 8), (7, 4), (3, 0)],
        Type::Packed4444Rev => &[(3, 0), (7, 4), (11, 8), (15, 12)],
        Type::Packed5551 => &[(15, 11), (10, 6), (5, 1), (0, 0)],
        Type::Packed1555Rev => &[(4, 0), (9, 5), (14, 10), (15, 15)],
        Type::Packed8888 => &[(31, 24), (23, 16), (15, 8), (7, 0)],
        Type::Packed8888Rev => &[(7, 0), (15, 8), (23, 16), (31, 24)],
        Type::Packed1010102 => &[(31, 22), (21, 12), (11, 2), (1, 0)],
        Type::Packed2101010Rev => &[(9, 0), (19, 10), (29, 20), (31, 30)],
        Type::Packed248 => &[(31, 8), (7, 0)],
        _ => return None,
    })
}

/// One element or field in client memory.
pub struct Datum {
    pub letter: char,
    data_type: Type,
    /// The address of each bit, from the least significant: 8 times its byte's, plus its place there.
    pub bits: Vec<usize>,
}

/// The data of the pixel at column `x` of row `y`, by equations 3.10 to 3.12.
pub fn data(image: &Client, x: usize, y: usize) -> Vec<Datum> {
    let (modes, data_type, letters) = (&image.modes, image.data_type, letters(image.format));
    let l = if modes.row_length > 0 { modes.row_length as usize } else { image.size[0] };
    let (a, x) = (modes.alignment as usize, x + modes.skip_pixels as usize);
    let row = modes.skip_rows as usize + if modes.invert { image.size[1] - 1 - y } else { y };
    let s = match (data_type, fields(data_type)) {
        (Type::Bitmap, _) => {
            let byte = row * a * l.div_ceil(8 * a) + x / 8;
            return vec![Datum {
                letter: 'I',
                data_type,
                bits: vec![8 * byte + if modes.lsb_first { x % 8 } else { 7 - x % 8 }],
            }];
        }
        (_, Some(fields)) => fields.iter().map(|field| field.0 + 1).max().unwrap() / 8,
        (Type::UnsignedByte | Type::Byte, _) => 1,
        (Type::UnsignedShort | Type::Short | Type::HalfFloat, _) => 2,
        _ => 4,
    };
    let n = if fields(data_type).is_some() { 1 } else { letters.len() };
    let k = if s >= a { n * l } else { a / s * (s * n * l).div_ceil(a) };
    let datum = |(place, letter)| {
        let (element, (high, low)) =
            fields(data_type).map_or((place, (8 * s - 1, 0)), |fields| (0, fields[place]));
        let byte = |bit: usize| {
            s * (row * k + x * n + element)
                + if modes.swap_bytes { s - 1 - bit / 8 } else { bit / 8 }
        };
        Datum { letter, data_type, bits: (low..=high).map(|bit| 8 * byte(bit) + bit % 8).collect() }
    };
    letters.chars().enumerate().map(datum).collect()
}

impl Datum {
    fn is_signed(&self) -> bool {
        matches!(self.data_type, Type::Byte | Type::Short | Type::Int)
    }

    fn is_float(&self) -> bool {
        matches!(self.data_type, Type::HalfFloat | Type::Float)
    }

    fn range(&self) -> f64 {
        ((1u64 << self.bits.len()) - 1) as f64
    }

    /// The number as C would read it.
    pub fn number(&self, bytes: &[u8]) -> f64 {
        let raw = self
            .bits
            .iter()
            .rev()
            .fold(0, |raw, bit| raw << 1 | u32::from(bytes[bit / 8] >> (bit % 8) & 1));
        match self.data_type {
            Type::HalfFloat => f16::from_bits(raw as u16).to_f64(),
            Type::Float => f32::from_bits(raw).into(),
            _ if self.is_signed() && raw >> (self.bits.len() - 1) == 1 => {
                f64::from(raw) - self.range() - 1.0
            }
            _ => raw.into(),
        }
    }

    /// Overwrites a floating-point datum; leaves any other alone.
    pub fn set_float(&self, bytes: &mut [u8], value: f32) {
        let raw = if self.data_type == Type::HalfFloat {
            f16::from_f32(value).to_bits().into()
        } else {
            value.to_bits()
        };
        for (place, bit) in self.bits.iter().enumerate().filter(|_| self.is_float()) {
            bytes[bit / 8] =
                bytes[bit / 8] & !(1 << (bit % 8)) | ((raw >> place & 1) as u8) << (bit % 8);
        }
    }

    /// Table 2.9.
    pub fn component(&self, bytes: &[u8]) -> f64 {
        match self.number(bytes) {
            number if self.is_float() => number,
            number if self.is_signed() => (2.0 * number + 1.0) / self.range(),
            number => number / self.range(),
        }
    }

    /// How far the component that is read back may lie from the one that was written (table 4.6).
    pub fn precision(&self) -> f64 {
        match self.data_type {
            Type::HalfFloat => 1.0 / 4096.0,
            Type::Float => 1.0 / f64::from(1 << 25),
            _ if self.is_signed() => 1.0 / self.range(),
            _ => 0.5 / self.range(),
        }
    }

    /// The number that an index is written as (table 4.5).
    pub fn of_index(&self, index: u32) -> f64 {
        match self.data_type {
            Type::HalfFloat => f16::from_f32(index as i32 as f32).to_f64(),
            Type::Float => (index as i32 as f32).into(),
            _ => {
                (u64::from(index) % (1 << (self.bits.len() - usize::from(self.is_signed())))) as f64
            }
        }
    }
}

pub fn unpack_color(data: &[Datum], bytes: &[u8]) -> Color {
    let mut color = [0.0, 0.0, 0.0, 1.0];
    for datum in data {
        match "RGBA".find(datum.letter) {
            Some(channel) => color[channel] = datum.component(bytes),
            None => color[..3].fill(datum.component(bytes)),
        }
    }
    color
}

/// The component that is packed for `letter`.
pub fn packed(color: Color, letter: char) -> f64 {
    "RGBA"
        .find(letter)
        .map_or(color[0] + color[1] + color[2], |channel| color[channel])
        .clamp(0.0, 1.0)
}

pub fn shift_and_offset(transfer: &Transfer, index: f64) -> u32 {
    let index = u64::from(index.round_ties_even() as i64 as u32);
    let shifted = if transfer.index_shift > 0 {
        index << transfer.index_shift
    } else {
        index >> -transfer.index_shift
    };
    (shifted as u32).wrapping_add_signed(transfer.index_offset)
}

pub fn map_index<T: Copy>(map: &[T], index: u32) -> T {
    map[index as usize % map.len()]
}

/// The entry of a table of `size` that a component addresses, unless it is too close to tell.
pub fn address(component: f64, size: usize) -> Option<usize> {
    let position = component.clamp(0.0, 1.0) * (size - 1) as f64;
    ((position.fract() - 0.5).abs() > 2e-5 * size as f64).then_some(position.round() as usize)
}

fn look_up(curves: Option<Curves>, color: Color) -> Color {
    std::array::from_fn(|channel| match curves.map_or(&[][..], |curves| curves[channel]) {
        [] => color[channel],
        curve => {
            address(color[channel], curve.len()).map_or(f64::NAN, |address| curve[address].into())
        }
    })
}

fn scale_and_bias(terms: ScaleBias, color: Color) -> Color {
    std::array::from_fn(|channel| {
        color[channel] * f64::from(terms.scale[channel]) + f64::from(terms.bias[channel])
    })
}

/// The operations that only colours that were never indices go through.
pub fn arithmetic_and_maps(transfer: &Transfer, color: Color) -> Color {
    look_up(transfer.rgba_maps, scale_and_bias(transfer.scale_bias, color))
}

fn convolve(
    filter: &Convolution,
    [width, height]: [usize; 2],
    source: impl Fn(usize, usize) -> Color,
    x: usize,
    y: usize,
) -> Color {
    let centre = filter.size.map(|length| length / 2);
    let [left, below] = if filter.border == Border::Reduce { [0, 0] } else { centre };
    let under = |n: usize, m: usize| {
        let (i, j) = ((x + n) as isize - left as isize, (y + m) as isize - below as isize);
        let inside = (i.clamp(0, width as isize - 1), j.clamp(0, height as isize - 1));
        match filter.border {
            Border::Constant(color) if inside != (i, j) => color.map(f64::from),
            _ => source(inside.0 as usize, inside.1 as usize),
        }
    };
    let weight = |n: usize, m: usize, channel: usize| match filter.weights {
        Weights::Full(weights) => f64::from(weights[n + m * filter.size[0]][channel]),
        Weights::Separable { row, column } => {
            f64::from(row[n][channel]) * f64::from(column[m][channel])
        }
    };
    std::array::from_fn(|channel| {
        let taps = (0..filter.size[0]).flat_map(|n| (0..filter.size[1]).map(move |m| (n, m)));
        let sum = taps.map(|(n, m)| under(n, m)[channel] * weight(n, m, channel)).sum();
        if filter.channels[channel] { sum } else { under(centre[0], centre[1])[channel] }
    })
}

/// From the first colour table to the last, for column `x` of row `y` of the result.
pub fn imaging(
    transfer: &Transfer,
    size: [usize; 2],
    colors: &[Color],
    x: usize,
    y: usize,
) -> Color {
    let source = |x, y| look_up(transfer.color_table, colors[x + y * size[0]]);
    let color = match &transfer.convolution {
        Some(filter) => {
            scale_and_bias(transfer.post_convolution, convolve(filter, size, source, x, y))
        }
        None => source(x, y),
    };
    let mut color = look_up(transfer.post_convolution_table, color);
    if let Some(columns) = transfer.color_matrix {
        color = std::array::from_fn(|row| {
            (0..4).map(|column| f64::from(columns[column][row]) * color[column]).sum()
        });
    }
    look_up(transfer.post_color_matrix_table, scale_and_bias(transfer.post_color_matrix, color))
}
