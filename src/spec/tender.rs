//! Puts a tender's terms in the place of whatever an offer says about them.

use std::collections::HashSet;
use std::fmt::Display;

use super::Application;
use super::extends::inherit;
use super::sides::BUYERS_KEYS;
use super::terms::{Deviation, DeviationKind, deviations, left_open};
use crate::document::{Assumption, Log, Shape};
use crate::input::{Data, Entry, Node, Sources, Span, is_yaml};
use crate::units::listed;

/// Whether a file has `template: true`. This works before and after its values are typed.
pub fn is_template(root: &Node) -> bool {
    let is_yes = |text: &str| ["true", "yes", "on"].iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    root.get("template").is_some_and(|flag| matches!(flag.data, Data::Bool(true)) || flag.text().is_some_and(is_yes))
}

fn quoted(keys: impl IntoIterator<Item = impl Display>) -> String {
    listed(keys.into_iter().map(|key| format!("`{key}`")), "and")
}

/// Notes where a template other than the tender, such as a supplier's copy of it, has other terms.
pub(super) fn note_own_terms(root: &Node, tender: &Node, log: &mut Log) {
    let keys = quoted(BUYERS_KEYS.into_iter().filter(|key| !deviations(key, root, tender).is_empty()));
    if !keys.is_empty() {
        let text = format!("this template differs from the tender in {keys}, and no offer is judged on it");
        log.assume(root.place("template"), text);
    }
}

pub(super) fn note_open_keys(root: &Node, shape: &Shape, application: Option<Application>, log: &mut Log) {
    let keys = quoted(left_open(root, shape, application));
    if !keys.is_empty() {
        let text = format!("this template leaves open {keys}, which an offer can fill in unless --tender binds it");
        log.assumptions.push(Assumption::new(text, None));
    }
}

/// Leaves `offer` with the buyer's keys of `tender` and no others, and gives what it had instead.
pub(super) fn bind(offer: &mut Node, tender: Node, sources: &Sources, log: &mut Log) -> Vec<Deviation> {
    let mut found = Vec::new();
    if is_template(offer) {
        let span = offer.place("template");
        found.push(Deviation { key: "template".to_owned(), span, kind: DeviationKind::PosesAsTemplate });
        offer.remove("template");
    }
    for key in BUYERS_KEYS {
        found.extend(deviations(key, offer, &tender));
        if let Some(dropped) = remove_at(offer, key) {
            forget(&dropped.value, sources, log);
        }
    }
    inherit(offer, tender, sources, &mut log.problems);
    found
}

fn remove_at(root: &mut Node, path: &str) -> Option<Entry> {
    match path.split_once('.') {
        Some((section, rest)) => remove_at(root.get_mut(section)?, rest),
        None => root.remove(path),
    }
}

/// Removes the assumptions and doubts about values that were dropped from the offer.
fn forget(dropped: &Node, sources: &Sources, log: &mut Log) {
    let mut spans: HashSet<Span> = HashSet::new();
    dropped.each_leaf(&mut |leaf| spans.extend([leaf.span]));
    let files: HashSet<_> = spans.iter().map(|span| span.file).collect();
    let is_dropped =
        |span: &Span| spans.contains(span) || (files.contains(&span.file) && !is_yaml(&sources.get(span.file).path));
    log.assumptions.retain(|assumption| !assumption.span.as_ref().is_some_and(is_dropped));
    log.in_doubt.thousands.retain(|doubt| !is_dropped(&doubt.span));
    log.far_ends.retain(|span, _| !spans.contains(span));
}
