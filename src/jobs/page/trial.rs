//! Trials: suggested values that the user tries out. They are never saved.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::edit::edited;
use super::open_files::OpenFiles;
use super::stated_values::read_stated_values;
use crate::engine::Checker;
use crate::input::{Data, Entry, Files, Node, is_yaml};
use crate::spec::Document;

#[derive(Clone, Deserialize, Serialize)]
pub(super) struct Trial {
    /// The file that states the key, or should.
    pub file: String,
    pub key: String,
    pub label: String,
    pub value: String,
}

/// Runs `job` while the YAML files hold their trials. Lines that findings quote then show the tried values.
pub(super) fn with_trials<T>(files: &OpenFiles, trials: &[Trial], job: impl FnOnce() -> T) -> T {
    let mut originals = Vec::new();
    for Trial { file, key, value, .. } in trials.iter().filter(|trial| is_yaml(Path::new(&trial.file))) {
        let path: Vec<String> = key.split('.').map(str::to_owned).collect();
        let content = files.read(Path::new(file));
        // A file that cannot be edited cannot be checked either, and the check says why.
        if let Ok(text) = content.and_then(|content| edited(Path::new(file), &content, &path, &value.as_str().into())) {
            originals.push((file, files.replace(file, Some(text.into_bytes()))));
        }
    }
    let result = job();
    for (file, content) in originals.into_iter().rev() {
        files.replace(file, content);
    }
    result
}

/// The filled form `file` with its trials in place of its cells, if it has any.
pub(super) fn form_with_trials(file: &str, trials: &[Trial], checker: &Checker) -> Option<Document> {
    let mut its_trials = trials.iter().filter(|trial| trial.file == file && !is_yaml(Path::new(file))).peekable();
    its_trials.peek()?;
    let mut document = read_stated_values(file, checker.files.as_ref(), &checker.reader.shape);
    for trial in its_trials {
        let node = trial.key.split('.').try_fold(document.root.as_mut()?, child_or_insert)?;
        node.data = Data::Text(trial.value.as_str().into());
    }
    Some(document)
}

/// A key that is missing is added.
fn child_or_insert<'a>(parent: &'a mut Node, step: &str) -> Option<&'a mut Node> {
    if let Ok(index) = step.parse::<usize>() {
        return parent.items_mut().get_mut(index);
    }
    if parent.get(step).is_none() {
        let span = parent.span;
        parent.entries_mut()?.push(Entry { key: step.into(), key_span: span, value: Node::map(span, Vec::new()) });
    }
    parent.get_mut(step)
}
