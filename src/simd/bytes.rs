//! Vector operations on slices of bytes, which may have any length and alignment.

mod shuffle;

use fearless_simd::prelude::*;
pub use shuffle::{Pick, Shuffle};

/// The bytes in the widest vector of any level.
pub const WIDEST: usize = 64;

/// Loads a vector from the start of `bytes`. Lanes past the end of the slice are zero.
#[inline(always)]
pub fn load<S: Simd>(simd: S, bytes: &[u8]) -> S::u8s {
    match bytes.get(..S::u8s::LEN) {
        Some(whole) => S::u8s::from_slice(simd, whole),
        None => S::u8s::from_slice(simd, &padded(bytes)[..S::u8s::LEN]),
    }
}

#[inline(never)]
fn padded(bytes: &[u8]) -> [u8; WIDEST] {
    let mut padded = [0; WIDEST];
    padded[..bytes.len()].copy_from_slice(bytes);
    padded
}

/// Stores as much of `vector` as fits at the start of `bytes`.
#[inline(always)]
pub fn store<S: Simd>(vector: S::u8s, bytes: &mut [u8]) {
    match bytes.get_mut(..S::u8s::LEN) {
        Some(whole) => vector.store_slice(whole),
        None => bytes.copy_from_slice(&vector.as_slice()[..bytes.len()]),
    }
}

/// Fills `target` with `f` of each vector of `source`, which has the same length.
#[inline(always)]
pub fn map<S: Simd, V: Bytes<Bytes = S::u8s>>(
    simd: S,
    source: &[u8],
    target: &mut [u8],
    f: impl Fn(V) -> V,
) {
    let whole = source.len() - source.len() % S::u8s::LEN;
    let (mut at, target) = (0, &mut target[..source.len()]);
    while at < whole {
        let result = f(S::u8s::from_slice(simd, &source[at..][..S::u8s::LEN]).bitcast());
        result.to_bytes().store_slice(&mut target[at..][..S::u8s::LEN]);
        at += S::u8s::LEN;
    }
    if whole < source.len() {
        store::<S>(f(load(simd, &source[whole..]).bitcast()).to_bytes(), &mut target[whole..]);
    }
}

/// Looks each byte of four-byte pixels up in the table for its place in the pixel.
#[inline(always)]
pub fn look_up<S: Simd>(simd: S, tables: &[[u8; 256]; 4], source: &[u8], target: &mut [u8]) {
    if S::u8s::LEN < WIDEST {
        // A narrower vector needs so many shuffles to span a table that plain loads are quicker.
        for (pixel, target) in source.as_chunks::<4>().0.iter().zip(target.as_chunks_mut().0) {
            let word = u32::from_le_bytes(*pixel);
            let byte = |place: usize| {
                u32::from(tables[place][usize::from((word >> (8 * place)) as u8)]) << (8 * place)
            };
            *target = (byte(0) | byte(1) | byte(2) | byte(3)).to_le_bytes();
        }
        return;
    }
    let mut quarters = [[S::u8s::splat(simd, 0); 4]; 4];
    for at in 0..16 {
        quarters[at / 4][at % 4] = load(simd, &tables[at / 4][at % 4 * WIDEST..]);
    }
    let places: S::u8s = S::u32s::splat(simd, u32::from_ne_bytes([0, 1, 2, 3])).bitcast();
    map(
        simd,
        source,
        target,
        #[inline(always)]
        |bytes: S::u8s| {
            let (is_high, within_half) = (bytes.simd_gt(127), bytes & 127);
            let mut result = bytes;
            for place in 0..4 {
                let table = quarters[usize::from(place)];
                let low = table[0].concat_swizzle_dyn(table[1], within_half);
                let high = table[2].concat_swizzle_dyn(table[3], within_half);
                result = places.simd_eq(place).select(is_high.select(high, low), result);
            }
            result
        },
    );
}
