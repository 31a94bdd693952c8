//! `slewcheck rules` and `slewcheck explain`.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};

use super::setup::{Setup, default_settings};
use super::streams::{Outcome, Stdout};
use crate::engine::{Checker, Settings};
use crate::facts::{Fact, Facts};
use crate::output::manual::{self, Glossary};
use crate::output::printable;
use crate::units::counted;

#[derive(Subcommand)]
#[command(
    after_help = "Examples:\n  slewcheck rules list\n  slewcheck rules facts\n  slewcheck rules test company-rules"
)]
pub enum RulesCommand {
    /// List every rule with its severity
    List(ListArguments),
    /// List the facts that rules can use
    Facts(ListArguments),
    /// List the keys of a spec, which rules see under `spec.`
    Keys(ListArguments),
    /// Run the examples that rule packs carry
    Test {
        /// A pack or a folder of them [default: the built-in rules]
        #[arg(value_name = "DIR")]
        packs: Option<PathBuf>,
    },
}

#[derive(Args)]
pub struct ListArguments {
    /// How to print the list
    #[arg(long, value_enum, default_value_t = ListFormat::Human)]
    pub format: ListFormat,
    #[command(flatten)]
    pub setup: Setup,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ListFormat {
    Human,
    Markdown,
}

pub fn run(command: &RulesCommand, stdout: &mut Stdout) -> Outcome {
    let terminal = |arguments: &ListArguments| (arguments.format == ListFormat::Human).then_some(stdout.terminal);
    let text = match command {
        RulesCommand::Test { packs } => return test(packs.as_deref(), stdout),
        RulesCommand::Facts(arguments) => manual::glossary(&Facts::shape(), Glossary::Facts, terminal(arguments)),
        RulesCommand::Keys(arguments) => {
            manual::glossary(&arguments.setup.checker()?.reader.shape, Glossary::Keys, terminal(arguments))
        }
        RulesCommand::List(arguments) => {
            let checker = arguments.setup.checker()?;
            terminal(arguments)
                .map_or_else(|| manual::rules_page(&checker), |terminal| manual::rule_list(&checker, terminal))
        }
    };
    stdout.write(&text);
    Ok(0)
}

pub fn explain(id: &str, setup: &Setup, stdout: &mut Stdout) -> Outcome {
    let checker = setup.checker()?;
    let entry = |manual| stdout.terminal.wrapped(manual::explanation(manual).trim_start_matches("## "));
    let entries: Vec<String> = checker.manuals_of(id)?.into_iter().map(entry).collect();
    stdout.write(&entries.join("\n"));
    Ok(0)
}

/// No config is read: an example must give the same result for everyone.
fn test(packs: Option<&Path>, stdout: &mut Stdout) -> Outcome {
    let built_in_rules = if packs.is_some() { Checker::new(&default_settings())?.manuals().count() } else { 0 };
    let checker =
        Checker::new(&Settings { packs: packs.map(Path::to_owned).into_iter().collect(), ..default_settings() })?;
    let (mut count, mut wrong) = (0, 0);
    for rule in checker.manuals().skip(built_in_rules).filter(|rule| rule.written.is_some()) {
        for run in rule.examples().map(|example| checker.run_example(rule, example)) {
            count += 1;
            wrong += usize::from(!run.is_as_expected());
            stdout.write(&manual::example_result(&rule.info.id, &run));
        }
        for outcome in rule.outcomes_without_example() {
            stdout.write(&format!("note   {}: no example expects it to {outcome}\n", printable(&rule.info.id)));
        }
    }
    if count == 0 {
        return Err("no rule has `examples`, so nothing was tested".to_owned().into());
    }
    stdout.write(&format!("Ran {}: {} as expected, {wrong} wrong.\n", counted(count, "example"), count - wrong));
    Ok(u8::from(wrong > 0))
}
