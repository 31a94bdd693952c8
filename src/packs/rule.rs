//! A rule, ready to run.

use std::sync::Arc;

use smol_str::SmolStr;

use super::{Bound, DoubtKind, Severity, Topic};
use crate::expression::{Dimension, Expression, Template};
use crate::input::Node;
use crate::units::Kind;

/// What every check says about its rule.
#[derive(Debug)]
pub struct RuleInfo {
    pub id: SmolStr,
    pub title: SmolStr,
    pub pack: SmolStr,
    /// The label of its row in the summary.
    pub criterion: SmolStr,
    pub topic: Topic,
    /// The id that it shares with other rules.
    pub group: Option<SmolStr>,
    /// The highest severity among its tests.
    pub severity: Severity,
    pub explanation: SmolStr,
}

impl RuleInfo {
    /// Whether `id` is this rule's id or its group's.
    pub fn has_id_or_group(&self, id: &str) -> bool {
        self.id == id || self.group.as_deref() == Some(id)
    }
}

/// A rule as it was written, for its manual entry.
#[derive(Clone, Copy)]
pub struct Manual<'a> {
    pub info: &'a RuleInfo,
    /// The config's severity, if it sets one. `Some(None)` is off.
    pub configured: Option<Option<Severity>>,
    /// Absent for a rule written in Rust.
    pub written: Option<&'a Node>,
}

/// One of a rule's examples.
#[derive(Clone, Copy)]
pub struct Example<'a>(pub &'a Node);

impl<'a> Manual<'a> {
    /// The results that an example should show and none does. A doubt is never a failure, only unchecked.
    pub fn outcomes_without_example(self) -> Vec<&'static str> {
        let has = |key: &str| self.written.is_some_and(|rule| rule.get(key).is_some());
        let outcomes: &[&str] = match self.written.and_then(|rule| rule.get("settles")?.text()) {
            _ if self.written.is_none() => &[],
            // These need two files, and an example is one.
            Some("added-method" | "safety-factors" | "unread-text") => &[],
            _ if has("settles") || has("raises_doubt") => &["pass", "unchecked"],
            _ => &["pass", "fail"],
        };
        outcomes.iter().copied().filter(|outcome| self.examples().all(|it| it.expected() != *outcome)).collect()
    }

    pub fn examples(self) -> impl Iterator<Item = Example<'a>> {
        self.written.and_then(|rule| rule.get("examples")).map_or(&[][..], Node::items).iter().map(Example)
    }
}

impl<'a> Example<'a> {
    pub fn expected(self) -> &'a str {
        self.0.get("expect").and_then(Node::text).unwrap_or_default()
    }

    pub fn spec(self) -> &'a str {
        self.0.get("spec").and_then(Node::text).unwrap_or("four-point-ball")
    }

    pub fn changes(self) -> &'a [crate::input::Entry] {
        self.0.get("set").map_or(&[][..], Node::entries)
    }
}

/// A rule with what the config says about it.
#[derive(Clone)]
pub struct CompiledRule {
    pub info: Arc<RuleInfo>,
    pub body: Arc<Body>,
    /// Whether it must also hold with each range of the spec at its other end.
    pub holds_over_ranges: bool,
    /// The config's severity, if it sets one. `Some(None)` is off.
    pub configured: Option<Option<Severity>>,
}

impl CompiledRule {
    pub fn new(info: RuleInfo, body: Body, holds_over_ranges: bool) -> Self {
        CompiledRule { info: info.into(), body: body.into(), holds_over_ranges, configured: None }
    }

    pub fn is_off(&self) -> bool {
        self.configured == Some(None)
    }
}

pub enum Body {
    Pack { written: Node, pack_condition: Option<Arc<Expression>>, tests: Vec<Test> },
    Native(Arc<dyn super::Rule>),
    Tender(TenderRule),
    Doubt { written: Node, kind: DoubtKind },
}

/// The rules that the engine runs itself.
#[derive(Clone, Copy)]
pub enum TenderRule {
    Terms,
    Demands,
}

pub struct Test {
    pub severity: Severity,
    pub if_missing: Severity,
    /// The parts of `when`, all of which must hold.
    pub conditions: Vec<Expression>,
    pub for_each: Option<ForEach>,
    pub requirement: Requirement,
    /// The expression that is tested, as it was written.
    pub subject: SmolStr,
    /// Whether it must also hold with the spec's own values at the far ends of their ranges, open ones included.
    pub tries_both_ends: bool,
    /// Whether its margin counts in summaries and comparisons.
    pub is_ranked: bool,
    pub raises_doubt: bool,
    pub at: Option<KeyPath>,
    pub row: Option<Expression>,
    pub label: Option<Template>,
    pub also: Vec<(KeyPath, Template)>,
    pub message: Option<Template>,
    pub asks: Vec<Ask>,
    pub help: Option<Template>,
    pub ask_if: Option<Expression>,
    pub to_buyer: Vec<BuyerHelp>,
    pub help_if_missing: Option<Template>,
    pub reference: Option<Template>,
}

/// Paths of keys in a spec, of which the first that is stated is meant. There is at least one.
pub struct KeyPath(pub Vec<SmolStr>);

pub struct ForEach {
    pub list: Expression,
    /// The path of the spec's list that has the same items.
    pub origin: Option<SmolStr>,
}

impl ForEach {
    pub fn has_load_cases(&self) -> bool {
        self.origin.as_ref().is_some_and(|origin| origin.starts_with("loads."))
    }
}

pub enum Requirement {
    Assert(Expression),
    Within { value: Expression, limits: Vec<(Bound, Expression)> },
}

pub struct BuyerHelp {
    pub help: Template,
    pub condition: Option<Expression>,
}

pub struct Ask {
    pub what: SmolStr,
    pub key: Option<KeyPath>,
    pub with: Option<Expression>,
    pub bound: Bound,
    pub amount: Expression,
    pub condition: Option<Expression>,
}

/// The dimension in which a value and its limit are compared.
pub fn common_dimension(value: Dimension, limit: Dimension, written: &Expression) -> Result<Dimension, String> {
    if let (Expression::Number(number, Dimension::Free), Dimension::Of(kind)) = (written, value) {
        let is_clear = *number == 0.0 || kind == Kind::Number || (kind == Kind::Share && *number <= 1.0);
        if !is_clear {
            return Err(format!("the value is {}, so its limit needs a unit, as in `{}`", kind.noun(), kind.example()));
        }
    }
    value.common(limit).ok_or_else(|| {
        format!(
            "the value is {} and its limit is {}: they must be of one kind",
            value.noun(),
            limit.noun().trim_end_matches(',')
        )
    })
}
