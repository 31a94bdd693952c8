//! A tender's demands in a spec's form: beside an offer's values, and as keys for the buyer to add.

use std::collections::HashMap;

use super::field::NewKey;
use crate::document::Shape;
use crate::engine::Tender;
use crate::input::Node;
use crate::spec::{Key, capitalised, noun};

/// What the tender asks of each key, in words. Bolts go by their ring.
#[derive(Default)]
pub(super) struct Demands(HashMap<String, String>);

impl Demands {
    pub fn of(tender: &Tender) -> Demands {
        let wanted =
            tender.keys.iter().filter(|key| !key.is_buyers()).map(|key| (key.path_by_ring(), tender.wanted(key)));
        Demands(wanted.filter(|(_, words)| !words.is_empty()).collect())
    }

    /// `section` holds the value at `path`.
    pub fn on(&self, path: &[String], section: Option<&Node>) -> Option<String> {
        let key = match (path, section.and_then(|section| section.get("ring")?.text())) {
            ([list, _, key], Some(ring)) => format!("{list}.{ring}.{key}"),
            _ => path.join("."),
        };
        self.0.get(&key).cloned()
    }
}

/// The supplier's keys on which the tender, whose demands are `stated`, has none yet.
pub(super) fn keys_without_demand(keys: &[Key], stated: Option<&Node>) -> Vec<NewKey> {
    let is_of_bearing = |key: &&Key| !key.is_buyers() && key.path.contains('.') && !key.path.ends_with(".ring");
    let new_key = |key: &Key| NewKey {
        key: key.path_by_ring(),
        label: capitalised(&noun(&key.path_by_ring())),
        is_list: matches!(key.shape, Shape::Choice(_) | Shape::Text | Shape::List(_)),
    };
    let is_open = |new: &NewKey| stated.is_none_or(|stated| stated.get(&new.key).is_none());
    keys.iter().filter(is_of_bearing).map(new_key).filter(is_open).collect()
}
