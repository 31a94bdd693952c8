//! Whether two offers were judged on the same terms, however those were written.

use crate::facts::{Calculation, CaseFacts, Known};
use crate::input::{Data, Node, Sources};
use crate::units::Measure;

/// The terms that the facts do not sum up: what each is called, and its key.
const STATED_TERMS: [(&str, &str); 5] = [
    ("applications", "application"),
    ("mountings", "mounting"),
    ("drives", "drive"),
    ("demands", "demands"),
    ("lubrication exercises", "lubrication.exercise"),
];

/// The kinds of terms in which they differ.
pub(super) fn differences(a: &Calculation, b: &Calculation) -> Vec<&'static str> {
    let has_same_key = |key: &str| is_same_value(a.loaded.root.at(key), b.loaded.root.at(key));
    let has_same_entry = |key: &str| match key {
        // Two folders have two paths to one file.
        "method.proven_by" => is_alike(&[experience(a)], &[experience(b)]),
        _ => has_same_key(key),
    };
    let has_same_loads = is_alike(&loads(&a.facts.duty), &loads(&b.facts.duty))
        && is_alike(&loads(&a.facts.limit), &loads(&b.facts.limit));
    let calculated = [
        ("loads", has_same_loads),
        ("requirements", is_alike(&requirements(a), &requirements(b))),
        ("profiles", a.profile.values.name == b.profile.values.name),
        ("method entries", method_departures(a).chain(method_departures(b)).all(has_same_entry)),
    ];
    let stated = STATED_TERMS.map(|(name, key)| (name, has_same_key(key)));
    calculated.into_iter().chain(stated).filter(|(_, is_same)| !is_same).map(|(name, _)| name).collect()
}

/// How many folders deep the template lies from which an offer has all its terms. `None` if it states any itself.
pub(super) fn template_depth(offer: &Calculation, sources: &Sources) -> Option<usize> {
    let root = &offer.loaded.root;
    let keys = ["profile", "loads", "requirements", "method"].into_iter().chain(STATED_TERMS.map(|(_, key)| key));
    let is_own = |term: &Node| term.span.file == root.span.file;
    if keys.filter_map(|key| root.at(key)).any(is_own) {
        return None;
    }
    Some(sources.get(root.get("loads")?.span.file).path.components().count())
}

fn number<T: Measure>(value: Known<T>) -> f64 {
    value.map_or(0.0, Measure::get)
}

/// Whatever the cases' names and order.
fn loads(cases: &Known<Vec<CaseFacts>>) -> Vec<f64> {
    let row = |case: &CaseFacts| {
        [
            number(case.time),
            number(case.speed),
            number(case.oscillation_angle),
            number(case.radial),
            number(case.axial),
            number(case.moment),
        ]
    };
    let mut rows: Vec<[f64; 6]> = cases.iter().flatten().map(row).collect();
    rows.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    rows.concat()
}

fn experience(calculation: &Calculation) -> f64 {
    number(calculation.facts.life.experience_factor)
}

fn requirements(calculation: &Calculation) -> [f64; 3] {
    let required = &calculation.facts.required;
    [number(required.life), number(required.reliability), number(required.safety_factor)]
}

/// An entry that only repeats the profile's value is none.
fn method_departures(calculation: &Calculation) -> impl Iterator<Item = &str> {
    let entries = calculation.facts.departures.iter().flatten();
    entries.filter_map(|entry| entry.key.as_deref().ok()).filter(|key| key.starts_with("method"))
}

fn is_same_value(a: Option<&Node>, b: Option<&Node>) -> bool {
    let (Some(a), Some(b)) = (a, b) else { return a.is_none() && b.is_none() };
    match (&a.data, &b.data) {
        (Data::Number(a, _), Data::Number(b, _)) => is_alike(&[*a], &[*b]),
        (Data::Bool(a), Data::Bool(b)) => a == b,
        (Data::List(a), Data::List(b)) => {
            a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| is_same_value(Some(a), Some(b)))
        }
        (Data::Map(own), Data::Map(other)) => {
            own.len() == other.len() && own.iter().all(|entry| is_same_value(Some(&entry.value), b.get(&entry.key)))
        }
        _ => a.text() == b.text(),
    }
}

/// Loose enough for values that were converted to other units and rounded.
fn is_alike(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-4 * b.abs())
}
