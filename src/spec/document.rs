//! One file of a spec, before anything that it refers to is read.

use std::path::{Path, PathBuf};

use super::form::Form;
use crate::document::{Log, parse_document, read_document};
use crate::input::{Files, Node, ProblemKind, Source, Sources, is_workbook};

/// A file that has been parsed as far as it goes.
pub struct Document {
    pub path: PathBuf,
    pub root: Option<Node>,
    /// In place of `root`, if the file is a filled form.
    pub form: Option<Form>,
    pub sources: Sources,
    pub log: Log,
}

impl Document {
    pub fn read(path: &Path, files: &dyn Files) -> Self {
        if is_workbook(path) {
            return match files.read(path) {
                Ok(bytes) => Document::of_form(path, &bytes),
                Err(reason) => Document::unreadable(path, &reason),
            };
        }
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = read_document(path, None, files, &mut sources, &mut log);
        Document { path: path.to_owned(), root, form: None, sources, log }
    }

    pub fn of_form(path: &Path, bytes: &[u8]) -> Self {
        let mut sources = Sources::default();
        match Form::read(bytes, path, &mut sources) {
            Ok(form) => Document { path: path.to_owned(), root: None, form: Some(form), sources, log: Log::default() },
            Err(reason) => Document::unreadable(path, &reason),
        }
    }

    /// The text of a key at the top level, which is known even if the spec is invalid.
    pub fn text(&self, key: &str) -> Option<String> {
        let written = self.root.as_ref().and_then(|root| root.get(key)?.text()).map(|text| text.trim().to_owned());
        written.or_else(|| self.form.as_ref()?.text(key))
    }

    pub fn unreadable(path: &Path, reason: &str) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        log.refuse_as(
            ProblemKind::UnreadableFile,
            sources.add(path, String::new()).whole(),
            format!("cannot read {}: {reason}", Source::name_of(path)),
        );
        Document { path: path.to_owned(), root: None, form: None, sources, log }
    }

    pub fn parse(path: &Path, text: String) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = parse_document(path, text, &mut sources, &mut log);
        Document { path: path.to_owned(), root, form: None, sources, log }
    }
}
