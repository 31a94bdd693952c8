//! The life of one bearing against the required one, in every way that the spec and the load set can be read.

use super::blind_spots::report_blind_spots;
use super::doubts::settle;
use super::offer::Offer;
use super::raceway_checks::{report_failures, report_unchecked};
use super::solver::{Aim, Request, Solver};
use super::variants::{variants, worst};
use crate::engine::{Check, Verdict};
use crate::facts::Datum;
use crate::input::Refusal;
use crate::jobs::duty::Faults;
use crate::output::duty::start_up_remarks;
use crate::output::life::{Figures, StepwiseLife};
use crate::series::{LoadSet, Position, Reader};
use crate::units::listed;

/// Why no life can be given.
pub enum Failure {
    Spec(Refusal),
    LoadSet(Faults),
}

/// What else stands between the figures and a verdict.
fn gaps(figures: &Figures) -> Vec<String> {
    let mut gaps = Vec::new();
    gaps.extend(figures.factors.err().map(|gap| format!("the life factors are not known, because {gap}")));
    gaps.extend(figures.required.err().map(|gap| format!("the required life is not known, because {gap}")));
    if figures.basic().is_none() {
        gaps.push("the bearing moves under load in no run, so it has no life to rate: give it a --speed".to_owned());
    }
    gaps
}

/// What is taken for granted about the load set.
fn load_set_assumptions(offer: &Offer, solver: &Solver) -> Vec<String> {
    let options = &solver.request.options;
    let mut assumptions = Vec::new();
    if solver.runs_all_the_time {
        assumptions.push("the only file runs all the time".to_owned());
    }
    if !matches!(offer.own("spec.loads"), Datum::Absent) {
        assumptions.push("the files take the place of the spec's own loads".to_owned());
    }
    if let Some(blade) = options.blade() {
        assumptions.push(format!("the bearing is that of blade {blade}"));
    }
    let has_own_movement =
        solver.cycle.cases.iter().any(|case| !case.reduced.is_held && case.reduced.speed.oscillating);
    if has_own_movement && options.position == Position::Yaw && options.dead_band.0 == 0.0 {
        let band = options.dead_band_in_force().0;
        assumptions.push(format!("reversals of up to {band} deg are wobble; a smaller --dead-band counts them"));
    }
    assumptions
}

pub(super) fn life_of_one_bearing(
    offer: &Offer,
    reader: &Reader,
    set: LoadSet,
    request: &Request,
    aim: Aim,
) -> Result<StepwiseLife, Failure> {
    let mut solver = Solver::new(reader, set, request, aim).map_err(Failure::LoadSet)?;
    let (mut assessment, open_checks) = offer.assess(&solver.cycle).map_err(Failure::Spec)?;
    let calculation = assessment.calculation.take().ok_or(Failure::Spec("a template has no life".into()))?;
    let is_out_of_range = |check: &Check| check.is_error() && check.rule.has_id_or_group("geometry/method-range");
    let cannot_fit = |check: &Check| check.is_error() && check.rule.id == "geometry/elements-fit";
    let variants = match assessment.checks.iter().any(|check| is_out_of_range(check) || cannot_fit(check)) {
        true => Err("the bearing lies outside what the method covers".to_owned()),
        false => variants(offer, &calculation).map_err(ToString::to_string),
    };
    let mut result = StepwiseLife::new(assessment, &calculation, &solver.cycle, &request.options, solver.mounting());
    result.assumptions = load_set_assumptions(offer, &solver);
    if aim == Aim::Result {
        result.remarks.extend(start_up_remarks(&solver.cycle));
    }
    match variants {
        Err(reason) => result.questions.push(format!("no step is solved, because {reason}")),
        Ok(variants) => {
            let mounting = solver.mounting();
            let (variant, figures) = worst(&variants, &mut solver, mounting).map_err(Failure::LoadSet)?;
            if !variant.words.is_empty() {
                result
                    .assumptions
                    .push(format!("the figures are those {}, which are the worse", listed(&variant.words, "and")));
            }
            result.questions.extend(gaps(&figures));
            result.figures = figures;
            settle(&mut result, offer, &variants, &mut solver).map_err(Failure::LoadSet)?;
        }
    }
    if result.figures.is_met() == Some(true) {
        report_unchecked(&mut result, &open_checks);
        if solver.cycle.rest.is_open() && result.questions.is_empty() {
            let warning = "winds that no run covers may do more damage than any that a run does: add them";
            result.warnings.push(warning.to_owned());
        }
        report_blind_spots(&mut result, &solver.cycle);
        report_failures(&mut result, &open_checks, &solver.cycle);
    }
    let checks = &result.assessment.checks;
    result.verdict = if result.figures.is_met() == Some(false) || checks.iter().any(Check::is_error) {
        Verdict::Fail
    } else if !result.questions.is_empty() || checks.iter().any(|check| check.lacks_input) {
        Verdict::Incomplete
    } else {
        Verdict::Pass
    };
    Ok(result)
}
