//! `slewcheck rules` and `slewcheck explain`.

use std::path::Path;

use super::arguments::{ListArguments, ListFormat, RulesCommand, Setup};
use super::{Outcome, Stdout};
use crate::engine::{Checker, Settings};
use crate::facts::{Fact, Facts};
use crate::output::manual::{self, Glossary};
use crate::output::printable;
use crate::units::counted;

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
    let text = manual::explanation(setup.checker()?.manual(id)?);
    stdout.write(&stdout.terminal.wrapped(text.trim_start_matches("## ")));
    Ok(0)
}

/// No config is read: an example must give the same result for everyone.
fn test(packs: Option<&Path>, stdout: &mut Stdout) -> Outcome {
    let built_in = if packs.is_some() { Checker::new(&Settings::default())?.manuals().count() } else { 0 };
    let checker =
        Checker::new(&Settings { packs: packs.map(Path::to_owned).into_iter().collect(), ..Settings::default() })?;
    let (mut count, mut wrong) = (0, 0);
    for rule in checker.manuals().skip(built_in) {
        for run in rule.examples().map(|example| checker.run_example(rule, example)) {
            (count, wrong) = (count + 1, wrong + usize::from(!run.is_as_expected()));
            stdout.write(&manual::example_result(&rule.info.id, &run));
        }
        for outcome in
            ["pass", "fail"].into_iter().filter(|outcome| rule.examples().all(|example| example.expected() != *outcome))
        {
            stdout.write(&format!("note   {}: no example expects it to {outcome}\n", printable(&rule.info.id)));
        }
    }
    if count == 0 {
        return Err("no rule has `examples`, so nothing was tested".to_owned().into());
    }
    stdout.write(&format!("Ran {}: {} as expected, {wrong} wrong.\n", counted(count, "example"), count - wrong));
    Ok(u8::from(wrong > 0))
}
