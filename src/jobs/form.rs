//! Writes the data sheet that a tender's suppliers fill in.

use std::path::Path;

use crate::engine::Checker;
use crate::input::limits::FILE_BYTES;
use crate::input::{Files, Refusal};
use crate::output::form::as_workbook;
use crate::spec::Document;

/// An xlsx workbook.
pub fn form(checker: &Checker, tender: &Path) -> Result<Vec<u8>, Refusal> {
    let tender = checker.read_tender(tender)?;
    Ok(as_workbook(&tender, &checker.keys_needed_for(&tender))?)
}

/// Whether `path` holds a supplier's answers, which a new form must not replace.
pub fn is_filled_form(files: &dyn Files, path: &Path) -> bool {
    let form = files.peek(path, FILE_BYTES).ok().and_then(|bytes| Document::of_form(path, &bytes).form);
    form.is_some_and(|form| !form.is_blank())
}
