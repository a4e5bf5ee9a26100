//! Pixel storage and transfer state (tables 6.21 to 6.25).

use super::Color;

gl_enum! {
    pub enum PixelMap {
        IToI = PIXEL_MAP_I_TO_I,
        SToS = PIXEL_MAP_S_TO_S,
        IToR = PIXEL_MAP_I_TO_R,
        IToG = PIXEL_MAP_I_TO_G,
        IToB = PIXEL_MAP_I_TO_B,
        IToA = PIXEL_MAP_I_TO_A,
        RToR = PIXEL_MAP_R_TO_R,
        GToG = PIXEL_MAP_G_TO_G,
        BToB = PIXEL_MAP_B_TO_B,
        AToA = PIXEL_MAP_A_TO_A,
    }

    pub enum ColorTableTarget {
        PreConvolution = COLOR_TABLE,
        PostConvolution = POST_CONVOLUTION_COLOR_TABLE,
        PostColorMatrix = POST_COLOR_MATRIX_COLOR_TABLE,
    }

    pub enum ConvolutionTarget {
        D1 = CONVOLUTION_1D,
        D2 = CONVOLUTION_2D,
        Separable = SEPARABLE_2D,
    }

    pub enum BorderMode {
        Reduce = REDUCE,
        Constant = CONSTANT_BORDER,
        Replicate = REPLICATE_BORDER,
    }
}

state! {
    /// The modes for one direction. No count exceeds `i32::MAX`.
    #[derive(Copy, Eq)]
    pub struct PixelStore {
        swap_bytes: bool = false,
        lsb_first: bool = false,
        row_length: u32 = 0,
        image_height: u32 = 0,
        skip_pixels: u32 = 0,
        skip_rows: u32 = 0,
        skip_images: u32 = 0,
        /// 1, 2, 4 or 8.
        alignment: u32 = 4,
        /// `GL_PACK_INVERT_MESA`.
        invert: bool = false,
    }

    #[derive(Copy)]
    pub struct PixelMode {
        map_color: bool = false,
        map_stencil: bool = false,
        index_shift: i32 = 0,
        index_offset: i32 = 0,
        color: ScaleBias = ScaleBias::default(),
        depth_scale: f32 = 1.0,
        depth_bias: f32 = 0.0,
        post_convolution: ScaleBias = ScaleBias::default(),
        post_color_matrix: ScaleBias = ScaleBias::default(),
        zoom: Zoom = Zoom::default(),
        /// Indexed by [`ColorTableTarget`].
        color_tables: [ColorTableMode; 3] = Default::default(),
        /// Indexed by [`ConvolutionTarget`].
        convolutions: [ConvolutionMode; 3] = Default::default(),
        histogram: bool = false,
        minmax: bool = false,
    }

    #[derive(Copy)]
    pub struct ScaleBias {
        scale: Color = [1.0; 4],
        bias: Color = [0.0; 4],
    }

    #[derive(Copy)]
    pub struct Zoom {
        x: f32 = 1.0,
        y: f32 = 1.0,
    }

    #[derive(Copy)]
    pub struct ColorTableMode {
        enabled: bool = false,
        /// Applied to a table's entries when it is defined.
        entries: ScaleBias = ScaleBias::default(),
    }

    #[derive(Copy)]
    pub struct ConvolutionMode {
        enabled: bool = false,
        border_mode: BorderMode = BorderMode::Reduce,
        border_color: Color = [0.0; 4],
        /// Applied to a filter's entries when it is defined.
        entries: ScaleBias = ScaleBias::default(),
    }

    /// No map is empty, those looked up by an index have a power of two of entries, and colours lie in 0 to 1.
    pub struct PixelMaps {
        /// Index to index and stencil to stencil, in `f64` so that every 32-bit index is exact.
        indices: [Vec<f64>; 2] = std::array::from_fn(|_| vec![0.0]),
        /// Index to each of red, green, blue and alpha, then each of them to itself.
        colors: [Vec<f32>; 8] = std::array::from_fn(|_| vec![0.0]),
    }
}

impl PixelStore {
    /// How a display list keeps images.
    pub fn tight() -> Self {
        Self { alignment: 1, ..Self::default() }
    }
}

impl PixelMap {
    pub fn takes_indices(self) -> bool {
        (self as usize) < Self::RToR as usize
    }

    /// Its position in [`PixelMaps::colors`], unless it gives indices.
    pub fn color_position(self) -> Option<usize> {
        (self as usize).checked_sub(Self::IToR as usize)
    }
}

impl PixelMaps {
    pub fn size(&self, map: PixelMap) -> usize {
        map.color_position()
            .map_or_else(|| self.indices[map as usize].len(), |at| self.colors[at].len())
    }
}
