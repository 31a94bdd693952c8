//! What a form asks, whatever it is drawn with.

use std::collections::HashSet;

use crate::document::Shape;
use crate::engine::Tender;
use crate::spec::form_layout::{LIST_HINT, ONLY_FOR};
use crate::spec::{Allowed, Key, capitalised, is_within, noun};
use crate::units::{Unit, listed};

pub struct Question {
    pub key: String,
    pub section: String,
    pub label: String,
    pub meaning: String,
    /// Empty if the tender asks nothing of it.
    pub demand: String,
    /// Empty unless it is a choice.
    pub choices: Vec<String>,
    /// Empty unless it has a unit.
    pub units: Vec<&'static str>,
    /// The one to start from.
    pub unit: &'static str,
    /// What the form itself fills in.
    pub given: &'static str,
    /// No verdict can be reached without it.
    pub is_needed: bool,
}

/// Keys that can only be judged against one of the buyer's.
const JUDGED_AGAINST: [(&str, &str); 8] = [
    ("claims.life", "loads.duty_cycle"),
    ("claims.torque", "loads.duty_cycle"),
    ("claims.running_torque", "loads.duty_cycle"),
    ("claims.static_safety_factor", "loads.limit"),
    ("claims.load_curve", "loads.limit"),
    ("claims.bolt_curve", "loads.limit"),
    ("claims.permitted_flatness", "mounting.flatness"),
    ("gear.greatest_force", "drive.torque"),
];

/// Keys that stand in for another, and so cannot meet a demand on that.
const STAND_INS: [(&str, &str); 2] = [(".stress_area", ".size"), (".proof_stress", ".grade")];

fn is_of_use(key: &Key, tender: &Tender) -> bool {
    let asked_of =
        |path: &str| tender.keys.iter().find(|key| key.path == path).map_or(String::new(), |key| tender.wanted(key));
    let lacks_counterpart =
        |(own, buyers): &(&str, &str)| is_within(&key.path, own) && tender.loaded.root.at(buyers).is_none();
    let is_ruled_out =
        |(own, other): &(&str, &str)| key.path.ends_with(own) && !asked_of(&key.path.replace(own, other)).is_empty();
    // No rule looks at the rings: they are there to be demanded. An impact energy says little without its temperature.
    let goes_with_demand = key.path == "rings.impact_temperature" && !asked_of("rings.impact_energy").is_empty();
    let is_idle = is_within(&key.path, "rings") && !goes_with_demand
        || JUDGED_AGAINST.iter().any(lacks_counterpart)
        || STAND_INS.iter().any(is_ruled_out)
        || key.path == "bearing.row_spacing" && asked_of("bearing.rows") == "1";
    !is_idle || !tender.wanted(key).is_empty()
}

/// One for each of the supplier's keys that this tender can use. `needed` are the paths that a verdict needs.
pub fn questions(tender: &Tender, needed: &HashSet<String>) -> Vec<Question> {
    let is_asked = |key: &&Key| !key.is_buyers() && is_of_use(key, tender);
    let mut all: Vec<Question> =
        tender.keys.iter().filter(is_asked).map(|key| question(key, tender, needed.contains(&key.path))).collect();
    for demand in &tender.loaded.terms.demands {
        // A custom field needs no pack to declare it.
        if demand.key.starts_with("custom.") && all.iter().all(|question| question.key != demand.key) {
            let key = Key {
                path: demand.key.clone(),
                section: capitalised(&noun("custom")),
                label: capitalised(&noun(&demand.key)),
                meaning: String::new(),
                shape: Shape::Any,
                types: tender.types.clone(),
            };
            all.push(question(&key, tender, true));
        }
    }
    all
}

fn question(key: &Key, tender: &Tender, is_needed: bool) -> Question {
    let given = key.ring().filter(|_| key.path.ends_with(".ring")).unwrap_or_default();
    let choices = match key.path.as_str() {
        "bearing.type" => tender.types.iter().map(|it| it.name().to_owned()).collect(),
        _ => key.choices(),
    };
    Question {
        key: key.path.clone(),
        section: key.section.clone(),
        label: key.label.clone(),
        meaning: meaning(key, tender),
        demand: if given.is_empty() { tender.wanted(key) } else { String::new() },
        choices,
        units: key.units().iter().map(|unit| unit.symbol).collect(),
        unit: usual_unit(key, tender).map_or("", |unit| unit.symbol),
        given,
        is_needed: is_needed && given.is_empty() && tender.fixed(key).is_none(),
    }
}

fn meaning(key: &Key, tender: &Tender) -> String {
    let types = key.types.iter().map(|it| it.name());
    let only = (key.types.len() < tender.types.len()).then(|| format!("{ONLY_FOR} {}.", listed(types, "and")));
    let several = matches!(key.shape, Shape::List(_)).then(|| LIST_HINT.to_owned());
    let parts = [Some(key.meaning.clone()), several, only].into_iter().flatten();
    parts.collect::<Vec<_>>().join(" ").trim().to_owned()
}

/// A custom field gets none but its demand's: a coating in µm must not be read in the mm that nobody changed.
fn usual_unit(key: &Key, tender: &Tender) -> Option<&'static Unit> {
    let mut allowed = tender.demands_on(key).flat_map(|demand| &demand.allowed);
    let demanded = allowed.find_map(|it| if let Allowed::Numbers(interval) = it { Some(interval.unit) } else { None });
    let fixed = tender.fixed(key).and_then(|value| value.number()).map(|(_, unit)| unit);
    let customary = key.kind().filter(|_| !key.path.starts_with("custom.")).map(|kind| tender.loaded.units.unit(kind));
    demanded.or(fixed).or(customary)
}
