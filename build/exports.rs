//! Writes the C functions of the commands.

use crate::dispatch::{join, watches};
use crate::offer::Offer;
use crate::registry::{Command, Registry};
use crate::table::{Row, Table, by_topic};
use crate::types::Type;

/// The `gl*` exports, which act on the current context.
pub fn drop_in(registry: &Registry, table: &Table, offer: &Offer) -> String {
    let exports = registry.commands.iter().map(|(name, command)| {
        let Some(row) = table.row(name).filter(|_| offer.commands.contains(name)) else {
            return ("refused", format!("#[unsafe(no_mangle)]\n{}", refusal(command)));
        };
        let enter = if row.has("exact") {
            format!("enter_exact(const {{ {} }}, ", watches(row))
        } else {
            "enter(".into()
        };
        let function = function(command, "", &format!("{enter}commands::{}", row.command.name));
        (&*row.topic, realigning(name, "#[unsafe(no_mangle)]\n", &function))
    });
    by_topic(exports) + &addresses(table, offer, |name, _| name)
}

/// The functions that take an embedded context first.
pub fn embedded(table: &Table, offer: &Offer) -> String {
    let functions = table.rows.values().map(|Row { command, topic, .. }| {
        let call = format!("call(context, &commands::{}", command.name.to_uppercase());
        (
            &**topic,
            realigning(
                &command.name,
                "",
                &function(command, "context: Option<&mut relicgl_context>, ", &call),
            ),
        )
    });
    by_topic(functions) + &addresses(table, offer, |_, row| &row.command.name)
}

/// Old 32-bit programs align the stack to 4 bytes, and the compiler counts on 16, even when it reads arguments.
/// So there the entry point moves as many argument bytes as any command has to an aligned stack.
fn realigning(name: &str, attribute: &str, function: &str) -> String {
    if std::env::var("CARGO_CFG_TARGET_ARCH").as_deref() != Ok("x86") {
        return format!("{attribute}{function}");
    }
    let copy = |at: usize| format!("movups xmm0, [ebp + 8 + {at}]; movaps [esp + {at}], xmm0; ");
    let copies = [0, 16, 32, 48].map(copy).concat();
    format!(
        "mod {name}_aligned {{\nuse super::*;\n{function}}}
{attribute}#[unsafe(naked)]
pub unsafe extern \"C\" fn {name}() {{
    std::arch::naked_asm!(
        \"push ebp; mov ebp, esp; and esp, -16; sub esp, 64\",
        \"{copies}\",
        \"call {{}}; leave; ret\",
        sym {name}_aligned::{name},
    )
}}\n"
    )
}

/// `call` is an open call, to which the argument words are added.
fn function(command: &Command, first_parameter: &str, call: &str) -> String {
    let types = command.parameters.iter().map(|parameter| Type::of(&parameter.c_type).received());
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
