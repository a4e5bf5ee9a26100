//! The lane operations in AVX-512.
//!
//! Unless a texture is minified, the texels of a block lie in a small window. Loading the window's
//! rows and permuting them costs much less than a load for each lane.

use super::avx2::{
    NEGATED_WEIGHTS, SPREAD_LOW_BYTE, WEIGHT_AS_FRACTION, ZIP_PAIRS, load_pairs, load_words, spill,
};
use super::texels::{Texels, WEIGHT_MASK};
use fearless_simd::kernel;
use std::arch::x86_64::*;

const WINDOW_WIDTH: usize = 8;
const WINDOW_HEIGHT: usize = 4;

/// Texels around a block's, with one row more for the upper halves of their squares.
struct Window {
    rows: [__m256i; WINDOW_HEIGHT + 1],
    /// For each lane, the offset of its texel in the joined rows, in units of the caller's choice.
    offsets: __m512i,
}

kernel!(
    #[inline(always)]
    pub fn round(level: Avx512, values: __m512) -> __m512i {
        _mm512_cvtps_epi32(values)
    }
);

kernel!(
    #[inline(always)]
    pub fn multiply_fractions(level: Avx512, a: __m512i, b: __m512i) -> __m512i {
        _mm512_mulhrs_epi16(a, b)
    }
);

kernel!(
    #[inline(always)]
    pub fn gather(level: Avx512, texels: Texels<'_>, indices: __m512i) -> __m512i {
        let indices = _mm512_min_epu32(indices, _mm512_set1_epi32(texels.words.len() as i32 - 1));
        let (words, indices) = (texels.words.as_ptr(), spill::<16>(&bytemuck::cast(indices)));
        // SAFETY: no index is beyond the last word.
        unsafe { join(level, load_words(words, &indices), load_words(words, &indices[8..])) }
    }
);

kernel!(
    /// The window that holds every texel `at` and its right-hand neighbour, if there is one.
    #[inline(always)]
    fn window(level: Avx512, texels: Texels<'_>, at: __m512i, texel_size: i32) -> Option<Window> {
        let corner_lanes = _mm512_zextsi128_si512(_mm_setr_epi32(0, 3, 12, 15));
        let corners = _mm512_castsi512_si128(_mm512_permutexvar_epi32(corner_lanes, at));
        let least = _mm_min_epu16(corners, _mm_shuffle_epi32::<0b01_00_11_10>(corners));
        let least = _mm_min_epu16(least, _mm_shuffle_epi32::<0b10_11_00_01>(least));
        let within = _mm512_sub_epi16(at, _mm512_broadcastd_epi32(least));
        let limits =
            _mm512_set1_epi32((WINDOW_HEIGHT as i32 - 1) << 16 | (WINDOW_WIDTH as i32 - 2));
        if _mm512_cmpgt_epu16_mask(within, limits) != 0 {
            return None;
        }
        let (least, width) =
            (_mm_cvtsi128_si32(least).cast_unsigned() as usize, usize::from(texels.width));
        let start = (least >> 16) * width + (least & 0xffff);
        let words = texels.words.get(start..start + WINDOW_HEIGHT * width + WINDOW_WIDTH)?;
        // SAFETY: `words` reaches to the end of the last row.
        let row =
            |row: usize| unsafe { _mm256_loadu_si256(words.as_ptr().add(row * width).cast()) };
        let offsets = _mm512_madd_epi16(
            within,
            _mm512_set1_epi32(((WINDOW_WIDTH as i32) << 16 | 1) * texel_size),
        );
        Some(Window { rows: [row(0), row(1), row(2), row(3), row(4)], offsets })
    }
);

kernel!(
    #[inline(always)]
    fn join(level: Avx512, low: __m256i, high: __m256i) -> __m512i {
        _mm512_inserti64x4::<1>(_mm512_castsi256_si512(low), high)
    }
);

kernel!(
    #[inline(always)]
    pub fn nearest(level: Avx512, texels: Texels<'_>, at: __m512i) -> __m512i {
        match window(level, texels, at, 1) {
            Some(Window { rows: [a, b, c, d, _], offsets }) => {
                _mm512_permutex2var_epi32(join(level, a, b), offsets, join(level, c, d))
            }
            None => gather(level, texels, _mm512_madd_epi16(at, _mm512_set1_epi32(texels.steps()))),
        }
    }
);

kernel!(
    #[inline(always)]
    pub fn bilinear(
        level: Avx512,
        texels: Texels<'_>,
        at: __m512i,
        across: __m512i,
        up: __m512i,
    ) -> [__m512i; 2] {
        let pattern = |bytes: [u8; 16]| _mm512_broadcast_i32x4(bytemuck::cast(bytes));
        let spread = |weights| _mm512_shuffle_epi8(weights, pattern(SPREAD_LOW_BYTE));

        // For each row, the even and the odd bytes of the left texels, each beside the right texel's.
        let mut rows = [[at; 2]; 2];
        if let Some(window) = window(level, texels, at, 4) {
            let even = _mm512_add_epi8(
                spread(window.offsets),
                _mm512_set1_epi32(i32::from_le_bytes([0, 4, 2, 6])),
            );
            let odd = _mm512_add_epi8(even, _mm512_set1_epi8(1));
            for (row, first) in rows.iter_mut().zip(0..) {
                let low = join(level, window.rows[first], window.rows[first + 1]);
                let high = join(level, window.rows[first + 2], window.rows[first + 3]);
                *row = [
                    _mm512_permutex2var_epi8(low, even, high),
                    _mm512_permutex2var_epi8(low, odd, high),
                ];
            }
        } else {
            let indices = _mm512_madd_epi16(at, _mm512_set1_epi32(texels.steps()));
            let indices = _mm512_min_epu32(indices, _mm512_set1_epi32(texels.last_square() as i32));
            let indices = spill::<16>(&bytemuck::cast(indices));
            for (row, offset) in rows.iter_mut().zip([0, usize::from(texels.width)]) {
                // SAFETY: no index is beyond the last whose square lies within the words.
                let [first, second] = unsafe {
                    let words = texels.words.as_ptr().add(offset);
                    [
                        join(level, load_pairs(words, &indices), load_pairs(words, &indices[8..])),
                        join(
                            level,
                            load_pairs(words, &indices[2..]),
                            load_pairs(words, &indices[10..]),
                        ),
                    ]
                };
                let zip =
                    |pairs| _mm512_castsi512_ps(_mm512_shuffle_epi8(pairs, pattern(ZIP_PAIRS)));
                let (first, second) = (zip(first), zip(second));
                let (even, odd) = (
                    _mm512_shuffle_ps::<0x88>(first, second),
                    _mm512_shuffle_ps::<0xdd>(first, second),
                );
                *row = [_mm512_castps_si512(even), _mm512_castps_si512(odd)];
            }
        }

        let across = _mm512_and_si512(spread(across), _mm512_set1_epi8(WEIGHT_MASK as i8));
        let across = _mm512_xor_si512(across, _mm512_set1_epi16(NEGATED_WEIGHTS[0]));
        let across = _mm512_add_epi8(across, _mm512_set1_epi16(NEGATED_WEIGHTS[1]));
        let up = _mm512_and_si512(spread(up), _mm512_set1_epi16(WEIGHT_AS_FRACTION));
        let mix = |lower, upper| {
            // The weights negate the rows, and the subtraction undoes it.
            let (lower, upper) =
                (_mm512_maddubs_epi16(lower, across), _mm512_maddubs_epi16(upper, across));
            _mm512_sub_epi16(_mm512_mulhrs_epi16(_mm512_sub_epi16(lower, upper), up), lower)
        };
        [mix(rows[0][0], rows[1][0]), mix(rows[0][1], rows[1][1])]
    }
);
