//! What an expression gives, or why it gives nothing.

use std::borrow::Cow;

use smol_str::SmolStr;

use super::Dimension;
use crate::facts::{Datum, Gap, List, Record};
use crate::units::{listed, shortened};

/// Numbers this close count as equal, so that a change of units never changes a result.
pub fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * b.abs()
}

#[derive(Clone)]
pub enum Value<'a> {
    /// Always finite.
    Number(f64, Dimension),
    Bool(bool),
    Text(Cow<'a, str>),
    /// A list among the facts or in the spec.
    List(&'a dyn List),
    Values(Vec<Value<'a>>),
    Record(&'a dyn Record),
}

/// Why a value is missing.
#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    /// The path of a key that the spec does not have.
    Unstated(SmolStr),
    Undefined(Cow<'static, str>),
}

impl Reason {
    pub fn key(&self) -> Option<&SmolStr> {
        if let Reason::Unstated(key) = self { Some(key) } else { None }
    }

    pub fn clause(&self) -> Option<&str> {
        if let Reason::Undefined(clause) = self { Some(clause) } else { None }
    }
}

/// Why an expression has no value.
#[derive(Debug, PartialEq)]
pub enum NoValue {
    Missing(Vec<Reason>),
    /// The rule is at fault.
    Failed(String),
}

impl From<String> for NoValue {
    fn from(reason: String) -> Self {
        NoValue::Failed(reason)
    }
}

impl From<&'static Gap> for Reason {
    fn from(gap: &'static Gap) -> Self {
        match gap {
            Gap::Unstated(path) => Reason::Unstated(SmolStr::new_static(path)),
            Gap::Undefined(reason) => Reason::Undefined((*reason).into()),
        }
    }
}

impl NoValue {
    /// Of two results, both values or all that stands in their way. A failure outweighs a missing value.
    pub fn both<A, B>(first: Result<A, NoValue>, second: Result<B, NoValue>) -> Result<(A, B), NoValue> {
        match (first, second) {
            (Ok(a), Ok(b)) => Ok((a, b)),
            (Err(NoValue::Missing(a)), Err(NoValue::Missing(b))) => Err(NoValue::Missing([a, b].concat())),
            (Err(failure @ NoValue::Failed(_)), _) | (_, Err(failure)) | (Err(failure), _) => Err(failure),
        }
    }
}

impl<'a> Value<'a> {
    /// `path` names the value if it is absent.
    pub fn of(datum: Datum<'a>, path: impl FnOnce() -> SmolStr) -> Result<Self, NoValue> {
        match datum {
            Datum::Absent => Err(NoValue::Missing(vec![Reason::Unstated(path())])),
            Datum::Gap(gap) => Err(NoValue::Missing(vec![gap.into()])),
            Datum::Number(number, kind) => Ok(Value::Number(number, Dimension::Of(kind))),
            Datum::Bool(truth) => Ok(Value::Bool(truth)),
            Datum::Text(text) => Ok(Value::Text(text.into())),
            Datum::List(list) => Ok(Value::List(list)),
            Datum::Record(record) => Ok(Value::Record(record)),
        }
    }

    pub(super) fn finite(number: f64, dimension: Dimension) -> Result<Self, NoValue> {
        if number.is_finite() {
            Ok(Value::Number(number, dimension))
        } else {
            Err(format!("a calculation gives {number}").into())
        }
    }

    /// The text of a record's member, such as a load case's name.
    pub fn member_text(&self, key: &str) -> Option<&'a str> {
        let Value::Record(record) = self else { return None };
        if let Datum::Text(text) = record.member(key) { Some(text) } else { None }
    }

    pub(super) fn mismatch(&self, needed: &str) -> NoValue {
        let found = match self {
            Value::Number(_, dimension) => dimension.noun().to_owned(),
            Value::Bool(truth) => truth.to_string(),
            Value::Text(text) => format!("the text `{}`", shortened(text)),
            Value::List(_) | Value::Values(_) => "a list".to_owned(),
            Value::Record(_) => "a group of values".to_owned(),
        };
        NoValue::Failed(format!("{needed} is needed, and this is {found}"))
    }

    pub fn number(&self) -> Result<(f64, Dimension), NoValue> {
        if let Value::Number(number, dimension) = *self {
            Ok((number, dimension))
        } else {
            Err(self.mismatch("a number"))
        }
    }

    pub fn truth(&self) -> Result<bool, NoValue> {
        if let Value::Bool(truth) = *self { Ok(truth) } else { Err(self.mismatch("true or false")) }
    }

    pub fn text(&self) -> Result<&str, NoValue> {
        if let Value::Text(text) = self { Ok(text) } else { Err(self.mismatch("text")) }
    }

    pub(super) fn length(&self) -> Result<usize, NoValue> {
        if let Value::Values(items) = self { Ok(items.len()) } else { Ok(self.text()?.chars().count()) }
    }

    /// A list's items, or the value itself.
    pub(super) fn flattened(&self) -> &[Value<'a>] {
        if let Value::Values(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(super) fn equals(&self, other: &Value) -> Result<bool, NoValue> {
        match self {
            Value::Number(a, dimension) => {
                other.number().and_then(|(b, other)| Ok(dimension.unify(other).map(|_| is_same(*a, b))?))
            }
            Value::Bool(a) => Ok(*a == other.truth()?),
            text => Ok(text.text()? == other.text()?),
        }
    }
}

/// The end of "not checked, because".
pub fn missing_clause(reasons: &[Reason]) -> String {
    let keys = listed(reasons.iter().filter_map(Reason::key).map(|key| format!("`{key}`")), "or");
    let unstated = (!keys.is_empty()).then(|| format!("the spec does not state {keys}"));
    listed(unstated.as_deref().into_iter().chain(reasons.iter().filter_map(Reason::clause)), "and")
}
