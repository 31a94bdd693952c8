//! Runs an expression. A missing value makes the result missing, unless the result is the same whatever it is.

use std::borrow::Cow;
use std::cell::Cell;
use std::sync::Arc;

use super::functions::is_same;
use super::{Dimension, Expression, Root};
use crate::facts::{Datum, Gap, List, Record};
use crate::units::{grouped, shortened};

/// The list items that one rule may go through for one spec. Only a list walked again for each item comes near it.
const WORK_LIMIT: usize = 20_000_000;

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
    Unstated(Arc<str>),
    Undefined(Cow<'static, str>),
}

impl Reason {
    pub fn key(&self) -> Option<&Arc<str>> {
        if let Reason::Unstated(key) = self { Some(key) } else { None }
    }
}

/// Why an expression has no value.
#[derive(Debug, PartialEq)]
pub enum Stop {
    Missing(Vec<Reason>),
    /// The rule is at fault.
    Failed(String),
}

impl From<String> for Stop {
    fn from(reason: String) -> Self {
        Stop::Failed(reason)
    }
}

impl From<&'static Gap> for Reason {
    fn from(gap: &'static Gap) -> Self {
        match gap {
            Gap::Unstated(path) => Reason::Unstated((*path).into()),
            Gap::Undefined(reason) => Reason::Undefined((*reason).into()),
        }
    }
}

impl Stop {
    /// Of two results, both values or all that stands in their way. A failure outweighs a missing value.
    pub fn both<A, B>(first: Result<A, Stop>, second: Result<B, Stop>) -> Result<(A, B), Stop> {
        match (first, second) {
            (Ok(a), Ok(b)) => Ok((a, b)),
            (Err(Stop::Missing(a)), Err(Stop::Missing(b))) => Err(Stop::Missing([a, b].concat())),
            (Err(failure @ Stop::Failed(_)), _) | (_, Err(failure)) | (Err(failure), _) => Err(failure),
        }
    }
}

impl<'a> Value<'a> {
    /// `path` names the value if it is absent.
    pub fn of(datum: Datum<'a>, path: &Arc<str>) -> Result<Self, Stop> {
        match datum {
            Datum::Absent => Err(Stop::Missing(vec![Reason::Unstated(path.clone())])),
            Datum::Gap(gap) => Err(Stop::Missing(vec![gap.into()])),
            Datum::Number(number, kind) => Ok(Value::Number(number, Dimension::Of(kind))),
            Datum::Bool(truth) => Ok(Value::Bool(truth)),
            Datum::Text(text) => Ok(Value::Text(text.into())),
            Datum::List(list) => Ok(Value::List(list)),
            Datum::Record(record) => Ok(Value::Record(record)),
        }
    }

    pub(super) fn finite(number: f64, dimension: Dimension) -> Result<Self, Stop> {
        if number.is_finite() {
            Ok(Value::Number(number, dimension))
        } else {
            Err(format!("a calculation gives {number}").into())
        }
    }

    fn mismatch(&self, needed: &str) -> Stop {
        let found = match self {
            Value::Number(_, dimension) => dimension.noun().to_owned(),
            Value::Bool(truth) => truth.to_string(),
            Value::Text(text) => format!("the text `{}`", shortened(text)),
            Value::List(_) | Value::Values(_) => "a list".to_owned(),
            Value::Record(_) => "a group of values".to_owned(),
        };
        Stop::Failed(format!("{needed} is needed, and this is {found}"))
    }

    pub fn number(&self) -> Result<(f64, Dimension), Stop> {
        if let Value::Number(number, dimension) = *self {
            Ok((number, dimension))
        } else {
            Err(self.mismatch("a number"))
        }
    }

    pub fn truth(&self) -> Result<bool, Stop> {
        if let Value::Bool(truth) = *self { Ok(truth) } else { Err(self.mismatch("true or false")) }
    }

    pub fn text(&self) -> Result<&str, Stop> {
        if let Value::Text(text) = self { Ok(text) } else { Err(self.mismatch("text")) }
    }

    pub(super) fn length(&self) -> Result<usize, Stop> {
        if let Value::Values(items) = self { Ok(items.len()) } else { Ok(self.text()?.chars().count()) }
    }

    /// A list's items, or the value itself.
    pub(super) fn flattened(&self) -> &[Value<'a>] {
        if let Value::Values(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(super) fn equals(&self, other: &Value) -> Result<bool, Stop> {
        match self {
            Value::Number(a, dimension) => {
                other.number().and_then(|(b, other)| Ok(dimension.unify(other).map(|_| is_same(*a, b))?))
            }
            Value::Bool(a) => Ok(*a == other.truth()?),
            text => Ok(text.text()? == other.text()?),
        }
    }
}

/// What an expression can see.
pub struct Scope<'a> {
    pub facts: &'a dyn Record,
    pub spec: &'a dyn Record,
    pub profile: &'a dyn Record,
    pub item: Option<Value<'a>>,
    pub work: Cell<usize>,
}

impl<'a> Scope<'a> {
    pub fn evaluate(&self, expression: &'a Expression) -> Result<Value<'a>, Stop> {
        match expression {
            Expression::Number(number, dimension) => Ok(Value::Number(*number, *dimension)),
            Expression::Bool(truth) => Ok(Value::Bool(*truth)),
            Expression::Text(text) => Ok(Value::Text(Cow::Borrowed(text))),
            Expression::List(items) => self.all(items).map(Value::Values),
            Expression::Root(Root::Facts) => Ok(Value::Record(self.facts)),
            Expression::Root(Root::Spec) => Ok(Value::Record(self.spec)),
            Expression::Root(Root::Profile) => Ok(Value::Record(self.profile)),
            Expression::Root(Root::Item) => self.item.clone().ok_or_else(|| Stop::Failed(String::new())),
            Expression::Member(parent, key, path) => self.member(self.evaluate(parent), key, path),
            Expression::Index(list, index) => self.index(list, index),
            Expression::Call(function, arguments) => match &arguments[..] {
                [only] => function.apply(&[self.argument(only)?]),
                [first, second] => {
                    function.apply(&<[Value; 2]>::from(Stop::both(self.argument(first), self.argument(second))?))
                }
                _ => function.apply(&self.all(arguments)?),
            },
            Expression::All(parts) => self.decide(parts, false).map(Value::Bool),
            Expression::Any(parts) => self.decide(parts, true).map(Value::Bool),
            Expression::Stated(inner) => match self.evaluate(inner) {
                Err(failure @ Stop::Failed(_)) => Err(failure),
                outcome => Ok(Value::Bool(outcome.is_ok())),
            },
            Expression::FirstStated(choices) => {
                let mut outcomes = choices.iter().map(|choice| self.evaluate(choice));
                let first = outcomes.next().unwrap_or(Err(Stop::Missing(Vec::new())));
                let is_there = |outcome: &Result<Value, Stop>| !matches!(outcome, Err(Stop::Missing(_)));
                if is_there(&first) { first } else { outcomes.find(is_there).unwrap_or(first) }
            }
            Expression::If(parts) => self.evaluate(&parts[if self.holds(&parts[0])? { 1 } else { 2 }]),
        }
    }

    pub fn holds(&self, condition: &'a Expression) -> Result<bool, Stop> {
        self.evaluate(condition)?.truth()
    }

    /// The items of a list.
    pub fn items(&self, list: Value<'a>) -> Result<Vec<Value<'a>>, Stop> {
        match list {
            Value::Values(items) => Ok(items),
            Value::List(list) => {
                self.work.set(self.work.get() + list.len());
                if self.work.get() > WORK_LIMIT {
                    return Err(format!(
                        "it goes through more than the limit of {} list items",
                        grouped(WORK_LIMIT as f64, 3)
                    )
                    .into());
                }
                let blank = "an item of a list".into();
                (0..list.len()).map(|index| Value::of(list.item(index), &blank)).collect()
            }
            other => Err(other.mismatch("a list")),
        }
    }

    /// A value for a function, with a list spelled out.
    fn argument(&self, expression: &'a Expression) -> Result<Value<'a>, Stop> {
        match self.evaluate(expression) {
            Ok(list @ Value::List(_)) => self.items(list).map(Value::Values),
            other => other,
        }
    }

    /// Every value, or every reason that one is missing.
    fn all(&self, expressions: &'a [Expression]) -> Result<Vec<Value<'a>>, Stop> {
        let mut values = Ok(Vec::with_capacity(expressions.len()));
        for expression in expressions {
            values = Stop::both(values, self.argument(expression)).map(|(mut values, value)| {
                values.push(value);
                values
            });
        }
        values
    }

    /// Of a list, the list of its items' members.
    fn member(&self, parent: Result<Value<'a>, Stop>, key: &str, path: &Arc<str>) -> Result<Value<'a>, Stop> {
        match parent {
            Ok(Value::Record(record)) => Value::of(record.member(key), path),
            Ok(list @ (Value::List(_) | Value::Values(_))) => self
                .items(list)?
                .into_iter()
                .map(|item| self.member(Ok(item), key, path))
                .collect::<Result<_, _>>()
                .map(Value::Values),
            Ok(other) => Err(other.mismatch(&format!("a group with `{key}` in it"))),
            // The key that is wanted tells a buyer more than the section that would hold it.
            Err(Stop::Missing(reasons)) if matches!(&reasons[..], [Reason::Unstated(section)] if path.starts_with(&**section) && !section.starts_with("loads")) => {
                Value::of(Datum::Absent, path)
            }
            Err(stop) => Err(stop),
        }
    }

    fn index(&self, list: &'a Expression, index: &'a Expression) -> Result<Value<'a>, Stop> {
        let (list, index) = Stop::both(self.evaluate(list), self.evaluate(index))?;
        let (items, (index, _)) = (self.items(list)?, index.number()?);
        let position = if index < 0.0 { items.len() as f64 + index } else { index };
        let item = items.get(position as usize).filter(|_| position >= 0.0 && position.fract() == 0.0);
        item.cloned().ok_or_else(|| format!("a list of {} has no item {index}", items.len()).into())
    }

    /// `decisive` as soon as one part is; the opposite only if all are known.
    pub fn decide(&self, parts: impl IntoIterator<Item = &'a Expression>, decisive: bool) -> Result<bool, Stop> {
        let mut missing = None::<Vec<Reason>>;
        for part in parts {
            match self.holds(part) {
                Ok(truth) if truth == decisive => return Ok(decisive),
                Ok(_) => {}
                Err(Stop::Missing(reasons)) => missing.get_or_insert_default().extend(reasons),
                Err(failure) => return Err(failure),
            }
        }
        missing.map_or(Ok(!decisive), |reasons| Err(Stop::Missing(reasons)))
    }
}
