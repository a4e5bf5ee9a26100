//! What a vertex carries (§2.7). Every attribute is four floats, however many it uses.

use crate::state::limits::MAX_TEXTURE_UNITS;
use serde::{Deserialize, Serialize};
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

/// A per-vertex value. Material properties count, since they may change between vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "u8")]
pub struct Attribute(u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Front, Self::Back];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
    ColorIndexes,
}

impl MaterialProperty {
    pub const ALL: [Self; 6] = [
        Self::Ambient,
        Self::Diffuse,
        Self::Specular,
        Self::Emission,
        Self::Shininess,
        Self::ColorIndexes,
    ];
}

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORDINATE: Self = Self(4);
    pub const COLOR_INDEX: Self = Self(5);
    /// Zero or not.
    pub const EDGE_FLAG: Self = Self(6);
    const FIRST_TEXTURE: usize = 7;

    /// How many attributes can come from an array. They are numbered first.
    pub const ARRAYS: usize = Self::FIRST_TEXTURE + MAX_TEXTURE_UNITS;
    pub const COUNT: usize = Self::ARRAYS + 2 * MaterialProperty::ALL.len();

    #[inline]
    pub const fn texture(unit: usize) -> Self {
        Self((Self::FIRST_TEXTURE + unit) as u8)
    }

    #[inline]
    pub const fn material(side: Side, property: MaterialProperty) -> Self {
        Self((Self::ARRAYS + 2 * property as usize + side as usize) as u8)
    }

    #[inline]
    pub fn as_material(self) -> Option<(Side, MaterialProperty)> {
        let number = self.index().checked_sub(Self::ARRAYS)?;
        Some((Side::BOTH[number % 2], MaterialProperty::ALL[number / 2]))
    }

    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl TryFrom<u8> for Attribute {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Self, Self::Error> {
        if usize::from(number) < Self::COUNT {
            Ok(Self(number))
        } else {
            Err("no such vertex attribute")
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "u32")]
pub struct AttributeSet(u32);

impl AttributeSet {
    pub const EMPTY: Self = Self(0);
    pub const ALL: Self = Self((1 << Attribute::COUNT) - 1);
    pub const ARRAYS: Self = Self((1 << Attribute::ARRAYS) - 1);

    #[inline]
    pub fn contains(self, attribute: Attribute) -> bool {
        !(self & attribute).is_empty()
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// The members, in the order of their numbers.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        let mut bits = self.0;
        std::iter::from_fn(move || {
            let lowest = bits.trailing_zeros() as u8;
            bits &= bits.checked_sub(1)?;
            Some(Attribute(lowest))
        })
    }
}

impl From<u32> for AttributeSet {
    fn from(bits: u32) -> Self {
        Self(bits) & Self::ALL
    }
}

impl From<Attribute> for AttributeSet {
    #[inline]
    fn from(attribute: Attribute) -> Self {
        Self(1 << attribute.0)
    }
}

impl FromIterator<Attribute> for AttributeSet {
    fn from_iter<I: IntoIterator<Item = Attribute>>(attributes: I) -> Self {
        attributes.into_iter().fold(Self::EMPTY, BitOr::bitor)
    }
}

impl<T: Into<Self>> BitOr<T> for AttributeSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: T) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl<T: Into<Self>> BitOrAssign<T> for AttributeSet {
    #[inline]
    fn bitor_assign(&mut self, other: T) {
        *self = *self | other;
    }
}

impl<T: Into<Self>> BitAnd<T> for AttributeSet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: T) -> Self {
        Self(self.0 & other.into().0)
    }
}

impl<T: Into<Self>> Sub<T> for AttributeSet {
    type Output = Self;

    #[inline]
    fn sub(self, other: T) -> Self {
        Self(self.0 & !other.into().0)
    }
}
