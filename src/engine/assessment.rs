//! The result of checking one spec.

use std::path::PathBuf;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use smol_str::SmolStr;

use super::{Help, Waiver};
use crate::document::Assumption;
use crate::expression::is_same;
use crate::facts::Calculation;
use crate::input::{Location, Problem, Source, Sources, Span};
use crate::packs::{Bound, RuleInfo, Severity};
use crate::units::{Kind, Unit};

/// What became of one check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(transform = crate::document::plain_choices)]
#[non_exhaustive]
pub enum Status {
    /// The demand is met.
    Pass,
    /// It is not met, or the rule could not be run.
    Fail,
    /// An input is missing.
    Unchecked,
    /// It is not met or not checked, and the config accepts that.
    Waived,
}

/// What became of a spec.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(transform = crate::document::plain_choices)]
#[non_exhaustive]
pub enum Verdict {
    /// Every rule that applies was checked, and none of error level failed.
    Pass,
    /// No check of error level failed, but a rule that applies lacked an input.
    Incomplete,
    /// A check of error level failed.
    Fail,
    /// The spec could not be read, or is not valid.
    Invalid,
    /// A buyer's half of a spec: valid, and not judged.
    Template,
}

impl std::fmt::Display for Status {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.serialize(formatter)
    }
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.serialize(formatter)
    }
}

/// A finite value against its finite limit, in the base unit.
#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub value: f64,
    pub limit: f64,
    pub bound: Bound,
    /// The unit in which the spec's author would read it.
    pub unit: &'static Unit,
}

impl Measure {
    /// How far the value is on the good side of its limit.
    fn reserve(&self) -> f64 {
        match self.bound {
            _ if is_same(self.value, self.limit) => 0.0,
            Bound::AtLeast => self.value - self.limit,
            Bound::AtMost => self.limit - self.value,
        }
    }

    pub fn is_met(&self) -> bool {
        self.reserve() >= 0.0
    }

    /// The reserve as a share of the limit, unless that is zero.
    pub fn margin(&self) -> Option<f64> {
        Some(self.reserve() / self.limit.abs()).filter(|margin| margin.is_finite())
    }

    /// Orders measures from the worst.
    pub(super) fn sort_key(&self) -> f64 {
        self.margin().unwrap_or(if self.is_met() { f64::MAX } else { f64::MIN })
    }

    /// The unit in which `value` and `limit` are, unless they are plain numbers or fractions.
    pub fn base_unit(&self) -> Option<&'static str> {
        match self.unit.kind {
            Kind::Number | Kind::Share => None,
            _ if self.unit.is_oscillation() => Some(self.unit.symbol),
            kind => Some(kind.base().symbol),
        }
    }

    /// The value and the limit as text.
    pub fn shown(&self) -> (String, String) {
        self.unit.show_against(self.value, self.limit)
    }
}

/// A value that would pass.
#[derive(Debug)]
pub struct Suggestion {
    /// The spec's key that would hold it, where there is one.
    pub key: Option<String>,
    pub value: String,
    /// Other keys that must change with it, and their values.
    pub with: Vec<(String, String)>,
    /// The whole suggestion, such as `a case depth of 4 mm or more`.
    pub words: String,
}

/// A rule that the config switches off.
#[derive(Clone, Debug)]
pub struct RuleOff {
    pub rule: Arc<RuleInfo>,
    /// Whether it would have applied to this spec.
    pub applies: bool,
    /// The index in `checks` at which its checks would have stood.
    pub position: usize,
}

/// What a finding tells a buyer beyond its message.
#[derive(Debug, Default)]
pub struct Advice {
    pub labels: Vec<(Span, String)>,
    pub help: Help,
    pub reference: String,
    /// Any one of them would pass.
    pub suggestions: Vec<Suggestion>,
    /// The keys that an unchecked rule lacks.
    pub unstated: Vec<SmolStr>,
    /// What else keeps it from being checked, each as a clause.
    pub obstacles: Vec<String>,
}

/// One test of one rule, on one load case if it runs on each.
#[derive(Debug)]
pub struct Check {
    pub rule: Arc<RuleInfo>,
    pub status: Status,
    pub severity: Severity,
    pub load_case: Option<SmolStr>,
    pub measure: Option<Measure>,
    /// The expression that was tested.
    pub subject: Option<SmolStr>,
    pub is_ranked: bool,
    pub span: Span,
    /// Absent for a pass.
    pub finding: Option<String>,
    /// The finding as it was before a remark on a waiver that does not hold was added.
    pub finding_without_waiver: Option<String>,
    /// Only the check that leads a finding has it.
    pub advice: Option<Box<Advice>>,
    pub waiver: Option<Arc<Waiver>>,
    /// An input is missing or in doubt. A waiver changes `status`, but not this.
    pub lacks_input: bool,
    /// The rule itself could not be run.
    pub is_broken: bool,
}

impl Check {
    pub fn message(&self) -> &str {
        self.finding.as_deref().unwrap_or(&self.rule.title)
    }

    /// What the buyer has waived, and until when, is not the supplier's business.
    pub fn message_for_supplier(&self) -> &str {
        self.finding_without_waiver.as_deref().unwrap_or(self.message())
    }

    /// Whether it calls for attention: it failed or was not checked, and is not waived.
    pub fn is_open(&self) -> bool {
        matches!(self.status, Status::Fail | Status::Unchecked)
    }

    /// Whether it fails the spec.
    pub fn is_error(&self) -> bool {
        self.status == Status::Fail && self.severity == Severity::Error
    }

    /// Failures, then what is unchecked, then what is waived, and then passes.
    pub(super) fn order_in_rule(&self) -> impl Ord + use<> {
        (self.status == Status::Pass, self.status == Status::Waived, self.lacks_input)
    }

    pub fn margin(&self) -> Option<f64> {
        self.measure.as_ref()?.margin()
    }
}

/// A message that belongs to no rule, with its place.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Notice {
    /// What is wrong.
    pub message: String,
    /// Where.
    pub location: Location,
}

impl Notice {
    pub(crate) fn of(problem: &Problem, sources: &Sources) -> Self {
        Notice { message: problem.message.clone(), location: sources.locate(problem.span) }
    }
}

pub struct Assessment {
    /// As it is shown: the file, and for an offer of a table `#` and its label.
    pub path: String,
    pub file: PathBuf,
    /// What tells it from the other offers of its table.
    pub label: Option<String>,
    pub name: String,
    pub supplier: Option<String>,
    pub verdict: Verdict,
    pub sources: Sources,
    pub problems: Vec<Problem>,
    /// Rule by rule, and within a rule the worst first.
    pub checks: Vec<Check>,
    pub rules_off: Vec<RuleOff>,
    pub assumptions: Vec<Assumption>,
    pub notices: Vec<Notice>,
    /// The config's waivers that are meant for this spec.
    pub waivers: Vec<Arc<Waiver>>,
    pub calculation: Option<Box<Calculation>>,
    /// The template in its folder that affected the result, if no tender is named.
    pub template_beside: Option<PathBuf>,
}

impl Assessment {
    /// Each check with its rule's id, and then those of grouped rules again with their group's, failures first.
    pub fn checks_by_id(&self) -> impl Iterator<Item = (&str, &Check)> {
        let mut grouped: Vec<_> = self.checks.iter().filter_map(|it| Some((it.rule.group.as_deref()?, it))).collect();
        grouped.sort_by_key(|(group, check)| (*group, check.order_in_rule()));
        self.checks.iter().map(|check| (check.rule.id.as_str(), check)).chain(grouped)
    }

    pub fn is_own_file(&self, name: &str) -> bool {
        Source::name_of(&self.file) == name
    }

    pub fn profile(&self) -> Option<&str> {
        self.calculation.as_ref().map(|calculation| calculation.profile.values.name.as_str())
    }
}

pub(super) fn verdict_of(checks: &[Check]) -> Verdict {
    if checks.iter().any(Check::is_error) {
        Verdict::Fail
    } else if checks.iter().any(|check| check.lacks_input) {
        Verdict::Incomplete
    } else {
        Verdict::Pass
    }
}
