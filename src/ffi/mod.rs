//! The C entry points: where raw pointers become checked memory, and where panics stop.

#[cfg(feature = "drop-in")]
pub mod current;
#[cfg(feature = "drop-in")]
mod current_pointer;
#[cfg(feature = "drop-in")]
pub mod egl;
#[cfg(feature = "drop-in")]
pub mod gl;
#[cfg(feature = "drop-in")]
pub mod glx;
#[cfg(feature = "drop-in")]
pub mod osmesa;
#[cfg(feature = "drop-in")]
pub mod window_system;
#[cfg(feature = "drop-in")]
pub mod x11;

mod embed;
pub mod foreign;
mod host_memory;

use crate::simd::FloatEnvironment;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs the body of an entry point in the standard floating-point environment. A panic gives `failure`.
#[inline(always)]
pub fn boundary<R>(failure: R, body: impl FnOnce() -> R) -> R {
    realign_stack();
    FloatEnvironment::around(|| catch_unwind(AssertUnwindSafe(body))).unwrap_or(failure)
}

/// Old 32-bit programs align the stack to 4 bytes, and the compiler counts on 16. An over-aligned variable
/// makes the function that this is inlined into realign it. `scripts/cross` checks that every entry point does.
#[inline(always)]
fn realign_stack() {
    #[cfg(target_arch = "x86")]
    {
        #[repr(align(32))]
        struct Aligned(#[expect(dead_code)] u8);
        std::hint::black_box(&mut Aligned(0));
    }
}
