//! Writes the enumerant constants, and their names for messages.

use crate::offer::Offer;
use crate::registry::Registry;
use std::collections::BTreeMap;

/// Below this a value has several meanings.
const FIRST_UNAMBIGUOUS: u32 = 0x100;

pub fn generate(registry: &Registry, offer: &Offer) -> String {
    let mut out = String::new();
    for (name, value) in &registry.enumerants {
        if let Some(value) = parse(value) {
            let name = &name["GL_".len()..];
            let prefix =
                if name.starts_with(|first: char| first.is_ascii_digit()) { "_" } else { "" };
            out += &format!("pub const {prefix}{name}: u32 = {value:#06x};\n");
        }
    }
    let mut names = BTreeMap::new();
    let offered = offer.features.iter().flat_map(|feature| &feature.enumerants);
    for name in offered
        .filter(|name| !name.contains("_BIT") || name.contains("_BITS") || name.contains("MAP"))
    {
        if let Some(value @ FIRST_UNAMBIGUOUS..) = parse(&registry.enumerants[name]) {
            names.entry(value).or_insert(name);
        }
    }
    let (values, names): (Vec<u32>, Vec<&str>) =
        names.into_iter().map(|(value, name)| (value, name.as_str())).unzip();
    // One string instead of a thousand pointers for the loader to relocate.
    format!(
        "{out}static NAMED_VALUES: &[u32] = &{values:?};\nstatic NAMES: &str = {:?};\n",
        names.join(" ")
    )
}

fn parse(value: &str) -> Option<u32> {
    value.strip_prefix("0x").map_or(value.parse(), |hex| u32::from_str_radix(hex, 16)).ok()
}
