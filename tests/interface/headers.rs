use crate::{assert_fresh, support};
use cbindgen::{Builder, Config, DocumentationStyle, Language, RenameRule};

#[test]
fn the_gl_headers_are_what_the_registry_gives() {
    assert_fresh("include/GL/gl.h", include_str!(concat!(env!("OUT_DIR"), "/gl.h")));
    assert_fresh("include/GL/glext.h", include_str!(concat!(env!("OUT_DIR"), "/glext.h")));
}

#[test]
fn the_embedding_header_is_what_the_source_gives() {
    let mut config = Config::from_root_or_default(support::root());
    config.language = Language::C;
    config.header = Some(
        "/* Embedding relicgl: see docs/embedding.md. Generated from src/ffi/embed by cbindgen. */"
            .into(),
    );
    config.include_guard = Some("RELICGL_H".into());
    config.no_includes = true;
    config.sys_includes = ["stdbool.h", "stddef.h", "stdint.h"].map(String::from).into();
    config.cpp_compat = true;
    config.usize_is_size_t = true;
    config.documentation_style = DocumentationStyle::C99;
    config.enumeration.rename_variants = RenameRule::QualifiedScreamingSnakeCase;
    config.export.include = vec!["PixelFormat".into()];
    for (rust, c) in [
        ("Kind", "relicgl_kind"),
        ("PixelFormat", "relicgl_format"),
        ("MAX_PARAMETERS", "RELICGL_MAX_PARAMETERS"),
    ] {
        config.export.rename.insert(rust.into(), c.into());
    }
    let sources = ["embed/context.rs", "embed/frame.rs", "context/command.rs", "ffi/embed/mod.rs"];
    let builder = sources.iter().fold(Builder::new(), |builder, file| {
        builder.with_src(support::root().join("src").join(file))
    });
    let mut header = Vec::new();
    builder.with_config(config).generate().unwrap().write(&mut header);
    assert_fresh("include/relicgl.h", &String::from_utf8(header).unwrap());
}
