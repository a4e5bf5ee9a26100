//! The program in `tests/scenes/`, which the picture tests and the comparison benchmark run.

use crate::support;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Scenes(PathBuf);

impl Scenes {
    /// `library` is a path or an option for the linker.
    pub fn linked_to(library: &str, program: &str) -> Result<Self, String> {
        let (source, program) =
            (support::root().join("tests/scenes/main.c"), support::scratch().join(program));
        support::compile_to(&source, &program, &["-O2", library]).map(|()| Self(program))
    }

    pub fn program(&self) -> &Path {
        &self.0
    }

    /// The names of the scenes of a kind, or with "" of all.
    pub fn names(&self, kind: &str) -> Vec<String> {
        let list = String::from_utf8(output(&mut support::command(&self.0))).unwrap();
        let rows = list.lines().filter(|line| line.starts_with(kind));
        rows.map(|line| line.split_once(' ').unwrap().1.into()).collect()
    }
}

pub fn output(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?} ended with {}: {said}", output.status);
    output.stdout
}
