//! Finding the library and the program, and getting out of the way.

use crate::prefix::{self, assert_has, relicgl, reporter, said};
use crate::support;
use std::os::unix::{fs::PermissionsExt, process::ExitStatusExt};
use std::{fs, path::PathBuf};

crate::tests![
    every_system_name_leads_to_relicgl,
    the_library_is_found_in_a_build_and_under_each_prefix,
    a_missing_library_is_named,
    arguments_status_and_signals_pass_through,
    the_users_loader_paths_are_kept,
    a_program_that_is_missing_or_cannot_run_is_named,
    a_program_of_another_architecture_is_refused,
    help_and_version_run_nothing,
];

fn file(name: &str, bytes: &[u8], mode: u32) -> PathBuf {
    let path = support::scratch().join(name);
    fs::write(&path, bytes).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
    path
}

fn every_system_name_leads_to_relicgl() -> Result<(), String> {
    for (name, version) in [("GL", 1), ("GLX", 0), ("OpenGL", 0), ("EGL", 1), ("OSMesa", 8)] {
        for name in [format!("lib{name}.so"), format!("lib{name}.so.{version}")] {
            assert_has(&said(relicgl().arg(reporter()).arg(name), 0), "relicgl|relicgl");
        }
    }
    Ok(())
}

fn the_library_is_found_in_a_build_and_under_each_prefix() -> Result<(), String> {
    let installed = ["lib", "lib64", "lib/some-linux-gnu"].map(|lib| format!("{lib}/relicgl"));
    let layouts = installed.iter().map(|library| ("bin", library.as_str())).chain([("", "")]);
    for (launcher_in, library_in) in layouts {
        let launcher = prefix::lay_out("a prefix with spaces", launcher_in, library_in);
        assert_has(&said(prefix::command(&launcher).arg(reporter()), 0), "relicgl|relicgl");
    }
    Ok(())
}

fn a_missing_library_is_named() -> Result<(), String> {
    let launcher = prefix::lay_out("misplaced", "bin", "share");
    assert_has(&said(prefix::command(&launcher).arg("true"), 125), "librelicgl.so is neither in");
    Ok(())
}

fn arguments_status_and_signals_pass_through() -> Result<(), String> {
    let script = ["sh", "-c", r#"printf '[%s]' "$@"; exit 7"#, "sh", "--help", "a b", "", "--"];
    assert_eq!(said(relicgl().args(script), 7), "[--help][a b][][--]");
    assert_eq!(said(relicgl().args(["echo", "--version", "--debug"]), 0), "--version --debug\n");
    let killed = relicgl().args(["sh", "-c", "kill -PIPE $$"]).status().unwrap();
    assert_eq!(killed.signal(), Some(libc::SIGPIPE));
    Ok(())
}

fn the_users_loader_paths_are_kept() -> Result<(), String> {
    let mut command = relicgl();
    command.env("LD_LIBRARY_PATH", "/theirs").env("LD_PRELOAD", "libm.so.6");
    let paths = said(command.args(["printenv", "LD_LIBRARY_PATH", "LD_PRELOAD"]), 0);
    assert_has(&paths, ":/theirs\nlibm.so.6");
    Ok(())
}

fn a_program_that_is_missing_or_cannot_run_is_named() -> Result<(), String> {
    assert_has(&said(relicgl().arg("no-such-game"), 127), "no-such-game not found");
    assert_has(&said(relicgl().arg("./no-such-game"), 127), "there is no such file");
    assert_has(&said(relicgl().arg(file("notes", b"text", 0o644)), 126), "Permission denied");
    Ok(())
}

fn a_program_of_another_architecture_is_refused() -> Result<(), String> {
    let header = file("powerpc", b"\x7fELF\x01\x02\x01\0\0\0\0\0\0\0\0\0\0\x02\0\x14", 0o755);
    assert_has(&said(relicgl().arg(header), 126), "another architecture: it is 32-bit PowerPC");
    Ok(())
}

fn help_and_version_run_nothing() -> Result<(), String> {
    assert_has(&said(relicgl().arg("--version"), 0), env!("CARGO_PKG_VERSION"));
    assert_has(&said(relicgl().args(["--help", "false"]), 0), "[RELICGL_SAVE_FRAMES]");
    assert_has(&said(&mut relicgl(), 125), "Usage: relicgl [OPTIONS] PROGRAM");
    assert_has(&said(relicgl().args(["--fast", "true"]), 125), "--fast");
    Ok(())
}
