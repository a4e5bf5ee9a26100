//! Writes `GL/gl.h` and `GL/glext.h`.

use crate::dispatch::join;
use crate::offer::Offer;
use crate::registry::{Command, Feature, Registry};
use std::collections::BTreeSet;

/// What programs expect `gl.h` to declare without `GL_GLEXT_PROTOTYPES`.
const BASE: [&str; 6] = [
    "GL_VERSION_1_0",
    "GL_VERSION_1_1",
    "GL_VERSION_1_2",
    "GL_VERSION_1_3",
    "GL_ARB_imaging",
    "GL_ARB_multitexture",
];

pub fn gl_h(registry: &Registry, offer: &Offer) -> String {
    let features = offer.features.iter().filter(|feature| BASE.contains(&feature.name.as_str()));
    let body = declarations(registry, features, &mut BTreeSet::new(), None);
    include_str!("gl.h.in").replace("@DECLARATIONS@", &body)
}

pub fn glext_h(registry: &Registry, offer: &Offer) -> String {
    let (base, rest): (Vec<&Feature>, Vec<&Feature>) =
        offer.features.iter().partition(|feature| BASE.contains(&feature.name.as_str()));
    let mut declared = BTreeSet::new();
    declarations(registry, base.into_iter(), &mut declared, None);
    let mut body =
        declarations(registry, rest.into_iter(), &mut declared, Some("GL_GLEXT_PROTOTYPES"));
    body +=
        "\n/* The names that later versions of OpenGL gave to enumerants of these extensions. */\n";
    let later = declared.iter().filter_map(|&name| {
        let plain = name.strip_suffix("_ARB").or(name.strip_suffix("_EXT"))?;
        let value =
            registry.enumerants.get(plain).filter(|_| !declared.contains(&String::from(plain)))?;
        Some(format!("#define {plain} {value}\n"))
    });
    body.extend(later.collect::<BTreeSet<_>>());
    include_str!("glext.h.in").replace("@DECLARATIONS@", &body)
}

/// The macros, function types and prototypes of `features`, less those already `declared`.
/// With a `guard`, the prototypes appear only where the program defines it.
pub fn declarations<'r>(
    registry: &Registry,
    features: impl Iterator<Item = &'r Feature>,
    declared: &mut BTreeSet<&'r String>,
    guard: Option<&str>,
) -> String {
    let mut out = String::new();
    for feature in features {
        out += &format!("\n#define {} 1\n", feature.name);
        for name in feature.enumerants.iter().filter(|name| declared.insert(name)) {
            out += &format!("#define {name} {}\n", registry.enumerants[name]);
        }
        let mut prototypes = String::new();
        for name in feature.commands.iter().filter(|name| declared.insert(name)) {
            let command = &registry.commands[name];
            let pointer = format!("(*PFN{}PROC)", name.to_uppercase());
            out += &format!("typedef {};\n", prototype(command, &pointer));
            prototypes += &format!("extern {};\n", prototype(command, name));
        }
        out += &match guard {
            Some(guard) if !prototypes.is_empty() => {
                format!("#ifdef {guard}\n{prototypes}#endif\n")
            }
            _ => prototypes,
        };
    }
    out
}

fn prototype(command: &Command, name: &str) -> String {
    let parameters = join(command.parameters.iter().map(|each| declare(&each.c_type, &each.name)));
    let parameters = if parameters.is_empty() { "void" } else { &parameters };
    format!("{}({parameters})", declare(&command.result, name))
}

fn declare(c_type: &str, name: &str) -> String {
    format!("{c_type}{}{name}", if c_type.ends_with('*') { "" } else { " " })
}
