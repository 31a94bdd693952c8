//! JSON, format 1. Doc comments here become the descriptions of the output's schema.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::{Reporter, VERSION, conclusions, wording};
use crate::document::{Field, Shape};
use crate::engine::{self, Assessment, Check, Checker, Notice, Status, Tally, Verdict};
use crate::facts::{Datum, Fact, Facts};
use crate::input::{Location, Source};
use crate::packs::Severity;
use crate::units::Kind;

/// The results of `slewcheck check` and `slewcheck compare`. Numbers are in mm, N, N·m, MPa, degrees, hours, and rpm
/// or opm; shares are fractions. Later releases may add fields.
#[derive(JsonSchema)]
#[schemars(title = "slewcheck output, format 1")]
#[expect(dead_code, reason = "only gives the schema: the output is written piece by piece")]
pub struct Output<'a> {
    /// The format of this document.
    format: u32,
    /// The version of slewcheck.
    version: String,
    /// One entry for each spec.
    specs: Vec<SpecEntry<'a>>,
    #[serde(flatten)]
    run: Run<'a>,
}

#[derive(Serialize, JsonSchema)]
struct Run<'a> {
    /// The config that was used.
    config: Option<String>,
    /// The ids of the rules that it switches off.
    rules_off: Vec<&'a str>,
    /// The severities that it sets, by rule id.
    severities: BTreeMap<&'a str, Severity>,
    /// Waivers that have expired or are not used.
    notices: &'a [Notice],
    /// How many files in folders were not specs.
    skipped: usize,
    /// From `compare`: how the offers' terms differ.
    #[serde(skip_serializing_if = "Option::is_none")]
    warnings: Option<&'a [String]>,
    /// From `compare`: the paths of the last specs, which have no rank: they are invalid, on other terms, or have
    /// neither a life nor a static safety.
    #[serde(skip_serializing_if = "Option::is_none")]
    unranked: Option<&'a [String]>,
}

#[derive(Serialize, JsonSchema)]
pub struct SpecEntry<'a> {
    /// The spec's file. For an offer of a table, `#` and the offer's name follow.
    path: &'a str,
    /// Its name, or else the file's.
    name: &'a str,
    /// Who makes the offer.
    supplier: Option<&'a str>,
    /// The profile under which it was judged.
    profile: Option<&'a str>,
    /// `fail` if a check of error level failed; otherwise `incomplete` if a rule lacked an input; otherwise `pass`.
    verdict: Verdict,
    /// Sentences that belong beside the verdict: what a data sheet allows to be said, and the experience factor.
    #[serde(skip_serializing_if = "Option::is_none")]
    conclusions: Option<Vec<String>>,
    /// Why it is invalid.
    problems: Vec<Notice>,
    /// Rule by rule, with an entry for each load case, and the worst first.
    #[schemars(with = "Vec<CheckEntry<'a>>")]
    checks: Checks<'a>,
    /// Every default and interpretation that the results rest on.
    assumptions: Vec<String>,
    /// Warnings that belong to no rule.
    notices: &'a [Notice],
    /// The computed values. One that cannot be computed is left out.
    facts: FactTree<'a>,
}

#[derive(Serialize, JsonSchema)]
struct CheckEntry<'a> {
    /// The rule's id.
    rule: &'a str,
    /// Where `rule` is the id of a group: the id under which the same check is listed too.
    #[serde(skip_serializing_if = "Option::is_none")]
    same_as: Option<&'a str>,
    /// What became of the check.
    status: Status,
    /// How much it weighs unless it passes.
    severity: Severity,
    /// The load case that was tested.
    load_case: Option<&'a str>,
    /// The number that was tested.
    value: Option<f64>,
    /// Its limit.
    limit: Option<f64>,
    /// The unit of both; null for plain numbers and fractions.
    unit: Option<&'static str>,
    /// How far the value is on the good side of the limit, as a fraction of the limit. Negative for a failure.
    margin: Option<f64>,
    /// What is wrong, or for a pass what holds.
    message: &'a str,
    /// The place that it concerns.
    location: Location,
    /// What to do, on the check that leads a finding.
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    /// The source of the demand, on the check that leads a finding.
    #[serde(skip_serializing_if = "Option::is_none")]
    reference: Option<&'a str>,
    /// Values that would pass, any one of them.
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestions: Option<Vec<Suggestion<'a>>>,
    /// The waiver that covers it.
    #[serde(skip_serializing_if = "Option::is_none")]
    waiver: Option<WaiverEntry<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Suggestion<'a> {
    /// The path of the spec's key that would hold it, if there is one.
    key: Option<&'a str>,
    /// As it would be typed in.
    value: &'a str,
    /// Where several keys must change together, and so `key` is null: each by its path, with its value.
    #[serde(skip_serializing_if = "Option::is_none")]
    with: Option<BTreeMap<&'a str, &'a str>>,
}

#[derive(Serialize, JsonSchema)]
struct WaiverEntry<'a> {
    /// Why the finding is accepted.
    reason: &'a str,
    /// Who accepted it.
    approved_by: &'a str,
    /// The worst margin that it covers.
    #[serde(skip_serializing_if = "Option::is_none")]
    down_to: Option<f64>,
    /// The last day on which it holds.
    expires: String,
}

impl<'a> From<&'a engine::Suggestion> for Suggestion<'a> {
    fn from(suggestion: &'a engine::Suggestion) -> Self {
        let (key, value) = (suggestion.key.as_deref(), suggestion.value.as_str());
        if suggestion.with.is_empty() {
            return Suggestion { key, value, with: None };
        }
        // A program may rely on a `key` being enough on its own.
        let others = suggestion.with.iter().map(|(key, value)| (key.as_str(), value.as_str()));
        Suggestion { key: None, value, with: Some(others.chain(key.map(|key| (key, value))).collect()) }
    }
}

/// Written one by one, since a long table has many.
struct Checks<'a>(&'a Assessment);

impl Serialize for Checks<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.checks_by_id().map(|(id, check)| CheckEntry::new(id, check, self.0)))
    }
}

impl<'a> CheckEntry<'a> {
    fn new(id: &'a str, check: &'a Check, assessment: &Assessment) -> Self {
        let advice = check.advice.as_deref();
        let suggestions = advice.filter(|advice| !advice.suggestions.is_empty()).map(|advice| &advice.suggestions);
        CheckEntry {
            rule: id,
            same_as: (id != check.rule.id).then_some(&check.rule.id),
            status: check.status,
            severity: check.severity,
            load_case: check.load_case.as_deref(),
            value: check.measure.map(|measure| measure.value),
            limit: check.measure.map(|measure| measure.limit),
            unit: check.measure.and_then(|measure| measure.base_unit()),
            margin: check.margin(),
            message: check.message(),
            location: assessment.sources.locate(check.span),
            help: advice.map(|advice| advice.help.as_str()).filter(|help| !help.is_empty()),
            reference: advice.map(|advice| advice.reference.as_str()).filter(|reference| !reference.is_empty()),
            suggestions: suggestions.map(|all| all.iter().map(Suggestion::from).collect()),
            waiver: check.waiver.as_ref().map(|it| WaiverEntry {
                reason: &it.reason,
                approved_by: &it.approved_by,
                down_to: it.down_to.map(|floor| floor.0),
                expires: it.expires.to_string(),
            }),
        }
    }
}

struct FactTree<'a>(Datum<'a>);

impl Serialize for FactTree<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Datum::Number(number, _) => serializer.serialize_f64(number),
            Datum::Bool(flag) => serializer.serialize_bool(flag),
            Datum::Text(text) => serializer.serialize_str(text),
            Datum::List(list) => serializer.collect_seq((0..list.len()).map(|index| FactTree(list.item(index)))),
            Datum::Record(record) => {
                let members = record.keys().iter().map(|key| (key, record.member(key)));
                serializer.collect_map(
                    members
                        .filter(|(_, member)| !matches!(member, Datum::Gap(_)))
                        .map(|(key, member)| (key, FactTree(member))),
                )
            }
            Datum::Absent | Datum::Gap(_) => serializer.serialize_map(Some(0))?.end(),
        }
    }
}

impl JsonSchema for FactTree<'_> {
    fn schema_name() -> Cow<'static, str> {
        "Facts".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        schema_of_facts(&Facts::shape()).try_into().unwrap_or_default()
    }
}

fn schema_of_facts(shape: &Shape) -> Value {
    match shape {
        Shape::Number(number) if matches!(number.kind, Kind::Number | Kind::Share | Kind::Speed) => {
            json!({"type": "number"})
        }
        Shape::Number(number) => json!({"type": "number", "x-unit": number.kind.base().symbol}),
        Shape::Bool => json!({"type": "boolean"}),
        Shape::List(item) => json!({"type": "array", "items": schema_of_facts(item)}),
        Shape::Record(fields) => {
            let property = |field: &Field| {
                let mut schema = schema_of_facts(&field.shape);
                schema["description"] = field.description.as_str().into();
                (field.name.to_string(), schema)
            };
            json!({"type": "object", "properties": fields.iter().map(property).collect::<Value>()})
        }
        _ => json!({"type": "string"}),
    }
}

impl<'a> From<&'a Assessment> for SpecEntry<'a> {
    fn from(assessment: &'a Assessment) -> Self {
        SpecEntry {
            path: &assessment.path,
            name: &assessment.name,
            supplier: assessment.supplier.as_deref(),
            profile: assessment.profile(),
            verdict: assessment.verdict,
            conclusions: Some(conclusions(assessment)).filter(|all| !all.is_empty()),
            problems: assessment.problems.iter().map(|problem| Notice::of(problem, &assessment.sources)).collect(),
            checks: Checks(assessment),
            assumptions: wording::assumptions(assessment).collect(),
            notices: &assessment.notices,
            facts: FactTree(
                assessment.calculation.as_ref().map_or(Datum::Absent, |calculation| Datum::Record(&calculation.facts)),
            ),
        }
    }
}

/// One line of JSON that is also safe to show in a terminal. Nothing here can fail to serialize.
pub fn line(value: &impl Serialize) -> String {
    let text = serde_json::to_string(value).unwrap_or_default();
    match super::printable(&text) {
        Cow::Borrowed(_) => text,
        Cow::Owned(_) => {
            text.chars()
                .map(|c| {
                    if super::escape::printable_char(c) == c {
                        c.to_string()
                    } else {
                        format!("\\u{:04x}", u32::from(c))
                    }
                })
                .collect()
        }
    }
}

/// Each spec is on a line of its own.
#[derive(Default)]
pub struct Json<'a> {
    pub warnings: Option<&'a [String]>,
    pub unranked: Option<&'a [String]>,
}

impl Reporter for Json<'_> {
    fn head(&self, _: &Checker) -> String {
        format!("{{\"format\":1,\"version\":\"{VERSION}\",\"specs\":[\n")
    }

    fn spec(&self, assessment: &Assessment) -> String {
        line(&SpecEntry::from(assessment))
    }

    fn separator(&self) -> &'static str {
        ",\n"
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let configured = checker.configured();
        let run = Run {
            config: checker.config.as_deref().map(Source::name_of),
            rules_off: configured.iter().filter(|(_, level)| level.is_none()).map(|(id, _)| *id).collect(),
            severities: configured.iter().filter_map(|(id, level)| Some((*id, (*level)?))).collect(),
            notices: &tally.notices,
            skipped: tally.skipped,
            warnings: self.warnings,
            unranked: self.unranked,
        };
        format!("\n],{}\n", line(&run).trim_start_matches('{'))
    }
}
