//! The result of checking one spec.

use std::fmt;

use crate::engine::{self, Notice, Status, Verdict};
use crate::input::Location;
use crate::output::{self, json};
use crate::packs::{Severity, Subject};

/// The result of checking one spec.
pub struct Assessment(pub(super) engine::Assessment);

impl Assessment {
    /// The spec's file.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// The spec's name, or else its file's.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The overall result.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict
    }

    /// Why the spec is invalid.
    pub fn problems(&self) -> Vec<Notice> {
        self.0.problems.iter().map(|problem| Notice::of(problem, &self.0.sources)).collect()
    }

    /// Every check, rule by rule, with one for each load case and the worst first.
    ///
    /// Those of the rules in a group, such as `geometry/method-range`, come again at the end under its id.
    pub fn checks(&self) -> impl Iterator<Item = Check<'_>> {
        self.0.checks_by_id().map(|(id, check)| Check { id, check, assessment: &self.0 })
    }

    /// Every default and interpretation that the results rest on.
    pub fn assumptions(&self) -> Vec<String> {
        output::assumptions(&self.0).collect()
    }

    /// The computed values, unless the spec is invalid or a template.
    pub fn facts(&self) -> Option<Subject<'_>> {
        self.0.calculation.as_deref().map(Subject)
    }

    /// All of it, as one entry of `specs` in the output of `slewcheck check --format json`.
    pub fn to_json(&self) -> String {
        json::line(&json::SpecEntry::from(&self.0))
    }
}

/// One test of one rule, on one load case if it runs on each.
#[derive(Clone, Copy)]
pub struct Check<'a> {
    id: &'a str,
    check: &'a engine::Check,
    assessment: &'a engine::Assessment,
}

impl<'a> Check<'a> {
    /// The rule's id.
    pub fn rule(&self) -> &'a str {
        self.id
    }

    /// What became of the check.
    pub fn status(&self) -> Status {
        self.check.status
    }

    /// How much it weighs unless it passes.
    pub fn severity(&self) -> Severity {
        self.check.severity
    }

    /// The load case that was tested.
    pub fn load_case(&self) -> Option<&'a str> {
        self.check.load_case.as_deref()
    }

    /// The number that was tested, in mm, N, N·m, MPa, degrees or hours.
    pub fn value(&self) -> Option<f64> {
        self.check.measure.map(|measure| measure.value)
    }

    /// Its limit, in the same unit.
    pub fn limit(&self) -> Option<f64> {
        self.check.measure.map(|measure| measure.limit)
    }

    /// How far the value is on the good side of the limit, as a fraction of the limit.
    pub fn margin(&self) -> Option<f64> {
        self.check.margin()
    }

    /// What is wrong, in the spec's own units; or for a pass, what holds.
    pub fn message(&self) -> &'a str {
        self.check.message()
    }

    /// What to ask the supplier for. Of several load cases that fail alike, the worst has it.
    pub fn help(&self) -> Option<&'a str> {
        self.check.advice.as_ref().map(|advice| advice.help.as_str()).filter(|help| !help.is_empty())
    }

    /// The place that it concerns.
    pub fn location(&self) -> Location {
        self.assessment.sources.locate(self.check.span)
    }
}

impl fmt::Debug for Assessment {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Assessment")
            .field("path", &self.path())
            .field("verdict", &self.verdict())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Check<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Check")
            .field("rule", &self.rule())
            .field("status", &self.status())
            .field("message", &self.message())
            .finish_non_exhaustive()
    }
}
