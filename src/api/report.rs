//! Writing and verifying audit reports.

use std::fmt;
use std::path::{Path, PathBuf};

use super::checker::path_list;
use super::{Checker, Error, Files};
use crate::jobs::{self, report::Draft};

impl Checker {
    /// The audit report on the specs among these files and folders, as one HTML page.
    ///
    /// # Errors
    ///
    /// If none of them is a valid spec, or the checker has a rule written in Rust, which no report can hold.
    pub fn report(&self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Result<String, Error> {
        if !self.settings.native_rules.is_empty() {
            return Err(Error::new(
                "a report holds all that its verdicts rest on, and cannot hold a rule written in Rust",
            ));
        }
        let report = Draft::new(&self.settings, &path_list(paths), self.date).and_then(|draft| draft.write());
        report.map(|report| report.html).map_err(Error::new)
    }
}

/// Tells whether a report is intact, and whether today's calculation agrees with it. That is no signature.
///
/// # Errors
///
/// If these bytes are not a report that this version reads.
pub fn verify(report: &[u8]) -> Result<Verification, Error> {
    jobs::verify::verify(report).map(Verification).map_err(|reason| Error::new(format!("the file {reason}")))
}

/// How a report compares with what its inputs give.
pub struct Verification(jobs::verify::Verification);

impl Verification {
    /// Also tells whether the files in `folder` are still those reported on.
    ///
    /// # Errors
    ///
    /// If `folder` is not a folder.
    pub fn against(mut self, files: &Files, folder: impl AsRef<Path>) -> Result<Self, Error> {
        self.0.compare_with_folder(files.0.as_ref(), folder.as_ref()).map_err(Error::new)?;
        Ok(self)
    }

    /// Whether nothing differs.
    pub fn is_consistent(&self) -> bool {
        self.0.differences.is_empty()
    }

    /// Whether the report is as it was written, judged from the report alone.
    pub fn is_intact(&self) -> bool {
        self.0.is_intact
    }

    /// Whether today's calculation gives the report's verdicts, and its figures within 0.1 %.
    pub fn agrees(&self) -> bool {
        self.0.agrees
    }

    /// What `verify --format json` prints.
    pub fn to_json(&self) -> String {
        self.0.to_json()
    }

    /// What differs, one sentence each.
    pub fn differences(&self) -> &[String] {
        &self.0.differences
    }

    /// What was checked, and the verdicts that the inputs give.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }
}

impl fmt::Debug for Verification {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Verification").field("differences", &self.differences()).finish_non_exhaustive()
    }
}
