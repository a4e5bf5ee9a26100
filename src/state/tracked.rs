//! State that knows when it may have changed.

use serde::{Deserialize, Serialize};
use std::ops::{Deref, DerefMut};

/// Counts mutable accesses, so that no command can forget to invalidate a cache.
///
/// Revisions only grow: their sum over the groups that a cache reads is its key.
/// Assign through it (`*group = value`), never to it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Tracked<T> {
    value: T,
    #[serde(skip)]
    changes: u64,
}

impl<T> Tracked<T> {
    /// Never zero, so an empty cache is stale.
    #[inline]
    pub fn revision(&self) -> u64 {
        self.changes + 1
    }

    /// Makes caches stale, after a change to something that the value refers to.
    #[inline]
    pub fn touch(&mut self) {
        self.changes += 1;
    }
}

impl<T: PartialEq> Tracked<T> {
    /// Assigns, but leaves caches valid if the value is the same.
    #[inline]
    pub fn update(&mut self, value: T) {
        if self.value != value {
            **self = value;
        }
    }
}

impl<T: PartialEq + Copy> Tracked<T> {
    /// Changes a small group, but leaves caches valid if it comes out the same.
    #[inline]
    pub fn edit(&mut self, change: impl FnOnce(&mut T)) {
        let mut value = self.value;
        change(&mut value);
        self.update(value);
    }
}

impl<T: PartialEq> PartialEq for Tracked<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.touch();
        &mut self.value
    }
}
