//! The expressions in rules.
//!
//! Rhai parses them, and they are then checked and run as a small tree of our own. Rhai's evaluator answers `false`
//! when it compares a missing value, a NaN or values of different types, and in a rule that is a false pass.
//! The tree has no loops and no way to reach files, the network or the clock.

mod dimension;
mod evaluate;
mod functions;
mod lower;
mod template;
mod types;

use std::sync::Arc;

pub use dimension::Dimension;
pub use evaluate::{Reason, Scope, Stop, Value};
pub use functions::{is_named, is_same};
pub use lower::{Compiler, Vocabulary};
pub use template::{Piece, Template};
pub use types::Type;

use functions::Function;

#[derive(Debug)]
pub enum Expression {
    Number(f64, Dimension),
    Bool(bool),
    Text(Box<str>),
    List(Vec<Expression>),
    Root(Root),
    /// With the whole path, to name it if it is missing.
    Member(Box<Expression>, Box<str>, Arc<str>),
    Index(Box<Expression>, Box<Expression>),
    Call(Function, Vec<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
    Stated(Box<Expression>),
    FirstStated(Vec<Expression>),
    /// The condition and both branches.
    If(Box<[Expression; 3]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Root {
    Facts,
    Spec,
    Profile,
    Item,
}

#[cfg(test)]
mod tests;
