//! Look-ups in the tables that shortcuts make by running the general plan.

use fearless_simd::{f32x4, prelude::*};

use super::each;

/// For each of four bytes, and each value of it, a colour.
pub type Columns = [[[f32; 4]; 256]; 4];

/// Adds in the order that the colour matrix does, so that the sums have the same bits.
#[inline(always)]
pub fn sum_columns<S: Simd>(simd: S, columns: &Columns, source: &[u8], target: &mut [u8]) {
    each(
        source,
        target,
        #[inline(always)]
        |[r, g, b, a]| {
            let red = f32x4::load_array_ref(simd, &columns[0][usize::from(r)]);
            let green = f32x4::load_array_ref(simd, &columns[1][usize::from(g)]);
            let blue = f32x4::load_array_ref(simd, &columns[2][usize::from(b)]);
            let alpha = f32x4::load_array_ref(simd, &columns[3][usize::from(a)]);
            ((red + green) + (blue + alpha)).to_bytes().to_array()
        },
    );
}

/// What becomes of every possible pixel of one or two bytes.
#[derive(Clone)]
pub struct Palette {
    pub entries: Vec<u8>,
    pub entry_size: usize,
}

impl Palette {
    /// The sizes of entry that there is a loop for.
    pub const ENTRY_SIZES: [usize; 4] = [1, 2, 4, 16];

    pub fn apply(&self, source: &[u8], target: &mut [u8]) {
        match self.entry_size {
            1 => self.look_up::<1>(source, target),
            2 => self.look_up::<2>(source, target),
            4 => self.look_up::<4>(source, target),
            _ => self.look_up::<16>(source, target),
        }
    }

    fn look_up<const SIZE: usize>(&self, source: &[u8], target: &mut [u8]) {
        let entries = self.entries.as_chunks::<SIZE>().0;
        if let Some(entries) = entries.first_chunk::<65536>() {
            each(source, target, |pixel| entries[usize::from(u16::from_le_bytes(pixel))]);
        } else if let Some(entries) = entries.first_chunk::<256>() {
            each(source, target, |[pixel]| entries[usize::from(pixel)]);
        }
    }
}
