//! The pixel path on a 1920 x 1080 frame, beside a `memcpy` of it.
//!
//! `RELICGL_SIMD` and `RELICGL_THREADS` apply, as they do to a context.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use relicgl::context::Host;
use relicgl::context::pixels::{Format, PixelFormat, Type};
use relicgl::pixel::imaging::{Border, Convolution, Statistics, Weights};
use relicgl::pixel::{Axis, Encoding, Group, Image, ImageMut, Placement, Plan, Transfer};
use relicgl::settings::Settings;
use relicgl::state::{PixelStore, ScaleBias};
use std::time::Duration;

const FRAME: [usize; 2] = [1920, 1080];
const PIXELS: usize = FRAME[0] * FRAME[1];
const RGBA8: Encoding = Encoding::RGBA8;
const PLAIN: Transfer = Transfer { final_conversion: true, ..Transfer::NONE };

fn encoding(format: Format, data_type: Type) -> Encoding {
    PixelFormat::new(format, data_type).unwrap().encoding(&PixelStore::default(), false)
}

fn convert(host: &Host, source: Image, transfer: &Transfer, target: ImageMut) {
    let plan =
        Plan::new(host.simd, source.encoding, transfer, Some(target.encoding), source.pixels());
    plan.convert(&host.workers, source, [0, 0], target);
}

/// Noisy gradients. Going through bytes keeps floating-point values in a picture's range.
fn picture(host: &Host, encoding: Encoding) -> Vec<u8> {
    let mut rng = fastrand::Rng::with_seed(1);
    let level = |at: usize| {
        (at / 4 % FRAME[0] / 9 + at / 4 / FRAME[0] / 5 + at % 4 * 70 + rng.usize(..24)) as u8
    };
    let bytes: Vec<u8> = (0..4 * PIXELS).map(level).collect();
    if !matches!(encoding.group, Group::Color(_)) {
        let sample =
            |at: usize| if encoding == Encoding::DEPTH24 && at % 4 == 3 { 0 } else { bytes[at] };
        return (0..4 * PIXELS).map(sample).collect();
    }
    let mut pixels = vec![0; encoding.size() * PIXELS];
    convert(
        host,
        Image::tight(&bytes, RGBA8, FRAME),
        &Transfer::NONE,
        ImageMut::tight(&mut pixels, encoding, FRAME),
    );
    pixels
}

fn pixels(criterion: &mut Criterion) {
    let host = Host::new(Settings::from_environment());
    let mut group = criterion.benchmark_group("pixels");
    group.throughput(Throughput::Elements(PIXELS as u64));
    group
        .sample_size(20)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(800));
    let (rgba, mut target) = (picture(&host, RGBA8), vec![0; 16 * PIXELS]);

    group.bench_function("memcpy", |bencher| {
        bencher.iter(|| target[..rgba.len()].copy_from_slice(&rgba))
    });
    group.bench_function("draw-zoom-flip", |bencher| {
        let axis = |origin, zoom, length| Axis { origin, zoom, length };
        let placement = Placement {
            x: axis(0.0, 4.0, FRAME[0] / 4),
            y: axis(FRAME[1] as f64, -4.0, FRAME[1] / 4),
        };
        let source = Image::tight(&rgba, RGBA8, [placement.x.length, placement.y.length]);
        bencher.iter(|| {
            let plan = Plan::new(host.simd, RGBA8, &PLAIN, Some(RGBA8), source.pixels());
            plan.draw(
                &host.workers,
                source,
                &placement,
                placement.covered(),
                ImageMut::tight(&mut target, RGBA8, FRAME),
            );
        });
    });
    group.bench_function("copy-scroll", |bencher| {
        bencher.iter(|| {
            ImageMut::tight(&mut target, RGBA8, FRAME).move_region(
                [0, 0],
                [0, 16],
                [FRAME[0], FRAME[1] - 16],
            )
        });
    });
    for (name, from) in [
        ("draw-tiles-rgba8", RGBA8),
        ("draw-tiles-bgr8", encoding(Format::Bgr, Type::UnsignedByte)),
    ] {
        let corners =
            (0..FRAME[1] / 32).flat_map(|y| (0..FRAME[0] / 32).map(move |x| [32 * x, 32 * y]));
        let mut draw_tile = |corner| {
            let source = Image::tight(&rgba, from, FRAME).region(corner, [32, 32]);
            convert(
                &host,
                source,
                &PLAIN,
                ImageMut::tight(&mut target, RGBA8, FRAME).region(corner, [32, 32]),
            );
        };
        group.bench_function(name, |bencher| {
            bencher.iter(|| corners.clone().for_each(&mut draw_tile))
        });
    }

    let mut measure = |name: &str, from: Encoding, transfer: &Transfer, to: Encoding| {
        let mut source = None;
        group.bench_function(name, |bencher| {
            let source =
                Image::tight(source.get_or_insert_with(|| picture(&host, from)), from, FRAME);
            bencher
                .iter(|| convert(&host, source, transfer, ImageMut::tight(&mut target, to, FRAME)));
        });
    };
    for (name, client) in [
        ("rgba8", RGBA8),
        ("bgr8", encoding(Format::Bgr, Type::UnsignedByte)),
        ("luminance8", encoding(Format::Luminance, Type::UnsignedByte)),
        ("565", encoding(Format::Rgb, Type::Packed565)),
        ("1010102", encoding(Format::Bgra, Type::Packed2101010Rev)),
        (
            "16-swapped",
            Encoding { big_endian: true, ..encoding(Format::Rgba, Type::UnsignedShort) },
        ),
        ("signed16", encoding(Format::Rgb, Type::Short)),
        ("half", encoding(Format::Rgba, Type::HalfFloat)),
        ("float", Encoding::RGBA_FLOAT),
    ] {
        measure(&format!("draw-{name}"), client, &PLAIN, RGBA8);
        measure(&format!("read-{name}"), RGBA8, &PLAIN, client);
    }
    measure("read-depth", Encoding::DEPTH24, &PLAIN, encoding(Format::DepthComponent, Type::Float));
    measure(
        "read-depth32",
        Encoding::DEPTH24,
        &PLAIN,
        encoding(Format::DepthComponent, Type::UnsignedInt),
    );

    let curve: Vec<f32> = (0..=u8::MAX).map(|entry| (f32::from(entry) / 255.0).sqrt()).collect();
    let scaled = Transfer {
        scale_bias: ScaleBias { scale: [1.25, 0.5, 1.0, 1.0], bias: [0.0, 0.0, 0.1, 0.0] },
        ..PLAIN
    };
    let mapped = Transfer { rgba_maps: Some([&curve; 4]), index_to_rgba: [&curve; 4], ..PLAIN };
    measure("draw-scale-bias", RGBA8, &scaled, RGBA8);
    measure(
        "draw-luminance16-scale-bias",
        encoding(Format::Luminance, Type::UnsignedShort),
        &scaled,
        RGBA8,
    );
    measure("draw-color-map", RGBA8, &mapped, RGBA8);
    measure("draw-float-color-map", Encoding::RGBA_FLOAT, &mapped, RGBA8);
    measure("draw-palette", Encoding::INDEX8, &mapped, RGBA8);

    let (weights, channels) = ([[0.04; 4]; 25], [true, true, true, false]);
    let separable = Weights::Separable { row: &weights[..9], column: &weights[..9] };
    for (name, size, weights) in
        [("convolve-5x5", [5, 5], Weights::Full(&weights)), ("convolve-9+9", [9, 9], separable)]
    {
        let convolution = Some(Convolution { size, weights, channels, border: Border::Replicate });
        measure(name, RGBA8, &Transfer { convolution, ..PLAIN }, RGBA8);
    }
    let sepia = [
        [0.39, 0.35, 0.27, 0.0],
        [0.77, 0.69, 0.53, 0.0],
        [0.19, 0.17, 0.13, 0.0],
        [0.0, 0.0, 0.0, 1.0],
    ];
    let graded = Transfer {
        color_table: Some([&curve, &curve, &curve, &[]]),
        color_matrix: Some(&sepia),
        statistics: Statistics { bins: 256, channels, extremes: false },
        ..PLAIN
    };
    measure("table-matrix-histogram", RGBA8, &graded, RGBA8);
    measure("matrix", RGBA8, &Transfer { color_matrix: Some(&sepia), ..PLAIN }, RGBA8);
    measure(
        "minmax",
        RGBA8,
        &Transfer { statistics: Statistics { extremes: true, ..Statistics::NONE }, ..PLAIN },
        RGBA8,
    );
}

criterion_group!(benches, pixels);
criterion_main!(benches);
