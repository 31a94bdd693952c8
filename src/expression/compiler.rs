//! Checks the names, types and units of an expression, and makes it ready to run.

use smol_str::SmolStr;

use super::functions::{FUNCTIONS, Function};
use super::parser::Parser;
use super::syntax::{Construct, Syntax, UNAVAILABLE};
use super::{Dimension, Expression, Root, Type};
use crate::document::Shape;
use crate::units::{Kind, Notation, Reading, Worst, did_you_mean, guess_quantity, listed, read_quantity, shortened};

type Typed<'a> = (Expression, Type<'a>);

/// The shapes of what expressions can see.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub facts: &'a Shape,
    pub spec: &'a Shape,
    pub profile: &'a Shape,
}

#[derive(Clone)]
pub struct Compiler<'a> {
    parser: &'a Parser,
    pub vocabulary: Vocabulary<'a>,
    /// Under `for_each`.
    pub item: Option<Type<'a>>,
}

impl<'a> Compiler<'a> {
    pub fn new(parser: &'a Parser, vocabulary: Vocabulary<'a>) -> Self {
        Compiler { parser, vocabulary, item: None }
    }

    pub fn compile(&self, text: &str) -> Result<Typed<'a>, String> {
        self.plain_path(text).map_or_else(|| self.compile_syntax(&self.parser.parse(text)?), Ok)
    }

    /// Compiles a bare path without the parser, so that it may hold a reserved word, as `spec.gear.module` does.
    /// `None` for a wrong path, whose error the parser then gives.
    fn plain_path(&self, text: &str) -> Option<Typed<'a>> {
        let is_name = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_lowercase())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        };
        let mut names = Some(text.split('.')).filter(|names| names.clone().all(is_name))?;
        let first = names.next().filter(|name| !matches!(*name, "true" | "false"))?;
        names.try_fold(self.variable(first).ok()?, |parent, key| self.member(parent, key).ok())
    }

    /// A quantity such as `3000 MPa`, or else an expression. `expected` settles a unit such as `lb`.
    pub fn compile_amount(&self, text: &str, expected: Dimension) -> Result<Typed<'a>, String> {
        if !text.contains(|c: char| c.is_numeric()) {
            return self.compile(text);
        }
        if let Some(found) = self.plain_path(text) {
            return Ok(found);
        }
        let as_expected = read_quantity(text, expected.kind(), Worst::Neither, Notation::default());
        let Some(reading) =
            as_expected.clone().ok().or_else(|| guess_quantity(text)).filter(|it| it.unit.kind != Kind::Number)
        else {
            let is_amount = text.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit())
                && !text.contains(['*', '+', '(']);
            return self
                .compile(text)
                .map_err(|error| as_expected.err().filter(|_| is_amount && !expected.is_plain()).unwrap_or(error));
        };
        quantity(text, &reading)
    }

    fn condition(&self, syntax: &Syntax) -> Result<Expression, String> {
        let (expression, found) = self.compile_syntax(syntax)?;
        Type::Bool.unify(&found).and(Ok(expression))
    }

    fn compile_of_one_type(&self, parts: &[Syntax]) -> Result<(Vec<Expression>, Type<'a>), String> {
        let (expressions, types): (Vec<_>, Vec<_>) = self.compile_each(parts)?.into_iter().unzip();
        Ok((expressions, types.iter().try_fold(Type::Any, |all, next| all.unify(next))?))
    }

    fn compile_each(&self, parts: &[Syntax]) -> Result<Vec<Typed<'a>>, String> {
        parts.iter().map(|part| self.compile_syntax(part)).collect()
    }

    fn compile_syntax(&self, Syntax { construct, text, parts }: &Syntax) -> Result<Typed<'a>, String> {
        let conditions = || parts.iter().map(|part| self.condition(part)).collect::<Result<_, _>>();
        match (*construct, &parts[..]) {
            (Construct::Number(value), _) if !value.is_finite() => Err("a number is too large".to_owned()),
            (Construct::Number(value), _) => {
                Ok((Expression::Number(value, Dimension::Free), Type::Number(Dimension::Free)))
            }
            (Construct::Bool(truth), _) => Ok((Expression::Bool(truth), Type::Bool)),
            (Construct::Text, _) => Ok((Expression::Text(SmolStr::new(text)), Type::Text(&[]))),
            (Construct::Name, _) => self.variable(text),
            (Construct::Member, [parent]) => self.member(self.compile_syntax(parent)?, text),
            (Construct::Index, [list, index]) => self.index(self.compile_syntax(list)?, index),
            (Construct::Call, arguments) => self.call(text, arguments),
            (Construct::Method, arguments) => self.apply(text, self.compile_each(arguments)?),
            (Construct::List, items) => self
                .compile_of_one_type(items)
                .map(|(items, item)| (Expression::List(items), Type::List(Box::new(item)))),
            (Construct::All, _) => Ok((Expression::All(conditions()?), Type::Bool)),
            (Construct::Any, _) => Ok((Expression::Any(conditions()?), Type::Bool)),
            (Construct::FirstStated, choices) => {
                self.compile_of_one_type(choices).map(|(choices, found)| (Expression::FirstStated(choices), found))
            }
            (Construct::If, [condition, then, otherwise]) => {
                let (condition, then, otherwise) =
                    (self.condition(condition)?, self.compile_syntax(then)?, self.compile_syntax(otherwise)?);
                Ok((Expression::If(Box::new([condition, then.0, otherwise.0])), then.1.unify(&otherwise.1)?))
            }
            (Construct::Refused, _) => Err(text.to_string()),
            _ => Err(UNAVAILABLE.to_owned()),
        }
    }

    pub fn item_type(&self) -> Result<Type<'a>, String> {
        Ok(self.item.clone().ok_or("`item` is known only under `for_each`")?)
    }

    fn variable(&self, name: &str) -> Result<Typed<'a>, String> {
        let Vocabulary { facts, spec, profile } = self.vocabulary;
        match name {
            "spec" => Ok((Expression::Root(Root::Spec), Type::Record(spec))),
            "profile" => Ok((Expression::Root(Root::Profile), Type::Record(profile))),
            "item" => Ok((Expression::Root(Root::Item), self.item_type()?)),
            _ if facts.member(name).is_some() => {
                self.member((Expression::Root(Root::Facts), Type::Record(facts)), name)
            }
            _ if spec.member(name).is_some() => Err(format!("there is no fact `{name}`; did you mean `spec.{name}`?")),
            _ => {
                let names = facts.names().chain(["spec", "profile", "item"]);
                let hint = did_you_mean(name, names).unwrap_or_else(|| "; put text in double quotes".to_owned());
                Err(format!("there is no fact `{}`{hint}", shortened(name)))
            }
        }
    }

    fn index(&self, (list, list_type): Typed<'a>, index: &Syntax) -> Result<Typed<'a>, String> {
        let (index, index_type) = self.compile_syntax(index)?;
        index_type.number()?;
        let Type::List(item) = Type::List(Box::new(Type::Any)).unify(&list_type)? else {
            return Err("only a list has items".to_owned());
        };
        Ok((Expression::Index(Box::new(list), Box::new(index)), *item))
    }

    fn member(&self, (parent, parent_type): Typed<'a>, key: &str) -> Result<Typed<'a>, String> {
        if matches!((key, &parent_type), ("len" | "is_empty", Type::List(_) | Type::Text(_))) {
            return self.apply(key, vec![(parent, parent_type)]);
        }
        let found = member_type(&parent_type, key)?;
        Ok((Expression::Member(Box::new(parent), key.into()), found))
    }

    fn call(&self, name: &str, arguments: &[Syntax]) -> Result<Typed<'a>, String> {
        let stated = |inner: &Syntax| Ok((Expression::Stated(Box::new(self.compile_syntax(inner)?.0)), Type::Bool));
        match (name, arguments) {
            ("quantity", [Syntax { construct: Construct::Text, text, .. }]) => {
                quantity(text, &guess_quantity(text).ok_or_else(|| format!("`{}` is not a quantity", shortened(text)))?)
            }
            ("stated", [inner]) | ("!=", [inner, Syntax { construct: Construct::Nothing, .. }]) => stated(inner),
            ("==", [inner, Syntax { construct: Construct::Nothing, .. }]) => self.apply("!", vec![stated(inner)?]),
            _ => self.apply(name, self.compile_each(arguments)?),
        }
    }

    fn apply(&self, name: &str, arguments: Vec<Typed<'a>>) -> Result<Typed<'a>, String> {
        let fits = |count: usize| count == arguments.len() || (count == 0 && !arguments.is_empty());
        let Some(&(_, _, function)) = FUNCTIONS.iter().find(|row| row.0 == name && fits(row.1)) else {
            let names = FUNCTIONS.iter().map(|row| row.0).chain(["stated", "quantity"]);
            return Err(match names.clone().any(|known| known == name) {
                false if name == "^" => "write a power with **".to_owned(),
                true => format!("`{name}` cannot take these {} values", arguments.len()),
                false => format!(
                    "there is no function `{}`{}",
                    shortened(name),
                    did_you_mean(name, names).unwrap_or_default()
                ),
            });
        };
        if let (Function::Equals(_) | Function::Contains, [first, second]) = (function, &arguments[..]) {
            check_choice(first, second).and(check_choice(second, first))?;
        }
        if let (Function::Order(_), [first, second]) = (function, &arguments[..]) {
            check_share(first, second).and(check_share(second, first))?;
        }
        let (expressions, types): (Vec<_>, Vec<_>) = arguments.into_iter().unzip();
        Ok((
            Expression::Call(function, expressions),
            function.result(&types).map_err(|reason| format!("in `{name}`, {reason}"))?,
        ))
    }
}

fn quantity<'a>(text: &str, reading: &Reading) -> Result<Typed<'a>, String> {
    if reading.looks_grouped {
        return Err(format!(
            "`{text}` may have a decimal point or a thousands separator: drop its last zero, or the point"
        ));
    }
    let dimension = Dimension::Of(reading.unit.kind);
    Ok((Expression::Number(reading.value, dimension), Type::Number(dimension)))
}

fn member_type<'a>(parent: &Type<'a>, key: &str) -> Result<Type<'a>, String> {
    match parent {
        Type::Any => Ok(Type::Any),
        Type::List(item) => Ok(Type::List(Box::new(member_type(item, key)?))),
        Type::Record(shape) => shape.member(key).map(Type::of).ok_or_else(|| {
            let hint =
                did_you_mean(key, shape.names()).unwrap_or_else(|| format!(", only {}", listed(shape.names(), "and")));
            format!("there is no `{}` here{hint}", shortened(key))
        }),
        other => Err(format!("{} has no `{}` in it", other.noun(), shortened(key))),
    }
}

/// A comparison with a misspelt choice would never be true, and would switch its rule off unnoticed.
fn check_choice(limited: &Typed, written: &Typed) -> Result<(), String> {
    let Type::Text(choices @ [_, ..]) = limited.1 else { return Ok(()) };
    let texts =
        if let Expression::List(items) = &written.0 { items.as_slice() } else { std::slice::from_ref(&written.0) };
    let stray = texts.iter().find_map(|it| {
        if let Expression::Text(text) = it {
            choices.iter().all(|choice| **choice != **text).then_some(text)
        } else {
            None
        }
    });
    stray.map_or(Ok(()), |text| {
        let hint = did_you_mean(text, choices.iter().map(SmolStr::as_str)).unwrap_or_default();
        Err(format!("this value is never \"{}\", only {}{hint}", shortened(text), listed(choices, "or")))
    })
}

/// Shares are fractions, so `item.time > 10` would never be true.
fn check_share(share: &Typed, written: &Typed) -> Result<(), String> {
    match (&share.1, &written.0) {
        (Type::Number(Dimension::Of(Kind::Share)), Expression::Number(number @ 2.0.., Dimension::Free))
            if !matches!(share.0, Expression::Call(Function::Times, _)) =>
        {
            Err(format!("a share is a fraction here: write quantity(\"{number} %\")"))
        }
        _ => Ok(()),
    }
}
