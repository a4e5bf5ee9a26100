//! Shortcuts, SIMD levels and threads change no bit of what the general plan gives.

use crate::cases::{Client, Tables, formats, run, size_after};
use fastrand::Rng;
use relicgl::context::pixels::{Format, Kind, Type};
use relicgl::pixel::{Component, Element, Encoding, Group, Image, ImageMut, Plan, Transfer};
use relicgl::pool::Workers;
use relicgl::simd::Level;
use relicgl::surface::PlaneFormat;
use relicgl::texture::BaseFormat;
use relicgl::value::Enumerant;

const PLAIN: Transfer = Transfer { final_conversion: true, ..Transfer::NONE };
const RGBA8: (Format, Type) = (Format::Rgba, Type::UnsignedByte);

/// The planner is told of these many pixels: too few for any table, enough for the small ones, and for all.
const CLAIMED_PIXELS: [usize; 3] = [1, 1 << 14, 1 << 24];

fn compare(
    transfer: &Transfer,
    threads: usize,
    source: &Client,
    bytes: &[u8],
    target: &Client,
    claims: &[usize],
) {
    let before = target.noise(&mut Rng::with_seed(0));
    let outcome = |plan, threads| {
        let mut results = before.clone();
        (run(plan, threads, source, bytes, target, &mut results), results)
    };
    let (from, to) = (source.encoding(), Some(target.encoding()));
    let expected = outcome(Plan::general(Level::all()[0], from, transfer, to), 1);
    for level in Level::all() {
        let shortened = claims.iter().map(|&pixels| Plan::new(level, from, transfer, to, pixels));
        for (number, plan) in
            [Plan::general(level, from, transfer, to)].into_iter().chain(shortened).enumerate()
        {
            assert!(
                outcome(plan, threads) == expected,
                "plan {number} at {} differs\n{source:?}\n{target:?}",
                level.name()
            );
        }
    }
}

/// The source is any bytes at all, so floats include NaN, infinities and denormals.
fn compare_random(rng: &mut Rng, format: (Format, Type), size: [usize; 2], threads: usize) {
    let tables = Tables::random(rng);
    let transfer = tables.transfer(rng);
    let source = Client::random(rng, format, size);
    let target = source.random_target(rng, |kind| size_after(&transfer, size, kind));
    let claims = &CLAIMED_PIXELS[..if rng.u8(..4) == 0 { 3 } else { 2 }];
    compare(&transfer, threads, &source, &source.noise(rng), &target, claims);
}

#[test]
fn every_format_and_type_gives_the_general_plans_bits() {
    let rng = &mut Rng::with_seed(3);
    for format in formats() {
        for _ in 0..16 {
            let size = [rng.usize(1..40) * rng.usize(1..12), rng.usize(1..9)];
            compare_random(rng, format, size, 1);
        }
    }
}

#[test]
fn chains_of_operations_on_bytes_give_the_general_plans_bits() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..1000 {
        let format =
            [Format::Rgba, Format::Bgr, Format::Luminance, Format::ColorIndex][rng.usize(..4)];
        let size = [rng.usize(1..300), rng.usize(1..9)];
        compare_random(rng, (format, Type::UnsignedByte), size, 1);
    }
}

#[test]
fn bytes_that_keep_their_format_go_through_every_operation() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..300 {
        let format = ([Format::Rgba, Format::Bgra][rng.usize(..2)], Type::UnsignedByte);
        let tables = Tables::random(rng);
        let transfer = tables.transfer(rng);
        let source = Client::plain(format, [rng.usize(1..40), rng.usize(1..9)]);
        let target = Client::plain(format, size_after(&transfer, source.size, Kind::Color));
        compare(&transfer, 1, &source, &source.noise(rng), &target, &[1]);
    }
}

#[test]
fn threads_give_the_bits_and_counts_of_one() {
    let (rng, formats) = (&mut Rng::with_seed(5), formats());
    for _ in 0..40 {
        let format = if rng.bool() { RGBA8 } else { formats[rng.usize(..formats.len())] };
        let (size, threads) = ([rng.usize(300..500), rng.usize(340..400)], rng.usize(2..5));
        compare_random(rng, format, size, threads);
    }
}

#[test]
fn every_16_bit_value_converts_as_in_the_general_plan() {
    let values: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
    for format in formats() {
        let source = Client::plain(
            format,
            [values.len() / Client::plain(format, [1, 1]).encoding().size(), 1],
        );
        if source.kind() == Kind::Color && source.encoding().element.size() == 2 {
            for other in [RGBA8, format] {
                compare(&PLAIN, 1, &source, &values, &Client::plain(other, source.size), &[1]);
            }
        }
    }
}

#[test]
fn every_byte_converts_to_every_type_as_in_the_general_plan() {
    let source = Client::plain(RGBA8, [256, 1]);
    let ramps: Vec<u8> =
        (0..=u8::MAX).flat_map(|value| [value, value / 2, !value, value ^ 0x55]).collect();
    let greys: Vec<u8> = (0..=u8::MAX).flat_map(|value| [value; 4]).collect();
    for target in formats().into_iter().map(|format| Client::plain(format, source.size)) {
        if target.kind() == Kind::Color {
            [&ramps, &greys]
                .iter()
                .for_each(|bytes| compare(&PLAIN, 1, &source, bytes, &target, &[1]));
        }
    }
}

fn convert(plan: &Plan, from: Encoding, bytes: &[u8], to: Encoding) -> Vec<u8> {
    let size = [bytes.len() / from.size(), 1];
    let mut results = vec![0; size[0] * to.size()];
    plan.convert(
        &Workers::new(1),
        Image::tight(bytes, from, size),
        [0, 0],
        ImageMut::tight(&mut results, to, size),
    );
    results
}

#[test]
fn surfaces_and_textures_convert_as_in_the_general_plan() {
    use PlaneFormat::*;
    let planes = [Rgba8, Bgra8, Argb8, Rgb8, Bgr8, Rgb565].into_iter();
    let planes = planes.flat_map(|format| {
        [true, false].map(|alpha| Encoding::of_plane(format, [true, true, true, alpha]))
    });
    let texels = BaseFormat::ALL.iter().flat_map(|&base| {
        [Element::U8, Element::U16, Element::F32].map(|element| Encoding::texels(base, element))
    });
    let encodings: Vec<Encoding> = planes.chain(texels).collect();
    let mut bytes = vec![0; 48 * 101];
    Rng::with_seed(6).fill(&mut bytes);
    for (&from, &to) in encodings.iter().flat_map(|from| encodings.iter().map(move |to| (from, to)))
    {
        let expected =
            convert(&Plan::general(Level::all()[0], from, &PLAIN, Some(to)), from, &bytes, to);
        for level in Level::all() {
            assert!(
                convert(&Plan::new(level, from, &PLAIN, Some(to), 1 << 14), from, &bytes, to)
                    == expected,
                "{from:?} to {to:?}"
            );
        }
    }
}

#[test]
fn a_depth_survives_being_read_and_drawn_again() {
    let depths = (0..1 << 24).step_by(251).chain((1 << 24) - 999..1 << 24);
    let depths: Vec<u8> = depths.flat_map(u32::to_le_bytes).collect();
    for element in [Element::F32, Element::U32, Element::I32, Element::DepthStencil] {
        let (ours, theirs) = (Encoding::DEPTH24, Encoding::native(Group::Depth, element));
        for level in Level::all() {
            let read =
                convert(&Plan::new(level, ours, &PLAIN, Some(theirs), 1), ours, &depths, theirs);
            assert!(
                read == convert(
                    &Plan::general(level, ours, &PLAIN, Some(theirs)),
                    ours,
                    &depths,
                    theirs
                )
            );
            assert!(
                depths
                    == convert(
                        &Plan::new(level, theirs, &PLAIN, Some(ours), 1),
                        theirs,
                        &read,
                        ours
                    ),
                "{element:?}"
            );
        }
    }
}

#[test]
fn an_integer_becomes_the_float_that_a_division_gives() {
    for (group, element, bits) in [
        (Group::of(&[Component::Red]), Element::U8, 8),
        (Group::of(&[Component::Red]), Element::U16, 16),
        (Group::Depth, Element::Low24, 24),
    ] {
        let (from, to) = (Encoding::native(group, element), Encoding::native(group, Element::F32));
        let bytes: Vec<u8> = (0..1u32 << bits)
            .flat_map(|value| value.to_le_bytes().into_iter().take(from.size()))
            .collect();
        let level = *Level::all().last().unwrap();
        for plan in [
            Plan::general(level, from, &PLAIN, Some(to)),
            Plan::new(level, from, &PLAIN, Some(to), 1),
        ] {
            let floats = convert(&plan, from, &bytes, to);
            let expected =
                (0..1 << bits).map(|value| (value as f32 / ((1 << bits) - 1) as f32).to_le_bytes());
            assert!(floats.as_chunks().0.iter().copied().eq(expected), "{element:?}");
        }
    }
}

#[test]
fn common_conversions_take_one_step_or_none() {
    let length =
        |from, transfer, to| Plan::new(Level::all()[0], from, transfer, Some(to), 1 << 20).length();
    let rgba = Encoding::RGBA8;
    assert_eq!(length(rgba, &PLAIN, rgba), 0);
    let bgr = Encoding::native(
        Group::of(&[Component::Blue, Component::Green, Component::Red]),
        Element::U8,
    );
    for other in [bgr, Encoding::of_plane(PlaneFormat::Rgb565, [true; 4]), Encoding::RGBA_FLOAT] {
        assert_eq!([length(other, &PLAIN, rgba), length(rgba, &PLAIN, other)], [1, 1], "{other:?}");
    }
    let mapped = Transfer {
        rgba_maps: Some([&[1.0, 0.0]; 4]),
        color_table: Some([&[0.5, 0.0]; 4]),
        ..PLAIN
    };
    assert_eq!([length(rgba, &mapped, rgba), length(Encoding::INDEX8, &mapped, rgba)], [1, 1]);
}
