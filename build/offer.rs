//! The versions and extensions that relicgl offers.

use crate::registry::{Feature, Registry};
use std::{collections::BTreeSet, fs, path::Path};

const MINOR_VERSION: u32 = 5;

pub struct Offer {
    /// Versions, then extensions from the oldest.
    pub features: Vec<Feature>,
    pub commands: BTreeSet<String>,
    extensions: Vec<(String, u16)>,
}

impl Offer {
    pub fn read(registry: &Registry, list: &Path) -> Self {
        let text = fs::read_to_string(list).expect("the extension list is readable");
        let extensions: Vec<(String, u16)> = text
            .lines()
            .filter(|line| !line.starts_with('#'))
            .filter_map(|line| line.split_once(' '))
            .map(|(year, name)| (name.into(), year.parse().expect("a year")))
            .collect();
        let versions = (0..=MINOR_VERSION).map(|minor| format!("GL_VERSION_1_{minor}"));
        let mut features: Vec<Feature> = versions
            .chain(extensions.iter().map(|(name, _)| name.clone()))
            // GL_EXT_texture_edge_clamp was never registered, yet programs look for it.
            .map(|name| {
                registry.feature(&name).cloned().unwrap_or(Feature { name, ..Feature::default() })
            })
            .collect();
        // Its specification has this command too, which the registry files only elsewhere.
        for feature in features.iter_mut().filter(|each| each.name == "GL_EXT_paletted_texture") {
            feature.commands.push("glColorSubTableEXT".into());
        }
        let commands = features.iter().flat_map(|feature| feature.commands.clone()).collect();
        Self { features, commands, extensions }
    }

    /// An array of `(name, year)`.
    pub fn extension_table(&self) -> String {
        format!("&{:#?}", self.extensions)
    }
}
