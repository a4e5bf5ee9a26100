//! What a user may choose per context: by environment variable, launcher option or embedding call.

use crate::simd::Ceiling;
use std::{fmt, io::Write, str::FromStr, sync::Arc};

pub const MAX_THREADS: usize = 256;

/// Takes one line of debug or trace output.
pub type Log = Arc<dyn Fn(&str) + Send + Sync>;

#[derive(Clone)]
pub struct Settings {
    /// Including the calling thread.
    pub threads: usize,
    pub simd: Ceiling,
    pub debug: bool,
    pub trace: bool,
    pub extension_year: Option<u16>,
    pub extension_length: Option<usize>,
    pub hidden_extensions: Vec<String>,
    /// Named in the extension string, though they do not work.
    pub claimed_extensions: Vec<String>,
    pub vendor: Option<String>,
    pub renderer: Option<String>,
    pub version: Option<String>,
    /// Samples `GL_CLAMP` as `GL_CLAMP_TO_EDGE`.
    pub clamp_to_edge: bool,
    /// Bytes of objects and surfaces.
    pub memory_budget: usize,
    /// Commands and vertices that one call of a display list may execute.
    pub list_work_limit: u64,
    /// Standard error if `None`.
    pub log: Option<Log>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            threads: 1,
            simd: Ceiling::Avx512,
            debug: false,
            trace: false,
            extension_year: None,
            extension_length: None,
            hidden_extensions: Vec::new(),
            claimed_extensions: Vec::new(),
            vendor: None,
            renderer: None,
            version: None,
            clamp_to_edge: false,
            memory_budget: usize::MAX,
            list_work_limit: 1 << 27,
            log: None,
        }
    }
}

/// A setting that can be given as text.
pub struct Setting<T = Settings> {
    /// As the launcher and embedders spell it.
    pub name: &'static str,
    pub accepts: &'static str,
    pub purpose: &'static str,
    pub(crate) apply: fn(&mut T, &str) -> Option<()>,
}

/// What a setting that is on or off accepts.
pub const SWITCH: &str = "0 or 1";
const EXTENSION_NAMES: &str = "names that start with GL_, separated by commas or spaces";
const TEXT: &str = "any text";

pub static SETTINGS: &[Setting] = &[
    Setting {
        name: "threads",
        accepts: "a number from 1 to 256",
        purpose: "How many threads draw; 1 starts none",
        apply: |to, text| number(text, 1, MAX_THREADS).map(|count| to.threads = count),
    },
    Setting {
        name: "simd",
        accepts: "baseline, avx2 or avx512",
        purpose: "The highest SIMD level to use",
        apply: |to, text| ceiling(text).map(|level| to.simd = level),
    },
    Setting {
        name: "debug",
        accepts: SWITCH,
        purpose: "Print each GL error with its command, argument and reason",
        apply: |to, text| switch(text).map(|on| to.debug = on),
    },
    Setting {
        name: "trace",
        accepts: SWITCH,
        purpose: "Print every GL call with its arguments",
        apply: |to, text| switch(text).map(|on| to.trace = on),
    },
    Setting {
        name: "memory-budget",
        accepts: "a number of bytes, which may end in K, M or G",
        purpose: "How much a context may hold in objects and buffers",
        apply: |to, text| byte_count(text).map(|bytes| to.memory_budget = bytes),
    },
    Setting {
        name: "work-limit",
        accepts: "a number, 1 or more",
        purpose: "How many commands and vertices one call may execute through display lists and evaluators",
        apply: |to, text| number(text, 1, u64::MAX).map(|limit| to.list_work_limit = limit),
    },
    Setting {
        name: "extension-year",
        accepts: "a year from 1992 to 9999",
        purpose: "Name only the extensions of that year and before",
        apply: |to, text| number(text, 1992, 9999).map(|year| to.extension_year = Some(year)),
    },
    Setting {
        name: "extension-length",
        accepts: "a number of bytes, 1 or more",
        purpose: "Drop the newest extensions until their string, with its terminator, fits",
        apply: |to, text| {
            number(text, 1, usize::MAX).map(|length| to.extension_length = Some(length))
        },
    },
    Setting {
        name: "hide-extensions",
        accepts: EXTENSION_NAMES,
        purpose: "Leave these extensions out of the extension string",
        apply: |to, text| extension_names(text).map(|names| to.hidden_extensions = names),
    },
    Setting {
        name: "claim-extensions",
        accepts: EXTENSION_NAMES,
        purpose: "Name these extensions too, and give addresses for all commands; those that are not offered only fail",
        apply: |to, text| extension_names(text).map(|names| to.claimed_extensions = names),
    },
    Setting {
        name: "vendor",
        accepts: TEXT,
        purpose: "Report this as GL_VENDOR",
        apply: |to, text| c_text(text).map(|text| to.vendor = Some(text)),
    },
    Setting {
        name: "renderer",
        accepts: TEXT,
        purpose: "Report this as GL_RENDERER",
        apply: |to, text| c_text(text).map(|text| to.renderer = Some(text)),
    },
    Setting {
        name: "gl-version",
        accepts: TEXT,
        purpose: "Report this as GL_VERSION",
        apply: |to, text| c_text(text).map(|text| to.version = Some(text)),
    },
    Setting {
        name: "clamp-to-edge",
        accepts: SWITCH,
        purpose: "Treat GL_CLAMP as GL_CLAMP_TO_EDGE",
        apply: |to, text| switch(text).map(|on| to.clamp_to_edge = on),
    },
];

impl<T> Setting<T> {
    /// Its environment variable.
    pub fn variable(&self) -> String {
        format!("RELICGL_{}", self.name.to_uppercase().replace('-', "_"))
    }

    /// Fails with a message that calls the setting `spelled`, and changes nothing.
    pub fn apply(
        &self,
        settings: &mut T,
        spelled: impl fmt::Display,
        text: &str,
    ) -> Result<(), String> {
        (self.apply)(settings, text)
            .ok_or_else(|| format!("{spelled} accepts {}, not {text:?}", self.accepts))
    }
}

/// Applies the variables of `table` that are set. A bad value is reported and ignored.
pub fn read_environment<T>(table: &[Setting<T>], settings: &mut T) {
    for setting in table {
        let variable = setting.variable();
        if let Some(text) = std::env::var_os(&variable).filter(|text| !text.is_empty())
            && let Err(message) = setting.apply(settings, variable, &text.to_string_lossy())
        {
            Settings::default().print(&message);
        }
    }
}

impl Settings {
    /// The settings of drop-in contexts, read once.
    pub fn from_environment() -> Self {
        static READ: once_cell::sync::OnceCell<Settings> = once_cell::sync::OnceCell::new();
        let read = || {
            let cores = std::thread::available_parallelism().map_or(1, usize::from);
            let mut settings = Self { threads: cores.min(MAX_THREADS), ..Self::default() };
            read_environment(SETTINGS, &mut settings);
            settings
        };
        READ.get_or_init(read).clone()
    }

    /// Sends a line to the log.
    pub fn print(&self, line: &str) {
        match &self.log {
            Some(log) => log(line),
            // A closed standard error is no reason to disturb the program.
            None => _ = std::io::stderr().write_all(format!("relicgl: {line}\n").as_bytes()),
        }
    }
}

fn number<T: FromStr + PartialOrd>(text: &str, least: T, most: T) -> Option<T> {
    text.trim().parse().ok().filter(|value| (least..=most).contains(value))
}

fn byte_count(text: &str) -> Option<usize> {
    let text = text.trim().to_ascii_uppercase();
    let scaled = [('K', 10), ('M', 20), ('G', 30)]
        .into_iter()
        .find_map(|(unit, shift)| Some((text.strip_suffix(unit)?, shift)));
    let (digits, shift) = scaled.unwrap_or((&text, 0));
    Some(number(digits, 1, usize::MAX)?.saturating_mul(1 << shift))
}

pub fn switch(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "1" | "true" | "yes" | "on" => Some(true),
        "0" | "false" | "no" | "off" => Some(false),
        _ => None,
    }
}

fn ceiling(text: &str) -> Option<Ceiling> {
    match text.trim().to_ascii_lowercase().as_str() {
        "baseline" => Some(Ceiling::Baseline),
        "avx2" => Some(Ceiling::Avx2),
        "avx512" => Some(Ceiling::Avx512),
        _ => None,
    }
}

fn extension_names(text: &str) -> Option<Vec<String>> {
    let names = text.split([',', ' ']).filter(|name| !name.is_empty());
    names.map(|name| name.starts_with("GL_").then(|| name.into())).collect()
}

fn c_text(text: &str) -> Option<String> {
    (!text.contains('\0')).then(|| text.into())
}
