//! What a value should be. Shapes guide the reading of documents and the checking of expressions.

use serde_json::Value;
use smol_str::SmolStr;

use crate::units::{Kind, Worst, listed};

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Left as it was written.
    Raw,
    /// Not declared: its type is guessed from its text.
    Any,
    Text,
    Bool,
    Number(NumberShape),
    Choice(Vec<SmolStr>),
    List(Box<Shape>),
    Record(Vec<Field>),
    /// The fields that were declared, and any others.
    Open(Vec<Field>),
    /// Free keys with values of one shape.
    Table(Box<Shape>),
    /// A list, or a record that says where to find it.
    ListOr(Box<Shape>, Box<Shape>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: SmolStr,
    pub description: SmolStr,
    pub shape: Shape,
    pub is_required: bool,
}

impl Field {
    /// One that may be left out.
    pub fn new(name: &'static str, description: &'static str, shape: Shape) -> Self {
        Field {
            name: SmolStr::new_static(name),
            description: SmolStr::new_static(description),
            shape,
            is_required: false,
        }
    }
}

/// Bounds are in the base unit of the kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NumberShape {
    pub kind: Kind,
    pub worst: Worst,
    /// The other end is the worse for some rule, so a limit on one side is not enough.
    pub needs_both_ends: bool,
    /// A gear's module, which is written in millimetres without saying so.
    pub is_module: bool,
    pub is_whole: bool,
    pub above: Option<f64>,
    pub at_least: Option<f64>,
    pub below: Option<f64>,
    pub at_most: Option<f64>,
}

impl NumberShape {
    pub const fn unbounded(kind: Kind) -> Self {
        NumberShape {
            kind,
            worst: Worst::Neither,
            needs_both_ends: false,
            is_module: false,
            is_whole: false,
            above: None,
            at_least: None,
            below: None,
            at_most: None,
        }
    }

    /// A number is positive unless its schema has a `minimum` or says `x-signed`.
    fn from_schema(schema: &Value, kind: Kind, is_whole: bool) -> Self {
        let bound = |keyword: &str| schema[keyword].as_f64();
        let is_positive = bound("minimum").is_none() && schema["x-signed"] != true;
        NumberShape {
            kind,
            worst: match schema["x-worst"].as_str() {
                Some("low") => Worst::Low,
                Some("high") => Worst::High,
                Some("floor") => Worst::Floor,
                Some("ceiling") => Worst::Ceiling,
                Some("largest") => Worst::Largest,
                _ => Worst::Neither,
            },
            needs_both_ends: schema["x-both-ends"] == true,
            is_module: schema["x-module"] == true,
            is_whole,
            above: bound("exclusiveMinimum").or(is_positive.then_some(0.0)),
            at_least: bound("minimum"),
            below: bound("exclusiveMaximum"),
            at_most: bound("maximum"),
        }
    }
}

impl Shape {
    /// From a schema without references, as [`super::schema_of`] gives.
    pub fn from_schema(schema: &Value) -> Shape {
        let is = |name: &str| {
            schema["type"] == name || schema["type"].as_array().is_some_and(|types| types.iter().any(|it| it == name))
        };
        if let Some(kind) = schema["x-quantity"].as_str().and_then(Kind::named) {
            return Shape::Number(NumberShape::from_schema(schema, kind, false));
        }
        if schema["x-text"] == true {
            return Shape::Text;
        }
        if let Some(choices) = schema["enum"].as_array() {
            return Shape::Choice(choices.iter().filter_map(Value::as_str).map(SmolStr::new).collect());
        }
        if let Some(branches) = schema["anyOf"].as_array() {
            let mut shapes = branches.iter().filter(|branch| branch["type"] != "null").map(Shape::from_schema);
            return match (shapes.next(), shapes.next()) {
                (Some(list), Some(record)) => Shape::ListOr(list.into(), record.into()),
                (only, _) => only.unwrap_or(Shape::Raw),
            };
        }
        if let Some(properties) = schema["properties"].as_object() {
            let field = |(name, property): (&String, &Value)| Field {
                name: name.into(),
                description: property["description"].as_str().unwrap_or_default().into(),
                shape: Shape::from_schema(property),
                is_required: schema["required"].as_array().is_some_and(|names| names.iter().any(|it| it == name)),
            };
            return Shape::Record(properties.iter().map(field).collect());
        }
        match () {
            () if is("object") => Shape::Table(Shape::from_schema(&schema["additionalProperties"]).into()),
            () if is("array") => Shape::List(Shape::from_schema(&schema["items"]).into()),
            () if is("number") || is("integer") => {
                Shape::Number(NumberShape::from_schema(schema, Kind::Number, is("integer")))
            }
            () if is("boolean") => Shape::Bool,
            () if is("string") => Shape::Text,
            () => Shape::Raw,
        }
    }

    /// Empty unless this is a record.
    pub fn fields(&self) -> &[Field] {
        match self {
            Shape::Record(fields) | Shape::Open(fields) => fields,
            Shape::ListOr(_, record) => record.fields(),
            _ => &[],
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.fields().iter().map(|field| field.name.as_str())
    }

    /// The shape of the value under `key`.
    pub fn member(&self, key: &str) -> Option<&Shape> {
        let declared = self.fields().iter().find(|field| field.name == key).map(|field| &field.shape);
        match self {
            Shape::Table(values) => Some(values),
            Shape::Open(_) | Shape::Any => declared.or(Some(&Shape::Any)),
            _ => declared,
        }
    }

    /// The shape of a list's items.
    pub fn item(&self) -> Option<&Shape> {
        match self {
            Shape::List(item) => Some(item),
            Shape::ListOr(list, _) => list.item(),
            Shape::Any => Some(self),
            _ => None,
        }
    }

    /// The shape one step down a path, in which a number picks a list's item.
    pub fn child(&self, step: &str) -> Option<&Shape> {
        if step.parse::<usize>().is_ok() { self.item().or_else(|| self.member(step)) } else { self.member(step) }
    }

    /// What a value of this shape is, in a sentence.
    pub fn noun(&self) -> String {
        match self {
            Shape::Raw | Shape::Any => "any value".to_owned(),
            Shape::Text => "text".to_owned(),
            Shape::Bool => "true or false (yes or no)".to_owned(),
            Shape::Number(number) if number.is_whole => "a whole number".to_owned(),
            Shape::Number(number) => number.kind.noun().to_owned(),
            Shape::Choice(choices) => listed(choices.iter().map(|choice| format!("`{choice}`")), "or"),
            Shape::List(_) => "a list".to_owned(),
            Shape::ListOr(..) => "a list, or `{file: PATH}`".to_owned(),
            Shape::Record(_) | Shape::Open(_) | Shape::Table(_) => "a section of keys".to_owned(),
        }
    }
}
