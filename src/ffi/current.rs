//! Contexts as window systems hold them, and each thread's current one.

use super::current_pointer;
use crate::context::Context;
use std::cell::{RefCell, UnsafeCell};
use std::mem::ManuallyDrop;
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A context that threads can make current. It lives on while any thread has it so.
pub struct ContextHandle {
    context: UnsafeCell<Context>,
    /// How many threads have it current or borrowed.
    users: AtomicUsize,
}

// SAFETY: a thread reaches the context only through a `Claim`, and claims are exclusive unless their
// maker answers for that.
unsafe impl Sync for ContextHandle where Context: Send {}

/// A thread's hold on a context.
pub struct Claim(Arc<ContextHandle>);

thread_local! {
    /// The claim behind the current pointer. It has no destructor, because `exit` runs those before
    /// the `atexit` handlers, which may still draw. The window system lets go when a thread ends.
    static BOUND: RefCell<ManuallyDrop<Option<Claim>>> = const { RefCell::new(ManuallyDrop::new(None)) };
}

impl ContextHandle {
    pub fn new(context: Context) -> Arc<Self> {
        Arc::new(Self { context: UnsafeCell::new(context), users: AtomicUsize::new(0) })
    }

    /// `None` if a thread, even this one, has the context.
    pub fn claim(self: &Arc<Self>) -> Option<Claim> {
        let free = self.users.compare_exchange(0, 1, Ordering::Acquire, Ordering::Relaxed).is_ok();
        free.then(|| Claim(self.clone()))
    }

    /// Claims a context that other threads may still have current, as OSMesa allows.
    ///
    /// # Safety
    /// No two of those threads may use it at once.
    pub unsafe fn claim_regardless(self: &Arc<Self>) -> Claim {
        self.users.fetch_add(1, Ordering::Acquire);
        Claim(self.clone())
    }

    pub fn is_current(&self) -> bool {
        current_pointer::get().is_some_and(|current| current.as_ptr() == self.context.get())
    }
}

impl Claim {
    pub fn context(&mut self) -> &mut Context {
        // SAFETY: the claim is exclusive, and is not the current one, which `BOUND` keeps to itself.
        unsafe { &mut *self.0.context.get() }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.users.fetch_sub(1, Ordering::Release);
    }
}

fn bound_context() -> Option<NonNull<Context>> {
    BOUND.with_borrow(|bound| NonNull::new(bound.as_ref()?.0.context.get()))
}

/// Makes the claimed context current on this thread, and lets go of the one that was. It flushes nothing.
pub fn make_current(claim: Option<Claim>) {
    current_pointer::set(None);
    drop(ManuallyDrop::into_inner(BOUND.replace(ManuallyDrop::new(claim))));
    current_pointer::set(bound_context());
}

/// Runs `body` on this thread's context, if it has one. Meanwhile the thread seems to have none.
pub fn with_current<R>(body: impl FnOnce(&mut Context) -> R) -> Option<R> {
    let mut context = current_pointer::get()?;
    // Holding the handle keeps the context alive even if `body` makes another one current.
    let _alive = BOUND.with_borrow(|bound| bound.as_ref().map(|claim| claim.0.clone()));
    // SAFETY: this thread has claimed it, and nothing can reach it again while it is suspended.
    Some(suspended(|| body(unsafe { context.as_mut() })))
}

/// This thread's context.
///
/// # Safety
/// The reference must end before anything else on this thread reaches the current context.
#[inline(always)]
pub unsafe fn context<'a>() -> Option<&'a mut Context> {
    // SAFETY: `BOUND` keeps it alive and claimed; the caller keeps the reference unique.
    current_pointer::get().map(|mut context| unsafe { context.as_mut() })
}

/// Runs code that might call GL while the current context is in use: such calls do nothing.
pub fn suspended<R>(body: impl FnOnce() -> R) -> R {
    struct Resume;
    impl Drop for Resume {
        fn drop(&mut self) {
            current_pointer::set(bound_context());
        }
    }
    let _resume = current_pointer::get().map(|_| Resume);
    current_pointer::set(None);
    body()
}
