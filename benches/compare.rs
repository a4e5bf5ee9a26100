//! Times the workloads of `tests/scenes/` on relicgl and on another OSMesa library, in turns.
//!
//! ```text
//! cargo bench --bench compare -- [LIBRARY]
//! ```
//!
//! `LIBRARY` is a path, or by default the system's `libOSMesa.so.8`. Both see the environment.

#[path = "../tests/support/scenes.rs"]
mod scenes;
#[path = "../tests/support/mod.rs"]
mod support;

use relicgl::settings::Settings;
use scenes::{Scenes, output};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

const SIZE: [&str; 2] = ["1280", "720"];
const ROUNDS: usize = 3;

struct Library {
    scenes: Scenes,
    /// Where the loader finds it.
    folder: PathBuf,
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    peak_kib: f64,
    /// Of the processor time, what the program's own thread used.
    own_share: f64,
}

impl Library {
    fn peer(path: Option<String>) -> Result<Self, String> {
        let Some(path) = path else {
            let scenes = Scenes::linked_to("-l:libOSMesa.so.8", "peer-scenes")?;
            return Ok(Self { scenes, folder: PathBuf::new() });
        };
        let path = std::path::absolute(path).map_err(|error| error.to_string())?;
        let scenes = Scenes::linked_to(&path.to_string_lossy(), "peer-scenes")?;
        Ok(Self { scenes, folder: path.parent().unwrap_or(Path::new("/")).into() })
    }

    fn run(&self, scene: &str, how: &str) -> Vec<u8> {
        let mut command = Command::new(self.scenes.program());
        output(command.env("LD_LIBRARY_PATH", &self.folder).arg(scene).args(SIZE).arg(how))
    }

    fn cost(&self, scene: &str) -> Cost {
        let line = String::from_utf8(self.run(scene, "time")).unwrap();
        let mut numbers = line.split_whitespace().map(|number| number.parse().unwrap());
        let [seconds, peak_kib, own_share] = std::array::from_fn(|_| numbers.next().unwrap());
        Cost { seconds, peak_kib, own_share }
    }
}

/// The share of the work that the program's thread did beyond what each worker did.
fn serial_share(Cost { own_share, .. }: Cost) -> f64 {
    let workers = Settings::from_environment().threads - 1;
    (own_share - (1.0 - own_share) / workers.max(1) as f64).max(0.0)
}

/// The share of samples that differ visibly.
fn difference(ours: &[u8], theirs: &[u8]) -> f64 {
    ours.iter().zip(theirs).filter(|&(a, b)| a.abs_diff(*b) > 16).count() as f64 / ours.len() as f64
}

fn main() -> ExitCode {
    let peer = match Library::peer(std::env::args().skip(1).find(|word| !word.starts_with("--"))) {
        Ok(peer) => peer,
        Err(reason) => {
            eprintln!("cannot link to the other OSMesa library:\n{reason}");
            return ExitCode::FAILURE;
        }
    };
    let scenes = Scenes::linked_to(&support::library().to_string_lossy(), "own-scenes").unwrap();
    let (names, mut logarithms) = (scenes.names("workload"), 0.0);
    let ours = Library { scenes, folder: support::system_names().into() };

    println!(
        "| scene | ms | peer's ms | faster | MiB | peer's MiB | samples that differ | serial share |"
    );
    println!("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
    for name in &names {
        let rounds: Vec<_> = (0..ROUNDS).map(|_| [ours.cost(name), peer.cost(name)]).collect();
        let [own, other] = [0, 1].map(|side| {
            let costs = rounds.iter().map(|round| round[side]);
            costs.min_by(|a, b| a.seconds.total_cmp(&b.seconds)).unwrap()
        });
        logarithms += (other.seconds / own.seconds).ln();
        println!(
            "| {name} | {:.2} | {:.2} | {:.1}x | {:.0} | {:.0} | {:.1}% | {:.0}% |",
            own.seconds * 1e3,
            other.seconds * 1e3,
            other.seconds / own.seconds,
            own.peak_kib / 1024.0,
            other.peak_kib / 1024.0,
            100.0 * difference(&ours.run(name, "nearest"), &peer.run(name, "nearest")),
            100.0 * serial_share(own),
        );
    }
    println!("| geometric mean | | | {:.1}x | | | | |", (logarithms / names.len() as f64).exp());
    ExitCode::SUCCESS
}
