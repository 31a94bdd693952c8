//! Offers side by side: in a terminal, as Markdown and as CSV.

use super::escape::{csv, markdown, printable, spreadsheet};
use super::{Terminal, table, wording};
use crate::engine::{Assessment, Comparison, Criterion, Measure};
use crate::facts::{Facts, Known};
use crate::units::{Force, Kind, percent, shortened, significant};

fn row(label: &str, comparison: &Comparison, cell: impl Fn(&Assessment) -> String) -> Vec<String> {
    [label.to_owned()].into_iter().chain(comparison.offers.iter().map(|offer| cell(offer))).collect()
}

fn rating(offer: &Assessment, fact: fn(&Facts) -> Known<Force>) -> Option<f64> {
    fact(&offer.calculation.as_ref()?.facts).ok().map(|force| force.0).filter(|force| force.is_finite())
}

fn criterion<'a>(offer: &'a Assessment, name: &str) -> Option<Criterion<'a>> {
    offer.criteria().into_iter().find(|row| row.name == name)
}

/// A criterion's deciding value and limit, in the comparison's units.
fn measure(comparison: &Comparison, offer: &Assessment, name: &str) -> Option<Measure> {
    let measure = criterion(offer, name)?.tightest?.measure?;
    Some(Measure { unit: comparison.units.unit(measure.unit.kind), ..measure })
}

fn heading(comparison: &Comparison) -> Vec<Vec<String>> {
    vec![
        row("Offer", comparison, |offer| shortened(&offer.name).into_owned()),
        row("Supplier", comparison, |offer| shortened(offer.supplier.as_deref().unwrap_or_default()).into_owned()),
        row("File", comparison, |offer| offer.path.clone()),
        row("Profile", comparison, |offer| offer.profile().unwrap_or_default().to_owned()),
        row("Verdict", comparison, |offer| offer.verdict.to_string()),
    ]
}

const COMPUTED: &str = "Rating C1, computed";
const CLAIMED: &str = "Rating C1, claimed";

/// The table that people read. The first row is the header.
pub(super) fn rows(comparison: &Comparison) -> Vec<Vec<String>> {
    let mut rows = heading(comparison);
    rows.push(row("Weakest margin", comparison, |offer| {
        offer
            .weakest()
            .map(|(name, margin)| format!("{}, {}", percent(margin), name.to_lowercase()))
            .unwrap_or_default()
    }));
    for name in comparison.criteria() {
        rows.push(row(name, comparison, |offer| {
            let figures = measure(comparison, offer, name)
                .map(|it| format!(", {} ({})", it.margin().map(percent).unwrap_or_default(), it.shown().0));
            criterion(offer, name).map(|row| row.result().to_owned() + &figures.unwrap_or_default()).unwrap_or_default()
        }));
    }
    let force = |force: f64| comparison.units.show(force, Kind::Force);
    rows.push(row(COMPUTED, comparison, |offer| rating(offer, Facts::computed_rating).map(force).unwrap_or_default()));
    rows.push(row(CLAIMED, comparison, |offer| {
        let Some(claimed) = rating(offer, |facts| facts.claims.dynamic_rating) else { return String::new() };
        let gap = rating(offer, Facts::computed_rating)
            .map_or("not verified".to_owned(), |computed| percent(claimed / computed - 1.0));
        format!("{} ({gap})", force(claimed))
    }));
    rows
}

/// What the table has no room for: what each offer leaves unstated or fails, and how their terms differ.
pub(super) fn notes(comparison: &Comparison) -> Vec<String> {
    let mut notes: Vec<String> = comparison.warnings.iter().map(|warning| format!("Warning: {warning}")).collect();
    for offer in &comparison.offers {
        let grave = wording::remarks(offer)
            .into_iter()
            .filter(|remark| remark.check.is_none_or(|check| matches!(check.standing(), "fail" | "waived")));
        notes.extend(grave.map(|remark| match remark.check {
            Some(check) => {
                let waiver = check.waiver.as_ref().map(|waiver| format!(", {}", waiver.terms())).unwrap_or_default();
                format!("{} fails {}{waiver}", offer.path, remark.id)
            }
            None => remark.line(),
        }));
        notes.extend(
            (!offer.unstated().is_empty())
                .then(|| format!("{} leaves unstated: {}", offer.path, offer.unstated().join(", "))),
        );
    }
    notes.dedup();
    notes
}

pub fn human(comparison: &Comparison, policy: &[String], terminal: Terminal) -> String {
    let table =
        table::aligned(
            &rows(comparison),
            &[],
            "",
            |row, cell| if row == 0 { terminal.bold() } else { terminal.style_of(cell) },
        );
    let notes: String = notes(comparison).iter().chain(policy).map(|note| format!("{}\n", printable(note))).collect();
    if notes.is_empty() { table } else { format!("{table}\n{notes}") }
}

pub fn as_markdown(comparison: &Comparison, policy: &[String]) -> String {
    let notes: String = notes(comparison).iter().chain(policy).map(|note| format!("- {}\n", markdown(note))).collect();
    format!("{}\n{notes}", table::markdown_text_table(&rows(comparison))).trim_end().to_owned() + "\n"
}

/// Numbers stand alone in their cells, with the unit in the row's label.
pub fn as_csv(comparison: &Comparison, policy: &[String]) -> String {
    let guarded = |row: Vec<String>| row.iter().map(|cell| spreadsheet(cell)).collect::<Vec<_>>();
    let numbers = |label: String, value: &dyn Fn(&Assessment) -> Option<f64>| {
        row(&spreadsheet(&label), comparison, |offer| value(offer).map(|it| significant(it, 5)).unwrap_or_default())
    };
    let mut rows: Vec<Vec<String>> = heading(comparison).into_iter().map(guarded).collect();
    rows.push(numbers("Weakest margin [%]".to_owned(), &|offer| Some(100.0 * offer.weakest()?.1)));
    for name in comparison.criteria() {
        rows.push(guarded(row(name, comparison, |offer| {
            criterion(offer, name).map_or("", |row| row.result()).to_owned()
        })));
        if comparison.offers.iter().any(|offer| measure(comparison, offer, name).is_some()) {
            rows.push(numbers(format!("{name}: margin [%]"), &|offer| {
                Some(100.0 * measure(comparison, offer, name)?.margin()?)
            }));
            rows.push(row(&spreadsheet(&format!("{name}: value")), comparison, |offer| {
                measure(comparison, offer, name)
                    .map(|it| it.unit.after(significant(it.unit.express(it.value), 5)))
                    .unwrap_or_default()
            }));
        }
    }
    let force = comparison.units.unit(Kind::Force);
    rows.push(numbers(format!("{COMPUTED} [{}]", force.symbol), &|offer| {
        rating(offer, Facts::computed_rating).map(|it| force.express(it))
    }));
    rows.push(numbers(format!("{CLAIMED} [{}]", force.symbol), &|offer| {
        rating(offer, |facts| facts.claims.dynamic_rating).map(|it| force.express(it))
    }));
    rows.push(guarded(row("Left unstated", comparison, |offer| offer.unstated().join(", "))));
    let note = |text: &String| {
        guarded(
            ["Note", text]
                .into_iter()
                .chain(std::iter::repeat(""))
                .take(comparison.offers.len().max(1) + 1)
                .map(str::to_owned)
                .collect(),
        )
    };
    csv(rows.into_iter().chain(notes(comparison).iter().chain(policy).map(note)))
}
