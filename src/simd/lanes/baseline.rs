//! The lane operations in SSE2 and NEON, which every processor of their targets has.

#[cfg(target_arch = "aarch64")]
pub use neon::*;
#[cfg(not(target_arch = "aarch64"))]
pub use sse2::*;

#[cfg(not(target_arch = "aarch64"))]
mod sse2 {
    #[cfg(target_arch = "x86")]
    use std::arch::x86::*;
    #[cfg(target_arch = "x86_64")]
    use std::arch::x86_64::*;

    #[inline(always)]
    pub fn round(values: __m128) -> __m128i {
        // SAFETY: the target requires SSE2.
        unsafe { _mm_cvtps_epi32(values) }
    }

    #[inline(always)]
    pub fn multiply_fractions(a: __m128i, b: __m128i) -> __m128i {
        // SAFETY: the target requires SSE2.
        unsafe {
            let rounded_low =
                _mm_avg_epu16(_mm_srli_epi16::<14>(_mm_mullo_epi16(a, b)), _mm_setzero_si128());
            _mm_add_epi16(_mm_slli_epi16::<1>(_mm_mulhi_epi16(a, b)), rounded_low)
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod neon {
    use std::arch::aarch64::*;

    #[inline(always)]
    pub fn round(values: float32x4_t) -> int32x4_t {
        // SAFETY: the target requires NEON.
        unsafe { vcvtnq_s32_f32(values) }
    }

    #[inline(always)]
    pub fn multiply_fractions(a: int16x8_t, b: int16x8_t) -> int16x8_t {
        // SAFETY: the target requires NEON.
        unsafe { vqrdmulhq_s16(a, b) }
    }
}
