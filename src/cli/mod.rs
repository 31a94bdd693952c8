//! Arguments, files and exit codes.

mod arguments;
mod check;
mod command_line;
mod compare;
mod curve;
mod destination;
mod duty;
mod form;
mod init;
mod life;
mod load_set;
mod query;
mod report;
mod rules;
mod schema;
mod setup;
mod streams;
mod verify;
mod wildcards;

use std::ffi::OsString;
use std::process::ExitCode;

use crate::input::{Disk, Refusal};
use crate::output::printable;
use arguments::Command;
use command_line::CommandLine;
use streams::{Outcome, Stdout};

/// Runs the `slewcheck` command on this process's arguments.
pub fn main() -> ExitCode {
    ExitCode::from(run_command_with(std::env::args_os().collect()))
}

/// For the command that the wheel installs, and not promised to stay. The first argument is the program's name.
#[doc(hidden)]
pub fn run_command_with(arguments: Vec<OsString>) -> u8 {
    let mut stdout = Stdout::new();
    let outcome = match CommandLine::parse(arguments) {
        Ok(CommandLine { command, redirect, output }) => {
            if let Some(file) = output {
                Disk::watch(&file);
            }
            if let Some(file) = redirect {
                stdout = Stdout::into_file(file);
            }
            run(command, &mut stdout)
        }
        Err(usage) if usage.use_stderr() => {
            streams::to_stderr(&usage.render().ansi().to_string());
            Ok(2)
        }
        Err(help) => {
            stdout.write(&if stdout.terminal.has_colour {
                help.render().ansi().to_string()
            } else {
                help.render().to_string()
            });
            Ok(0)
        }
    };
    outcome.and_then(|code| Ok(stdout.finish().map(|()| code)?)).unwrap_or_else(|refusal| {
        streams::to_stderr(&error_message(&refusal));
        2
    })
}

fn error_message(refusal: &Refusal) -> String {
    match refusal {
        Refusal::Plain(reason) => format!("error: {}\n", printable(reason)),
        Refusal::Files(sources, problems) => streams::stderr_terminal().problems(problems, sources),
    }
}

fn run(command: Command, stdout: &mut Stdout) -> Outcome {
    match command {
        Command::Check(arguments) => check::run(&arguments, stdout),
        Command::Compare(arguments) => compare::run(&arguments, stdout),
        Command::Curve(arguments) => curve::run(&arguments, stdout),
        Command::Report(arguments) => report::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments, stdout),
        Command::Duty(arguments) => duty::run(&arguments, stdout),
        Command::Life(arguments) => life::run(&arguments, stdout),
        Command::Init(arguments) => init::run(&arguments, stdout),
        Command::Form(arguments) => form::run(&arguments),
        Command::Query(arguments) => query::run(&arguments, stdout),
        Command::Rules(command) => rules::run(&command, stdout),
        Command::Explain { rule, setup } => rules::explain(&rule, &setup, stdout),
        Command::Schema { kind } => {
            stdout.write(&schema::schema(kind));
            Ok(0)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut command_line::definition(), "slewcheck", &mut script);
            stdout.write(&script);
            Ok(0)
        }
        Command::Licenses => {
            stdout.write(include_str!("../../THIRD-PARTY-NOTICES.txt"));
            Ok(0)
        }
    }
}
