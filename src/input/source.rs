//! The texts that were read, and places in them.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use schemars::JsonSchema;
use serde::Serialize;

/// A file among the [`Sources`] of one check.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId(pub(super) u32);

/// A range of bytes in a decoded text. It becomes a line and column only when it is reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
}

impl FileId {
    /// Offsets fit, since files are limited in size.
    pub fn span(self, start: usize, end: usize) -> Span {
        Span { file: self, start: start as u32, end: end.max(start) as u32 }
    }

    /// Stands for the file as a whole.
    pub fn whole(self) -> Span {
        self.span(0, 0)
    }
}

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Location {
    /// The file's path.
    pub file: String,
    /// The line, or a spreadsheet's row, counted from 1.
    pub line: usize,
    /// The character within the line, counted from 1.
    pub column: usize,
    /// In a workbook, the cell, such as `C12`. Left out if the place is a whole row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
}

impl Location {
    /// Such as `line 7` or `cell B7`.
    pub(crate) fn within_file(&self) -> String {
        self.cell.as_ref().map_or_else(|| format!("line {}", self.line), |cell| format!("cell {cell}"))
    }
}

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ProblemKind {
    /// The message names the file, since there is no line to show.
    UnreadableFile,
    /// The place is the section that lacks it.
    MissingKey,
    Other,
}

/// Why an input cannot be used.
#[derive(Clone, Debug)]
pub struct Problem {
    pub kind: ProblemKind,
    pub message: String,
    pub span: Span,
    /// A second place that it conflicts with.
    pub other: Option<Span>,
}

impl Problem {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Problem { kind: ProblemKind::Other, message: message.into(), span, other: None }
    }

    /// The message without the key that leads it, for a reader who knows the value by another name.
    pub fn reason(&self) -> &str {
        self.message.split_once(": ").filter(|(key, _)| !key.contains(' ')).map_or(&self.message, |(_, reason)| reason)
    }

    pub fn against(self, other: Span) -> Self {
        Problem { other: Some(other), ..self }
    }
}

/// One decoded file. A spreadsheet is held as one line of text per row.
#[derive(Debug)]
pub struct Source {
    pub path: PathBuf,
    /// The path as it is shown, with forward slashes.
    pub name: String,
    pub text: String,
    line_starts: OnceLock<Vec<u32>>,
    /// The offsets of UTF-8 continuation bytes, to turn a character index into a byte offset.
    continuations: OnceLock<Vec<u32>>,
    /// Of a spreadsheet, the place of every cell, in order.
    cells: Vec<Span>,
}

impl Source {
    pub fn new(path: &Path, text: impl Into<String>) -> Self {
        Source {
            path: path.to_owned(),
            name: Source::name_of(path),
            text: text.into(),
            line_starts: OnceLock::new(),
            continuations: OnceLock::new(),
            cells: Vec::new(),
        }
    }

    fn line_starts(&self) -> &[u32] {
        let ends = || self.text.match_indices('\n');
        self.line_starts.get_or_init(|| std::iter::once(0).chain(ends().map(|(at, _)| at as u32 + 1)).collect())
    }

    fn continuations(&self) -> &[u32] {
        let bytes = || self.text.bytes().zip(0..);
        self.continuations.get_or_init(|| bytes().filter(|(byte, _)| byte & 0xC0 == 0x80).map(|(_, at)| at).collect())
    }

    pub fn name_of(path: &Path) -> String {
        path.strip_prefix(".").unwrap_or(path).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
    }

    /// The byte at which the character with this index starts.
    pub(super) fn byte_of_character(&self, character: usize) -> usize {
        let continuations = self.continuations();
        let (mut low, mut high) = (0, continuations.len());
        while low < high {
            let middle = (low + high) / 2;
            if continuations[middle] as usize - middle <= character { low = middle + 1 } else { high = middle }
        }
        (character + low).min(self.text.len())
    }

    /// The line that holds `offset`: its number, where it starts, and its text.
    pub fn line_at(&self, offset: u32) -> (usize, usize, &str) {
        let number = self.line_starts().partition_point(|start| *start <= offset);
        let start = self.line_starts()[number - 1] as usize;
        let end = self.line_starts().get(number).map_or(self.text.len(), |next| *next as usize - 1);
        (number, start, &self.text[start..end])
    }

    pub fn line_and_column(&self, offset: u32) -> (usize, usize) {
        let (line, start, _) = self.line_at(offset);
        let characters = |end: usize| end - self.continuations().partition_point(|at| (*at as usize) < end);
        (line, characters(offset as usize) - characters(start) + 1)
    }

    /// The name of the spreadsheet's cell that `span` is.
    pub fn cell_name(&self, span: Span) -> Option<String> {
        let index = self.cells.binary_search(&span).ok()?;
        let (line, start, _) = self.line_at(span.start);
        let first_of_row = self.cells.partition_point(|cell| (cell.start as usize) < start);
        Some(format!("{}{line}", column_letters(index - first_of_row)))
    }
}

/// `A` for the first column, and `AA` after `Z`.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// The files behind one spec, rule pack or config.
#[derive(Clone, Debug, Default)]
pub struct Sources(Vec<Arc<Source>>);

impl Sources {
    pub fn add(&mut self, path: &Path, text: impl Into<String>) -> FileId {
        let file = self.next_id();
        self.0.push(Arc::new(Source::new(path, text)));
        file
    }

    /// Adds a spreadsheet, with the places of all its `cells` in `text`.
    pub(super) fn add_sheet(&mut self, path: &Path, text: String, cells: Vec<Span>) {
        self.0.push(Arc::new(Source { cells, ..Source::new(path, text) }));
    }

    /// The id that the next file will get.
    pub(super) fn next_id(&self) -> FileId {
        FileId(self.0.len() as u32)
    }

    pub fn get(&self, file: FileId) -> &Source {
        &self.0[file.0 as usize]
    }

    #[cfg(any(test, feature = "page"))]
    pub fn iter(&self) -> impl Iterator<Item = &Source> {
        self.0.iter().map(Arc::as_ref)
    }

    pub fn locate(&self, span: Span) -> Location {
        let source = self.get(span.file);
        let (line, column) = source.line_and_column(span.start);
        Location { file: source.name.clone(), line, column, cell: source.cell_name(span) }
    }

    /// The text that `span` covers.
    pub fn quote(&self, span: Span) -> &str {
        self.get(span.file).text.get(span.start as usize..span.end as usize).unwrap_or_default()
    }
}
