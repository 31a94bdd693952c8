//! Compares a spec with the buyer's terms.

use std::path::PathBuf;

use super::demand::Demand;
use super::extends::difference;
use super::sides::{BUYERS_KEYS, FILE_KEYS, is_buyers, shape_at};
use super::validate::applies;
use super::{Application, BearingType};
use crate::document::Shape;
use crate::input::{Data, FileId, Node, Problem, Span};

#[derive(Clone, Debug, Default)]
pub struct Terms {
    /// Whether the buyer's keys come from a tender, whatever the spec says.
    pub is_bound: bool,
    /// What the offer wrote in the buyer's place. None of it is in the spec.
    pub deviations: Vec<Deviation>,
    /// The identities of the files that the spec extends.
    pub extended: Vec<PathBuf>,
    /// The files that stand between the spec and a template that it extends.
    pub offers_files: Vec<FileId>,
    /// A template in the spec's folder whose terms it does not have.
    pub ignored: Option<PathBuf>,
    pub demands: Vec<Demand>,
    /// The name of the tender, or of the template that the spec extends.
    pub tender_name: Option<String>,
    /// If the spec is a template, the code that its forms carry.
    pub revision: Option<String>,
    /// The warning for a form that was written from another revision of its tender.
    pub other_revision: Option<Problem>,
}

#[derive(Clone, Debug)]
pub struct Deviation {
    pub key: String,
    pub span: Span,
    pub kind: DeviationKind,
}

#[derive(Clone, Copy, Debug)]
pub enum DeviationKind {
    /// The tender leaves the key open.
    Added,
    /// The tender has another value, at this place.
    Changed(Span),
    PosesAsTemplate,
}

/// What the value of `key` in `offer` adds to `tender`, or changes in it.
pub(super) fn deviations(key: &str, offer: &Node, tender: &Node) -> Vec<Deviation> {
    let mut found = Vec::new();
    if let Some(own) = offer.at(key) {
        compare(key, offer.place(key), own, tender.at(key), &mut found);
    }
    found
}

fn compare(key: &str, place: Span, own: &Node, tendered: Option<&Node>, found: &mut Vec<Deviation>) {
    if let Data::Map(entries) = &own.data {
        for entry in entries.iter() {
            let is_list = matches!(entry.value.data, Data::List(_));
            let place = if is_list { entry.key_span } else { entry.value.span };
            let in_tender = tendered.and_then(|section| section.get(&entry.key));
            compare(&format!("{key}.{}", entry.key), place, &entry.value, in_tender, found);
        }
        return;
    }
    let (span, kind) = match tendered.map(|tendered| difference(own, tendered)) {
        None => (place, DeviationKind::Added),
        Some(Some((here, there))) => (here.span, DeviationKind::Changed(there.span)),
        Some(None) => return,
    };
    found.push(Deviation { key: key.to_owned(), span, kind });
}

/// The buyer's keys in which two specs differ.
pub(super) fn differing(one: &Node, other: &Node) -> Vec<&'static str> {
    let differs = |key: &&str| !deviations(key, one, other).is_empty() || !deviations(key, other, one).is_empty();
    BUYERS_KEYS.into_iter().filter(differs).collect()
}

/// Whether `root` says anything in the supplier's place that `tender` does not. Custom fields may be either side's.
pub(super) fn offers_something(root: &Node, tender: &Node) -> bool {
    let keys = root.entries().iter().map(|entry| &*entry.key);
    keys.filter(|key| !FILE_KEYS.contains(key) && *key != "custom")
        .flat_map(|key| deviations(key, root, tender))
        .any(|deviation| !is_buyers(&deviation.key))
}

/// The buyer's keys that a template does not state. `method` and `demands` count as a whole, not key by key.
pub(super) fn left_open(root: &Node, shape: &Shape, application: Option<Application>) -> Vec<String> {
    let is_of_use = |key: &String| BearingType::fitting(application).any(|bearing_type| applies(key, bearing_type));
    let parts = |key: &'static str| {
        let fields = shape_at(shape, key).map_or(&[][..], Shape::fields);
        if fields.is_empty() || key == "method" || root.at(key).is_none() {
            return vec![key.to_owned()];
        }
        fields.iter().map(|field| format!("{key}.{}", field.name)).collect()
    };
    BUYERS_KEYS.into_iter().flat_map(parts).filter(|key| root.at(key).is_none()).filter(is_of_use).collect()
}
