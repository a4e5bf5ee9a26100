//! What happens once a frame: saving it, timing it, and holding it to the swap interval.

use crate::settings::{SWITCH, Setting, Settings, read_environment, switch};
use crate::shared::Shared;
use crate::surface::{Drawable, Plane, PlaneFormat};
use once_cell::sync::Lazy;
use parking_lot::Mutex;
use std::time::{Duration, Instant};
use std::{error::Error, fs, io::BufWriter, ops::RangeInclusive, path::Path, path::PathBuf};

#[derive(Default)]
pub struct FrameSettings {
    saved: Vec<RangeInclusive<u64>>,
    folder: PathBuf,
    timed: bool,
}

pub static FRAME_SETTINGS: &[Setting<FrameSettings>] = &[
    Setting {
        name: "save-frames",
        accepts: "frame numbers from 1 and ranges, such as 1,10-12",
        purpose: "Save these frames as frame-NUMBER.png",
        apply: |to, text| frame_numbers(text).map(|numbers| to.saved = numbers),
    },
    Setting {
        name: "frame-folder",
        accepts: "a folder",
        purpose: "Where frames are saved, instead of the current folder",
        apply: |to, text| (!Path::new(text).is_file()).then(|| to.folder = text.into()),
    },
    Setting {
        name: "frame-times",
        accepts: SWITCH,
        purpose: "Print how long each frame took",
        apply: |to, text| switch(text).map(|on| to.timed = on),
    },
];

static SETTINGS: Lazy<FrameSettings> = Lazy::new(|| {
    let mut settings = FrameSettings::default();
    read_environment(FRAME_SETTINGS, &mut settings);
    settings
});

/// How many frames the process has completed, and when the present one began.
static PROGRESS: Lazy<Mutex<(u64, Instant)>> = Lazy::new(|| Mutex::new((0, Instant::now())));

fn frame_numbers(text: &str) -> Option<Vec<RangeInclusive<u64>>> {
    let range = |part: &str| {
        let (first, last) = part.split_once('-').unwrap_or((part, part));
        let (first, last) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
        (1 <= first && first <= last).then_some(first..=last)
    };
    text.split(',').map(range).collect()
}

/// Shares a new drawable, whose frames are saved and timed if the user asked for that.
pub fn watched(mut drawable: Drawable) -> Shared<Drawable> {
    if SETTINGS.timed || !SETTINGS.saved.is_empty() {
        Lazy::force(&PROGRESS);
        drawable.watcher = Some(frame_completed);
    }
    Shared::new(drawable)
}

fn frame_completed(frame: &Plane) {
    let print = |line: String| Settings::default().print(&line);
    let (number, began) = &mut *PROGRESS.lock();
    *number += 1;
    if SETTINGS.timed {
        print(format!("frame {number}: {:.2} ms", began.elapsed().as_secs_f64() * 1e3));
    }
    if SETTINGS.saved.iter().any(|range| range.contains(number)) {
        let path = SETTINGS.folder.join(format!("frame-{number:06}.png"));
        if let Err(error) = save(frame, &path) {
            print(format!("cannot save {}: {error}", path.display()));
        }
    }
    *began = Instant::now();
}

/// Saves what a screen would show: no alpha, and indices as greys.
fn save(frame: &Plane, path: &Path) -> Result<(), Box<dyn Error>> {
    let layout = frame.layout();
    let rows = (0..layout.height).rev().map(|y| frame.row(y));
    let pixels = rows.flat_map(|row| row.chunks_exact(layout.format.bytes_per_pixel()));
    let bytes: Vec<u8> = pixels.flat_map(|pixel| rgb(layout.format, pixel)).collect();
    fs::create_dir_all(&SETTINGS.folder)?;
    let file = BufWriter::new(fs::File::create(path)?);
    let mut encoder = png::Encoder::new(file, layout.width as u32, layout.height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&bytes)?;
    Ok(writer.finish()?)
}

fn rgb(format: PlaneFormat, pixel: &[u8]) -> [u8; 3] {
    let bytes = |order: [usize; 3]| order.map(|at| pixel[at]);
    match format {
        PlaneFormat::Rgba8 | PlaneFormat::Rgb8 => bytes([0, 1, 2]),
        PlaneFormat::Bgra8 | PlaneFormat::Bgr8 => bytes([2, 1, 0]),
        PlaneFormat::Argb8 => bytes([1, 2, 3]),
        PlaneFormat::Rgb565 => {
            let word = u16::from_ne_bytes([pixel[0], pixel[1]]);
            [(11, 31), (5, 63), (0, 31)]
                .map(|(shift, most)| (((word >> shift & most) * 255 + most / 2) / most) as u8)
        }
        _ => bytes([0; 3]),
    }
}

pub const MAX_SWAP_INTERVAL: i32 = 60;

/// Core X tells nothing of the display's refresh, so a swap interval counts sixtieths of a second.
const REFRESH: Duration = Duration::from_nanos(1_000_000_000 / 60);

/// A window's swap interval. It starts at 0: only a program that asks to be held back is.
#[derive(Default)]
pub struct Pace {
    interval: i32,
    last_swap: Option<Instant>,
}

impl Pace {
    pub fn interval(&self) -> i32 {
        self.interval
    }

    pub fn set_interval(&mut self, interval: i32) {
        self.interval = interval.clamp(0, MAX_SWAP_INTERVAL);
    }

    /// Waits out what is left of the interval since the last swap.
    pub fn wait(&mut self) {
        let now = Instant::now();
        let due = self.last_swap.map_or(now, |last| now.max(last + REFRESH * self.interval as u32));
        std::thread::sleep(due - now);
        self.last_swap = Some(due);
    }
}
