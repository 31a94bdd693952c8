//! What `check` finds in the raceways, with the runs reduced to cases, and what that means for a life that is met.

use std::collections::BTreeSet;

use crate::engine::Check;
use crate::output::life::StepwiseLife;
use crate::packs::Topic;
use crate::series::DutyCycle;
use crate::units::listed;

/// A rating life takes for granted that the core holds, and that each contact stays inside its groove.
fn is_premise_of_life(check: &Check) -> bool {
    matches!(check.rule.topic, Topic::CaseAndCore | Topic::LoadDistribution)
}

fn is_about_raceways(check: &Check) -> bool {
    is_premise_of_life(check) || matches!(check.rule.topic, Topic::FatigueLife | Topic::StaticSafety)
}

/// Why a failed check keeps the life from passing. If it does not, it is only a warning.
fn why_it_blocks(failure: &Check, cycle: &DutyCycle) -> Option<&'static str> {
    if failure.rule.topic == Topic::FatigueLife {
        return Some("if the life from every step is to count instead, waive that rule");
    }
    let is_in_duty_cycle = || cycle.cases.iter().any(|case| failure.load_case.as_deref() == Some(&case.name()));
    (is_premise_of_life(failure) && is_in_duty_cycle()).then_some("no rating life holds while it does")
}

/// Adds one question or warning for each rule that fails.
pub(super) fn report_failures(result: &mut StepwiseLife, checks: &[Check], cycle: &DutyCycle) {
    let failures = checks.iter().filter(|check| check.is_error() && is_about_raceways(check));
    let mut failures: Vec<_> = failures.map(|check| (check, why_it_blocks(check, cycle))).collect();
    failures.sort_by_key(|(check, reason)| (&check.rule.id, reason.is_none()));
    failures.dedup_by_key(|(check, _)| &check.rule.id);
    for (check, reason) in failures {
        let (id, message) = (&check.rule.id, check.message());
        let failure = format!("with these runs reduced to cases, `slewcheck check` fails {id} ({message})");
        match reason {
            Some(reason) => result.questions.push(format!("{failure}; {reason}")),
            None => result.warnings.push(failure),
        }
    }
}

/// Warns of the premises that the spec lacks the inputs for.
pub(super) fn report_unchecked(result: &mut StepwiseLife, checks: &[Check]) {
    let unchecked = checks.iter().filter(|check| check.lacks_input && is_premise_of_life(check));
    let ids: BTreeSet<&str> = unchecked.map(|check| check.rule.id.as_str()).collect();
    if !ids.is_empty() {
        let ids = listed(ids, "and");
        let warning = format!("the life holds only if {ids} would pass; `slewcheck check` names the missing inputs");
        result.warnings.push(warning);
    }
}
