//! An expression that is ready to run.

use smol_str::SmolStr;

use super::Dimension;
use super::functions::Function;

#[derive(Debug)]
pub enum Expression {
    Number(f64, Dimension),
    Bool(bool),
    Text(SmolStr),
    List(Vec<Expression>),
    Root(Root),
    /// A member of a root.
    Key(Root, SmolStr),
    /// A member of anything else.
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
    pub(super) fn path(&self) -> String {
        let (mut keys, mut rest) = (Vec::new(), self);
        while let Expression::Member(parent, key) = rest {
            keys.push(key.as_str());
            rest = parent;
        }
        if let Expression::Key(root, key) = rest {
            keys.push(key);
            keys.extend((*root == Root::Profile).then_some("profile"));
        }
        keys.reverse();
        keys.join(".")
    }
}
