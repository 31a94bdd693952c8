//! What `check` makes of the bearing, with the load set in place of the spec's own loads.

use std::collections::HashSet;

use super::spec_loads::replace_loads;
use crate::document::MaybeThousands;
use crate::engine::{Assessment, Check, Checker, Verdict};
use crate::facts::{Datum, Sheet};
use crate::input::{Node, Refusal, Span};
use crate::packs::Topic;
use crate::series::{DutyCycle, Position};
use crate::spec::{Application, Document, Loaded, is_within};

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
        let mut is_replaced = false;
        let adapt = |loaded: Loaded| {
            let Some(varied) = loaded.varied(&|root: &mut Node| replace_loads(root, cycle)) else { return loaded };
            is_replaced = true;
            // What was assumed about the spec's own loads no longer matters.
            let own_loads = loaded.root.get("loads").map(places_of_values).unwrap_or_default();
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

/// An assumption names its key, or else stands at the value that it is about.
fn drop_other_assumptions(assessment: &mut Assessment) {
    let Some(calculation) = &assessment.calculation else { return };
    let mut places = HashSet::new();
    for node in NOT_ABOUT_LIFE.iter().filter_map(|key| calculation.loaded.root.at(key)) {
        places.extend(places_of_values(node));
    }
    assessment.assumptions.retain(|assumption| match assumption.key {
        Some(key) => !NOT_ABOUT_LIFE.iter().any(|section| is_within(key, section)),
        None => assumption.span.is_none_or(|span| !places.contains(&span)),
    });
}

fn places_of_values(node: &Node) -> HashSet<Span> {
    let mut places = HashSet::new();
    node.each_leaf(&mut |leaf| places.extend([leaf.span]));
    places
}

fn valid(assessment: Assessment) -> Result<Assessment, Refusal> {
    match assessment.verdict {
        Verdict::Invalid => Err(Refusal::Files(assessment.sources, assessment.problems)),
        _ => Ok(assessment),
    }
}
