//! The short list: a line for each offer, with its verdict, life, static safety and reason.

use super::cells::{Cell, Role, Row};
use super::side_by_side::feature_row;
use crate::engine::{Assessment, Attained, Check, Comparison, Outlook, Rank, Verdict};
use crate::output::conclusions::Answer;
use crate::output::offered::Feature;
use crate::output::wording;
use crate::units::{listed, shortened};

/// Each is shown as a column. Of the features, those that were asked for are among them.
pub(super) fn columns(comparison: &Comparison, features: &[Feature]) -> Vec<Row> {
    let column = |label: &str, role, cell: &dyn Fn(&Assessment, Rank) -> Cell| {
        let cells = comparison.offers.iter().zip(&comparison.ranks).map(|(offer, rank)| cell(offer, *rank));
        Row { label: label.to_owned(), role, cells: cells.collect() }
    };
    let mut columns = vec![
        column("Rank", Role::Heading, &|_, rank| {
            let Some(place) = rank.place() else { return Cell::plain("-") };
            Cell { number: Some(place as f64), ..Cell::plain(place.to_string()) }
        }),
        column("Offer", Role::Heading, &|offer, _| Cell::plain(shortened(&offer.name))),
        column("Supplier", Role::Heading, &|offer, _| Cell::plain(shortened(offer.supplier.as_deref().unwrap_or("")))),
        column("Verdict", Role::Verdict, &|offer, _| Cell::word(&offer.verdict.to_string())),
        column("Life", Role::Reserve, &|offer, _| attained_cell(offer.life())),
        column("Static safety", Role::Reserve, &|offer, _| attained_cell(offer.static_safety())),
    ];
    columns.retain(|it| it.role != Role::Heading || it.cells.iter().any(|cell| !cell.text.is_empty()));
    columns.extend(features.iter().filter(|it| it.is_asked_for).filter_map(|it| feature_row(it, comparison)));
    columns.push(column("Reason", Role::Reason, &|offer, rank| Cell::plain(reason(offer, rank))));
    columns
}

fn attained_cell(attained: Option<Attained>) -> Cell {
    let Some(attained) = attained else { return Cell::default() };
    let result = match attained.outlook() {
        Outlook::Meets => None,
        Outlook::Depends => Some("unchecked".to_owned()),
        Outlook::Misses => Some("fail".to_owned()),
    };
    let (number, range) = (Some(attained.ranking_value()), Some([attained.low, attained.high]));
    Cell { result, number, range, unit: attained.unit.symbol, ..Cell::plain(attained.shown()) }
}

fn reason(offer: &Assessment, rank: Rank) -> String {
    let reason = match offer.verdict {
        Verdict::Invalid => problem(offer),
        Verdict::Fail => failures(offer),
        Verdict::Incomplete if rank == Rank::WithoutFigures => {
            "states too little for a life or a static safety".to_owned()
        }
        _ => Answer::of(offer).map_or_else(|| wording::verdict_reason(offer), |answer| answer.in_short()),
    };
    if rank == Rank::OnOtherTerms { format!("on other terms; {reason}") } else { reason }
}

/// The notes give each in full.
fn problem(offer: &Assessment) -> String {
    let Some(problem) = offer.problems.first() else { return String::new() };
    let place = offer.sources.locate(problem.span);
    format!("cannot be used: see {}, {}", place.file, place.within_file())
}

/// Such as "fatigue life and static safety by the maker's figures; gear".
fn failures(offer: &Assessment) -> String {
    const BASES: [(&str, &str); 2] = [("rated/", " by the maker's figures"), ("estimate/", " with any usual geometry")];
    let basis = |check: &Check| BASES.iter().find(|(group, _)| check.rule.id.starts_with(group)).map_or("", |it| it.1);
    let mut failed: Vec<(&str, String)> = Vec::new();
    for check in offer.checks.iter().filter(|check| check.is_error()) {
        let criterion = check.rule.criterion.to_lowercase();
        if failed.iter().all(|(_, earlier)| *earlier != criterion) {
            failed.push((basis(check), criterion));
        }
    }
    let words = |alike: &[(&str, String)]| listed(alike.iter().map(|(_, criterion)| criterion), "and") + alike[0].0;
    failed.chunk_by(|a, b| a.0 == b.0).map(words).collect::<Vec<_>>().join("; ")
}
