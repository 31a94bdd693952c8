//! Tells a workbook's format, and chooses its sheet.

use std::path::Path;

use super::book::{Book, damaged};
use super::ods::Ods;
use super::package::Package;
use super::sheet::Sheet;
use super::xls::Xls;
use super::xlsb::Xlsb;
use super::xlsx::Xlsx;
use crate::input::limits::SHEETS_SEARCHED;
use crate::input::{Grid, HeaderTest, Sources, extension};
use crate::units::{did_you_mean, listed, shortened};

/// Why no table is read from a workbook. As text, it follows "cannot read FILE: ".
pub enum WorkbookError {
    /// No sheet has a header. With their names, as a list in words.
    NoTable(String),
    /// Several have one. Likewise.
    SeveralTables(String),
    TooManySheets,
    Unreadable(String),
}

impl From<String> for WorkbookError {
    fn from(reason: String) -> Self {
        WorkbookError::Unreadable(reason)
    }
}

impl From<WorkbookError> for String {
    fn from(error: WorkbookError) -> String {
        match error {
            WorkbookError::NoTable(sheets) => format!(
                "none of its sheets, {sheets}, has a header that names the columns; with `sheet:`, the headings of one \
                 are listed"
            ),
            WorkbookError::SeveralTables(sheets) => {
                format!("the sheets {sheets} each hold a table: choose one with `sheet:`")
            }
            WorkbookError::TooManySheets => {
                format!("it is past the limit of {SHEETS_SEARCHED} sheets to search: choose one with `sheet:`")
            }
            WorkbookError::Unreadable(reason) => reason,
        }
    }
}

pub fn is_workbook(path: &Path) -> bool {
    matches!(extension(path).as_str(), "xlsx" | "xlsm" | "xlsb" | "xls" | "ods")
}

/// The rows of `sheet`, or of the only sheet that has a header. The sheet joins `sources` as one line per row.
pub fn read_workbook(
    bytes: &[u8],
    sheet: Option<&str>,
    header_test: HeaderTest,
    path: &Path,
    sources: &mut Sources,
) -> Result<Grid, WorkbookError> {
    let mut book = open(bytes)?;
    let tab = match sheet {
        Some(name) => named_tab(&*book, name)?,
        None => only_tab_with_table(&mut *book, header_test)?,
    };
    let mut cells = Sheet::whole();
    book.read(tab, &mut cells)?;
    let mut sheet_names: Vec<String> = book.tabs().iter().map(|tab| tab.name.clone()).collect();
    sheet_names[..=tab].rotate_right(1);
    Ok(Grid { sheet_names, ..cells.into_grid(path, sources)? })
}

/// By content, since exports are often named after another format than their own.
fn open(bytes: &[u8]) -> Result<Box<dyn Book + '_>, String> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Ok(Box::new(Xls::open(bytes)?));
    }
    if !bytes.starts_with(b"PK") {
        return Err(damaged("it may be text, a web page or a very old format: open it, and save it as xlsx"));
    }
    let package = Package::open(bytes)?;
    Ok(if package.has("content.xml") {
        Box::new(Ods::open(package)?)
    } else if package.has("xl/workbook.bin") {
        Box::new(Xlsb::open(package)?)
    } else {
        Box::new(Xlsx::open(bytes, package)?)
    })
}

fn quoted(book: &dyn Book, tabs: impl IntoIterator<Item = usize>) -> String {
    listed(tabs.into_iter().take(SHEETS_SEARCHED).map(|tab| format!("`{}`", shortened(&book.tabs()[tab].name))), "and")
}

fn named_tab(book: &dyn Book, wanted: &str) -> Result<usize, String> {
    let names = || book.tabs().iter().map(|tab| tab.name.as_str());
    names().position(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase()).ok_or_else(|| {
        let hint = did_you_mean(wanted, names().take(SHEETS_SEARCHED)).unwrap_or_default();
        format!("it has no sheet `{}`, only {}{hint}", shortened(wanted), quoted(book, 0..book.tabs().len()))
    })
}

/// A hidden sheet, often an old revision, is read only when it is named.
fn only_tab_with_table(book: &mut dyn Book, header_test: HeaderTest) -> Result<usize, WorkbookError> {
    let visible: Vec<usize> = (0..book.tabs().len()).filter(|tab| !book.tabs()[*tab].is_hidden).collect();
    match visible[..] {
        [] => return Err(WorkbookError::Unreadable("it has no visible sheet".to_owned())),
        [only] => return Ok(only),
        _ if visible.len() > SHEETS_SEARCHED => return Err(WorkbookError::TooManySheets),
        _ => {}
    }
    let mut tables = Vec::new();
    for tab in &visible {
        let mut start = Sheet::start();
        book.read(*tab, &mut start)?;
        if start.shows_header(header_test) {
            tables.push(*tab);
        }
    }
    match tables[..] {
        [only] => Ok(only),
        [] => Err(WorkbookError::NoTable(quoted(book, visible))),
        _ => Err(WorkbookError::SeveralTables(quoted(book, tables))),
    }
}
