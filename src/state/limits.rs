//! Implementation-dependent values (tables 6.28 to 6.30).

pub const MAX_LIGHTS: usize = 8;
pub const MAX_CLIP_PLANES: usize = 6;
pub const MAX_TEXTURE_UNITS: usize = 8;
/// Of every matrix stack.
pub const MAX_MATRIX_STACK_DEPTH: usize = 64;
/// Of both attribute stacks.
pub const MAX_ATTRIB_STACK_DEPTH: usize = 32;
pub const MAX_NAME_STACK_DEPTH: usize = 128;
pub const MAX_LIST_NESTING: usize = 64;
pub const MAX_EVAL_ORDER: usize = 30;
pub const MAX_PIXEL_MAP_TABLE: usize = 65536;
pub const MAX_VIEWPORT_SIZE: u32 = 16384;

/// Also of cube maps and rectangles.
pub const MAX_TEXTURE_SIZE: u32 = 8192;
pub const MAX_3D_TEXTURE_SIZE: u32 = 2048;
pub const MAX_TEXTURE_LOD_BIAS: f32 = 16.0;
pub const MAX_ANISOTROPY: f32 = 16.0;

pub const SUBPIXEL_BITS: u32 = 8;
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_LINE_WIDTH: f32 = 255.0;
/// The step between antialiased sizes and widths, and the smallest of them.
pub const SMOOTH_GRANULARITY: f32 = 0.125;

/// Only advice: longer draws are split.
pub const MAX_ELEMENTS: u32 = 65536;
