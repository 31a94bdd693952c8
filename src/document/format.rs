//! A kind of document: its JSON Schema, and the reading of files against it.

use std::path::Path;
use std::sync::OnceLock;

use jsonschema::error::ValidationErrorKind;
use jsonschema::{ValidationError, Validator};
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::conform::{Blanks, conform, to_json};
use super::{Log, Shape};
use crate::input::{Data, Files, Node, Sources, Span, decode, read_yaml};
use crate::units::{did_you_mean, listed, shortened};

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

pub struct Format {
    pub schema: Value,
    pub shape: Shape,
    validator: OnceLock<Result<Validator, String>>,
}

impl Format {
    pub fn of<T: JsonSchema>() -> Self {
        let schema = schema_of::<T>();
        Format { shape: Shape::from_schema(&schema), schema, validator: OnceLock::new() }
    }

    /// Conforms `root` to `shape`, which is this format's or an extension of it, and logs all that is wrong with it.
    pub(super) fn check(&self, root: &mut Node, shape: &Shape, blanks: Blanks, log: &mut Log) {
        let before = log.problems.len();
        conform(root, shape, blanks, log);
        if log.is_full() {
            return;
        }
        let validator = match self
            .validator
            .get_or_init(|| jsonschema::draft7::new(&self.schema).map_err(|error| error.to_string()))
        {
            Ok(validator) => validator,
            Err(reason) => return log.refuse(root.span, format!("the schema cannot be used: {reason}")),
        };
        let json = to_json(root);
        if validator.is_valid(&json) {
            return;
        }
        validator.iter_errors(&json).for_each(|error| explain(&error, root, shape, log));
        // What `explain` leaves out, `conform` has put in better words.
        if let (true, Err(error)) = (log.problems.len() == before && !holds_refusal(root), validator.validate(&json)) {
            log.refuse(root.place(&error.instance_path().as_str()[1..].replace('/', ".")), error.masked().to_string());
        }
    }

    /// Reads a user's document. `None` if anything is wrong with it.
    pub fn read<T: DeserializeOwned>(&self, root: &mut Node, log: &mut Log) -> Option<T> {
        let before = log.problems.len();
        self.check(root, &self.shape, Blanks::AreRefused, log);
        (log.problems.len() == before).then(|| typed(root, log))?
    }

    /// Reads a built-in document. Tests hold those to the schema, which saves its compilation at every start.
    pub fn read_built_in<T: DeserializeOwned>(&self, root: &mut Node, log: &mut Log) -> Option<T> {
        conform(root, &self.shape, Blanks::AreRefused, log);
        typed(root, log)
    }
}

fn holds_refusal(root: &Node) -> bool {
    let mut found = false;
    root.each_leaf(&mut |leaf| found |= matches!(leaf.data, Data::Refused));
    found
}

pub(super) fn typed<T: DeserializeOwned>(root: &Node, log: &mut Log) -> Option<T> {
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
                        format!("unknown key `{}`{}", shortened(&entry.key), advice(&entry.key, here, shape)),
                    );
                }
            }
        }
        ValidationErrorKind::Required { property } => {
            let key = property.as_str().unwrap_or_default();
            let field = here.fields().iter().find(|field| field.name == key);
            log.refuse(place, format!("`{key}` is missing. {}", field.map_or("", |field| &field.description)));
        }
        ValidationErrorKind::MinItems { .. } => {
            log.refuse(place, format!("`{path}` is empty: it needs at least one entry"))
        }
        _ => {}
    }
}

/// What to do about a `key` that the section `here` does not have.
fn advice(key: &str, here: &Shape, root: &Shape) -> String {
    let home = root.fields().iter().find(|field| field.shape.names().any(|name| name == key));
    if let Some(home) = home {
        return format!(": it belongs under `{}`, so check its indentation", home.name);
    }
    if root.names().any(|name| name == key) {
        return ": it belongs at the top level, so check its indentation".to_owned();
    }
    if key.contains(':') {
        return ": a space is needed after the colon".to_owned();
    }
    did_you_mean(key, here.names()).unwrap_or_else(|| format!(": the keys here are {}", listed(here.names(), "and")))
}

/// Parses `text` as the file `path`.
pub fn parse_document(path: &Path, text: String, sources: &mut Sources, log: &mut Log) -> Option<Node> {
    let file = sources.add(path, text);
    read_yaml(sources.get(file), file, &mut log.problems)
}

/// Reads and decodes a text file. If that fails, the problem points at `reference`, or else at the file itself.
pub(super) fn read_text(
    path: &Path,
    reference: Option<Span>,
    files: &dyn Files,
    sources: &mut Sources,
    log: &mut Log,
) -> Option<String> {
    match files.read(path).and_then(|bytes| Ok(decode(&bytes)?)) {
        Ok(decoded) => {
            if decoded.is_windows_1252 {
                let text =
                    format!("{} is not Unicode, and is read as Windows-1252", crate::input::Source::name_of(path));
                log.assumptions.push(super::Assumption { text, span: None });
            }
            Some(decoded.text)
        }
        Err(reason) => {
            let span = reference.unwrap_or_else(|| sources.add(path, String::new()).whole());
            log.refuse(span, format!("cannot read {}: {reason}", crate::input::Source::name_of(path)));
            None
        }
    }
}

/// Reads and parses the file `path`, to which `reference` leads if it is given.
pub fn read_document(
    path: &Path,
    reference: Option<Span>,
    files: &dyn Files,
    sources: &mut Sources,
    log: &mut Log,
) -> Option<Node> {
    let text = read_text(path, reference, files, sources, log)?;
    parse_document(path, text, sources, log)
}
