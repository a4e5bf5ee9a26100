//! The steps from the results of transfer operations to an encoding (§4.3.2).

use super::encoding::{Component, Element, Encoding, Group};
use super::kernels::depth::Scale;
use super::plan::Steps;
use super::step::Step;
use crate::simd::bytes::{Pick, Shuffle};

/// `final_conversion` is as in [`Transfer`](super::Transfer).
pub fn pack(encoding: &Encoding, final_conversion: bool, steps: &mut Steps) {
    match encoding.group {
        Group::Color(components) => color(encoding, &components, final_conversion, steps),
        Group::ColorIndex | Group::StencilIndex => index(encoding, steps),
        Group::Depth => depth(encoding, steps),
    }
}

fn color(encoding: &Encoding, components: &[Component], final_conversion: bool, steps: &mut Steps) {
    if final_conversion && components.contains(&Component::Luminance) {
        steps.push(Step::Luminance);
    }
    if final_conversion && matches!(encoding.element, Element::F16 | Element::F32) {
        steps.push(Step::Clamp);
    }
    match encoding.element {
        Element::Packed(packing) if packing.is_bytes() => {
            let arrange = Shuffle::new(4, 4, |at| {
                let significance = encoding.place(at);
                let component =
                    components[if packing.reversed { significance } else { 3 - significance }];
                component.channel().map_or(Pick::Constant(u8::MAX), Pick::Byte)
            });
            steps.extend([Step::Encode(Element::U8), Step::Shuffle(arrange)]);
        }
        Element::Packed(packing) => {
            steps.extend([
                Step::ToFields(packing.fields(components)),
                low_bytes(encoding, encoding.size()),
            ]);
        }
        element => {
            let size = element.size();
            let arrange = Shuffle::new(4 * size, encoding.size(), |at| {
                let (component, significance) = (components[at / size], encoding.place(at % size));
                match component.channel() {
                    Some(channel) => Pick::Byte(channel * size + significance),
                    None if component == Component::One => {
                        Pick::Constant(element.one().to_le_bytes()[significance])
                    }
                    None => Pick::Constant(0),
                }
            });
            steps.extend([Step::Encode(element), Step::Shuffle(arrange)]);
        }
    }
}

/// Masks as table 4.5 says. Dropping high bytes does it for the unsigned types.
fn index(encoding: &Encoding, steps: &mut Steps) {
    match encoding.element {
        element @ (Element::F16 | Element::F32) => {
            steps.extend([
                Step::IndexToFloat,
                Step::Encode(element),
                low_bytes(encoding, element.size()),
            ]);
        }
        Element::DepthStencil => steps.push(Step::MergeByte(encoding.place(0))),
        element if element.is_signed() => {
            steps.extend([Step::Mask(element.one()), low_bytes(encoding, 4)])
        }
        _ => steps.push(low_bytes(encoding, 4)),
    }
}

fn depth(encoding: &Encoding, steps: &mut Steps) {
    match encoding.element {
        element @ (Element::F16 | Element::F32) => {
            steps.extend([
                Step::DepthToFloat,
                Step::Encode(element),
                low_bytes(encoding, element.size()),
            ]);
        }
        Element::Low24 => {
            steps.extend([Step::FromDepth(Scale::DEPTH_BUFFER), low_bytes(encoding, 4)])
        }
        Element::DepthStencil => {
            let raise =
                |at| encoding.place(at).checked_sub(1).map_or(Pick::Constant(0), Pick::Byte);
            steps.extend([
                Step::FromDepth(Scale::DEPTH_BUFFER),
                Step::Shuffle(Shuffle::new(4, 4, raise)),
            ]);
        }
        element => {
            let scale = Scale { bits: 8 * element.size() as u32, signed: element.is_signed() };
            steps.extend([Step::FromDepth(scale), low_bytes(encoding, 4)]);
        }
    }
}

/// Makes a lone element from the low bytes of an integer of `size` bytes.
fn low_bytes<'a>(encoding: &Encoding, size: usize) -> Step<'a> {
    Step::Shuffle(Shuffle::new(size, encoding.size(), |at| Pick::Byte(encoding.place(at))))
}
