//! The launcher: runs a program with relicgl in place of the system's OpenGL.

mod library;
mod options;
mod program;

use std::ffi::{OsStr, OsString};
use std::os::unix::process::CommandExt;
use std::process::{Command, ExitCode};
use std::{env, io};

/// Why the program was not started, with the exit status that `env` gives for that.
pub enum Failure {
    Launcher(String),
    CannotRun(String),
    NotFound(String),
}

fn main() -> ExitCode {
    let Err(failure) = launch();
    let (status, message) = match failure {
        Failure::Launcher(message) => (125, message),
        Failure::CannotRun(message) => (126, message),
        Failure::NotFound(message) => (127, message),
    };
    eprintln!("relicgl: {message}");
    ExitCode::from(status)
}

/// Becomes the program, so that its exit status and its signals are this process's.
fn launch() -> Result<std::convert::Infallible, Failure> {
    let options = options::parse()?;
    let (name, arguments) = options.command_line.split_first().expect("a program is required");
    let path = program::find(name)?;
    let folder = library::system_names(program::library_for(&path, &library::all()?)?)?;
    let library = folder.join(library::SYSTEM_NAMES[0]);

    let mut command = Command::new(&path);
    command.arg0(name).args(arguments).envs(options.variables);
    command.env("LD_LIBRARY_PATH", joined(folder.as_os_str(), "LD_LIBRARY_PATH", true));
    // Preloading reaches a program whose own RPATH or start-up script overrides the search path.
    // The loader would split a path with a space in it.
    if !library.as_os_str().as_encoded_bytes().contains(&b' ') {
        command.env("LD_PRELOAD", joined(library.as_os_str(), "LD_PRELOAD", false));
    }
    let error = command.exec();
    let reason = match error.kind() {
        io::ErrorKind::NotFound => "its interpreter or dynamic loader is missing".into(),
        _ => error.to_string(),
    };
    Err(Failure::CannotRun(format!("cannot run {}: {reason}", path.display())))
}

/// The list in `variable`, with `ours` added at one end.
fn joined(ours: &OsStr, variable: &str, first: bool) -> OsString {
    match env::var_os(variable).filter(|theirs| !theirs.is_empty()) {
        Some(theirs) if first => [ours, &theirs].join(OsStr::new(":")),
        Some(theirs) => [&theirs, ours].join(OsStr::new(":")),
        None => ours.into(),
    }
}
