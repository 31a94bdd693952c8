//! Rhai's syntax tree, reduced to the constructs that rules may use.

use rhai::{AST, ASTFlags, Expr, FnCallExpr, Stmt};

pub const MOST_DEPTH: usize = 64;
pub const UNAVAILABLE: &str = "this kind of expression is not available in rules";

#[derive(Clone, Debug, PartialEq)]
pub struct Syntax {
    pub construct: Construct,
    /// A name, key or text.
    pub text: String,
    pub parts: Vec<Syntax>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Construct {
    Number(f64),
    Bool(bool),
    Text,
    /// `()`.
    Nothing,
    Name,
    /// `a.b`: its one part is `a`, and its text `b`.
    Member,
    /// `a[b]`.
    Index,
    /// A function or an operator.
    Call,
    /// `a.f(b)`.
    Method,
    List,
    /// `&&`.
    All,
    /// `||`.
    Any,
    /// `??`.
    FirstStated,
    If,
    /// Its text says why.
    Refused,
}

impl Syntax {
    pub fn of(parsed: &AST) -> Syntax {
        block(parsed.statements(), 0)
    }
}

fn syntax(construct: Construct, text: &str, parts: impl IntoIterator<Item = Syntax>) -> Syntax {
    Syntax { construct, text: text.to_owned(), parts: parts.into_iter().collect() }
}

fn block(statements: &[Stmt], depth: usize) -> Syntax {
    match statements {
        [Stmt::Expr(inner)] => expression(inner, depth),
        [Stmt::FnCall(inner, _)] => call(inner, None, depth),
        [Stmt::Block(inner)] => block(inner.statements(), depth),
        [Stmt::If(flow, _)] => {
            let [then, otherwise] = [&flow.body, &flow.branch].map(|branch| block(branch.statements(), depth + 1));
            syntax(Construct::If, "", [expression(&flow.expr, depth), then, otherwise])
        }
        [] => syntax(Construct::Refused, "a value is missing; an `if` needs an `else`", []),
        _ => syntax(Construct::Refused, "only one expression is allowed here, and no statements", []),
    }
}

fn expression(written: &Expr, depth: usize) -> Syntax {
    let depth = depth + 1;
    if depth > MOST_DEPTH {
        return syntax(
            Construct::Refused,
            &format!("the expression is nested deeper than the limit of {MOST_DEPTH}"),
            [],
        );
    }
    let of_parts =
        |construct: Construct, parts: &[Expr]| syntax(construct, "", parts.iter().map(|part| expression(part, depth)));
    match written {
        Expr::IntegerConstant(value, _) => of_parts(Construct::Number(*value as f64), &[]),
        Expr::FloatConstant(value, _) => of_parts(Construct::Number(**value), &[]),
        Expr::BoolConstant(truth, _) => of_parts(Construct::Bool(*truth), &[]),
        Expr::StringConstant(text, _) => syntax(Construct::Text, text, []),
        Expr::Unit(_) => of_parts(Construct::Nothing, &[]),
        Expr::Array(items, _) => of_parts(Construct::List, items),
        Expr::Variable(variable, ..) => syntax(Construct::Name, &variable.1, []),
        Expr::FnCall(inner, _) => call(inner, None, depth),
        Expr::And(parts, _) => of_parts(Construct::All, parts),
        Expr::Or(parts, _) => of_parts(Construct::Any, parts),
        Expr::Coalesce(choices, _) => of_parts(Construct::FirstStated, choices),
        Expr::Stmt(inner) => block(inner.statements(), depth),
        Expr::Dot(link, ..) | Expr::Index(link, ..) => chain(expression(&link.lhs, depth), written, depth),
        _ => syntax(Construct::Refused, UNAVAILABLE, []),
    }
}

/// Follows `a.b[0].c`, which Rhai nests to the right.
fn chain(target: Syntax, link: &Expr, depth: usize) -> Syntax {
    let (rest, is_index, ends) = match link {
        Expr::Index(link, flags, _) => (&link.rhs, true, flags.contains(ASTFlags::BREAK)),
        Expr::Dot(link, ..) => (&link.rhs, false, false),
        _ => return target,
    };
    let step = |step: &Expr| match (step, is_index) {
        (Expr::StringConstant(key, _), true) => syntax(Construct::Member, key, [target]),
        (Expr::Property(property, _), false) => syntax(Construct::Member, &property.2, [target]),
        (Expr::MethodCall(inner, _), false) => call(inner, Some(target), depth),
        (index, _) => syntax(Construct::Index, "", [target, expression(index, depth)]),
    };
    match rest {
        Expr::Dot(next, ..) | Expr::Index(next, ..) if !ends => chain(step(&next.lhs), rest, depth + 1),
        last => step(last),
    }
}

fn call(call: &FnCallExpr, receiver: Option<Syntax>, depth: usize) -> Syntax {
    let construct = if receiver.is_some() { Construct::Method } else { Construct::Call };
    syntax(construct, &call.name, receiver.into_iter().chain(call.args.iter().map(|it| expression(it, depth))))
}
