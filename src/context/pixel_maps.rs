//! The pixel maps (§3.6.3) and their queries (§6.1.3).

use super::Context;
use super::arguments::{Component, saturate};
use super::buffers::{BufferTarget, ResolvedPointer};
use crate::error::{Error, Result, ensure};
use crate::memory::{Capture, Pointer};
use crate::state::PixelMap;
use crate::state::limits::MAX_PIXEL_MAP_TABLE;

/// A type in which map entries come and go.
pub trait Entry: Component + Into<f64> {
    fn from_index(index: f64) -> Self;
    /// Table 4.7.
    fn from_color(component: f32) -> Self;
}

impl Entry for f32 {
    fn from_index(index: f64) -> Self {
        index as Self
    }

    fn from_color(component: f32) -> Self {
        component
    }
}

macro_rules! integer_entries {
    ($($type:ty),+) => {$(
        impl Entry for $type {
            fn from_index(index: f64) -> Self {
                libm::round(index) as i64 as Self
            }

            fn from_color(component: f32) -> Self {
                libm::round(f64::from(component) * f64::from(Self::MAX)) as Self
            }
        }
    )+};
}
integer_entries!(u16, u32);

impl Context {
    pub fn pixel_map<T: Entry>(
        &mut self,
        map: PixelMap,
        size: usize,
        values: Pointer<T>,
    ) -> Result<()> {
        check_size(map, size)?;
        let values = self
            .aligned::<T>(BufferTarget::PixelUnpack, values)?
            .pointer()
            .cast::<T>()
            .read(size)?
            .into_iter();
        let maps = &mut *self.state.pixel_maps;
        match map.color_position() {
            Some(at) => {
                maps.colors[at] = values.map(|value| saturate(value.to_normalized())).collect()
            }
            None if map == PixelMap::SToS => {
                maps.indices[map as usize] = values.map(|value| libm::round(value.into())).collect()
            }
            None => maps.indices[map as usize] = values.map(Into::into).collect(),
        }
        Ok(())
    }

    pub fn capture_pixel_map<T: Entry>(
        &mut self,
        map: PixelMap,
        size: usize,
        values: Pointer<T>,
    ) -> Result<Capture> {
        check_size(map, size)?;
        self.aligned::<T>(BufferTarget::PixelUnpack, values)?.pointer().cast::<T>().capture(size)
    }

    /// `capacity` is in bytes.
    pub fn get_pixel_map<T: Entry>(
        &mut self,
        map: PixelMap,
        capacity: i32,
        values: Pointer<T>,
    ) -> Result<()> {
        let maps = &self.state.pixel_maps;
        let entries: Vec<T> = match map.color_position() {
            Some(at) => maps.colors[at].iter().copied().map(T::from_color).collect(),
            None => maps.indices[map as usize].iter().copied().map(T::from_index).collect(),
        };
        let target = self.aligned::<T>(BufferTarget::PixelPack, values)?;
        let fits =
            usize::try_from(capacity).is_ok_and(|capacity| size_of_val(&entries[..]) <= capacity);
        ensure(fits || target.buffer_offset().is_some(), "the map is larger than bufSize")?;
        target.pointer().cast().write(&entries)
    }

    fn aligned<'m, T>(
        &self,
        target: BufferTarget,
        values: Pointer<'m, T>,
    ) -> Result<ResolvedPointer<'m>> {
        let resolved = self.resolve_pointer(target, values.cast())?;
        let aligned = resolved
            .buffer_offset()
            .is_none_or(|offset| offset.is_multiple_of(size_of::<T>() as u64));
        ensure(aligned, "the offset into the pixel buffer is not a multiple of the type's size")
            .map(|()| resolved)
    }
}

fn check_size(map: PixelMap, size: usize) -> Result<()> {
    if !(1..=MAX_PIXEL_MAP_TABLE).contains(&size) {
        return Err(Error::invalid_value(
            "mapsize",
            size,
            "is not from 1 to GL_MAX_PIXEL_MAP_TABLE",
        ));
    }
    if map.takes_indices() && !size.is_power_of_two() {
        return Err(Error::invalid_value("mapsize", size, "is not a power of two"));
    }
    Ok(())
}
