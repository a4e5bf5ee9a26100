//! The stencil and depth tests, and occlusion queries (§4.1.5 to §4.1.7).

use super::compare::Test;
use super::pipeline::Framebuffer;
use super::prelude::*;
use super::shape::{Shape, offsets};
use crate::state::{Comparison, State, StencilFace, StencilOp};
use crate::surface::plane::STENCIL_BITS;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const STENCIL_MAX: i32 = (1 << STENCIL_BITS) - 1;

/// An occlusion query's count of the fragments that passed.
pub type Counter = Arc<AtomicU64>;

/// Where the fragments' depths come from.
#[derive(Clone, Copy)]
pub enum Depths<'a> {
    Interpolated,
    /// A block for each stamp.
    Supplied(&'a [Block]),
}

pub struct DepthStencil {
    depth: Option<Comparison>,
    writes_depth: bool,
    /// Front and back.
    stencil: Option<[StencilFace; 2]>,
    counter: Option<Counter>,
}

impl DepthStencil {
    pub fn new(state: &State, framebuffer: &Framebuffer, counter: Option<Counter>) -> Self {
        let (depth, stencil) = (&state.depth, &state.stencil);
        let tests_depth = depth.test && framebuffer.has_depth;
        let faces = [stencil.faces[0], stencil.faces[usize::from(stencil.two_side)]];
        Self {
            depth: tests_depth
                .then_some(depth.func)
                .filter(|&func| depth.mask || func != Comparison::Always),
            writes_depth: tests_depth && depth.mask,
            stencil: (stencil.test && framebuffer.has_stencil).then_some(faces),
            counter,
        }
    }

    /// The buffers that the tests read, each with whether they may write it.
    #[inline(always)]
    pub fn buffers(&self) -> [Option<(usize, bool)>; 2] {
        [self.depth.map(|_| (DEPTH, self.writes_depth)), self.stencil.map(|_| (STENCIL, true))]
    }

    pub fn is_idle(&self) -> bool {
        self.depth.is_none() && !self.has_effects()
    }

    /// Whether the tests do more than discard fragments.
    pub fn has_effects(&self) -> bool {
        self.writes_depth || self.stencil.is_some() || self.counter.is_some()
    }

    /// Tests fragments, updates the buffers and leaves the survivors in the masks. Returns whether there are any.
    #[inline(always)]
    pub fn apply<S: Simd>(
        &self,
        simd: S,
        shape: &Shape,
        depths: Depths,
        stamps: &mut [Stamp],
        buffers: &mut Buffers,
    ) -> bool {
        let survivors = match (self.depth, &self.stencil, depths) {
            (None, None, _) => true,
            (Some(func), None, Depths::Interpolated) => test_depth(
                simd,
                Test::new(func),
                self.writes_depth,
                shape,
                stamps,
                &mut buffers[DEPTH],
            ),
            _ => self.test_both(simd, shape, depths, stamps, buffers),
        };
        if let Some(counter) = &self.counter {
            counter.fetch_add(
                stamps.iter().map(|stamp| u64::from(stamp.mask.count_ones())).sum(),
                Relaxed,
            );
        }
        survivors
    }

    /// Discards, and changes nothing for, fragments that are sure to fail the depth test to no
    /// effect even after more fragments of this state are applied. Returns whether any remain.
    #[inline(always)]
    pub fn discard_hidden<S: Simd>(
        &self,
        simd: S,
        shape: &Shape,
        stamps: &mut [Stamp],
        buffers: &mut Buffers,
    ) -> bool {
        let keeps =
            |face: &StencilFace| face.fail == StencilOp::Keep && face.depth_fail == StencilOp::Keep;
        match self.depth {
            Some(func)
                if func != Comparison::NotEqual && self.stencil.iter().flatten().all(keeps) =>
            {
                test_depth(simd, Test::new(func), false, shape, stamps, &mut buffers[DEPTH])
            }
            _ => true,
        }
    }

    #[simd]
    fn test_both<S: Simd>(
        &self,
        simd: S,
        shape: &Shape,
        depths: Depths,
        stamps: &mut [Stamp],
        buffers: &mut Buffers,
    ) -> bool {
        let depth_test = self.depth.map(Test::new);
        let stencil =
            self.stencil.map(|faces| Stencil::new(&faces[usize::from(shape.back_facing)]));
        let mut survivors = 0;
        for (block, stamp) in stamps.iter_mut().enumerate() {
            let (cell, mut passed) = (usize::from(stamp.cell), 0);
            for part in parts::<S>() {
                let covered = mask_of(simd, stamp.mask, part);
                let stored_stencil = buffers[STENCIL][cell].ints(simd, part);
                let mut past_stencil = covered;
                if let Some(stencil) = &stencil {
                    past_stencil &= stencil.passes::<S>(stored_stencil);
                }
                let mut past_depth = past_stencil;
                if let Some(test) = depth_test {
                    let stored = buffers[DEPTH][cell].ints(simd, part);
                    let depth = match depths {
                        Depths::Interpolated => {
                            shape.depth.at::<S>(offsets(simd, shape.origin, *stamp, part))
                        }
                        Depths::Supplied(depths) => depths[block].ints(simd, part),
                    };
                    past_depth &= test.passes::<S>(depth, stored);
                    if self.writes_depth {
                        buffers[DEPTH][cell].set(part, past_depth.select(depth, stored));
                    }
                }
                if let Some(stencil) = &stencil {
                    let outcomes = [covered ^ past_stencil, past_stencil ^ past_depth, past_depth];
                    buffers[STENCIL][cell]
                        .set(part, stencil.updated::<S>(stored_stencil, outcomes));
                }
                passed |= bits_of::<S>(past_depth, part);
            }
            stamp.mask = passed;
            survivors |= passed;
        }
        survivors != 0
    }
}

#[inline(always)]
fn test_depth<S: Simd>(
    simd: S,
    test: Test,
    writes: bool,
    shape: &Shape,
    stamps: &mut [Stamp],
    buffer: &mut Buffer,
) -> bool {
    let (plane, origin, mut survivors) = (shape.depth, shape.origin, 0);
    for stamp in stamps {
        let (block, mut passed) = (&mut buffer[usize::from(stamp.cell)], 0);
        for part in parts::<S>() {
            let (depth, stored) =
                (plane.at::<S>(offsets(simd, origin, *stamp, part)), block.ints(simd, part));
            let passes = test.passes::<S>(depth, stored) & mask_of(simd, stamp.mask, part);
            if writes {
                block.set(part, passes.select(depth, stored));
            }
            passed |= bits_of::<S>(passes, part);
        }
        stamp.mask = passed;
        survivors |= passed;
    }
    survivors != 0
}

/// One face's stencil state, in the buffer's range.
struct Stencil {
    test: Test,
    reference: i32,
    value_mask: i32,
    write_mask: i32,
    /// For a failed stencil test, a failed depth test, and a pass.
    operations: [StencilOp; 3],
}

impl Stencil {
    #[inline(always)]
    fn new(face: &StencilFace) -> Self {
        Self {
            test: Test::new(face.func),
            reference: face.reference.clamp(0, STENCIL_MAX),
            value_mask: face.value_mask.cast_signed() & STENCIL_MAX,
            write_mask: face.write_mask.cast_signed() & STENCIL_MAX,
            operations: [face.fail, face.depth_fail, face.depth_pass],
        }
    }

    #[inline(always)]
    fn passes<S: Simd>(&self, stored: Ints<S>) -> Mask<S> {
        let reference = Ints::<S>::splat(stored.token(), self.reference & self.value_mask);
        self.test.passes::<S>(reference, stored & self.value_mask)
    }

    #[inline(always)]
    fn updated<S: Simd>(&self, stored: Ints<S>, outcomes: [Mask<S>; 3]) -> Ints<S> {
        let mut updated = stored;
        for (operation, lanes) in self.operations.into_iter().zip(outcomes) {
            let value = match operation {
                StencilOp::Keep => continue,
                StencilOp::Zero => Ints::<S>::splat(stored.token(), 0),
                StencilOp::Replace => Ints::<S>::splat(stored.token(), self.reference),
                StencilOp::Increment => (stored + 1).min(STENCIL_MAX),
                StencilOp::Decrement => (stored - 1).max(0),
                StencilOp::Invert => !stored,
                StencilOp::IncrementWrap => stored + 1,
                StencilOp::DecrementWrap => stored - 1,
            };
            updated = lanes.select(value, updated);
        }
        updated & self.write_mask | stored & !self.write_mask
    }
}
