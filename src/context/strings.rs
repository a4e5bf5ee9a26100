//! `glGetString` (§6.1.11).

use super::Context;
use crate::error::Result;
use crate::memory::Memory;
use crate::settings::Settings;

/// Each extension with its year, oldest first: old programs copy the string into a small buffer.
pub const EXTENSIONS: &[(&str, u16)] = include!(concat!(env!("OUT_DIR"), "/extensions.rs"));

gl_enum! {
    pub enum StringName {
        Vendor = VENDOR,
        Renderer = RENDERER,
        Version = VERSION,
        Extensions = EXTENSIONS,
    }
}

impl StringName {
    pub fn text(self, settings: &Settings) -> String {
        let or = |chosen: &Option<String>, ours: &str| chosen.as_deref().unwrap_or(ours).to_owned();
        match self {
            Self::Vendor => or(&settings.vendor, "relicgl"),
            // It names no SIMD level or thread count, as neither shows in the results.
            Self::Renderer => or(&settings.renderer, "relicgl software renderer"),
            Self::Version => {
                or(&settings.version, concat!("1.5 relicgl ", env!("CARGO_PKG_VERSION")))
            }
            Self::Extensions => extension_string(settings),
        }
    }
}

fn extension_string(settings: &Settings) -> String {
    let shown = EXTENSIONS.iter().filter(|&&(name, year)| {
        settings.extension_year.is_none_or(|last| year <= last)
            && !settings.hidden_extensions.iter().any(|hidden| hidden == name)
    });
    let mut text = String::new();
    let claimed = settings.claimed_extensions.iter().map(String::as_str);
    for name in shown.map(|&(name, _)| name).chain(claimed) {
        // Some programs search for a name with the space after it.
        let with_terminator = text.len() + name.len() + " \0".len();
        if settings.extension_length.is_some_and(|most| with_terminator > most) {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

impl Context {
    pub fn get_string(&mut self, memory: &dyn Memory, name: StringName) -> Result<u64> {
        memory.publish(&name.text(&self.host.settings))
    }
}
