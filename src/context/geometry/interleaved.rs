//! glInterleavedArrays (§2.8).

use super::ArrayKind;
use crate::context::Context;
use crate::error::Result;
use crate::memory::Pointer;
use crate::vertex::{ComponentType, Format};

gl_enum! {
    pub enum Interleaving {
        V2f = V2F,
        V3f = V3F,
        C4ubV2f = C4UB_V2F,
        C4ubV3f = C4UB_V3F,
        C3fV3f = C3F_V3F,
        N3fV3f = N3F_V3F,
        C4fN3fV3f = C4F_N3F_V3F,
        T2fV3f = T2F_V3F,
        T4fV4f = T4F_V4F,
        T2fC4ubV3f = T2F_C4UB_V3F,
        T2fC3fV3f = T2F_C3F_V3F,
        T2fN3fV3f = T2F_N3F_V3F,
        T2fC4fN3fV3f = T2F_C4F_N3F_V3F,
        T4fC4fN3fV4f = T4F_C4F_N3F_V4F,
    }
}

impl Interleaving {
    /// The arrays in the order in which they lie in an element.
    const ORDER: [ArrayKind; 4] =
        [ArrayKind::TextureCoord, ArrayKind::Color, ArrayKind::Normal, ArrayKind::Vertex];

    /// Table 2.5.
    fn formats(self) -> [Option<Format>; 4] {
        let [f2, f3, f4] = [2, 3, 4].map(|size| Some(Format::new(size, ComponentType::Float)));
        let ub4 = Some(Format::new(4, ComponentType::UnsignedByte));
        match self {
            Self::V2f => [None, None, None, f2],
            Self::V3f => [None, None, None, f3],
            Self::C4ubV2f => [None, ub4, None, f2],
            Self::C4ubV3f => [None, ub4, None, f3],
            Self::C3fV3f => [None, f3, None, f3],
            Self::N3fV3f => [None, None, f3, f3],
            Self::C4fN3fV3f => [None, f4, f3, f3],
            Self::T2fV3f => [f2, None, None, f3],
            Self::T4fV4f => [f4, None, None, f4],
            Self::T2fC4ubV3f => [f2, ub4, None, f3],
            Self::T2fC3fV3f => [f2, f3, None, f3],
            Self::T2fN3fV3f => [f2, None, f3, f3],
            Self::T2fC4fN3fV3f => [f2, f4, f3, f3],
            Self::T4fC4fN3fV4f => [f4, f4, f3, f4],
        }
    }
}

impl Context {
    pub fn interleaved_arrays(
        &mut self,
        interleaving: Interleaving,
        stride: u32,
        pointer: Pointer,
    ) -> Result<()> {
        for kind in
            [ArrayKind::EdgeFlag, ArrayKind::Index, ArrayKind::SecondaryColor, ArrayKind::FogCoord]
        {
            self.enable_client_state(kind, false);
        }
        let formats = interleaving.formats();
        let stride = if stride == 0 {
            formats.iter().flatten().map(|format| format.size() as u32).sum()
        } else {
            stride
        };
        let mut address = pointer.address;
        for (kind, format) in Interleaving::ORDER.into_iter().zip(formats) {
            self.enable_client_state(kind, format.is_some());
            if let Some(format) = format {
                self.set_array(kind, format, stride, address)?;
                address = address.wrapping_add(format.size() as u64);
            }
        }
        Ok(())
    }
}
