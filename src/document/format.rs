//! A kind of document: its JSON Schema, and the reading of files against it.

use std::sync::OnceLock;

use jsonschema::error::ValidationErrorKind;
use jsonschema::{ValidationError, Validator};
use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::conform::{conform, to_json};
use super::{Dialect, Log, Shape, schema_of};
use crate::input::{Data, Node, ProblemKind};
use crate::units::{did_you_mean, listed, shortened};

pub struct DocumentFormat {
    pub shape: Shape,
    schema: Value,
    /// Compiled when the first document is checked.
    validator: OnceLock<Result<Validator, String>>,
}

impl DocumentFormat {
    pub fn of<T: JsonSchema>() -> Self {
        let schema = schema_of::<T>();
        DocumentFormat { shape: Shape::from_schema(&schema), schema, validator: OnceLock::new() }
    }

    pub fn schema(&self) -> &Value {
        &self.schema
    }

    fn validator(&self) -> &Result<Validator, String> {
        self.validator.get_or_init(|| jsonschema::draft7::new(&self.schema).map_err(|error| error.to_string()))
    }

    /// Conforms `root` to `shape`, which is this format's or an extension of it, and logs all that is wrong with it.
    pub fn check(&self, root: &mut Node, shape: &Shape, dialect: Dialect, log: &mut Log) {
        let before = log.problems.len();
        conform(root, shape, dialect, log);
        if log.is_full() {
            return;
        }
        let validator = match self.validator() {
            Ok(validator) => validator,
            Err(reason) => return log.refuse(root.span, format!("the schema cannot be used: {reason}")),
        };
        let json = to_json(root);
        if validator.is_valid(&json) {
            return;
        }
        validator.iter_errors(&json).for_each(|error| explain(&error, root, shape, log));
        // `explain` skips the faults that `conform` reports. If neither said anything, the schema's own words are used.
        let is_unexplained = log.problems.len() == before && !has_refused_value(root);
        if is_unexplained && let Err(error) = validator.validate(&json) {
            log.refuse(root.place(&error.instance_path().as_str()[1..].replace('/', ".")), error.masked().to_string());
        }
    }

    /// Reads a user's document. `None` if anything is wrong with it.
    pub fn read<T: DeserializeOwned>(&self, root: &mut Node, log: &mut Log) -> Option<T> {
        let before = log.problems.len();
        self.check(root, &self.shape, Dialect::STRICT, log);
        (log.problems.len() == before).then(|| typed(root, log))?
    }

    /// Reads a document that is part of the program, without the cost of compiling the schema.
    pub fn read_built_in<T: DeserializeOwned>(&self, root: &mut Node, log: &mut Log) -> Option<T> {
        conform(root, &self.shape, Dialect::STRICT, log);
        typed(root, log)
    }
}

fn has_refused_value(root: &Node) -> bool {
    let mut found = false;
    root.each_leaf(&mut |leaf| found |= matches!(leaf.data, Data::Refused));
    found
}

pub fn typed<T: DeserializeOwned>(root: &Node, log: &mut Log) -> Option<T> {
    T::deserialize(root).map_err(|error| log.problems.is_empty().then(|| log.refuse(root.span, error.to_string()))).ok()
}

/// Puts a fault in the document's structure in plain words.
fn explain(error: &ValidationError, root: &Node, shape: &Shape, log: &mut Log) {
    let steps: Vec<String> = error
        .instance_path()
        .as_str()
        .split('/')
        .skip(1)
        .map(|step| step.replace("~1", "/").replace("~0", "~"))
        .collect();
    let found =
        steps.iter().try_fold((root, shape), |(node, shape), step| Some((node.child(step)?, shape.child(step)?)));
    let Some((node, here)) = found.filter(|_| !log.is_full()) else { return };
    let (path, place) = (steps.join("."), root.place(&steps.join(".")));
    match error.kind() {
        ValidationErrorKind::AnyOf { context } => {
            context.iter().flatten().for_each(|error| explain(error, root, shape, log))
        }
        ValidationErrorKind::AdditionalProperties { .. } => {
            for entry in node.entries().iter().filter(|entry| here.member(&entry.key).is_none()) {
                if !log.is_full() {
                    log.refuse(
                        entry.key_span,
                        format!(
                            "unknown key `{}`{}",
                            shortened(&entry.key),
                            advice_on_unknown_key(&entry.key, here, shape)
                        ),
                    );
                }
            }
        }
        ValidationErrorKind::Required { property } => {
            let key = property.as_str().unwrap_or_default();
            let field = here.fields().iter().find(|field| field.name == key);
            let meaning = field.map_or("", |field| &field.description);
            log.refuse_as(ProblemKind::MissingKey, place, format!("`{key}` is missing. {meaning}"));
        }
        ValidationErrorKind::MinItems { .. } => {
            log.refuse(place, format!("`{path}` is empty: it needs at least one entry"))
        }
        _ => {}
    }
}

/// What to do about a `key` that the section `here` does not have.
fn advice_on_unknown_key(key: &str, here: &Shape, root: &Shape) -> String {
    let near = did_you_mean(key, here.names());
    if let Some(keys) = in_other_sections(key, root) {
        let start = near.map_or(": if".to_owned(), |near| format!("{near} If"));
        return format!("{start} you mean {keys}, check its indentation");
    }
    if root.names().any(|name| name == key) {
        return ": it belongs at the top level, so check its indentation".to_owned();
    }
    if key.contains(':') {
        return ": a space is needed after the colon".to_owned();
    }
    near.unwrap_or_else(|| format!(": the keys here are {}", listed(here.names(), "and")))
}

/// The keys of this name, each with its meaning, since the `torque` of a bolt is not that of the drive.
fn in_other_sections(key: &str, root: &Shape) -> Option<String> {
    let meanings = root.fields().iter().filter_map(|section| {
        let field = section.shape.fields().iter().find(|field| field.name == key)?;
        let first_sentence = field.description.split(". ").next()?.trim_end_matches('.');
        Some(format!("`{}.{key}` ({first_sentence})", section.name))
    });
    let meanings: Vec<String> = meanings.collect();
    (!meanings.is_empty()).then(|| listed(meanings, "or"))
}
