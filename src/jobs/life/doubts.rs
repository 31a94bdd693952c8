//! What a life may rest on. As in `check`, a doubt is settled by calculating its other answer.

use super::readings::{Reading, worst};
use super::solver::{Request, Solver};
use super::spec::Offer;
use crate::jobs::duty::Faults;
use crate::output::life::StepwiseLife;
use crate::series::{Frame, Mounting};
use crate::units::{Kind, significant};

/// A question that the user has left open.
pub(super) struct Doubt {
    /// What is in doubt and how it was taken, as a clause.
    what: String,
    other_answer: &'static str,
    question: &'static str,
    change: Box<dyn Fn(&mut Answers)>,
}

#[derive(Clone, Copy)]
struct Answers {
    mounting: Mounting,
    /// The share of the year that is taken as more production.
    more_production: f64,
    /// On the required life as it was read.
    required_factor: f64,
}

pub(super) fn doubts(offer: &Offer, solver: &Solver, request: &Request) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    if let Some(thousands) = offer.required_life_in_doubt() {
        doubts.push(Doubt {
            what: "the three decimals of requirements.life are taken as decimals".to_owned(),
            other_answer: "as thousands",
            question: "drop the separator if thousands are meant; if decimals are, give more or fewer than three",
            change: Box::new(move |answers| answers.required_factor = thousands.factor),
        });
    }
    let open = solver.cycle.rest.open.0;
    if open > 1e-9 {
        let percent = significant(100.0 * open, 3);
        doubts.push(Doubt {
            what: format!("no run describes {percent} % of the time, which is taken as standstill"),
            other_answer: "with that time as the most damaging production",
            question: "add the missing runs, or state the operating range with --cut-in and --cut-out",
            change: Box::new(move |answers| answers.more_production += open),
        });
    }
    let idled = solver.cycle.rest.idled_time().0;
    if idled > 1e-9 {
        let percent = significant(100.0 * idled, 3);
        doubts.push(Doubt {
            what: format!("idling takes {percent} % of the time at winds in which turbines usually work"),
            other_answer: "with that time as the most damaging production",
            question: "add production runs, or state the operating range with --cut-in and --cut-out",
            change: Box::new(move |answers| answers.more_production += idled),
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

/// The life against the required one, as words, if it is too short under any of these answers.
fn shortfall(answers: &[Answers], readings: &[Reading], solver: &mut Solver) -> Result<Option<String>, Faults> {
    for answers in answers {
        let (_, figures) = worst(readings, solver, answers.mounting)?;
        let Some((life, required)) = figures.adjusted().zip(figures.required.ok()) else { continue };
        // The missing wind may well be the one that does most, and runs in which nothing moves say little of it.
        let worst = figures.solved.as_ref().and_then(|set| Some(set.worst_production? / set.damage.total()));
        if worst.is_none() && answers.more_production > 0.0 {
            return Ok(Some("the life is not known, since no run is of production".to_owned()));
        }
        let on_average = answers.more_production / solver.cycle.production_time().0;
        let more = on_average.max(answers.more_production * worst.unwrap_or(0.0));
        let (life, required) = (life.0 / (1.0 + more), required.0 * answers.required_factor);
        if life < required {
            let (life, required) = Kind::Time.base().show_against(life, required);
            return Ok(Some(format!("the life of {life} is short of {required}")));
        }
    }
    Ok(None)
}

/// Tries each doubt's other answer alone, and together with those of the harmless doubts before it.
pub(super) fn settle(
    result: &mut StepwiseLife,
    doubts: Vec<Doubt>,
    readings: &[Reading],
    solver: &mut Solver,
) -> Result<(), Faults> {
    if result.figures.is_met() != Some(true) {
        result.assumptions.extend(doubts.into_iter().map(|doubt| doubt.what));
        return Ok(());
    }
    let mut harmless = vec![Answers { mounting: solver.mounting(), more_production: 0.0, required_factor: 1.0 }];
    for Doubt { what, other_answer, question, change } in doubts {
        let mut others = harmless.clone();
        others.iter_mut().for_each(change);
        match shortfall(&others, readings, solver)? {
            Some(shortfall) => result.questions.push(format!("{what}; {other_answer}, {shortfall}: {question}")),
            None => {
                result.assumptions.push(format!("{what}; {other_answer}, the verdict is the same"));
                harmless.extend(others);
            }
        }
    }
    Ok(())
}
