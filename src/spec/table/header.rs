//! Finds the header: the one to three rows that fit best, or else the columns of a form that is laid out sideways.

use std::ops::Range;

use super::heading::{Heading, lone_unit, read_heading};
use super::vocabulary::Role;
use crate::input::limits::TABLE_COLUMNS;
use crate::input::{Cell, HEADER_ROWS, Row, Span};
use crate::units::{Unit, listed, ordinary_width, shortened};

const TALLEST: usize = 3;
/// Reading headings is slow, so the search ends after so many cells of words.
const CELLS_SEARCHED: usize = 5_000;

pub(super) struct Header<'a> {
    /// Its place among the table's rows.
    pub range: Range<usize>,
    pub rows: &'a [Row],
    /// For each column.
    pub headings: Vec<Option<Heading>>,
    /// The first rows under it.
    below: &'a [Row],
}

/// How well rows do as the header. Earlier fields count first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    has_numbers_below: bool,
    roles: usize,
    units: usize,
    /// Of two that say the same, the shorter and then the upper one.
    brevity: std::cmp::Reverse<(usize, usize)>,
}

pub(super) fn is_number(cell: &Cell) -> bool {
    let starts_with_digit = |text: &str| {
        ordinary_width(text).trim_start_matches(['-', '−', '+', '±', '.']).starts_with(|c: char| c.is_ascii_digit())
    };
    match cell {
        // The unit 1/min starts with a digit too.
        Cell::Text(text) => starts_with_digit(text) && (!text.contains('/') || lone_unit(text).is_none()),
        Cell::Empty => false,
        _ => true,
    }
}

pub(super) fn has_digit(cell: &Cell) -> bool {
    cell.text().map_or(!matches!(cell, Cell::Empty | Cell::Unusable(_)), |text| text.contains(char::is_numeric))
}

/// Whether `cell` is a number that a column of this role could hold, be it readable or not.
pub(super) fn is_value(cell: &Cell, role: Role) -> bool {
    if !has_digit(cell) || cell.text().is_none() || cell.is_bare_number() {
        return has_digit(cell);
    }
    let text = ordinary_width(&cell.unstruck()).into_owned();
    match text.find(char::is_alphabetic) {
        Some(at) => at > 0 && Unit::spelled(&text[at..]).any(|unit| role.takes(unit.kind)),
        None => {
            let is_date = matches!(text.split(['-', '.', '/']).collect::<Vec<_>>()[..], [a, b, _] if !a.is_empty() && b.len() <= 2);
            !is_date
        }
    }
}

/// How many rows it takes to hold so many cells of words.
fn rows_within(rows: &[Row], mut words: usize) -> usize {
    let is_last = |row: &Row| {
        words = words.saturating_sub(row.cells.iter().filter(|cell| cell.text().is_some() && !is_number(cell)).count());
        words == 0
    };
    rows.iter().position(is_last).map_or(rows.len(), |last| last + 1)
}

/// Spares the reading of most rows as headings.
fn has_two_words(cells: &[Cell]) -> bool {
    cells.iter().filter(|cell| cell.text().is_some() && !is_number(cell)).nth(1).is_some()
}

/// How many different things these headings name, if that is enough for a header.
fn count_roles<'a>(headings: impl Iterator<Item = &'a Heading>) -> usize {
    let mut roles = Vec::new();
    for heading in headings {
        if !roles.contains(&heading.role) {
            roles.push(heading.role);
        }
    }
    if roles.len() >= 2 && roles.iter().any(|role| role.is_load() || *role == Role::OtherAxes) {
        roles.len()
    } else {
        0
    }
}

/// How many columns a row names, if it names enough of them to be the header.
pub(in crate::spec) fn header_score(cells: &[Cell]) -> usize {
    if !has_two_words(cells) {
        return 0;
    }
    let headings: Vec<Heading> = cells.iter().filter_map(|cell| read_heading(&[cell.text()?])).collect();
    count_roles(headings.iter())
}

/// The texts over a column, a merged one once.
fn texts(rows: &[Row], column: usize) -> Vec<&str> {
    let mut texts: Vec<&str> = rows.iter().filter_map(|row| row.cell(column).text()).collect();
    texts.dedup();
    texts
}

fn heading_of(rows: &[Row], column: usize) -> Option<Heading> {
    let own = texts(rows, column);
    let heading = read_heading(&own);
    // A file of text has no merged cells: a heading over a group stands above its first column only.
    if let [top, _, ..] = rows
        && *top.cell(column) == Cell::Empty
        && !own.is_empty()
        && heading.as_ref().is_none_or(|heading| heading.units.is_empty())
        && let Some(group) = top.cells.iter().take(column).rev().find_map(Cell::text)
    {
        return read_heading(&[&[group], &own[..]].concat()).filter(Heading::has_fitting_unit).or(heading);
    }
    heading
}

impl<'a> Header<'a> {
    fn new(all: &'a [Row], range: Range<usize>) -> Self {
        let rows = &all[range.clone()];
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let headings = (0..width).map(|column| heading_of(rows, column)).collect();
        let below = &all[range.end..all.len().min(range.end + TALLEST)];
        Header { range, rows, headings, below }
    }

    fn has_numbers_below(&self) -> bool {
        self.below.iter().any(|row| self.load_columns().any(|column| is_number(row.cell(column))))
    }

    /// A note beside the header may read like a heading, as `Moments in MNm` does. It has no numbers under it.
    pub fn without_notes(mut self, body: &[Row]) -> Self {
        let has_numbers: Vec<bool> = (0..self.width())
            .map(|column| self.role(column).is_some_and(|role| body.iter().any(|row| is_value(row.cell(column), role))))
            .collect();
        for column in (0..self.width()).filter(|column| !has_numbers[*column]) {
            let is_taken = (0..self.width()).any(|other| has_numbers[other] && self.role(other) == self.role(column));
            let is_empty = || body.iter().all(|row| *row.cell(column) == Cell::Empty);
            let has_unit = self.headings[column].as_ref().is_some_and(Heading::has_fitting_unit);
            if is_taken && self.role(column) != Some(Role::Key("name")) || !has_unit && is_empty() {
                self.headings[column] = None;
            }
        }
        self
    }

    pub fn find(all: &'a [Row]) -> Option<Self> {
        let near = rows_within(&all[..all.len().min(HEADER_ROWS)], CELLS_SEARCHED);
        // A long preamble is searched too, but only for a row that is a header by itself.
        let far = || (near..rows_within(all, 4 * CELLS_SEARCHED)).find(|at| header_score(&all[*at].cells) > 0);
        let best = Header::best(all, 0..near).or_else(|| far().and_then(|at| Header::best(all, at..at + 1)))?;
        let has_units_row = all.get(best.range.end).is_some_and(|row| best.is_units_row(row));
        Some(if has_units_row { Header::new(all, best.range.start..best.range.end + 1) } else { best })
    }

    fn best(all: &'a [Row], starts: Range<usize>) -> Option<Self> {
        let ranges = starts.flat_map(|start| (1..=TALLEST).map(move |height| start..start + height));
        let is_wordy = |rows: &[Row]| match rows {
            [row] => has_two_words(&row.cells),
            _ => !rows.iter().flat_map(|row| &row.cells).any(is_number),
        };
        let headers = ranges.filter(|range| all.get(range.clone()).is_some_and(is_wordy));
        headers.map(|range| Header::new(all, range)).filter(|it| it.roles() > 0).max_by_key(Header::fit)
    }

    fn roles(&self) -> usize {
        count_roles(self.headings.iter().flatten())
    }

    fn fit(&self) -> Fit {
        // A title above the header must not join it for a word that heads nothing.
        let heads_cells = |column: &usize| self.below.iter().any(|row| *row.cell(*column) != Cell::Empty);
        let headings = || (0..self.width()).filter(heads_cells).filter_map(|column| self.headings[column].as_ref());
        Fit {
            has_numbers_below: self.has_numbers_below(),
            roles: count_roles(headings()),
            units: headings().filter(|heading| heading.has_fitting_unit()).count(),
            brevity: std::cmp::Reverse((self.range.len(), self.range.start)),
        }
    }

    /// Whether it is more than a title block could be by chance.
    pub fn is_convincing(&self) -> bool {
        self.has_numbers_below() && self.roles() > 2
    }

    pub fn load_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(|column| self.role(*column).is_some_and(Role::is_load))
    }

    pub fn role(&self, column: usize) -> Option<Role> {
        Some(self.headings.get(column)?.as_ref()?.role)
    }

    pub fn is_units_row(&self, row: &Row) -> bool {
        let numeric =
            (0..self.headings.len()).filter(|column| self.role(*column).is_some_and(|it| it != Role::Key("name")));
        let cells: Vec<&Cell> = numeric.map(|column| row.cell(column)).collect();
        !cells.iter().any(|cell| is_number(cell)) && cells.iter().any(|cell| cell.text().and_then(lone_unit).is_some())
    }

    pub fn width(&self) -> usize {
        self.headings.len()
    }

    /// The words over a column, to quote them.
    pub fn text(&self, column: usize) -> String {
        let mut cells: Vec<String> = self.rows.iter().map(|row| row.cell(column).to_string()).collect();
        cells.dedup();
        cells.retain(|cell| !cell.is_empty());
        shortened(&cells.join(" ").replace('\n', " ")).into_owned()
    }

    pub fn span(&self) -> Span {
        self.rows[0].span
    }

    pub fn span_of(&self, column: usize) -> Span {
        self.rows.iter().find(|row| *row.cell(column) != Cell::Empty).map_or(self.span(), |row| row.span_of(column))
    }
}

/// The columns of a form as rows, if it is short enough to be one.
pub(super) fn sideways(rows: &[Row]) -> Vec<Row> {
    let width = rows.iter().map(|row| row.cells.len()).max().filter(|_| rows.len() <= TABLE_COLUMNS).unwrap_or(0);
    let column_as_row = |column: usize| {
        let own = rows.iter().find(|row| *row.cell(column) != Cell::Empty && !row.continues_at(column))?;
        let cells = rows.iter().map(|row| row.cell(column).clone()).collect();
        Some(Row { span: own.span_of(column), cells, spans: rows.iter().map(|row| row.span_of(column)).collect() })
    };
    (0..width).filter_map(column_as_row).collect()
}

/// The row that looks most like a header, and its words.
pub(super) fn headings_seen(rows: &[Row]) -> Option<(Span, String)> {
    let words = |row: &Row| -> Vec<String> {
        let own = (0..row.cells.len()).filter(|column| !row.continues_at(*column) && !is_number(row.cell(*column)));
        own.filter_map(|column| Some(format!("`{}`", shortened(row.cell(column).text()?)))).take(20).collect()
    };
    let row = rows.iter().take(HEADER_ROWS).rev().max_by_key(|row| words(row).len())?;
    Some((row.span, listed(words(row), "and"))).filter(|(_, words)| !words.is_empty())
}
