//! A damaged state with a right checksum is refused, or gives a context that works.

#![no_main]

use relicgl::Context;
use relicgl_fuzz::{Dice, Input, call, options};

const HEADER_LEN: usize = 24;
const CHECKSUM: std::ops::Range<usize> = 12..16;
const PAYLOAD_LEN: std::ops::Range<usize> = 16..24;

/// Mostly keeps the CBOR well formed, so that the reader's own checks are what is tried.
fn damage(state: &mut Vec<u8>, input: &mut Input) {
    let start = HEADER_LEN + input.roll(state.len() - HEADER_LEN);
    let small_number = (start..state.len()).find(|&at| state[at] < 0x18);
    match (input.roll(4), small_number) {
        (0, Some(at)) => state[at] = input.roll(0x18) as u8,
        (1, Some(at)) => {
            let large = input.pick(&[0xff_u32, 0x100, 0xffff, 0x1_0000, 0x7fff_ffff, 0xffff_ffff]);
            let integer = input.pick(&[0x1a, 0x3a]);
            state.splice(at..=at, [integer].into_iter().chain(large.to_be_bytes()));
        }
        (2, _) => state[start] ^= 1 << input.roll(8),
        _ => state[start] = input.roll(256) as u8,
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (harm, calls) = bytes.split_at(bytes.len().min(32));
    let (harm, input) = (&mut Input(harm), &mut Input(calls));
    let options = options(input);
    let mut context = Context::new(&options).unwrap();
    call(&mut context, &options, input, harm.roll(100));

    let mut state = context.save();
    (0..=harm.roll(4)).for_each(|_| damage(&mut state, harm));
    let (checksum, len) = (crc32fast::hash(&state[HEADER_LEN..]), state.len() - HEADER_LEN);
    state[CHECKSUM].copy_from_slice(&checksum.to_le_bytes());
    state[PAYLOAD_LEN].copy_from_slice(&(len as u64).to_le_bytes());

    if context.restore(&state).is_ok() {
        call(&mut context, &options, input, usize::MAX);
        context.swap_buffers();
        context.save();
    }
});
