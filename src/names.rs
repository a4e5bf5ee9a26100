//! A name space of objects: textures, buffers, lists, queries, framebuffers or renderbuffers.

use crate::error::{Error, Result, ensure};
use crate::memory::Pointer;
use crate::storage::{Budget, Charge, try_zeroed};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Names below this are looked up by position: programs count up from 1.
const DIRECT_NAMES: usize = 1 << 12;

/// What a map entry costs beside its object.
const ENTRY_BYTES: usize = 32;

/// A name may be in use without an object. Name 0 is never in use.
///
/// Names in use are kept as runs, so that a range of two billion costs no more than one.
#[derive(Debug, Serialize, Deserialize)]
pub struct Names<T> {
    /// The first and last name of each run.
    used: BTreeMap<u32, u32>,
    direct: Vec<Option<T>>,
    others: BTreeMap<u32, T>,
    labels: BTreeMap<u32, Vec<u8>>,
    charge: Charge,
}

impl<T> Names<T> {
    pub fn new(budget: &Budget) -> Self {
        Self {
            used: BTreeMap::new(),
            direct: Vec::new(),
            others: BTreeMap::new(),
            labels: BTreeMap::new(),
            charge: budget.account(),
        }
    }

    #[inline]
    pub fn get(&self, name: u32) -> Option<&T> {
        match self.direct.get(name as usize) {
            Some(slot) => slot.as_ref(),
            None => self.others.get(&name),
        }
    }

    pub fn objects(&self) -> impl Iterator<Item = &T> {
        self.direct.iter().flatten().chain(self.others.values())
    }

    /// Checks a name space that came from a save state, and each of its objects.
    pub fn check(&self, check_object: impl FnMut(&T) -> Result<()>) -> Result<()> {
        let ends = std::iter::once(0).chain(self.used.values().copied());
        let sound = self
            .used
            .iter()
            .zip(ends)
            .all(|((&first, &last), before)| before < first && first <= last)
            && self.direct.len() <= DIRECT_NAMES
            && self.others.keys().all(|&name| name as usize >= DIRECT_NAMES);
        ensure(sound, "object names overlap")?;
        self.objects().try_for_each(check_object)
    }

    pub fn is_used(&self, name: u32) -> bool {
        self.used.range(..=name).next_back().is_some_and(|(_, &last)| name <= last)
    }

    /// Marks `count` consecutive unused names as used, and returns the first. `count` is not 0.
    pub fn generate(&mut self, count: u32) -> Result<u32> {
        let after_all = self.used.last_key_value().map_or(1, |(_, &last)| u64::from(last) + 1);
        let fits = |first: u64, end: u64| (end >= first + u64::from(count)).then_some(first as u32);
        // Fresh names come first: a program that uses a name after deleting it then meets no other object.
        let first = fits(after_all, 1 << 31).or_else(|| {
            let starts =
                std::iter::once(1).chain(self.used.values().map(|&last| u64::from(last) + 1));
            let ends = self.used.keys().map(|&first| u64::from(first)).chain([1 << 32]);
            starts.zip(ends).find_map(|(first, end)| fits(first, end))
        });
        let first = first.ok_or_else(|| Error::out_of_memory("so many names are not free"))?;
        self.mark_used(first, first + count.saturating_sub(1))?;
        Ok(first)
    }

    /// Reserves `count` names and writes them to the client, as the `glGen*` commands do.
    pub fn generate_into(&mut self, count: u32, out: Pointer<u32>) -> Result<()> {
        if count == 0 {
            return Ok(());
        }
        out.check_writable(count as usize)?;
        let mut names = try_zeroed(count as usize)?;
        let first = self.generate(count)?;
        names.iter_mut().zip(first..=u32::MAX).for_each(|(slot, name)| *slot = name);
        out.write(&names)
    }

    /// Gives `name`, which is not 0, its object, and returns the one that it had.
    pub fn insert(&mut self, name: u32, object: T) -> Result<Option<T>> {
        let at = name as usize;
        if at < DIRECT_NAMES {
            let missing = (at + 1).saturating_sub(self.direct.len());
            self.charge.reserve(&mut self.direct, missing)?;
            self.direct.extend((0..missing).map(|_| None));
        } else if !self.others.contains_key(&name) {
            self.charge.grow(ENTRY_BYTES + size_of::<T>())?;
        }
        if !self.is_used(name) {
            self.mark_used(name, name)?;
        }
        Ok(match self.direct.get_mut(at) {
            Some(slot) => slot.replace(object),
            None => self.others.insert(name, object),
        })
    }

    /// Frees a name, and returns its object.
    pub fn remove(&mut self, name: u32) -> Option<T> {
        self.remove_range(name, name).pop()
    }

    /// Frees the names from `first` to `last`, and returns their objects.
    pub fn remove_range(&mut self, first: u32, last: u32) -> Vec<T> {
        let touched = self.used.range(..=last).rev().take_while(|(_, end)| **end >= first);
        for (start, end) in touched.map(|(&start, &end)| (start, end)).collect::<Vec<_>>() {
            self.used.remove(&start);
            self.charge.shrink(ENTRY_BYTES);
            let remains = [
                (start < first).then(|| (start, first - 1)),
                (end > last).then(|| (last + 1, end)),
            ];
            for (start, end) in remains.into_iter().flatten() {
                // Deleting cannot fail. A run left unpaid needs a name that the caller had memory for.
                _ = self.charge.grow(ENTRY_BYTES);
                self.used.insert(start, end);
            }
        }
        let direct =
            self.direct.iter_mut().take((last as usize).saturating_add(1)).skip(first as usize);
        let mut objects: Vec<T> = direct.filter_map(Option::take).collect();
        for name in self.others.range(first..=last).map(|(&name, _)| name).collect::<Vec<_>>() {
            objects.extend(self.others.remove(&name));
            self.charge.shrink(ENTRY_BYTES + size_of::<T>());
        }
        for name in self.labels.range(first..=last).map(|(&name, _)| name).collect::<Vec<_>>() {
            self.remove_label(name);
        }
        objects
    }

    fn remove_label(&mut self, name: u32) {
        self.charge.shrink(self.labels.remove(&name).map_or(0, |label| ENTRY_BYTES + label.len()));
    }

    /// The names must be unused.
    fn mark_used(&mut self, first: u32, last: u32) -> Result<()> {
        match self.used.range_mut(..first).next_back() {
            Some((_, end)) if end.checked_add(1) == Some(first) => *end = last,
            _ => {
                self.charge.grow(ENTRY_BYTES)?;
                self.used.insert(first, last);
            }
        }
        Ok(())
    }
}

/// The labels of `GL_KHR_debug`, whatever the kind of object. A label goes when its name is freed.
pub trait Labels {
    fn has_name(&self, name: u32) -> bool;
    fn has_object(&self, name: u32) -> bool;
    fn label(&self, name: u32) -> &[u8];
    fn set_label(&mut self, name: u32, label: Vec<u8>) -> Result<()>;
}

impl<T> Labels for Names<T> {
    fn has_name(&self, name: u32) -> bool {
        self.is_used(name)
    }

    fn has_object(&self, name: u32) -> bool {
        self.get(name).is_some()
    }

    fn label(&self, name: u32) -> &[u8] {
        self.labels.get(&name).map_or(&[], Vec::as_slice)
    }

    fn set_label(&mut self, name: u32, label: Vec<u8>) -> Result<()> {
        self.charge.grow(ENTRY_BYTES + label.len())?;
        self.remove_label(name);
        self.labels.insert(name, label);
        Ok(())
    }
}
