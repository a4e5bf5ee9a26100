//! Runs consecutive steps over pixels, in runs short enough to stay in the first-level cache.

use super::imaging::Tally;
use super::step::Step;
use crate::simd::{Level, with_simd};

/// The bytes that pass between two steps at a time.
pub const RUN_BYTES: usize = 4096;

#[repr(align(64))]
pub struct Run(pub [u8; RUN_BYTES]);

/// What one thread needs to run steps.
#[derive(Default)]
pub struct Workspace {
    /// Cleared on first use, which a chain of one step never comes to.
    scratch: Option<[Run; 2]>,
    pub tally: Tally,
}

#[derive(Clone, Copy)]
pub struct Chain<'a> {
    level: Level,
    steps: &'a [Step<'a>],
    source_size: usize,
    target_size: usize,
    /// The pixels in a run.
    run: usize,
}

impl<'a> Chain<'a> {
    /// `source_size` is the bytes in each pixel that the first step takes.
    pub fn new(level: Level, steps: &'a [Step<'a>], source_size: usize) -> Self {
        let (mut target_size, mut largest) = (source_size, 1);
        for step in steps {
            target_size = step.target_size(target_size);
            largest = largest.max(target_size);
        }
        Self {
            level,
            steps,
            source_size,
            target_size,
            run: RUN_BYTES / largest.next_power_of_two(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn target_size(&self) -> usize {
        self.target_size
    }

    /// Converts the pixels of `source` into `target`, which may be empty if the last step is the tally.
    #[inline]
    pub fn run(&self, source: &[u8], target: &mut [u8], workspace: &mut Workspace) {
        match self.steps {
            [] => target.copy_from_slice(source),
            [step] if !matches!(step, Step::Tally) => apply(self.level, step, source, target),
            _ => self.run_through_scratch(source, target, workspace),
        }
    }

    fn run_through_scratch(&self, source: &[u8], target: &mut [u8], workspace: &mut Workspace) {
        let [first, second] = workspace.scratch.get_or_insert([const { Run([0; RUN_BYTES]) }; 2]);
        let (mut full, mut spare) = (&mut first.0, &mut second.0);
        let mut targets = target.chunks_mut(self.run * self.target_size);
        for source in source.chunks(self.run * self.source_size) {
            let (count, target) =
                (source.len() / self.source_size, targets.next().unwrap_or_default());
            let (mut size, mut in_scratch) = (self.source_size, false);
            for (place, step) in self.steps.iter().enumerate() {
                let input = if in_scratch { &full[..count * size] } else { source };
                let (is_tally, is_last) =
                    (matches!(step, Step::Tally), place + 1 == self.steps.len());
                size = step.target_size(size);
                if is_tally {
                    workspace.tally.add(self.level, input, &mut spare[..input.len()]);
                }
                if is_last && !target.is_empty() {
                    apply(self.level, step, input, target);
                } else if !is_tally {
                    apply(self.level, step, input, &mut spare[..count * size]);
                    (full, spare, in_scratch) = (spare, full, true);
                }
            }
        }
    }
}

/// The one place where the steps' kernels are compiled for each level.
#[inline(never)]
fn apply(level: Level, step: &Step, source: &[u8], target: &mut [u8]) {
    with_simd!(level, simd => step.apply(simd, source, target));
}
