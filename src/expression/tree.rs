//! An expression that is ready to run.

use smol_str::{SmolStr, format_smolstr};

use super::Dimension;
use super::functions::Function;

#[derive(Debug)]
pub enum Expression {
    Number(f64, Dimension),
    Bool(bool),
    Text(SmolStr),
    List(Vec<Expression>),
    Root(Root),
    Member(Box<Expression>, SmolStr),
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

impl Expression {
    /// The keys that lead to a member, which name it if it is missing.
    pub(super) fn path(&self) -> SmolStr {
        match self {
            Expression::Root(Root::Profile) => SmolStr::new_static("profile"),
            Expression::Member(parent, key) => match parent.path() {
                section if section.is_empty() => key.clone(),
                section => format_smolstr!("{section}.{key}"),
            },
            _ => SmolStr::default(),
        }
    }
}
