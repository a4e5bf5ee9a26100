//! The opaque pointers by which programs name contexts and surfaces.

use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A pointer to C, and a serial number here: a stale or made-up one names nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Handle(pub usize);

impl Handle {
    pub const NULL: Self = Self(0);

    pub fn unique() -> Self {
        // Far from the small numbers that programs pass by mistake.
        static NEXT: AtomicUsize = AtomicUsize::new(0x10_0000);
        Self(NEXT.fetch_add(1, Relaxed))
    }

    pub fn is_null(self) -> bool {
        self == Self::NULL
    }
}

/// The live objects of one kind.
pub struct Handles<T>(Mutex<BTreeMap<Handle, Arc<T>>>);

impl<T> Handles<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn add(&self, object: T) -> Handle {
        let handle = Handle::unique();
        self.0.lock().insert(handle, Arc::new(object));
        handle
    }

    /// The handle of the object that `matches`, which is made if there is none.
    pub fn find_or_add(&self, matches: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> Handle {
        let mut objects = self.0.lock();
        let found = objects.iter().find(|(_, object)| matches(object)).map(|(handle, _)| *handle);
        let handle = found.unwrap_or_else(Handle::unique);
        objects.entry(handle).or_insert_with(|| Arc::new(new()));
        handle
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().get(&handle).cloned()
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().remove(&handle)
    }

    pub fn any(&self, matches: impl Fn(&T) -> bool) -> bool {
        self.0.lock().values().any(|object| matches(object))
    }

    pub fn retain(&self, keep: impl Fn(&T) -> bool) {
        let mut removed = Vec::new();
        self.0.lock().retain(|_, object| {
            removed.extend((!keep(object)).then(|| object.clone()));
            keep(object)
        });
        // Dropping an object can wait for other threads, so it is done without the lock.
        drop(removed);
    }
}

impl<T> Default for Handles<T> {
    fn default() -> Self {
        Self::new()
    }
}
