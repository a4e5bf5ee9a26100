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
        let len = len.max(1);
        // Address 0 would read as a null pointer.
        let mut start = area.start.max(1).checked_next_multiple_of(ALIGNMENT)?;
        for (&loan, &loan_len) in &self.taken {
            if start.checked_add(len)? <= loan {
                break;
            }
            start = start.max(loan.checked_add(loan_len)?.checked_next_multiple_of(ALIGNMENT)?);
        }
        (start.checked_add(len)? <= area.end).then_some(start)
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
