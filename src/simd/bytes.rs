//! Vector operations on slices of bytes, which may have any length and alignment.

use fearless_simd::prelude::*;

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

/// A rearrangement of the bytes of each pixel, which may drop, repeat and add bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shuffle {
    source_size: u8,
    target_size: u8,
    /// For each target byte, the source byte that it takes, or [`Self::NO_BYTE`].
    picks: [u8; 16],
    /// The value of each target byte that takes no source byte; otherwise zero.
    constants: [u8; 16],
}

/// Where a [`Shuffle`] gets one byte of a pixel.
#[derive(Clone, Copy)]
pub enum Pick {
    Byte(usize),
    Constant(u8),
}

/// For each pixel size and each lane of a vector: the lane's pixel, and its place in that pixel.
static LANES: [[[u8; WIDEST]; 2]; 17] = {
    let mut lanes = [[[0; WIDEST]; 2]; 17];
    let mut at = WIDEST;
    while at < 17 * WIDEST {
        let (size, lane) = (at / WIDEST, at % WIDEST);
        lanes[size][0][lane] = (lane / size) as u8;
        lanes[size][1][lane] = (lane % size) as u8;
        at += 1;
    }
    lanes
};

impl Shuffle {
    const NO_BYTE: u8 = u8::MAX;

    /// Makes each byte of a target pixel as `pick` says. Pixels have 1 to 16 bytes.
    pub fn new(source_size: usize, target_size: usize, pick: impl Fn(usize) -> Pick) -> Self {
        let (mut picks, mut constants) = ([Self::NO_BYTE; 16], [0; 16]);
        for place in 0..target_size {
            match pick(place) {
                Pick::Byte(byte) => picks[place] = byte as u8,
                Pick::Constant(value) => constants[place] = value,
            }
        }
        Self { source_size: source_size as u8, target_size: target_size as u8, picks, constants }
    }

    pub fn target_size(&self) -> usize {
        self.target_size.into()
    }

    fn pick(&self, place: usize) -> Pick {
        match self.picks[place] {
            Self::NO_BYTE => Pick::Constant(self.constants[place]),
            byte => Pick::Byte(byte.into()),
        }
    }

    /// The one shuffle that has the effect of this one followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        Self::new(self.source_size.into(), next.target_size(), |place| match next.pick(place) {
            Pick::Byte(byte) => self.pick(byte),
            constant => constant,
        })
    }

    pub fn is_identity(&self) -> bool {
        self.source_size == self.target_size
            && (0..self.target_size).all(|place| self.picks[usize::from(place)] == place)
    }

    /// Shuffles every pixel of `source` into `target`.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, simd: S, mut source: &[u8], mut target: &mut [u8]) {
        let [pixels, places] = &LANES[self.target_size()];
        let (pixels, places) = (load(simd, pixels), load(simd, places));
        let picks =
            S::u8s::block_splat(self.picks.simd_into(simd)).swizzle_dyn_within_blocks(places);
        let constants =
            S::u8s::block_splat(self.constants.simd_into(simd)).swizzle_dyn_within_blocks(places);
        let indices = picks.saturating_add(pixels * self.source_size);

        // A vector yields as many whole pixels as fit. The next store covers what it writes past them.
        let count = usize::from(S::u8s::LEN as u8 / self.source_size.max(self.target_size));
        let (source_step, target_step) =
            (count * usize::from(self.source_size), count * self.target_size());
        while source.len() >= S::u8s::LEN && target.len() >= S::u8s::LEN {
            store::<S>(load(simd, source).swizzle_dyn_precise(indices) | constants, target);
            (source, target) = (&source[source_step..], &mut target[target_step..]);
        }
        while !target.is_empty() {
            store::<S>(load(simd, source).swizzle_dyn_precise(indices) | constants, target);
            source = source.get(source_step..).unwrap_or_default();
            target = target.get_mut(target_step..).unwrap_or_default();
        }
    }
}
