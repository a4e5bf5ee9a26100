//! Writes one function per command, from argument words to a method of `Context`.

use crate::offer::Offer;
use crate::registry::{Command, Parameter};
use crate::table::{Row, Table, by_topic};
use crate::types::Type;

const SIGNATURE: &str = "(context: &mut Context, memory: &dyn Memory, words: &[u64])";

pub fn generate(table: &Table, offer: &Offer) -> String {
    let mut out =
        by_topic(table.rows.values().map(|row| (&*row.topic, description(row) + &function(row))));
    out += "/// Every offered name, sorted.\npub static NAMES: &[(&str, &Command)] = &[\n";
    for name in &offer.commands {
        let row = table.row(name).unwrap_or_else(|| panic!("{name} is offered, and has no row"));
        out += &format!("    ({name:?}, &{}),\n", row.command.name.to_uppercase());
    }
    out + "];\n"
}

fn description(row: &Row) -> String {
    let Command { name, result, parameters, .. } = &row.command;
    let parameter =
        |each: &Parameter| format!("({:?}, Kind::{})", each.name, Type::of(&each.c_type).kind);
    format!(
        "pub static {constant}: Command = Command {{
    name: {name:?},
    parameters: &[{parameters}],
    result: Kind::{result},
    watches: {watches},
    call: {name},
    record: {record},
    exact: {exact},
    takes_addresses: {takes_addresses},
}};\n",
        constant = name.to_uppercase(),
        parameters = join(parameters.iter().map(parameter)),
        result = Type::of(result).kind,
        watches = watches(row),
        record = recorder(row),
        exact = row.has("exact"),
        takes_addresses =
            parameters.iter().any(|each| matches!(Type::of(&each.c_type).kind, "Pointer" | "Size")),
    )
}

/// The modes in which the command cannot simply run.
pub fn watches(row: &Row) -> String {
    let recorded = row.has("list") || row.has("compile");
    let (checked, flushes) = (!row.has("inside"), !row.has("inside") && !row.has("keep"));
    format!("Mode::watched_by({recorded}, {checked}, {flushes})")
}

fn function(row: &Row) -> String {
    let name = &row.command.name;
    // The others run under a floating-point guard, which inlined arithmetic could escape.
    let inline = if row.has("exact") { "always" } else { "never" };
    format!(
        "#[inline({inline})]
pub fn {name}{SIGNATURE} -> u64 {{
    context.run(&{constant}, const {{ {watches} }}, memory, words, #[inline(always)] |context| {{
        {call}.outcome()
    }})
}}\n\n",
        constant = name.to_uppercase(),
        watches = watches(row),
        call = call(&row.call, &row.command.parameters),
    )
}

/// How a display list takes the command.
fn recorder(row: &Row) -> String {
    let parameters = &row.command.parameters;
    let body = if row.has("compile") {
        format!("{}.outcome().map(drop)", call(&format!("compile_{}", row.call), parameters))
    } else if row.has("list") {
        let mut written = row.captures.iter().map(|capture| call(capture, parameters));
        let pointers = (0..parameters.len()).filter(|&at| parameters[at].c_type.contains('*'));
        let captures = pointers.map(|at| {
            let capture = written.next().unwrap_or_else(|| capture(&row.command, at));
            format!("({at}, {capture}?)")
        });
        let (captures, constant) = (join(captures), row.command.name.to_uppercase());
        format!(
            "{{ let captures = [{captures}]; context.record_call(&{constant}, words, &captures) }}"
        )
    } else {
        return "None".into();
    };
    let proxy = row.has("proxy");
    format!("Some(Recorder {{ skips_proxies: {proxy}, record: |context, memory, words| {body} }})")
}

/// Captures as many elements as the registry says that pointer `at` reaches.
fn capture(command: &Command, at: usize) -> String {
    let parameters = &command.parameters;
    let position = |name: &str| parameters.iter().position(|each| each.name == name);
    let len = parameters[at].len.as_deref().unwrap_or_default();
    let count = if len.parse::<usize>().is_ok() {
        len.into()
    } else if let Some(count) = position(len) {
        converted(parameters, count)
    } else if let Some(pname) = position("pname") {
        format!("parameter_count({})", raw(parameters, pname))
    } else {
        panic!("{} needs a capture for {}", command.name, parameters[at].name)
    };
    format!("{}.capture({count})", raw(parameters, at))
}

/// Turns a row's call into Rust.
fn call(text: &str, parameters: &[Parameter]) -> String {
    let all = 0..parameters.len();
    if !text.contains('(') {
        return format!("context.{text}({})", join(all.map(|at| converted(parameters, at))));
    }
    let named = |at: &usize| text.contains(&format!("${at}")) || text.contains(&format!("%{at}"));
    let mut text = if text.contains("$..") {
        let first = all.clone().rfind(named).map_or(0, |last| last + 1);
        text.replace("$..", &components(parameters, first))
    } else {
        text.into()
    };
    for at in all.rev() {
        text = text.replace(&format!("${at}"), &converted(parameters, at));
        text = text.replace(&format!("%{at}"), &raw(parameters, at));
    }
    format!("context.{text}")
}

/// The parameters from `first` on as one array, whether they come singly or by pointer.
fn components(parameters: &[Parameter], first: usize) -> String {
    match &parameters[first].len {
        Some(len) => format!("{}.read_array::<{len}>()?", raw(parameters, first)),
        None => format!("[{}]", join((first..parameters.len()).map(|at| raw(parameters, at)))),
    }
}

fn raw(parameters: &[Parameter], at: usize) -> String {
    Type::of(&parameters[at].c_type).decode(at)
}

fn converted(parameters: &[Parameter], at: usize) -> String {
    format!("Argument::convert({}, {:?})?", raw(parameters, at), parameters[at].name)
}

pub fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}
