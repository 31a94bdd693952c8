//! Operators and functions: what each takes and gives, and what it does.

use std::borrow::Cow;

use super::placeholders::{is_named, names_coating, names_grease, simplified};
use super::{Dimension, NoValue, Type, Value, is_same};
use crate::units::Kind;

#[derive(Clone, Copy, Debug)]
pub enum Function {
    /// On numbers of one kind, giving that kind.
    SameKind(fn(f64, f64) -> f64),
    /// The same over any number of values or lists.
    Fold(fn(f64, f64) -> f64),
    Times,
    Over,
    Power,
    /// On one number, such as `abs` or `round`.
    KeepsKind(fn(f64) -> f64),
    /// A root, logarithm or exponential.
    RootOrLog(fn(f64) -> f64),
    Trigonometric(fn(f64) -> f64),
    StripUnit,
    Order(fn(&f64, &f64) -> bool),
    Equals(bool),
    Not,
    Length,
    IsEmpty,
    Contains,
    TextTest(fn(&str, &str) -> bool),
    Rewrite(fn(&str) -> String),
    NameTest(fn(&str) -> bool),
}

/// Name, number of arguments (0 for any), and function.
#[rustfmt::skip]
pub(super) const FUNCTIONS: [(&str, usize, Function); 42] = {
    use Function::*;
    [
        ("+", 2, SameKind(|a, b| a + b)), ("-", 2, SameKind(|a, b| a - b)), ("%", 2, SameKind(|a, b| a % b)),
        ("*", 2, Times), ("/", 2, Over), ("**", 2, Power), ("pow", 2, Power), ("-", 1, KeepsKind(|x| -x)), ("+", 1, KeepsKind(|x| x)),
        ("<", 2, Order(f64::lt)), ("<=", 2, Order(f64::le)), (">", 2, Order(f64::gt)), (">=", 2, Order(f64::ge)),
        ("==", 2, Equals(true)), ("!=", 2, Equals(false)), ("!", 1, Not),
        ("min", 0, Fold(f64::min)), ("max", 0, Fold(f64::max)), ("sum", 0, Fold(|a, b| a + b)),
        ("abs", 1, KeepsKind(f64::abs)), ("round", 1, KeepsKind(f64::round)), ("floor", 1, KeepsKind(f64::floor)), ("ceiling", 1, KeepsKind(f64::ceil)),
        ("sqrt", 1, RootOrLog(f64::sqrt)), ("ln", 1, RootOrLog(f64::ln)), ("log", 1, RootOrLog(f64::log10)), ("exp", 1, RootOrLog(f64::exp)),
        ("sin", 1, Trigonometric(f64::sin)), ("cos", 1, Trigonometric(f64::cos)), ("tan", 1, Trigonometric(f64::tan)),
        ("number", 1, StripUnit), ("len", 1, Length), ("is_empty", 1, IsEmpty), ("contains", 2, Contains),
        ("starts_with", 2, TextTest(|text, start| text.starts_with(start))), ("ends_with", 2, TextTest(|text, end| text.ends_with(end))),
        ("to_lower", 1, Rewrite(str::to_lowercase)), ("to_upper", 1, Rewrite(str::to_uppercase)), ("simplified", 1, Rewrite(simplified)),
        ("is_named", 1, NameTest(is_named)), ("names_coating", 1, NameTest(names_coating)), ("names_grease", 1, NameTest(names_grease)),
    ]
};

impl Function {
    /// The dimension of the result, for the functions that give a number from numbers.
    fn dimension(self, first: Dimension, second: Dimension) -> Result<Dimension, String> {
        match self {
            Function::Times => Ok(first.times(second)),
            Function::Over => Ok(first.over(second)),
            Function::Power => second.unify(Dimension::PLAIN).and(Ok(first.raised())),
            Function::RootOrLog(_) => Ok(first.raised()),
            Function::Trigonometric(_) => first.unify(Dimension::Of(Kind::Angle)).and(Ok(Dimension::PLAIN)),
            Function::StripUnit => Ok(Dimension::Free),
            _ => first.unify(second),
        }
    }

    pub(super) fn result<'a>(self, arguments: &[Type<'a>]) -> Result<Type<'a>, String> {
        const TEXT: Type = Type::Text(&[]);
        let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
        let item = |list: &Type<'a>| if let Type::List(item) = list { (**item).clone() } else { list.clone() };
        match self {
            Function::Fold(_) => {
                arguments.iter().try_fold(Dimension::Free, |all, it| all.unify(item(it).number()?)).map(Type::Number)
            }
            Function::Order(_) => first.number()?.unify(last.number()?).and(Ok(Type::Bool)),
            Function::Equals(_) if matches!(first, Type::List(_)) => {
                Err("lists cannot be compared: use `in`".to_owned())
            }
            Function::Equals(_) => first.unify(last).and(Ok(Type::Bool)),
            Function::Not => Type::Bool.unify(first),
            Function::Length | Function::IsEmpty | Function::Contains
                if !matches!(first, Type::Any | Type::List(_) | Type::Text(_)) =>
            {
                Err(format!("a list or text is needed, and this is {}", first.noun()))
            }
            Function::Length => Ok(Type::Number(Dimension::PLAIN)),
            Function::IsEmpty => Ok(Type::Bool),
            Function::Contains => item(first).unify(last).and(Ok(Type::Bool)),
            Function::TextTest(_) | Function::NameTest(_) => {
                TEXT.unify(first).and(TEXT.unify(last)).and(Ok(Type::Bool))
            }
            Function::Rewrite(_) if matches!(first, Type::Any) => Ok(Type::Any),
            Function::Rewrite(_) if matches!(first, Type::List(_)) => Type::List(Box::new(TEXT)).unify(first),
            Function::Rewrite(_) => TEXT.unify(first),
            // What an undeclared field measures shows only when the rule runs.
            Function::Times | Function::Over if arguments.iter().any(|it| matches!(it, Type::Any)) => {
                first.number().and(last.number()).and(Ok(Type::Any))
            }
            _ => self.dimension(first.number()?, last.number()?).map(Type::Number),
        }
    }

    pub(super) fn apply<'a>(self, arguments: &[Value<'a>]) -> Result<Value<'a>, NoValue> {
        let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
        let arithmetic = |operation: &dyn Fn(f64, f64) -> f64| {
            let ((a, a_dimension), (b, b_dimension)) = (first.number()?, last.number()?);
            Value::finite(operation(a, b), self.dimension(a_dimension, b_dimension)?)
        };
        Ok(match self {
            Function::SameKind(operation) => arithmetic(&operation)?,
            Function::Times => arithmetic(&|a, b| a * b)?,
            Function::Over => arithmetic(&|a, b| a / b)?,
            Function::Power => arithmetic(&f64::powf)?,
            Function::KeepsKind(operation) | Function::RootOrLog(operation) => arithmetic(&|x, _| operation(x))?,
            Function::Trigonometric(operation) => arithmetic(&|degrees, _| operation(degrees.to_radians()))?,
            Function::StripUnit => arithmetic(&|x, _| x)?,
            Function::Fold(operation) => {
                let mut numbers = arguments.iter().flat_map(Value::flattened).map(Value::number);
                let start = numbers.next().ok_or_else(|| "the list is empty".to_owned())??;
                let fold = |(all, dimension): (f64, Dimension), next: Result<(f64, Dimension), NoValue>| {
                    next.and_then(|(number, other)| Ok((operation(all, number), dimension.unify(other)?)))
                };
                numbers.try_fold(start, fold).and_then(|(number, dimension)| Value::finite(number, dimension))?
            }
            Function::Order(holds) => {
                let ((a, a_dimension), (b, b_dimension)) = (first.number()?, last.number()?);
                a_dimension.unify(b_dimension)?;
                Value::Bool(holds(if is_same(a, b) { &b } else { &a }, &b))
            }
            Function::Equals(wanted) => Value::Bool(first.equals(last)? == wanted),
            Function::Not => Value::Bool(!first.truth()?),
            Function::Length => Value::Number(first.length()? as f64, Dimension::PLAIN),
            Function::IsEmpty => Value::Bool(first.length()? == 0),
            Function::Contains => Value::Bool(match first {
                Value::Values(items) => {
                    items.iter().try_fold(false, |found, item| Ok::<_, NoValue>(found || item.equals(last)?))?
                }
                text => text.text()?.contains(last.text()?),
            }),
            Function::TextTest(holds) => Value::Bool(holds(first.text()?, last.text()?)),
            Function::NameTest(test) => Value::Bool(test(&simplified(first.text()?))),
            Function::Rewrite(rewrite) => {
                let rewritten = |value: &Value| Ok(Value::Text(Cow::Owned(rewrite(value.text()?))));
                if let Value::Values(items) = first {
                    Value::Values(items.iter().map(rewritten).collect::<Result<_, NoValue>>()?)
                } else {
                    rewritten(first)?
                }
            }
        })
    }
}
