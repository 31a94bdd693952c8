//! Joins a spec with the one it extends.

use std::sync::Arc;

use crate::input::{Data, Node, Problem, Sources};
use crate::units::shortened;

/// These describe one file, not the bearing.
const NOT_INHERITED: [&str; 4] = ["$schema", "name", "template", "extends"];

/// Adds what only `base` has to `own`. A value that both have must be the same.
pub(super) fn inherit(own: &mut Node, mut base: Node, sources: &Sources, problems: &mut Vec<Problem>) {
    for key in NOT_INHERITED {
        base.remove(key);
    }
    join(own, &base, "", sources, problems);
}

fn join(own: &mut Node, base: &Node, path: &str, sources: &Sources, problems: &mut Vec<Problem>) {
    if let (Data::List(entries), Data::List(_), "bolts") = (&mut own.data, &base.data, path) {
        return join_rings(Arc::make_mut(entries), base.items(), sources, problems);
    }
    if !matches!((&own.data, &base.data), (Data::Map(_), Data::Map(_))) {
        if let Some((own, base)) = difference(own, base) {
            let [here, there] = [own, base].map(|node| shortened(sources.quote(node.span)));
            let place = sources.locate(base.span);
            let message = format!(
                "`{path}` is `{here}` here, but `{there}` at {place}: `extends` adds values and never overrides them"
            );
            problems.push(Problem::new(own.span, message).against(base.span));
        }
        return;
    }
    let Some(entries) = own.entries_mut() else { return };
    let positions: std::collections::HashMap<_, _> =
        entries.iter().enumerate().map(|(at, entry)| (entry.key.clone(), at)).collect();
    for entry in base.entries() {
        match positions.get(&entry.key) {
            Some(at) => join(
                &mut entries[*at].value,
                &entry.value,
                format!("{path}.{}", entry.key).trim_start_matches('.'),
                sources,
                problems,
            ),
            None => entries.push(entry.clone()),
        }
    }
}

/// A buyer may fix a ring's holes, and leave its preload to the supplier.
fn join_rings(own: &mut Vec<Node>, base: &[Node], sources: &Sources, problems: &mut Vec<Problem>) {
    let stated = own.len();
    for entry in base {
        let ring = entry.get("ring").and_then(Node::text);
        match own[..stated].iter().position(|other| other.get("ring").and_then(Node::text) == ring) {
            Some(at) => join(&mut own[at], entry, &format!("bolts.{at}"), sources, problems),
            None => own.push(entry.clone()),
        }
    }
}

/// The innermost values at which two trees differ. Quantities are compared whatever their units.
pub(super) fn difference<'a>(own: &'a Node, base: &'a Node) -> Option<(&'a Node, &'a Node)> {
    let is_same = match (&own.data, &base.data) {
        (Data::Refused, _) | (_, Data::Refused) | (Data::Null, Data::Null) => true,
        (Data::Text(a), Data::Text(b)) => a == b,
        (Data::Bool(a), Data::Bool(b)) => a == b,
        (Data::Number(a, a_unit), Data::Number(b, b_unit)) => {
            (a - b).abs() <= 1e-9 * b.abs()
                && (a_unit.kind, a_unit.is_oscillation()) == (b_unit.kind, b_unit.is_oscillation())
        }
        (Data::List(a), Data::List(b)) if a.len() == b.len() => {
            return a.iter().zip(b.iter()).find_map(|(a, b)| difference(a, b));
        }
        (Data::Map(a), Data::Map(b)) if a.len() == b.len() => {
            return a.iter().find_map(|entry| {
                base.get(&entry.key).map_or(Some((own, base)), |other| difference(&entry.value, other))
            });
        }
        _ => false,
    };
    (!is_same).then_some((own, base))
}
