//! Runs an expression. A missing value makes the result missing, unless the result is the same whatever it is.

use std::borrow::Cow;
use std::cell::Cell;

use super::{Dimension, Expression, NoValue, Reason, Root, Value};
use crate::facts::{Datum, Record};
use crate::units::grouped;

/// The list items that one rule may go through for one spec. Only a list that is read again for each item gets near it.
const WORK_LIMIT: usize = 20_000_000;

/// What an expression can see.
pub struct Scope<'a> {
    pub facts: &'a dyn Record,
    pub spec: &'a dyn Record,
    pub profile: &'a dyn Record,
    pub item: Option<Value<'a>>,
    /// The list items gone through so far.
    pub work: Cell<usize>,
}

impl<'a> Scope<'a> {
    pub fn number(&self, expression: &'a Expression) -> Result<(f64, Dimension), NoValue> {
        self.evaluate(expression)?.number()
    }

    pub fn holds(&self, condition: &'a Expression) -> Result<bool, NoValue> {
        self.evaluate(condition)?.truth()
    }

    pub fn evaluate(&self, expression: &'a Expression) -> Result<Value<'a>, NoValue> {
        match expression {
            Expression::Number(number, dimension) => Ok(Value::Number(*number, *dimension)),
            Expression::Bool(truth) => Ok(Value::Bool(*truth)),
            Expression::Text(text) => Ok(Value::Text(Cow::Borrowed(text))),
            Expression::List(items) => self.all(items).map(Value::Values),
            Expression::Root(root) => self.root(*root),
            Expression::Member(parent, key) => self.member(self.evaluate(parent), key, expression),
            Expression::Index(list, index) => self.index(list, index),
            Expression::Call(function, arguments) => function.apply(&self.all(arguments)?),
            Expression::All(parts) => self.decide(parts, false).map(Value::Bool),
            Expression::Any(parts) => self.decide(parts, true).map(Value::Bool),
            Expression::Stated(inner) => match self.evaluate(inner) {
                Err(failure @ NoValue::Failed(_)) => Err(failure),
                outcome => Ok(Value::Bool(outcome.is_ok())),
            },
            Expression::FirstStated(choices) => self.first_stated(choices),
            Expression::If(parts) => self.evaluate(&parts[if self.holds(&parts[0])? { 1 } else { 2 }]),
        }
    }

    fn root(&self, root: Root) -> Result<Value<'a>, NoValue> {
        match root {
            Root::Facts => Ok(Value::Record(self.facts)),
            Root::Spec => Ok(Value::Record(self.spec)),
            Root::Profile => Ok(Value::Record(self.profile)),
            Root::Item => self.item.clone().ok_or_else(|| NoValue::Failed("there is no `item`".to_owned())),
        }
    }

    /// The `??` operator. If no choice is stated, the error tells what the first lacks.
    fn first_stated(&self, choices: &'a [Expression]) -> Result<Value<'a>, NoValue> {
        let mut first_lacks = None;
        for choice in choices {
            match self.evaluate(choice) {
                Err(NoValue::Missing(reasons)) => first_lacks = first_lacks.or(Some(reasons)),
                found => return found,
            }
        }
        Err(NoValue::Missing(first_lacks.unwrap_or_default()))
    }

    /// The items of a list.
    pub fn items(&self, list: Value<'a>) -> Result<Vec<Value<'a>>, NoValue> {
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
                (0..list.len()).map(|index| Value::of(list.item(index), || "an item of a list".into())).collect()
            }
            other => Err(other.mismatch("a list")),
        }
    }

    /// A function's argument. A list is expanded into its items.
    fn argument(&self, expression: &'a Expression) -> Result<Value<'a>, NoValue> {
        match self.evaluate(expression) {
            Ok(list @ Value::List(_)) => self.items(list).map(Value::Values),
            other => other,
        }
    }

    /// Every value, or every reason that one is missing.
    fn all(&self, expressions: &'a [Expression]) -> Result<Vec<Value<'a>>, NoValue> {
        let mut values = Ok(Vec::with_capacity(expressions.len()));
        for expression in expressions {
            values = NoValue::both(values, self.argument(expression)).map(|(mut values, value)| {
                values.push(value);
                values
            });
        }
        values
    }

    /// Of a list, the list of its items' members. `whole` is the expression of this member.
    fn member(&self, parent: Result<Value<'a>, NoValue>, key: &str, whole: &Expression) -> Result<Value<'a>, NoValue> {
        let path = || whole.path();
        match parent {
            Ok(Value::Record(record)) => Value::of(record.member(key), path),
            Ok(list @ (Value::List(_) | Value::Values(_))) => {
                let members = self.items(list)?.into_iter().map(|item| self.member(Ok(item), key, whole));
                members.collect::<Result<_, _>>().map(Value::Values)
            }
            Ok(other) => Err(other.mismatch(&format!("a group with `{key}` in it"))),
            // Names the missing key, and not just its missing section.
            Err(NoValue::Missing(reasons)) if lacks_section_of(&reasons, whole) => Value::of(Datum::Absent, path),
            Err(no_value) => Err(no_value),
        }
    }

    fn index(&self, list: &'a Expression, index: &'a Expression) -> Result<Value<'a>, NoValue> {
        let (list, index) = NoValue::both(self.evaluate(list), self.evaluate(index))?;
        let (items, (index, _)) = (self.items(list)?, index.number()?);
        let position = if index < 0.0 { items.len() as f64 + index } else { index };
        let item = items.get(position as usize).filter(|_| position >= 0.0 && position.fract() == 0.0);
        item.cloned().ok_or_else(|| format!("a list of {} has no item {index}", items.len()).into())
    }

    /// `||` if `decisive` is true, and `&&` if it is false. One decisive part settles it, even if others are missing.
    pub fn decide(&self, parts: impl IntoIterator<Item = &'a Expression>, decisive: bool) -> Result<bool, NoValue> {
        let mut missing = None::<Vec<Reason>>;
        for part in parts {
            match self.holds(part) {
                Ok(truth) if truth == decisive => return Ok(decisive),
                Ok(_) => {}
                Err(NoValue::Missing(reasons)) => missing.get_or_insert_default().extend(reasons),
                Err(failure) => return Err(failure),
            }
        }
        missing.map_or(Ok(!decisive), |reasons| Err(NoValue::Missing(reasons)))
    }
}

/// Whether all that is missing is a section in which `member` would stand. A list of load cases is named as a whole.
fn lacks_section_of(reasons: &[Reason], member: &Expression) -> bool {
    let [Reason::Unstated(section)] = reasons else { return false };
    !section.starts_with("loads") && member.path().starts_with(section.as_str())
}
