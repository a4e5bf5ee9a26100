//! Building and running C programs against the library that cargo built for the tests.

#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn scratch() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

pub fn library() -> PathBuf {
    env::current_exe().unwrap().with_file_name("librelicgl.so")
}

/// A folder in which the library has each of the system's names.
pub fn system_names() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
        let folder = library().with_file_name("system-names");
        fs::create_dir_all(&folder).unwrap();
        for name in ["GL.so.1", "GLX.so.0", "OpenGL.so.0", "EGL.so.1", "OSMesa.so.8"] {
            for name in [name, name.rsplit_once('.').unwrap().0] {
                // An earlier run may have made it. It is relative, so that a moved build tests itself.
                _ = std::os::unix::fs::symlink(
                    "../librelicgl.so",
                    folder.join(format!("lib{name}")),
                );
            }
        }
        folder
    });
    &FOLDER
}

/// The compiler flags of the packages in a line such as `/* Needs: x11 glx */`. It fails with the
/// reason to leave the program out.
pub fn needed_flags(source: &Path) -> Result<Vec<String>, String> {
    let text = fs::read_to_string(source).unwrap();
    let needs = text.lines().find_map(|line| line.strip_prefix("/* Needs: ")?.strip_suffix(" */"));
    let Some(packages) = needs else { return Ok(Vec::new()) };
    let asked = Command::new("pkg-config").args(["--cflags", "--libs", packages]).output();
    let answer = asked.ok().filter(|answer| answer.status.success());
    let answer = answer.ok_or(format!("left out: pkg-config does not find {packages}"))?;
    Ok(String::from_utf8_lossy(&answer.stdout).split_whitespace().map(Into::into).collect())
}

/// The library comes first, so it is the one that is linked whatever else the program needs.
pub fn compile(source: &Path) -> Result<PathBuf, String> {
    let (library, flags) = (library(), needed_flags(source)?);
    let arguments = [library.to_str().unwrap()].into_iter().chain(flags.iter().map(String::as_str));
    compile_with(source, &arguments.collect::<Vec<_>>())
}

pub fn compile_with(source: &Path, arguments: &[&str]) -> Result<PathBuf, String> {
    let program = scratch().join(source.file_stem().unwrap());
    compile_to(source, &program, arguments).map(|()| program)
}

pub fn compile_to(source: &Path, program: &Path, arguments: &[&str]) -> Result<(), String> {
    let output = Command::new(env::var("CC").unwrap_or("cc".into()))
        .args(["-g", "-Wall", "-Werror", "-pthread", "-Wl,--as-needed", "-I"])
        .args([&root().join("include"), source, Path::new("-o"), program])
        .args(arguments)
        .args(["-lm", "-ldl"])
        .output()
        .map_err(|error| format!("no C compiler: {error}"))?;
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

/// Runs a program on the library, whichever system name it asks for, with default settings.
pub fn command(program: &Path) -> Command {
    let mut command = Command::new(program);
    for (name, _) in
        env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("RELICGL_"))
    {
        command.env_remove(name);
    }
    command.env("LD_LIBRARY_PATH", system_names()).current_dir(scratch());
    command
}
