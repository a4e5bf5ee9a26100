//! Each scene gives the bytes of its reference picture, however it is drawn.
//!
//! `RELICGL_BLESS=1` rewrites the pictures. Look at them before you commit them.

#[path = "../support/scenes.rs"]
mod scenes;
#[path = "../support/mod.rs"]
mod support;

use libtest_mimic::{Arguments, Trial};
use scenes::{Scenes, output};
use std::path::Path;
use std::{env, fs, io::BufReader, sync::Arc};

/// Large enough to be shared between threads, and no multiple of a tile.
const SIZE: [u32; 2] = [336, 189];

/// The SIMD level, the thread count and the caller's rounding mode.
const WAYS: [[&str; 3]; 6] = [
    ["baseline", "1", "nearest"],
    ["baseline", "5", "up"],
    ["avx2", "1", "down"],
    ["avx2", "3", "nearest"],
    ["avx512", "1", "zero"],
    ["avx512", "16", "nearest"],
];

fn read(path: &Path) -> Vec<u8> {
    let file = BufReader::new(fs::File::open(path).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut bytes).unwrap();
    bytes
}

fn write(path: &Path, bytes: &[u8]) {
    let mut encoder = png::Encoder::new(fs::File::create(path).unwrap(), SIZE[0], SIZE[1]);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(bytes).unwrap();
}

fn check(scenes: &Scenes, name: &str) {
    let file = format!("{name}.png");
    let reference = support::root().join("tests/pictures").join(&file);
    for way @ [simd, threads, rounding] in WAYS {
        let mut command = support::command(scenes.program());
        command.arg(name).args(SIZE.map(|side| side.to_string())).arg(rounding);
        let drawn = output(command.env("RELICGL_SIMD", simd).env("RELICGL_THREADS", threads));
        if way == WAYS[0] && env::var_os("RELICGL_BLESS").is_some() {
            write(&reference, &drawn);
        }
        if drawn != read(&reference) {
            let kept = support::scratch().join(&file);
            write(&kept, &drawn);
            panic!("with {way:?} the picture is {}", kept.display());
        }
    }
}

fn main() {
    let library = support::library();
    let scenes = Arc::new(Scenes::linked_to(library.to_str().unwrap(), "scenes").unwrap());
    let trial = |name: String| {
        let scenes = scenes.clone();
        Trial::test(format!("{name} has the same bytes everywhere"), move || {
            check(&scenes, &name);
            Ok(())
        })
    };
    let trials = scenes.names("").into_iter().map(trial).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
