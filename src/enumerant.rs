//! Enumerants as Rust enums.

/// Declares an enum whose variants stand for enumerants.
///
/// It converts from a command's argument, to a query's value, and is saved as the enumerant's
/// number, which no later release can change. `variant as usize` counts from zero.
macro_rules! gl_enum {
    ($(
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident {
            $($(#[$variant_meta:meta])* $variant:ident = $constant:ident $(| $synonym:ident)*),+ $(,)?
        }
    )+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$meta])*
        $visibility enum $name {
            $($(#[$variant_meta])* $variant),+
        }

        impl $crate::value::Enumerant for $name {
            const ALL: &[Self] = &[$(Self::$variant),+];

            #[inline(always)]
            fn from_gl(value: u32) -> Option<Self> {
                match value {
                    $($crate::gl::$constant $(| $crate::gl::$synonym)* => Some(Self::$variant),)+
                    _ => None,
                }
            }

            #[inline]
            fn to_gl(self) -> u32 {
                match self {
                    $(Self::$variant => $crate::gl::$constant),+
                }
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_u32($crate::value::Enumerant::to_gl(*self))
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                let value = <u32 as serde::Deserialize>::deserialize(deserializer)?;
                $crate::value::Enumerant::parse(value, stringify!($name)).map_err(serde::de::Error::custom)
            }
        }
    )+};
}
