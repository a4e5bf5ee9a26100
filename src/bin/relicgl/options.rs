//! The command line: an option for each setting, which the library gets as an environment variable.

use crate::Failure;
use clap::{Arg, ArgMatches, Command, value_parser};
use relicgl::ffi::window_system::frames::FRAME_SETTINGS;
use relicgl::settings::{SETTINGS, SWITCH, Setting};
use std::{env, ffi::OsString};

const PROGRAM: &str = "PROGRAM";

pub struct Options {
    pub variables: Vec<(String, String)>,
    pub command_line: Vec<OsString>,
}

/// Exits after `--help` or `--version`.
pub fn parse() -> Result<Options, Failure> {
    let program = Arg::new(PROGRAM)
        .help("The program, and its arguments")
        .required(true)
        .num_args(1..)
        .trailing_var_arg(true)
        .value_parser(value_parser!(OsString));
    let matches = Command::new("relicgl")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Runs a program on relicgl, a software OpenGL 1.5, instead of the system's OpenGL")
        .override_usage("relicgl [OPTIONS] PROGRAM [ARGS]...")
        .args_override_self(true)
        .next_line_help(true)
        .args(SETTINGS.iter().map(option))
        .args(FRAME_SETTINGS.iter().map(option))
        .arg(program)
        .try_get_matches()
        .map_err(|error| if error.use_stderr() { usage_failure(&error) } else { error.exit() })?;
    Ok(Options {
        variables: [variables(SETTINGS, &matches)?, variables(FRAME_SETTINGS, &matches)?].concat(),
        command_line: matches.get_many(PROGRAM).into_iter().flatten().cloned().collect(),
    })
}

fn usage_failure(error: &clap::Error) -> Failure {
    Failure::Launcher(error.to_string().trim_start_matches("error: ").trim_end().into())
}

fn option<T>(setting: &Setting<T>) -> Arg {
    let (option, variable) = (Arg::new(setting.name).long(setting.name), setting.variable());
    if setting.accepts == SWITCH {
        let option = option
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("1")
            .value_name("0|1");
        option.help(format!("{} [{variable}]", setting.purpose))
    } else {
        let option = option.value_name("VALUE").allow_negative_numbers(true);
        option.help(format!("{}: {} [{variable}]", setting.purpose, setting.accepts))
    }
}

/// The variables to set. Those that are already set are checked too, while a bad one can still stop the run.
fn variables<T: Default>(
    table: &[Setting<T>],
    matches: &ArgMatches,
) -> Result<Vec<(String, String)>, Failure> {
    let mut variables = Vec::new();
    for setting in table {
        let variable = setting.variable();
        let (spelled, text) = match (matches.get_one::<String>(setting.name), env::var(&variable)) {
            (Some(text), _) => (format!("--{}", setting.name), text.clone()),
            (None, Ok(text)) if !text.is_empty() => (variable.clone(), text),
            _ => continue,
        };
        setting.apply(&mut T::default(), spelled, &text).map_err(Failure::Launcher)?;
        variables.push((variable, text));
    }
    Ok(variables)
}
