//! What a life may rest on, besides the spec. The engine settles these doubts as it does those of `check`.

use super::offer::Offer;
use super::solver::Solver;
use super::variants::{Variant, worst};
use crate::engine::{Doubt, Settled, Settler};
use crate::jobs::duty::Faults;
use crate::output::life::{Figures, StepwiseLife};
use crate::series::{DutyCycle, Frame, Mounting};
use crate::units::{Kind, Share, significant};

/// One answer to each doubt.
#[derive(Clone, Copy)]
struct Answers {
    mounting: Mounting,
    /// The share of the year that is taken as more production.
    more_production: f64,
    /// On the required life as it was read.
    required_factor: f64,
}

/// The life must be met under every combination of answers, since one doubt's other answer may lengthen it and so hide
/// the harm of the next. Each doubt therefore doubles the list.
type LifeDoubt = Doubt<Vec<Answers>>;

fn doubt(what: &str, other_answer: &str, question: &str, change: impl Fn(&mut Answers) + 'static) -> LifeDoubt {
    let add_changed = move |all: &mut Vec<Answers>| {
        let mut changed = all.clone();
        changed.iter_mut().for_each(&change);
        all.extend(changed);
    };
    Doubt {
        what: what.into(),
        other_answer: other_answer.into(),
        question: question.into(),
        change: Box::new(add_changed),
    }
}

fn doubts(offer: &Offer, solver: &Solver) -> Vec<LifeDoubt> {
    const AS_PRODUCTION: &str = "with that time as the most damaging production";
    let (cycle, request) = (&solver.cycle, solver.request);
    let percent = |time: Share| significant(100.0 * time.0, 3);
    let mut doubts = Vec::new();
    if let Some(thousands) = offer.required_life_in_doubt() {
        doubts.push(doubt(
            "the three decimals of requirements.life are taken as decimals",
            "as thousands",
            "drop the separator if thousands are meant; if decimals are, give more or fewer than three",
            move |answers| answers.required_factor = thousands.factor,
        ));
    }
    let open = cycle.rest.open;
    if open.0 > 1e-9 {
        doubts.push(doubt(
            &format!("no run describes {} % of the time, which is taken as standstill", percent(open)),
            AS_PRODUCTION,
            "add the missing runs, or state the operating range with --cut-in and --cut-out",
            move |answers| answers.more_production += open.0,
        ));
    }
    let idled = cycle.rest.idled_time();
    if idled.0 > 1e-9 {
        doubts.push(doubt(
            &format!("idling takes {} % of the time at winds in which turbines usually work", percent(idled)),
            AS_PRODUCTION,
            "add production runs, or state the operating range with --cut-in and --cut-out",
            move |answers| answers.more_production += idled.0,
        ));
    }
    if request.turning_ring.is_none() {
        doubts.push(doubt(
            "the inner ring is taken to turn",
            "with the outer ring turning",
            "say which one turns with --turning-ring",
            |answers| answers.mounting.turning_ring = answers.mounting.turning_ring.other(),
        ));
    }
    if request.frame.is_none() && cycle.cases.iter().any(|case| case.reduced.has_unknown_frame) {
        doubts.push(doubt(
            "the axes of the load channels are taken as fixed to the ring that stands still",
            "with axes that turn",
            "say which they are with --frame",
            |answers| answers.mounting.frame = Frame::Turning,
        ));
    }
    doubts
}

/// Says so if the life is too short under `answers`. The `figures` are those of their mounting.
fn shortfall(answers: &Answers, figures: &Figures, cycle: &DutyCycle) -> Option<String> {
    let (life, required) = figures.adjusted().zip(figures.required.ok())?;
    // The missing time is taken as the most damaging run, since its wind may well be the worst one.
    let worst = figures.solved.as_ref().and_then(|set| Some(set.worst_production? / set.total_damage()));
    if worst.is_none() && answers.more_production > 0.0 {
        return Some("the life is not known, since no run is of production".to_owned());
    }
    let on_average = answers.more_production / cycle.production_time().0;
    let more_damage = on_average.max(answers.more_production * worst.unwrap_or(0.0));
    let life = life.0 / (1.0 + more_damage);
    let required = required.0 * answers.required_factor;
    (life < required).then(|| {
        let (life, required) = Kind::Time.base().show_against(life, required);
        format!("the life of {life} is short of {required}")
    })
}

/// Makes each doubt an assumption or a question.
pub(super) fn settle(
    result: &mut StepwiseLife,
    offer: &Offer,
    variants: &[Variant],
    solver: &mut Solver,
) -> Result<(), Faults> {
    let doubts = doubts(offer, solver);
    if result.figures.is_met() != Some(true) {
        result.assumptions.extend(doubts.into_iter().map(|doubt| doubt.what));
        return Ok(());
    }
    let as_taken = Answers { mounting: solver.mounting(), more_production: 0.0, required_factor: 1.0 };
    let mut every_answer = vec![as_taken];
    doubts.iter().for_each(|doubt| (doubt.change)(&mut every_answer));
    let mut by_mounting = Vec::new();
    for Answers { mounting, .. } in every_answer {
        by_mounting.push((mounting, worst(variants, solver, mounting)?.1));
    }
    let figures_of = |answers: &Answers| by_mounting.iter().find(|(mounting, _)| *mounting == answers.mounting);
    let obstacle = |change: &dyn Fn(&mut Vec<Answers>)| {
        let mut all = vec![as_taken];
        change(&mut all);
        all.iter().find_map(|answers| shortfall(answers, &figures_of(answers)?.1, &solver.cycle))
    };
    let mut settler = Settler::new();
    for doubt in doubts {
        match settler.settle(doubt, obstacle) {
            Settled::Harmless { assumption } => result.assumptions.push(assumption),
            Settled::Open { finding, question } => result.questions.push(format!("{finding}: {question}")),
        }
    }
    Ok(())
}
