//! An expression that is ready to run.

use std::sync::Arc;

use super::Dimension;
use super::functions::Function;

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
