//! What `check` makes of the bearing, with the load set in place of the spec's own loads.

use std::collections::HashSet;

use crate::document::{Assumption, MaybeThousands};
use crate::engine::{Assessment, Check, Checker, Verdict};
use crate::facts::{Datum, Sheet};
use crate::input::{Data, Entry, Node, Refusal, Span};
use crate::mechanics::Loads;
use crate::packs::Topic;
use crate::series::{DutyCycle, Position};
use crate::spec::{Application, Document, Loaded};
use crate::units::{Kind, Unit};

/// Keys that have no part in the life. What is assumed about them is not shown.
const NOT_ABOUT_LIFE: [&str; 11] = [
    "bearing.coating",
    "bearing.filling_slot",
    "bolts",
    "drive",
    "gear",
    "lubrication",
    "mounting.flatness",
    "requirements.static_safety_factor",
    "rings",
    "seals",
    "separators",
];

/// A valid spec of a pitch or yaw bearing.
pub struct Offer<'a> {
    pub(super) checker: &'a Checker,
    read: &'a dyn Fn() -> Document,
    /// With its own loads, if it has any.
    own: Assessment,
    pub position: Position,
}

impl<'a> Offer<'a> {
    pub fn new(checker: &'a Checker, read: &'a dyn Fn() -> Document, blade: Option<u8>) -> Result<Self, Refusal> {
        let own = valid(checker.check(read(), Sheet::default(), None))?;
        let refusal = |reason: &str| Err(format!("{}: {reason}", own.path).into());
        let Some(calculation) = &own.calculation else {
            return refusal("a template has no bearing to find the life of");
        };
        let position = match (calculation.loaded.spec.application, blade) {
            (Some(Application::Pitch), _) => Position::Pitch { blade: blade.or(Some(1)) },
            (Some(Application::Yaw), None) => Position::Yaw,
            (Some(Application::Yaw), Some(_)) => return refusal("this is a yaw bearing, so it has no --blade"),
            _ => return refusal("a life from time series is found for pitch and yaw bearings only"),
        };
        Ok(Offer { checker, read, own, position })
    }

    /// A fact of the spec as it is written, with its own loads.
    pub(super) fn own(&self, path: &str) -> Datum<'_> {
        self.own.calculation.as_ref().map_or(Datum::Absent, |calculation| calculation.datum(path))
    }

    /// The required life, if its three decimals may mean thousands.
    pub(super) fn required_life_in_doubt(&self) -> Option<MaybeThousands> {
        let loaded = &self.own.calculation.as_ref()?.loaded;
        let span = loaded.root.at("requirements.life")?.span;
        loaded.in_doubt.thousands.iter().find(|value| value.span == span).copied()
    }

    /// Checks the spec with `cycle` as its loads. The assessment keeps the checks of the inputs, on which any life
    /// rests. The list has the other checks that fail or lack an input.
    pub(super) fn assess(&self, cycle: &DutyCycle) -> Result<(Assessment, Vec<Check>), Refusal> {
        let replace_loads = |root: &mut Node| {
            let loads = NodeBuilder(root.place("loads")).loads(cycle);
            root.remove("loads");
            root.entries_mut().into_iter().for_each(|entries| entries.push(loads.clone()));
        };
        let mut is_replaced = false;
        let adapt = |loaded: Loaded| {
            let Some(varied) = loaded.varied(&replace_loads) else { return loaded };
            is_replaced = true;
            // What was assumed about the spec's own loads no longer matters.
            let mut own_loads = HashSet::new();
            loaded
                .root
                .get("loads")
                .into_iter()
                .for_each(|loads| loads.each_leaf(&mut |leaf| own_loads.extend([leaf.span])));
            let mut assumptions = loaded.assumptions;
            assumptions.retain(|assumption| assumption.span.is_none_or(|span| !own_loads.contains(&span)));
            // The doubt about the required life is settled with the life from every step.
            let mut in_doubt = loaded.in_doubt;
            let required = self.required_life_in_doubt();
            in_doubt.thousands.retain(|value| required.is_none_or(|required| required.span != value.span));
            Loaded { assumptions, in_doubt, ..varied }
        };
        let mut assessment = valid(self.checker.check_with((self.read)(), Sheet::default(), None, adapt))?;
        if !is_replaced {
            return Err(format!("{}: the files' loads cannot take the place of its own", assessment.path).into());
        }
        let is_about_inputs = |check: &Check| matches!(check.rule.topic, Topic::Inputs | Topic::Tender);
        let others = assessment.checks.extract_if(.., |check| !is_about_inputs(check));
        let open = others.filter(|check| check.is_error() || check.lacks_input).collect();
        assessment.checks.retain(|check| !check.rule.id.starts_with("duty/"));
        drop_other_assumptions(&mut assessment);
        Ok((assessment, open))
    }
}

/// An assumption stands at the value that it is about. If no value is stated, it starts with the key.
fn drop_other_assumptions(assessment: &mut Assessment) {
    let Some(calculation) = &assessment.calculation else { return };
    let root = &calculation.loaded.root;
    let mut places = HashSet::new();
    for key in NOT_ABOUT_LIFE {
        let Some(node) = root.at(key) else { continue };
        places.insert(root.place(key));
        node.each_leaf(&mut |leaf| places.extend([leaf.span]));
    }
    let starts_with = |text: &str, key: &str| text.strip_prefix(key).is_some_and(|rest| rest.starts_with([' ', '.']));
    assessment.assumptions.retain(|Assumption { text, span }| {
        !span.is_some_and(|span| places.contains(&span)) && !NOT_ABOUT_LIFE.iter().any(|key| starts_with(text, key))
    });
}

fn valid(assessment: Assessment) -> Result<Assessment, Refusal> {
    match assessment.verdict {
        Verdict::Invalid => Err(Refusal::Files(assessment.sources, assessment.problems)),
        _ => Ok(assessment),
    }
}

/// Builds values of a spec that all stand at one place.
struct NodeBuilder(Span);

impl NodeBuilder {
    fn entry(&self, key: &str, data: Data) -> Entry {
        Entry { key: key.into(), key_span: self.0, value: Node { span: self.0, data } }
    }

    fn number(&self, key: &str, value: f64, kind: Kind) -> Entry {
        self.entry(key, Data::Number(value, kind.base()))
    }

    fn case(&self, name: &str, loads: Loads, mut entries: Vec<Entry>) -> Node {
        entries.extend([
            self.entry("name", Data::Text(name.into())),
            self.number("radial", loads.radial.0, Kind::Force),
            self.number("axial", loads.axial.0, Kind::Force),
            self.number("moment", loads.moment.0, Kind::Moment),
        ]);
        Node::map(self.0, entries)
    }

    fn loads(&self, cycle: &DutyCycle) -> Entry {
        let mut duty = Vec::new();
        for case in &cycle.cases {
            let run = &case.reduced;
            let mut motion = vec![self.number("time", case.time.0, Kind::Share)];
            match Unit::of_kind(Kind::Speed, "opm").filter(|_| run.speed.oscillating) {
                Some(opm) => motion.extend([
                    self.entry("speed", Data::Number(run.speed.per_minute, opm)),
                    self.number("oscillation_angle", run.sweep.0, Kind::Angle),
                ]),
                None => motion.push(self.number("speed", run.speed.per_minute, Kind::Speed)),
            }
            duty.push(self.case(&case.name(), run.loads, motion));
        }
        // Whether the open time matters is settled with the life from every step, so here it stands still too.
        let rest = cycle.rest.standstill_time().0 + cycle.rest.open.0;
        let at_rest = vec![self.number("time", rest, Kind::Share), self.number("speed", 0.0, Kind::Speed)];
        duty.push(self.case("standstill", Loads::default(), at_rest));
        let limit = cycle.limits.iter().map(|case| self.case(&case.name, case.loads, Vec::new()));
        let lists = vec![self.entry("duty_cycle", Data::List(duty.into())), self.entry("limit", Data::list(limit))];
        self.entry("loads", Data::Map(lists.into()))
    }
}
