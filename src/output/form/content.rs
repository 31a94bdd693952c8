//! What a form asks, whatever it is drawn with.

use serde::Serialize;

use crate::document::Shape;
use crate::engine::Tender;
use crate::spec::{Allowed, Key, capitalised, noun};
use crate::units::{Unit, listed};

#[derive(Serialize)]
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
}

/// One for each of the supplier's keys.
pub fn questions(tender: &Tender) -> Vec<Question> {
    let mut all: Vec<Question> =
        tender.keys.iter().filter(|key| !key.is_buyers()).map(|key| question(key, tender)).collect();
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
            all.push(question(&key, tender));
        }
    }
    all
}

fn question(key: &Key, tender: &Tender) -> Question {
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
    }
}

fn meaning(key: &Key, tender: &Tender) -> String {
    let types = key.types.iter().map(|it| it.name());
    let only = (key.types.len() < tender.types.len()).then(|| format!("Only for {}.", listed(types, "and")));
    let several = matches!(key.shape, Shape::List(_)).then(|| "Put commas between them.".to_owned());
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
