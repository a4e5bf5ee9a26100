//! Any sequence of calls runs without a panic, and leaves a context that can be saved and restored.

#![no_main]

use relicgl::Context;
use relicgl_fuzz::{Input, call, options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    let options = options(input);
    let mut context = Context::new(&options).unwrap();
    call(&mut context, &options, input, usize::MAX);
    context.swap_buffers();
    let state = context.save();
    context.restore(&state).unwrap();
});
