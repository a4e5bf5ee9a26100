//! Writes the `gl*` entry points of the drop-in library.

use crate::dispatch::join;
use crate::offer::Offer;
use crate::registry::{Command, Registry};
use crate::table::{Row, Table};
use crate::types::Type;

pub fn drop_in(registry: &Registry, table: &Table, offer: &Offer) -> String {
    let (mut out, mut addresses) = (String::new(), String::new());
    for (name, command) in &registry.commands {
        out += "#[unsafe(no_mangle)]\n";
        match table.row(name).filter(|_| offer.commands.contains(name)) {
            Some(row) => {
                out += &entry_point(command, row);
                addresses += &format!("    {name} as *const c_void,\n");
            }
            None => out += &refusal(command),
        }
    }
    format!(
        "{out}\n/// In the order of `commands::NAMES`.\nconst ADDRESSES: &[*const c_void] = &[\n{addresses}];\n"
    )
}

fn entry_point(command: &Command, row: &Row) -> String {
    let types = command.parameters.iter().map(|parameter| Type::of(&parameter.c_type).abi);
    format!(
        "pub unsafe extern \"C\" fn {name}({parameters}) -> {result} {{
    unsafe {{ Word::from_word({enter}(commands::{target}, &[{words}])) }}
}}\n",
        name = command.name,
        parameters = join(types.enumerate().map(|(at, abi)| format!("a{at}: {abi}"))),
        result = Type::of(&command.result).abi,
        enter = if row.has("exact") { "enter_exact" } else { "enter" },
        target = row.command.name,
        words = join((0..command.parameters.len()).map(|at| format!("a{at}.to_word()"))),
    )
}

/// C callers clean up their own arguments, so a refusal need not declare any.
fn refusal(command: &Command) -> String {
    let name = &command.name;
    let (result, cast) = if command.result == "GLfloat" { ("f32", " as f32") } else { ("u64", "") };
    format!("pub extern \"C\" fn {name}() -> {result} {{ refuse({name:?}){cast} }}\n")
}
