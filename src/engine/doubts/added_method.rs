//! A `method` key that an offer adds to its template must not flatter it.

use crate::engine::judge::{ChecksByRule, Judge, RuleResult};
use crate::engine::{Advice, Check, Status, Step};
use crate::facts::{Calculation, Sheet};
use crate::input::{Entry, Node};
use crate::packs::CompiledRule;

/// One check for each such key, from the results with and without it.
pub(super) fn checks(
    judge: Judge,
    rule: &CompiledRule,
    calculation: &Calculation,
    as_stated: &ChecksByRule,
) -> Vec<Check> {
    let root = &calculation.loaded.root;
    let is_reported = |key: &str| {
        let mut departures = calculation.facts.departures.iter().flatten();
        departures.any(|it| {
            it.lenient == Ok(true) && it.key.as_deref().is_ok_and(|it| it.strip_prefix("method.") == Some(key))
        })
    };
    let is_added = |entry: &&Entry| calculation.loaded.is_added_by_offer(&format!("method.{}", entry.key));
    let entries = root.get("method").map_or(&[][..], Node::entries).iter().filter(is_added);
    let runner = judge.runner(calculation);
    let check = |entry: &Entry| {
        let passed = runner.check(rule, rule.info.severity, entry.value.span);
        let remove = |root: &mut Node| drop(root.get_mut("method").and_then(|method| method.remove(&entry.key)));
        let Some(without) = calculation.varied(&remove, Sheet::default()) else { return passed };
        let without = judge.run_over_ranges(&without).checks;
        let is_flattered = |(without, with): &(&Vec<Check>, &Vec<Check>)| {
            // A rule that applies only without the key, and is met, has lost nothing.
            let is_moot = with.is_empty() && without.iter().all(|check| check.status == Status::Pass);
            !is_moot && RuleResult::of(without).is_worse_than(RuleResult::of(with))
        };
        let Some((worse, _)) = without.iter().zip(as_stated).find(is_flattered) else { return passed };
        let criterion = worse[0].rule.criterion.to_lowercase();
        let help = "remove it, or if you accept it, move it into the template, where it holds for every offer";
        let advice = Advice {
            labels: vec![(entry.value.span, format!("without it, the offer fares worse in {}", worse[0].rule.id))],
            help: Step::ToBuyer(help.to_owned()).into(),
            ..Advice::default()
        };
        let finding =
            format!("this offer adds method.{} to the terms it extends, which flatters it in {criterion}", entry.key);
        runner.waived(Check { status: Status::Fail, finding: Some(finding), advice: Some(Box::new(advice)), ..passed })
    };
    entries.filter(|entry| !is_reported(&entry.key)).map(check).collect()
}
