//! Runs an expression. A missing value makes the result missing, unless the result is the same whatever it is.

use std::borrow::Cow;

use smol_str::SmolStr;

use super::functions::{Function, compare};
use super::scope::{Scope, WORK_LIMIT};
use super::{Dimension, Expression, Reason, Root, Stop, Value};
use crate::facts::Datum;
use crate::input::is_same_text;
use crate::units::grouped;

impl<'a> Scope<'a> {
    pub fn evaluate(&self, expression: &'a Expression) -> Result<Value<'a>, Stop> {
        match self.datum(expression) {
            // What is missing under `loads`, or for a reason, is named by the way there.
            Some(Datum::Gap(_)) | None => self.work_out(expression),
            Some(Datum::Absent) => match expression.path() {
                path if path.starts_with("loads") => self.work_out(expression),
                path => Value::of(Datum::Absent, || path),
            },
            Some(datum) => Value::of(datum, SmolStr::default),
        }
    }

    #[inline]
    pub fn number(&self, expression: &'a Expression) -> Result<(f64, Dimension), Stop> {
        self.plain_number(expression).map_or_else(|| self.evaluate(expression)?.number(), Ok)
    }

    pub fn holds(&self, condition: &'a Expression) -> Result<bool, Stop> {
        match condition {
            Expression::All(parts) => self.decide(parts, false),
            Expression::Any(parts) => self.decide(parts, true),
            Expression::Stated(inner) => self.is_stated(inner),
            Expression::Call(Function::Equals(wanted), pair) => match (self.datum(&pair[0]), &pair[1]) {
                (Some(Datum::Text(text)), Expression::Text(other)) => Ok(is_same_text(other, text) == *wanted),
                _ => self.work_out(condition)?.truth(),
            },
            Expression::Call(Function::Order(holds), pair) => {
                match (self.plain_number(&pair[0]), self.plain_number(&pair[1])) {
                    (Some(first), Some(second)) => compare(*holds, first, second),
                    _ => self.work_out(condition)?.truth(),
                }
            }
            Expression::Call(Function::Not, only) => self.holds(&only[0]).map(|truth| !truth),
            _ => match self.datum(condition) {
                Some(Datum::Bool(truth)) => Ok(truth),
                _ => self.evaluate(condition)?.truth(),
            },
        }
    }

    fn is_stated(&self, expression: &'a Expression) -> Result<bool, Stop> {
        if let Some(datum) = self.datum(expression) {
            return Ok(!matches!(datum, Datum::Absent | Datum::Gap(_)));
        }
        if self.column(expression, |_| Some(())).is_some() {
            return Ok(true);
        }
        match self.work_out(expression) {
            Err(failure @ Stop::Failed(_)) => Err(failure),
            outcome => Ok(outcome.is_ok()),
        }
    }

    fn work_out(&self, expression: &'a Expression) -> Result<Value<'a>, Stop> {
        match expression {
            Expression::Number(number, dimension) => Ok(Value::Number(*number, *dimension)),
            Expression::Bool(truth) => Ok(Value::Bool(*truth)),
            Expression::Text(text) => Ok(Value::Text(Cow::Borrowed(text))),
            Expression::List(items) => self.all(items).map(Value::Values),
            Expression::Root(root) => self.root(*root),
            Expression::Key(root, key) => self.member(self.root(*root), key, expression),
            Expression::Member(parent, key) => self.member(self.evaluate(parent), key, expression),
            Expression::Index(list, index) => self.index(list, index),
            Expression::Call(function, arguments) => match &arguments[..] {
                [only] => {
                    if let Function::Fold(operation) = function
                        && let Some((number, dimension)) = self.folded_column(*operation, only)
                    {
                        return Value::finite(number, dimension);
                    }
                    function.apply(&[self.argument(only)?])
                }
                [first, second] => {
                    function.apply(&<[Value; 2]>::from(Stop::both(self.argument(first), self.argument(second))?))
                }
                _ => function.apply(&self.all(arguments)?),
            },
            Expression::All(_) | Expression::Any(_) | Expression::Stated(_) => self.holds(expression).map(Value::Bool),
            Expression::FirstStated(choices) => self.first_stated(choices),
            Expression::If(parts) => self.evaluate(&parts[if self.holds(&parts[0])? { 1 } else { 2 }]),
        }
    }

    fn root(&self, root: Root) -> Result<Value<'a>, Stop> {
        self.record(root).map(Value::Record).or_else(|| self.item.clone()).ok_or_else(|| Stop::Failed(String::new()))
    }

    /// If none is, what the first lacks.
    fn first_stated(&self, choices: &'a [Expression]) -> Result<Value<'a>, Stop> {
        let mut first_lacks = None;
        for (index, choice) in choices.iter().enumerate() {
            if matches!(self.datum(choice), Some(Datum::Absent | Datum::Gap(_))) {
                continue;
            }
            match self.evaluate(choice) {
                Err(missing @ Stop::Missing(_)) => first_lacks = first_lacks.or((index == 0).then_some(missing)),
                found => return found,
            }
        }
        first_lacks.map_or_else(|| choices.first().map_or(Err(Stop::Missing(Vec::new())), |it| self.work_out(it)), Err)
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
                let mut items = Vec::with_capacity(list.len());
                for index in 0..list.len() {
                    items.push(Value::of(list.item(index), || "an item of a list".into())?);
                }
                Ok(items)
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

    /// Of a list, the list of its items' members. `whole` is the expression of this member.
    fn member(&self, parent: Result<Value<'a>, Stop>, key: &str, whole: &Expression) -> Result<Value<'a>, Stop> {
        let path = || whole.path();
        match parent {
            Ok(Value::Record(record)) => Value::of(record.member(key), path),
            Ok(list @ (Value::List(_) | Value::Values(_))) => {
                let mut items = self.items(list)?;
                for item in &mut items {
                    *item = match &*item {
                        &Value::Record(record) => Value::of(record.member(key), path)?,
                        other => self.member(Ok(other.clone()), key, whole)?,
                    };
                }
                Ok(Value::Values(items))
            }
            Ok(other) => Err(other.mismatch(&format!("a group with `{key}` in it"))),
            // The key that is wanted tells a buyer more than the section that would hold it.
            Err(Stop::Missing(reasons)) if matches!(&reasons[..], [Reason::Unstated(section)] if !section.starts_with("loads") && whole.path().starts_with(&**section)) => {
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
