//! All that is compared, with a column for each offer.

use super::cells::{Cell, Role, Row};
use crate::engine::{Assessment, Check, Comparison, Criterion, Measure, Rank, Status};
use crate::facts::{Facts, Known};
use crate::output::offered::Feature;
use crate::spec::WEAKEST_MARGIN;
use crate::units::{Force, Kind, percent, shortened};

/// The first is the header.
pub(super) fn rows(comparison: &Comparison, features: &[Feature]) -> Vec<Row> {
    let mut rows = Rows { comparison, rows: Vec::new() };
    rows.heading();
    rows.rows.extend(features.iter().filter_map(|feature| feature_row(feature, comparison)));
    rows.remarks();
    comparison.criteria().into_iter().for_each(|name| rows.criterion(name));
    rows.ratings();
    rows.rows
}

/// `None` if it is not worth a row.
pub(super) fn feature_row(feature: &Feature, Comparison { offers, units, .. }: &Comparison) -> Option<Row> {
    let cell = |offer: &&Assessment| {
        let Some(offered) = feature.of(offer, units) else { return Cell::plain(feature.blank(offer)) };
        let (number, unit) = offered.number.unzip();
        Cell { number, unit: unit.unwrap_or_default(), ..Cell::plain(offered.text) }
    };
    let row = || Row { label: feature.label.clone(), role: Role::Offered, cells: offers.iter().map(cell).collect() };
    feature.concerns(offers, units).then(row)
}

/// The check whose figures explain a criterion's result: one that is missed, or else the one with the least reserve.
pub fn shown_check<'a>(row: &Criterion<'a>) -> Option<&'a Check> {
    let is_missed = |check: &Check| check.status != Status::Pass && !check.lacks_input;
    let worst = row.deciding_check()?;
    match row.tightest {
        Some(tightest) if !is_missed(worst) || tightest.standing() == row.result() => Some(tightest),
        _ => Some(worst).filter(|worst| is_missed(worst) && worst.measure.is_some()),
    }
}

/// What a row of figures holds: one expression that one rule tests.
#[derive(PartialEq)]
struct Quantity<'a> {
    rule: &'a str,
    subject: Option<&'a str>,
    kind: Kind,
}

impl<'a> Quantity<'a> {
    fn of(check: &'a Check) -> Option<Self> {
        // At the other end of a range it is the same quantity.
        let subject = check.subject.as_deref().and_then(|subject| subject.split(", with ").next());
        Some(Quantity { rule: &check.rule.id, subject, kind: check.measure?.unit.kind })
    }
}

struct Rows<'a> {
    comparison: &'a Comparison<'a>,
    rows: Vec<Row>,
}

impl<'a> Rows<'a> {
    fn add(&mut self, label: &str, role: Role, cell: impl FnMut(&'a Assessment) -> Cell) {
        let cells = self.comparison.offers.iter().copied().map(cell).collect();
        self.rows.push(Row { label: label.to_owned(), role, cells });
    }

    fn heading(&mut self) {
        self.add("Offer", Role::Heading, |offer| Cell::plain(shortened(&offer.name)));
        self.add("Supplier", Role::Heading, |offer| Cell::plain(shortened(offer.supplier.as_deref().unwrap_or(""))));
        self.add("File", Role::Heading, |offer| Cell::plain(&offer.path));
        self.add("Profile", Role::Heading, |offer| Cell::plain(offer.profile().unwrap_or_default()));
        self.add("Verdict", Role::Verdict, |offer| Cell::word(&offer.verdict.to_string()));
        let rank = |rank: &Rank| match *rank {
            Rank::Place(place) => Cell { number: Some(place as f64), ..Cell::plain(place.to_string()) },
            Rank::OnOtherTerms => Cell { result: Some("warning".to_owned()), ..Cell::plain("not ranked: other terms") },
            Rank::WithoutFigures | Rank::Invalid => Cell::plain("not ranked"),
        };
        let cells = self.comparison.ranks.iter().map(rank).collect();
        self.rows.push(Row { label: "Rank".to_owned(), role: Role::Heading, cells });
        self.add(WEAKEST_MARGIN, Role::Weakest, |offer| {
            let Some((name, margin)) = offer.ranking_margin() else { return Cell::default() };
            Cell { margin: Some(margin), ..Cell::plain(format!("{}, {}", percent(margin), name.to_lowercase())) }
        });
    }

    /// The notes quote them.
    fn remarks(&mut self) {
        if self.comparison.offers.iter().all(|offer| offer.suppliers_remarks().is_empty()) {
            return;
        }
        self.add("Supplier's remarks", Role::Offered, |offer| match offer.suppliers_remarks().len() {
            0 => Cell::default(),
            count => Cell { result: Some("warning".to_owned()), ..Cell::plain(format!("{count}, see the notes")) },
        });
    }

    /// Its result, and under that each quantity that decides it for any offer.
    fn criterion(&mut self, name: &str) {
        let of = |offer: &'a Assessment| offer.criteria().into_iter().find(|row| row.name == name);
        self.add(name, Role::Result, |offer| of(offer).map_or_else(Cell::default, |row| Cell::word(row.result())));
        let mut quantities: Vec<Quantity> = Vec::new();
        for row in self.comparison.offers.iter().filter_map(|offer| of(offer)) {
            for quantity in [shown_check(&row), row.tightest].into_iter().flatten().filter_map(Quantity::of) {
                if !quantities.contains(&quantity) {
                    quantities.push(quantity);
                }
            }
        }
        for quantity in &quantities {
            let has_twin = quantities.iter().any(|other| other.rule == quantity.rule && other != quantity);
            let label = match quantity.subject.filter(|_| has_twin) {
                Some(subject) => format!("{}, {}", quantity.rule, subject.trim_start_matches("item.")),
                None => quantity.rule.to_owned(),
            };
            let comparison = self.comparison;
            self.add(&label, Role::Figure, |offer| figure(offer, quantity, comparison).unwrap_or_default());
        }
    }

    fn ratings(&mut self) {
        let unit = self.comparison.units.unit(Kind::Force);
        let rating = |offer: &Assessment, fact: fn(&Facts) -> Known<Force>| {
            fact(&offer.calculation.as_ref()?.facts).ok().map(|force| force.0).filter(|force| force.is_finite())
        };
        let cell = |force: f64, remark: String| Cell {
            number: Some(unit.express(force)),
            unit: unit.symbol,
            ..Cell::plain(unit.show(force, 3) + &remark)
        };
        self.add("Rating C1, computed", Role::Rating, |offer| {
            rating(offer, Facts::computed_rating).map_or_else(Cell::default, |force| cell(force, String::new()))
        });
        self.add("Rating C1, claimed", Role::Rating, |offer| {
            let Some(claimed) = rating(offer, |facts| facts.claims.dynamic_rating) else { return Cell::default() };
            let gap = rating(offer, Facts::computed_rating).map(|computed| percent(claimed / computed - 1.0));
            cell(claimed, format!(" ({})", gap.as_deref().unwrap_or("not verified")))
        });
    }
}

/// An offer's worst check of `quantity`, in the comparison's units.
fn figure(offer: &Assessment, quantity: &Quantity, comparison: &Comparison) -> Option<Cell> {
    let reserve =
        |check: &Check| check.margin().unwrap_or(if check.status == Status::Pass { f64::MAX } else { f64::MIN });
    let checks = offer.checks.iter().filter(|check| Quantity::of(check).as_ref() == Some(quantity));
    let check = checks.min_by(|a, b| reserve(a).total_cmp(&reserve(b)))?;
    let own = check.measure?;
    let unit = if own.unit.is_oscillation() { own.unit } else { comparison.units.unit(quantity.kind) };
    let measure = Measure { unit, ..own };
    // Keeping within a bound that only tests plausibility is no reserve.
    let margin = measure.margin().filter(|_| check.is_ranked || check.status != Status::Pass);
    Some(Cell {
        text: measure.shown().0 + &margin.map(|margin| format!(" ({})", percent(margin))).unwrap_or_default(),
        result: (check.status != Status::Pass).then(|| check.standing().to_owned()),
        number: Some(unit.express(measure.value)),
        range: None,
        unit: unit.symbol,
        margin,
    })
}
