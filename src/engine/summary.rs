//! Checks gathered into findings, and into one row for each criterion.

use std::cmp::Reverse;

use smol_str::SmolStr;

use super::{Assessment, Check, Status};
use crate::document::SupplierRemark;
use crate::packs::Severity;
use crate::units::{listed, percent, shortened};

/// A check that did not pass, with the other load cases that fare likewise.
pub struct Finding<'a> {
    pub lead: &'a Check,
    pub others: &'a [Check],
    /// Those of other rules that lack the same key, where those are said once.
    pub same_cause: Vec<Finding<'a>>,
}

impl Finding<'_> {
    /// Names the other load cases or rules, and gives what those rules ask for.
    pub fn likewise(&self) -> Vec<String> {
        let has_help = |other: &&Finding| other.lead.advice.as_ref().is_some_and(|advice| !advice.help.is_empty());
        let help = self.same_cause.iter().filter(has_help).filter_map(Finding::help);
        self.other_cases().into_iter().chain(self.other_rules()).chain(help).collect()
    }

    fn other_rules(&self) -> Option<String> {
        self.same_cause.first()?;
        let rules = listed(self.same_cause.iter().map(|other| &other.lead.rule.id), "and");
        let mut further: Vec<&SmolStr> = Vec::new();
        for key in self.same_cause.iter().flat_map(|other| other.lead.unstated()) {
            if !self.lead.unstated().contains(key) && !further.contains(&key) {
                further.push(key);
            }
        }
        Some(match listed(further.iter().map(|key| format!("`{key}`")), "or").as_str() {
            "" => format!("that also leaves {rules} unchecked"),
            keys => format!("that also leaves {rules} unchecked; nor does the spec state {keys}"),
        })
    }

    pub fn other_cases(&self) -> Option<String> {
        const NAMED: usize = 5;
        let name = |check: &Check| {
            let name = shortened(check.load_case.as_deref().unwrap_or_default());
            match check.margin() {
                Some(margin) => ["\"", &name, "\" (", &percent(margin), ")"].concat(),
                None => format!("\"{name}\""),
            }
        };
        let more = (self.others.len() > NAMED).then(|| format!("{} more", self.others.len() - NAMED));
        (!self.others.is_empty())
            .then(|| format!("also under {}", listed(self.others.iter().take(NAMED).map(name).chain(more), "and")))
    }

    /// As `help`, with a line for each choice.
    pub fn help_lines(&self) -> Vec<String> {
        let Some(advice) = &self.lead.advice else { return Vec::new() };
        let mut lines = advice.help.lines();
        if lines.len() <= 1 {
            return self.help().into_iter().collect();
        }
        lines.extend((!advice.reference.is_empty()).then(|| format!("see {}", advice.reference)));
        lines
    }

    /// What to ask for, and the source of the demand.
    pub fn help(&self) -> Option<String> {
        let advice = self.lead.advice.as_ref()?;
        match (advice.help.as_str(), advice.reference.as_str()) {
            ("", "") => None,
            (help, "") => Some(help.to_owned()),
            ("", reference) => Some(format!("see {reference}")),
            (help, reference) => Some([help.trim_end_matches('.'), " (", reference, ")"].concat()),
        }
    }

    /// All that it says, for formats that have one text.
    pub fn full_text(&self) -> String {
        let waiver = self.lead.waiver.as_ref().map(|waiver| waiver.terms());
        let parts = [self.lead.message().to_owned()].into_iter().chain(self.likewise());
        parts.chain(waiver).chain(self.help()).collect::<Vec<_>>().join("; ")
    }
}

/// One row of the summary table.
pub struct Criterion<'a> {
    pub name: &'a str,
    /// Its gravest check. `None` if all its rules are off.
    worst: Option<&'a Check>,
    /// One of its rules that the config switches off.
    off: Option<&'a str>,
    /// The ranked check with the least margin.
    pub tightest: Option<&'a Check>,
}

impl<'a> Criterion<'a> {
    pub fn margin(&self) -> Option<f64> {
        self.tightest?.margin()
    }

    /// The check that gives its result. A rule that is off could hide anything short of a failure or a missing input.
    pub fn deciding_check(&self) -> Option<&'a Check> {
        self.worst.filter(|check| self.off.is_none() || check.is_error() || check.status == Status::Unchecked)
    }

    /// One word for how it stands.
    pub fn result(&self) -> &'static str {
        self.deciding_check().map_or("off", Check::standing)
    }

    /// The id of the rule that decides a result other than a pass.
    pub fn because_of(&self) -> Option<&'a str> {
        match self.deciding_check() {
            Some(check) => (check.status != Status::Pass).then_some(check.rule.id.as_str()),
            None => self.off,
        }
    }
}

/// The row called `name`, which is added if it is not there yet.
fn row_of<'a, 'b>(rows: &'b mut Vec<Criterion<'a>>, name: &'a str) -> &'b mut Criterion<'a> {
    let index = rows.iter().rposition(|row| row.name == name).unwrap_or(rows.len());
    if index == rows.len() {
        rows.push(Criterion { name, worst: None, off: None, tightest: None });
    }
    &mut rows[index]
}

impl Check {
    /// One word for how it stands.
    pub fn standing(&self) -> &'static str {
        match (self.status, self.severity) {
            (Status::Pass, _) => "pass",
            (Status::Waived, _) => "waived",
            (Status::Unchecked, _) => "unchecked",
            (_, Severity::Error) => "fail",
            (_, Severity::Warning) => "warning",
            _ => "note",
        }
    }

    /// The keys that it lacks.
    pub fn unstated(&self) -> &[SmolStr] {
        self.advice.as_ref().map_or(&[], |advice| &advice.unstated)
    }

    /// The first key that it lacks, if missing keys are all that there is to say of it.
    fn missing_cause(&self) -> Option<&SmolStr> {
        let has_more_to_say = self.finding_without_waiver.is_some() || !self.advice.as_ref()?.obstacles.is_empty();
        self.unstated().first().filter(|_| self.status == Status::Unchecked && !has_more_to_say)
    }

    pub(super) fn weight(&self) -> u8 {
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

impl Assessment {
    /// Open ones from the gravest, and then those that are waived.
    pub fn findings(&self) -> Vec<Finding<'_>> {
        let groups = self.checks.chunk_by(|_, next| next.finding.is_some() && next.advice.is_none());
        let mut findings: Vec<Finding> = groups
            .filter(|group| group[0].finding.is_some())
            .map(|group| Finding { lead: &group[0], others: &group[1..], same_cause: Vec::new() })
            .collect();
        findings.sort_by_key(|Finding { lead, .. }| (!lead.is_open(), Reverse(lead.severity), lead.lacks_input));
        findings
    }

    /// As `findings`, for a person to read: those that share one missing cause are one, led by the gravest.
    pub fn findings_by_cause(&self) -> Vec<Finding<'_>> {
        let mut merged: Vec<Finding> = Vec::new();
        for finding in self.findings() {
            let cause = finding.lead.missing_cause();
            match merged.iter_mut().find(|earlier| cause.is_some() && earlier.lead.missing_cause() == cause) {
                Some(earlier) => earlier.same_cause.push(finding),
                None => merged.push(finding),
            }
        }
        merged
    }

    pub fn criteria(&self) -> Vec<Criterion<'_>> {
        let mut rows: Vec<Criterion> = Vec::new();
        let mut rules_off = self.rules_off.iter().filter(|off| off.applies).peekable();
        for position in 0..=self.checks.len() {
            while let Some(off) = rules_off.next_if(|off| off.position == position) {
                row_of(&mut rows, &off.rule.criterion).off.get_or_insert(&off.rule.id);
            }
            let Some(check) = self.checks.get(position) else { break };
            let row = row_of(&mut rows, &check.rule.criterion);
            if row.worst.is_none_or(|worst| check.weight() > worst.weight()) {
                row.worst = Some(check);
            }
            if check.is_ranked && check.margin().is_some_and(|margin| row.margin().is_none_or(|least| margin < least)) {
                row.tightest = Some(check);
            }
        }
        // A rule that is off may have had the least margin, so none is shown.
        rows.iter_mut().filter(|row| row.deciding_check().is_none()).for_each(|row| row.tightest = None);
        rows
    }

    /// The criterion with the least margin.
    pub(super) fn weakest(&self) -> Option<(&str, f64)> {
        self.criteria().iter().filter_map(|row| Some((row.name, row.margin()?))).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// What the supplier wrote in a form or a table besides the values.
    pub fn suppliers_remarks(&self) -> &[SupplierRemark] {
        self.calculation.as_ref().map_or(&[], |calculation| &calculation.loaded.in_doubt.remarks)
    }

    /// The keys whose absence leaves something unchecked.
    pub fn unstated(&self) -> Vec<&str> {
        let mut keys = Vec::new();
        for key in self.checks.iter().flat_map(Check::unstated) {
            keys.extend((!keys.contains(&&**key)).then_some(&**key));
        }
        keys
    }
}
