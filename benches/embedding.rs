//! What embedding costs, each beside its yardstick: a dispatched call beside a direct one, and a save beside
//! a `memcpy`. The calls are made by `calls.c`, through the shared library, as a host makes them.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use relicgl::{Context, Options, gl, invoke};
use std::hint::black_box;

const VERTICES: u32 = 3000;

#[path = "../tests/support/mod.rs"]
mod support;

fn calls(criterion: &mut Criterion) {
    let program = support::compile_with(
        &support::root().join("benches/calls.c"),
        &["-O2", support::library().to_str().unwrap()],
    )
    .unwrap();
    let mut group = criterion.benchmark_group("glVertex3f");
    group.throughput(Throughput::Elements(VERTICES.into()));
    for route in ["direct", "dispatched"] {
        group.bench_function(route, |bencher| {
            bencher.iter_custom(|batches| {
                let arguments = [route.into(), batches.to_string(), VERTICES.to_string()];
                let output = support::command(&program).args(arguments).output().unwrap();
                std::time::Duration::from_nanos(
                    String::from_utf8_lossy(&output.stdout).trim().parse().unwrap(),
                )
            })
        });
    }
}

/// A 1280x720 context with 32 MiB of textures.
fn textured_context() -> Result<Context, relicgl::Error> {
    let mut context = Context::new(&Options::new(1280, 720))?;
    let mut texels = vec![0u8; 512 * 512 * 4];
    for name in 1..=32 {
        fastrand::Rng::with_seed(name as u64).fill(&mut texels);
        invoke!(context, glBindTexture(gl::TEXTURE_2D, name))?;
        invoke!(
            context,
            glTexImage2D(
                gl::TEXTURE_2D,
                0,
                gl::RGBA,
                512,
                512,
                0,
                gl::RGBA,
                gl::UNSIGNED_BYTE,
                &texels[..]
            )
        )?;
    }
    invoke!(context, glClear(gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT))?;
    Ok(context)
}

fn states(criterion: &mut Criterion) {
    let mut context = textured_context().unwrap();
    let state = context.save();
    let mut buffer = state.clone();
    let mut group = criterion.benchmark_group("state");
    group.sample_size(20).throughput(Throughput::Bytes(state.len() as u64));
    group.bench_function("memcpy", |bencher| {
        bencher.iter(|| black_box(&mut buffer).copy_from_slice(&state))
    });
    group.bench_function("save", |bencher| {
        bencher.iter(|| relicgl::save_all_to(&mut [&mut context], &mut buffer))
    });
    group.bench_function("save to a new Vec", |bencher| bencher.iter(|| context.save()));
    group.bench_function("restore", |bencher| bencher.iter(|| context.restore(&state).unwrap()));
}

criterion_group!(benches, calls, states);
criterion_main!(benches);
