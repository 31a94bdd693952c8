//! A rule, ready to run.

use std::sync::Arc;

use super::{Bound, Severity};
use crate::expression::{Dimension, Expression, Template};
use crate::input::Node;
use crate::units::Kind;

/// What every check says about its rule.
#[derive(Debug)]
pub struct RuleInfo {
    pub id: String,
    pub title: String,
    pub pack: String,
    pub criterion: String,
    /// The gravest of its tests'.
    pub severity: Severity,
    pub explanation: String,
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

pub struct Compiled {
    pub info: Arc<RuleInfo>,
    pub body: Body,
    pub configured: Option<Option<Severity>>,
}

pub enum Body {
    Declared { written: Node, pack_condition: Option<Arc<Expression>>, tests: Vec<Test> },
    Native(Arc<dyn super::Rule>),
    Tender(TenderRule),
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
    pub conditions: Vec<Expression>,
    pub for_each: Option<ForEach>,
    pub demand: Demand,
    /// The expression that is tested, as it was written.
    pub subject: Arc<str>,
    pub tries_both_ends: bool,
    pub is_ranked: bool,
    pub at: Option<String>,
    pub label: Option<Template>,
    pub also: Vec<(String, Template)>,
    pub message: Option<Template>,
    pub asks: Vec<Ask>,
    pub help: Option<Template>,
    pub reference: Option<Template>,
}

pub struct ForEach {
    pub list: Expression,
    /// The path of the spec's list that has the same items.
    pub origin: Option<String>,
}

impl ForEach {
    pub fn has_load_cases(&self) -> bool {
        self.origin.as_ref().is_some_and(|origin| origin.starts_with("loads."))
    }
}

pub enum Demand {
    Assert(Expression),
    Within { value: Expression, limits: Vec<(Bound, Expression)> },
}

pub struct Ask {
    pub what: String,
    pub key: Option<String>,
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
    value.unify(limit).map_err(|_| {
        format!(
            "the value is {} and its limit is {}: they must be of one kind",
            value.noun(),
            limit.noun().trim_end_matches(',')
        )
    })
}
