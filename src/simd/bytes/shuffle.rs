//! Rearranging the bytes of pixels.

use super::WIDEST;
use fearless_simd::{prelude::*, u8x16};

/// The bytes that one shuffle instruction reaches at every level, and the most that a pixel has.
const BLOCK: usize = 16;

/// A rearrangement of the bytes of each pixel, which may drop, repeat and add bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shuffle {
    source_size: u8,
    target_size: u8,
    /// For each target byte, the source byte that it takes, or [`Self::NO_BYTE`].
    picks: [u8; BLOCK],
    /// The value of each target byte that takes no source byte; otherwise zero.
    constants: [u8; BLOCK],
}

/// Where a [`Shuffle`] gets one byte of a pixel.
#[derive(Clone, Copy)]
pub enum Pick {
    Byte(usize),
    Constant(u8),
}

/// For each pixel size and each lane of a vector: the lane's pixel, and its place in that pixel.
static LANES: [[[u8; WIDEST]; 2]; BLOCK + 1] = {
    let mut lanes = [[[0; WIDEST]; 2]; BLOCK + 1];
    let mut at = WIDEST;
    while at < lanes.len() * WIDEST {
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
        let (mut picks, mut constants) = ([Self::NO_BYTE; BLOCK], [0; BLOCK]);
        for place in 0..target_size {
            match pick(place) {
                Pick::Byte(byte) => picks[place] = byte as u8,
                Pick::Constant(value) => constants[place] = value,
            }
        }
        Self { source_size: source_size as u8, target_size: target_size as u8, picks, constants }
    }

    pub fn source_size(&self) -> usize {
        self.source_size.into()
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
        Self::new(self.source_size(), next.target_size(), |place| match next.pick(place) {
            Pick::Byte(byte) => self.pick(byte),
            constant => constant,
        })
    }

    pub fn has_constants(&self) -> bool {
        self.picks[..self.target_size()].contains(&Self::NO_BYTE)
    }

    pub fn is_identity(&self) -> bool {
        self.source_size == self.target_size
            && (0..self.target_size).all(|place| self.picks[usize::from(place)] == place)
    }

    /// The same rearrangement of elements that have `to` bytes in place of `from`. `convert` does
    /// that to constant elements. `None` if it splits an element or reorders its bytes.
    pub fn resized(
        &self,
        from: usize,
        to: usize,
        convert: impl FnOnce(&[u8]) -> Vec<u8>,
    ) -> Option<Self> {
        let elements = self.picks[..self.target_size()].chunks(from);
        let is_whole = |picks: &[u8]| match picks[0] {
            Self::NO_BYTE => picks.iter().all(|&pick| pick == Self::NO_BYTE),
            first => {
                usize::from(first) % from == 0 && picks.iter().copied().eq((first..).take(from))
            }
        };
        if !elements.clone().all(is_whole) {
            return None;
        }
        let constants = convert(&self.constants[..self.target_size()]);
        Some(Self::new(self.source_size() / from * to, elements.len() * to, |place| {
            match self.pick(place / to * from) {
                Pick::Byte(byte) => Pick::Byte(byte / from * to + place % to),
                Pick::Constant(_) => Pick::Constant(constants[place]),
            }
        }))
    }

    /// Shuffles every pixel of `source` into `target`.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, simd: S, source: &[u8], target: &mut [u8]) {
        // SSE2 has no instruction that shuffles bytes.
        let can_shuffle = cfg!(target_arch = "aarch64") || S::u8s::LEN > BLOCK;
        let done = if can_shuffle {
            let done = self.apply_to_vectors(simd, source, target);
            let (read, written) = (done * self.source_size(), done * self.target_size());
            done + self.apply_to_blocks(simd, &source[read..], &mut target[written..])
        } else {
            self.apply_to_words(source, target)
        };
        let rest = &mut target[done * self.target_size()..];
        if !rest.is_empty() {
            self.apply_to_bytes(&source[done * self.source_size()..], rest);
        }
    }

    /// Returns how many pixels it has done, which leaves enough for a block.
    #[inline(always)]
    fn apply_to_vectors<S: Simd>(&self, simd: S, source: &[u8], target: &mut [u8]) -> usize {
        let (from, to, width) = (self.source_size(), self.target_size(), S::u8s::LEN);
        if width == BLOCK || source.len().min(target.len()) < 4 * width {
            return 0;
        }
        let (pixels, places) = (super::load(simd, &LANES[to][0]), super::load(simd, &LANES[to][1]));
        let picks = S::u8s::block_splat(u8x16::from_slice(simd, &self.picks))
            .swizzle_dyn_within_blocks(places);
        let constants = S::u8s::block_splat(u8x16::from_slice(simd, &self.constants))
            .swizzle_dyn_within_blocks(places);
        let indices = picks.saturating_add(pixels * self.source_size);

        let count = width / from.max(to);
        let last = ((source.len() - width - BLOCK) / from).min((target.len() - width - BLOCK) / to);
        let mut done = 0;
        while done <= last {
            let pixels = S::u8s::from_slice(simd, &source[done * from..][..width]);
            (pixels.swizzle_dyn_precise(indices) | constants)
                .store_slice(&mut target[done * to..][..width]);
            done += count;
        }
        done
    }

    /// Returns how many pixels it has done, which is all but the last few.
    #[inline(always)]
    fn apply_to_blocks<S: Simd>(&self, simd: S, source: &[u8], target: &mut [u8]) -> usize {
        let (from, to) = (self.source_size(), self.target_size());
        let block = |bytes: &[u8]| u8x16::from_slice(simd, &bytes[..BLOCK]);
        let (pixels, places) = (block(&LANES[to][0]), block(&LANES[to][1]));
        let constants = block(&self.constants).swizzle_dyn(places);
        let indices =
            block(&self.picks).swizzle_dyn(places).saturating_add(pixels * self.source_size);
        let (Some(last_source), Some(last_target)) =
            (source.len().checked_sub(BLOCK), target.len().checked_sub(BLOCK))
        else {
            return 0;
        };

        // A block yields as many whole pixels as fit. The next store covers what it writes past them.
        let count = usize::from(BLOCK as u8 / self.source_size.max(self.target_size));
        let (mut done, mut read, mut written) = (0, 0, 0);
        while read <= last_source && written <= last_target {
            (block(&source[read..]).swizzle_dyn_precise(indices) | constants)
                .store_slice(&mut target[written..][..BLOCK]);
            (done, read, written) = (done + count, read + count * from, written + count * to);
        }
        while written <= last_target {
            let indices = indices.saturating_add(u8x16::splat(simd, (read - last_source) as u8));
            (block(&source[last_source..]).swizzle_dyn_precise(indices) | constants)
                .store_slice(&mut target[written..][..BLOCK]);
            (done, read, written) = (done + count, read + count * from, written + count * to);
        }
        done
    }

    /// Makes pixels of up to four bytes from rotations of a word. Returns how many it has done.
    #[inline(always)]
    fn apply_to_words(&self, source: &[u8], target: &mut [u8]) -> usize {
        let (from, to) = (self.source_size(), self.target_size());
        if from.max(to) > 4 {
            return 0;
        }
        let mut masks = [0; 4];
        for place in 0..to {
            if let Pick::Byte(byte) = self.pick(place) {
                masks[(place + 4 - byte) % 4] |= 0xFF << (8 * place);
            }
        }
        let constant = u128::from_le_bytes(self.constants) as u32;
        let rearrange = |bytes: [u8; 4]| {
            let turned =
                |turn: usize| u32::from_le_bytes(bytes).rotate_left(8 * turn as u32) & masks[turn];
            (constant | turned(0) | turned(1) | turned(2) | turned(3)).to_le_bytes()
        };
        if (from, to) == (4, 4) {
            let pixels = source.as_chunks().0.iter().zip(target.as_chunks_mut().0);
            pixels.for_each(|(pixel, target)| *target = rearrange(*pixel));
            return source.len() / 4;
        }
        let mut done = 0;
        while let (Some(pixel), Some(target)) =
            (source[done * from..].first_chunk(), target[done * to..].first_chunk_mut())
        {
            *target = rearrange(*pixel);
            done += 1;
        }
        done
    }

    #[inline(never)]
    fn apply_to_bytes(&self, source: &[u8], target: &mut [u8]) {
        for (pixel, target) in
            source.chunks(self.source_size()).zip(target.chunks_mut(self.target_size()))
        {
            for ((byte, &pick), &constant) in
                target.iter_mut().zip(&self.picks).zip(&self.constants)
            {
                *byte = pixel.get(usize::from(pick)).copied().unwrap_or(constant);
            }
        }
    }
}
