//! Run-time choice of SIMD level, and the operations that `fearless_simd` lacks.
//!
//! A kernel is an `#[inline(always)]` function generic over [`Simd`], as is everything that it
//! calls, closures included. [`with_simd!`] compiles it once per level.

pub mod bytes;
mod float_environment;
pub mod lanes;
pub mod transpose;

pub use fearless_simd::Simd;
pub use float_environment::FloatEnvironment;

/// The most that a user lets us use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ceiling {
    Baseline,
    Avx2,
    Avx512,
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub type Baseline = fearless_simd::Sse2;
#[cfg(target_arch = "aarch64")]
pub type Baseline = fearless_simd::Neon;

/// A level that this processor has.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    Baseline(Baseline),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
}

impl Level {
    /// The best level up to `ceiling`.
    pub fn up_to(ceiling: Ceiling) -> Self {
        let detected = fearless_simd::Level::new();
        let wide = match ceiling {
            #[cfg(target_arch = "x86_64")]
            Ceiling::Avx512 => {
                detected.as_avx512().map(Self::Avx512).or(detected.as_avx2().map(Self::Avx2))
            }
            #[cfg(target_arch = "x86_64")]
            Ceiling::Avx2 => detected.as_avx2().map(Self::Avx2),
            _ => None,
        };
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        let baseline = detected.as_sse2();
        #[cfg(target_arch = "aarch64")]
        let baseline = detected.as_neon();
        wide.unwrap_or(Self::Baseline(baseline.expect("the target requires its baseline")))
    }

    /// Every level of this processor, from the lowest.
    pub fn all() -> Vec<Self> {
        let mut levels =
            [Ceiling::Baseline, Ceiling::Avx2, Ceiling::Avx512].map(Self::up_to).to_vec();
        levels.dedup_by_key(|level| level.name());
        levels
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Baseline(_) => "baseline",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
        }
    }
}

/// `with_simd!(level, simd => kernel(simd, ...))` runs the kernel compiled for `level`.
#[macro_export]
#[doc(hidden)]
macro_rules! with_simd {
    ($level:expr, $simd:ident => $kernel:expr) => {
        match $level {
            $crate::simd::Level::Baseline($simd) => $crate::simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $kernel,
            ),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Level::Avx2($simd) => $crate::simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $kernel,
            ),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Level::Avx512($simd) => $crate::simd::Simd::vectorize(
                $simd,
                #[inline(always)]
                || $kernel,
            ),
        }
    };
}
pub use with_simd;

pub const CACHE_LINE: usize = 64;

/// Starts to bring a value into the cache.
#[inline(always)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a hint reads nothing, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
