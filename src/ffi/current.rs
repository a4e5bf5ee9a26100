//! Contexts as window systems hold them, and each thread's current one.

use crate::context::Context;
use std::cell::{Cell, RefCell, UnsafeCell};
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

/// The claim behind `CURRENT`, which it outlives.
struct Bound(Claim);

thread_local! {
    /// Apart from `BOUND` because a variable without a destructor is one load away.
    static CURRENT: Cell<Option<NonNull<Context>>> = const { Cell::new(None) };
    static BOUND: RefCell<Option<Bound>> = const { RefCell::new(None) };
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
        CURRENT.get().is_some_and(|current| current.as_ptr() == self.context.get())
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

impl Drop for Bound {
    fn drop(&mut self) {
        if self.0.0.is_current() {
            CURRENT.set(None);
        }
    }
}

/// Makes the claimed context current on this thread, and lets go of the one that was. It flushes nothing.
pub fn make_current(claim: Option<Claim>) {
    // A thread that is ending can have no context.
    _ = BOUND.try_with(|bound| {
        drop(bound.take());
        CURRENT.set(claim.as_ref().and_then(|claim| NonNull::new(claim.0.context.get())));
        bound.replace(claim.map(Bound));
    });
}

/// Runs `body` on this thread's context, if it has one. Meanwhile the thread seems to have none.
pub fn with_current<R>(body: impl FnOnce(&mut Context) -> R) -> Option<R> {
    let mut context = CURRENT.get()?;
    // Holding the claim keeps the context alive even if `body` makes another one current.
    let _alive =
        BOUND.try_with(|bound| bound.borrow().as_ref().map(|bound| bound.0.0.clone())).ok()?;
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
    CURRENT.get().map(|mut context| unsafe { context.as_mut() })
}

/// Runs code that might call GL while the current context is in use: such calls do nothing.
pub fn suspended<R>(body: impl FnOnce() -> R) -> R {
    struct Resume;
    impl Drop for Resume {
        fn drop(&mut self) {
            let context = |bound: &Bound| NonNull::new(bound.0.0.context.get());
            CURRENT.set(
                BOUND.try_with(|bound| bound.borrow().as_ref().and_then(context)).ok().flatten(),
            );
        }
    }
    let _resume = CURRENT.take().map(|_| Resume);
    body()
}
