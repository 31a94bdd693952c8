//! The later pages of one spec: the other edition, the calculation sheet and the list of checks.

use serde::Serialize;

use crate::engine::{Assessment, Check};
use crate::facts::{Calculation, Datum, Section, Step};
use crate::input::Sources;
use crate::units::{Kind, percent, significant};

/// A longer list of checks for one rule is cut off, after the worst.
const CHECKS_PER_RULE: usize = 30;

#[derive(Serialize)]
pub(super) struct SectionView {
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

pub(super) fn check_rows(assessment: &Assessment) -> Vec<[String; 6]> {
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
        check.rule.id.to_string(),
        case,
        value,
        limit,
        check.margin().map(percent).unwrap_or_default(),
        check.standing().to_owned(),
    ]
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

/// What differs under the other edition. The first row is the header.
pub fn edition_rows(chosen: &Assessment, other: &Assessment) -> Option<Vec<[String; 4]>> {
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
    Some(rows)
}

impl SectionView {
    pub fn new(section: &Section, calculation: &Calculation) -> Option<Self> {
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
