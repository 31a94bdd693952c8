//! Arguments, files and exit codes.

mod arguments;
mod check;
mod compare;
mod curve;
mod duty;
mod init;
mod report;
mod rules;
mod setup;
mod streams;
pub(crate) mod verify;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::engine::{CONFIG_FORMAT, PACK_FORMAT, Refusal};
use crate::output::{json, printable};
use crate::spec::{SPEC_FORMAT, schema_of};
use arguments::{Arguments, Command, SchemaKind};
use streams::Stdout;

/// The exit code of a command that ran, or why it could not.
type Outcome = Result<u8, Refusal>;

impl From<String> for Refusal {
    fn from(reason: String) -> Self {
        Refusal::Plain(reason)
    }
}

/// Runs the `slewcheck` command on this process's arguments.
pub fn main() -> ExitCode {
    let mut stdout = Stdout::new();
    let outcome = match Arguments::try_parse() {
        Ok(arguments) => run(arguments.command, &mut stdout),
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
    ExitCode::from(outcome.and_then(|code| Ok(stdout.finish().map(|()| code)?)).unwrap_or_else(|refusal| {
        streams::to_stderr(&explain(&refusal));
        2
    }))
}

fn explain(refusal: &Refusal) -> String {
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
        Command::Init(arguments) => init::run(&arguments, stdout),
        Command::Rules(command) => rules::run(&command, stdout),
        Command::Explain { rule, setup } => rules::explain(&rule, &setup, stdout),
        Command::Schema { kind } => {
            stdout.write(&schema(kind));
            Ok(0)
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "slewcheck", &mut script);
            stdout.write(&String::from_utf8_lossy(&script));
            Ok(0)
        }
    }
}

fn schema(kind: SchemaKind) -> String {
    match kind {
        SchemaKind::Spec => format!("{:#}\n", SPEC_FORMAT.schema),
        SchemaKind::Rules => format!("{:#}\n", PACK_FORMAT.schema),
        SchemaKind::Config => format!("{:#}\n", CONFIG_FORMAT.schema),
        SchemaKind::Output => format!("{:#}\n", schema_of::<json::Output>()),
    }
}
