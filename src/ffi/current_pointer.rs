//! One pointer for each thread, which every `gl*` call reads first.
//!
//! In a shared library `thread_local!` costs a call to `__tls_get_addr`, as much as the rest of
//! `glVertex`. The initial-exec model takes two loads, but stable Rust cannot ask for it.

use crate::context::Context;
use std::ptr::NonNull;

pub use model::{get, set};

type Pointer = Option<NonNull<Context>>;

/// Only glibc keeps initial-exec space for libraries that are opened later.
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu"))]
mod model {
    use super::Pointer;
    use std::arch::{asm, global_asm};
    use std::ptr::{self, NonNull};

    global_asm!(
        ".pushsection .tbss, \"awT\", @nobits",
        ".globl relicgl_current_context",
        ".hidden relicgl_current_context",
        ".balign 8",
        "relicgl_current_context: .zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> Pointer {
        let address: usize;
        // SAFETY: it reads this thread's copy of the variable above.
        unsafe {
            asm!(
                "mov {0}, [rip + relicgl_current_context@GOTTPOFF]",
                "mov {0}, fs:[{0}]",
                out(reg) address,
                options(nostack, preserves_flags, readonly, pure),
            );
        }
        NonNull::new(ptr::with_exposed_provenance_mut(address))
    }

    pub fn set(pointer: Pointer) {
        // SAFETY: it writes this thread's copy of the variable above.
        unsafe {
            asm!(
                "mov {offset}, [rip + relicgl_current_context@GOTTPOFF]",
                "mov fs:[{offset}], {address}",
                offset = out(reg) _,
                address = in(reg) pointer.map_or(0, |pointer| pointer.as_ptr().expose_provenance()),
                options(nostack, preserves_flags),
            );
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu")))]
mod model {
    use super::Pointer;
    use std::cell::Cell;

    thread_local! {
        static POINTER: Cell<Pointer> = const { Cell::new(None) };
    }

    #[inline(always)]
    pub fn get() -> Pointer {
        POINTER.get()
    }

    pub fn set(pointer: Pointer) {
        POINTER.set(pointer);
    }
}
