//! The state variables of §6.2 as plain data, grouped as `glPushAttrib` groups them.
//!
//! Field names are part of the save-state format.

/// Declares groups of state variables, each variable with its initial value.
///
/// A variable that an older save state lacks takes that value.
macro_rules! state {
    ($(
        $(#[$meta:meta])*
        pub struct $name:ident {
            $($(#[$field_meta:meta])* $field:ident: $type:ty = $initial:expr,)+
        }
    )+) => {$(
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(default)]
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)+
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $initial,)+ }
            }
        }
    )+};
}

mod check;
mod current;
mod fragment;
mod lighting;
pub mod limits;
mod pixel;
mod raster;
mod texturing;
mod tracked;
mod transform;

pub use current::*;
pub use fragment::*;
pub use lighting::*;
pub use pixel::*;
pub use raster::*;
pub use texturing::*;
pub use tracked::Tracked;
pub use transform::*;

use limits::MAX_TEXTURE_UNITS;
use serde::{Deserialize, Serialize};

pub type Color = [f32; 4];

/// The server's state, objects apart.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct State {
    pub current: Current,
    pub raster_position: RasterPosition,
    pub eval: Eval,
    pub list_base: u32,
    pub hints: Hints,

    pub matrix_mode: MatrixMode,
    pub modelview: Tracked<MatrixStack>,
    pub projection: Tracked<MatrixStack>,
    pub texture_matrices: Tracked<[MatrixStack; MAX_TEXTURE_UNITS]>,
    pub color_matrix: Tracked<MatrixStack>,
    pub transform: Tracked<Transform>,
    pub viewport: Tracked<Viewport>,

    pub lighting: Tracked<Lighting>,
    /// Indexed by [`FRONT`] and [`BACK`].
    pub materials: Tracked<[Material; 2]>,

    pub point: Tracked<Point>,
    pub line: Tracked<Line>,
    pub polygon: Tracked<Polygon>,
    pub polygon_stipple: Tracked<PolygonStipple>,
    pub multisample: Multisample,

    pub active_texture: usize,
    pub texturing: Tracked<Texturing>,
    /// For each unit, s, t, r and q.
    pub texgen: Tracked<TexGenUnits>,
    pub fog: Tracked<Fog>,

    pub scissor: Tracked<Scissor>,
    pub color_buffer: Tracked<ColorBuffer>,
    pub depth: Tracked<Depth>,
    pub stencil: Tracked<Stencil>,
    pub accum_clear: Color,

    pub pixel: Tracked<PixelMode>,
    pub pixel_maps: Tracked<PixelMaps>,
}

/// The client's state, vertex arrays apart.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ClientState {
    pub pack: PixelStore,
    pub unpack: PixelStore,
}
