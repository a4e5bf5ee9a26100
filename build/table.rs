//! Reads the command table, which `commands/README.md` describes.

use crate::registry::{Command, Registry};
use std::{collections::BTreeMap, fs, path::Path};

const FLAGS: [&str; 6] = ["list", "compile", "proxy", "inside", "keep", "exact"];

pub struct Table {
    pub rows: BTreeMap<String, Row>,
    aliases: BTreeMap<String, String>,
}

/// One command of a row's family.
pub struct Row {
    pub command: Command,
    /// The name of its file.
    pub topic: String,
    pub flags: Vec<String>,
    pub call: String,
    pub captures: Vec<String>,
}

impl Row {
    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|each| each == flag)
    }
}

impl Table {
    pub fn read(registry: &Registry, folder: &Path) -> Self {
        let mut rows = BTreeMap::new();
        for entry in fs::read_dir(folder).expect("the command table is readable") {
            let path = entry.expect("the command table is readable").path();
            if path.extension().is_none_or(|extension| extension != "txt") {
                continue;
            }
            let text = fs::read_to_string(&path).expect("the command table is text");
            let topic = path.file_stem().unwrap_or_default().to_string_lossy();
            for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
                for row in parse(registry, &topic, line) {
                    let earlier = rows.insert(row.command.name.clone(), row);
                    assert!(earlier.is_none(), "a command has two rows: {line}");
                }
            }
        }
        let alias = |command: &Command| Some((command.name.clone(), command.alias.clone()?));
        Self { rows, aliases: registry.commands.values().filter_map(alias).collect() }
    }

    /// The row that serves `name`: its own, or that of the command that it is an alias of.
    pub fn row(&self, name: &str) -> Option<&Row> {
        self.rows.get(name).or_else(|| self.rows.get(self.aliases.get(name)?))
    }
}

fn parse(registry: &Registry, topic: &str, line: &str) -> Vec<Row> {
    let columns: Vec<&str> = split_columns(line).map(str::trim).collect();
    let [names, flags, call, captures @ ..] = &columns[..] else {
        panic!("a row needs names, flags and a call: {line}");
    };
    let flags: Vec<String> = flags.split_whitespace().map(String::from).collect();
    assert!(flags.iter().all(|flag| FLAGS.contains(&flag.as_str())), "unknown flag: {line}");
    let row = |name: String| Row {
        command: registry.commands.get(&name).unwrap_or_else(|| panic!("no {name}")).clone(),
        topic: topic.into(),
        flags: flags.clone(),
        call: call.to_string(),
        captures: captures.iter().map(ToString::to_string).collect(),
    };
    names.split_whitespace().flat_map(expand).map(row).collect()
}

/// Expands braces as a shell does.
fn expand(pattern: &str) -> Vec<String> {
    let Some((head, rest)) = pattern.split_once('{') else { return vec![pattern.into()] };
    let (choices, tail) = rest.split_once('}').expect("a brace is closed");
    choices.split(',').flat_map(|choice| expand(&format!("{head}{choice}{tail}"))).collect()
}

/// Splits at each bar that stands alone, so that a call may hold a closure.
fn split_columns(line: &str) -> impl Iterator<Item = &str> {
    let alone =
        |&(at, _): &(usize, &str)| line[..at].ends_with(' ') && line[at + 1..].starts_with(' ');
    let ends = line.match_indices('|').filter(alone).map(|(at, _)| at).chain([line.len()]);
    ends.scan(0, |start, end| Some(&line[std::mem::replace(start, end + 1)..end]))
}

/// Puts each piece of code in a module named for its topic, so that the compiler can take them apart.
pub fn by_topic<'a>(pieces: impl Iterator<Item = (&'a str, String)>) -> String {
    let mut topics = BTreeMap::<&str, String>::new();
    pieces.for_each(|(topic, piece)| *topics.entry(topic).or_default() += &piece);
    let module = |(topic, code): (&str, String)| {
        format!(
            "mod {topic}_rows {{\nuse super::*;\n\n{code}}}\n#[allow(unused_imports)]\npub use {topic}_rows::*;\n\n"
        )
    };
    topics.into_iter().map(module).collect()
}
