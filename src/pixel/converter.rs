//! Makes any part of any row of a plan's result, on one thread.

use super::bits::BitOrder;
use super::chain::{Chain, Workspace};
use super::image::Image;
use super::imaging::Window;
use super::plan::Plan;
use super::step::COLOR_SIZE;

/// The most columns to ask a converter for at a time if it convolves, which bounds its window.
pub const STRIP: usize = 2048;

/// How many pixels of one bit are given a byte each at a time.
pub const BITS_AT_ONCE: usize = 1024;

pub struct Converter<'a> {
    plan: &'a Plan<'a>,
    source: Image<'a>,
    /// All the steps, or those before the convolution.
    first: Chain<'a>,
    /// The convolution, and the steps after it.
    rest: Option<(Window<'a>, Chain<'a>)>,
    workspace: &'a mut Workspace,
}

impl<'a> Converter<'a> {
    pub fn new(plan: &'a Plan<'a>, source: Image<'a>, workspace: &'a mut Workspace) -> Self {
        let (mut first, mut rest) = (&plan.steps[..], None);
        if let Some((place, convolution)) = plan.convolution() {
            let after = Chain::new(plan.level, &plan.steps[place + 1..], COLOR_SIZE);
            (first, rest) = (
                &first[..place],
                Some((Window::new(plan.level, convolution, source.size()), after)),
            );
        }
        if plan.counts() {
            workspace.tally = plan.tally.lock().fresh();
        }
        Self {
            plan,
            source,
            first: Chain::new(plan.level, first, plan.source.size()),
            rest,
            workspace,
        }
    }

    /// Whether the source's rows already are the result's.
    pub fn is_copy(&self) -> bool {
        self.first.is_empty() && self.rest.is_none() && BitOrder::of(&self.source).is_none()
    }

    /// Fills `target` with `count` pixels of row `y` from column `x`.
    pub fn convert(&mut self, [x, y]: [usize; 2], count: usize, target: &mut [u8]) {
        let Self { source, first, workspace, .. } = self;
        let Some((window, after)) = &mut self.rest else {
            return run(first, source.region([x, y], [count, 1]), target, workspace);
        };
        window.move_to([x, y], count, |at, colors| {
            run(first, source.region(at, [colors.len() / COLOR_SIZE, 1]), colors, workspace);
        });
        let mut rest = target;
        window.convolve(|colors| {
            let length = rest.len().min(colors.len() / COLOR_SIZE * after.target_size());
            after.run(colors, rest.split_off_mut(..length).unwrap_or_default(), workspace);
        });
    }
}

impl Drop for Converter<'_> {
    fn drop(&mut self) {
        if self.plan.counts() {
            self.plan.tally.lock().merge(&self.workspace.tally);
        }
    }
}

/// Runs `chain` over an image of one row.
fn run(chain: &Chain, source: Image, target: &mut [u8], workspace: &mut Workspace) {
    let Some(order) = BitOrder::of(&source) else {
        return chain.run(source.row(0), target, workspace);
    };
    let mut bytes = [0; BITS_AT_ONCE];
    let mut targets = target.chunks_mut(BITS_AT_ONCE * chain.target_size());
    for x in (0..source.width).step_by(BITS_AT_ONCE) {
        let bytes = &mut bytes[..BITS_AT_ONCE.min(source.width - x)];
        order.expand(source.row(0), x, bytes);
        chain.run(bytes, targets.next().unwrap_or_default(), workspace);
    }
}
