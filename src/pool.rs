//! The worker threads.

use parking_lot::Mutex;
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::Arc;

/// A context's share of the processor.
#[derive(Clone, Debug)]
pub struct Workers {
    count: usize,
}

/// The pool, and the process that started it: a forked child has none of its threads.
static POOL: Mutex<Option<(u32, Arc<ThreadPool>)>> = Mutex::new(None);

impl Workers {
    /// `count` includes the calling thread, so 1 starts no thread.
    pub fn new(count: usize) -> Self {
        Self { count: count.max(1) }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// Runs `work` on each item, on the calling thread and the workers, and waits for all of them.
    pub fn for_each<I>(&self, items: I, work: impl Fn(I::Item) + Sync)
    where
        I: Iterator<Item: Send> + Send,
    {
        let items = Mutex::new(items);
        let next = || items.lock().next();
        self.on_each_thread(&|| std::iter::from_fn(next).for_each(&work));
    }

    fn on_each_thread(&self, drain: &(dyn Fn() + Sync)) {
        let Some(pool) = self.pool() else { return drain() };
        pool.in_place_scope(|scope| {
            (1..self.count).for_each(|_| scope.spawn(|_| drain()));
            drain();
        });
    }

    fn pool(&self) -> Option<Arc<ThreadPool>> {
        if self.count == 1 {
            return None;
        }
        let mut pool = POOL.lock();
        if pool.as_ref().is_none_or(|(process, _)| *process != std::process::id()) {
            let builder = ThreadPoolBuilder::new().num_threads(self.count - 1);
            let fresh = Arc::new(builder.build().ok()?);
            std::mem::forget(pool.replace((std::process::id(), fresh)));
        }
        pool.as_ref().map(|(_, pool)| pool.clone())
    }
}
