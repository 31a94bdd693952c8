//! Time that no duty case describes may be standstill, or more of the same.

use super::doubt::{Doubt, SpecDoubt};
use crate::facts::{Calculation, CaseFacts};
use crate::input::Node;
use crate::units::significant;

/// A case with neither movement nor load only accounts for its own time, and says nothing about the rest.
fn describes_work(case: &CaseFacts) -> bool {
    !matches!((case.moving, case.loaded), (Ok(false), Ok(false)))
}

pub(super) fn doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    let duty = || calculation.facts.duty.iter().flatten();
    let share = |case: &CaseFacts| case.time.map_or(0.0, |share| share.0);
    let total: f64 = duty().map(share).sum();
    let described: f64 = duty().filter(|case| describes_work(case)).map(share).sum();
    if described <= 0.0 || total >= 1.0 - 1e-9 {
        return Vec::new();
    }
    let growth = (described + 1.0 - total) / described;
    let factors: Vec<f64> = duty().map(|case| if describes_work(case) { growth } else { 1.0 }).collect();
    let scale_up = move |root: &mut Node| {
        let cases = root.at_mut("loads.duty_cycle").map(Node::items_mut).unwrap_or_default();
        cases.iter_mut().zip(&factors).for_each(|(case, factor)| case.change_number("time", |time| time * factor));
    };
    let missing = significant(100.0 * (1.0 - total), 3);
    let doubt = Doubt {
        what: format!("no duty case describes {missing} % of the time, which is taken as standstill"),
        other_answer: "with the shares scaled up to 100 %".to_owned(),
        change: Box::new(scale_up),
        question: "state the missing time as a case, with a speed of zero if the bearing does stand still".to_owned(),
    };
    let span = calculation.loaded.root.place("loads.duty_cycle");
    // The supplier's figures are for the shares as they are stated.
    vec![SpecDoubt { doubt, span, counts: |check| check.rule.pack != "claims", suggestions: Vec::new() }]
}
