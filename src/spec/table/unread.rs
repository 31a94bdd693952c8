//! The text around a table's load cases. It is quoted, and searched for signs of another scale.

use std::collections::HashSet;

use super::case_rows::is_divider;
use super::cells::Table;
use super::header::is_number;
use super::signs::{GREATEST_FACTOR, Signs, names_factor};
use crate::document::Log;
use crate::input::{Cell, Grid, Row, Span};
use crate::units::listed;

/// What one row, comment or text box says.
pub(super) struct Text {
    pub span: Span,
    pub words: String,
    pub signs: Signs,
}

impl Text {
    fn new(span: Span, words: String) -> Text {
        Text { span, signs: Signs::of(&Cell::Text(words.as_str().into()).unstruck()), words }
    }

    /// In `columns` of `row`. Among the load cases, a whole number is rather a count than a factor.
    fn in_row(row: &Row, columns: &[usize], is_among_cases: bool) -> Text {
        let cells = || columns.iter().map(|column| row.cell(*column));
        let mut text = Text::new(row.span_of(columns[0]), cells().map(Cell::to_string).collect::<Vec<_>>().join(" | "));
        let is_factor = |it: &f64| *it > 1.0 && *it <= GREATEST_FACTOR && !(is_among_cases && it.fract() == 0.0);
        text.signs.factor =
            cells().filter_map(Cell::as_factor).filter(is_factor).chain(text.signs.factor).reduce(f64::max);
        text
    }
}

#[derive(Default)]
pub(super) struct Unread {
    /// Above the table.
    pub titles: Vec<Text>,
    /// Under or beside it, or in a comment or a text box.
    pub notes: Vec<Text>,
    /// Of the sheets, columns and load cases, where they hold a sign.
    pub names: Vec<Text>,
}

impl Unread {
    pub fn all(&self) -> impl Iterator<Item = &Text> {
        self.titles.iter().chain(&self.notes).chain(&self.names)
    }
}

impl Table<'_> {
    /// `body` holds the load cases and their totals. `file` is where the spec names the table.
    pub fn unread(&self, grid: &Grid, body: &[&Row], file: Span) -> Unread {
        let (used, named) = (self.places(body, self.used_columns()), self.places_in_unused_columns(body));
        let is_in = |places: &[Span], row: &Row, column: usize| places.binary_search(&row.span_of(column)).is_ok();
        let is_of_table = |row: &Row| row.filled().any(|column| is_in(&used, row, column));
        let first = grid.rows.iter().position(is_of_table).unwrap_or(0);
        let last = grid.rows.iter().rposition(is_of_table).unwrap_or(0);
        let (mut unread, mut seen) = (Unread::default(), HashSet::new());
        for (index, row) in grid.rows.iter().enumerate() {
            let is_among_cases = (first..=last).contains(&index);
            let is_unread = |it: &usize| !is_among_cases || !is_in(&used, row, *it) && !is_in(&named, row, *it);
            let columns: Vec<usize> = row.filled().filter(is_unread).collect();
            if columns.is_empty() || !is_of_table(row) && is_divider(row, self.header) {
                continue;
            }
            let text = Text::in_row(row, &columns, is_among_cases);
            if seen.insert((index < first, text.words.clone())) {
                if index < first { &mut unread.titles } else { &mut unread.notes }.push(text);
            }
        }
        unread.notes.extend(grid.annotations.iter().map(|it| Text::new(it.span, it.text.clone())));
        unread.names.extend(grid.sheet_names.iter().map(|name| Text::new(file, name.clone())));
        unread.names.extend(self.names_with_factor(body));
        unread
    }

    /// Those of the header's cells and the body's in `columns`, in order.
    fn places(&self, body: &[&Row], columns: impl Iterator<Item = usize>) -> Vec<Span> {
        let columns: Vec<usize> = columns.collect();
        let mut places = Vec::new();
        for row in self.header.rows.iter().chain(body.iter().copied()) {
            places.extend(columns.iter().filter(|it| *row.cell(**it) != Cell::Empty).map(|it| row.span_of(*it)));
        }
        places.sort_unstable();
        places
    }

    fn unused_columns(&self, body: &[&Row]) -> Vec<usize> {
        let rows = || self.header.rows.iter().chain(body.iter().copied());
        let width = rows().map(|row| row.cells.len()).max().unwrap_or(0);
        let used: Vec<usize> = self.used_columns().collect();
        (0..width).filter(|column| !used.contains(column) && rows().any(|row| row.is_filled(*column))).collect()
    }

    pub fn name_unused_columns(&self, body: &[&Row], log: &mut Log) {
        let name = |column: usize| match self.header.rows.iter().any(|row| row.is_filled(column)) {
            true => format!("`{}`", self.header.text(column)),
            false => format!("column {}", column + 1),
        };
        let unused = listed(self.unused_columns(body).into_iter().map(name), "and");
        if !unused.is_empty() {
            log.assume(self.header.span(), format!("columns that are not used: {unused}"));
            log.unused_columns.insert(self.header.span().file, unused);
        }
    }

    /// The cells that an unused column's name accounts for: its heading and its numbers. They are in order.
    fn places_in_unused_columns(&self, body: &[&Row]) -> Vec<Span> {
        let is_from_duty =
            body.iter().all(|row| row.cells.last().and_then(Cell::text).is_some_and(|it| it.starts_with("slewcheck ")));
        let mut places = Vec::new();
        for column in self.unused_columns(body) {
            let heading = self.header.text(column);
            let is_own = is_from_duty && ["source", "settings"].contains(&heading.as_str());
            let is_figure =
                |row: &&Row| is_number(row.cell(column)) && row.cell(column).text().is_none_or(|it| !it.contains(' '));
            let is_column = match heading.is_empty() {
                true => body.len() > 1 && body.iter().all(is_figure),
                false => !heading.contains(' ') || body.iter().any(|row| row.is_filled(column)),
            };
            let cells = self.header.rows.iter().chain(body.iter().copied().filter(|row| is_own || is_figure(row)));
            places.extend(cells.filter(|row| is_column && row.is_filled(column)).map(|row| row.span_of(column)));
        }
        places.sort_unstable();
        places
    }

    /// Such as the heading `Unfactored M [kNm]`. Their units and numbers are no signs.
    fn names_with_factor(&self, body: &[&Row]) -> Option<Text> {
        let has_factors = |column: &usize| self.factor_columns().any(|it| it == *column);
        let columns = || (0..self.header.width()).filter(|column| !has_factors(column));
        let headings = self.header.rows.iter().flat_map(|row| columns().map(move |column| (row, column)));
        let name = self.columns.iter().find(|column| column.shape.is_none());
        let names = body.iter().filter_map(|row| Some((*row, name?.index)));
        let (row, column) =
            headings.chain(names).find(|(row, column)| row.cell(*column).text().is_some_and(names_factor))?;
        let text = Text::new(row.span_of(column), row.cell(column).to_string());
        Some(Text { signs: Signs { factor: text.signs.factor, ..Signs::default() }, ..text })
    }
}
