//! The comparison of offers as 0.1.0 drew it, from the stored results.

use serde_json::{Value, json};

use super::stored::{NOT_CHECKED, Offer};
use crate::engine::Measure;
use crate::units::{Kind, UnitChoice, listed, percent, shortened};

/// `None` for fewer than two offers.
pub(super) fn comparison(specs: &[Offer]) -> Option<Value> {
    let mut offers: Vec<&Offer> = specs.iter().filter(|offer| offer.spec.verdict != "template").collect();
    offers.get(1)?;
    let judged: Vec<&Offer> = offers.iter().copied().filter(|offer| offer.spec.profile.is_some()).collect();
    let units = judged.first().and_then(|offer| offer.today.calculation.as_ref()).map(|it| it.loaded.units.clone());
    let place =
        |offer: &Offer| ["pass", "incomplete", "fail", "invalid"].iter().position(|it| *it == offer.spec.verdict);
    let margin = |offer: &Offer| weakest(offer).map_or(f64::MIN, |(_, margin)| margin);
    offers.sort_by(|a, b| place(a).cmp(&place(b)).then(margin(b).total_cmp(&margin(a))));

    let mut notes = warnings(&judged);
    notes.extend(offers.iter().flat_map(|offer| notes_on(offer)));
    notes.dedup();
    Some(json!({"rows": rows(&offers, &units.unwrap_or_else(|| UnitChoice::customary(false))), "notes": notes}))
}

fn weakest(offer: &Offer) -> Option<(String, f64)> {
    let criteria = offer.criteria();
    criteria.iter().filter_map(|row| Some((row.name.to_lowercase(), row.margin()?))).min_by(|a, b| a.1.total_cmp(&b.1))
}

fn criterion_names<'a>(offers: &[&'a Offer]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for offer in offers {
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

fn rows(offers: &[&Offer], units: &UnitChoice) -> Vec<Vec<String>> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    let mut add = |label: &str, cell: &dyn Fn(&Offer) -> Option<String>| {
        rows.push([label.to_owned()].into_iter().chain(offers.iter().map(|it| cell(it).unwrap_or_default())).collect());
    };
    add("Offer", &|offer| Some(shortened(&offer.spec.name).into_owned()));
    add("Supplier", &|offer| Some(shortened(offer.spec.supplier.as_ref()?).into_owned()));
    add("File", &|offer| Some(offer.spec.path.clone()));
    add("Profile", &|offer| offer.spec.profile.clone());
    add("Verdict", &|offer| Some(offer.spec.verdict.clone()));
    add("Weakest margin", &|offer| weakest(offer).map(|(name, margin)| format!("{}, {name}", percent(margin))));
    for name in criterion_names(offers) {
        add(name, &|offer| {
            let row = offer.criteria().into_iter().find(|row| row.name == name)?;
            let figures = row.tightest.and_then(|shown| shown.measure).map(|own| {
                let value = Measure { unit: units.unit(own.unit.kind), ..own }.shown().0;
                format!(", {} ({value})", row.margin().map(percent).unwrap_or_default())
            });
            Some(row.worst.standing().to_owned() + &figures.unwrap_or_default())
        });
    }
    let claimed = |offer: &Offer| offer.spec.facts["claims"]["dynamic_rating"].as_f64();
    let computed = |offer: &Offer| {
        let is_comparable = claimed(offer).is_none() || offer.spec.facts["claims"]["computed_rating"].is_number();
        offer.spec.facts["rating"]["dynamic"].as_f64().filter(|_| is_comparable)
    };
    add("Rating C1, computed", &|offer| Some(units.show(computed(offer)?, Kind::Force)));
    add("Rating C1, claimed", &|offer| {
        let claimed = claimed(offer)?;
        let gap = computed(offer).map_or("not verified".to_owned(), |computed| percent(claimed / computed - 1.0));
        Some(format!("{} ({gap})", units.show(claimed, Kind::Force)))
    });
    rows
}

fn notes_on(offer: &Offer) -> Vec<String> {
    let spec = offer.spec;
    let mut notes: Vec<String> =
        spec.problems.iter().map(|it| format!("{}: error invalid-spec: {}", it.location, it.message)).collect();
    for lead in offer.findings().iter().map(|group| group[0].check) {
        if matches!(lead.standing(), "fail" | "waived") {
            let waiver = lead.waiver.as_ref().map(|waiver| format!(", {}", waiver.terms())).unwrap_or_default();
            notes.push(format!("{} fails {}{waiver}", spec.path, lead.rule));
        }
    }
    notes.extend(spec.notices.iter().map(|it| format!("{}: warning notice: {}", it.location, it.message)));
    let mut unstated = Vec::new();
    for key in spec.checks.iter().flat_map(|check| unstated_keys(&check.message)) {
        if !unstated.contains(&key) {
            unstated.push(key);
        }
    }
    notes.extend((!unstated.is_empty()).then(|| format!("{} leaves unstated: {}", spec.path, unstated.join(", "))));
    notes
}

/// The keys in "not checked, because the spec does not state `a`, `b` or `c` and …".
fn unstated_keys(message: &str) -> Vec<&str> {
    let list = message.strip_prefix(NOT_CHECKED).and_then(|rest| rest.strip_prefix("the spec does not state "));
    let parts: Vec<&str> = list.unwrap_or_default().split('`').collect();
    parts.chunks_exact(2).take_while(|pair| matches!(pair[0], "" | ", " | " or ")).map(|pair| pair[1]).collect()
}

/// What offers should have in common, and whether the facts of two say that they do.
type Likeness = (&'static str, fn(&Offer, &Offer) -> bool);

fn warnings(judged: &[&Offer]) -> Vec<String> {
    let [first, others @ ..] = judged else { return Vec::new() };
    let tests: [Likeness; 4] = [
        ("loads", |a, b| is_alike(&loads(a), &loads(b))),
        ("requirements", |a, b| is_alike(&requirements(a), &requirements(b))),
        ("profiles", |a, b| a.spec.profile == b.spec.profile),
        ("method entries", |a, b| method_entries(a) == method_entries(b)),
    ];
    let warning = |(name, is_same): Likeness| {
        let paths: Vec<&str> = others.iter().filter(|it| !is_same(first, it)).map(|it| it.spec.path.as_str()).collect();
        (!paths.is_empty()).then(|| {
            let (first, others) = (&first.spec.path, listed(paths, "and"));
            format!("Warning: the {name} differ between {first} and {others}, so the margins are not like for like")
        })
    };
    tests.into_iter().filter_map(warning).collect()
}

fn list<'a>(offer: &Offer<'a>, fact: &str) -> impl Iterator<Item = &'a Value> + use<'a> {
    offer.spec.facts[fact].as_array().into_iter().flatten()
}

fn loads(offer: &Offer) -> Vec<f64> {
    let columns = ["time", "speed", "oscillation_angle", "radial", "axial", "moment"];
    let cases = list(offer, "duty").chain(list(offer, "limit"));
    let mut rows: Vec<[f64; 6]> = cases.map(|case| columns.map(|key| case[key].as_f64().unwrap_or(0.0))).collect();
    rows.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    rows.concat()
}

fn requirements(offer: &Offer) -> [f64; 3] {
    ["life", "reliability", "safety_factor"].map(|key| offer.spec.facts["required"][key].as_f64().unwrap_or(0.0))
}

fn method_entries<'a>(offer: &Offer<'a>) -> Vec<[&'a Value; 2]> {
    let is_of_method = |entry: &&Value| entry["key"].as_str().is_some_and(|key| key.starts_with("method"));
    list(offer, "departures").filter(is_of_method).map(|entry| [&entry["key"], &entry["stated"]]).collect()
}

fn is_alike(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-4 * b.abs())
}
