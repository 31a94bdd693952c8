//! Tells the rows that are meant as load cases from those of text, by what their cells hold and not by their words.

use super::header::{Header, has_digit, is_value};
use super::signs::names_factor;
use super::vocabulary::Role;
use crate::input::{Cell, Row};
use crate::spec::columns::is_placeholder;

const TOTALS: [&str; 10] = ["total", "totals", "sum", "summe", "gesamt", "totaal", "somme", "σ", "合计", "总计"];

pub(super) fn is_called_total(row: &Row) -> bool {
    let words = row.cells.iter().filter_map(Cell::text).flat_map(|text| text.split([' ', ':', '：']).take(2));
    words.map(str::to_lowercase).any(|word| TOTALS.contains(&word.as_str()))
}

/// Dashes under the header or between groups, or the header once more.
pub(super) fn is_divider(row: &Row, header: &Header) -> bool {
    let is_dashes =
        |cell: &Cell| *cell == Cell::Empty || cell.text().is_some_and(|it| it.chars().all(|c| "-=_:".contains(c)));
    row.cells.iter().all(is_dashes) || header.rows.iter().any(|header| header.cells == row.cells)
}

/// The rows of `body` that are load cases, or their totals. A table that is laid out sideways has no empty rows.
pub(super) fn case_rows<'a>(header: &Header, body: &'a [Row], is_upright: bool) -> Vec<&'a Row> {
    let columns = Columns::of(header);
    let (mut cases, mut undecided): (Vec<&Row>, Vec<&Row>) = (Vec::new(), Vec::new());
    let (mut is_set_apart, mut last_end) = (false, 0);
    for row in body {
        is_set_apart |= is_upright && !cases.is_empty() && row.span.start > last_end + 1;
        last_end = row.span.end;
        if is_divider(row, header) || columns.holds_factors(row) {
            continue;
        } else if columns.holds_case(row, is_set_apart) || !is_set_apart && columns.is_named_like(row, &cases) {
            // Between two cases, whatever stands in the place of a load is meant as one.
            cases.append(&mut undecided);
            cases.push(row);
            is_set_apart = false;
        } else if row.filled().skip(1).any(|column| columns.numeric.iter().any(|it| it.0 == column)) {
            undecided.push(row);
        }
    }
    if cases.is_empty() { undecided } else { cases }
}

struct Columns {
    name: Option<usize>,
    numeric: Vec<(usize, Role)>,
    loads: Vec<usize>,
}

impl Columns {
    fn of(header: &Header) -> Self {
        let roles = (0..header.width()).filter_map(|column| Some((column, header.role(column)?)));
        let (names, numeric): (Vec<_>, Vec<_>) = roles.partition(|(_, role)| *role == Role::Key("name"));
        Columns { name: names.first().map(|it| it.0), numeric, loads: header.load_columns().collect() }
    }

    /// A factor for each load would otherwise be one more load case, and a harmless one.
    fn holds_factors(&self, row: &Row) -> bool {
        let is_label = |text: &str| !text.contains(char::is_numeric) && names_factor(text);
        self.loads.iter().all(|column| row.cell(*column).as_factor().is_some_and(|it| (1.0..=3.0).contains(&it)))
            && row.cells.iter().filter_map(Cell::text).any(is_label)
    }

    fn holds_case(&self, row: &Row, is_set_apart: bool) -> bool {
        let is_gap = |column: usize| match row.cell(column) {
            Cell::Text(text) => is_placeholder(text) || text.starts_with('#') && !text.contains(' '),
            cell => matches!(cell, Cell::Unusable(_)) && !cell.is_date(),
        };
        let (mut values, mut gaps, mut words) = (0, 0, 0);
        let mut has_value_without_label = false;
        for &(column, role) in self.numeric.iter().filter(|it| row.is_filled(it.0)) {
            if is_value(row.cell(column), role) {
                values += 1;
                has_value_without_label |= column == 0 || *row.cell(column - 1) == Cell::Empty;
            } else if is_gap(column) {
                gaps += 1;
            } else {
                words += 1;
            }
        }
        let all_loads = |test: &dyn Fn(usize) -> bool| self.loads.iter().all(|it| row.is_filled(*it) && test(*it));
        // Its cells are parted by another delimiter than the table's.
        let is_whole_row = |text: &str| {
            !text.starts_with('#')
                && text.split([',', ';', '\t', '|']).filter(|it| it.parse::<f64>().is_ok()).count() > 2
        };
        let is_loose_case = values > 1 || values == 1 && words == 0 && has_value_without_label;
        values > 0 && words == 0 && (values + gaps >= self.numeric.len().min(2) || is_called_total(row))
            || !is_set_apart && (is_loose_case || all_loads(&|column| has_digit(row.cell(column))))
            || all_loads(&is_gap)
            || row.filled().count() == 1 && row.cells.iter().filter_map(Cell::text).any(is_whole_row)
    }

    /// As `DLC 6.2` is like `DLC 6.1`. A name that is repeated is rather that of a legend.
    fn is_named_like(&self, row: &Row, cases: &[&Row]) -> bool {
        let Some((column, last)) = self.name.zip(cases.last()) else { return false };
        let letters = |row: &Row| row.cell(column).to_string().replace(|c: char| !c.is_alphabetic(), "");
        let has_words = row.filled().any(|other| other != column && !has_digit(row.cell(other)));
        has_digit(row.cell(column))
            && !row.cell(column).to_string().starts_with('#')
            && letters(row) == letters(last)
            && !has_words
            && cases.iter().rev().take(1000).all(|case| case.cell(column) != row.cell(column))
    }
}
