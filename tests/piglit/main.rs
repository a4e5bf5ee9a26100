//! Runs Debian's build of piglit, the OpenGL test suite, and holds each test to `expected.txt`.

#[path = "../support/server.rs"]
mod server;
#[path = "../support/mod.rs"]
mod support;

use libtest_mimic::{Arguments, Completion, Failed, Trial};
use server::Server;
use std::path::{Path, PathBuf};
use std::{fs, sync::Mutex};

/// A test has a server to itself, so that no other window covers its front buffer.
static IDLE_SERVERS: Mutex<Vec<Server>> = Mutex::new(Vec::new());

fn installation() -> Option<PathBuf> {
    let triplets = fs::read_dir("/usr/lib").ok()?.flatten();
    triplets.map(|triplet| triplet.path().join("piglit")).find(|piglit| piglit.join("bin").is_dir())
}

fn run(piglit: &Path, expected: &str, test: &str) -> Result<Completion, Failed> {
    let idle = IDLE_SERVERS.lock().unwrap().pop();
    let server = match idle.map_or_else(|| Server::start(true), Ok) {
        Ok(server) => server,
        Err(reason) => return Ok(Completion::ignored_with(reason)),
    };
    let mut words = test.split(' ');
    let mut command = support::command(Path::new("timeout"));
    command.arg("120").arg(piglit.join("bin").join(words.next().unwrap())).args(words).arg("-auto");
    command.env("DISPLAY", &server.display).env("PIGLIT_PLATFORM", "glx");
    let output = command.env("PIGLIT_SOURCE_DIR", piglit).output()?;
    IDLE_SERVERS.lock().unwrap().push(server);

    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let result =
        said.rsplit_once(r#"PIGLIT: {"result": ""#).and_then(|(_, rest)| rest.split('"').next());
    if result == Some(expected) && output.status.code().is_some() {
        return Ok(Completion::Completed);
    }
    Err(format!("{result:?} and {}, where {expected} is expected:\n{said}", output.status).into())
}

fn main() {
    let rows = include_str!("expected.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let trial = |row: &'static str| {
        let (expected, test) = row.split_once(' ').unwrap();
        Trial::ignorable_test(test, move || match installation() {
            Some(piglit) => run(&piglit, expected, test),
            None => Ok(Completion::ignored_with("left out: piglit is not installed")),
        })
    };
    let conclusion = libtest_mimic::run(&Arguments::from_args(), rows.map(trial).collect());
    IDLE_SERVERS.lock().unwrap().clear();
    conclusion.exit();
}
