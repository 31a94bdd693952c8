//! Calculates the other answer of each doubt about a spec.

use super::doubt::{Settled, Settler, SpecDoubt};
use super::{added_method, open_ends, safety_factors, thousands, time_shares, unread_text};
use crate::document::Assumption;
use crate::engine::judge::{ChecksByRule, Judge};
use crate::engine::{Advice, Check, Status, Step};
use crate::facts::{Calculation, Sheet};
use crate::input::Node;
use crate::packs::{Body, CompiledRule, DoubtKind};

/// Fills in the checks of the rules that settle a doubt, and gives the doubts that are only assumptions.
pub(in crate::engine) fn settle(judge: Judge, calculation: &Calculation, checks: &mut ChecksByRule) -> Vec<Assumption> {
    let mut settler = SpecSettler { judge, calculation, settler: Settler::new(), assumptions: Vec::new() };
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
            DoubtKind::OpenEnds => open_ends::checks(judge, rule, calculation),
            DoubtKind::UnreadText => settler.settle_unread_text(rule, checks),
            DoubtKind::AddedMethod => added_method::checks(judge, rule, calculation, checks),
        };
        own.sort_by_key(Check::order_in_rule);
        checks[index] = own;
    }
    assumptions.extend(settler.assumptions);
    assumptions
}

struct SpecSettler<'a> {
    judge: Judge<'a>,
    calculation: &'a Calculation,
    settler: Settler<Node>,
    /// From the harmless doubts.
    assumptions: Vec<Assumption>,
}

impl SpecSettler<'_> {
    fn settle_all(&mut self, rule: &CompiledRule, doubts: Vec<SpecDoubt>, as_stated: &ChecksByRule) -> Vec<Check> {
        doubts.into_iter().map(|doubt| self.settle(rule, doubt, as_stated)).collect()
    }

    fn settle_unread_text(&mut self, rule: &CompiledRule, as_stated: &ChecksByRule) -> Vec<Check> {
        let mut own = self.settle_all(rule, unread_text::table_doubts(self.calculation), as_stated);
        let first_of_form = own.len();
        // A second value may be the better one, and must not make up for another that is worse.
        for doubt in
            unread_text::value_doubts(self.calculation).into_iter().chain(unread_text::rating_doubts(self.calculation))
        {
            let mut alone = SpecSettler { settler: Settler::new(), assumptions: Vec::new(), ..*self };
            own.push(alone.settle(rule, doubt, as_stated));
            self.assumptions.append(&mut alone.assumptions);
        }
        let joint = unread_text::joint_doubt(self.calculation).filter(|_| !own.iter().any(|it| it.lacks_input));
        own.extend(joint.map(|doubt| self.settle(rule, doubt, as_stated)));
        own.extend(unread_text::warnings(&self.judge.runner(self.calculation), rule, &own));
        // The buyer can write nothing in a form, so there a waiver is the answer.
        own[first_of_form..].iter_mut().for_each(|check| check.lacks_input = check.status == Status::Unchecked);
        own
    }

    fn settle(&mut self, rule: &CompiledRule, doubt: SpecDoubt, as_stated: &ChecksByRule) -> Check {
        let SpecDoubt { doubt, span, counts, suggestions } = doubt;
        let (judge, calculation) = (self.judge, self.calculation);
        let runner = judge.runner(calculation);
        let passed = runner.check(rule, rule.info.severity, span);
        match self
            .settler
            .settle(doubt, |change| obstacle(judge, calculation.varied(change, Sheet::default()), counts, as_stated))
        {
            Settled::Harmless { assumption } => {
                self.assumptions.push(Assumption::new(assumption, Some(span)));
                passed
            }
            Settled::Open { finding, question } => {
                let labels = vec![(span, String::new())];
                let advice =
                    Advice { labels, help: Step::from_help(question).into(), suggestions, ..Advice::default() };
                runner.waived(Check {
                    status: Status::Unchecked,
                    lacks_input: true,
                    finding: Some(finding),
                    advice: Some(Box::new(advice)),
                    ..passed
                })
            }
        }
    }
}

/// What stands in the way of a pass under the `other` answer only.
fn obstacle(
    judge: Judge,
    other: Option<Calculation>,
    counts: fn(&Check) -> bool,
    as_stated: &ChecksByRule,
) -> Option<String> {
    let Some(other) = other else { return Some("the spec cannot be calculated".to_owned()) };
    let other = judge.run_over_ranges(&other).checks;
    let check = new_obstacle(&other, counts, as_stated)?;
    Some(if check.lacks_input {
        format!("{} is {}", check.rule.id, check.message())
    } else {
        check.message().to_owned()
    })
}

fn new_obstacle<'a>(
    other: &'a ChecksByRule,
    counts: fn(&Check) -> bool,
    as_stated: &ChecksByRule,
) -> Option<&'a Check> {
    let newly = |bars: fn(&Check) -> bool| {
        let clear = other.iter().zip(as_stated).filter(|(other, stated)| !other.is_empty() && !stated.iter().any(bars));
        clear.flat_map(|(other, _)| other).find(|check| bars(check) && counts(check))
    };
    newly(Check::is_error).or_else(|| newly(|check| check.lacks_input && check.measure.is_none()))
}
