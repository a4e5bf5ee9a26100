//! The lane operations in AVX2.

use super::texels::{Texels, WEIGHT_MASK};
use fearless_simd::kernel;
use std::arch::x86_64::*;

/// Reorders each pair of texels so that like bytes are neighbours: bytes 0 and 2, then 1 and 3.
pub const ZIP_PAIRS: [u8; 16] = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];
/// Copies each lane's low byte to all four.
pub const SPREAD_LOW_BYTE: [u8; 16] = [0, 0, 0, 0, 4, 4, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12];
/// With every byte a weight w, XOR with the first and add the second to make pairs (w - 128, -w).
/// Negated, a weight of 128 fits in a signed byte.
pub const NEGATED_WEIGHTS: [i16; 2] = [0xff80_u16.cast_signed(), 0x0100];
/// With every byte a weight, leaves it as a 16-bit fraction.
pub const WEIGHT_AS_FRACTION: i16 = (WEIGHT_MASK << 8) as i16;

kernel!(
    #[inline(always)]
    pub fn round(level: Avx2, values: __m256) -> __m256i {
        _mm256_cvtps_epi32(values)
    }
);

kernel!(
    #[inline(always)]
    pub fn multiply_fractions(level: Avx2, a: __m256i, b: __m256i) -> __m256i {
        _mm256_mulhrs_epi16(a, b)
    }
);

kernel!(
    #[inline(always)]
    pub fn gather(level: Avx2, texels: Texels<'_>, indices: __m256i) -> __m256i {
        let indices = _mm256_min_epu32(indices, _mm256_set1_epi32(texels.words.len() as i32 - 1));
        // SAFETY: no index is beyond the last word.
        unsafe { load_words(texels.words.as_ptr(), &spill::<8>(&bytemuck::cast(indices))) }
    }
);

/// The words at the first eight `indices`. Plain loads beat the gather instruction on AMD's
/// processors, and on Intel's that have its security fix.
///
/// # Safety
/// The processor has AVX2, and a word can be read at each index.
#[inline(always)]
pub unsafe fn load_words(words: *const u32, indices: &[u32]) -> __m256i {
    // SAFETY: the caller's promise.
    unsafe {
        let mut loaded = [_mm256_setzero_si256(); 8];
        for (word, &index) in loaded.iter_mut().zip(indices) {
            *word = _mm256_set1_epi32(words.add(index as usize).read().cast_signed());
        }
        let [a, b, c, d, e, f, g, h] = loaded;
        let low = _mm256_blend_epi32::<0x0c>(
            _mm256_blend_epi32::<0x02>(a, b),
            _mm256_blend_epi32::<0x08>(c, d),
        );
        let high = _mm256_blend_epi32::<0xc0>(
            _mm256_blend_epi32::<0x20>(e, f),
            _mm256_blend_epi32::<0x80>(g, h),
        );
        _mm256_blend_epi32::<0xf0>(low, high)
    }
}

/// The pairs of words at the first, second, fifth and sixth of `indices`.
///
/// # Safety
/// The processor has AVX2, and two words can be read at each index.
#[inline(always)]
pub unsafe fn load_pairs(words: *const u32, indices: &[u32]) -> __m256i {
    // SAFETY: the caller's promise.
    unsafe {
        let mut pairs = [_mm256_setzero_si256(); 4];
        for (pair, lane) in pairs.iter_mut().zip([0, 1, 4, 5]) {
            *pair = _mm256_set1_epi64x(
                words.add(indices[lane] as usize).cast::<i64>().read_unaligned(),
            );
        }
        let [a, b, c, d] = pairs;
        _mm256_blend_epi32::<0xf0>(
            _mm256_blend_epi32::<0x0c>(a, b),
            _mm256_blend_epi32::<0xc0>(c, d),
        )
    }
}

/// The lanes of a vector, by way of memory: loading them costs half as much as extracting them.
#[inline(always)]
pub fn spill<const LANES: usize>(indices: &[u32; LANES]) -> [u32; LANES] {
    let mut lanes = [0; LANES];
    for (lane, index) in lanes.iter_mut().zip(indices) {
        // SAFETY: it is a reference.
        *lane = unsafe { std::ptr::read_volatile(index) };
    }
    lanes
}

kernel!(
    #[inline(always)]
    pub fn bilinear(
        level: Avx2,
        texels: Texels<'_>,
        at: __m256i,
        across: __m256i,
        up: __m256i,
    ) -> [__m256i; 2] {
        let pattern = |bytes: [u8; 16]| _mm256_broadcastsi128_si256(bytemuck::cast(bytes));
        let spread = |weights| _mm256_shuffle_epi8(weights, pattern(SPREAD_LOW_BYTE));
        let across = _mm256_and_si256(spread(across), _mm256_set1_epi8(WEIGHT_MASK as i8));
        let across = _mm256_xor_si256(across, _mm256_set1_epi16(NEGATED_WEIGHTS[0]));
        let across = _mm256_add_epi8(across, _mm256_set1_epi16(NEGATED_WEIGHTS[1]));
        let up = _mm256_and_si256(spread(up), _mm256_set1_epi16(WEIGHT_AS_FRACTION));

        let indices = _mm256_madd_epi16(at, _mm256_set1_epi32(texels.steps()));
        let indices = _mm256_min_epu32(indices, _mm256_set1_epi32(texels.last_square() as i32));
        let indices = spill::<8>(&bytemuck::cast(indices));
        let mut rows = [[at; 2]; 2];
        for (row, offset) in rows.iter_mut().zip([0, usize::from(texels.width)]) {
            // SAFETY: no index is beyond the last whose square lies within the words.
            let [first, second] = unsafe {
                let words = texels.words.as_ptr().add(offset);
                [load_pairs(words, &indices), load_pairs(words, &indices[2..])]
            };
            let zip = |pairs| _mm256_castsi256_ps(_mm256_shuffle_epi8(pairs, pattern(ZIP_PAIRS)));
            let (first, second) = (zip(first), zip(second));
            let weigh = |pairs| _mm256_maddubs_epi16(_mm256_castps_si256(pairs), across);
            *row = [
                weigh(_mm256_shuffle_ps::<0x88>(first, second)),
                weigh(_mm256_shuffle_ps::<0xdd>(first, second)),
            ];
        }
        // The rows are negated, and this undoes it.
        let mix = |lower, upper| {
            _mm256_sub_epi16(_mm256_mulhrs_epi16(_mm256_sub_epi16(lower, upper), up), lower)
        };
        [mix(rows[0][0], rows[1][0]), mix(rows[0][1], rows[1][1])]
    }
);
