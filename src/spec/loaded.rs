//! A valid spec, ready to be calculated.

use std::collections::HashMap;

use super::Spec;
use super::demand::range_words;
use super::load_case::drop_signs;
use super::terms::{Terms, differing};
use crate::document::{Assumption, Log};
use crate::input::{Data, Node, Span};
use crate::units::{Kind, UnitChoice};

/// A valid spec.
#[derive(Debug)]
pub struct Loaded {
    pub spec: Spec,
    /// The same values with their places, for rules and findings.
    pub root: Node,
    /// The same with each range at its other end, if there are ranges. A company may limit either end.
    pub far_root: Option<Node>,
    pub assumptions: Vec<Assumption>,
    /// The units that its author uses.
    pub units: UnitChoice,
    pub terms: Terms,
}

impl Loaded {
    /// `log` holds no problem.
    pub(super) fn new(spec: Spec, mut root: Node, terms: Terms, log: Log) -> Self {
        drop_signs(&mut root);
        let far_root = (!log.far_ends.is_empty()).then(|| at_far_ends(&root, &log.far_ends));
        Loaded { spec, units: units_of(&root), root, far_root, assumptions: log.assumptions, terms }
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

/// Loads keep their larger end, and the cells of a table's row share one place anyway.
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
    let sections = ["bearing.element_diameter", "heat_treatment", "loads", "bearing", "method", "claims"];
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
