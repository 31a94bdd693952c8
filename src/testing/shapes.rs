//! Writes the shapes in `spec/shapes/` from their schemas, and tests that they are current.

use serde_json::Value;

use crate::document::{Format, NumberShape, Shape};
use crate::spec::{PROFILE_FORMAT, SPEC_FORMAT};

fn rust(shape: &Shape, indent: &str) -> String {
    let one = |shape: &Shape| format!("Shared::BuiltIn(const {{ &{} }})", rust(shape, indent));
    match shape {
        Shape::Raw | Shape::Any | Shape::Text | Shape::Bool => format!("Shape::{shape:?}"),
        Shape::Number(number) => format!("Shape::Number({})", number_shape(number)),
        Shape::Choice(choices) => {
            let choices: Vec<String> = choices.iter().map(|it| format!("SmolStr::new_static({it:?})")).collect();
            format!("Shape::Choice(Items::BuiltIn(const {{ &[{}] }}))", choices.join(", "))
        }
        Shape::List(item) => format!("Shape::List({})", one(item)),
        Shape::Table(values) => format!("Shape::Table({})", one(values)),
        Shape::ListOr(list, record) => format!("Shape::ListOr({}, {})", one(list), one(record)),
        Shape::Record(fields) | Shape::Open(fields) => {
            let (inner, mut lines) = (format!("{indent}    "), String::new());
            for field in fields.iter() {
                let (shape, required) =
                    (rust(&field.shape, &inner), if field.is_required { ".required()" } else { "" });
                lines += &format!("{inner}Field::new({:?}, {:?}, {shape}){required},\n", field.name, field.description);
            }
            format!("Shape::Record(Items::BuiltIn(const {{ &[\n{lines}{indent}] }}))")
        }
    }
}

fn number_shape(&NumberShape { kind, worst, is_whole, above, at_least, below, at_most }: &NumberShape) -> String {
    let mut fields = vec![format!("worst: Worst::{worst:?}")];
    fields.extend(is_whole.then(|| "is_whole: true".to_owned()));
    let bounds = [("above", above), ("at_least", at_least), ("below", below), ("at_most", at_most)];
    fields.extend(bounds.iter().filter_map(|(name, bound)| Some(format!("{name}: Some({:?})", (*bound)?))));
    format!("NumberShape {{ {}, ..NumberShape::unbounded(Kind::{kind:?}) }}", fields.join(", "))
}

/// Reading by a shape must hold a document to every keyword, or a fault would get past it.
fn assert_is_covered_by_its_shape(schema: &Value) {
    const HELD: [&str; 8] =
        ["type", "enum", "required", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minItems"];
    for (keyword, value) in schema.as_object().into_iter().flatten() {
        match keyword.as_str() {
            "properties" => value.as_object().unwrap().values().for_each(assert_is_covered_by_its_shape),
            "anyOf" => value.as_array().unwrap().iter().for_each(assert_is_covered_by_its_shape),
            "items" | "additionalProperties" => assert_is_covered_by_its_shape(value),
            "minItems" => assert_eq!(value, 1),
            "$schema" | "title" | "description" | "examples" => {}
            other => assert!(HELD.contains(&other) || other.starts_with("x-"), "a shape has no `{other}`"),
        }
    }
}

fn assert_shape_is_current(format: &Format, path: &str) {
    assert_is_covered_by_its_shape(format.schema());
    let derived = Shape::from_schema(format.schema());
    if std::env::var_os("UPDATE_GENERATED").is_some() && derived != format.shape {
        let head = "// Generated from the schema by `UPDATE_GENERATED=1 cargo test`.";
        std::fs::write(path, format!("{head}\n{}\n", rust(&derived, ""))).unwrap();
    }
    assert!(derived == format.shape, "{path} is stale: run the tests with UPDATE_GENERATED=1, and then again");
}

#[test]
fn the_specs_shape_is_current() {
    assert_shape_is_current(&SPEC_FORMAT, "src/spec/shapes/spec.in");
}

#[test]
fn the_profiles_shape_is_current() {
    assert_shape_is_current(&PROFILE_FORMAT, "src/spec/shapes/profile.in");
}
