//! The supplier's values that the check still lacks.

use super::sentences::{sentence, to_supplier};
use crate::document::Shape;
use crate::engine::{Advice, Finding};
use crate::spec::{Demand, Key, Loaded, capitalised, is_buyers, is_within, keys, noun};
use crate::units::listed;

/// A rule names only the first of these that it lacks, and a supplier should not be asked for them one letter at a time.
#[rustfmt::skip]
const NEEDED_TOGETHER: [&str; 9] = [
    "pitch_diameter", "element_diameter", "roller_length", "elements_per_row", "contact_angle", "groove_conformity",
    "surface_hardness", "core_hardness", "case_depth",
];

pub struct Missing {
    pub name: String,
    /// What it means, and what is needed of it.
    pub note: String,
}

/// Each once, in the order of the findings. `shape` is that of a spec.
pub(super) fn missing(open: &[&Finding], loaded: &Loaded, shape: &Shape) -> Vec<Missing> {
    let advice: Vec<&Advice> = open.iter().filter_map(|finding| finding.lead.advice.as_deref()).collect();
    let mut paths: Vec<String> = Vec::new();
    for path in advice.iter().flat_map(|advice| &advice.unstated).filter(|path| !is_buyers(path)) {
        let path = by_ring(path, loaded);
        paths.extend((!paths.contains(&path)).then_some(path));
    }
    let keys = keys(shape, loaded.spec.bearing.r#type.as_slice());
    let rest = needed_with(&paths, &keys, loaded);
    paths.extend(rest);
    let item = |path: &String| {
        let notes = [meaning(path, &keys), demanded(path, loaded), suggested(path, &advice)];
        Missing { name: capitalised(&noun(path)), note: notes.into_iter().flatten().collect::<Vec<_>>().join(" ") }
    };
    // A whole section that is missing takes in its keys.
    let is_covered = |path: &&String| paths.iter().any(|other| other != *path && is_within(path, other));
    paths.iter().filter(|path| !is_covered(path)).map(item).collect()
}

/// What else of a slewing bearing's geometry and steel is unstated, if `paths` has any of it.
fn needed_with(paths: &[String], keys: &[Key], loaded: &Loaded) -> Vec<String> {
    let is_of_them = |path: &str| path.rsplit_once('.').is_some_and(|(_, last)| NEEDED_TOGETHER.contains(&last));
    let is_slewing = loaded.spec.bearing.r#type.is_some_and(|it| it.is_slewing());
    if !is_slewing || !paths.iter().any(|path| is_of_them(path)) {
        return Vec::new();
    }
    let is_stated = |path: &str| {
        let for_one_ring = |ring| loaded.root.at(&path.replace(".groove_", &format!(".{ring}_groove_"))).is_some();
        loaded.root.at(path).is_some() || for_one_ring("inner") || for_one_ring("outer")
    };
    let all = keys.iter().map(|key| &key.path);
    all.filter(|path| is_of_them(path) && !is_stated(path) && !paths.contains(path)).cloned().collect()
}

/// `path` with the name of a ring in the place of its number.
fn by_ring(path: &str, loaded: &Loaded) -> String {
    let named = || {
        let (index, rest) = path.strip_prefix("bolts.")?.split_once('.')?;
        Some(format!("bolts.{}.{rest}", loaded.root.at(&format!("bolts.{index}.ring"))?.text()?))
    };
    named().unwrap_or_else(|| path.to_owned())
}

fn meaning(path: &str, keys: &[Key]) -> Option<String> {
    if path == "bolts" {
        return Some("For each ring: the count, size, grade, preload and tightening factor.".to_owned());
    }
    let of_any_ring = path.replacen("bolts.", "bolts.0.", 1);
    if let Some(key) = keys.iter().find(|key| key.path_by_ring() == path || key.path == of_any_ring) {
        return Some(key.meaning.clone());
    }
    let within = keys.iter().filter(|key| is_within(&key.path, path) && !key.is_buyers());
    let names = listed(within.map(|key| noun(&key.path)), "and");
    (!names.is_empty()).then(|| sentence(&names))
}

fn demanded(path: &str, loaded: &Loaded) -> Option<String> {
    let bearing_type = loaded.spec.bearing.r#type?;
    let words = |demand: &Demand| {
        let key = by_ring(&demand.key_for(bearing_type)?, loaded);
        let name = if key == path { String::new() } else { format!(" as the {}", noun(&key)) };
        is_within(&key, path).then(|| format!("{}{name}", demand.words()))
    };
    let all = listed(loaded.terms.demands.iter().filter_map(words), "and");
    (!all.is_empty()).then(|| format!("We demand {all}."))
}

/// The value that a rule would need, if it can tell.
fn suggested(path: &str, advice: &[&Advice]) -> Option<String> {
    let is_about_key = |advice: &&&Advice| {
        advice.unstated.iter().any(|key| **key == *path)
            && advice.suggestions.iter().any(|it| it.key.as_deref() == Some(path))
    };
    to_supplier(advice.iter().find(is_about_key)?.help.steps().first()?)
}
