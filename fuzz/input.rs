//! Turns a fuzzer's input into a context and calls.

#[path = "../tests/support/calls.rs"]
mod calls;

pub use calls::{Dice, options};

use calls::Calls;
use relicgl::{Context, Options};
use std::cell::RefCell;
use std::sync::LazyLock;

/// Gives zeros when it has run out.
pub struct Input<'a>(pub &'a [u8]);

impl Dice for Input<'_> {
    fn roll(&mut self, sides: usize) -> usize {
        let needed = (usize::BITS - (sides - 1).leading_zeros()).div_ceil(8) as usize;
        let (used, rest) = self.0.split_at(needed.min(self.0.len()));
        self.0 = rest;
        used.iter().fold(0, |number, &byte| number << 8 | usize::from(byte)) % sides
    }
}

/// Makes up to `count` calls, and checks that they keep to the memory budget.
pub fn call(context: &mut Context, options: &Options, input: &mut Input, count: usize) {
    static RAMS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| [false, true].map(calls::ram));
    thread_local!(static CALLS: RefCell<Calls> = RefCell::new(Calls::new()));
    let mut ram = RAMS[usize::from(options.guest.big_endian)].clone();
    CALLS.with_borrow_mut(|calls| {
        calls.restart();
        for _ in 0..count {
            if input.0.is_empty() {
                break;
            }
            let (command, words) = calls.next(input);
            if std::env::var_os("SHOW_CALLS").is_some() {
                eprintln!("{command:?}{words:x?}");
            }
            _ = context.call(command, &words, &mut ram[..]);
            assert!(context.memory_used() <= calls::BUDGET);
        }
    });
}
