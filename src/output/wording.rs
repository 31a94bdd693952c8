//! Sentences that several formats share.

use crate::engine::{Assessment, Check, Checker, Criterion, Finding, Notice, Status, Tally, Verdict};
use crate::input::{Location, Source};
use crate::packs::Severity;
use crate::units::{counted, listed, percent};

/// A problem, finding or notice, for the formats that list them alike.
pub struct Remark<'a> {
    /// The rule's id, or `invalid-spec` or `notice`.
    pub id: &'a str,
    pub severity: Severity,
    pub location: Location,
    pub text: String,
    /// The check that leads it, if it is a finding.
    pub check: Option<&'a Check>,
}

impl From<&Notice> for Remark<'_> {
    fn from(notice: &Notice) -> Self {
        Remark {
            id: "notice",
            severity: Severity::Warning,
            location: notice.location.clone(),
            text: notice.message.clone(),
            check: None,
        }
    }
}

impl Remark<'_> {
    pub fn is_waived(&self) -> bool {
        self.check.is_some_and(|check| check.waiver.is_some())
    }

    pub fn line(&self) -> String {
        let weight = if self.is_waived() { "waived".to_owned() } else { self.severity.to_string() };
        let cell = self.location.cell.as_ref().map(|cell| format!("cell {cell}: ")).unwrap_or_default();
        format!("{}: {weight} {}: {cell}{}", self.location, self.id, self.text)
    }
}

/// For people: a missing key is told once.
pub fn remarks(assessment: &Assessment) -> Vec<Remark<'_>> {
    remarks_with(assessment.findings_by_cause(), assessment)
}

/// For programs, which count by rule.
pub fn remarks_by_rule(assessment: &Assessment) -> Vec<Remark<'_>> {
    remarks_with(assessment.findings(), assessment)
}

fn remarks_with<'a>(findings: Vec<Finding<'a>>, assessment: &'a Assessment) -> Vec<Remark<'a>> {
    let locate = |span| assessment.sources.locate(span);
    let problems = assessment.problems.iter().map(|problem| Remark {
        id: "invalid-spec",
        severity: Severity::Error,
        location: locate(problem.span),
        text: problem.message.clone(),
        check: None,
    });
    let findings = findings.into_iter().map(|finding| Remark {
        id: &finding.lead.rule.id,
        severity: finding.lead.severity,
        location: locate(finding.lead.span),
        text: finding.full_text(),
        check: Some(finding.lead),
    });
    problems.chain(findings).chain(assessment.notices.iter().map(Remark::from)).collect()
}

/// Each assumption, with its place if that is in another file.
pub fn assumptions(assessment: &Assessment) -> impl Iterator<Item = String> {
    assessment.assumptions.iter().map(|assumption| {
        let elsewhere = assumption.span.filter(|span| !assessment.is_own_file(&assessment.sources.get(span.file).name));
        let place = elsewhere.map(|span| assessment.sources.locate(span));
        place.map_or_else(
            || assumption.text.clone(),
            |place| format!("{} ({}:{})", assumption.text, place.file, place.line),
        )
    })
}

/// What the verdict means for this spec.
pub fn verdict_reason(assessment: &Assessment) -> String {
    let findings = assessment.findings();
    let count = |wanted: fn(&Check) -> bool| findings.iter().filter(|finding| wanted(finding.lead)).count();
    let counts = [
        (count(|check| check.standing() == "fail"), "error", ""),
        (count(|check| check.standing() == "warning"), "warning", ""),
        (count(|check| check.lacks_input), "rule", " not checked"),
        (count(|check| check.status == Status::Waived), "finding", " waived"),
        (assessment.rules_off.len(), "rule", " off"),
    ];
    let parts: Vec<String> = counts
        .into_iter()
        .filter(|row| row.0 > 0)
        .map(|(count, noun, state)| format!("{}{state}", counted(count, noun)))
        .collect();
    match assessment.verdict {
        Verdict::Invalid => format!("{}, so nothing was checked", counted(assessment.problems.len(), "problem")),
        Verdict::Template => "valid, and not judged".to_owned(),
        _ if parts.is_empty() => "every rule that applies is met".to_owned(),
        _ => parts.join(", "),
    }
}

/// A criterion's name, value, limit, margin and result, and the rule that decides a result other than a pass.
pub fn criterion_cells(row: &Criterion) -> [String; 6] {
    let measure = row.tightest.and_then(|check| check.measure);
    let (value, limit) = measure.map_or_else(Default::default, |measure| {
        let (value, limit) = measure.shown();
        (value, [measure.bound.sign(), " ", &limit].concat())
    });
    let rule = row.because_of().unwrap_or_default().to_owned();
    [row.name.to_owned(), value, limit, row.margin().map(percent).unwrap_or_default(), row.result().to_owned(), rule]
}

/// What the config changes about the rules.
pub fn policy(checker: &Checker) -> Vec<String> {
    let config = checker.config.as_deref().map(Source::name_of).unwrap_or_default();
    let (off, with_set_severity) = (checker.rules_off(), checker.rules_with_set_severity());
    let off = (!off.is_empty()).then(|| format!("Switched off by {config}: {}", off.join(", ")));
    off.into_iter()
        .chain(
            (!with_set_severity.is_empty())
                .then(|| format!("Severity set by {config}: {}", with_set_severity.join(", "))),
        )
        .collect()
}

pub fn verdict_counts(tally: &Tally) -> String {
    let verdicts = Tally::VERDICTS
        .iter()
        .zip(tally.specs)
        .filter(|(_, count)| *count > 0)
        .map(|(verdict, count)| format!("{count} {verdict}"));
    listed(verdicts, "and")
}

pub fn totals(tally: &Tally) -> String {
    let checked = if tally.total() == 0 {
        "No spec was found.".to_owned()
    } else {
        format!("Checked {}: {}.", counted(tally.total(), "spec"), verdict_counts(tally))
    };
    let skipped = match tally.skipped {
        0 => String::new(),
        1 => " Skipped 1 file that is not a spec.".to_owned(),
        count => format!(" Skipped {count} files that are not specs."),
    };
    checked + &skipped
}
