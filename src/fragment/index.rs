//! Colour-index shading. An index travels through the later stages as red.

use super::fog::Fog;
use super::interpolate::{Gradient, Weights};
use super::layout::Layout;
use super::prelude::*;
use crate::surface::plane::INDEX_BITS;

/// The largest magnitude that keeps an index's low bits.
const LARGEST: f32 = (1 << 24) as f32;

/// Interpolates the indices, or takes the `supplied` ones, and adds fog (§3.10).
#[simd]
pub fn shade<S: Simd>(
    simd: S,
    layout: &Layout,
    fog: Option<&Fog>,
    spans: &[Span],
    weights: &[Weights],
    supplied: Option<&[Block]>,
    colors: &mut [ColorBlock],
) {
    for span in spans {
        let gradient = Gradient::new(span.shape.color(Layout::COLOR, layout.back_color), 0);
        for block in span.blocks.clone() {
            for part in parts::<S>() {
                let mut index = match supplied {
                    Some(indices) => indices[block].ints(simd, part).to_float(),
                    None => gradient.at(simd, &weights[block], part),
                };
                if let Some(fog) = fog {
                    let factor =
                        fog.factor::<S>(fog.coordinate(span).at(simd, &weights[block], part));
                    index -= (between(factor, 0.0, 1.0) - 1.0) * fog.index;
                }
                let index = round::<S>(between(index, -LARGEST, LARGEST)) & ((1 << INDEX_BITS) - 1);
                colors[block].set(part, Rgba::<S>::from_bytes(index));
            }
        }
    }
}
