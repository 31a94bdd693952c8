//! One file of a spec, before anything that it refers to is read.

use std::path::{Path, PathBuf};

use super::form::Form;
use super::offer_table::{OfferTable, TableFault, is_table_file, split_offer_path};
use crate::document::{Log, parse_document, read_document};
use crate::input::{Files, Node, Problem, ProblemKind, Source, Sources, is_workbook};

/// A file that has been parsed as far as it goes.
pub struct Document {
    pub path: PathBuf,
    pub root: Option<Node>,
    /// In place of `root`, if it is a filled form or an offer of a table.
    pub form: Option<Form>,
    pub in_table: Option<InTable>,
    pub sources: Sources,
    pub log: Log,
}

/// What an offer of a table has besides its values.
pub struct InTable {
    /// Tells it from the others.
    pub label: String,
    pub name: String,
    /// Quotes the text that is not read.
    pub remarks: Option<Problem>,
}

impl Document {
    pub fn empty(path: &Path) -> Self {
        Document {
            path: path.to_owned(),
            root: None,
            form: None,
            in_table: None,
            sources: Sources::default(),
            log: Log::default(),
        }
    }

    /// `path` may be that of one offer in a table, such as `bids.csv#Acme 200`.
    pub fn read(path: &Path, files: &dyn Files) -> Self {
        let (file, label) = split_offer_path(path).map_or((path, None), |(file, label)| (file, Some(label)));
        if is_table_file(file) {
            let document = files.read(file).and_then(|bytes| Document::of_sheet(file, &bytes, label));
            return document.unwrap_or_else(|reason| Document::unreadable(file, &reason));
        }
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = read_document(path, None, files, &mut sources, &mut log);
        Document { root, sources, log, ..Document::empty(path) }
    }

    fn of_sheet(path: &Path, bytes: &[u8], label: Option<&str>) -> Result<Self, String> {
        let table = match OfferTable::of(path, bytes) {
            Err(TableFault::NotATable) if is_workbook(path) => return Ok(Document::of_form(path, bytes)),
            table => table.map_err(|fault| fault.to_string())?,
        };
        if label.is_none() && table.count() > 1 {
            let (count, file, first) = (table.count(), Source::name_of(path), table.label(0));
            return Err(format!("it holds {count} offers, and one is needed here: name it, as in \"{file}#{first}\""));
        }
        Ok(Document::of_offer(&table, label.map_or(Ok(0), |label| table.find(label))?))
    }

    pub fn of_offer(table: &OfferTable, index: usize) -> Self {
        let mut log = Log::default();
        let in_table =
            InTable { label: table.label(index).to_owned(), name: table.name(index), remarks: table.remarks(index) };
        let form = Some(table.form(index, &mut log));
        Document { form, in_table: Some(in_table), sources: table.sources.clone(), log, ..Document::empty(&table.path) }
    }

    pub fn of_form(path: &Path, bytes: &[u8]) -> Self {
        let mut sources = Sources::default();
        match Form::read(bytes, path, &mut sources) {
            Ok(form) => Document { form: Some(form), sources, ..Document::empty(path) },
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
        Document { sources, log, ..Document::empty(path) }
    }

    pub fn parse(path: &Path, text: String) -> Self {
        let (mut sources, mut log) = (Sources::default(), Log::default());
        let root = parse_document(path, text, &mut sources, &mut log);
        Document { root, sources, log, ..Document::empty(path) }
    }
}
