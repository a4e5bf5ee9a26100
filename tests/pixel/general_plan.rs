//! The general plan does what the specification says.

use crate::cases::{Client, Tables, formats, run, size_after};
use crate::model::{self, Color, Datum};
use fastrand::Rng;
use relicgl::context::pixels::Kind;
use relicgl::pixel::imaging::Tally;
use relicgl::pixel::{Plan, Transfer};
use relicgl::simd::Level;

/// What a chain of operations in `f32` may lose.
const COLOR_SLACK: f64 = 3e-5;
const DEPTH_SLACK: f64 = 1e-12;

fn places([width, height]: [usize; 2]) -> impl Iterator<Item = (usize, usize)> {
    (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
}

/// Noise in which floating-point numbers are of a size that means something.
fn sensible_noise(rng: &mut Rng, image: &Client) -> Vec<u8> {
    let mut bytes = image.noise(rng);
    for datum in places(image.size).flat_map(|(x, y)| model::data(image, x, y)) {
        datum.set_float(
            &mut bytes,
            (rng.f32() * 1.5 - 0.25) * if datum.letter == 'I' { 900.0 } else { 1.0 },
        );
    }
    bytes
}

/// The data of a pixel that one plan moves.
fn moved_data(image: &Client, x: usize, y: usize) -> Vec<Datum> {
    let mut data = model::data(image, x, y);
    data.retain(|datum| {
        (datum.letter == 'I') == matches!(image.kind(), Kind::ColorIndex | Kind::Stencil)
    });
    data
}

/// Every pixel of the result of an image that becomes colours.
fn colors(transfer: &Transfer, source: &Client, bytes: &[u8], size: [usize; 2]) -> Vec<Color> {
    let unpack = |(x, y)| match &model::data(source, x, y)[..] {
        [index] if index.letter == 'I' => {
            let index = model::shift_and_offset(transfer, index.number(bytes));
            transfer.index_to_rgba.map(|map| model::map_index(map, index).into())
        }
        data => model::arithmetic_and_maps(transfer, model::unpack_color(data, bytes)),
    };
    let unpacked: Vec<Color> = places(source.size).map(unpack).collect();
    places(size).map(|(x, y)| model::imaging(transfer, source.size, &unpacked, x, y)).collect()
}

fn check_tally(transfer: &Transfer, colors: &[Color], tally: &Tally) {
    let statistics = transfer.statistics;
    for channel in 0..4 {
        let components = || colors.iter().map(|color| color[channel]);
        if statistics.channels[channel] {
            let mut unexplained: Vec<u32> =
                tally.counts.iter().map(|counts| counts[channel]).collect();
            assert_eq!(unexplained.iter().sum::<u32>() as usize, colors.len());
            for bin in
                components().filter_map(|component| model::address(component, statistics.bins))
            {
                unexplained[bin] =
                    unexplained[bin].checked_sub(1).expect("a bin was counted too seldom");
            }
        }
        if statistics.extremes && !colors.is_empty() && !components().any(f64::is_nan) {
            let expected =
                [components().fold(f64::MAX, f64::min), components().fold(f64::MIN, f64::max)];
            for (found, expected) in tally.extremes.iter().zip(expected) {
                assert!(
                    (f64::from(found[channel]) - expected).abs() < COLOR_SLACK,
                    "{found:?} is not {expected}"
                );
            }
        }
    }
}

/// Returns how many data were compared, and how many were too close to a boundary of a look-up.
fn check(seed: u64, source: &Client) -> [usize; 2] {
    let rng = &mut Rng::with_seed(seed);
    let tables = Tables::random(rng);
    let transfer = tables.transfer(rng);
    let target = source.random_target(rng, |kind| size_after(&transfer, source.size, kind));
    let (bytes, before) = (sensible_noise(rng, source), target.noise(rng));
    let mut results = before.clone();
    let plan =
        Plan::general(Level::all()[0], source.encoding(), &transfer, Some(target.encoding()));
    let tally = run(plan, 1, source, &bytes, &target, &mut results);

    let colors = if target.kind() == Kind::Color {
        colors(&transfer, source, &bytes, target.size)
    } else {
        Vec::new()
    };
    let (mut counts, mut untouched) = ([0, 0], vec![true; 8 * before.len()]);
    for (x, y) in places(target.size) {
        for datum in moved_data(&target, x, y) {
            let (found, expected, tolerance) = match (target.kind(), datum.letter) {
                (Kind::Color, letter) => {
                    let expected = model::packed(colors[x + y * target.size[0]], letter);
                    (datum.component(&results), expected, datum.precision() + COLOR_SLACK)
                }
                (Kind::Depth, _) => {
                    let depth = moved_data(source, x, y)[0].component(&bytes);
                    let expected =
                        depth * f64::from(transfer.depth_scale) + f64::from(transfer.depth_bias);
                    // A half float is made by way of a float.
                    (
                        datum.component(&results),
                        expected.clamp(0.0, 1.0),
                        datum.precision() * 1.001 + DEPTH_SLACK,
                    )
                }
                (kind, _) => {
                    let index = model::shift_and_offset(
                        &transfer,
                        moved_data(source, x, y)[0].number(&bytes),
                    );
                    let map = if kind == Kind::Stencil {
                        transfer.stencil_map
                    } else {
                        transfer.index_map
                    };
                    let index = map.map_or(index, |map| model::map_index(map, index) as u32);
                    (datum.number(&results), datum.of_index(index), 0.0)
                }
            };
            assert!(
                expected.is_nan() || found == expected || (found - expected).abs() <= tolerance,
                "seed {seed}: {} at {x}, {y} is {found}, not {expected}\n{source:?}\n{target:?}",
                datum.letter,
            );
            counts[usize::from(expected.is_nan())] += 1;
        }
        // Depth is written first, so it need not keep the stencil index beside it.
        let written =
            if target.stencil { moved_data(&target, x, y) } else { model::data(&target, x, y) };
        written.iter().flat_map(|datum| &datum.bits).for_each(|&bit| untouched[bit] = false);
    }
    let changed =
        |bit: &usize| untouched[*bit] && (before[bit / 8] ^ results[bit / 8]) >> (bit % 8) & 1 == 1;
    assert_eq!(
        (0..untouched.len()).find(changed),
        None,
        "seed {seed}: a bit outside the image changed\n{target:?}"
    );
    if target.kind() == Kind::Color {
        check_tally(&transfer, &colors, &tally);
    }
    counts
}

#[test]
fn every_format_and_type_follows_the_model() {
    let rng = &mut Rng::with_seed(1);
    let (mut compared, mut doubtful) = (0, 0);
    for format in formats() {
        for _ in 0..24 {
            let size = [rng.usize(1..24), rng.usize(1..9)];
            let [sure, unsure] = check(rng.u64(..), &Client::random(rng, format, size));
            (compared, doubtful) = (compared + sure, doubtful + unsure);
        }
    }
    assert!(
        compared > 20 * doubtful,
        "only {compared} data were compared, and {doubtful} were not"
    );
}

#[test]
fn rows_longer_than_a_run_or_a_strip_follow_the_model() {
    let (rng, formats) = (&mut Rng::with_seed(2), formats());
    for _ in 0..60 {
        let (format, size) =
            (formats[rng.usize(..formats.len())], [rng.usize(2040..2200), rng.usize(1..6)]);
        check(rng.u64(..), &Client::random(rng, format, size));
    }
}
