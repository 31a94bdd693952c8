//! What the schema cannot say: keys that are needed, or make no sense, given other keys.

use super::BearingType;
use super::sides::is_within;
use crate::document::{Log, Shape};
use crate::input::{Data, Node, Problem, ProblemKind};
use crate::units::listed;

use BearingType::{CrossRoller, CylindricalRoller, FourPointBall, TaperedRoller, ThreeRowRoller};

const SLEWING: &[BearingType] = &[FourPointBall, CrossRoller, ThreeRowRoller];
/// The types whose elements are all alike.
const ONE_SET: &[BearingType] = &[FourPointBall, CrossRoller, TaperedRoller, CylindricalRoller];
const SHAFT: &[BearingType] = &[TaperedRoller, CylindricalRoller];

/// Keys that only some types have. Elsewhere they would be ignored, though their author expects an effect.
const OWNERS: &[(&str, &[BearingType])] = &[
    ("bearing.rows", ONE_SET),
    ("bearing.pitch_diameter", ONE_SET),
    ("bearing.element_diameter", ONE_SET),
    ("bearing.elements_per_row", ONE_SET),
    ("bearing.contact_angle", ONE_SET),
    ("bearing.main_row", &[ThreeRowRoller]),
    ("bearing.counter_row", &[ThreeRowRoller]),
    ("bearing.radial_row", &[ThreeRowRoller]),
    ("bearing.thrust_on", &[ThreeRowRoller]),
    ("bearing.filling_slot", &[FourPointBall]),
    ("bearing.coating", SLEWING),
    ("gear", SLEWING),
    ("claims.element_loads", SLEWING),
    ("claims.radial_dynamic_rating", SLEWING),
    ("claims.radial_static_rating", SLEWING),
    ("claims.moment_rating", SLEWING),
    ("claims.load_curve", SLEWING),
    ("claims.bolt_curve", SLEWING),
    ("claims.permitted_flatness", SLEWING),
    ("claims.paired_dynamic_rating", &[TaperedRoller]),
    ("claims.paired_static_rating", &[TaperedRoller]),
    ("mounting.flatness", SLEWING),
    ("bearing.roller_length", &[CrossRoller, TaperedRoller, CylindricalRoller]),
    ("bearing.groove_conformity", &[FourPointBall]),
    ("bearing.inner_groove_conformity", &[FourPointBall]),
    ("bearing.outer_groove_conformity", &[FourPointBall]),
    ("bearing.groove_edge_angle", &[FourPointBall]),
    ("bearing.row_spacing", &[FourPointBall, CrossRoller]),
    ("bearing.steel", SHAFT),
    ("bearing.series", &[CylindricalRoller]),
    ("bearing.thrust_limit", &[CylindricalRoller]),
    ("paired_bearing", &[TaperedRoller]),
    ("mounting.misalignment", SHAFT),
    ("method.moment_factor", SLEWING),
    ("method.structure_factor", SLEWING),
    ("method.friction_coefficient", SLEWING),
    ("method.yield_shear", SLEWING),
    ("method.fatigue_shear", SLEWING),
    ("method.loads", SLEWING),
    ("method.proven_by", SLEWING),
    ("method.material_factor", SHAFT),
    ("method.useful_life_factor", SHAFT),
    ("mounting.structure", SLEWING),
    ("drive", SLEWING),
    ("bolts", SLEWING),
];

pub(super) const ROW_KEYS: [&str; 4] =
    ["bearing.pitch_diameter", "bearing.element_diameter", "bearing.roller_length", "bearing.elements_per_row"];

/// Whether a bearing of this type may have the key at `path`.
pub fn applies(path: &str, bearing_type: BearingType) -> bool {
    let as_single = path.strip_prefix("paired_").unwrap_or(path);
    let covers = |key: &str| is_within(path, key) || is_within(as_single, key);
    OWNERS.iter().all(|(key, owners)| owners.contains(&bearing_type) || !covers(key))
}

fn type_at(root: &Node, path: &str) -> Option<BearingType> {
    let name = root.at(path)?.text()?;
    BearingType::ALL.into_iter().find(|candidate| candidate.name() == name)
}

fn value_at(node: &Node, path: &str) -> Option<f64> {
    Some(node.at(path)?.number()?.0)
}

/// Whether a section has an unknown key, which is reported, and probably is the one that seems missing.
fn has_unknown_key(section: Option<&Node>, shape: Option<&Shape>) -> bool {
    let is_refused = section.is_some_and(|section| matches!(section.data, Data::Refused));
    is_refused
        || section
            .zip(shape)
            .is_some_and(|(section, shape)| section.entries().iter().any(|entry| shape.member(&entry.key).is_none()))
}

/// Runs on the joined files before they are typed, so that its problems come together with the schema's.
pub(super) fn validate(root: &Node, shape: &Shape, log: &mut Log) {
    let is_template = root.get("template").is_some_and(|flag| matches!(flag.data, Data::Bool(true)));
    if !is_template && !has_unknown_key(Some(root), Some(shape)) {
        if root.get("application").is_none() {
            log.refuse_as(ProblemKind::MissingKey, root.span, "`application` is missing: write pitch, yaw or shaft");
        }
        if root.at("bearing.type").is_none() && !has_unknown_key(root.get("bearing"), shape.member("bearing")) {
            let types = listed(BearingType::ALL.map(BearingType::name), "or");
            log.refuse_as(
                ProblemKind::MissingKey,
                root.place("bearing"),
                format!("`bearing.type` is missing: write {types}, or mark a buyer's half with `template: true`"),
            );
        }
    }
    let bearing_type = type_at(root, "bearing.type");
    let is_shaft = root.get("application").and_then(Node::text).map(|application| application == "shaft");
    if let Some(bearing_type) = bearing_type {
        if is_shaft == Some(bearing_type.is_slewing()) {
            let fitting = if bearing_type.is_slewing() { "pitch or yaw" } else { "shaft" };
            let message = format!("a {} bearing needs the application {fitting}", bearing_type.name());
            log.problems.push(Problem::new(root.place("bearing.type"), message).against(root.place("application")));
        }
        bearing(root, bearing_type, log);
    }
    let is_slewing = bearing_type.map(BearingType::is_slewing).or(is_shaft.map(|is_shaft| !is_shaft));
    let needs = CaseNeeds {
        is_slewing,
        axial: is_slewing == Some(true) || bearing_type == Some(TaperedRoller),
        is_pair: root.get("paired_bearing").is_some(),
        is_template,
    };
    let case_shape = shape.member("loads").and_then(|loads| loads.member("limit")?.item());
    for (path, is_duty) in [("loads.duty_cycle", true), ("loads.limit", false)] {
        let cases = root.at(path).map_or(&[][..], Node::items);
        needs.require(cases, is_duty, case_shape, log);
        cases.iter().for_each(|case| needs.refuse_contradictions(case, is_duty, log));
    }
}

fn bearing(root: &Node, bearing_type: BearingType, log: &mut Log) {
    let name = bearing_type.name();
    let is_pair = root.get("paired_bearing").is_some();
    for &(path, _) in OWNERS.iter().filter(|(_, owners)| !owners.contains(&bearing_type)) {
        let paired = path.strip_prefix("bearing.").filter(|_| is_pair).map(|key| format!("paired_bearing.{key}"));
        for path in [path].into_iter().chain(paired.as_deref()).filter(|path| root.at(path).is_some()) {
            let is_of_each_row = bearing_type == ThreeRowRoller && ROW_KEYS.contains(&path);
            let advice = match is_of_each_row {
                true => "state it for each of `main_row`, `counter_row` and `radial_row`",
                false => "remove it, or correct `bearing.type`",
            };
            log.refuse(root.place(path), format!("`{path}` does not apply to a {name} bearing: {advice}"));
        }
    }
    for path in ["claims.paired_dynamic_rating", "claims.paired_static_rating"] {
        if bearing_type == TaperedRoller && !is_pair && root.at(path).is_some() {
            log.refuse(root.place(path), format!("`{path}` needs a `paired_bearing`, with its contact angle"));
        }
    }
    if type_at(root, "paired_bearing.type").is_some_and(|paired| paired != TaperedRoller) {
        log.refuse(root.place("paired_bearing.type"), "only a tapered-roller bearing can be paired");
    }
    let allowed_rows: &[u32] = match bearing_type {
        TaperedRoller if is_pair => &[1],
        TaperedRoller => &[1, 2, 4],
        CylindricalRoller | ThreeRowRoller => &[1, 2, 3, 4],
        FourPointBall | CrossRoller => &[1, 2],
    };
    for [rows, angle] in
        [["bearing.rows", "bearing.contact_angle"], ["paired_bearing.rows", "paired_bearing.contact_angle"]]
    {
        if value_at(root, rows).is_some_and(|rows| !allowed_rows.contains(&(rows as u32))) {
            let paired = if is_pair { "paired " } else { "" };
            log.refuse(
                root.place(rows),
                format!("rows: must be {} for a {paired}{name} bearing", listed(allowed_rows, "or")),
            );
        }
        if value_at(root, angle).is_some_and(|angle| (angle == 0.0) != (bearing_type == CylindricalRoller)) {
            let demand = if bearing_type == CylindricalRoller { "0 deg" } else { "more than 0 deg" };
            log.refuse(root.place(angle), format!("contact_angle: must be {demand} for a {name} bearing"));
        }
    }
    if root.at("bearing.row_spacing").is_some() && value_at(root, "bearing.rows").unwrap_or(1.0) == 1.0 {
        log.refuse(root.place("bearing.row_spacing"), "`row_spacing` needs `rows: 2`");
    }
    for ring in ["bearing.inner_groove_conformity", "bearing.outer_groove_conformity"] {
        refuse_both(root, ring, "bearing.groove_conformity", log);
    }
}

pub(super) fn refuse_both(node: &Node, one: &str, other: &str, log: &mut Log) {
    if node.at(one).is_some() && node.at(other).is_some() {
        let message = format!("`{one}` takes the place of `{other}`: state one or the other");
        log.problems.push(Problem::new(node.place(one), message).against(node.place(other)));
    }
}

struct CaseNeeds {
    is_slewing: Option<bool>,
    axial: bool,
    is_pair: bool,
    is_template: bool,
}

impl CaseNeeds {
    /// A load that is left out is never taken as zero.
    fn require(&self, cases: &[Node], is_duty: bool, shape: Option<&Shape>, log: &mut Log) {
        let keys = [
            ("time", is_duty),
            ("speed", is_duty),
            ("radial", true),
            ("axial", self.axial),
            ("moment", self.is_slewing == Some(true)),
            ("paired_radial", self.is_pair),
        ];
        for (key, _) in keys.into_iter().filter(|(_, is_needed)| *is_needed) {
            let lacks = |case: &&Node| case.get(key).is_none() && !has_unknown_key(Some(case), shape);
            let lacking: Vec<&Node> = cases.iter().filter(lacks).collect();
            let unused = cases.first().and_then(|case| log.unused_columns.get(&case.span.file));
            if let Some(unused) = unused.filter(|_| lacking.len() == cases.len()) {
                let message =
                    format!("no column gives `{key}`: rename the one that does, or add one. Not understood: {unused}");
                log.refuse(cases[0].span, message);
                continue;
            }
            if lacking.len() == cases.len() && cases.len() > 1 {
                log.refuse(
                    cases[0].span,
                    format!("none of these {} load cases has `{key}`: add it, even if it is zero", cases.len()),
                );
                continue;
            }
            for case in lacking {
                log.refuse(case.span, format!("this load case has no `{key}`: add it, even if it is zero"));
            }
        }
    }

    fn refuse_contradictions(&self, case: &Node, is_duty: bool, log: &mut Log) {
        let mut refuse = |key: &str, message: &str| log.refuse(case.place(key), message);
        let speed = case.get("speed").and_then(Node::number).filter(|(speed, _)| is_duty && *speed > 0.0);
        match speed.map(|(_, unit)| unit.is_oscillation()) {
            Some(true) if self.is_slewing == Some(false) => {
                refuse("speed", "a shaft bearing is rated in rotation only: give the speed in rpm")
            }
            Some(true) if case.get("oscillation_angle").is_none() => {
                refuse("speed", "a speed in opm needs an `oscillation_angle`")
            }
            Some(false) if value_at(case, "oscillation_angle") > Some(0.0) => {
                refuse(
                    "speed",
                    "this speed is one of rotation, yet the case has an `oscillation_angle`: give oscillations per minute as opm",
                );
            }
            _ => {}
        }
        if self.is_slewing == Some(false) && value_at(case, "moment").is_some_and(|moment| moment != 0.0) {
            refuse("moment", "a shaft bearing is not rated for a tilting moment: give the radial loads that it causes");
        }
        if !self.is_pair && !self.is_template && case.get("paired_radial").is_some() {
            refuse("paired_radial", "`paired_radial` needs a `paired_bearing`");
        }
    }
}
