//! The embedding interface, from Rust.

#[path = "../support/calls.rs"]
mod calls;
#[path = "../support/mod.rs"]
mod support;

mod example;
mod guests;
mod random_calls;
mod released_states;
mod states;

use relicgl::{Command, Context, Error, GuestMemory, PagedMemory};

/// A block that commands reach only by copying.
struct Pages<'a>(&'a mut [u8]);

impl Pages<'_> {
    fn range(&mut self, address: u64, len: usize) -> Option<&mut [u8]> {
        self.0.get_mut(usize::try_from(address).ok()?..)?.get_mut(..len)
    }
}

impl PagedMemory for Pages<'_> {
    fn read(&mut self, address: u64, bytes: &mut [u8]) -> bool {
        self.range(address, bytes.len()).map(|range| bytes.copy_from_slice(range)).is_some()
    }

    fn write(&mut self, address: u64, bytes: &[u8]) -> bool {
        self.range(address, bytes.len()).map(|range| range.copy_from_slice(bytes)).is_some()
    }
}

fn call<'m>(
    context: &mut Context,
    name: &str,
    words: &[u32],
    memory: impl Into<GuestMemory<'m>>,
) -> Result<u64, Error> {
    let words: Vec<u64> = words.iter().map(|&word| word.into()).collect();
    context.call(Command::named(name).unwrap(), &words, memory)
}
