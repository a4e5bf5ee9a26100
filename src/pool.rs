//! The worker threads.
//!
//! They start with the first work that is worth sharing, and sleep when there is none. They only
//! ever run while a thread is waiting for them inside a command.

use crate::simd::FloatEnvironment;
use parking_lot::{Mutex, RwLock};
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// How often a thread that has run out of work looks at the others before it sleeps. Their last
/// items usually end sooner than it could be woken.
const POLLS_BEFORE_SLEEP: usize = 200;

/// A context's share of the processor.
#[derive(Clone, Debug)]
pub struct Workers {
    count: usize,
}

/// The threads that all contexts share.
struct Pool {
    /// A forked child has none of its parent's threads.
    process: u32,
    threads: Arc<ThreadPool>,
}

/// Never waited for: it may have been locked at a fork, by a thread that the child lacks.
static POOL: RwLock<Option<Pool>> = RwLock::new(None);

impl Workers {
    /// `count` includes the calling thread, so 1 starts no thread.
    pub fn new(count: usize) -> Self {
        Self { count: count.max(1) }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// Runs `work` on each item, on the calling thread and the workers, and waits for all of them.
    /// No more threads take part than there are items.
    pub fn for_each<I>(&self, mut items: I, work: impl Fn(I::Item) + Sync)
    where
        I: Iterator<Item: Send> + Send,
    {
        let first_two = [items.next(), items.next()];
        let most = if first_two[1].is_some() {
            items.size_hint().1.unwrap_or(usize::MAX).saturating_add(2)
        } else {
            1
        };
        let items = Mutex::new(first_two.into_iter().flatten().chain(items));
        let next = || items.lock().next();
        self.share(self.count.min(most) - 1, &|| std::iter::from_fn(next).for_each(&work));
    }

    /// Runs `drain` here and on `helpers` other threads, or only here if there are none to be had.
    fn share(&self, helpers: usize, drain: &(dyn Fn() + Sync)) {
        let Some(threads) = (helpers > 0).then(|| self.threads()).flatten() else { return drain() };
        let unfinished = AtomicUsize::new(helpers);
        threads.in_place_scope(|scope| {
            for _ in 0..helpers {
                scope.spawn(|_| {
                    FloatEnvironment::around(drain);
                    unfinished.fetch_sub(1, Relaxed);
                });
            }
            drain();
            for _ in (0..POLLS_BEFORE_SLEEP).take_while(|_| unfinished.load(Relaxed) > 0) {
                std::thread::yield_now();
            }
        });
    }

    fn threads(&self) -> Option<Arc<ThreadPool>> {
        let (process, wanted) = (std::process::id(), self.count - 1);
        let serves =
            |pool: &&Pool| pool.process == process && pool.threads.current_num_threads() >= wanted;
        if let Some(pool) = POOL.try_read()?.as_ref().filter(serves) {
            return Some(pool.threads.clone());
        }
        let mut pool = POOL.try_write()?;
        let builder = ThreadPoolBuilder::new()
            .num_threads(wanted)
            .thread_name(|number| format!("relicgl {number}"));
        let threads = Arc::new(builder.build().ok()?);
        if let Some(old) = pool
            .replace(Pool { process, threads: threads.clone() })
            .filter(|old| old.process != process)
        {
            // Dropping it would signal threads that are not there.
            std::mem::forget(old);
        }
        Some(threads)
    }
}
