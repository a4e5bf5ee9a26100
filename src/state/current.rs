//! Current values (table 6.5), evaluator modes (table 6.26) and hints (table 6.27).

use super::{Color, limits::MAX_TEXTURE_UNITS};

const ORIGIN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

gl_enum! {
    /// What an evaluator map makes, named by its one-dimensional target.
    pub enum Map1Target {
        Color4 = MAP1_COLOR_4,
        Index = MAP1_INDEX,
        Normal = MAP1_NORMAL,
        TextureCoord1 = MAP1_TEXTURE_COORD_1,
        TextureCoord2 = MAP1_TEXTURE_COORD_2,
        TextureCoord3 = MAP1_TEXTURE_COORD_3,
        TextureCoord4 = MAP1_TEXTURE_COORD_4,
        Vertex3 = MAP1_VERTEX_3,
        Vertex4 = MAP1_VERTEX_4,
    }

    pub enum Hint {
        DontCare = DONT_CARE,
        Fastest = FASTEST,
        Nicest = NICEST,
    }

    pub enum HintTarget {
        PerspectiveCorrection = PERSPECTIVE_CORRECTION_HINT,
        PointSmooth = POINT_SMOOTH_HINT,
        LineSmooth = LINE_SMOOTH_HINT,
        PolygonSmooth = POLYGON_SMOOTH_HINT,
        Fog = FOG_HINT,
        GenerateMipmap = GENERATE_MIPMAP_HINT,
        TextureCompression = TEXTURE_COMPRESSION_HINT,
    }
}

state! {
    #[derive(Copy)]
    pub struct Current {
        color: Color = [1.0; 4],
        secondary_color: Color = ORIGIN,
        index: f32 = 1.0,
        normal: [f32; 3] = [0.0, 0.0, 1.0],
        tex_coords: [[f32; 4]; MAX_TEXTURE_UNITS] = [ORIGIN; MAX_TEXTURE_UNITS],
        fog_coord: f32 = 0.0,
        edge_flag: bool = true,
    }

    #[derive(Copy)]
    pub struct RasterPosition {
        valid: bool = true,
        /// Window x, y and z, and clip w.
        position: [f32; 4] = ORIGIN,
        distance: f32 = 0.0,
        color: Color = [1.0; 4],
        secondary_color: Color = ORIGIN,
        index: f32 = 1.0,
        tex_coords: [[f32; 4]; MAX_TEXTURE_UNITS] = [ORIGIN; MAX_TEXTURE_UNITS],
    }

    #[derive(Copy)]
    pub struct Grid {
        segments: i32 = 1,
        domain: [f32; 2] = [0.0, 1.0],
    }

    pub struct Eval {
        /// Enables, indexed by [`Map1Target`].
        map1: [bool; 9] = [false; 9],
        map2: [bool; 9] = [false; 9],
        auto_normal: bool = false,
        grid1: Grid = Grid::default(),
        grid2: [Grid; 2] = [Grid::default(); 2],
    }

    pub struct Hints {
        /// Indexed by [`HintTarget`].
        modes: [Hint; 7] = [Hint::DontCare; 7],
    }
}
