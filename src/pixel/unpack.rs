//! The steps from an encoding to the form that transfer operations take (§3.6.4).

use super::encoding::{Component, DEFAULT_COLOR, Element, Encoding, Group};
use super::kernels::depth::Scale;
use super::plan::Steps;
use super::step::Step;
use crate::simd::bytes::{Pick, Shuffle};
use crate::state::ScaleBias;

pub fn unpack(encoding: &Encoding, steps: &mut Steps) {
    match encoding.group {
        Group::Color(components) => color(encoding, &components, steps),
        Group::ColorIndex | Group::StencilIndex => index(encoding, steps),
        Group::Depth => depth(encoding, steps),
    }
}

fn color(encoding: &Encoding, components: &[Component], steps: &mut Steps) {
    let source = |channel| Component::find(components, channel);
    match encoding.element {
        Element::Packed(packing) if packing.is_bytes() => {
            let byte = |place| encoding.place(usize::from(packing.shift(place) / 8));
            let pick = |channel| {
                source(channel).map_or(Pick::Constant(u8::MAX), |place| Pick::Byte(byte(place)))
            };
            steps.extend([Step::Shuffle(Shuffle::new(4, 4, pick)), Step::Decode(Element::U8)]);
        }
        Element::Packed(packing) => {
            let size = encoding.size();
            steps.extend([
                bytes(encoding, 0..size, size),
                Step::FromFields(packing.fields(components)),
            ]);
        }
        element => {
            let size = element.size();
            let expand_to_rgba = Shuffle::new(encoding.size(), 4 * size, |at| {
                match (source(at / size), at / size) {
                    (Some(place), _) => Pick::Byte(place * size + encoding.place(at % size)),
                    (None, 3) => Pick::Constant(element.one().to_le_bytes()[at % size]),
                    (None, _) => Pick::Constant(0),
                }
            });
            steps.extend([Step::Shuffle(expand_to_rgba), Step::Decode(element)]);
            // No signed element stands for exactly 0.
            let present = [0, 1, 2, 3].map(|channel| source(channel).is_some());
            if element.is_signed() && present[..3].contains(&false) {
                let bias = [0, 1, 2, 3]
                    .map(|channel| if present[channel] { 0.0 } else { DEFAULT_COLOR[channel] });
                steps.push(Step::ScaleBias(ScaleBias { scale: present.map(f32::from), bias }));
            }
        }
    }
}

fn index(encoding: &Encoding, steps: &mut Steps) {
    match encoding.element {
        Element::F16 | Element::F32 => {
            float(encoding, steps);
            steps.push(Step::FloatToIndex);
        }
        Element::DepthStencil => steps.push(bytes(encoding, 0..1, 4)),
        _ => integer(encoding, steps),
    }
}

fn depth(encoding: &Encoding, steps: &mut Steps) {
    match encoding.element {
        Element::F16 | Element::F32 => {
            float(encoding, steps);
            steps.push(Step::FloatToDepth);
        }
        Element::Low24 => {
            steps.extend([bytes(encoding, 0..4, 4), Step::ToDepth(Scale::DEPTH_BUFFER)])
        }
        Element::DepthStencil => {
            steps.extend([bytes(encoding, 1..4, 4), Step::ToDepth(Scale::DEPTH_BUFFER)])
        }
        element => {
            integer(encoding, steps);
            steps.push(Step::ToDepth(Scale {
                bits: 8 * element.size() as u32,
                signed: element.is_signed(),
            }));
        }
    }
}

/// Makes an `f32` of a lone floating-point element.
fn float(encoding: &Encoding, steps: &mut Steps) {
    let size = encoding.size();
    steps.extend([bytes(encoding, 0..size, size), Step::Decode(encoding.element)]);
}

/// Widens a lone integer element to 32 bits.
fn integer(encoding: &Encoding, steps: &mut Steps) {
    let size = encoding.size();
    steps.push(bytes(encoding, 0..size, 4));
    if encoding.element.is_signed() && size < 4 {
        steps.push(Step::ExtendSign(8 * size as u32));
    }
}

/// Takes the `wanted` bytes of a lone element, counted from its least significant, as an integer of `size` bytes.
fn bytes<'a>(encoding: &Encoding, wanted: std::ops::Range<usize>, size: usize) -> Step<'a> {
    Step::Shuffle(Shuffle::new(encoding.size(), size, |at| {
        if at < wanted.len() {
            Pick::Byte(encoding.place(wanted.start + at))
        } else {
            Pick::Constant(0)
        }
    }))
}
