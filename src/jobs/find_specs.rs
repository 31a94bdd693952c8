//! Finds the specs among files and folders.

use std::collections::HashSet;
use std::path::PathBuf;

use rayon::prelude::*;

use super::{Assessment, Checker};
use crate::facts::Sheet;
use crate::input::limits::MEBIBYTE;
use crate::input::{Disk, decode};
use crate::spec::{Document, is_spec, may_be_spec};

/// A file that may be a spec.
pub struct Candidate {
    pub path: PathBuf,
    /// One that was asked for by name must be a spec.
    is_named: bool,
    /// Why it could not even be listed.
    fault: Option<String>,
}

impl Checker {
    /// In the order of `paths`, and within a folder by name. Each comes once.
    pub fn candidates(&self, paths: &[PathBuf]) -> Vec<Candidate> {
        let tidy = |path: &PathBuf| path.strip_prefix(".").unwrap_or(path).to_owned();
        let (named, mut seen): (HashSet<PathBuf>, HashSet<PathBuf>) =
            (paths.iter().map(tidy).collect(), HashSet::new());
        let listed = paths.iter().flat_map(|path| self.files.list(path)).filter(|(path, _)| seen.insert(tidy(path)));
        listed
            .map(|(path, outcome)| Candidate { is_named: named.contains(&tidy(&path)), path, fault: outcome.err() })
            .collect()
    }

    /// `None` for a file in a folder that is not a spec.
    pub fn open(&self, Candidate { path, is_named, fault }: &Candidate) -> Option<Document> {
        let document = match fault {
            Some(reason) => return Some(Document::unreadable(path, reason)),
            None => Document::read(path, self.files.as_ref()),
        };
        let is_wanted = *is_named
            || match &document.root {
                Some(root) => is_spec(root),
                // What cannot be read at all might be a spec.
                None => Disk::read_start(path, MEBIBYTE).map_or(true, |start| match decode(&start) {
                    Ok(decoded) => may_be_spec(&decoded.text),
                    Err(_) => may_be_spec(&String::from_utf8_lossy(&start).replace('\0', "")),
                }),
            };
        is_wanted.then_some(document)
    }

    /// Every spec among `paths`, checked in parallel, and the number of other files.
    pub fn check_all(&self, paths: &[PathBuf]) -> (Vec<Assessment>, usize) {
        let candidates = self.candidates(paths);
        let assessments: Vec<Assessment> =
            candidates.par_iter().filter_map(|candidate| self.check_candidate(candidate)).collect();
        let skipped = candidates.len() - assessments.len();
        (assessments, skipped)
    }

    pub fn check_candidate(&self, candidate: &Candidate) -> Option<Assessment> {
        Some(self.check(self.open(candidate)?, Sheet::default(), None))
    }
}
