//! The part of a guest's memory in which it is shown strings and mapped buffers.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::Range;

const ALIGNMENT: u64 = 16;

#[derive(Default, Serialize, Deserialize)]
pub struct Loans {
    /// The length of the loan at each address.
    taken: BTreeMap<u64, u64>,
    /// Strings stay where they were first put.
    strings: BTreeMap<String, u64>,
}

impl Loans {
    /// The lowest free address in `area` with room for `len` bytes.
    pub fn find_room(&self, area: &Range<u64>, len: u64) -> Option<u64> {
        let taken = || self.taken.iter().map(|(&start, &len)| start..start.saturating_add(len));
        // Address 0 would read as a null pointer.
        let candidates = [area.start.max(1)].into_iter().chain(taken().map(|loan| loan.end));
        candidates.filter_map(|start| start.checked_next_multiple_of(ALIGNMENT)).find(|&start| {
            let end = start.saturating_add(len.max(1));
            area.start <= start
                && end <= area.end
                && taken().all(|loan| loan.end <= start || end <= loan.start)
        })
    }

    pub fn take(&mut self, address: u64, len: u64) {
        self.taken.insert(address, len.max(1));
    }

    pub fn release(&mut self, address: u64) {
        self.taken.remove(&address);
    }

    pub fn string(&self, text: &str) -> Option<u64> {
        self.strings.get(text).copied()
    }

    pub fn keep_string(&mut self, text: &str, address: u64) {
        self.strings.insert(text.into(), address);
    }
}
