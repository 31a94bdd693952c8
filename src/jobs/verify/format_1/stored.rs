//! The results that 0.1.0 embedded, and what it made of them.

use std::cmp::Reverse;

use serde::Deserialize;
use serde_json::Value;

use super::rules::Rule;
use crate::engine::{Assessment, Measure};

#[derive(Deserialize)]
pub(super) struct Spec {
    pub path: String,
    pub name: String,
    pub supplier: Option<String>,
    pub profile: Option<String>,
    pub verdict: String,
    pub problems: Vec<Notice>,
    pub checks: Vec<Check>,
    pub assumptions: Vec<String>,
    pub notices: Vec<Notice>,
    pub facts: Value,
}

#[derive(Deserialize)]
pub(super) struct Notice {
    pub message: String,
    pub location: Location,
}

#[derive(Deserialize)]
pub(super) struct Location {
    pub file: String,
    pub line: usize,
    column: usize,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Status {
    Pass,
    Fail,
    Unchecked,
    Waived,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Severity {
    Note,
    Warning,
    Error,
}

#[derive(Deserialize)]
pub(super) struct Check {
    pub rule: String,
    pub status: Status,
    pub severity: Severity,
    pub load_case: Option<String>,
    pub value: Option<f64>,
    pub limit: Option<f64>,
    pub margin: Option<f64>,
    pub message: String,
    pub location: Location,
    pub help: Option<String>,
    pub reference: Option<String>,
    #[serde(default)]
    pub suggestions: Vec<Suggestion>,
    pub waiver: Option<Waiver>,
}

#[derive(Deserialize)]
pub(super) struct Suggestion {
    pub value: String,
}

#[derive(Deserialize)]
pub(super) struct Waiver {
    pub reason: String,
    pub approved_by: String,
    pub expires: String,
}

pub(super) const NOT_CHECKED: &str = "not checked, because ";

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

impl Severity {
    pub fn name(self) -> &'static str {
        ["note", "warning", "error"][self as usize]
    }
}

impl Waiver {
    pub fn terms(&self) -> String {
        format!("waived until {} by {}: {}", self.expires, self.approved_by, self.reason)
    }
}

impl Check {
    pub fn lacks_input(&self) -> bool {
        self.status == Status::Unchecked || (self.status == Status::Waived && self.message.starts_with(NOT_CHECKED))
    }

    pub fn standing(&self) -> &'static str {
        match (self.status, self.severity) {
            (Status::Pass, _) => "pass",
            (Status::Waived, _) => "waived",
            (Status::Unchecked, _) => "unchecked",
            (_, Severity::Error) => "fail",
            (_, severity) => severity.name(),
        }
    }

    fn weight(&self) -> u8 {
        match (self.status, self.severity) {
            (Status::Fail, Severity::Error) => 6,
            (Status::Unchecked, Severity::Error) => 5,
            (Status::Unchecked, _) => 4,
            (Status::Fail, Severity::Warning) => 3,
            (Status::Waived, _) => 2,
            (Status::Fail, _) => 1,
            _ => 0,
        }
    }
}

/// A stored check, with what its page showed of it and the results do not hold.
pub(super) struct Shown<'a> {
    pub check: &'a Check,
    pub rule: &'a Rule,
    pub is_ranked: bool,
    /// Other load cases that fare likewise follow the check that leads a finding.
    pub leads_finding: bool,
    pub measure: Option<Measure>,
}

/// A stored spec, beside today's assessment of it.
pub(super) struct Offer<'a> {
    pub spec: &'a Spec,
    pub checks: Vec<Shown<'a>>,
    pub today: &'a Assessment,
}

pub(super) struct Criterion<'a> {
    pub name: &'a str,
    pub worst: &'a Check,
    pub tightest: Option<&'a Shown<'a>>,
}

impl Criterion<'_> {
    pub fn margin(&self) -> Option<f64> {
        self.tightest?.check.margin
    }
}

impl Offer<'_> {
    /// Each is a lead and those that follow it: open ones from the gravest, and then those that are waived.
    pub fn findings(&self) -> Vec<&[Shown<'_>]> {
        let groups = self.checks.chunk_by(|_, next| next.check.status != Status::Pass && !next.leads_finding);
        let mut findings: Vec<&[Shown]> = groups.filter(|group| group[0].check.status != Status::Pass).collect();
        findings.sort_by_key(|group| {
            let lead = group[0].check;
            (lead.status == Status::Waived, Reverse(lead.severity), lead.lacks_input())
        });
        findings
    }

    pub fn criteria(&self) -> Vec<Criterion<'_>> {
        let mut rows: Vec<Criterion> = Vec::new();
        for shown in &self.checks {
            let (name, check) = (shown.rule.criterion.as_str(), shown.check);
            let index = rows.iter().position(|row| row.name == name).unwrap_or(rows.len());
            if index == rows.len() {
                rows.push(Criterion { name, worst: check, tightest: None });
            }
            let row = &mut rows[index];
            if check.weight() > row.worst.weight() {
                row.worst = check;
            }
            if shown.is_ranked && check.margin.is_some_and(|margin| row.margin().is_none_or(|least| margin < least)) {
                row.tightest = Some(shown);
            }
        }
        rows
    }
}
