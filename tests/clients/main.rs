//! The launcher, and programs built for the system's OpenGL that it runs on ours.

mod launcher;
mod options;
mod prefix;
#[path = "../support/server.rs"]
mod server;
#[path = "../support/mod.rs"]
mod support;
mod toolkits;

use libtest_mimic::{Arguments, Completion, Trial};

/// Fails by panicking. An error is the reason why the test was left out.
type Test = fn() -> Result<(), String>;

/// Names each test for its function.
#[macro_export]
macro_rules! tests {
    ($($test:ident),+ $(,)?) => {
        pub const TESTS: &[(&str, $crate::Test)] = &[$((stringify!($test), $test)),+];
    };
}

fn main() {
    let trial = |&(name, test): &(&str, Test)| {
        Trial::ignorable_test(name, move || {
            Ok(test().map_or_else(Completion::ignored_with, |()| Completion::Completed))
        })
    };
    let tests = [launcher::TESTS, options::TESTS, toolkits::TESTS].concat();
    libtest_mimic::run(&Arguments::from_args(), tests.iter().map(trial).collect()).exit();
}
