//! Operators and functions: what each takes and gives, and what it does.

use std::borrow::Cow;

use super::{Dimension, Stop, Type, Value, is_same};
use crate::units::Kind;

#[derive(Clone, Copy, Debug)]
pub enum Function {
    /// On numbers of one kind, giving that kind.
    Alike(fn(f64, f64) -> f64),
    /// The same over any number of values or lists.
    Fold(fn(f64, f64) -> f64),
    Times,
    Over,
    Power,
    /// Keeps the kind.
    Adjust(fn(f64) -> f64),
    /// A root, logarithm or exponential.
    Raise(fn(f64) -> f64),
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
    Names(fn(&str) -> bool),
}

/// Letters and digits in lower case, so that `Anti-Wear` and `anti wear` are the same.
fn simplified(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `text` says anything at all. A reason may well start with "Not required" or "See attached".
pub fn says_something(text: &str) -> bool {
    is_something(&simplified(text))
}

/// Whether `text` is more than a placeholder. Like `is_named` and `names_coating`, it takes a simplified text.
fn is_something(text: &str) -> bool {
    const WHOLE: [&str; 12] =
        ["", "none", "no", "na", "nil", "tbd", "tbc", "tba", "unknown", "todo", "open", "pending"];
    const STARTS: [&str; 7] =
        ["tobe", "notspecified", "notstated", "notknown", "notavailable", "notyet", "unspecified"];
    is_none_of(text, &WHOLE, &STARTS)
}

/// Whether `text` is the name of something, and no placeholder.
fn is_named(text: &str) -> bool {
    const WHOLE: [&str; 11] = ["0", "false", "nein", "ka", "entfällt", "offen", "无", "否", "没有", "待定", "不适用"];
    #[rustfmt::skip]
    const STARTS: [&str; 21] = [
        "notapplicable", "notrequired", "notneeded", "onrequest", "uponrequest", "aufanfrage", "seedrawing", "seeattach", "siehe",
        "见图", "without", "ohne", "kein", "nichtangegeben", "nichtbekannt", "nichterforderlich", "nichtfestgelegt",
        "nichtvorhanden", "nichtzutreffend", "nichtspezifiziert", "notdefined",
    ];
    is_something(text) && is_none_of(text, &WHOLE, &STARTS)
}

/// Only the words for a coating count, since "bare steel" and "42CrMo4" name something too.
fn names_coating(text: &str) -> bool {
    #[rustfmt::skip]
    const COATINGS: [&str; 31] = [
        "coat", "plated", "plating", "chrom", "tdc", "dlc", "diamondlike", "wcc", "carbide", "oxid", "phosphat", "zinc",
        "nickel", "nitrid", "ceramic", "ptfe", "mos2", "disulf", "disulph", "pvd", "beschicht", "brünier", "bruenier", "zink",
        "revêt", "rivest", "recubr", "涂层", "镀", "发黑", "磷化",
    ];
    #[rustfmt::skip]
    const BARE: [&str; 17] = [
        "bare", "nocoat", "notcoat", "noncoat", "uncoat", "withoutcoat", "coatingnone", "unplated", "chromesteel", "chromiumsteel",
        "chromstahl", "unbeschichtet", "nichtbeschicht", "nonrevêt", "nonrivest", "无涂层", "无镀层",
    ];
    is_named(text)
        && has_any(text, &COATINGS)
        && !has_any(text, &BARE)
        && is_none_of(text, &[], &["no", "sans", "senza", "sin"])
}

/// Greases go by trade names, so any name counts unless it says that there is none.
fn names_grease(text: &str) -> bool {
    #[rustfmt::skip]
    const DRY: [&str; 19] = [
        "nogrease", "nolubric", "withoutgrease", "withoutlubric", "notgrease", "notlubric", "ungreased", "unlubric", "greaseless",
        "greasefree", "ungefettet", "ungeschmiert", "sansgraisse", "senzagrasso", "singrasa", "无润滑", "无油脂", "runsdry", "dryrun",
    ];
    let starts = ["none", "dry", "trocken", "notsupplied", "notincluded", "notused", "notfilled"];
    is_named(text) && !has_any(text, &DRY) && is_none_of(text, &[], &starts) && !text.ends_with("dry")
}

fn has_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

fn is_none_of(text: &str, whole: &[&str], starts: &[&str]) -> bool {
    !whole.contains(&text) && !starts.iter().any(|start| text.starts_with(start))
}

/// Name, number of arguments (0 for any), and function.
#[rustfmt::skip]
pub(super) const FUNCTIONS: [(&str, usize, Function); 42] = {
    use Function::*;
    [
        ("+", 2, Alike(|a, b| a + b)), ("-", 2, Alike(|a, b| a - b)), ("%", 2, Alike(|a, b| a % b)),
        ("*", 2, Times), ("/", 2, Over), ("**", 2, Power), ("pow", 2, Power), ("-", 1, Adjust(|x| -x)), ("+", 1, Adjust(|x| x)),
        ("<", 2, Order(f64::lt)), ("<=", 2, Order(f64::le)), (">", 2, Order(f64::gt)), (">=", 2, Order(f64::ge)),
        ("==", 2, Equals(true)), ("!=", 2, Equals(false)), ("!", 1, Not),
        ("min", 0, Fold(f64::min)), ("max", 0, Fold(f64::max)), ("sum", 0, Fold(|a, b| a + b)),
        ("abs", 1, Adjust(f64::abs)), ("round", 1, Adjust(f64::round)), ("floor", 1, Adjust(f64::floor)), ("ceiling", 1, Adjust(f64::ceil)),
        ("sqrt", 1, Raise(f64::sqrt)), ("ln", 1, Raise(f64::ln)), ("log", 1, Raise(f64::log10)), ("exp", 1, Raise(f64::exp)),
        ("sin", 1, Trigonometric(f64::sin)), ("cos", 1, Trigonometric(f64::cos)), ("tan", 1, Trigonometric(f64::tan)),
        ("number", 1, StripUnit), ("len", 1, Length), ("is_empty", 1, IsEmpty), ("contains", 2, Contains),
        ("starts_with", 2, TextTest(|text, start| text.starts_with(start))), ("ends_with", 2, TextTest(|text, end| text.ends_with(end))),
        ("to_lower", 1, Rewrite(str::to_lowercase)), ("to_upper", 1, Rewrite(str::to_uppercase)), ("simplified", 1, Rewrite(simplified)),
        ("is_named", 1, Names(is_named)), ("names_coating", 1, Names(names_coating)), ("names_grease", 1, Names(names_grease)),
    ]
};

impl Function {
    /// The dimension of the result, for the functions that give a number from numbers.
    fn dimension(self, first: Dimension, second: Dimension) -> Result<Dimension, String> {
        match self {
            Function::Times => Ok(first.times(second)),
            Function::Over => Ok(first.over(second)),
            Function::Power => second.unify(Dimension::PLAIN).and(Ok(first.raised())),
            Function::Raise(_) => Ok(first.raised()),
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
            Function::TextTest(_) | Function::Names(_) => TEXT.unify(first).and(TEXT.unify(last)).and(Ok(Type::Bool)),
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

    pub(super) fn apply<'a>(self, arguments: &[Value<'a>]) -> Result<Value<'a>, Stop> {
        let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
        let arithmetic = |operation: &dyn Fn(f64, f64) -> f64| {
            let ((a, a_dimension), (b, b_dimension)) = (first.number()?, last.number()?);
            Value::finite(operation(a, b), self.dimension(a_dimension, b_dimension)?)
        };
        Ok(match self {
            Function::Alike(operation) => arithmetic(&operation)?,
            Function::Times => arithmetic(&|a, b| a * b)?,
            Function::Over => arithmetic(&|a, b| a / b)?,
            Function::Power => arithmetic(&f64::powf)?,
            Function::Adjust(operation) | Function::Raise(operation) => arithmetic(&|x, _| operation(x))?,
            Function::Trigonometric(operation) => arithmetic(&|degrees, _| operation(degrees.to_radians()))?,
            Function::StripUnit => arithmetic(&|x, _| x)?,
            Function::Fold(operation) => {
                let mut numbers = arguments.iter().flat_map(Value::flattened).map(Value::number);
                let start = numbers.next().ok_or_else(|| "the list is empty".to_owned())??;
                let fold = |(all, dimension): (f64, Dimension), next: Result<(f64, Dimension), Stop>| {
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
                    items.iter().try_fold(false, |found, item| Ok::<_, Stop>(found || item.equals(last)?))?
                }
                text => text.text()?.contains(last.text()?),
            }),
            Function::TextTest(holds) => Value::Bool(holds(first.text()?, last.text()?)),
            Function::Names(test) => Value::Bool(test(&simplified(first.text()?))),
            Function::Rewrite(rewrite) => {
                let rewritten = |value: &Value| Ok(Value::Text(Cow::Owned(rewrite(value.text()?))));
                if let Value::Values(items) = first {
                    Value::Values(items.iter().map(rewritten).collect::<Result<_, Stop>>()?)
                } else {
                    rewritten(first)?
                }
            }
        })
    }
}
