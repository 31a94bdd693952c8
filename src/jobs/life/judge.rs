//! Holds the life against the required one, in every way that the spec and the load set can be read.

use super::solver::{Request, Solver};
use super::spec::Offer;
use crate::engine::{Check, Verdict, at_other_ends};
use crate::facts::{Calculation, Datum, Known};
use crate::input::Refusal;
use crate::jobs::duty::Faults;
use crate::mechanics::stepwise::Assembly;
use crate::output::life::{Figures, StepwiseLife};
use crate::series::{Frame, LoadSet, Mounting, Position};
use crate::units::{Hours, Kind, listed, significant};

/// Why no life can be given.
pub enum Failure {
    Spec(Refusal),
    LoadSet(Faults),
}

/// The bearing at one end of each range, and with its thrust on one side.
struct Reading {
    /// Such as "with bearing.axial_clearance at -0.1 mm"; none for the spec's first values.
    words: Vec<String>,
    assembly: Assembly,
    /// All but the solved set.
    figures: Figures,
}

/// A question that the user has left open.
struct Doubt {
    /// What is in doubt and how it was taken, as a clause.
    what: String,
    other_answer: &'static str,
    question: &'static str,
    change: Box<dyn Fn(&mut Answers)>,
}

#[derive(Clone, Copy)]
struct Answers {
    mounting: Mounting,
    /// The share of the year that the time shares are taken to describe.
    described: f64,
}

fn readings(offer: &Offer, calculation: &Calculation) -> Known<Vec<Reading>> {
    let others = at_other_ends(calculation);
    let ends = others.iter().map(|(words, other)| (Some(words), other));
    let mut readings = Vec::new();
    for (end, calculation) in [(None, calculation)].into_iter().chain(ends) {
        let facts = &calculation.facts;
        // A supplier's element loads lower the structure factor, and belong to the spec's own load cases.
        let flexibility = match (offer.own("life.structure_factor"), facts.life.structure_factor) {
            (Datum::Number(own, ..), Ok(standard)) => (own / standard).min(1.0),
            _ => 1.0,
        };
        let figures = Figures {
            solved: None,
            factors: facts.life.factors.map(|factors| factors * flexibility),
            required: facts.required.life,
            reduced: calculation.basic_lives(),
        };
        for (side, assembly) in calculation.assemblies()? {
            let words = end.cloned().into_iter().chain(side.map(str::to_owned)).collect();
            readings.push(Reading { words, assembly, figures: figures.clone() });
        }
    }
    Ok(readings)
}

/// The reading with the least reserve, and its figures.
fn worst<'a>(
    readings: &'a [Reading],
    solver: &mut Solver,
    mounting: Mounting,
) -> Result<(&'a Reading, Figures), Faults> {
    let mut solve = |reading: &'a Reading| {
        let solved = Some(solver.solve(&reading.assembly, mounting)?);
        Ok((reading, Figures { solved, ..reading.figures.clone() }))
    };
    let reserve = |figures: &Figures| {
        let life = figures.adjusted().or(figures.basic()).map_or(f64::INFINITY, |life| life.0);
        life / figures.required.map_or(1.0, |required| required.0)
    };
    let mut worst = solve(&readings[0])?;
    for reading in &readings[1..] {
        let other = solve(reading)?;
        if reserve(&other.1) < reserve(&worst.1) {
            worst = other;
        }
    }
    Ok(worst)
}

fn doubts(solver: &Solver, request: &Request) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    let open = solver.cycle.rest.open.0;
    if open > 1e-9 {
        doubts.push(Doubt {
            what: format!(
                "no run describes {} % of the time, which is taken as standstill",
                significant(100.0 * open, 3)
            ),
            other_answer: "with the shares scaled up to 100 %",
            question: "add the missing runs, or state the operating range with --cut-in and --cut-out",
            change: Box::new(move |answers| answers.described = 1.0 - open),
        });
    }
    if request.turning_ring.is_none() {
        doubts.push(Doubt {
            what: "the inner ring is taken to turn".to_owned(),
            other_answer: "with the outer ring turning",
            question: "say which one turns with --turning-ring",
            change: Box::new(|answers| answers.mounting.turning_ring = answers.mounting.turning_ring.other()),
        });
    }
    if request.frame.is_none() && solver.cycle.cases.iter().any(|case| case.reduced.has_unknown_frame) {
        doubts.push(Doubt {
            what: "the axes of the load channels are taken as fixed to the ring that stands still".to_owned(),
            other_answer: "with axes that turn",
            question: "say which they are with --frame",
            change: Box::new(|answers| answers.mounting.frame = Frame::Turning),
        });
    }
    doubts
}

/// Calculates each doubt's other answer, alone and together with those of the harmless ones before it.
fn settle(
    result: &mut StepwiseLife,
    readings: &[Reading],
    solver: &mut Solver,
    request: &Request,
) -> Result<(), Faults> {
    let mut harmless = vec![Answers { mounting: solver.mounting(), described: 1.0 }];
    for Doubt { what, other_answer, question, change } in doubts(solver, request) {
        if result.figures.is_met() != Some(true) {
            result.assumptions.push(what);
            continue;
        }
        let mut others = harmless.clone();
        others.iter_mut().for_each(change);
        let mut shortest: Option<Hours> = None;
        for answers in &others {
            let (_, figures) = worst(readings, solver, answers.mounting)?;
            let life = figures.adjusted().map(|life| Hours(life.0 * answers.described));
            let too_short = life.filter(|life| figures.required.is_ok_and(|required| *life < required));
            shortest = too_short.filter(|life| shortest.is_none_or(|shortest| *life < shortest)).or(shortest);
        }
        match shortest {
            Some(life) => {
                let life = Kind::Time.base().show(life.0, 3);
                result.questions.push(format!("{what}; {other_answer}, the life is only {life}: {question}"));
            }
            None => {
                result.assumptions.push(format!("{what}; {other_answer}, the verdict is the same"));
                harmless.extend(others);
            }
        }
    }
    Ok(())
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

pub fn life(offer: &Offer, set: LoadSet, request: &Request) -> Result<StepwiseLife, Failure> {
    let mut solver = Solver::new(offer.checker.files.as_ref(), set, request).map_err(Failure::LoadSet)?;
    let mut assessment = offer.assess(&solver.cycle).map_err(Failure::Spec)?;
    let calculation = assessment.calculation.take().ok_or(Failure::Spec("a template has no life".into()))?;
    let is_unbuildable = |check: &Check| check.is_error() && check.rule.answers_to("geometry/method-range");
    let cannot_fit = |check: &Check| check.is_error() && check.rule.id == "geometry/elements-fit";
    let readings = match assessment.checks.iter().any(|check| is_unbuildable(check) || cannot_fit(check)) {
        true => Err("the bearing lies outside what the method covers".to_owned()),
        false => readings(offer, &calculation).map_err(ToString::to_string),
    };
    let mut result = StepwiseLife::new(assessment, &calculation, &solver.cycle, &request.options, solver.mounting());
    if solver.runs_all_the_time {
        result.assumptions.push("the only file runs all the time".to_owned());
    }
    if !matches!(offer.own("spec.loads"), Datum::Absent) {
        result.assumptions.push("the files take the place of the spec's own loads".to_owned());
    }
    if let Position::Pitch { blade: Some(blade) } = offer.position {
        result.assumptions.push(format!("the bearing is that of blade {blade}"));
    }
    match readings {
        Err(reason) => result.questions.push(format!("no step is solved, because {reason}")),
        Ok(readings) => {
            let mounting = solver.mounting();
            let (reading, figures) = worst(&readings, &mut solver, mounting).map_err(Failure::LoadSet)?;
            if !reading.words.is_empty() {
                result
                    .assumptions
                    .push(format!("the figures are those {}, which are the worse", listed(&reading.words, "and")));
            }
            result.questions.extend(gaps(&figures));
            result.figures = figures;
            settle(&mut result, &readings, &mut solver, request).map_err(Failure::LoadSet)?;
        }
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
