//! What programs are built against: the headers and the exported symbols.
//!
//! With `RELICGL_BLESS=1`, a stale file is rewritten instead of failing its test.

#[path = "../support/mod.rs"]
mod support;

mod headers;
mod symbols;

/// Checks a committed file against what the source now gives.
fn assert_fresh(path: &str, text: &str) {
    let file = support::root().join(path);
    if std::env::var_os("RELICGL_BLESS").is_some() {
        std::fs::write(&file, text).unwrap();
    }
    let committed = std::fs::read_to_string(&file).unwrap();
    assert!(
        committed == text,
        "{path} is stale: run this test with RELICGL_BLESS=1, and read the difference"
    );
}
