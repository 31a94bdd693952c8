//! A file as the page lets it be changed, and the texts of new specs.

use std::path::Path;

use serde::Serialize;
use serde_json::{Value, json};

use super::demands::Demands;
use super::desk::Desk;
use super::field::Field;
use super::file_kind::FileKind;
use super::form::{Form, Side};
use super::plain;
use super::stated::stated_in;
use crate::engine::Tender;
use crate::input::{Files, Node, Source, decode, is_yaml};
use crate::output::yaml;
use crate::spec::BearingType;

/// A browser's text box gets slow with more.
const MOST_TEXT_BYTES: u64 = 300_000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Sheet {
    /// Absent unless the file is a spec that can be parsed.
    fields: Option<Vec<Field>>,
    /// Absent unless it is text of a size to edit.
    text: Option<String>,
    /// A supplier's form is shown, and not changed.
    is_read_only: bool,
}

pub(super) fn sheet(desk: &Desk, file: &str) -> Sheet {
    let path = Path::new(file);
    let content = desk.files.peek(path, MOST_TEXT_BYTES + 1).ok().filter(|it| it.len() as u64 <= MOST_TEXT_BYTES);
    let text = content.and_then(|content| decode(&content).ok()).map(|decoded| decoded.text);
    Sheet { fields: fields(desk, file), text, is_read_only: !is_yaml(path) }
}

fn fields(desk: &Desk, file: &str) -> Option<Vec<Field>> {
    let kind = *desk.kinds.get(file)?;
    let is_checked = desk.assessments.iter().any(|assessment| assessment.path == file);
    if !is_checked && !matches!(kind, FileKind::Tender | FileKind::Offer) {
        return None;
    }
    let document = stated_in(file, desk.files.as_ref(), desk.shape());
    let root = document.root.as_ref().filter(|_| document.log.problems.is_empty() || document.form.is_some())?;
    let tender = desk.checker().and_then(|checker| checker.tender.as_deref());
    let side = match kind {
        FileKind::Tender => Side::Buyer,
        _ if tender.is_some() || root.get("extends").is_some() || document.form.is_some() => Side::Supplier,
        _ => Side::Both,
    };
    let tender = tender.filter(|_| side == Side::Supplier).and_then(|tender| desk.checker()?.read_tender(tender).ok());
    let mut form = Form::new(desk.shape(), &document.sources, side, types(root, tender.as_ref()));
    form.demands = tender.as_ref().map(Demands::of).unwrap_or_default();
    let profiles = desk.checker().into_iter().flat_map(|checker| checker.profiles.known.all());
    form.profiles = profiles.map(|profile| profile.values.name.as_str()).collect();
    Some(form.fields(&[], desk.shape(), Some(root)))
}

/// The type that is stated, or else all that the tender or the application leaves.
fn types(root: &Node, tender: Option<&Tender>) -> Vec<BearingType> {
    fn stated<T: serde::de::DeserializeOwned>(root: &Node, key: &str) -> Option<T> {
        T::deserialize(root.at(key)?).ok()
    }
    match (stated(root, "bearing.type"), tender) {
        (Some(bearing_type), _) => vec![bearing_type],
        (None, Some(tender)) => tender.types.clone(),
        (None, None) => BearingType::fitting(stated(root, "application")).collect(),
    }
}

/// With no invented value, which someone might forget to replace.
pub(super) fn start(is_tender: bool, tender: Option<&str>) -> String {
    yaml::document(&match (is_tender, tender) {
        (true, _) => json!({"slewcheck": 1, "name": "New tender", "template": true}),
        (false, Some(tender)) => json!({"slewcheck": 1, "name": "New offer", "extends": tender}),
        (false, None) => json!({"slewcheck": 1, "name": "New offer"}),
    })
}

/// The values of a filled form, as a spec.
pub(super) fn transcribe(desk: &Desk, file: &str) -> Result<String, String> {
    let document = stated_in(file, desk.files.as_ref(), desk.shape());
    let root = document.root.filter(|_| document.log.problems.is_empty());
    let mut values = plain::of(&root.ok_or("the form cannot be copied until its cells can all be read")?);
    let name = plain::at(&values, &["name".to_owned()]).map_or_else(|| file.to_owned(), plain::text_of);
    plain::set(&mut values, &["name".to_owned()], Value::from(format!("{name} (copy)")));
    if let Some(tender) = desk.checker().and_then(|checker| checker.tender.as_deref()) {
        let up = "../".repeat(file.matches('/').count());
        plain::set(&mut values, &["extends".to_owned()], Value::from(up + &Source::name_of(tender)));
    }
    Ok(yaml::comments([format!("Copied from the form {file}.")]) + &yaml::document(&values))
}
