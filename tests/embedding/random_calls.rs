//! `RELICGL_SEEDS=FIRST..END` tries other sequences.

use crate::Pages;
use crate::calls::{self, Calls, Dice};
use relicgl::{Context, GuestMemory};
use std::panic::{AssertUnwindSafe, catch_unwind};

const CALLS_PER_SEED: usize = 500;

fn seeds() -> std::ops::Range<u64> {
    let Ok(range) = std::env::var("RELICGL_SEEDS") else { return 0..300 };
    let (first, end) = range.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

/// Gives the same calls to two contexts. The second has paged memory, and is now and then saved
/// and restored into a context with another SIMD level and thread count.
fn run_twins(seed: u64, calls: &mut Calls, history: &mut Vec<String>) {
    let mut dice = fastrand::Rng::with_seed(seed);
    let mut options = calls::options(&mut dice);
    let (mut plain, mut restored) =
        (Context::new(&options).unwrap(), Context::new(&options).unwrap());
    let mut ram = calls::ram(options.guest.big_endian);
    let mut other_ram = ram.clone();
    calls.restart();
    for _ in 0..CALLS_PER_SEED {
        let (command, words) = calls.next(&mut dice);
        history.push(format!("{command:?}{words:x?}"));
        let result = plain.call(command, &words, &mut ram[..]);
        assert_eq!(
            result,
            restored.call(command, &words, GuestMemory::Paged(&mut Pages(&mut other_ram)))
        );
        assert!(ram == other_ram, "the guests' memories differ");
        assert!(plain.memory_used() <= calls::BUDGET);
        if dice.one_in(100) {
            history.push("save and restore".into());
            let state = restored.save();
            options.set("simd", dice.pick(&["baseline", "avx2", "avx512"])).unwrap();
            options.set("threads", dice.pick(&["1", "3"])).unwrap();
            restored = Context::new(&options).unwrap();
            restored.restore(&state).unwrap();
        }
    }
    plain.swap_buffers();
    restored.swap_buffers();
    assert!(plain.frame().bytes() == restored.frame().bytes(), "the frames differ");
}

#[test]
fn any_calls_give_the_same_results_with_and_without_saves_and_restores() {
    let mut calls = Calls::new();
    let fails = |&seed: &u64| {
        let mut history = Vec::new();
        let failed =
            catch_unwind(AssertUnwindSafe(|| run_twins(seed, &mut calls, &mut history))).is_err();
        if failed {
            println!(
                "seed {seed}, call {}: {}",
                history.len(),
                history.last().map_or("", String::as_str)
            );
        }
        failed
    };
    assert_eq!(seeds().filter(fails).collect::<Vec<_>>(), []);
}
