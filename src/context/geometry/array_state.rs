//! Where the vertex arrays are, and which are enabled (§2.8, table 6.6).

use super::current::texture_unit;
use crate::context::Context;
use crate::context::buffers::{BoundBuffer, BufferTarget, bound_name};
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::state::limits::MAX_TEXTURE_UNITS;
use crate::value::{Enumerant, Value};
use crate::vertex::ComponentType::{self, *};
use crate::vertex::{Attribute, AttributeSet, Format};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

gl_enum! {
    pub enum ArrayKind {
        Vertex = VERTEX_ARRAY,
        Normal = NORMAL_ARRAY,
        Color = COLOR_ARRAY,
        SecondaryColor = SECONDARY_COLOR_ARRAY,
        FogCoord = FOG_COORD_ARRAY,
        Index = INDEX_ARRAY,
        EdgeFlag = EDGE_FLAG_ARRAY,
        TextureCoord = TEXTURE_COORD_ARRAY,
    }
}

/// What queries call each variable of one array. Zero stands for a variable that has no name.
struct QueryNames {
    size: u32,
    component_type: u32,
    stride: u32,
    count: u32,
    buffer: u32,
    pointer: u32,
}

impl ArrayKind {
    /// Table 2.4.
    fn formats(self) -> (RangeInclusive<usize>, &'static [ComponentType]) {
        match self {
            Self::Vertex => (2..=4, &[Short, Int, Float, Double]),
            Self::Normal => (3..=3, &[Byte, Short, Int, Float, Double]),
            Self::Color => (3..=4, ComponentType::ALL),
            Self::SecondaryColor => (3..=3, ComponentType::ALL),
            Self::FogCoord => (1..=1, &[Float, Double]),
            Self::Index => (1..=1, &[UnsignedByte, Short, Int, Float, Double]),
            Self::EdgeFlag => (1..=1, &[UnsignedByte]),
            Self::TextureCoord => (1..=4, &[Short, Int, Float, Double]),
        }
    }

    #[rustfmt::skip]
    fn query_names(self) -> QueryNames {
        use gl::*;
        let [size, component_type, stride, count, buffer, pointer] = match self {
            Self::Vertex => [VERTEX_ARRAY_SIZE, VERTEX_ARRAY_TYPE, VERTEX_ARRAY_STRIDE,
                VERTEX_ARRAY_COUNT_EXT, VERTEX_ARRAY_BUFFER_BINDING, VERTEX_ARRAY_POINTER],
            Self::Normal => [0, NORMAL_ARRAY_TYPE, NORMAL_ARRAY_STRIDE,
                NORMAL_ARRAY_COUNT_EXT, NORMAL_ARRAY_BUFFER_BINDING, NORMAL_ARRAY_POINTER],
            Self::Color => [COLOR_ARRAY_SIZE, COLOR_ARRAY_TYPE, COLOR_ARRAY_STRIDE,
                COLOR_ARRAY_COUNT_EXT, COLOR_ARRAY_BUFFER_BINDING, COLOR_ARRAY_POINTER],
            Self::SecondaryColor => [SECONDARY_COLOR_ARRAY_SIZE, SECONDARY_COLOR_ARRAY_TYPE, SECONDARY_COLOR_ARRAY_STRIDE,
                0, SECONDARY_COLOR_ARRAY_BUFFER_BINDING, SECONDARY_COLOR_ARRAY_POINTER],
            Self::FogCoord => [0, FOG_COORD_ARRAY_TYPE, FOG_COORD_ARRAY_STRIDE,
                0, FOG_COORD_ARRAY_BUFFER_BINDING, FOG_COORD_ARRAY_POINTER],
            Self::Index => [0, INDEX_ARRAY_TYPE, INDEX_ARRAY_STRIDE,
                INDEX_ARRAY_COUNT_EXT, INDEX_ARRAY_BUFFER_BINDING, INDEX_ARRAY_POINTER],
            Self::EdgeFlag => [0, 0, EDGE_FLAG_ARRAY_STRIDE,
                EDGE_FLAG_ARRAY_COUNT_EXT, EDGE_FLAG_ARRAY_BUFFER_BINDING, EDGE_FLAG_ARRAY_POINTER],
            Self::TextureCoord => [TEXTURE_COORD_ARRAY_SIZE, TEXTURE_COORD_ARRAY_TYPE, TEXTURE_COORD_ARRAY_STRIDE,
                TEXTURE_COORD_ARRAY_COUNT_EXT, TEXTURE_COORD_ARRAY_BUFFER_BINDING, TEXTURE_COORD_ARRAY_POINTER],
        };
        QueryNames { size, component_type, stride, count, buffer, pointer }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ArrayPointer {
    pub format: Format,
    /// As it was given: zero for elements that follow one another.
    pub stride: u32,
    /// In the client's memory, or an offset into `buffer`.
    pub address: u64,
    pub buffer: Option<BoundBuffer>,
    /// `GL_EXT_vertex_array`'s promise of static elements, which is only reported back.
    count: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Arrays {
    pub by_attribute: [ArrayPointer; Attribute::ARRAYS],
    pub enabled: AttributeSet,
    active_texture: usize,
    /// The first element and the count of `glLockArraysEXT`, a promise that drawing has no use for.
    locked: Option<[u32; 2]>,
}

impl Default for Arrays {
    fn default() -> Self {
        let initial = |number: usize| {
            let kind = ArrayKind::ALL[number.min(ArrayKind::TextureCoord as usize)];
            let component_type = if kind == ArrayKind::EdgeFlag { UnsignedByte } else { Float };
            let format = Format::new(*kind.formats().0.end(), component_type);
            ArrayPointer { format, stride: 0, address: 0, buffer: None, count: 0 }
        };
        Self {
            by_attribute: std::array::from_fn(initial),
            enabled: AttributeSet::EMPTY,
            active_texture: 0,
            locked: None,
        }
    }
}

impl Arrays {
    #[inline]
    fn attribute(&self, kind: ArrayKind) -> Attribute {
        match kind {
            ArrayKind::Vertex => Attribute::POSITION,
            ArrayKind::Normal => Attribute::NORMAL,
            ArrayKind::Color => Attribute::COLOR,
            ArrayKind::SecondaryColor => Attribute::SECONDARY_COLOR,
            ArrayKind::FogCoord => Attribute::FOG_COORDINATE,
            ArrayKind::Index => Attribute::COLOR_INDEX,
            ArrayKind::EdgeFlag => Attribute::EDGE_FLAG,
            ArrayKind::TextureCoord => Attribute::texture(self.active_texture),
        }
    }

    fn with_query_names(&self) -> impl Iterator<Item = (&ArrayPointer, QueryNames)> {
        ArrayKind::ALL
            .iter()
            .map(|&kind| (&self.by_attribute[self.attribute(kind).index()], kind.query_names()))
    }

    pub fn pointer(&self, name: u32) -> Option<u64> {
        self.with_query_names()
            .find(|(_, names)| names.pointer == name)
            .map(|(array, _)| array.address)
    }

    pub fn check(&self) -> Result<()> {
        let sound = self.active_texture < MAX_TEXTURE_UNITS
            && (self.enabled - AttributeSet::ARRAYS).is_empty()
            && self.by_attribute.iter().all(|array| (1..=4).contains(&array.format.components));
        ensure(sound, "a vertex array is of no known kind")
    }
}

pub(super) fn query(context: &Context, name: u32) -> Option<Value> {
    let arrays = &context.geometry.arrays;
    let of_array = |(array, names): (&ArrayPointer, QueryNames)| match name {
        _ if name == names.size => Some(array.format.components.into()),
        _ if name == names.component_type => Some(array.format.component_type.into()),
        _ if name == names.stride => Some(array.stride.into()),
        _ if name == names.count => Some(array.count.into()),
        _ if name == names.buffer => Some(bound_name(&array.buffer).into()),
        _ => None,
    };
    match name {
        0 => None,
        gl::CLIENT_ACTIVE_TEXTURE => Some((gl::TEXTURE0 + arrays.active_texture as u32).into()),
        gl::ARRAY_ELEMENT_LOCK_FIRST_EXT => Some(arrays.locked.unwrap_or_default()[0].into()),
        gl::ARRAY_ELEMENT_LOCK_COUNT_EXT => Some(arrays.locked.unwrap_or_default()[1].into()),
        _ => context
            .is_array_enabled(name)
            .map(Value::from)
            .or_else(|| arrays.with_query_names().find_map(of_array)),
    }
}

/// What `GL_CLIENT_VERTEX_ARRAY_BIT` keeps.
#[derive(Serialize, Deserialize)]
pub struct SavedArrays {
    arrays: Box<Arrays>,
    array_buffer: Option<BoundBuffer>,
    element_array_buffer: Option<BoundBuffer>,
}

impl SavedArrays {
    pub fn check(&self) -> Result<()> {
        self.arrays.check()
    }
}

impl Context {
    #[inline]
    pub fn array_pointer(
        &mut self,
        kind: ArrayKind,
        size: usize,
        component_type: ComponentType,
        stride: u32,
        pointer: Pointer,
    ) -> Result<()> {
        self.set_array(kind, Format::new(size, component_type), stride, pointer.address)
    }

    pub(super) fn set_array(
        &mut self,
        kind: ArrayKind,
        format: Format,
        stride: u32,
        address: u64,
    ) -> Result<()> {
        let (sizes, types) = kind.formats();
        if !types.contains(&format.component_type) {
            return Err(Error::invalid_enum(
                "type",
                format.component_type.to_gl(),
                "is not a type of this array",
            ));
        }
        if !sizes.contains(&format.components) {
            return Err(Error::invalid_value(
                "size",
                format.components,
                "is not a size of this array",
            ));
        }
        let (arrays, buffer) =
            (&mut self.geometry.arrays, self.buffers[BufferTarget::Array].clone());
        arrays.by_attribute[arrays.attribute(kind).index()] =
            ArrayPointer { format, stride, address, buffer, count: 0 };
        Ok(())
    }

    /// The `GL_EXT_vertex_array` form of [`Self::array_pointer`].
    pub fn counted_array_pointer(
        &mut self,
        kind: ArrayKind,
        size: usize,
        component_type: ComponentType,
        stride: u32,
        count: u32,
        pointer: Pointer,
    ) -> Result<()> {
        self.array_pointer(kind, size, component_type, stride, pointer)?;
        let arrays = &mut self.geometry.arrays;
        arrays.by_attribute[arrays.attribute(kind).index()].count = count;
        Ok(())
    }

    pub fn enable_client_state(&mut self, kind: ArrayKind, enabled: bool) {
        let arrays = &mut self.geometry.arrays;
        let attribute = arrays.attribute(kind);
        arrays.enabled =
            if enabled { arrays.enabled | attribute } else { arrays.enabled - attribute };
    }

    /// `glIsEnabled` for the client's arrays; `None` for any other name.
    pub(in crate::context) fn is_array_enabled(&self, name: u32) -> Option<bool> {
        let arrays = &self.geometry.arrays;
        ArrayKind::from_gl(name).map(|kind| arrays.enabled.contains(arrays.attribute(kind)))
    }

    pub fn client_active_texture(&mut self, texture: u32) -> Result<()> {
        self.geometry.arrays.active_texture = texture_unit(texture)?;
        Ok(())
    }

    pub fn lock_arrays(&mut self, first: u32, count: u32) -> Result<()> {
        if count == 0 {
            return Err(Error::invalid_value("count", count, "locks nothing"));
        }
        ensure(self.geometry.arrays.locked.is_none(), "the arrays are already locked")?;
        self.geometry.arrays.locked = Some([first, count]);
        Ok(())
    }

    pub fn unlock_arrays(&mut self) -> Result<()> {
        ensure(self.geometry.arrays.locked.take().is_some(), "the arrays are not locked")
    }

    pub(in crate::context) fn push_vertex_arrays(&self) -> SavedArrays {
        SavedArrays {
            arrays: Box::new(self.geometry.arrays.clone()),
            array_buffer: self.buffers[BufferTarget::Array].clone(),
            element_array_buffer: self.buffers[BufferTarget::ElementArray].clone(),
        }
    }

    /// An array keeps even a deleted buffer object, since its offset is no address.
    pub(in crate::context) fn pop_vertex_arrays(&mut self, saved: SavedArrays) {
        self.geometry.arrays = *saved.arrays;
        self.restore_buffer_binding(BufferTarget::Array, saved.array_buffer);
        self.restore_buffer_binding(BufferTarget::ElementArray, saved.element_array_buffer);
    }
}
