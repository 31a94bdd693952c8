//! A limit on one side only, where the other side could be the worse.

use crate::document::OpenEnd;
use crate::engine::judge::Judge;
use crate::engine::runner::MissingInputs;
use crate::engine::{Advice, Check, Step};
use crate::expression::Reason;
use crate::facts::Calculation;
use crate::packs::CompiledRule;

/// The other answer cannot be calculated, so each stays open.
pub(super) fn checks(judge: Judge, rule: &CompiledRule, calculation: &Calculation) -> Vec<Check> {
    let check = |OpenEnd { span, key, written }: &OpenEnd| {
        let clause = format!("`{key}: {written}` leaves one end open, and either end can be the worse");
        let help = Step::Ask(format!("for `{key}` as one value, or as a range with both its ends")).into();
        let missing = MissingInputs {
            reasons: vec![Reason::Undefined(clause.into())],
            severity: rule.info.severity,
            span: *span,
            advice: Advice { help, ..Advice::default() },
        };
        judge.runner(calculation).unchecked(rule, missing)
    };
    calculation.loaded.in_doubt.open_ends.iter().map(check).collect()
}
