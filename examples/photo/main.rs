//! Builds `photo.c` against the library and runs it, converting PNG files to and from its PPM.
//!
//! ```text
//! cargo run --release --example photo -- [IN.png | IN.ppm] [OUT.png | OUT.ppm]
//! ```

use std::error::Error;
use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: photo [IN.png | IN.ppm] [OUT.png | OUT.ppm]
With no IN, or with -, it makes a picture of its own. OUT is photo.png by default.";

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let asks_for_help = arguments.iter().any(|argument| argument == "--help" || argument == "-h");
    if asks_for_help || arguments.len() > 2 {
        eprintln!("{USAGE}");
        return if asks_for_help { ExitCode::SUCCESS } else { ExitCode::FAILURE };
    }
    let input = arguments.first().filter(|&path| path != "-");
    let output = arguments.get(1).map_or(Path::new("photo.png"), PathBuf::as_path);
    match develop(input.map(PathBuf::as_path), output) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("photo: {error}");
            ExitCode::FAILURE
        }
    }
}

fn develop(input: Option<&Path>, output: &Path) -> Result<()> {
    let folder = env::current_exe()?.with_file_name("photo-in-c");
    fs::create_dir_all(&folder)?;
    let result = folder.join("result.ppm");
    let mut photo = Command::new(compile(&folder)?);
    photo.arg(&result).env("LD_LIBRARY_PATH", &folder);
    if let Some(input) = input {
        photo.arg(as_ppm(input, &folder).map_err(|error| format!("{}: {error}", input.display()))?);
    }
    run(&mut photo)?;

    let ppm = fs::read(result)?;
    let wants_ppm =
        output.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ppm"));
    let bytes = if wants_ppm { ppm } else { png_from_ppm(&ppm)? };
    fs::write(output, bytes).map_err(|error| format!("{}: {error}", output.display()))?;
    println!("saved {}", output.display());
    Ok(())
}

/// Links the C program to the library that cargo built for this example, under the name that it loads by.
fn compile(folder: &Path) -> Result<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (library, program) = (folder.join("libGL.so.1"), folder.join("photo"));
    if !library.is_symlink() {
        std::os::unix::fs::symlink("../../deps/librelicgl.so", &library)?;
    }
    let mut compiler = Command::new(env::var_os("CC").unwrap_or("cc".into()));
    compiler
        .args(["-O2", "-Wall", "-I"])
        .arg(root.join("include"))
        .arg(root.join("examples/photo/photo.c"));
    run(compiler.arg(library).args(["-lm", "-o"]).arg(&program))?;
    Ok(program)
}

fn run(command: &mut Command) -> Result<()> {
    let name = command.get_program().to_string_lossy().into_owned();
    let status = command.status().map_err(|error| format!("cannot run {name}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{name} ended with {status}").into()) }
}

/// The path of a PPM file that holds the picture. Transparency is dropped.
fn as_ppm(path: &Path, folder: &Path) -> Result<PathBuf> {
    let bytes = fs::read(path)?;
    if bytes.starts_with(b"P6") {
        return Ok(path.into());
    }
    if !bytes.starts_with(b"\x89PNG") {
        return Err("neither a PNG nor a binary PPM file".into());
    }
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info()?;
    let size = reader.output_buffer_size().and_then(|size| bytemuck::try_zeroed_vec(size).ok());
    let mut samples: Vec<u8> = size.ok_or("too large")?;
    let frame = reader.next_frame(&mut samples)?;

    let mut ppm = format!("P6\n{} {}\n255\n", frame.width, frame.height).into_bytes();
    for pixel in samples[..frame.buffer_size()].chunks(frame.color_type.samples()) {
        ppm.extend(if let [red, green, blue, ..] = *pixel {
            [red, green, blue]
        } else {
            [pixel[0]; 3]
        });
    }
    let converted = folder.join("input.ppm");
    fs::write(&converted, ppm)?;
    Ok(converted)
}

/// Reads only the three-line header that `photo.c` writes.
fn png_from_ppm(ppm: &[u8]) -> Result<Vec<u8>> {
    let lines: Vec<&[u8]> = ppm.splitn(4, |&byte| byte == b'\n').collect();
    let [_, size, _, samples] = lines[..] else { return Err("the result has no header".into()) };
    let (width, height) = str::from_utf8(size)?.split_once(' ').ok_or("the result has no size")?;
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width.parse()?, height.parse()?);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header()?.write_image_data(samples)?;
    Ok(bytes)
}
