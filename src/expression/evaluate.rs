//! Runs an expression. A missing value makes the result missing, unless the result is the same whatever it is.

use std::borrow::Cow;
use std::cell::Cell;

use smol_str::SmolStr;

use super::functions::{Function, compare};
use super::{Dimension, Expression, Reason, Root, Stop, Value};
use crate::facts::{Datum, Record};
use crate::input::is_same_text;
use crate::units::grouped;

/// The list items that one rule may go through for one spec. Only a list walked again for each item comes near it.
const WORK_LIMIT: usize = 20_000_000;

/// What an expression can see.
pub struct Scope<'a> {
    pub facts: &'a dyn Record,
    pub spec: &'a dyn Record,
    pub profile: &'a dyn Record,
    pub item: Option<Value<'a>>,
    pub work: Cell<usize>,
}

impl<'a> Scope<'a> {
    /// What a path finds, if it leads through no list. Most expressions are no more than that.
    #[inline]
    fn datum(&self, expression: &'a Expression) -> Option<Datum<'a>> {
        match expression {
            Expression::Key(root, key) => Some(self.record(*root)?.member(key)),
            Expression::Member(parent, key) => self.datum_under(parent, key),
            _ => None,
        }
    }

    fn datum_under(&self, parent: &'a Expression, key: &str) -> Option<Datum<'a>> {
        match self.datum(parent)? {
            Datum::Record(record) => Some(record.member(key)),
            missing @ (Datum::Absent | Datum::Gap(_)) => Some(missing),
            _ => None,
        }
    }

    #[inline]
    fn record(&self, root: Root) -> Option<&'a dyn Record> {
        match (root, &self.item) {
            (Root::Facts, _) => Some(self.facts),
            (Root::Spec, _) => Some(self.spec),
            (Root::Profile, _) => Some(self.profile),
            (Root::Item, Some(Value::Record(item))) => Some(*item),
            (Root::Item, _) => None,
        }
    }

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
    fn plain_number(&self, expression: &'a Expression) -> Option<(f64, Dimension)> {
        match (expression, self.datum(expression)) {
            (Expression::Number(number, dimension), _) => Some((*number, *dimension)),
            (_, Some(Datum::Number(number, kind))) => Some((number, Dimension::Of(kind))),
            _ => None,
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

    /// Visits the numbers of a path such as `duty.radial`, and gives up at anything else or when `visit` does.
    fn column(&self, expression: &'a Expression, mut visit: impl FnMut((f64, Dimension)) -> Option<()>) -> Option<()> {
        let Expression::Member(parent, key) = expression else { return None };
        let Datum::List(list) = self.datum(parent)? else { return None };
        let work = Some(self.work.get() + list.len()).filter(|work| *work <= WORK_LIMIT)?;
        for index in 0..list.len() {
            let Datum::Record(item) = list.item(index) else { return None };
            let Datum::Number(number, kind) = item.member(key) else { return None };
            visit((number, Dimension::Of(kind)))?;
        }
        self.work.set(work);
        Some(())
    }

    /// The usual case of `min`, `max` and `sum`, without a list of values.
    fn folded_column(&self, operation: fn(f64, f64) -> f64, expression: &'a Expression) -> Option<(f64, Dimension)> {
        let mut folded: Option<(f64, Dimension)> = None;
        self.column(expression, |next| {
            folded = Some(match folded {
                Some((all, dimension)) => (operation(all, next.0), dimension.common(next.1)?),
                None => next,
            });
            Some(())
        })?;
        folded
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
