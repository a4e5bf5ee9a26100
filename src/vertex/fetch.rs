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
    pub stride: usize,
    pub format: Format,
    /// Whether integers stand for fractions (table 2.9).
    pub normalized: bool,
    pub swapped: bool,
    /// What an element outside `bytes` reads as.
    pub missing: Slot,
}

impl Array<'_> {
    /// Reads the elements at `indices` into `values`.
    pub fn gather(&self, indices: &[u32], values: &mut [Slot]) {
        match self.format.component_type {
            ComponentType::Byte => self.gather_type::<i8>(indices, values),
            ComponentType::UnsignedByte => self.gather_type::<u8>(indices, values),
            ComponentType::Short => self.gather_type::<i16>(indices, values),
            ComponentType::UnsignedShort => self.gather_type::<u16>(indices, values),
            ComponentType::Int => self.gather_type::<i32>(indices, values),
            ComponentType::UnsignedInt => self.gather_type::<u32>(indices, values),
            ComponentType::Float => self.gather_type::<f32>(indices, values),
            ComponentType::Double => self.gather_type::<f64>(indices, values),
        }
    }

    fn gather_type<T: Component>(&self, indices: &[u32], values: &mut [Slot]) {
        match self.format.components {
            1 => self.gather_format::<T, 1>(indices, values),
            2 => self.gather_format::<T, 2>(indices, values),
            3 => self.gather_format::<T, 3>(indices, values),
            _ => self.gather_format::<T, 4>(indices, values),
        }
    }

    fn gather_format<T: Component, const N: usize>(&self, indices: &[u32], values: &mut [Slot]) {
        let Self { bytes, first, stride, normalized, swapped, missing, .. } = *self;
        let read = |index: u32| {
            let offset = (index.wrapping_sub(first) as usize).checked_mul(stride)?;
            let mut element: [T; N] =
                bytemuck::pod_read_unaligned(bytes.get(offset..)?.get(..size_of::<[T; N]>())?);
            if swapped {
                element
                    .iter_mut()
                    .for_each(|component| bytemuck::bytes_of_mut(component).reverse());
            }
            let mut value = [0.0, 0.0, 0.0, 1.0];
            value[..N].copy_from_slice(&if normalized {
                element.map(T::to_normalized)
            } else {
                element.map(T::to_float)
            });
            Some(value)
        };
        for (value, &index) in values.iter_mut().zip(indices) {
            *value = read(index).unwrap_or(missing);
        }
    }
}
