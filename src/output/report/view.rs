//! One spec's part of the report, as the texts that the template lays out.

use serde::Serialize;

use super::plots;
use crate::engine::{Assessment, Check, Checker, Finding, Status};
use crate::facts::{Calculation, Datum, Section, Step};
use crate::input::Sources;
use crate::output::wording;
use crate::units::{Kind, percent, significant};

/// A longer list of checks for one rule is cut off, after the worst.
const CHECKS_PER_RULE: usize = 30;

#[derive(Serialize)]
pub struct SpecView {
    name: String,
    about: Vec<String>,
    verdict: String,
    reason: String,
    criteria: Vec<[String; 6]>,
    findings: Vec<FindingView>,
    unchecked: Vec<FindingView>,
    waived: Vec<FindingView>,
    assumptions: Vec<String>,
    departures: Vec<String>,
    edition: Option<EditionView>,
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

#[derive(Serialize)]
struct EditionView {
    /// The first row is the header.
    rows: Vec<[String; 4]>,
}

#[derive(Serialize)]
struct SectionView {
    title: String,
    /// Values that are stated, which take less room than those worked out.
    given: Vec<StepView>,
    steps: Vec<StepView>,
}

#[derive(Serialize)]
struct StepView {
    name: &'static str,
    symbol: &'static str,
    formula: String,
    numbers: String,
    result: String,
    /// The result in the spec's own unit, if that differs.
    converted: String,
    source: &'static str,
    fact: String,
}

impl SpecView {
    pub fn new(assessment: &Assessment, other: Option<&Assessment>, checker: &Checker) -> Self {
        let calculation = assessment.calculation.as_ref();
        let all = assessment.findings();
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
                profile,
            ]
            .into_iter()
            .flatten()
            .collect(),
            verdict: assessment.verdict.to_string(),
            reason: wording::verdict_reason(assessment),
            criteria: assessment.criteria().iter().map(wording::criterion_cells).collect(),
            findings: others.chain(findings(|check| check.status == Status::Fail)).collect(),
            unchecked: findings(|check| check.status == Status::Unchecked).collect(),
            waived: findings(|check| check.status == Status::Waived).collect(),
            assumptions: wording::assumptions(assessment).collect(),
            departures: calculation.map(departures).unwrap_or_default(),
            edition: other.and_then(|other| EditionView::new(assessment, other)),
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
                .map(|rule| rule.info.id.clone())
                .collect(),
            omitted_cases: calculation.map_or(0, |calculation| calculation.sheet.omitted_cases),
            checks: check_rows(assessment),
        }
    }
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

fn check_rows(assessment: &Assessment) -> Vec<[String; 6]> {
    let by_rule = assessment.checks.chunk_by(|a, b| a.rule.id == b.rule.id);
    let shown = by_rule.flat_map(|checks| checks.iter().take(CHECKS_PER_RULE));
    let mut rows: Vec<_> = shown.map(|check| check_cells(check, &assessment.sources)).collect();
    // A rule's tests of yes or no all read as its title.
    rows.dedup();
    rows
}

fn check_cells(check: &Check, sources: &Sources) -> [String; 6] {
    let (value, limit) = check.measure.map_or_else(Default::default, |measure| {
        let show = |number: f64| measure.unit.show(number, 5);
        (show(measure.value), format!("{} {}", measure.bound.sign(), show(measure.limit)))
    });
    let subject = check.subject.as_deref().filter(|_| check.measure.is_some()).unwrap_or(&check.rule.title);
    let case = match (&check.load_case, subject.strip_prefix("item.")) {
        (Some(name), _) => format!("{}, in {name}", subject.replace("item.", "")),
        (None, Some(field)) => format!("{field}, at {}", sources.locate(check.span)),
        (None, None) => subject.to_owned(),
    };
    [
        check.rule.id.clone(),
        case,
        value,
        limit,
        check.margin().map(percent).unwrap_or_default(),
        check.standing().to_owned(),
    ]
}

impl FindingView {
    fn new(finding: &Finding, assessment: &Assessment) -> Self {
        let lead = finding.lead;
        let has_help = lead.advice.as_ref().is_some_and(|advice| !advice.help.is_empty());
        let help = finding.help().filter(|_| has_help || !lead.lacks_input);
        FindingView {
            weight: lead.severity.to_string(),
            rule: lead.rule.id.clone(),
            place: match assessment.sources.locate(lead.span) {
                _ if lead.lacks_input => String::new(),
                place if place.file == assessment.path => format!("line {}", place.line),
                place => format!("{}, line {}", place.file, place.line),
            },
            message: lead
                .message()
                .trim_start_matches("not checked, because ")
                .replace("the spec does not state", "not stated:"),
            notes: [lead.waiver.as_ref().map(|waiver| waiver.terms()), finding.likewise(), help]
                .into_iter()
                .flatten()
                .collect(),
        }
    }
}

/// What can differ between editions: the label and the path of a fact or of a profile's value.
const EDITION_FACTS: [(&str, &str); 16] = [
    ("Life", "life.adjusted"),
    ("Lubrication factor", "life.lubrication_factor"),
    ("Reliability factor", "life.reliability_factor"),
    ("Structure factor", "life.structure_factor"),
    ("Core fatigue factor", "life.core_fatigue_factor"),
    ("Material factor", "life.material_factor"),
    ("Dynamic rating", "rating.dynamic"),
    ("Equivalent load", "equivalent.equivalent_load"),
    ("Required life", "required.life"),
    ("Static safety factor", "capacity.safety_factor"),
    ("Steel's modulus of elasticity", "profile.elastic_modulus"),
    ("Steel's Poisson ratio", "profile.poisson_ratio"),
    ("Required static safety factor", "required.safety_factor"),
    ("Shear that the core endures", "core.fatigue_allowable"),
    ("Least case depth", "core.required_case_depth"),
    ("Starting torque", "friction.starting_torque"),
];

impl EditionView {
    fn new(chosen: &Assessment, other: &Assessment) -> Option<Self> {
        let (ours, theirs) = (chosen.calculation.as_ref()?, other.calculation.as_ref()?);
        let pair = |label: &str, cell: &dyn Fn(&Assessment) -> String| {
            [label.to_owned(), cell(chosen), cell(other), String::new()]
        };
        let failed = |assessment: &Assessment| {
            let mut ids: Vec<&str> = assessment
                .checks
                .iter()
                .filter(|check| check.standing() == "fail")
                .map(|check| check.rule.id.as_str())
                .collect();
            ids.dedup();
            if ids.is_empty() { "none".to_owned() } else { ids.join(", ") }
        };
        let names = [ours, theirs].map(|calculation| calculation.profile.values.name.clone());
        let mut rows =
            vec![["What differs".to_owned(), format!("{} (chosen)", names[0]), names[1].clone(), "Ratio".to_owned()]];
        rows.extend([pair("Verdict", &|assessment| assessment.verdict.to_string()), pair("Errors", &failed)]);
        for (label, path) in EDITION_FACTS {
            let [a, b] = [ours, theirs].map(|calculation| {
                if let Datum::Number(number, kind) = calculation.datum(path) { Some((number, kind)) } else { None }
            });
            let show = |value: Option<(f64, Kind)>| {
                value.map_or("unknown".to_owned(), |(number, kind)| ours.loaded.units.unit(kind).show(number, 4))
            };
            let ratio = a
                .zip(b)
                .map(|(a, b)| b.0 / a.0)
                .filter(|ratio| ratio.is_finite())
                .map(|ratio| format!("× {}", significant(ratio, 3)));
            rows.extend(
                (show(a) != show(b) && ratio.as_deref() != Some("× 1"))
                    .then(|| [label.to_owned(), show(a), show(b), ratio.unwrap_or_default()]),
            );
        }
        Some(EditionView { rows })
    }
}

impl SectionView {
    fn new(section: &Section, calculation: &Calculation) -> Option<Self> {
        let view = |step: &Step| {
            let unit = calculation.loaded.units.unit(step.kind);
            let is_converted = unit != step.kind.base() && step.kind != Kind::Speed;
            StepView {
                name: step.name,
                symbol: step.symbol,
                formula: step.formula(),
                numbers: step.numbers(),
                result: step.result(),
                converted: if is_converted { unit.show(step.value, 6) } else { String::new() },
                source: step.source,
                fact: step.fact.clone().unwrap_or_default(),
            }
        };
        let (given, steps) = section
            .steps
            .iter()
            .map(view)
            .partition(|step| step.source == crate::facts::STATED && step.formula.is_empty());
        (!section.steps.is_empty()).then(|| SectionView { title: section.title.clone(), given, steps })
    }
}
