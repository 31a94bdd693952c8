//! One spec's part of the report, as the texts that the template lays out.

use serde::Serialize;

use super::later_pages::{SectionView, check_rows, edition_rows};
use super::plots;
use crate::engine::{Assessment, Check, Checker, Criterion, Finding, Status};
use crate::facts::Calculation;
use crate::input::Source;
use crate::output::compare::shown_check;
use crate::output::offered::Feature;
use crate::output::{conclusions, wording};
use crate::units::percent;

#[derive(Serialize)]
pub struct SpecView {
    name: String,
    about: Vec<String>,
    verdict: String,
    reason: String,
    conclusions: Vec<String>,
    /// Each a label and a value.
    offered: Vec<[String; 2]>,
    criteria: Vec<[String; 6]>,
    findings: Vec<FindingView>,
    unchecked: Vec<FindingView>,
    waived: Vec<FindingView>,
    assumptions: Vec<String>,
    departures: Vec<String>,
    edition: Vec<[String; 4]>,
    plots: Vec<String>,
    sections: Vec<SectionView>,
    omitted_cases: usize,
    checks: Vec<[String; 6]>,
    not_applicable: Vec<String>,
}

#[derive(Serialize)]
struct FindingView {
    weight: String,
    rule: String,
    place: String,
    message: String,
    notes: Vec<String>,
}

impl SpecView {
    pub fn new(assessment: &Assessment, other: Option<&Assessment>, checker: &Checker, features: &[Feature]) -> Self {
        let calculation = assessment.calculation.as_deref();
        let all = assessment.findings_by_cause();
        let findings = |wanted: fn(&Check) -> bool| {
            all.iter().filter(move |finding| wanted(finding.lead)).map(|finding| FindingView::new(finding, assessment))
        };
        let others = wording::remarks(assessment).into_iter().filter(|remark| remark.check.is_none());
        let others = others.map(|it| FindingView {
            weight: it.severity.to_string(),
            rule: it.id.to_owned(),
            place: it.location.to_string(),
            message: it.text,
            notes: Vec::new(),
        });
        let profile = calculation.map(|calculation| {
            format!("Profile {}: {}", calculation.profile.values.name, calculation.profile.values.title)
        });
        SpecView {
            name: assessment.name.clone(),
            about: [
                Some(assessment.path.clone()),
                assessment.supplier.as_ref().map(|name| format!("Supplier: {name}")),
                checker.tender.as_deref().map(|tender| format!("Tender: {}", Source::name_of(tender))),
                profile,
            ]
            .into_iter()
            .flatten()
            .collect(),
            verdict: assessment.verdict.to_string(),
            reason: wording::verdict_reason(assessment),
            conclusions: conclusions(assessment),
            offered: features.iter().filter_map(|feature| offered(feature, assessment)).collect(),
            criteria: assessment.criteria().iter().flat_map(criterion_rows).collect(),
            findings: others.chain(findings(|check| check.status == Status::Fail)).collect(),
            unchecked: findings(|check| check.status == Status::Unchecked).collect(),
            waived: findings(|check| check.status == Status::Waived).collect(),
            assumptions: wording::assumptions(assessment).collect(),
            departures: calculation.map(departures).unwrap_or_default(),
            edition: other.and_then(|other| edition_rows(assessment, other)).unwrap_or_default(),
            plots: plots::all(assessment),
            sections: calculation
                .iter()
                .flat_map(|calculation| {
                    calculation.sheet.sections.iter().filter_map(|section| SectionView::new(section, calculation))
                })
                .collect(),
            not_applicable: checker
                .manuals()
                .filter(|rule| {
                    rule.configured != Some(None) && assessment.checks.iter().all(|check| check.rule.id != rule.info.id)
                })
                .map(|rule| rule.info.id.to_string())
                .collect(),
            omitted_cases: calculation.map_or(0, |calculation| calculation.sheet.omitted_cases),
            checks: check_rows(assessment),
        }
    }
}

fn offered(feature: &Feature, assessment: &Assessment) -> Option<[String; 2]> {
    let units = &assessment.calculation.as_ref()?.loaded.units;
    let text = feature.of(assessment, units).map_or_else(|| feature.blank(assessment).to_owned(), |it| it.text);
    (!text.is_empty()).then(|| [feature.label.clone(), text])
}

/// The row shows the check that decides the result, so that no positive margin stands beside a failure. If another check
/// has the least margin, it follows in a row without a name.
fn criterion_rows(row: &Criterion) -> Vec<[String; 6]> {
    let cells = |name: String, check: Option<&Check>, result: String, rule: String| {
        let Some(measure) = check.and_then(|check| check.measure) else {
            return [name, String::new(), String::new(), String::new(), result, rule];
        };
        let (value, limit) = measure.shown();
        let margin = measure.margin().map(percent).unwrap_or_default();
        [name, value, format!("{} {limit}", measure.bound.sign()), margin, result, rule]
    };
    let ([name, _, _, _, result, rule], shown) = (wording::criterion_cells(row), shown_check(row));
    let other = row.tightest.filter(|tightest| shown.is_none_or(|shown| !std::ptr::eq(shown, *tightest)));
    let other = other.map(|it| cells(String::new(), Some(it), it.standing().to_owned(), it.rule.id.to_string()));
    [cells(name, shown, result, rule)].into_iter().chain(other).collect()
}

fn departures(calculation: &Calculation) -> Vec<String> {
    let line = |it: &crate::facts::Departure| {
        let way = if it.lenient == Ok(true) { ", and is more lenient" } else { "" };
        Some(format!(
            "{} is {} in place of {}{way}",
            it.key.as_ref().ok()?,
            it.stated.as_ref().ok()?,
            it.standard.as_ref().ok()?
        ))
    };
    calculation.facts.departures.iter().flatten().filter_map(line).collect()
}

/// Its line or its workbook's cell, after the file if that is not the spec's own.
fn place(check: &Check, assessment: &Assessment) -> String {
    let place = assessment.sources.locate(check.span);
    let within = place.within_file();
    if assessment.is_own_file(&place.file) { within } else { format!("{}, {within}", place.file) }
}

impl FindingView {
    fn new(finding: &Finding, assessment: &Assessment) -> Self {
        let lead = finding.lead;
        let has_help = lead.advice.as_ref().is_some_and(|advice| !advice.help.is_empty());
        let help = finding.help().filter(|_| has_help || !lead.lacks_input);
        FindingView {
            weight: lead.severity.to_string(),
            rule: lead.rule.id.to_string(),
            place: if lead.lacks_input { String::new() } else { place(lead, assessment) },
            message: lead
                .message()
                .trim_start_matches("not checked, because ")
                .replace("the spec does not state", "not stated:"),
            notes: lead.waiver.iter().map(|waiver| waiver.terms()).chain(finding.likewise()).chain(help).collect(),
        }
    }
}
