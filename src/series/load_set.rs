//! The runs that the user names, each once and with what it stands for.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::run::{Layout, Run};
use super::run_finder::{RunFinder, is_companion, some_files};
use super::runs_table;
use crate::input::{Files, Found, Source};

#[derive(Clone, Default)]
pub struct LoadSet {
    /// Those in a folder go by name.
    pub runs: Vec<Run>,
    /// What was left out.
    pub remarks: Vec<String>,
}

/// A path that is the same for all files of a run.
fn identity(files: &dyn Files, run: &Run) -> PathBuf {
    match &run.layout {
        Layout::Bladed { headers } => files.identity(headers.first().unwrap_or(&run.path)),
        _ => files.identity(&run.path),
    }
}

impl LoadSet {
    /// The runs of the `table`, and any others among `paths`.
    pub fn find(files: &dyn Files, paths: &[PathBuf], table: Option<&Path>) -> Result<LoadSet, String> {
        let mut finder = RunFinder::new(files);
        let mut found = Vec::new();
        if let Some(table) = table {
            for row in runs_table::read(files, table)? {
                let in_row = |reason: String| format!("{}:{}: {reason}", Source::name_of(table), row.line);
                let runs = finder.runs_matching(table, &row.files).map_err(in_row)?;
                found.extend(runs.into_iter().map(|run| row.describe(run)));
            }
        }
        // A wildcard brings along all that lies in a run's folder.
        let (companions, paths): (Vec<PathBuf>, Vec<PathBuf>) =
            paths.iter().cloned().partition(|path| is_companion(path) && files.find(path) == Some(Found::File));
        for path in &paths {
            found.extend(finder.runs_at(path)?);
        }
        let table_identity = table.map(|table| files.identity(table));
        let is_only_run = found.len() == 1;
        let mut runs: Vec<Run> = Vec::new();
        let mut places: HashMap<PathBuf, usize> = HashMap::new();
        let (mut of_modules, mut repeated) = (Vec::new(), Vec::new());
        for run in found {
            let identity = identity(files, &run);
            if Some(&identity) == table_identity.as_ref() {
                continue;
            }
            if !is_only_run && finder.is_module_output(&run) {
                of_modules.push(run.path);
            } else if let Some(place) = places.get(&identity) {
                refuse_conflict(&runs[*place], &run, table)?;
                if matches!(run.layout, Layout::OneFile) && run.row.is_some() == runs[*place].row.is_some() {
                    repeated.push(run.path);
                }
            } else {
                places.insert(identity, runs.len());
                runs.push(run);
            }
        }
        let mut remarks = finder.remarks;
        for (paths, what) in [
            (companions, "Left out as no time series"),
            (of_modules, "Left out as a module's own output"),
            (repeated, "Named twice, and counted once"),
        ] {
            let paths: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
            remarks.extend((!paths.is_empty()).then(|| format!("{what}: {}.", some_files(&paths))));
        }
        if runs.is_empty() {
            return Err("no simulator output is named".to_owned());
        }
        Ok(LoadSet { runs, remarks })
    }

    /// Whether `path` is a file of any run.
    pub fn holds(&self, files: &dyn Files, path: &Path) -> bool {
        let identity = files.identity(path);
        self.runs.iter().flat_map(Run::files).any(|file| files.identity(&file) == identity)
    }
}

fn refuse_conflict(first: &Run, second: &Run, table: Option<&Path>) -> Result<(), String> {
    let (Some(table), Some(first_line), Some(line)) = (table, first.row, second.row) else { return Ok(()) };
    let description = |run: &Run| (run.purpose, run.wind, run.factor, run.skip);
    if first_line == line || description(first) == description(second) {
        return Ok(());
    }
    let (table, file) = (Source::name_of(table), second.file());
    Err(format!("{table}:{line}: line {first_line} describes {file} too, and otherwise: name each run once"))
}
