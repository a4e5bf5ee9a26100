//! The level of detail, and the choice of filter and mipmap levels that follows from it (§3.8.8, §3.8.9).

use super::{Coordinates, Sampler, cube};
use crate::fragment::prelude::*;
use crate::state::TextureTarget;
use crate::texture::{MagFilter as Filter, MinFilter, Sampled};
use bytemuck::{Pod, Zeroable};

/// Levels of detail are fixed-point numbers with this many bits after the point.
const FRACTION_BITS: u32 = 8;
const WHOLE: i32 = 1 << FRACTION_BITS;
const MINIFIED: i32 = 1 << 12;
const EXTRA_PROBES_SHIFT: u32 = 16;
const FACES_SHIFT: u32 = 24;

/// A central lane of a block, and its neighbours in x and y.
const CENTRE: usize = 5;
const NEIGHBOURS: [usize; 2] = [CENTRE + 1, CENTRE + CELL_SIZE];

/// How to sample one block. From the lowest bit: the level with its fraction, whether the texture
/// is minified, the anisotropic probes beyond the first, and a bit for each cube face.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub struct Choice(i32);

impl Choice {
    pub const MAGNIFIED: Self = Self(0);

    /// Whether the two differ only in their fractions.
    #[inline(always)]
    pub fn is_like(self, other: Self) -> bool {
        self.0 ^ other.0 < WHOLE
    }

    /// Counted from the base level.
    #[inline(always)]
    pub fn level(self) -> usize {
        (self.0 & (MINIFIED - 1)) as usize >> FRACTION_BITS
    }

    /// The share of the next level, out of 32768.
    #[inline(always)]
    pub fn fraction(self) -> i16 {
        ((self.0 & (WHOLE - 1)) << (15 - FRACTION_BITS)) as i16
    }

    #[inline(always)]
    pub fn probes(self) -> u32 {
        u32::from((self.0 >> EXTRA_PROBES_SHIFT) as u8) + 1
    }

    pub fn faces(self) -> impl Iterator<Item = usize> {
        (0..6).filter(move |face| self.0 >> FACES_SHIFT & 1 << face != 0)
    }

    #[inline(always)]
    pub fn add_faces(&mut self, faces: i32) {
        self.0 |= faces << FACES_SHIFT;
    }
}

/// For each block of a batch, how s, t and r change from one pixel to the next.
#[derive(Zeroable)]
pub struct Footprints {
    /// In x and in y.
    changes: [[[f32; BATCH_SIZE]; 3]; 2],
    /// Of s and t, in whichever of x and y covers more texels.
    longer_side: [[f32; BATCH_SIZE]; 2],
}

impl Footprints {
    #[inline(always)]
    pub fn longer_side(&self, block: usize) -> [f32; 2] {
        [self.longer_side[0][block], self.longer_side[1][block]]
    }

    #[inline(always)]
    fn measure(&mut self, coordinates: &[Coordinates], axis: usize) {
        for (block, coordinates) in coordinates.iter().enumerate().take(BATCH_SIZE) {
            let values = &coordinates[axis];
            self.changes[0][axis][block] = values.float(NEIGHBOURS[0]) - values.float(CENTRE);
            self.changes[1][axis][block] = values.float(NEIGHBOURS[1]) - values.float(CENTRE);
        }
    }

    #[simd]
    fn measure_on_cube<S: Simd>(&mut self, _: S, coordinates: &[Coordinates]) {
        for (block, directions) in coordinates.iter().enumerate().take(BATCH_SIZE) {
            for (changes, measured) in self.changes.iter_mut().zip(cube::changes(directions)) {
                [changes[0][block], changes[1][block], changes[2][block]] = measured;
            }
        }
    }
}

/// A minification filter's choice within a level, and between levels.
#[inline(always)]
fn halves(filter: MinFilter) -> (Filter, Option<Filter>) {
    match filter {
        MinFilter::Nearest => (Filter::Nearest, None),
        MinFilter::Linear => (Filter::Linear, None),
        MinFilter::NearestMipmapNearest => (Filter::Nearest, Some(Filter::Nearest)),
        MinFilter::LinearMipmapNearest => (Filter::Linear, Some(Filter::Nearest)),
        MinFilter::NearestMipmapLinear => (Filter::Nearest, Some(Filter::Linear)),
        MinFilter::LinearMipmapLinear => (Filter::Linear, Some(Filter::Linear)),
    }
}

#[inline(always)]
pub fn is_linear(texture: &Sampled, choice: Choice) -> bool {
    let parameters = &texture.parameters;
    Filter::Linear
        == if choice.0 & MINIFIED == 0 {
            parameters.mag_filter
        } else {
            halves(parameters.min_filter).0
        }
}

/// Leaves `choices` alone where they make no difference.
#[inline(always)]
pub fn choose<S: Simd>(
    simd: S,
    sampler: &Sampler,
    coordinates: &[Coordinates],
    uniform: u32,
    footprints: &mut Footprints,
    choices: &mut [Choice; BATCH_SIZE],
) {
    let (texture, parameters) = (&*sampler.texture, &sampler.texture.parameters);
    let (within_level, between_levels) = halves(parameters.min_filter);
    let anisotropic = parameters.anisotropy > 1.0
        && texture.target == TextureTarget::D2
        && between_levels.is_some();
    if texture.level_count == 1 && within_level == parameters.mag_filter && !anisotropic {
        return;
    }
    let [width, height, depth] = texture.levels[0].size;
    let (axes, texels) = match texture.target {
        TextureTarget::D1 => (1, [width as f32; 3]),
        TextureTarget::Rectangle => (2, [1.0; 3]),
        TextureTarget::D2 => (2, [width as f32, height as f32, 0.0]),
        TextureTarget::D3 => (3, [width as f32, height as f32, depth as f32]),
        TextureTarget::CubeMap => (3, [width as f32 / 2.0; 3]),
    };
    if texture.target == TextureTarget::CubeMap {
        footprints.measure_on_cube(simd, coordinates);
    } else {
        (0..axes).for_each(|axis| footprints.measure(coordinates, axis));
    }
    let sharpens = parameters.mag_filter == Filter::Linear
        && within_level == Filter::Nearest
        && between_levels.is_some();
    let (switch_over, last) =
        (if sharpens { WHOLE / 2 } else { 0 }, (texture.level_count as i32 - 1) * WHOLE);

    for first in (0..coordinates.len()).step_by(Floats::<S>::LEN) {
        let blocks = first..first + Floats::<S>::LEN;
        let mut squares = [Floats::<S>::splat(simd, 0.0); 2];
        for (direction, square) in squares.iter_mut().enumerate() {
            for (axis, &texels) in texels[..axes].iter().enumerate() {
                let change = Floats::<S>::from_slice(
                    simd,
                    &footprints.changes[direction][axis][blocks.clone()],
                ) * texels;
                *square += change * change;
            }
            *square = between(*square, 1e-18, 1e18);
        }
        let mut scale_squared = squares[0].max(squares[1]);
        let mut flags = Ints::<S>::splat(simd, MINIFIED);
        if anisotropic {
            // A side shorter than a texel gains nothing from more probes.
            let ratio = (scale_squared / squares[0].min(squares[1]).max(1.0)).sqrt();
            let probes = between((ratio - 0.1).ceil(), 1.0, parameters.anisotropy.ceil());
            scale_squared /= probes * probes;
            flags |= (probes.to_int::<Ints<S>>() - 1) << EXTRA_PROBES_SHIFT;
            for (axis, side) in footprints.longer_side.iter_mut().enumerate() {
                let in_x =
                    Floats::<S>::from_slice(simd, &footprints.changes[0][axis][blocks.clone()]);
                let in_y =
                    Floats::<S>::from_slice(simd, &footprints.changes[1][axis][blocks.clone()]);
                squares[0]
                    .simd_gt(squares[1])
                    .select(in_x, in_y)
                    .store_slice(&mut side[blocks.clone()]);
            }
        }
        let is_uniform = Mask::<S>::from_bitmask(simd, u64::from(uniform >> first));
        let scale_squared = is_uniform.select(Floats::<S>::splat(simd, 1.0), scale_squared);
        let detail = between(
            log2::<S>(scale_squared) * 0.5 + sampler.lod_bias,
            parameters.min_lod,
            parameters.max_lod,
        );
        let detail = round::<S>(between(detail, 0.0, 32.0) * WHOLE as f32);
        let level = match between_levels {
            None => Ints::<S>::splat(simd, 0),
            Some(Filter::Nearest) => ((detail + (WHOLE / 2 - 1)) & -WHOLE).min(last),
            Some(Filter::Linear) => detail.min(last),
        };
        let choice = detail
            .simd_gt(switch_over)
            .select(level | flags, Ints::<S>::splat(simd, Choice::MAGNIFIED.0));
        choice.store_slice(bytemuck::cast_slice_mut(&mut choices[blocks]));
    }
}

/// Of positive normal numbers. It is exact for powers of two, and within 0.008 between them.
#[inline(always)]
fn log2<S: Simd>(values: Floats<S>) -> Floats<S> {
    const MANTISSA: i32 = (1 << 23) - 1;
    let bits: Ints<S> = values.bitcast();
    let exponent: Floats<S> = ((bits >> 23) - 127).to_float();
    let rest = (bits & MANTISSA | 1.0_f32.to_bits().cast_signed()).bitcast::<Floats<S>>() - 1.0;
    exponent + rest * (rest * -0.346_6 + 1.346_6)
}
