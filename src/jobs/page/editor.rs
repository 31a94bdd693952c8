//! What the page's editor shows of a file, and the text of a new spec.

use std::path::Path;

use serde::Serialize;
use serde_json::{Value, json};

use super::demands::Demands;
use super::field::Field;
use super::file_kind::FileKind;
use super::form::{Form, Side};
use super::json_tree;
use super::stated_values::read_stated_values;
use super::workspace::Workspace;
use crate::engine::Tender;
use crate::input::{Files, Node, Source, decode, is_yaml};
use crate::output::yaml;
use crate::spec::{BearingType, split_offer_path};

/// A browser's text box gets slow with more.
const MAX_TEXT_BYTES: u64 = 300_000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Editor {
    /// Absent unless the file is a spec that can be parsed.
    fields: Option<Vec<Field>>,
    /// Absent unless it is text of a size to edit.
    text: Option<String>,
    /// A supplier's form is shown, and not changed.
    is_read_only: bool,
}

pub(super) fn open(workspace: &Workspace, file: &str) -> Editor {
    let path = Path::new(file);
    let content = workspace.files.peek(path, MAX_TEXT_BYTES + 1).ok().filter(|it| it.len() as u64 <= MAX_TEXT_BYTES);
    let text = content.and_then(|content| decode(&content).ok()).map(|decoded| decoded.text);
    Editor { fields: fields(workspace, file), text, is_read_only: !is_yaml(path) }
}

fn fields(workspace: &Workspace, file: &str) -> Option<Vec<Field>> {
    let kind = *workspace.kinds.get(holding_file(file))?;
    let is_checked = workspace.assessments.iter().any(|assessment| assessment.path == file);
    if !is_checked && !matches!(kind, FileKind::Tender | FileKind::Offer) {
        return None;
    }
    let document = read_stated_values(file, workspace.files.as_ref(), workspace.shape());
    let root = document.root.as_ref().filter(|_| document.log.problems.is_empty() || document.form.is_some())?;
    let tender = workspace.checker().and_then(|checker| checker.tender.as_deref());
    let side = match kind {
        FileKind::Tender => Side::Buyer,
        _ if tender.is_some() || root.get("extends").is_some() || document.form.is_some() => Side::Supplier,
        _ => Side::Both,
    };
    let tender =
        tender.filter(|_| side == Side::Supplier).and_then(|tender| workspace.checker()?.read_tender(tender).ok());
    let mut form = Form::new(workspace.shape(), &document.sources, side, types(root, tender.as_ref()));
    form.demands = tender.as_ref().map(Demands::of).unwrap_or_default();
    let profiles = workspace.checker().into_iter().flat_map(|checker| checker.profiles.known.all());
    form.profiles = profiles.map(|profile| profile.values.name.as_str()).collect();
    Some(form.fields(&[], workspace.shape(), Some(root)))
}

/// For an offer of a table, that table.
fn holding_file(offer: &str) -> &str {
    split_offer_path(Path::new(offer)).and_then(|(table, _)| table.to_str()).unwrap_or(offer)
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

/// It has no example values, since someone might forget to replace them.
pub(super) fn new_spec(is_tender: bool, tender: Option<&str>) -> String {
    yaml::document(&match (is_tender, tender) {
        (true, _) => json!({"slewcheck": 1, "name": "New tender", "template": true}),
        (false, Some(tender)) => json!({"slewcheck": 1, "name": "New offer", "extends": tender}),
        (false, None) => json!({"slewcheck": 1, "name": "New offer"}),
    })
}

/// The values of a filled form, as a spec.
pub(super) fn form_as_spec(workspace: &Workspace, file: &str) -> Result<String, String> {
    let document = read_stated_values(file, workspace.files.as_ref(), workspace.shape());
    let root = document.root.filter(|_| document.log.problems.is_empty());
    let mut values = json_tree::from_node(&root.ok_or("the form cannot be copied until its cells can all be read")?);
    let name = json_tree::at(&values, &["name".to_owned()]).map_or_else(|| file.to_owned(), json_tree::text_of);
    json_tree::set(&mut values, &["name".to_owned()], Value::from(format!("{name} (copy)")));
    if let Some(tender) = workspace.checker().and_then(|checker| checker.tender.as_deref()) {
        let up = "../".repeat(holding_file(file).matches('/').count());
        json_tree::set(&mut values, &["extends".to_owned()], Value::from(up + &Source::name_of(tender)));
    }
    let offers = workspace.assessments.iter().filter(|it| it.path == file);
    let remarks = offers.flat_map(|it| it.suppliers_remarks()).map(|it| format!("It remarks {}.", it.quote));
    Ok(yaml::comments([format!("Copied from the form {file}.")].into_iter().chain(remarks)) + &yaml::document(&values))
}
