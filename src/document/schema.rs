//! JSON Schemas, derived from Rust types.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde_json::Value;

/// The schema of `T`, without references.
pub fn schema_of<T: JsonSchema>() -> Value {
    let tidy = RecursiveTransform(|schema: &mut Schema| {
        // Rust's defaults and number widths say nothing to the author of a file.
        schema.remove("default");
        schema.remove("format");
        if let Some(Value::String(description)) = schema.get_mut("description") {
            *description = description.replace('\n', " ");
        }
    });
    let settings = SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true).with_transform(tidy);
    settings.into_generator().into_root_schema_for::<T>().to_value()
}

/// Lets editors accept `name: 2024`, which YAML calls a number and slewcheck reads as text.
pub fn any_scalar(schema: &mut Schema) {
    schema.insert("type".to_owned(), serde_json::json!(["string", "number", "boolean", "null"]));
    schema.insert("x-text".to_owned(), true.into());
}

/// Likewise for choices such as `10.9`.
pub fn numeric_choices(schema: &mut Schema) {
    schema.remove("type");
    if let Some(Value::Array(choices)) = schema.get_mut("enum") {
        let numbers: Vec<Value> = choices.iter().filter_map(|choice| choice.as_str()?.parse().ok()).collect();
        choices.extend(numbers);
    }
}

/// Lists documented choices as a plain `enum`, which editors complete and shapes read.
pub fn plain_choices(schema: &mut Schema) {
    if let Some(Value::Array(variants)) = schema.remove("oneOf") {
        schema.insert("type".to_owned(), "string".into());
        schema.insert("enum".to_owned(), variants.iter().map(|variant| variant["const"].clone()).collect());
    }
}
