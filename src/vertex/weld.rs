//! Merges the vertices of a batch that are alike, so that each is shaded once.
//!
//! Begin and End name a vertex of a mesh two to six times. Finding the repeats costs more than
//! shading them once, so it pays only in a display list.

use super::batch::Batch;
use crate::raster::Slot;

impl Batch {
    /// Draws the same. It is left as it is unless that saves an eighth of its vertices.
    pub fn welded(mut self) -> Self {
        let (numbers, distinct) = self.number_distinct_vertices();
        if distinct.len() * 8 > self.vertex_count * 7 {
            return self;
        }
        let mut elements = Vec::with_capacity(self.runs.iter().map(|run| run.range().len()).sum());
        for run in &mut self.runs {
            let first = elements.len() as u32;
            if run.indexed {
                elements.extend(
                    self.elements[run.range()].iter().map(|&vertex| numbers[usize::from(vertex)]),
                );
            } else {
                elements.extend_from_slice(&numbers[run.range()]);
            }
            (run.indexed, run.first) = (true, first);
        }
        let mut values = Vec::with_capacity(self.varying.len() * distinct.len() + Self::PADDING);
        for (_, stream) in self.streams() {
            values.extend(distinct.iter().map(|&vertex| stream[usize::from(vertex)]));
        }
        values.extend_from_slice(&[[0.0; 4]; Self::PADDING]);
        Self { vertex_count: distinct.len(), values, elements, ..self }
    }

    /// The new number of each vertex, and the first vertex that has each new number.
    fn number_distinct_vertices(&self) -> (Vec<u16>, Vec<u16>) {
        let mut hashes = vec![0; self.vertex_count];
        for (_, stream) in self.streams() {
            hashes.iter_mut().zip(stream).for_each(|(hash, value)| *hash = mixed(*hash, value));
        }
        let are_alike = |a: usize, b: usize| {
            hashes[a] == hashes[b]
                && self.streams().all(|(_, stream)| bits(&stream[a]) == bits(&stream[b]))
        };
        // The latest vertex with each hash. A collision only leaves a repeat unmerged.
        let table_bits = (8 * self.vertex_count).next_power_of_two().ilog2();
        let mut latest = vec![0u16; 1 << table_bits];
        let (mut numbers, mut distinct) =
            (Vec::with_capacity(self.vertex_count), Vec::with_capacity(self.vertex_count));
        for (vertex, hash) in hashes.iter().enumerate() {
            let entry = &mut latest[(hash >> (u64::BITS - table_bits)) as usize];
            let earlier = usize::from(std::mem::replace(entry, vertex as u16));
            if earlier < vertex && are_alike(earlier, vertex) {
                numbers.push(numbers[earlier]);
            } else {
                numbers.push(distinct.len() as u16);
                distinct.push(vertex as u16);
            }
        }
        (numbers, distinct)
    }
}

fn bits(value: &Slot) -> [u64; 2] {
    bytemuck::cast(*value)
}

/// Multiplicative hashing by the golden ratio: the top bits are the best.
fn mixed(hash: u64, value: &Slot) -> u64 {
    let step =
        |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let [low, high] = bits(value);
    step(step(hash, low), high)
}
