//! A table's loads may include the safety factors beside them, or wait for them.

use super::doubt::{Doubt, SpecDoubt};
use crate::document::{USUAL_FACTOR, UnstatedFactors};
use crate::facts::Calculation;
use crate::input::Node;
use crate::spec::scale_loads;

pub(super) fn doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    let loaded = &calculation.loaded;
    // Under a tender, an offer's own table is read and then dropped.
    let is_in_use = |table: &&UnstatedFactors| {
        let lists = loaded.root.get("loads").map(Node::entries).unwrap_or_default();
        lists.iter().filter_map(|list| list.value.items().first()).any(|case| table.factors.contains_key(&case.span))
    };
    loaded.in_doubt.factors.iter().filter(is_in_use).map(doubt).collect()
}

fn doubt(table: &UnstatedFactors) -> SpecDoubt {
    let factors = table.factors.clone();
    let apply = move |root: &mut Node| {
        let lists = root.get_mut("loads").and_then(Node::entries_mut).into_iter().flatten();
        for case in lists.flat_map(|list| list.value.items_mut()) {
            // A factor under 1 could hide what another doubt does.
            if let Some(factor) = factors.get(&case.span).filter(|factor| **factor > 1.0) {
                scale_loads(case, *factor);
            }
        }
    };
    let (what, other_answer, question) = match table.are_given {
        true => (
            "this table has safety factors, which its loads are taken to include",
            "with them applied".to_owned(),
            "find out which holds, and write `safety_factors: included` or `safety_factors: apply` beside `file`",
        ),
        false => (
            "this table says that its limit loads lack their safety factors, and gives none",
            format!("with a factor of {USUAL_FACTOR}"),
            "add a column of safety factors, and write `safety_factors: apply` beside `file`",
        ),
    };
    let doubt = Doubt { what: what.to_owned(), other_answer, change: Box::new(apply), question: question.to_owned() };
    // The supplier's figures are for the loads as they are stated.
    SpecDoubt { doubt, span: table.span, counts: |check| check.rule.pack != "claims" }
}
