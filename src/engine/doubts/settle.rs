//! Calculates the other answer of each doubt.

use super::doubt::Doubt;
use super::{added_method, safety_factors, thousands, time_shares};
use crate::document::Assumption;
use crate::engine::judge::{ChecksByRule, Judge};
use crate::engine::{Advice, Check, Status};
use crate::facts::Calculation;
use crate::packs::{Body, Compiled, DoubtKind};

/// Fills in the checks of the rules that settle a doubt, and gives the doubts that are only assumptions.
pub(in crate::engine) fn settle(judge: Judge, calculation: &Calculation, checks: &mut ChecksByRule) -> Vec<Assumption> {
    let mut settler = Settler { judge, calculation, harmless: Vec::new() };
    let mut assumptions = Vec::new();
    for (index, rule) in judge.rules.iter().enumerate().filter(|(_, rule)| rule.configured != Some(None)) {
        let Body::Doubt { kind, .. } = *rule.body else { continue };
        let mut own = match kind {
            DoubtKind::TimeShares => settler.settle_all(rule, time_shares::doubts(calculation), checks),
            DoubtKind::SafetyFactors => settler.settle_all(rule, safety_factors::doubts(calculation), checks),
            DoubtKind::Thousands => {
                let (doubts, about_the_absurd) = thousands::doubts(calculation);
                assumptions.extend(about_the_absurd);
                settler.settle_all(rule, doubts, checks)
            }
            DoubtKind::AddedMethod => added_method::checks(judge, rule, calculation, checks),
        };
        own.sort_by_key(Check::order_in_rule);
        checks[index] = own;
    }
    let assumption = |doubt: Doubt| Assumption {
        text: format!("{}; {}, the verdict is the same", doubt.what, doubt.other_answer),
        span: Some(doubt.span),
    };
    assumptions.extend(settler.harmless.into_iter().map(assumption));
    assumptions
}

struct Settler<'a> {
    judge: Judge<'a>,
    calculation: &'a Calculation,
    /// Their other answers go into every later calculation, since two may decide together.
    harmless: Vec<Doubt>,
}

impl Settler<'_> {
    fn settle_all(&mut self, rule: &Compiled, doubts: Vec<Doubt>, as_stated: &ChecksByRule) -> Vec<Check> {
        doubts.into_iter().map(|doubt| self.settle(rule, doubt, as_stated)).collect()
    }

    fn settle(&mut self, rule: &Compiled, doubt: Doubt, as_stated: &ChecksByRule) -> Check {
        let runner = self.judge.runner(self.calculation);
        let passed = runner.check(rule, rule.info.severity, doubt.span);
        let Some(consequence) = self.consequence(&doubt, as_stated) else {
            self.harmless.push(doubt);
            return passed;
        };
        let advice = Advice { labels: vec![(doubt.span, String::new())], help: doubt.question, ..Advice::default() };
        runner.waived(Check {
            status: Status::Unchecked,
            lacks_input: true,
            finding: Some(format!("{}; {}, {consequence}", doubt.what, doubt.other_answer)),
            advice: Some(Box::new(advice)),
            ..passed
        })
    }

    /// What stands in the way of a pass under the other answer only.
    fn consequence(&self, doubt: &Doubt, as_stated: &ChecksByRule) -> Option<String> {
        let change = |root: &mut _| self.harmless.iter().chain([doubt]).for_each(|doubt| (doubt.change)(root));
        let Some(other) = self.calculation.what_if(&change) else {
            return Some("the spec cannot be calculated".to_owned());
        };
        // Mostly nothing does, which a terse run tells much sooner.
        let terse = Judge { is_terse: true, ..self.judge };
        if other.loaded.ranges.is_empty() && other.competing_keys.is_empty() {
            new_obstacle(&terse.run(&other, |_| true), doubt, as_stated)?;
        }
        let other = self.judge.run_over_ranges(&other).checks;
        let check = new_obstacle(&other, doubt, as_stated)?;
        Some(if check.lacks_input {
            format!("{} is {}", check.rule.id, check.message())
        } else {
            check.message().to_owned()
        })
    }
}

fn new_obstacle<'a>(other: &'a ChecksByRule, doubt: &Doubt, as_stated: &ChecksByRule) -> Option<&'a Check> {
    let newly = |bars: fn(&Check) -> bool| {
        let clear = other.iter().zip(as_stated).filter(|(other, stated)| !other.is_empty() && !stated.iter().any(bars));
        clear.flat_map(|(other, _)| other).find(|check| bars(check) && (doubt.counts)(check))
    };
    newly(Check::is_error).or_else(|| newly(|check| check.lacks_input && check.measure.is_none()))
}
