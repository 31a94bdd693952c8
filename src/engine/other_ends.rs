//! Runs the rules at every end of the spec's ranges, so that a range is never judged better than one of its ends.

use super::judge::{ChecksByRule, Judge, RuleResult};
use crate::facts::{Alternative, Calculation, Combination, Sheet};
use crate::input::Node;

/// What else the spec states, besides the values that its facts have.
fn alternatives(calculation: &Calculation) -> Vec<Alternative> {
    let mut found = Alternative::of_ranges(&calculation.loaded);
    for &(used, unused) in &calculation.competing_keys {
        let change = move |root: &mut Node| drop(root.get_mut("bearing").and_then(|bearing| bearing.remove(used)));
        found.push(Alternative { words: format!("bearing.{unused} alone"), change: Box::new(change) });
    }
    found
}

/// The calculation at each other combination of the spec's ends, with words such as "with bearing.rows at 2".
pub fn at_other_ends(calculation: &Calculation) -> Vec<(String, Calculation)> {
    let calculate = |chosen: Combination| {
        Some((chosen.words(), calculation.varied(&|root| chosen.apply(root), calculation.sheet.fresh())?))
    };
    Combination::all_of(&alternatives(calculation)).into_iter().filter_map(calculate).collect()
}

/// A combination of ends at which some rules fare worst.
pub(super) struct DecidingEnd {
    /// Such as "with bearing.axial_clearance at -0.1 mm".
    pub words: String,
    pub sheet: Sheet,
}

pub(super) struct OverRanges {
    pub checks: ChecksByRule,
    pub deciding: Vec<DecidingEnd>,
}

impl Judge<'_> {
    /// Each rule's checks at the ends where it fares worst.
    pub fn run_over_ranges(&self, calculation: &Calculation) -> OverRanges {
        self.run_over(calculation, at_other_ends(calculation))
    }

    /// The same, for `other_ends` that are already calculated.
    pub fn run_over(&self, calculation: &Calculation, other_ends: Vec<(String, Calculation)>) -> OverRanges {
        let mut checks = self.run(calculation, |_| true);
        let mut ends = Vec::new();
        let mut decided_by = vec![None; checks.len()];
        for (words, other) in other_ends {
            for (index, mut there) in self.run(&other, |rule| rule.holds_over_ranges).into_iter().enumerate() {
                if RuleResult::of(&there).is_worse_than(RuleResult::of(&checks[index])) {
                    for check in &mut there {
                        check.finding = check.finding.take().map(|finding| format!("{finding}, {words}"));
                        check.subject = check.subject.take().map(|subject| format!("{subject}, {words}").into());
                    }
                    checks[index] = there;
                    decided_by[index] = Some(ends.len());
                }
            }
            ends.push(DecidingEnd { words, sheet: other.sheet });
        }
        let deciding = ends.into_iter().enumerate().filter(|(index, _)| decided_by.contains(&Some(*index)));
        OverRanges { checks, deciding: deciding.map(|(_, end)| end).collect() }
    }
}
