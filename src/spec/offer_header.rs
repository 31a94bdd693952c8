//! The lines of a table of offers, and the header that says what their cells are.

use super::columns::is_placeholder;
use super::demand::RINGS;
use super::form_answer::is_unit_word;
use super::offer_headings::{Heading, header_score};
use crate::input::{Cell, Problem, Row, split_heading};
use crate::units::{guess_quantity, listed, ordinary_width, shortened};

const BRACKETS: [char; 4] = ['[', ']', '(', ')'];

/// A row of the file, or a column if the offers stand in columns.
pub(super) struct Line {
    /// Counted from 0.
    pub position: usize,
    pub row: Row,
}

/// The headings of the offers that follow. A catalogue may have several, such as one for each page.
pub(super) struct Header {
    pub line: Line,
    /// The line below it, if that holds only units.
    pub units: Option<Line>,
    /// One for each cell. `None` for a column that is not used.
    pub headings: Vec<Option<Heading>>,
}

impl Header {
    pub fn new(line: Line, units: Option<Line>, first_offer: Option<&Line>) -> Header {
        let mut headings: Vec<Option<Heading>> = line.row.cells.iter().map(Heading::read).collect();
        for (at, heading) in headings.iter_mut().enumerate() {
            let below = units.as_ref().and_then(|units| units.row.cell(at).text()).filter(|text| !is_placeholder(text));
            if let Some((heading, unit)) = heading.as_mut().filter(|heading| heading.unit.is_empty()).zip(below) {
                heading.unit = unit.trim_matches(BRACKETS).to_owned();
            }
        }
        // Whatever the first column is called, it tells the offers apart.
        let names_offers = |heading: &Heading| matches!(heading.key.as_str(), "name" | "bearing.designation");
        let is_name = |at: &usize| {
            first_offer
                .is_some_and(|offer| offer.row.cell(*at).text().is_some() && !offer.row.cell(*at).is_bare_number())
        };
        let is_own_cell = |at: &usize| first_offer.is_some_and(|offer| offer.row.span_of(*at) != line.row.span_of(*at));
        let first = first_offer.and_then(|offer| offer.row.filled().find(is_own_cell)).filter(is_name);
        let is_first = |at: &usize| *at < headings.len() && headings[..=*at].iter().all(Option::is_none);
        if let Some(at) = first.filter(is_first).filter(|_| !headings.iter().flatten().any(names_offers)) {
            headings[at] = Some(Heading::new("name".to_owned(), ""));
        }
        Header { line, units, headings }
    }

    pub fn heading(&self, at: usize) -> Option<&Heading> {
        self.headings.get(at)?.as_ref()
    }

    /// The line of units gives it, or else the end of the heading.
    pub fn unit_of_unused(&self, at: usize) -> String {
        let below = self.units.as_ref().and_then(|units| units.row.cell(at).text());
        let text = ordinary_width(below.or(self.line.row.cell(at).text()).unwrap_or_default());
        match split_heading(&text) {
            (name, "") => name.rsplit([' ', '/', '\n']).next().unwrap_or_default().to_owned(),
            (_, unit) => unit.to_owned(),
        }
    }

    pub fn column_of(&self, key: &str) -> Option<usize> {
        (0..self.headings.len()).find(|at| self.heading(*at).is_some_and(|heading| heading.key == key))
    }

    /// The columns that hold quantities.
    pub fn numeric(&self) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(|at| self.heading(*at).is_some_and(|heading| heading.is_numeric))
    }

    /// The cells of `row` that state something under a heading.
    pub fn values<'a>(&'a self, row: &'a Row) -> impl Iterator<Item = (usize, &'a Heading)> {
        let is_stated = |at: &usize| !row.cell(*at).text().is_some_and(is_placeholder);
        row.filled().filter(is_stated).filter_map(|at| Some((at, self.heading(at)?)))
    }

    /// Each entry of `bolts` whose ring follows from the headings.
    pub fn rings(&self) -> impl Iterator<Item = (usize, &'static str)> {
        let has = |start: String| self.headings.iter().flatten().any(|heading| heading.key.starts_with(&start));
        RINGS
            .into_iter()
            .enumerate()
            .filter(move |(index, ring)| has(format!("bolts.{ring}.")) || !has(format!("bolts.{index}.ring")))
    }

    pub fn unused(&self) -> Option<Problem> {
        let row = &self.line.row;
        let unused: Vec<usize> = row.filled().filter(|at| self.heading(*at).is_none()).collect();
        let names = listed(unused.iter().map(|at| format!("`{}`", shortened(&row.cell(*at).to_string()))), "and");
        let advice = "write a key of the spec there, or one of your own such as `custom.price`";
        Some(Problem::new(row.span_of(*unused.first()?), format!("nothing is read under {names}: {advice}")))
    }
}

/// Those that hold anything.
pub(super) fn columns_of(rows: &[Line]) -> Vec<Line> {
    let column = |position: usize| {
        let cells: Vec<Cell> = rows.iter().map(|line| line.row.cell(position).clone()).collect();
        let spans: Vec<_> = rows.iter().map(|line| line.row.span_of(position)).collect();
        let span = spans[cells.iter().position(|cell| *cell != Cell::Empty)?];
        Some(Line { position, row: Row { span, cells, spans } })
    };
    (0..rows.iter().map(|line| line.row.cells.len()).max().unwrap_or(0)).filter_map(column).collect()
}

/// An offer has figures, even if one of its texts happens to be the name of a key.
pub(super) fn is_header(row: &Row) -> bool {
    !row.cells.iter().any(Cell::is_bare_number) && header_score(&row.cells) > 0
}

pub(super) fn holds_units(row: &Row) -> bool {
    let is_unit = |cell: &Cell| cell.text().is_some_and(|text| is_unit_word(text.trim_matches(BRACKETS)));
    let is_figure =
        |cell: &Cell| cell.is_bare_number() || !is_unit(cell) && cell.text().and_then(guess_quantity).is_some();
    row.cells.iter().any(is_unit) && !row.cells.iter().any(is_figure)
}
