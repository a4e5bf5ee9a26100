//! Fallible allocation, charged to a budget.

use crate::error::{Error, Result};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// How many bytes a context may hold. Clones draw on the same account.
#[derive(Clone, Debug)]
pub struct Budget(Arc<Account>);

#[derive(Debug)]
struct Account {
    limit: usize,
    used: AtomicUsize,
}

thread_local! {
    /// Pays for what is being read from a save state.
    static RESTORING: RefCell<Option<Budget>> = const { RefCell::new(None) };
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        Self(Arc::new(Account { limit, used: AtomicUsize::new(0) }))
    }

    pub fn unlimited() -> Self {
        Self::new(usize::MAX)
    }

    pub fn used(&self) -> usize {
        self.0.used.load(Relaxed)
    }

    /// A charge of nothing, to grow later.
    pub fn account(&self) -> Charge {
        Charge { budget: self.clone(), bytes: 0 }
    }

    /// Holds `bytes` of the budget until the charge is dropped.
    pub fn charge(&self, bytes: usize) -> Result<Charge> {
        let mut charge = self.account();
        charge.grow(bytes)?;
        Ok(charge)
    }

    /// Runs `read` with this budget paying for each `Charge` and `Storage` that it deserialises.
    pub fn paying_for<R>(&self, read: impl FnOnce() -> R) -> R {
        let outer = RESTORING.replace(Some(self.clone()));
        let result = read();
        RESTORING.set(outer);
        result
    }

    fn restoring() -> Self {
        RESTORING.with_borrow(Clone::clone).unwrap_or_else(Self::unlimited)
    }
}

/// A part of a budget, kept beside the memory that it stands for.
#[derive(Debug)]
pub struct Charge {
    budget: Budget,
    bytes: usize,
}

impl Charge {
    pub fn grow(&mut self, bytes: usize) -> Result<()> {
        let Account { limit, used } = &*self.budget.0;
        used.fetch_update(Relaxed, Relaxed, |used| {
            used.checked_add(bytes).filter(|sum| sum <= limit)
        })
        .map_err(|_| Error::out_of_memory("the context's memory budget is used up"))?;
        self.bytes += bytes;
        Ok(())
    }

    pub fn shrink(&mut self, bytes: usize) {
        let bytes = bytes.min(self.bytes);
        self.budget.0.used.fetch_sub(bytes, Relaxed);
        self.bytes -= bytes;
    }

    /// Makes room for `additional` more elements in `vector`, and pays for its growth.
    pub fn reserve<T>(&mut self, vector: &mut Vec<T>, additional: usize) -> Result<()> {
        let needed = vector.len().saturating_add(additional);
        if needed <= vector.capacity() {
            return Ok(());
        }
        let capacity = needed.max(vector.capacity().saturating_mul(2));
        let bytes = (capacity - vector.capacity()).saturating_mul(size_of::<T>());
        self.grow(bytes)?;
        vector.try_reserve_exact(capacity - vector.len()).map_err(|_| {
            self.shrink(bytes);
            allocation_failed()
        })
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.shrink(self.bytes);
    }
}

impl Serialize for Charge {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.bytes.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Charge {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Budget::restoring().charge(usize::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

/// `count` zeros. Large allocations cost no memory until they are written.
pub fn try_zeroed<T: bytemuck::Zeroable>(count: usize) -> Result<Vec<T>> {
    bytemuck::try_zeroed_vec(count).map_err(|()| allocation_failed())
}

fn allocation_failed() -> Error {
    Error::out_of_memory("the system has no more memory")
}

/// Zeroed bytes that start on a cache line and never move.
#[derive(Debug)]
pub struct Storage {
    bytes: Vec<u8>,
    start: usize,
    len: usize,
    charge: Charge,
}

impl Storage {
    pub const ALIGNMENT: usize = 64;

    pub fn zeroed(len: usize, budget: &Budget) -> Result<Self> {
        let capacity = len.saturating_add(2 * Self::ALIGNMENT);
        let charge = budget.charge(capacity)?;
        let bytes = try_zeroed::<u8>(capacity)?;
        let start = bytes.as_ptr().addr().wrapping_neg() % Self::ALIGNMENT;
        Ok(Self { bytes, start, len, charge })
    }

    pub fn copy_of(bytes: &[u8], budget: &Budget) -> Result<Self> {
        let mut storage = Self::zeroed(bytes.len(), budget)?;
        storage.copy_from_slice(bytes);
        Ok(storage)
    }

    pub fn try_clone(&self) -> Result<Self> {
        Self::copy_of(self, &self.charge.budget)
    }

    /// The bytes and `ALIGNMENT` zeros after them, so that a vector load may start at any byte.
    #[inline]
    pub fn padded(&self) -> &[u8] {
        &self.bytes[self.start..][..self.len + Self::ALIGNMENT]
    }
}

impl Deref for Storage {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.bytes[self.start..][..self.len]
    }
}

impl DerefMut for Storage {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.bytes[self.start..][..self.len]
    }
}

impl Serialize for Storage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self)
    }
}

impl<'de> Deserialize<'de> for Storage {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::copy_of(<&[u8]>::deserialize(deserializer)?, &Budget::restoring())
            .map_err(de::Error::custom)
    }
}
