//! How rules and output look into facts and specs without knowing their types.

use smol_str::SmolStr;

use crate::document::{NumberShape, Shape};
use crate::input::{Data, Node};
use crate::units::{Kind, Measure};

/// Why a fact has no value.
#[derive(Debug, PartialEq)]
pub enum Gap {
    /// The spec lacks the key with this path.
    Unstated(&'static str),
    /// The reason, as a clause.
    Undefined(&'static str),
}

impl std::fmt::Display for Gap {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Gap::Unstated(path) => write!(formatter, "the spec does not state `{path}`"),
            Gap::Undefined(reason) => formatter.write_str(reason),
        }
    }
}

/// A value, or the reason that there is none.
pub type Known<T> = Result<T, &'static Gap>;

#[derive(Clone, Copy)]
pub enum Datum<'a> {
    /// A key that a spec leaves out.
    Absent,
    Gap(&'static Gap),
    /// Always finite.
    Number(f64, Kind),
    Bool(bool),
    Text(&'a str),
    List(&'a dyn List),
    Record(&'a dyn Record),
}

impl<'a> Datum<'a> {
    /// A record's member or, for a number, a list's item.
    pub fn child(self, step: &str) -> Datum<'a> {
        match (self, step.parse::<usize>()) {
            (Datum::List(list), Ok(index)) if index < list.len() => list.item(index),
            (Datum::Record(record), _) => record.member(step),
            (Datum::Gap(_), _) => self,
            _ => Datum::Absent,
        }
    }

    /// The value at a path such as `limit.0.contact_stress`.
    pub fn at(self, path: &str) -> Datum<'a> {
        path.split('.').fold(self, Datum::child)
    }
}

pub trait Record {
    fn member(&self, key: &str) -> Datum<'_>;

    /// The members, where they are fixed.
    fn keys(&self) -> &'static [&'static str];
}

pub trait List {
    fn len(&self) -> usize;

    fn item(&self, index: usize) -> Datum<'_>;
}

/// Anything that can be a member of the facts.
pub trait Fact {
    fn datum(&self) -> Datum<'_>;

    fn shape() -> Shape;

    /// Its state before it is computed, which it keeps if it does not apply.
    fn blank() -> Self;
}

/// A fact that can be missing.
pub trait Value {
    fn datum(&self) -> Datum<'_>;

    fn shape() -> Shape;
}

impl<T: Measure> Value for T {
    fn datum(&self) -> Datum<'_> {
        if self.get().is_finite() {
            Datum::Number(self.get(), T::KIND)
        } else {
            Datum::Gap(&Gap::Undefined("the result is not a finite number"))
        }
    }

    fn shape() -> Shape {
        Shape::Number(NumberShape::unbounded(T::KIND))
    }
}

impl Value for bool {
    fn datum(&self) -> Datum<'_> {
        Datum::Bool(*self)
    }

    fn shape() -> Shape {
        Shape::Bool
    }
}

impl Value for SmolStr {
    fn datum(&self) -> Datum<'_> {
        Datum::Text(self)
    }

    fn shape() -> Shape {
        Shape::Text
    }
}

impl<T: Fact> Value for Vec<T> {
    fn datum(&self) -> Datum<'_> {
        Datum::List(self)
    }

    fn shape() -> Shape {
        Shape::List(Box::new(T::shape()))
    }
}

impl<T: Fact> List for Vec<T> {
    fn len(&self) -> usize {
        Vec::len(self)
    }

    fn item(&self, index: usize) -> Datum<'_> {
        self[index].datum()
    }
}

impl<T: Value> Fact for Known<T> {
    fn datum(&self) -> Datum<'_> {
        self.as_ref().map_or_else(|gap| Datum::Gap(gap), Value::datum)
    }

    fn shape() -> Shape {
        T::shape()
    }

    fn blank() -> Self {
        Err(&Gap::Undefined("it is not defined for this kind of bearing or load case"))
    }
}

impl<'a> From<&'a Node> for Datum<'a> {
    fn from(node: &'a Node) -> Self {
        match &node.data {
            Data::Null | Data::Refused => Datum::Absent,
            Data::Text(text) => Datum::Text(text),
            Data::Bool(value) => Datum::Bool(*value),
            Data::Number(value, unit) => Datum::Number(*value, unit.kind),
            Data::List(_) => Datum::List(node),
            Data::Map(_) => Datum::Record(node),
        }
    }
}

impl Record for Node {
    fn member(&self, key: &str) -> Datum<'_> {
        self.get(key).map_or(Datum::Absent, Datum::from)
    }

    fn keys(&self) -> &'static [&'static str] {
        &[]
    }
}

impl List for Node {
    fn len(&self) -> usize {
        self.items().len()
    }

    fn item(&self, index: usize) -> Datum<'_> {
        Datum::from(&self.items()[index])
    }
}

/// Declares groups of facts. Each doc comment is the fact's manual entry.
macro_rules! records {
    ($($(#[doc = $about:literal])* $name:ident { $($(#[doc = $doc:literal])+ $field:ident: $kind:ty,)* })*) => {$(
        $(#[doc = $about])*
        #[derive(Clone, Debug)]
        pub struct $name {
            $($(#[doc = $doc])+ pub $field: $kind,)*
        }

        impl Record for $name {
            fn member(&self, key: &str) -> Datum<'_> {
                match key {
                    $(stringify!($field) => Fact::datum(&self.$field),)*
                    _ => Datum::Absent,
                }
            }

            fn keys(&self) -> &'static [&'static str] {
                &[$(stringify!($field)),*]
            }
        }

        impl Fact for $name {
            fn datum(&self) -> Datum<'_> {
                Datum::Record(self)
            }

            fn shape() -> Shape {
                Shape::Record(vec![
                    $(Field::new(stringify!($field), concat!($($doc),+).trim(), <$kind as Fact>::shape())),*
                ])
            }

            fn blank() -> Self {
                $name { $($field: Fact::blank(),)* }
            }
        }
    )*};
}

pub(super) use records;
