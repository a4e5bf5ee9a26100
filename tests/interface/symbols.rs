use crate::{assert_fresh, support};
use std::process::Command;

fn inspect(tool: &str, options: &[&str]) -> String {
    let output = Command::new(tool)
        .args(options)
        .arg(support::library())
        .env("LC_ALL", "C")
        .output()
        .unwrap();
    assert!(output.status.success());
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_exported_symbols_are_the_pinned_ones() {
    let exported = inspect("nm", &["--dynamic", "--defined-only", "--format=just-symbols"]);
    assert_fresh("tests/interface/symbols.txt", &exported);
}

#[test]
fn the_library_is_called_libgl_and_needs_only_libc() {
    let dynamic = inspect("readelf", &["--dynamic"]);
    let named = |tag: &'static str| {
        let lines = dynamic.lines().filter(move |line| line.contains(tag));
        lines.map(|line| line.split(['[', ']']).nth(1).unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(named("(SONAME)"), ["libGL.so.1"]);
    let parts_of_libc = ["libc.so", "libm.so", "libdl.so", "libpthread.so", "librt.so", "ld-linux"];
    for needed in named("(NEEDED)") {
        assert!(parts_of_libc.iter().any(|part| needed.starts_with(part)), "it needs {needed}");
    }
}
