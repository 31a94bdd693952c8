//! Time that no duty case describes may be standstill, or more of the same.

use super::doubt::Doubt;
use crate::facts::Calculation;
use crate::input::Node;
use crate::units::significant;

pub(super) fn doubts(calculation: &Calculation) -> Vec<Doubt> {
    let shares = calculation.facts.duty.iter().flatten().filter_map(|case| case.time.ok());
    let total: f64 = shares.map(|share| share.0).sum();
    if total <= 0.0 || total >= 1.0 - 1e-9 {
        return Vec::new();
    }
    let scale_up = move |root: &mut Node| {
        let cases = root.at_mut("loads.duty_cycle").map(Node::items_mut).unwrap_or_default();
        cases.iter_mut().for_each(|case| case.change_number("time", |time| time / total));
    };
    let missing = significant(100.0 * (1.0 - total), 3);
    vec![Doubt {
        span: calculation.loaded.root.place("loads.duty_cycle"),
        what: format!("no duty case describes {missing} % of the time, which is taken as standstill"),
        other_answer: "with the shares scaled up to 100 %".to_owned(),
        change: Box::new(scale_up),
        // The supplier's figures are for the shares as they are stated.
        counts: |check| check.rule.pack != "claims",
        question: "state the missing time as a case, with a speed of zero if the bearing does stand still".to_owned(),
    }]
}
