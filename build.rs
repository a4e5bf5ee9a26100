//! Joins the Khronos registry to the table in `commands/` and writes the generated code.

#[path = "build/dispatch.rs"]
mod dispatch;
#[path = "build/enumerants.rs"]
mod enumerants;
#[path = "build/exports.rs"]
mod exports;
#[path = "build/glx.rs"]
mod glx;
#[path = "build/headers.rs"]
mod headers;
#[path = "build/offer.rs"]
mod offer;
#[path = "build/registry.rs"]
mod registry;
#[path = "build/table.rs"]
mod table;
#[path = "build/types.rs"]
mod types;

use std::{env, fs, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=commands");
    let registry = registry::Registry::parse(khronos_api::GL_XML, "gl");
    let offer = offer::Offer::read(&registry, Path::new("commands/extensions.list"));
    let table = table::Table::read(&registry, Path::new("commands"));

    emit("enumerants.rs", &enumerants::generate(&registry, &offer));
    emit("extensions.rs", &offer.extension_table());
    emit("commands.rs", &dispatch::generate(&table, &offer));
    emit("exports.rs", &exports::drop_in(&registry, &table, &offer));
    emit("procs.rs", &exports::embedded(&table, &offer));
    emit("gl.h", &headers::gl_h(&registry, &offer));
    emit("glext.h", &headers::glext_h(&registry, &offer));
    glx::generate();

    let drop_in = env::var_os("CARGO_FEATURE_DROP_IN").is_some();
    let soname = if drop_in { "libGL.so.1" } else { "librelicgl.so" };
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{soname}");
    // Proc-address tables must name our functions even where another library interposes them.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic");
    // Worker threads and thread-local destructors outlive a dlclose.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    // Old programs bring an old libgcc_s, so the unwinder is linked in.
    println!("cargo::rustc-cdylib-link-arg=-Wl,--whole-archive,-l:libgcc_eh.a,--no-whole-archive");
}

/// Writes a generated file.
fn emit(name: &str, text: &str) {
    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    fs::write(path, text).expect("OUT_DIR is writable");
}
