//! What a run over many specs adds up to.

use std::collections::HashSet;

use super::{Assessment, Checker, Notice, Verdict, Waiver};
use crate::input::Span;
use crate::packs::Severity;

#[derive(Debug, Default)]
pub struct Tally {
    /// By verdict, in the order of [`Tally::VERDICTS`].
    pub specs: [usize; 5],
    /// Files in folders that are not specs.
    pub skipped: usize,
    /// Open findings and notices.
    pub errors: usize,
    pub warnings: usize,
    pub waived: usize,
    /// About files that were passed over, and about waivers that are expired or unused.
    pub notices: Vec<Notice>,
    /// The places of the waivers whose spec was checked.
    applicable_waivers: HashSet<Span>,
    /// The places of the waivers that waived something.
    used_waivers: HashSet<Span>,
}

impl Tally {
    pub const VERDICTS: [Verdict; 5] =
        [Verdict::Pass, Verdict::Incomplete, Verdict::Fail, Verdict::Invalid, Verdict::Template];

    pub fn of(assessment: &Assessment) -> Self {
        let leads = || assessment.checks.iter().filter(|check| check.advice.is_some());
        let open = |severity| leads().filter(|check| check.is_open() && check.severity == severity).count();
        let mut tally = Tally {
            errors: open(Severity::Error),
            warnings: open(Severity::Warning) + assessment.notices.len(),
            ..Tally::default()
        };
        tally.waived = leads().filter(|check| check.waiver.is_some()).count();
        tally.specs[assessment.verdict as usize] = 1;
        tally.applicable_waivers.extend(assessment.waivers.iter().map(|waiver| waiver.span));
        tally.used_waivers.extend(leads().filter_map(|check| Some(check.waiver.as_ref()?.span)));
        tally
    }

    pub fn of_all(assessments: &[Assessment]) -> Self {
        let mut tally = Tally::default();
        assessments.iter().for_each(|assessment| tally.add(Tally::of(assessment)));
        tally
    }

    pub fn add(&mut self, other: Tally) {
        self.specs.iter_mut().zip(other.specs).for_each(|(count, more)| *count += more);
        self.skipped += other.skipped;
        self.waived += other.waived;
        self.errors += other.errors;
        self.warnings += other.warnings;
        self.applicable_waivers.extend(other.applicable_waivers);
        self.used_waivers.extend(other.used_waivers);
    }

    /// Reports the waivers that have expired or waive nothing. One for a spec outside this run is left alone.
    pub fn add_waiver_notices(&mut self, checker: &Checker, is_gone: impl Fn(&Waiver) -> bool) {
        for waiver in &checker.waivers {
            let rule = &waiver.rule;
            let message = if is_gone(waiver) {
                format!("unused waiver of {rule}: its spec does not exist")
            } else if !self.applicable_waivers.contains(&waiver.span) || self.used_waivers.contains(&waiver.span) {
                continue;
            } else if waiver.expires < checker.today {
                format!("the waiver of {rule} expired on {} and waives nothing", waiver.expires)
            } else if waiver.down_to.is_some() {
                format!("unused waiver of {rule}: no finding has a margin that it covers")
            } else {
                format!("unused waiver of {rule}: no finding needs it")
            };
            self.notices.push(Notice { message, location: checker.sources.locate(waiver.span) });
        }
        self.warnings += self.notices.len();
    }

    pub fn total(&self) -> usize {
        self.specs.iter().sum()
    }

    pub fn exit_code(&self, is_strict: bool) -> u8 {
        if self.specs[Verdict::Invalid as usize] > 0 {
            2
        } else {
            u8::from(self.errors > 0 || (is_strict && self.warnings > 0))
        }
    }
}
