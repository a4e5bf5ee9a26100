//! Reads vertex arrays of every type, size, stride and byte order (§2.8).

use crate::raster::Slot;
use crate::value::Component;
use serde::{Deserialize, Serialize};

gl_enum! {
    pub enum ComponentType {
        Byte = BYTE,
        UnsignedByte = UNSIGNED_BYTE,
        Short = SHORT,
        UnsignedShort = UNSIGNED_SHORT,
        Int = INT,
        UnsignedInt = UNSIGNED_INT,
        Float = FLOAT,
        Double = DOUBLE,
    }
}

/// The shape of one array element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Format {
    pub component_type: ComponentType,
    /// One to four.
    pub components: usize,
}

impl Format {
    pub const fn new(components: usize, component_type: ComponentType) -> Self {
        Self { component_type, components }
    }

    #[inline]
    pub fn size(self) -> usize {
        use ComponentType::*;
        self.components
            * match self.component_type {
                Byte | UnsignedByte => 1,
                Short | UnsignedShort => 2,
                Int | UnsignedInt | Float => 4,
                Double => 8,
            }
    }
}

/// The part of an array that a command may read.
#[derive(Clone, Copy)]
pub struct Array<'a> {
    pub bytes: &'a [u8],
    /// The element at which `bytes` starts.
    pub first: u32,
    pub stride: u32,
    pub format: Format,
    /// Whether integers stand for fractions (table 2.9).
    pub normalized: bool,
    pub swapped: bool,
    /// What an element outside `bytes` reads as.
    pub missing: Slot,
}

/// Evaluates `$array.$method::<T, N>(...)` for the array's type and number of components.
macro_rules! for_format {
    ($array:ident.$method:ident $arguments:tt) => {
        match $array.format.component_type {
            ComponentType::Byte => for_format!($array.$method::<i8> $arguments),
            ComponentType::UnsignedByte => for_format!($array.$method::<u8> $arguments),
            ComponentType::Short => for_format!($array.$method::<i16> $arguments),
            ComponentType::UnsignedShort => for_format!($array.$method::<u16> $arguments),
            ComponentType::Int => for_format!($array.$method::<i32> $arguments),
            ComponentType::UnsignedInt => for_format!($array.$method::<u32> $arguments),
            ComponentType::Float => for_format!($array.$method::<f32> $arguments),
            ComponentType::Double => for_format!($array.$method::<f64> $arguments),
        }
    };
    ($array:ident.$method:ident::<$type:ty> $arguments:tt) => {
        match $array.format.components {
            1 => $array.$method::<$type, 1> $arguments,
            2 => $array.$method::<$type, 2> $arguments,
            3 => $array.$method::<$type, 3> $arguments,
            _ => $array.$method::<$type, 4> $arguments,
        }
    };
}

impl Array<'_> {
    #[inline(always)]
    pub fn element(&self, index: u32) -> Slot {
        for_format!(self.element_as(index))
    }

    /// Appends the elements at `indices` to `values`.
    pub fn gather(&self, indices: &[u32], values: &mut Vec<Slot>) {
        for_format!(self.gather_as(indices, values))
    }

    #[inline(never)]
    fn gather_as<T: Component, const N: usize>(&self, indices: &[u32], values: &mut Vec<Slot>) {
        if self.swapped {
            values.extend(indices.iter().map(|&index| self.element_as::<T, N>(index)));
        } else {
            let array = Self { swapped: false, ..*self };
            values.extend(indices.iter().map(move |&index| array.element_as::<T, N>(index)));
        }
    }

    #[inline(always)]
    fn element_as<T: Component, const N: usize>(&self, index: u32) -> Slot {
        let start = u64::from(index.wrapping_sub(self.first)) * u64::from(self.stride);
        if start + size_of::<[T; N]>() as u64 > self.bytes.len() as u64 {
            return self.missing;
        }
        let bytes = &self.bytes[start as usize..start as usize + size_of::<[T; N]>()];
        let element: [T; N] = bytemuck::pod_read_unaligned(bytes);
        let component = |at: usize, otherwise: f32| {
            let Some(mut component) = element.get(at).copied() else { return otherwise };
            if self.swapped {
                bytemuck::bytes_of_mut(&mut component).reverse();
            }
            if self.normalized { component.to_normalized() } else { component.to_float() }
        };
        [component(0, 0.0), component(1, 0.0), component(2, 0.0), component(3, 1.0)]
    }
}
