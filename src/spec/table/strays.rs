//! Numbers outside the columns and rows that are read. Those that may be loads are refused, never passed over.

use super::cells::{Column, Table};
use super::header::{header_score, is_number, is_value};
use super::vocabulary::Role;
use crate::document::Log;
use crate::input::{Cell, Row};

const SECOND_TABLE: &str = "a second table starts here: give each table a file or sheet of its own";

impl Table<'_> {
    /// `above` are the rows over the header.
    pub fn refuse_loads_above(&self, above: &[Row], log: &mut Log) {
        for row in above.iter().filter(|row| !row.cells[0].to_string().starts_with('#')) {
            let loads = || self.header.load_columns().filter(|column| self.is_read(*column));
            let is_value = |column: usize| {
                row.is_filled(column) && self.header.role(column).is_some_and(|role| is_value(row.cell(column), role))
            };
            // Forms number their columns.
            let numbers: Vec<f64> = row.cells.iter().filter_map(|cell| cell.to_string().parse().ok()).collect();
            let is_numbering = numbers.len() > 2 && numbers.iter().zip(1..).all(|(it, count)| *it == f64::from(count));
            let has_loads_only = loads().all(|column| is_value(column) || *row.cell(column) == Cell::Empty);
            if has_loads_only
                && loads().filter(|column| is_value(*column)).count() > 1
                && !is_numbering
                && !log.is_full()
            {
                let advice = "move it under the header, or start it with # if it is no load case";
                log.refuse(row.span, format!("this row of numbers is above the header: {advice}"));
            }
        }
    }

    pub fn refuse_second_table(&self, all: &[Row], log: &mut Log) {
        let is_read: Vec<bool> = (0..self.header.width()).map(|column| self.is_read(column)).collect();
        for (index, row) in all.iter().enumerate().filter(|(index, _)| !self.header.range.contains(index)) {
            let below = &all[index + 1..all.len().min(index + 4)];
            let is_above = index < self.header.range.start;
            let below = if is_above { &below[..below.len().min(self.header.range.start - index - 1)] } else { below };
            let heads_numbers = |(column, cell): &(usize, &Cell)| {
                cell.text().is_some()
                    && (is_above || is_read.get(*column) != Some(&true))
                    && !is_number(cell)
                    && below.iter().any(|row| is_value(row.cell(*column), Role::OtherAxes))
            };
            let headings: Vec<Cell> =
                row.cells.iter().enumerate().filter(heads_numbers).map(|(_, it)| it.clone()).collect();
            let is_repeat = !is_above && self.header.rows.iter().any(|header| header.cells == row.cells);
            if headings.len() > 1 && !is_repeat && header_score(&headings) > 0 {
                return log.refuse(row.span, SECOND_TABLE);
            }
        }
    }

    pub fn refuse_unheaded_loads(&self, body: &[&Row], log: &mut Log) {
        let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let first_number = |column: usize| {
            let heading = self.header.text(column);
            // pandas writes this over a column without a heading.
            let rows = if heading.is_empty() || heading.starts_with("Unnamed: ") { body } else { &[] };
            // A small number may be a factor, and is tried as one.
            let is_load = |cell: &Cell| cell.is_bare_number() && !cell.as_factor().is_some_and(|it| it <= 3.0);
            let own = rows.iter().find(|row| is_load(row.cell(column)) && !row.continues_at(column));
            own.map(|row| row.span_of(column))
        };
        for column in 1..width {
            let Some(span) = first_number(column) else { continue };
            if self.header.role(column - 1).is_some_and(Role::is_load) {
                let heading = self.header.text(column - 1);
                log.refuse(
                    span,
                    format!("a second column of numbers stands under `{heading}`: give it its own heading"),
                );
            } else if column >= self.header.width() && (column + 1..column + 3).all(|next| first_number(next).is_some())
            {
                return log.refuse(span, SECOND_TABLE);
            }
        }
    }

    /// A load counts by its size, so its least value can be its worst.
    pub fn refuse_larger_minima(&self, body: &[&Row], log: &mut Log) {
        for (main, shape) in self.numeric() {
            let is_least =
                |index: &usize| matches!(self.header.role(*index), Some(Role::Least(key)) if *key == *main.key);
            for index in (0..self.header.width()).filter(is_least) {
                let size = |row: &Row, index| {
                    let column = Column { index, ..main.clone() };
                    self.number(row, &column, shape, &mut Log::default()).number().map(|(value, _)| value.abs())
                };
                if let Some(row) = body.iter().find(|row| size(row, index) > size(row, main.index)) {
                    let (least, greatest) = (self.header.text(index), self.header.text(main.index));
                    let advice = "give the least loads rows of their own";
                    log.refuse(
                        row.span_of(index),
                        format!("`{least}` is larger in size than `{greatest}` here: {advice}"),
                    );
                }
            }
        }
    }
}
