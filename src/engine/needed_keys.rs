//! Which of a supplier's keys a verdict needs. The rules themselves are asked, so that packs and the config count.

use std::collections::HashSet;
use std::path::Path;

use super::judge::Judge;
use super::{Check, Checker, Tender};
use crate::facts::{Calculation, Sheet};
use crate::input::Node;
use crate::packs::starter;
use crate::spec::{BearingType, Document, Key};

impl Checker {
    /// The paths of those that some type of bearing needs, or that the tender demands.
    pub fn keys_needed_for(&self, tender: &Tender) -> HashSet<String> {
        let demanded = tender.keys.iter().filter(|key| tender.demands_on(key).next().is_some());
        let by_rules = tender.types.iter().flat_map(|it| self.needed_keys(*it, &tender.keys));
        by_rules.chain(demanded.map(|key| key.path.clone())).collect()
    }

    /// Takes one key after another out of the starter spec. A key is needed if a rule then lacks an input, or fails on
    /// the default.
    fn needed_keys(&self, bearing_type: BearingType, keys: &[Key]) -> HashSet<String> {
        let judge = Judge { rules: &self.rules, waivers: &[], today: self.today };
        let gaps = |calculation: &Calculation| -> Vec<Check> {
            judge
                .run(calculation, |_| true)
                .into_iter()
                .flatten()
                .filter(|it| it.lacks_input || it.is_error())
                .collect()
        };
        let Some(mut least) = self.starter_calculation(bearing_type) else { return HashSet::new() };
        // No starter has a company's own fields.
        let known_gaps = gaps(&least);
        let unstated = known_gaps.iter().flat_map(|check| &check.advice).flat_map(|advice| &advice.unstated);
        let mut needed: HashSet<String> = unstated.map(ToString::to_string).collect();
        for key in keys.iter().filter(|key| !key.is_buyers()) {
            if least.loaded.root.at(&key.path).is_none() {
                continue;
            }
            let without = least.varied(&|root| remove(root, &key.path), Sheet::default());
            match without.filter(|it| gaps(it).len() <= known_gaps.len()) {
                Some(without) => least = without,
                None => _ = needed.insert(key.path.clone()),
            }
        }
        needed
    }

    fn starter_calculation(&self, bearing_type: BearingType) -> Option<Calculation> {
        let document = Document::parse(Path::new("starter.yaml"), starter(bearing_type).to_owned());
        let mut loaded = self.reader.load(document, None, self.files.as_ref()).1.ok()?;
        // The config may pin another than the one that the starter names.
        loaded.spec.profile = None;
        let profile = self.profiles.for_spec(&loaded, &mut Vec::new()).ok()?.clone();
        Some(Calculation::new(loaded, bearing_type, profile, Sheet::default()))
    }
}

/// With the section, if that is left empty.
fn remove(root: &mut Node, path: &str) {
    let Some((section, name)) = path.rsplit_once('.') else { return drop(root.remove(path)) };
    if root.at_mut(section).is_some_and(|node| node.remove(name).is_some() && node.entries().is_empty()) {
        remove(root, section);
    }
}
