//! Between values of four floats each, as memory holds them, and a vector for each component.

#[cfg(target_arch = "x86_64")]
use fearless_simd::Level;
use fearless_simd::prelude::*;

/// The lanes of the widest vector of floats.
pub const MAX_LANES: usize = 16;

/// The components of the first `values`, as many as a vector has lanes.
#[inline(always)]
pub fn to_components<S: Simd>(simd: S, values: &[[f32; 4]]) -> [S::f32s; 4] {
    let (width, floats) = (S::f32s::LEN, values[..S::f32s::LEN].as_flattened());
    #[cfg(target_arch = "x86_64")]
    if let (Level::Avx2(level), Some(values)) = (simd.level(), values.first_chunk()) {
        let [x, y, z, w] = &avx2::to_components(level, values);
        return [load(simd, x), load(simd, y), load(simd, z), load(simd, w)];
    }
    let (xz_low, yw_low) = load(simd, floats).deinterleave(load(simd, &floats[width..]));
    let (xz_high, yw_high) =
        load(simd, &floats[2 * width..]).deinterleave(load(simd, &floats[3 * width..]));
    let ((x, z), (y, w)) = (xz_low.deinterleave(xz_high), yw_low.deinterleave(yw_high));
    [x, y, z, w]
}

/// The inverse of [`to_components`]. The values beyond a vector's lanes mean nothing.
#[inline(always)]
pub fn from_components<S: Simd>([x, y, z, w]: [S::f32s; 4]) -> [[f32; 4]; MAX_LANES] {
    let (width, mut values) = (S::f32s::LEN, [[0.0; 4]; MAX_LANES]);
    #[cfg(target_arch = "x86_64")]
    if let Level::Avx2(level) = x.token().level() {
        let mut components = [[0.0; 8]; 4];
        x.store_slice(&mut components[0]);
        y.store_slice(&mut components[1]);
        z.store_slice(&mut components[2]);
        w.store_slice(&mut components[3]);
        values[..8].copy_from_slice(&avx2::from_components(level, components));
        return values;
    }
    let ((xz_low, xz_high), (yw_low, yw_high)) = (x.interleave(z), y.interleave(w));
    let ((first, second), (third, fourth)) =
        (xz_low.interleave(yw_low), xz_high.interleave(yw_high));
    let floats = values.as_flattened_mut();
    first.store_slice(&mut floats[..width]);
    second.store_slice(&mut floats[width..2 * width]);
    third.store_slice(&mut floats[2 * width..3 * width]);
    fourth.store_slice(&mut floats[3 * width..4 * width]);
    values
}

#[inline(always)]
fn load<S: Simd>(simd: S, floats: &[f32]) -> S::f32s {
    S::f32s::from_slice(simd, &floats[..S::f32s::LEN])
}

/// Shuffles that cross the halves of a register are slow, so here loads and stores do the crossing.
#[cfg(target_arch = "x86_64")]
mod avx2 {
    use bytemuck::cast;
    use fearless_simd::kernel;
    use std::arch::x86_64::*;

    kernel!(
        #[inline(always)]
        pub fn to_components(level: Avx2, values: &[[f32; 4]; 8]) -> [[f32; 8]; 4] {
            let pair = |low: usize| _mm256_set_m128(cast(values[low + 4]), cast(values[low]));
            cast(transpose_halves(level, [pair(0), pair(1), pair(2), pair(3)]))
        }
    );

    kernel!(
        #[inline(always)]
        pub fn from_components(level: Avx2, components: [[f32; 8]; 4]) -> [[f32; 4]; 8] {
            let pairs = transpose_halves(level, cast(components));
            let low = |pair: usize| _mm256_castps256_ps128(pairs[pair]);
            let high = |pair: usize| _mm256_extractf128_ps::<1>(pairs[pair]);
            cast([low(0), low(1), low(2), low(3), high(0), high(1), high(2), high(3)])
        }
    );

    kernel!(
        #[inline(always)]
        fn transpose_halves(level: Avx2, rows: [__m256; 4]) -> [__m256; 4] {
            let [a, b, c, d] = rows;
            let (ab_low, ab_high) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            let (cd_low, cd_high) = (_mm256_unpacklo_ps(c, d), _mm256_unpackhi_ps(c, d));
            [
                _mm256_shuffle_ps::<0b01_00_01_00>(ab_low, cd_low),
                _mm256_shuffle_ps::<0b11_10_11_10>(ab_low, cd_low),
                _mm256_shuffle_ps::<0b01_00_01_00>(ab_high, cd_high),
                _mm256_shuffle_ps::<0b11_10_11_10>(ab_high, cd_high),
            ]
        }
    );
}
