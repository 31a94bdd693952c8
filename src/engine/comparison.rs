//! Offers side by side.

use super::{Assessment, Verdict};
use crate::facts::{Calculation, CaseFacts, Known};
use crate::units::{Measure, UnitChoice, listed};

pub struct Comparison<'a> {
    /// The best first.
    pub offers: Vec<&'a Assessment>,
    /// Those of the first offer that was given, for all.
    pub units: UnitChoice,
    /// Why the offers are not strictly comparable.
    pub warnings: Vec<String>,
}

impl<'a> Comparison<'a> {
    /// Orders by verdict, and then by the weakest margin. Templates are not offers.
    pub fn new(assessments: &'a [Assessment]) -> Self {
        let mut ranked: Vec<(&Assessment, f64)> = assessments
            .iter()
            .filter(|offer| offer.verdict != Verdict::Template)
            .map(|offer| (offer, offer.weakest().map_or(f64::MIN, |(_, margin)| margin)))
            .collect();
        let calculation: Vec<(&str, &Calculation)> =
            ranked.iter().filter_map(|(offer, _)| Some((offer.path.as_str(), offer.calculation.as_ref()?))).collect();
        ranked.sort_by(|a, b| (a.0.verdict as u8).cmp(&(b.0.verdict as u8)).then(b.1.total_cmp(&a.1)));
        Comparison {
            offers: ranked.into_iter().map(|(offer, _)| offer).collect(),
            units: calculation
                .first()
                .map_or_else(|| UnitChoice::customary(false), |(_, calculation)| calculation.loaded.units.clone()),
            warnings: differences(&calculation),
        }
    }

    /// Every criterion that any offer has, in order.
    pub fn criteria(&self) -> Vec<&'a str> {
        let mut names = Vec::new();
        for offer in &self.offers {
            let mut next = 0;
            for name in offer.criteria().iter().map(|row| row.name) {
                let known = names.iter().position(|known| *known == name);
                if known.is_none() {
                    names.insert(next, name);
                }
                next = known.unwrap_or(next) + 1;
            }
        }
        names
    }
}

/// What offers should have in common, and whether two do.
type Likeness = (&'static str, fn(&Calculation, &Calculation) -> bool);

fn differences(calculation: &[(&str, &Calculation)]) -> Vec<String> {
    let [(first_path, first), others @ ..] = calculation else { return Vec::new() };
    let tests: [Likeness; 4] = [
        ("loads", |a, b| is_alike(&loads(a), &loads(b))),
        ("requirements", |a, b| is_alike(&requirements(a), &requirements(b))),
        ("profiles", |a, b| a.profile.values.name == b.profile.values.name),
        ("method entries", |a, b| method_entries(a).eq(method_entries(b))),
    ];
    let warning = |(name, is_same): Likeness| {
        let paths: Vec<&str> =
            others.iter().filter(|(_, other)| !is_same(first, other)).map(|(path, _)| *path).collect();
        (!paths.is_empty()).then(|| {
            format!(
                "the {name} differ between {first_path} and {}, so the margins are not like for like",
                listed(paths, "and")
            )
        })
    };
    tests.into_iter().filter_map(warning).collect()
}

fn number<T: Measure>(value: Known<T>) -> f64 {
    value.map_or(0.0, Measure::get)
}

/// Of all cases, whatever their names and order.
fn loads(calculation: &Calculation) -> Vec<f64> {
    let facts = &calculation.facts;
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
    let mut rows: Vec<[f64; 6]> = facts.duty.iter().chain(&facts.limit).flatten().map(row).collect();
    rows.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    rows.concat()
}

fn requirements(calculation: &Calculation) -> [f64; 3] {
    let required = &calculation.facts.required;
    [number(required.life), number(required.reliability), number(required.safety_factor)]
}

fn method_entries(calculation: &Calculation) -> impl Iterator<Item = (&str, &str)> {
    let entries = calculation.facts.departures.iter().flatten();
    entries
        .filter_map(|entry| entry.key.as_deref().ok().zip(entry.stated.as_deref().ok()))
        .filter(|(key, _)| key.starts_with("method"))
}

/// Loose enough for loads that were converted to other units and rounded.
fn is_alike(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-4 * b.abs())
}
