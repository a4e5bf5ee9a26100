//! Rewrites of the general plan that give the same bits with less work.
//!
//! A rule replaces neighbouring steps with fewer. A table replaces any number of them with what
//! they make of every possible input, found by running them.

use super::chain::{Chain, Workspace};
use super::encoding::Element::{F32, Low24, U8, U16, U32};
use super::encoding::Encoding;
use super::kernels::depth::Scale;
use super::kernels::table::{Columns, Palette};
use super::plan::{Plan, Steps};
use super::step::{COLOR_SIZE, Step};
use crate::simd::{Level, bytes};

/// A table repays the work of making it when the image has this many pixels for each entry.
const PIXELS_PER_ENTRY: usize = 8;

/// Whether a plan that has only its transfer operations so far needs no step at all. The rules find
/// that too, but making steps only to cancel them takes a good part of the call for a small image.
pub fn is_copy(plan: &Plan, target: Option<Encoding>) -> bool {
    plan.steps.is_empty() && target == Some(plan.source) && plan.source.is_four_bytes_of_color()
}

pub fn simplify(plan: &mut Plan, pixels: usize) {
    apply_rules(&mut plan.steps);
    if pixels >= 256 * PIXELS_PER_ENTRY && !use_palette(plan, pixels) {
        use_channel_tables(plan);
        convert_fewer_elements(plan);
    }
}

fn apply_rules(steps: &mut Steps) {
    let mut place = 0;
    while place < steps.len() {
        match rule(&steps[place..]) {
            Some((count, replacement)) => {
                replace(steps, place..place + count, replacement);
                // What is now next to the steps before may match a rule with them.
                place = place.saturating_sub(2);
            }
            None => place += 1,
        }
    }
}

/// How many of the first steps can be replaced, and by what.
fn rule<'a>(steps: &[Step<'a>]) -> Option<(usize, Option<Step<'a>>)> {
    use Step::*;
    Some(match steps {
        [Shuffle(shuffle), ..] if shuffle.is_identity() => (1, None),
        [Shuffle(first), Shuffle(second), ..] => (2, Some(Shuffle(first.then(second)))),
        [Decode(F32) | Encode(F32), ..] => (1, None),
        [Decode(from @ (U8 | U16)), Encode(to), ..] if from == to => (2, None),
        [FromFields(from), ToFields(to), ..] if from == to && from.bits() == 8 * from.size => {
            (2, None)
        }
        [ToDepth(from), FromDepth(to), ..] if from == to && !from.signed => (2, None),
        [normalized @ (Decode(U8 | U16 | U32) | FromFields(_)), Clamp, ..] => {
            (2, Some(normalized.clone()))
        }
        [Decode(U8), Encode(U16), ..] => {
            (2, Some(Shuffle(bytes::Shuffle::new(4, 8, |place| bytes::Pick::Byte(place / 2)))))
        }
        [Decode(U16), Encode(U8), ..] => (2, Some(Narrow)),
        [FromFields(fields), Encode(U8), ..] if fields.size == 2 => (2, Some(Expand(*fields))),
        [Decode(U8), ToFields(fields), ..] if fields.size == 2 => (2, Some(Reduce(*fields))),
        [Decode(U8), Luminance, Encode(U8), ..] => (3, Some(SumBytes)),
        [ToDepth(Scale::DEPTH_BUFFER), DepthToFloat, ..] => (2, Some(Decode(Low24))),
        _ => return None,
    })
}

fn replace<'a>(
    steps: &mut Steps<'a>,
    range: std::ops::Range<usize>,
    replacement: Option<Step<'a>>,
) {
    let place = range.start;
    steps.drain(range);
    if let Some(step) = replacement {
        steps.insert(place, step);
    }
}

/// Runs `steps` over `inputs`, which are pixels of `size` bytes.
fn tabulate(level: Level, steps: &[Step], size: usize, inputs: &[u8]) -> Vec<u8> {
    let chain = Chain::new(level, steps, size);
    let mut results = vec![0; inputs.len() / size * chain.target_size()];
    chain.run(inputs, &mut results, &mut Workspace::default());
    results
}

/// Where only shuffles tell the components apart, moves one to the other end of the plan: so that
/// only the components that both images have are converted, and it shuffles the smaller elements.
fn convert_fewer_elements(plan: &mut Plan) {
    let shuffle = |step: Option<&Step>| match step {
        Some(Step::Shuffle(shuffle)) => Some(*shuffle),
        _ => None,
    };
    let (first, last) = (shuffle(plan.steps.first()), shuffle(plan.steps.last()));
    let (start, end) =
        (usize::from(first.is_some()), plan.steps.len() - usize::from(last.is_some()));
    let conversion = plan.steps.get(start..end).unwrap_or_default();
    let is_uniform = conversion.iter().all(|step| step.element_size().is_some());
    let Some(from) = conversion.first().and_then(Step::element_size).filter(|_| is_uniform) else {
        return;
    };
    let to = Chain::new(plan.level, conversion, from).target_size();

    let earlier = last
        .filter(|last| {
            (last.target_size(), from) < (last.source_size(), to) && !last.has_constants()
        })
        .and_then(|last| last.resized(to, from, |_| Vec::new()));
    let later = first
        .filter(|first| (first.source_size(), to) < (first.target_size(), from))
        .and_then(|first| {
            first.resized(from, to, |constants| tabulate(plan.level, conversion, from, constants))
        });
    if let Some(earlier) = earlier {
        plan.steps.pop();
        plan.steps.insert(start, Step::Shuffle(earlier));
    } else if let Some(later) = later {
        plan.steps.insert(end, Step::Shuffle(later));
        plan.steps.remove(0);
    }
    apply_rules(&mut plan.steps);
}

/// Replaces the first steps for pixels of one or two bytes with a single look-up.
fn use_palette(plan: &mut Plan, pixels: usize) -> bool {
    let size = plan.source.size();
    if size > 2 || pixels < PIXELS_PER_ENTRY << (8 * size) {
        return false;
    }
    let (mut count, mut entry_size, mut next_size) = (0, 0, size);
    for (place, step) in plan.steps.iter().take_while(|step| step.is_pure()).enumerate() {
        next_size = step.target_size(next_size);
        // A larger palette of 65536 entries would not stay in the cache.
        if Palette::ENTRY_SIZES.contains(&next_size) && (size == 1 || next_size <= 4) {
            (count, entry_size) = (place + 1, next_size);
        }
    }
    let is_quick = |step: &Step| {
        matches!(step, Step::Shuffle(_) | Step::Narrow | Step::Expand(_) | Step::Reduce(_))
    };
    if plan.steps[..count].iter().all(is_quick) {
        return false;
    }
    let inputs: Vec<u8> = match size {
        1 => (0..=u8::MAX).collect(),
        _ => bytemuck::cast_slice(&Vec::from_iter((0..=u16::MAX).map(u16::to_le))).to_vec(),
    };
    let entries = tabulate(plan.level, &plan.steps[..count], size, &inputs);
    replace(&mut plan.steps, 0..count, Some(Step::Palette(Palette { entries, entry_size })));
    true
}

/// Replaces the steps that treat each of four bytes separately with a table for each.
fn use_channel_tables(plan: &mut Plan) {
    let Some(start) = plan.steps.iter().position(|step| matches!(step, Step::Decode(U8))) else {
        return;
    };
    let is_separate = |step: &&Step| matches!(step, Step::ScaleBias(_) | Step::LookUp(_));
    let end = start + 1 + plan.steps[start + 1..].iter().take_while(is_separate).count();
    let looks_up = plan.steps[start..end].iter().any(|step| matches!(step, Step::LookUp(_)));
    let ramp: [[u8; 4]; 256] = std::array::from_fn(|value| [value as u8; 4]);
    let results = |end| tabulate(plan.level, &plan.steps[start..end], 4, ramp.as_flattened());

    let (end, tables) = match plan.steps.get(end) {
        Some(Step::Encode(U8)) => {
            let bytes = results(end + 1);
            let tables =
                [0, 1, 2, 3].map(|channel| std::array::from_fn(|value| bytes[4 * value + channel]));
            (end + 1, Step::ByteTables(Box::new(tables)))
        }
        Some(Step::Matrix(matrix)) if looks_up => (
            end + 1,
            columns(&results(end), |channel, value| matrix[channel].map(|factor| value * factor)),
        ),
        // Negative zero is the one number whose addition changes no other.
        _ if looks_up => (
            end,
            columns(&results(end), |channel, value| {
                std::array::from_fn(|place| if place == channel { value } else { -0.0 })
            }),
        ),
        _ => return,
    };
    replace(&mut plan.steps, start..end, Some(tables));
}

/// Tables of what each component of each of 256 `colors` adds to a result.
fn columns<'a>(colors: &[u8], share: impl Fn(usize, f32) -> [f32; 4]) -> Step<'a> {
    let mut columns: Box<Columns> = bytemuck::zeroed_box();
    for (entry, color) in colors.chunks(COLOR_SIZE).enumerate() {
        for (channel, component) in color.as_chunks().0.iter().enumerate() {
            columns[channel][entry] = share(channel, f32::from_le_bytes(*component));
        }
    }
    Step::ColumnTables(columns)
}
