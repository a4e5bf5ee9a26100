//! Builds each C program in `capi-tests/` against the library, and runs it.

#[path = "../support/mod.rs"]
mod support;

use libtest_mimic::{Arguments, Failed, Trial};
use std::{env, fs, path::Path, process::Command};

/// What a program exits with when something that it needs, such as a display, is missing.
const LEFT_OUT: i32 = 77;

/// `CAPI_RUNNER` names a command, such as valgrind, to run the programs under.
fn launch(program: &Path) -> Command {
    let runner = env::var("CAPI_RUNNER").unwrap_or_default();
    let mut words = runner.split_whitespace().map(Path::new).chain([program]);
    let mut command = support::command(words.next().unwrap());
    command.args(words);
    command
}

fn run(source: &Path) -> Result<libtest_mimic::Completion, Failed> {
    if let Err(reason) = support::needed_flags(source) {
        return Ok(libtest_mimic::Completion::ignored_with(reason));
    }
    let program = support::compile(source)?;
    let output = launch(&program).output()?;
    let said = [output.stdout, output.stderr]
        .map(|bytes| String::from_utf8_lossy(&bytes).into_owned())
        .concat();
    match output.status.code() {
        Some(0) => Ok(libtest_mimic::Completion::Completed),
        Some(LEFT_OUT) => {
            Ok(libtest_mimic::Completion::ignored_with(format!("left out: {}", said.trim())))
        }
        _ => Err(format!("{}\n{said}", output.status).into()),
    }
}

fn main() {
    let folder = fs::read_dir(support::root().join("capi-tests")).unwrap();
    let mut sources: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    sources.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    sources.sort();
    let trial = |source: std::path::PathBuf| {
        Trial::ignorable_test(
            source.file_stem().unwrap().to_string_lossy().into_owned(),
            move || run(&source),
        )
    };
    libtest_mimic::run(&Arguments::from_args(), sources.into_iter().map(trial).collect()).exit();
}
