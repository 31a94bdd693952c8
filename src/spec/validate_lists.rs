//! What can only be told of a spec's lists once it is typed.

use std::collections::{HashMap, HashSet};

use super::BearingType::ThreeRowRoller;
use super::validate::refuse_both;
use super::{LoadCurve, Spec};
use crate::document::Log;
use crate::input::{Node, Problem};
use crate::units::{did_you_mean, shortened};

pub(super) fn validate_lists(spec: &Spec, root: &Node, log: &mut Log) {
    bolts(spec, root, log);
    element_loads(spec, root, log);
    load_curves(spec, root, log);
}

fn load_curves(spec: &Spec, root: &Node, log: &mut Log) {
    for (path, curve) in
        [("claims.load_curve", &spec.claims.load_curve), ("claims.bolt_curve", &spec.claims.bolt_curve)]
    {
        let Some(LoadCurve(points)) = curve else { continue };
        for (point, node) in points.iter().zip(root.at(path).map_or(&[][..], Node::items)) {
            if point.axial.0 == 0.0 && point.moment.0 == 0.0 {
                log.refuse(node.span, "a point without any load is not on a limiting curve: remove it");
            }
        }
        if !points.iter().any(|point| point.axial.0 > 0.0) || !points.iter().any(|point| point.moment.0 > 0.0) {
            log.refuse(root.place(path), "a load curve needs a point with an axial load, and one with a moment");
        }
    }
}

/// Each contact must belong to one of the buyer's cases and to a row that the bearing has, and come once.
fn element_loads(spec: &Spec, root: &Node, log: &mut Log) {
    let (Some(claimed), Some(bearing_type)) = (&spec.claims.element_loads, spec.bearing.r#type) else { return };
    let lists = [&spec.loads.duty_cycle, &spec.loads.limit];
    let names = lists.into_iter().flatten().flat_map(|list| &list.0).filter_map(|case| case.name.as_deref());
    let known: HashSet<String> = names.clone().map(str::to_ascii_lowercase).collect();
    let has_three_rows = bearing_type == ThreeRowRoller;
    let rows = if has_three_rows { 3 } else { spec.bearing.rows.unwrap_or(1) as usize };
    let mut places = HashMap::new();
    let mut unknown = HashSet::new();
    for (contact, node) in claimed.0.iter().zip(root.at("claims.element_loads").map_or(&[][..], Node::items)) {
        let case = contact.case.to_ascii_lowercase();
        if !known.contains(&case) && unknown.insert(case.clone()) {
            let hint = did_you_mean(&contact.case, names.clone()).unwrap_or_default();
            log.refuse(
                node.place("case"),
                format!("case: the spec has no load case called `{}`{hint}", shortened(&contact.case)),
            );
        }
        let row = contact.row_index().filter(|row| *row < rows && (rows == 1 || contact.row.is_some()));
        if row.is_none() {
            let choices = ["1", "1 or 2", "main_row, counter_row or radial_row"][rows.clamp(1, 3) - 1];
            log.refuse(node.place("row"), format!("row: must be {choices} for this bearing"));
        }
        if !has_three_rows && contact.contact_angle.is_none() {
            log.refuse(node.span, "this contact has no `contact_angle`, whose sign tells its load path");
        }
        let opposes = !has_three_rows && contact.contact_angle.is_some_and(|angle| angle.0 < 0.0);
        let position = (1000.0 * contact.position.0).round().rem_euclid(360_000.0) as u32;
        if let Some(twin) = places.insert((case, row, opposes, position), node.span) {
            log.problems.push(Problem::new(node.span, "this contact is listed twice").against(twin));
        }
        if log.is_full() {
            return;
        }
    }
}

fn bolts(spec: &Spec, root: &Node, log: &mut Log) {
    let nodes = root.get("bolts").map_or(&[][..], Node::items);
    for (index, (bolts, node)) in spec.bolts.iter().zip(nodes).enumerate() {
        if let Some(twin) = spec.bolts[..index].iter().position(|earlier| earlier.ring == bolts.ring) {
            log.problems.push(
                Problem::new(node.place("ring"), "this ring's bolts are listed twice")
                    .against(nodes[twin].place("ring")),
            );
        }
        if let Some(size) = bolts.size.as_ref().filter(|_| bolts.thread().is_none()) {
            let message = format!(
                "size: `{}` is not a metric thread from M6 to M72, such as M24 or M24x2; for another, give `stress_area`",
                shortened(size)
            );
            log.refuse(node.place("size"), message);
        }
        refuse_both(node, "fitting_preload", "preload", log);
        refuse_both(node, "stress_area", "size", log);
        refuse_both(node, "proof_stress", "grade", log);
    }
}
