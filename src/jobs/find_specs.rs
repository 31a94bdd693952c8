//! Finds the specs among files and folders.

use std::collections::HashSet;
use std::path::PathBuf;

use crate::input::limits::MEBIBYTE;
use crate::input::{Files, Refusal, decode};
use crate::spec::{Document, is_spec, may_be_spec};
use crate::units::listed;

/// A file that may be a spec.
pub(super) struct Candidate {
    pub path: PathBuf,
    /// One that was asked for by name must be a spec.
    is_named: bool,
    /// Why it could not even be listed.
    fault: Option<String>,
}

/// In the order of `paths`, and within a folder by name. Each comes once.
pub(super) fn candidates(files: &dyn Files, paths: &[PathBuf]) -> Vec<Candidate> {
    let tidy = |path: &PathBuf| path.strip_prefix(".").unwrap_or(path).to_owned();
    let named: HashSet<PathBuf> = paths.iter().map(tidy).collect();
    let mut seen = HashSet::new();
    let listed = paths.iter().flat_map(|path| files.list(path)).filter(|(path, _)| seen.insert(tidy(path)));
    listed
        .map(|(path, outcome)| Candidate { is_named: named.contains(&tidy(&path)), path, fault: outcome.err() })
        .collect()
}

impl Candidate {
    /// `None` for a file in a folder that is not a spec.
    pub fn open(&self, files: &dyn Files) -> Option<Document> {
        if let Some(reason) = &self.fault {
            return Some(Document::unreadable(&self.path, reason));
        }
        let document = Document::read(&self.path, files);
        let is_wanted = self.is_named || document.root.as_ref().map_or_else(|| self.may_be_spec(files), is_spec);
        is_wanted.then_some(document)
    }

    fn may_be_spec(&self, files: &dyn Files) -> bool {
        // What cannot be read at all might be a spec.
        let Ok(start) = files.read_start(&self.path, MEBIBYTE) else { return true };
        match decode(&start) {
            Ok(decoded) => may_be_spec(&decoded.text),
            Err(_) => may_be_spec(&String::from_utf8_lossy(&start).replace('\0', "")),
        }
    }
}

pub(super) fn nothing_found(paths: &[PathBuf]) -> Refusal {
    let places = listed(paths.iter().map(|path| path.display()), "or");
    format!("no spec was found in {places}; a spec has the line `slewcheck: 1`, and `slewcheck init` writes one").into()
}
