//! Objects that several bindings, attachments or contexts refer to.

use parking_lot::{ArcMutexGuard, Mutex, MutexGuard, RawMutex};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{any::Any, cell::RefCell, collections::HashMap, sync::Arc};

/// A locked object. Clones are the same object, and a save state keeps them so.
#[derive(Debug, Default)]
pub struct Shared<T>(Arc<Mutex<T>>);

/// A lock that does not borrow its `Shared`.
pub type OwnedGuard<T> = ArcMutexGuard<RawMutex, T>;

impl<T> Shared<T> {
    pub fn new(object: T) -> Self {
        Self(Arc::new(Mutex::new(object)))
    }

    /// Locking an object twice on one thread never returns.
    #[inline]
    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock()
    }

    #[inline]
    pub fn lock_owned(&self) -> OwnedGuard<T> {
        self.0.lock_arc()
    }

    /// Locks two different objects, in the one order that cannot deadlock.
    pub fn lock_both(&self, other: &Self) -> (OwnedGuard<T>, OwnedGuard<T>) {
        if self.id() < other.id() {
            return (self.lock_owned(), other.lock_owned());
        }
        let (other, this) = (other.lock_owned(), self.lock_owned());
        (this, other)
    }

    /// Identifies the object while it lives; also an order in which to take several locks.
    #[inline]
    pub fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl<T> Eq for Shared<T> {}

/// The objects met so far in one save state, numbered in the order in which they end.
#[derive(Default)]
struct Identities {
    written: HashMap<usize, usize>,
    read: Vec<Box<dyn Any>>,
}

thread_local! {
    static IDENTITIES: RefCell<Identities> = RefCell::default();
}

/// Runs the serialisation or deserialisation of one save state.
pub fn keeping_identities<R>(transfer: impl FnOnce() -> R) -> R {
    IDENTITIES.take();
    let result = transfer();
    IDENTITIES.take();
    result
}

#[derive(Serialize, Deserialize)]
enum Mention<T> {
    First(T),
    Again(usize),
}

impl<T: Serialize> Serialize for Shared<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(number) = IDENTITIES.with_borrow(|met| met.written.get(&self.id()).copied()) {
            return Mention::<&T>::Again(number).serialize(serializer);
        }
        let result = Mention::First(&*self.lock()).serialize(serializer);
        IDENTITIES.with_borrow_mut(|met| met.written.insert(self.id(), met.written.len()));
        result
    }
}

impl<'de, T: Deserialize<'de> + 'static> Deserialize<'de> for Shared<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Mention::deserialize(deserializer)? {
            Mention::First(object) => {
                let shared = Self::new(object);
                IDENTITIES.with_borrow_mut(|met| met.read.push(Box::new(shared.clone())));
                Ok(shared)
            }
            Mention::Again(number) => IDENTITIES
                .with_borrow(|met| met.read.get(number)?.downcast_ref::<Self>().cloned())
                .ok_or_else(|| de::Error::custom("a reference names no object of its kind")),
        }
    }
}
