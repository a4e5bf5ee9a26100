//! The pixel transfer operations that are in force, as a plan needs to know them (§3.6.5).

use super::imaging::{Convolution, Statistics};
use crate::state::ScaleBias;

/// A look-up table for each of red, green, blue and alpha. An empty one leaves its component alone.
pub type Curves<'a> = [&'a [f32]; 4];

/// The operations of figure 3.7, in its order. Each applies only to its own kind of group.
#[derive(Clone, Copy)]
pub struct Transfer<'a> {
    pub depth_scale: f32,
    pub depth_bias: f32,
    pub index_shift: i32,
    pub index_offset: i32,
    /// Present when `MAP_COLOR` is true. The maps for indices have a power of two of entries.
    pub index_map: Option<&'a [f64]>,
    /// Present when `MAP_STENCIL` is true.
    pub stencil_map: Option<&'a [f64]>,
    pub index_to_rgba: Curves<'a>,
    pub scale_bias: ScaleBias,
    pub rgba_maps: Option<Curves<'a>>,
    pub color_table: Option<Curves<'a>>,
    pub convolution: Option<Convolution<'a>>,
    /// Applies only if there is a convolution.
    pub post_convolution: ScaleBias,
    pub post_convolution_table: Option<Curves<'a>>,
    /// By columns.
    pub color_matrix: Option<&'a [[f32; 4]; 4]>,
    pub post_color_matrix: ScaleBias,
    pub post_color_matrix_table: Option<Curves<'a>>,
    pub statistics: Statistics,
    /// Whether luminance is R + G + B and floating-point results are clamped (§4.3.2). Queries of
    /// stored images have neither: their luminance is red.
    pub final_conversion: bool,
}

const UNCHANGED: ScaleBias = ScaleBias { scale: [1.0; 4], bias: [0.0; 4] };

impl Transfer<'_> {
    /// Changes only the encoding.
    pub const NONE: Self = Self {
        depth_scale: 1.0,
        depth_bias: 0.0,
        index_shift: 0,
        index_offset: 0,
        index_map: None,
        stencil_map: None,
        index_to_rgba: [&[0.0]; 4],
        scale_bias: UNCHANGED,
        rgba_maps: None,
        color_table: None,
        convolution: None,
        post_convolution: UNCHANGED,
        post_convolution_table: None,
        color_matrix: None,
        post_color_matrix: UNCHANGED,
        post_color_matrix_table: None,
        statistics: Statistics::NONE,
        final_conversion: false,
    };
}
