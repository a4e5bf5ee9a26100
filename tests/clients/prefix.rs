//! The launcher and the library, laid out as in a build or an installation.

use crate::support;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{fs, sync::LazyLock};

/// A new folder with the launcher and the library in those subfolders. Gives the launcher.
pub fn lay_out(name: &str, launcher_in: &str, library_in: &str) -> PathBuf {
    let prefix = support::scratch().join(name);
    _ = fs::remove_dir_all(&prefix);
    let place = |from: &Path, folder: &str| {
        let to = prefix.join(folder).join(from.file_name().unwrap());
        fs::create_dir_all(prefix.join(folder)).unwrap();
        fs::hard_link(from, &to).unwrap();
        to
    };
    place(&support::library(), library_in);
    place(Path::new(env!("CARGO_BIN_EXE_relicgl")), launcher_in)
}

/// Runs a launcher in an environment that does not otherwise lead to the library.
pub fn command(launcher: &Path) -> Command {
    let mut command = support::command(launcher);
    command.env_remove("LD_LIBRARY_PATH").env_remove("DISPLAY");
    command
}

pub fn relicgl() -> Command {
    static LAUNCHER: LazyLock<PathBuf> = LazyLock::new(|| lay_out("prefix", "bin", "lib/relicgl"));
    command(&LAUNCHER)
}

/// `report.c`, which opens a library by name and says what it finds.
pub fn reporter() -> &'static Path {
    static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
        support::compile_with(&support::root().join("tests/clients/report.c"), &[]).unwrap()
    });
    &PROGRAM
}

/// What a command prints on both streams. It must end with that status.
#[track_caller]
pub fn said(command: &mut Command, status: i32) -> String {
    let Output { status: ended, stdout, stderr } = command.output().unwrap();
    let text = String::from_utf8_lossy(&[stdout, stderr].concat()).into_owned();
    assert_eq!(ended.code(), Some(status), "{command:?} said:\n{text}");
    text
}

#[track_caller]
pub fn assert_has(text: &str, wanted: &str) {
    assert!(text.contains(wanted), "{wanted:?} is not in:\n{text}");
}
