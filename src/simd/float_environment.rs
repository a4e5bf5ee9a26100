//! Shields our arithmetic from the caller's rounding mode, flush-to-zero and unmasked exceptions.

use std::arch::asm;

/// While it lives, this thread computes as IEEE 754 does by default.
///
/// The compiler does not know that arithmetic depends on it: keep what it guards behind a call
/// that is not inlined.
#[must_use]
pub struct FloatEnvironment {
    callers: Option<Control>,
}

impl FloatEnvironment {
    #[inline(always)]
    pub fn standard() -> Self {
        let current = control();
        let callers = (current & !STATUS_FLAGS != STANDARD).then_some(current);
        if callers.is_some() {
            set_control(STANDARD);
        }
        Self { callers }
    }

    /// Runs `body` in the standard environment.
    #[inline]
    pub fn around<R>(body: impl FnOnce() -> R) -> R {
        #[inline(never)]
        fn apart<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
        let _environment = Self::standard();
        apart(body)
    }
}

impl Drop for FloatEnvironment {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(callers) = self.callers {
            set_control(callers);
        }
    }
}

#[cfg(target_arch = "x86_64")]
use mxcsr::*;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod mxcsr {
    use super::asm;

    pub type Control = u32;
    pub const STANDARD: Control = 0x1f80;
    pub const STATUS_FLAGS: Control = 0x3f;

    #[inline(always)]
    pub fn control() -> Control {
        let mut control: Control = 0;
        // SAFETY: it writes four bytes to a local of that size.
        unsafe {
            asm!("stmxcsr [{}]", in(reg) &raw mut control, options(nostack, preserves_flags))
        };
        control
    }

    #[inline(always)]
    pub fn set_control(control: Control) {
        // SAFETY: the value is the default or one that the register held, so no reserved bit is set.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const control, options(nostack)) };
    }
}

#[cfg(target_arch = "x86")]
use x87::*;

/// 32-bit code converts 64-bit integers on the x87 unit, so its control word goes in the high half.
#[cfg(target_arch = "x86")]
mod x87 {
    pub use super::mxcsr::{Control, STATUS_FLAGS};
    use super::{asm, mxcsr};

    pub const STANDARD: Control = 0x037f << 16 | mxcsr::STANDARD;

    #[inline(always)]
    pub fn control() -> Control {
        let mut word: u16 = 0;
        // SAFETY: it writes two bytes to a local of that size.
        unsafe { asm!("fnstcw [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        Control::from(word) << 16 | mxcsr::control()
    }

    #[inline(always)]
    pub fn set_control(control: Control) {
        let word = (control >> 16) as u16;
        // SAFETY: the value is the default or one that the register held. No flag is left for it to unmask.
        unsafe { asm!("fnclex", "fldcw [{}]", in(reg) &raw const word, options(nostack)) };
        mxcsr::set_control(control & 0xffff);
    }
}

#[cfg(target_arch = "aarch64")]
use fpcr::*;

#[cfg(target_arch = "aarch64")]
mod fpcr {
    use super::asm;

    pub type Control = u64;
    pub const STANDARD: Control = 0;
    pub const STATUS_FLAGS: Control = 0;

    #[inline(always)]
    pub fn control() -> Control {
        let control: Control;
        // SAFETY: reading the register has no effect.
        unsafe { asm!("mrs {}, fpcr", out(reg) control, options(nostack, preserves_flags)) };
        control
    }

    #[inline(always)]
    pub fn set_control(control: Control) {
        // SAFETY: the value is the default or one that the register held.
        unsafe { asm!("msr fpcr, {}", in(reg) control, options(nostack)) };
    }
}
