//! A table as rows of cells, whatever file it came from.

use super::Span;
use super::limits::{TABLE_CELLS, TABLE_COLUMNS, TABLE_ROWS};
use crate::units::{Unit, grouped, ordinary_width, without_footnote};

pub(super) const DATE: &str = "a date or time";
/// Follows each character that is struck out, and draws the line through it.
pub(super) const STROKE: char = '\u{336}';

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    /// Trimmed, and never empty.
    Text(Box<str>),
    Number(f64),
    /// A fraction that a spreadsheet shows as a percentage.
    Percent(f64),
    /// A number whose format shows it with a unit.
    Labelled(f64, &'static Unit),
    /// Something that cannot be a load, with what it is.
    Unusable(&'static str),
}

impl Cell {
    pub(super) fn from_text(text: &str) -> Cell {
        match text.trim() {
            "" => Cell::Empty,
            text => Cell::Text(text.into()),
        }
    }

    pub fn is_bare_number(&self) -> bool {
        let is_numeral = |text: &str| text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
        matches!(self, Cell::Number(_)) || self.text().is_some_and(is_numeral)
    }

    /// Its number, if it holds nothing else and could be a factor. None is in the thousands, so either mark is decimal.
    pub fn as_factor(&self) -> Option<f64> {
        let value = match self {
            Cell::Number(value) | Cell::Percent(value) => *value,
            _ => {
                let text = ordinary_width(self.text()?);
                without_footnote(&text).unwrap_or(&text).replace(',', ".").parse().ok()?
            }
        };
        (value > 0.0 && value <= 10.0).then_some(value)
    }

    pub fn is_date(&self) -> bool {
        *self == Cell::Unusable(DATE)
    }

    /// Wholly or in part. Such a cell is text, even if it held a number.
    pub fn is_struck_out(&self) -> bool {
        self.text().is_some_and(|text| text.contains(STROKE))
    }

    /// What it shows, without the line through any struck-out characters.
    pub fn unstruck(&self) -> String {
        self.to_string().replace(STROKE, "")
    }

    pub fn text(&self) -> Option<&str> {
        if let Cell::Text(text) = self { Some(text) } else { None }
    }
}

impl std::fmt::Display for Cell {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Cell::Empty => Ok(()),
            Cell::Text(text) => formatter.write_str(text),
            Cell::Number(value) => formatter.write_str(&crate::units::significant(*value, 12)),
            Cell::Percent(value) => write!(formatter, "{} %", crate::units::significant(value * 100.0, 12)),
            Cell::Labelled(value, unit) => {
                write!(formatter, "{} {}", crate::units::significant(*value, 12), unit.symbol)
            }
            Cell::Unusable(what) => write!(formatter, "({what})"),
        }
    }
}

/// A row with at least one cell that is not empty.
#[derive(Clone, Debug)]
pub struct Row {
    pub span: Span,
    pub cells: Vec<Cell>,
    /// The place of each cell.
    pub spans: Vec<Span>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    /// Whether a cell is the one to its left, merged.
    pub fn continues_at(&self, column: usize) -> bool {
        column > 0 && *self.cell(column) != Cell::Empty && self.span_of(column) == self.span_of(column - 1)
    }

    /// The columns in which it has a cell of its own.
    pub fn filled(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.cells.len()).filter(|column| self.is_filled(*column))
    }

    /// Its filled cells on one line, for quoting.
    pub fn words(&self) -> String {
        self.filled().map(|column| self.cell(column).to_string()).collect::<Vec<_>>().join(" | ")
    }

    pub fn is_filled(&self, column: usize) -> bool {
        *self.cell(column) != Cell::Empty && !self.continues_at(column)
    }

    /// The place of a cell; past the row's end, that of the row.
    pub fn span_of(&self, column: usize) -> Span {
        self.spans.get(column).copied().unwrap_or(self.span)
    }
}

/// A comment or a text box of a workbook.
#[derive(Debug)]
pub struct Annotation {
    /// The cell that it belongs to, or that lies under its corner.
    pub span: Span,
    pub text: String,
}

#[derive(Debug, Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    /// Of a text file.
    pub delimiter: Option<u8>,
    /// Of a workbook: the name of the sheet that was read, and then those of the others.
    pub sheet_names: Vec<String>,
    pub annotations: Vec<Annotation>,
    /// The filled cells in hidden rows and columns, in order.
    pub hidden_cells: Vec<Span>,
}

/// Counts the cells of a row that name a known column. It picks the delimiter and the sheet.
pub type HeaderTest = fn(&[Cell]) -> usize;

/// The header is looked for in this many rows.
pub const HEADER_ROWS: usize = 100;

/// The best that `header_test` finds in a row, or in one of the first columns beside numbers.
pub(super) fn best_header(rows: &[&[Cell]], header_test: HeaderTest) -> usize {
    const LABEL_COLUMNS: usize = 6;
    let in_rows = rows.iter().map(|cells| header_test(cells));
    let starts_with_digit = |cell: &Cell| cell.to_string().starts_with(|c: char| c.is_ascii_digit());
    let in_columns = (0..LABEL_COLUMNS).map(|column| {
        let beside_numbers = rows.iter().filter(|cells| cells.iter().skip(column + 1).any(starts_with_digit));
        header_test(&beside_numbers.map(|cells| cells[column].clone()).collect::<Vec<_>>())
    });
    // Two labels with their values are no more than a title block.
    in_rows.chain(in_columns.filter(|score| *score > 2)).max().unwrap_or(0)
}

/// Refuses a table that has outgrown a limit.
pub(super) fn check_size(rows: usize, columns: usize, cells: usize) -> Result<(), String> {
    let sizes = [(rows, TABLE_ROWS, "rows"), (columns, TABLE_COLUMNS, "columns"), (cells, TABLE_CELLS, "cells")];
    match sizes.into_iter().find(|(size, limit, _)| size > limit) {
        Some((_, limit, what)) => Err(format!("the table is past the limit of {} {what}", grouped(limit as f64, 3))),
        None => Ok(()),
    }
}

/// The name and the unit of a heading such as `radial [kN]` or `Fr (kN)`.
pub fn split_heading(heading: &str) -> (&str, &str) {
    let heading = heading.trim();
    let opening = match heading.chars().last() {
        Some(']') => heading.rfind('['),
        Some(')') => heading.rfind('('),
        _ => None,
    };
    opening.map_or((heading, ""), |at| {
        (heading[..at].trim_end_matches([' ', '_', '\n']), heading[at + 1..heading.len() - 1].trim())
    })
}
