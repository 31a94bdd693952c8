//! Text around a table, and a supplier's remarks in a form. It is quoted, and the values that it hints at are tried.

use super::doubt::{Doubt, SpecDoubt, is_no_claim};
use crate::document::{LooseLoads, OtherScale, SecondValue, SupplierRemark, TableDoubts, UnreadRating};
use crate::engine::runner::Runner;
use crate::engine::{Advice, Check, Status, Step, Suggestion};
use crate::facts::Calculation;
use crate::input::{Data, Node, Span};
use crate::packs::CompiledRule;
use crate::spec::{noun, scale_loads};
use crate::units::{listed, significant};

const ASK_THE_SUPPLIER: &str =
    "ask the supplier whether it guarantees the form's values as they stand; a waiver of this rule records the answer";

/// Under a tender, an offer's own table is read and then dropped.
pub(super) fn tables_in_use(calculation: &Calculation) -> impl Iterator<Item = &TableDoubts> {
    let loaded = &calculation.loaded;
    let first_case = |table: &TableDoubts| Some(loaded.root.at(table.key)?.items().first()?.span);
    loaded.in_doubt.tables.iter().filter(move |table| first_case(table) == Some(table.first_case))
}

/// A line to write beside the table's `file`.
pub(super) fn setting(table: &TableDoubts, key: &str, value: &str) -> Suggestion {
    Suggestion {
        key: Some(format!("{}.{key}", table.key)),
        value: value.to_owned(),
        with: Vec::new(),
        words: format!("{key}: {value}"),
    }
}

/// One for each table with notes, and for each remark that none of the `settled` doubts quotes already.
pub(super) fn warnings(runner: &Runner, rule: &CompiledRule, settled: &[Check]) -> Vec<Check> {
    let warning = |span: Span, finding: String, advice: Advice| {
        runner.waived(Check {
            status: Status::Fail,
            finding: Some(finding),
            advice: Some(Box::new(Advice { labels: vec![(span, String::new())], ..advice })),
            ..runner.check(rule, rule.info.severity, span)
        })
    };
    let of_table = |table: &TableDoubts| {
        let notes = table.notes.as_ref()?;
        let help =
            format!("read it, and if it changes no load, write `notes: read` beside the `file` of `{}`", table.key);
        let suggestions = vec![setting(table, "notes", "read")];
        let advice = Advice { help: Step::ToBuyer(help).into(), suggestions, ..Advice::default() };
        Some(warning(notes.span, format!("the load table has text that is not read: {notes}"), advice))
    };
    let is_quoted = |it: &&SupplierRemark| settled.iter().any(|check| check.lacks_input && check.span == it.quote.span);
    let of_remark = |remark: &SupplierRemark| {
        let help = Step::ToBuyer(ASK_THE_SUPPLIER.to_owned()).into();
        warning(remark.quote.span, as_clause(remark), Advice { help, ..Advice::default() })
    };
    let remarks = runner.calculation.loaded.in_doubt.remarks.iter().filter(|it| !is_quoted(it)).map(of_remark);
    tables_in_use(runner.calculation).filter_map(of_table).chain(remarks).collect()
}

fn as_clause(remark: &SupplierRemark) -> String {
    let subject = remark.key.as_ref().map(|key| format!(" on the {}", noun(key))).unwrap_or_default();
    format!("the supplier remarks{subject}: {}", remark.quote)
}

pub(super) fn table_doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    let of_table = |table: &TableDoubts| {
        [
            table.loose_loads.as_ref().map(|it| row_doubt(table, it)),
            table.scale.as_ref().map(|it| scale_doubt(table, it)),
        ]
    };
    tables_in_use(calculation).flat_map(of_table).flatten().collect()
}

fn row_doubt(table: &TableDoubts, loose: &LooseLoads) -> SpecDoubt {
    let (key, loads) = (table.key, loose.loads.clone());
    let raise = move |root: &mut Node| {
        for case in root.at_mut(key).map(Node::items_mut).unwrap_or_default() {
            loads.iter().for_each(|(key, least)| case.change_number(key, |load| load.abs().max(*least).copysign(load)));
        }
    };
    let doubt = Doubt {
        what: format!("{} under the table is taken as text, and not as a load case", loose.rows),
        other_answer: "with its figures as loads".to_owned(),
        change: Box::new(raise),
        question:
            "if it is a load case, give it a plain number for each load; if not, write `notes: read` beside `file`"
                .to_owned(),
    };
    let suggestions = vec![setting(table, "notes", "read")];
    SpecDoubt { doubt, span: table.span, counts: is_no_claim, suggestions }
}

fn scale_doubt(table: &TableDoubts, scale: &OtherScale) -> SpecDoubt {
    let (key, multiplier, units) = (table.key, scale.multiplier, scale.units.clone());
    let rescale = move |root: &mut Node| {
        for case in root.at_mut(key).map(Node::items_mut).unwrap_or_default() {
            scale_loads(case, multiplier);
            for entry in case.entries_mut().into_iter().flatten() {
                if let Data::Number(value, own) = &mut entry.value.data {
                    let ratios = units.iter().filter(|it| it.kind == own.kind).map(|it| own.express(it.to_base(1.0)));
                    *value *= ratios.fold(1.0, f64::max);
                }
            }
        }
    };
    let in_units = format!("in {}", listed(scale.units.iter().map(|it| it.symbol), "and"));
    let times = format!("times {}", significant(multiplier, 6));
    let ways = [(!scale.units.is_empty()).then_some(in_units), (multiplier > 1.0).then_some(times)];
    let doubt = Doubt {
        what: format!("this table's loads are taken as they are headed, though it says {}", scale.sign),
        other_answer: format!("with the loads {}", listed(ways.into_iter().flatten(), "and")),
        change: Box::new(rescale),
        question: "if the headings are right, write `notes: read` beside `file`; if not, correct them".to_owned(),
    };
    let suggestions = vec![setting(table, "notes", "read")];
    SpecDoubt { doubt, span: table.span, counts: is_no_claim, suggestions }
}

/// One for each second value in a form.
pub(super) fn value_doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    let remarks = calculation.loaded.in_doubt.remarks.iter();
    let doubt = |remark, value: &SecondValue| value_doubt(remark, &value.words, vec![value.clone()]);
    remarks.flat_map(|remark| remark.second_values.iter().map(move |value| doubt(remark, value))).collect()
}

/// One for each force or moment that a table of offers has under an unknown heading.
pub(super) fn rating_doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    let doubt = |UnreadRating { quote, key, data }: UnreadRating| {
        let doubt = Doubt {
            what: format!("{quote} is not read, and may be one of the maker's limits"),
            other_answer: format!("as the {}", noun(key)),
            change: Box::new(move |root: &mut Node| root.put(key, data.clone())),
            question: "head the column with its key, or with one such as `custom.remark` if it is no limit".to_owned(),
        };
        SpecDoubt {
            doubt,
            span: quote.span,
            counts: |check| check.rule.id.starts_with("rated/"),
            suggestions: Vec::new(),
        }
    };
    calculation.loaded.in_doubt.ratings.iter().cloned().map(doubt).collect()
}

/// The second values of a form all at once, if there are several.
pub(super) fn joint_doubt(calculation: &Calculation) -> Option<SpecDoubt> {
    let mut remarks = calculation.loaded.in_doubt.remarks.iter();
    let values: Vec<SecondValue> = remarks.clone().flat_map(|remark| remark.second_values.clone()).collect();
    let first = remarks.find(|remark| !remark.second_values.is_empty()).filter(|_| values.len() > 1)?;
    Some(value_doubt(first, &format!("all {} values that the remarks name", values.len()), values))
}

fn value_doubt(remark: &SupplierRemark, words: &str, values: Vec<SecondValue>) -> SpecDoubt {
    let doubt = Doubt {
        what: as_clause(remark),
        other_answer: format!("with {words}"),
        change: Box::new(move |root| values.iter().for_each(|it| replace_at(root, it.in_place_of, &it.data))),
        question: ASK_THE_SUPPLIER.to_owned(),
    };
    SpecDoubt { doubt, span: remark.quote.span, counts: |_| true, suggestions: Vec::new() }
}

fn replace_at(node: &mut Node, span: Span, data: &Data) {
    if node.span == span {
        node.data = data.clone();
        return;
    }
    node.items_mut().iter_mut().for_each(|item| replace_at(item, span, data));
    for entry in node.entries_mut().into_iter().flatten().filter(|entry| &*entry.key != "loads") {
        replace_at(&mut entry.value, span, data);
    }
}
