//! Time that no duty case describes may be standstill, or more of the same. Nor does a case describe its time if its
//! run hid the movement.

use super::doubt::{Doubt, SpecDoubt, is_no_claim};
use crate::document::HIDDEN_MOVEMENT;
use crate::facts::{Calculation, CaseFacts};
use crate::input::Node;
use crate::units::significant;

/// A case with neither movement nor load only accounts for its own time, and says nothing about the rest.
fn describes_work(case: &CaseFacts) -> bool {
    !matches!((case.moving, case.loaded), (Ok(false), Ok(false)))
}

pub(super) fn doubts(calculation: &Calculation) -> Vec<SpecDoubt> {
    missing_time(calculation).into_iter().chain(hidden_movement(calculation)).collect()
}

fn hidden_movement(calculation: &Calculation) -> Option<SpecDoubt> {
    let is_marked = |case: &Node| case.get("name").and_then(Node::text).is_some_and(|it| it.ends_with(HIDDEN_MOVEMENT));
    let span = calculation.loaded.root.at("loads.duty_cycle")?.items().iter().find(|it| is_marked(it))?.place("name");
    // No figure bounds what was not seen.
    let drop_cycle = |root: &mut Node| drop(root.get_mut("loads").and_then(|loads| loads.remove("duty_cycle")));
    let doubt = Doubt {
        what: format!("the duty cases marked `{HIDDEN_MOVEMENT}` are from runs that cannot show how the bearing moves"),
        other_answer: "with this duty cycle left out".to_owned(),
        change: Box::new(drop_cycle),
        question: "run `duty` again as its remarks say, or state each one's true speed and angle and delete the mark"
            .to_owned(),
    };
    Some(SpecDoubt { doubt, span, counts: is_no_claim, suggestions: Vec::new() })
}

fn missing_time(calculation: &Calculation) -> Option<SpecDoubt> {
    let duty = || calculation.facts.duty.iter().flatten();
    let share = |case: &CaseFacts| case.time.map_or(0.0, |share| share.0);
    let total: f64 = duty().map(share).sum();
    let described: f64 = duty().filter(|case| describes_work(case)).map(share).sum();
    if described <= 0.0 || total >= 1.0 - 1e-9 {
        return None;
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
    Some(SpecDoubt { doubt, span, counts: is_no_claim, suggestions: Vec::new() })
}
