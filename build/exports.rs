//! Writes the C functions of the commands.

use crate::dispatch::join;
use crate::offer::Offer;
use crate::registry::{Command, Registry};
use crate::table::{Row, Table};
use crate::types::Type;

/// The `gl*` exports, which act on the current context.
pub fn drop_in(registry: &Registry, table: &Table, offer: &Offer) -> String {
    let mut out = String::new();
    for (name, command) in &registry.commands {
        out += "#[unsafe(no_mangle)]\n";
        out += &match table.row(name).filter(|_| offer.commands.contains(name)) {
            Some(row) => {
                let enter = if row.has("exact") { "enter_exact" } else { "enter" };
                function(command, "", &format!("{enter}(commands::{}", row.command.name))
            }
            None => refusal(command),
        };
    }
    out + &addresses(table, offer, |name, _| name)
}

/// The functions that take an embedded context first.
pub fn embedded(table: &Table, offer: &Offer) -> String {
    let with_context = |Row { command, .. }: &Row| {
        let call = format!("call(context, &commands::{}", command.name.to_uppercase());
        function(command, "context: Option<&mut relicgl_context>, ", &call)
    };
    let functions: String = table.rows.values().map(with_context).collect();
    functions + &addresses(table, offer, |_, row| &row.command.name)
}

/// `call` is an open call, to which the argument words are added.
fn function(command: &Command, first_parameter: &str, call: &str) -> String {
    let types = command.parameters.iter().map(|parameter| Type::of(&parameter.c_type).abi);
    format!(
        "pub unsafe extern \"C\" fn {name}({first_parameter}{parameters}) -> {result} {{
    Word::from_word(unsafe {{ {call}, &[{words}]) }})
}}\n",
        name = command.name,
        parameters = join(types.enumerate().map(|(at, abi)| format!("a{at}: {abi}"))),
        result = Type::of(&command.result).abi,
        words = join((0..command.parameters.len()).map(|at| format!("a{at}.to_word()"))),
    )
}

/// C callers clean up their own arguments, so a refusal need not declare any.
fn refusal(command: &Command) -> String {
    let name = &command.name;
    let (result, cast) = if command.result == "GLfloat" { ("f32", " as f32") } else { ("u64", "") };
    format!("pub extern \"C\" fn {name}() -> {result} {{ refuse({name:?}){cast} }}\n")
}

fn addresses(
    table: &Table,
    offer: &Offer,
    function: for<'a> fn(&'a str, &'a Row) -> &'a str,
) -> String {
    let address = |name: &String| {
        Some(format!("    {} as *const c_void,\n", function(name, table.row(name)?)))
    };
    let addresses: String = offer.commands.iter().filter_map(address).collect();
    format!(
        "\n/// In the order of `commands::NAMES`.\npub const ADDRESSES: &[*const c_void] = &[\n{addresses}];\n"
    )
}
