//! An expression that is ready to run.

use smol_str::{SmolStr, SmolStrBuilder};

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
    pub(super) fn path(&self) -> SmolStr {
        let mut path = SmolStrBuilder::new();
        self.write_path(&mut path);
        path.finish()
    }

    /// False if it is no member.
    fn write_path(&self, path: &mut SmolStrBuilder) -> bool {
        let key = match self {
            Expression::Key(root, key) => {
                path.push_str(if *root == Root::Profile { "profile." } else { "" });
                key
            }
            Expression::Member(parent, key) => {
                if parent.write_path(path) {
                    path.push('.');
                }
                key
            }
            _ => return false,
        };
        path.push_str(key);
        true
    }
}
