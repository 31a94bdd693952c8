//! The results that a report embeds, and helpers to read its content. Both keep these fields in every format.

use serde::Deserialize;
use serde_json::Value;

pub(super) const NOT_CHECKED: &str = "not checked, because ";

#[derive(Deserialize)]
pub(super) struct Spec {
    pub path: String,
    pub name: String,
    pub supplier: Option<String>,
    pub profile: Option<String>,
    pub verdict: String,
    pub problems: Vec<Notice>,
    pub checks: Vec<Check>,
    pub assumptions: Vec<String>,
    pub notices: Vec<Notice>,
    pub facts: Value,
}

#[derive(Deserialize)]
pub(super) struct Notice {
    pub message: String,
    pub location: Location,
}

#[derive(Deserialize)]
pub(super) struct Location {
    pub file: String,
    pub line: usize,
    column: usize,
}

#[derive(Deserialize)]
pub(super) struct Check {
    pub rule: String,
    pub same_as: Option<String>,
    pub status: String,
    pub severity: String,
    pub load_case: Option<String>,
    pub value: Option<f64>,
    pub limit: Option<f64>,
    pub margin: Option<f64>,
    pub message: String,
    pub location: Location,
    pub help: Option<String>,
    pub reference: Option<String>,
    #[serde(default)]
    pub suggestions: Vec<Suggestion>,
    pub waiver: Option<Waiver>,
}

#[derive(Deserialize)]
pub(super) struct Suggestion {
    pub key: Option<String>,
    pub value: String,
}

#[derive(Deserialize, PartialEq)]
pub(super) struct Waiver {
    pub reason: String,
    pub approved_by: String,
    pub expires: String,
}

/// Without the checks that are listed a second time under the id of their group.
pub(super) fn specs(results: &Value) -> Result<Vec<Spec>, serde_json::Error> {
    let mut specs = Vec::<Spec>::deserialize(results)?;
    specs.iter_mut().for_each(|spec| spec.checks.retain(|check| check.same_as.is_none()));
    Ok(specs)
}

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

impl Spec {
    pub fn fact(&self, path: &str) -> Option<f64> {
        self.facts.pointer(&format!("/{}", path.replace('.', "/")))?.as_f64()
    }

    pub fn checks_of<'a>(&'a self, rule: &'a str) -> impl Iterator<Item = &'a Check> {
        self.checks.iter().filter(move |check| check.rule == rule)
    }
}

impl Check {
    pub fn passes(&self) -> bool {
        self.status == "pass"
    }

    pub fn lacks_input(&self) -> bool {
        self.status == "unchecked" || (self.status == "waived" && self.message.starts_with(NOT_CHECKED))
    }

    /// The word that a page shows for it.
    pub fn result(&self) -> &str {
        if self.status == "fail" && self.severity != "error" { &self.severity } else { &self.status }
    }

    /// Its message as a first page shows it.
    pub fn finding(&self) -> String {
        self.message.trim_start_matches(NOT_CHECKED).replace("the spec does not state", "not stated:")
    }
}

pub(super) fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub(super) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Every text in `value`, at any depth.
pub(super) fn texts(value: &Value) -> Vec<&str> {
    match value {
        Value::String(text) => vec![text],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        Value::Object(fields) => fields.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}

/// The given values and the steps of one section of a calculation sheet.
pub(super) fn steps(section: &Value) -> impl Iterator<Item = &Value> {
    items(&section["given"]).iter().chain(items(&section["steps"]))
}

/// One offer's cell in a row of the comparison.
pub(super) struct Cell<'a> {
    pub label: &'a str,
    pub role: &'a str,
    pub text: &'a str,
    /// The result by which it is coloured.
    pub result: &'a str,
}

/// The comparison, offer by offer.
pub(super) fn columns(content: &Value) -> Vec<Vec<Cell<'_>>> {
    let rows: Vec<&Value> = ["rows", "list"].iter().flat_map(|part| items(&content["comparison"][part])).collect();
    let count = rows.iter().map(|row| items(&row["cells"]).len()).max().unwrap_or(0);
    let column = |index: usize| {
        let cells = rows.iter().map(|row| Cell {
            label: text(&row["label"]),
            role: text(&row["role"]),
            text: text(&row["cells"][index]["text"]),
            result: text(&row["cells"][index]["result"]),
        });
        cells.collect()
    };
    (0..count).map(column).collect()
}

/// Whether `shown` is `whole`, or its start and an ellipsis.
pub(super) fn abbreviates(shown: &str, whole: &str) -> bool {
    let whole = whole.trim();
    shown == whole || shown.strip_suffix('…').is_some_and(|start| whole.starts_with(start))
}

/// Whether a column of the comparison is about this spec. Several offers may share a file.
pub(super) fn is_column_of(column: &[Cell], spec: &Spec) -> bool {
    column.first().is_some_and(|name| abbreviates(name.text, &spec.name))
        && column.iter().any(|cell| cell.role == "heading" && cell.text == spec.path)
}
