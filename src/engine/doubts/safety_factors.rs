//! A table's loads may include their safety factors, or still lack them.

use super::doubt::{Doubt, SpecDoubt, is_no_claim};
use super::unread_text::{setting, tables_in_use};
use crate::document::{TableDoubts, UnstatedFactors};
use crate::facts::Calculation;
use crate::input::Node;
use crate::spec::scale_loads;
use crate::units::significant;

pub(super) fn doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    tables_in_use(calculation).filter_map(|table| Some(doubt(table, table.factors.as_ref()?))).collect()
}

fn doubt(table: &TableDoubts, factors: &UnstatedFactors) -> SpecDoubt {
    let (key, by_case) = (table.key, factors.by_case.clone());
    let apply = move |root: &mut Node| {
        let cases = root.at_mut(key).map(Node::items_mut).unwrap_or_default();
        cases.iter_mut().zip(&by_case).for_each(|(case, factor)| scale_loads(case, *factor));
    };
    let greatest = significant(factors.by_case.iter().copied().fold(1.0, f64::max), 4);
    let (what, other_answer, to_apply) = match &factors.sign {
        None => (
            "this table has safety factors, which its loads are taken to include".to_owned(),
            "with them applied".to_owned(),
            "apply",
        ),
        Some(sign) => (
            format!("this table's loads are taken as they stand, though it says {sign}"),
            format!("with a factor of {greatest}"),
            greatest.as_str(),
        ),
    };
    let (question, answers) = if factors.is_vague {
        let question = "unless that is a factor which the loads still lack, write `safety_factors: included` beside \
                        `file`; if it is, write the factor in place of `included`";
        (question.to_owned(), vec!["included"])
    } else {
        let question = format!(
            "find out whether the loads include their factors, and write `safety_factors: included` or \
             `safety_factors: {to_apply}` beside `file`"
        );
        (question, vec!["included", to_apply])
    };
    SpecDoubt {
        suggestions: answers.iter().map(|value| setting(table, "safety_factors", value)).collect(),
        doubt: Doubt { what, other_answer, change: Box::new(apply), question },
        span: table.span,
        counts: is_no_claim,
    }
}
