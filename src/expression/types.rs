//! What an expression gives, as far as can be told before it runs.

use smol_str::SmolStr;

use super::Dimension;
use crate::document::Shape;

#[derive(Clone, Debug)]
pub enum Type<'a> {
    /// Of a custom field that no pack declares. It is checked when the rule runs.
    Any,
    Number(Dimension),
    Bool,
    /// With the texts it can be, if they are limited.
    Text(&'a [SmolStr]),
    List(Box<Type<'a>>),
    Record(&'a Shape),
}

impl<'a> Type<'a> {
    pub fn of(shape: &'a Shape) -> Self {
        match shape {
            Shape::Raw | Shape::Any => Type::Any,
            Shape::Text => Type::Text(&[]),
            Shape::Choice(choices) => Type::Text(choices),
            Shape::Bool => Type::Bool,
            Shape::Number(number) => Type::Number(Dimension::Of(number.kind)),
            Shape::List(item) => Type::List(Box::new(Type::of(item))),
            Shape::ListOr(list, _) => Type::of(list),
            Shape::Record(_) | Shape::Open(_) | Shape::Table(_) => Type::Record(shape),
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Type::Any => "a value",
            Type::Number(dimension) => dimension.noun(),
            Type::Bool => "true or false",
            Type::Text(_) => "text",
            Type::List(_) => "a list",
            Type::Record(_) => "a group of values",
        }
    }

    pub fn number(&self) -> Result<Dimension, String> {
        match self {
            Type::Any => Ok(Dimension::Free),
            Type::Number(dimension) => Ok(*dimension),
            other => Err(format!("a number is needed, and this is {}", other.noun())),
        }
    }

    /// The type of two values that are compared, or that stand for each other.
    pub fn unify(&self, other: &Type<'a>) -> Result<Type<'a>, String> {
        match (self, other) {
            (Type::Any, it) | (it, Type::Any) => Ok(it.clone()),
            (Type::Number(a), Type::Number(b)) => a.unify(*b).map(Type::Number),
            (Type::Bool, Type::Bool) => Ok(Type::Bool),
            (Type::Text(_), Type::Text(_)) => Ok(Type::Text(&[])),
            (Type::List(a), Type::List(b)) => Ok(Type::List(Box::new(a.unify(b)?))),
            _ => Err(format!("expected {}, and this is {}", self.noun(), other.noun())),
        }
    }
}
