//! A valid spec, ready to be calculated.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use serde::Deserialize;

use super::Spec;
use super::demand::range_words;
use super::load_case::drop_signs;
use super::terms::{Terms, differing};
use crate::document::{Assumption, InDoubt, Log};
use crate::input::{Data, Node, Span};
use crate::units::{Hours, Kind, OPEN_END, UnitChoice};

/// A valid spec.
#[derive(Debug)]
pub struct Loaded {
    pub spec: Spec,
    /// The same values with their places, for rules and findings.
    pub root: Node,
    /// The same with each range at its other end, if there are ranges. A company may limit either end.
    pub far_root: Option<Node>,
    /// The ranges that have both ends, outside the loads.
    pub ranges: Vec<OtherEnd>,
    pub assumptions: Vec<Assumption>,
    pub in_doubt: InDoubt,
    /// The units that its author uses.
    pub units: UnitChoice,
    pub terms: Terms,
    /// Whether the cases' axial loads differ in sign. `root` has their sizes only.
    pub thrust_reverses: bool,
    pub proven: Option<Arc<Proven>>,
}

/// The bearing that `method.proven_by` names.
#[derive(Debug)]
pub enum Proven {
    Spec {
        identity: PathBuf,
        loaded: Box<Loaded>,
    },
    /// What a supplier's report holds in its place.
    Withheld {
        life: Hours,
    },
}

/// The end of a range that the spec's values do not have.
#[derive(Clone, Debug)]
pub struct OtherEnd {
    pub path: String,
    pub value: f64,
    /// Halfway between the two ends.
    pub middle: f64,
}

impl Loaded {
    /// `log` holds no problem.
    pub(super) fn new(spec: Spec, mut root: Node, terms: Terms, log: Log) -> Self {
        let thrust_reverses = thrust_reverses(&root, &log.far_ends);
        drop_signs(&mut root);
        let far_root = (!log.far_ends.is_empty()).then(|| at_far_ends(&root, &log.far_ends));
        let mut ranges = Vec::new();
        if let Some(far_root) = &far_root {
            other_ends(&root, far_root, "", &mut ranges);
        }
        Loaded {
            thrust_reverses,
            spec,
            ranges,
            units: units_of(&root),
            root,
            far_root,
            assumptions: log.assumptions,
            in_doubt: log.in_doubt,
            terms,
            proven: None,
        }
    }

    /// The same spec with `change` made to its tree, unless that is no spec.
    pub fn varied(&self, change: &dyn Fn(&mut Node)) -> Option<Loaded> {
        let changed = |root: &Node| {
            let mut root = root.clone();
            change(&mut root);
            root
        };
        let root = changed(&self.root);
        Some(Loaded {
            spec: Spec::deserialize(&root).ok()?,
            root,
            far_root: self.far_root.as_ref().map(changed),
            ranges: self.ranges.clone(),
            assumptions: Vec::new(),
            in_doubt: InDoubt::default(),
            units: self.units.clone(),
            terms: self.terms.clone(),
            thrust_reverses: self.thrust_reverses,
            proven: self.proven.clone(),
        })
    }

    /// Whether the spec's own file, or one between it and its template, states `key` on top of a spec that it extends.
    pub fn is_added_by_offer(&self, key: &str) -> bool {
        let root = &self.root;
        let is_offers = |file| file == root.span.file || self.terms.offers_files.contains(&file);
        root.get("extends").is_some() && root.at(key).is_some_and(|value| is_offers(value.span.file))
    }

    /// The buyer's keys in which this spec and `other` differ.
    pub fn differing_terms(&self, other: &Loaded) -> Vec<&'static str> {
        differing(&self.root, &other.root)
    }

    /// The value at `path` as a reader would write it, with both ends of a range.
    pub fn words_at(&self, path: &str) -> Option<String> {
        Some(range_words(self.root.at(path)?, self.far_root.as_ref().and_then(|root| root.at(path))))
    }
}

/// From one case to another, or within one that has a range such as `±150 kN`.
fn thrust_reverses(root: &Node, far_ends: &HashMap<Span, f64>) -> bool {
    let cases = ["loads.duty_cycle", "loads.limit"].into_iter().filter_map(|key| root.at(key)).flat_map(Node::items);
    let thrusts = cases.filter_map(|case| case.get("axial"));
    let ends = |thrust: &Node| [thrust.number().map(|(value, _)| value), far_ends.get(&thrust.span).copied()];
    let mut values = thrusts.flat_map(ends).flatten().filter(|value| value.abs() < OPEN_END);
    values.clone().any(|value| value > 0.0) && values.any(|value| value < 0.0)
}

fn other_ends(near: &Node, far: &Node, path: &str, found: &mut Vec<OtherEnd>) {
    if let (Some((taken, _)), Some((value, _))) = (near.number(), far.number())
        && value != taken
        && value.abs() < OPEN_END
        // The bolts' screening takes both ends of a preload at once.
        && !(path.starts_with("bolts.") && path.ends_with(".preload"))
    {
        found.push(OtherEnd { path: path.to_owned(), value, middle: taken.midpoint(value) });
    }
    let below =
        |step: &dyn std::fmt::Display| if path.is_empty() { step.to_string() } else { format!("{path}.{step}") };
    for (index, (near, far)) in near.items().iter().zip(far.items()).enumerate() {
        other_ends(near, far, &below(&index), found);
    }
    for (near, far) in near.entries().iter().zip(far.entries()).filter(|(near, _)| &*near.key != "loads") {
        other_ends(&near.value, &far.value, &below(&near.key), found);
    }
}

/// Loads keep their larger end, which is the worse for every check.
fn at_far_ends(node: &Node, far_ends: &HashMap<Span, f64>) -> Node {
    let mut far = node.clone();
    if let (Data::Number(value, _), Some(end)) = (&mut far.data, far_ends.get(&node.span)) {
        *value = *end;
    }
    far.items_mut().iter_mut().for_each(|item| *item = at_far_ends(item, far_ends));
    for entry in far.entries_mut().into_iter().flatten().filter(|entry| &*entry.key != "loads") {
        entry.value = at_far_ends(&entry.value, far_ends);
    }
    far
}

/// The first unit of each kind in the spec, and for other kinds those customary beside them.
fn units_of(root: &Node) -> UnitChoice {
    let mut written = [None; Kind::COUNT];
    // A pitch diameter in metres is no guide to the unit of small lengths.
    let sections = [
        "bearing.element_diameter",
        "bearing.main_row.element_diameter",
        "heat_treatment",
        "loads",
        "bearing",
        "method",
        "claims",
    ];
    for section in sections.into_iter().filter_map(|path| root.at(path)) {
        section.each_leaf(&mut |leaf| {
            if let Some((_, unit)) = leaf.number() {
                written[unit.kind as usize].get_or_insert(unit);
            }
        });
    }
    let leading = written[Kind::Force as usize].or(written[Kind::Length as usize]);
    let mut choice = UnitChoice::customary(leading.is_some_and(|unit| unit.is_imperial()));
    // Lives read best in hours and shares in percent, whatever was written.
    written
        .into_iter()
        .flatten()
        .filter(|unit| !matches!(unit.kind, Kind::Time | Kind::Share))
        .for_each(|unit| choice.prefer(unit));
    choice
}
