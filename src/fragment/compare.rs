//! The eight comparison functions as one branch-free test.

use super::prelude::*;
use crate::state::Comparison;

/// Passes where `a - b + bias < limit`, with wrapping arithmetic. Both values are from 0 to 2^30.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    bias: i32,
    limit: i32,
}

impl Test {
    pub fn new(comparison: Comparison) -> Self {
        let (bias, limit) = match comparison {
            Comparison::Never => (0, i32::MIN),
            Comparison::Less => (0, 0),
            Comparison::LessOrEqual => (0, 1),
            Comparison::Always => (0, i32::MAX),
            Comparison::Equal => (i32::MIN, i32::MIN + 1),
            Comparison::GreaterOrEqual => (i32::MIN, 0),
            Comparison::Greater => (i32::MAX, 0),
            Comparison::NotEqual => (i32::MAX, i32::MAX),
        };
        Self { bias, limit }
    }

    #[inline(always)]
    pub fn passes<S: Simd>(self, a: Ints<S>, b: Ints<S>) -> Mask<S> {
        (a - b + self.bias).simd_lt(self.limit)
    }
}
