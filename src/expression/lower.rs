//! Parses an expression, and checks its names, types and units.

use rhai::{ASTFlags, Engine, Expr, FnCallExpr, Stmt};

use super::functions::{FUNCTIONS, Function};
use super::{Dimension, Expression, Root, Type};
use crate::document::Shape;
use crate::units::{Kind, Notation, Reading, Worst, did_you_mean, guess_quantity, listed, read_quantity, shortened};

const LONGEST: usize = 4000;
const DEEPEST: usize = 64;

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
    parser: &'a Engine,
    pub vocabulary: Vocabulary<'a>,
    /// Under `for_each`.
    pub item: Option<Type<'a>>,
}

impl<'a> Compiler<'a> {
    /// An engine without functions or packages: it only parses.
    pub fn parser() -> Engine {
        let mut engine = Engine::new_raw();
        engine.set_max_expr_depths(DEEPEST).set_allow_looping(false).set_allow_switch_expression(false);
        engine
    }

    pub fn new(parser: &'a Engine, vocabulary: Vocabulary<'a>) -> Self {
        Compiler { parser, vocabulary, item: None }
    }

    pub fn compile(&self, text: &str) -> Result<Typed<'a>, String> {
        if text.len() > LONGEST {
            return Err(format!("the expression is longer than the limit of {LONGEST} characters"));
        }
        // Most are a plain path, which needs no parser. One that is wrong gets its message the usual way.
        if let Some(found) = self.plain_path(text) {
            return Ok(found);
        }
        let tree = self.parser.compile_expression(text).map_err(|error| {
            format!(
                "syntax error: {}{}",
                error.err_type().to_string().trim_start_matches("Syntax error: "),
                syntax_hint(text)
            )
        })?;
        self.block(tree.statements(), 0)
    }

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

    fn block(&self, statements: &[Stmt], depth: usize) -> Result<Typed<'a>, String> {
        match statements {
            [Stmt::Expr(expression)] => self.lower(expression, depth),
            [Stmt::FnCall(call, _)] => self.call(call, None, depth),
            [Stmt::Block(block)] => self.block(block.statements(), depth),
            [Stmt::If(flow, _)] => {
                let condition = self.condition(&flow.expr, depth)?;
                let (then, otherwise) =
                    (self.block(flow.body.statements(), depth + 1)?, self.block(flow.branch.statements(), depth + 1)?);
                Ok((Expression::If(Box::new([condition, then.0, otherwise.0])), then.1.unify(&otherwise.1)?))
            }
            [] => Err("a value is missing; an `if` needs an `else`".to_owned()),
            _ => Err("only one expression is allowed here, and no statements".to_owned()),
        }
    }

    fn condition(&self, expression: &Expr, depth: usize) -> Result<Expression, String> {
        let (expression, found) = self.lower(expression, depth)?;
        Type::Bool.unify(&found).and(Ok(expression))
    }

    fn alike(&self, expressions: &[Expr], depth: usize) -> Result<(Vec<Expression>, Type<'a>), String> {
        let (expressions, types): (Vec<_>, Vec<_>) =
            expressions.iter().map(|it| self.lower(it, depth)).collect::<Result<Vec<_>, _>>()?.into_iter().unzip();
        Ok((expressions, types.iter().try_fold(Type::Any, |all, next| all.unify(next))?))
    }

    fn lower(&self, expression: &Expr, depth: usize) -> Result<Typed<'a>, String> {
        let depth = depth + 1;
        if depth > DEEPEST {
            return Err(format!("the expression is nested deeper than the limit of {DEEPEST}"));
        }
        let number = |value: f64| match value.is_finite() {
            true => Ok((Expression::Number(value, Dimension::Free), Type::Number(Dimension::Free))),
            false => Err("a number is too large".to_owned()),
        };
        let conditions =
            |parts: &[Expr]| parts.iter().map(|part| self.condition(part, depth)).collect::<Result<_, _>>();
        match expression {
            Expr::IntegerConstant(value, _) => number(*value as f64),
            Expr::FloatConstant(value, _) => number(**value),
            Expr::BoolConstant(truth, _) => Ok((Expression::Bool(*truth), Type::Bool)),
            Expr::StringConstant(text, _) => Ok((Expression::Text(text.as_str().into()), Type::Text(&[]))),
            Expr::Array(items, _) => {
                self.alike(items, depth).map(|(items, item)| (Expression::List(items), Type::List(Box::new(item))))
            }
            Expr::Variable(variable, ..) => self.variable(&variable.1),
            Expr::FnCall(call, _) => self.call(call, None, depth),
            Expr::And(parts, _) => Ok((Expression::All(conditions(parts)?), Type::Bool)),
            Expr::Or(parts, _) => Ok((Expression::Any(conditions(parts)?), Type::Bool)),
            Expr::Coalesce(choices, _) => {
                self.alike(choices, depth).map(|(choices, found)| (Expression::FirstStated(choices), found))
            }
            Expr::Stmt(block) => self.block(block.statements(), depth),
            Expr::Dot(link, ..) | Expr::Index(link, ..) => self.chain(self.lower(&link.lhs, depth)?, expression, depth),
            _ => Err("this kind of expression is not available in rules".to_owned()),
        }
    }

    fn variable(&self, name: &str) -> Result<Typed<'a>, String> {
        let Vocabulary { facts, spec, profile } = self.vocabulary;
        match name {
            "spec" => Ok((Expression::Root(Root::Spec), Type::Record(spec))),
            "profile" => Ok((Expression::Root(Root::Profile), Type::Record(profile))),
            "item" => {
                Ok((Expression::Root(Root::Item), self.item.clone().ok_or("`item` is known only under `for_each`")?))
            }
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

    /// Follows `a.b[0].c`, which Rhai nests to the right.
    fn chain(&self, target: Typed<'a>, link: &Expr, depth: usize) -> Result<Typed<'a>, String> {
        let (rest, is_index, ends) = match link {
            Expr::Index(link, flags, _) => (&link.rhs, true, flags.contains(ASTFlags::BREAK)),
            Expr::Dot(link, ..) => (&link.rhs, false, false),
            _ => return Ok(target),
        };
        let step = |step: &Expr| match (step, is_index) {
            (Expr::StringConstant(key, _), true) => self.member(target, key),
            (Expr::Property(property, _), false) => self.member(target, &property.2),
            (Expr::MethodCall(call, _), false) => self.call(call, Some(target), depth),
            (index, _) => {
                let (index, index_type) = self.lower(index, depth)?;
                index_type.number()?;
                let Type::List(item) = Type::List(Box::new(Type::Any)).unify(&target.1)? else {
                    return Err("only a list has items".to_owned());
                };
                Ok((Expression::Index(Box::new(target.0), Box::new(index)), *item))
            }
        };
        match rest {
            Expr::Dot(next, ..) | Expr::Index(next, ..) if !ends => self.chain(step(&next.lhs)?, rest, depth + 1),
            last => step(last),
        }
    }

    fn member(&self, (parent, parent_type): Typed<'a>, key: &str) -> Result<Typed<'a>, String> {
        let path = match &parent {
            Expression::Member(_, _, path) => format!("{path}.{key}"),
            Expression::Root(Root::Profile) => format!("profile.{key}"),
            _ => key.to_owned(),
        };
        if matches!((key, &parent_type), ("len" | "is_empty", Type::List(_) | Type::Text(_))) {
            return self.apply(key, vec![(parent, parent_type)]);
        }
        let found = member_type(&parent_type, key)?;
        Ok((Expression::Member(Box::new(parent), key.into(), path.into()), found))
    }

    fn call(&self, call: &FnCallExpr, receiver: Option<Typed<'a>>, depth: usize) -> Result<Typed<'a>, String> {
        let name = call.name.as_str();
        match (name, &call.args[..], receiver.is_some()) {
            ("quantity", [Expr::StringConstant(text, _)], false) => {
                quantity(text, &guess_quantity(text).ok_or_else(|| format!("`{}` is not a quantity", shortened(text)))?)
            }
            ("stated", [inner], false) | ("!=", [inner, Expr::Unit(_)], _) => {
                Ok((Expression::Stated(Box::new(self.lower(inner, depth)?.0)), Type::Bool))
            }
            ("==", [inner, Expr::Unit(_)], _) => {
                self.apply("!", vec![(Expression::Stated(Box::new(self.lower(inner, depth)?.0)), Type::Bool)])
            }
            (_, arguments, _) => {
                let arguments =
                    receiver.map(Ok).into_iter().chain(arguments.iter().map(|argument| self.lower(argument, depth)));
                self.apply(name, arguments.collect::<Result<_, _>>()?)
            }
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

/// What someone who knows spreadsheets or another language probably meant.
fn syntax_hint(text: &str) -> &'static str {
    let has_unit = guess_quantity(text.trim_start_matches(|c: char| !c.is_ascii_digit()))
        .is_some_and(|it| it.unit.kind != Kind::Number);
    let has_word = |words: &[&str]| text.split_whitespace().any(|word| words.contains(&word.to_lowercase().as_str()));
    match () {
        () if has_word(&["and", "or", "not"]) => "; write && for and, || for or, and ! for not",
        () if has_word(&["=", "<>"]) => "; compare with == or !=",
        () if text.contains('\'') => "; put text in double quotes",
        () if has_unit => "; inside an expression, write a quantity as quantity(\"3 mm\")",
        () => "",
    }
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
        let hint = did_you_mean(text, choices.iter().map(String::as_str)).unwrap_or_default();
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
