//! A spec's load cases as they were read, for the page to show.

use std::path::Path;

use serde::Serialize;

use super::form::label_of;
use super::workspace::Workspace;
use crate::input::Node;
use crate::spec::Document;

const MAX_CASES: usize = 100;
const DIGITS: usize = 6;
/// Components are shown as the loads that they make up.
const COLUMNS: [&str; 8] = ["name", "time", "speed", "oscillation_angle", "radial", "axial", "moment", "paired_radial"];

#[derive(Serialize)]
pub(super) struct LoadTable {
    title: &'static str,
    /// The first is the header.
    rows: Vec<Vec<String>>,
    omitted: usize,
}

pub(super) fn load_tables(workspace: &Workspace, file: &str) -> Vec<LoadTable> {
    let Some(checker) = workspace.checker() else { return Vec::new() };
    let files = checker.files.as_ref();
    let (_, loaded) = checker.reader.load(Document::read(Path::new(file), files), checker.tender.as_deref(), files);
    let Ok(loaded) = loaded else { return Vec::new() };
    let lists = [("Duty cycle, as it is read", "loads.duty_cycle"), ("Limit cases, as they are read", "loads.limit")];
    lists.into_iter().filter_map(|(title, key)| Some(table(title, loaded.root.at(key)?.items()))).collect()
}

fn table(title: &'static str, cases: &[Node]) -> LoadTable {
    let shown = &cases[..cases.len().min(MAX_CASES)];
    let is_used = |key: &&str| *key == "name" || shown.iter().any(|case| case.get(key).is_some());
    let columns: Vec<&str> = COLUMNS.into_iter().filter(is_used).collect();
    let cell = |node: &Node| match node.number() {
        Some((value, unit)) => unit.show(value, DIGITS),
        None => node.text().unwrap_or_default().to_owned(),
    };
    let row = |case: &Node| columns.iter().map(|key| case.get(key).map(cell).unwrap_or_default()).collect();
    let header = columns.iter().map(|key| label_of(key)).collect();
    LoadTable {
        title,
        rows: [header].into_iter().chain(shown.iter().map(row)).collect(),
        omitted: cases.len() - shown.len(),
    }
}
