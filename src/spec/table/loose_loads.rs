//! Rows under a table that are text, and yet may be meant as load cases. Their figures raise a doubt.

use super::cells::{Column, Table};
use super::header::has_digit;
use crate::document::{Log, LooseLoads, NumberShape, Quote, Quotes};
use crate::input::{Cell, Row, Sources};
use crate::spec::load_case::COMPONENTS;
use crate::units::Notation;

impl Table<'_> {
    /// `rows` are those under the last load case. `factor` is what the spec multiplies the loads by.
    pub fn loose_loads(&self, rows: &[Row], factor: f64, sources: &Sources) -> Option<LooseLoads> {
        let (mut quotes, mut loads) = (Vec::new(), COMPONENTS.map(|(key, _)| (key, 0f64)));
        for row in rows.iter().filter(|row| !row.cell(0).to_string().starts_with('#')) {
            let is_load = |column: &Column| self.header.load_columns().any(|it| it == column.index);
            let columns = self.numeric().filter(|(column, _)| is_load(column));
            let figures = Vec::from_iter(columns.filter_map(|(it, shape)| Some((it, self.figure(row, it, shape)?))));
            // As in `Document,4711`.
            let is_label = |cell: &Cell| *cell != Cell::Empty && !has_digit(cell);
            if figures.iter().all(|(column, _)| column.index > 0 && is_label(row.cell(column.index - 1))) {
                continue;
            }
            for ((key, components), (_, greatest)) in COMPONENTS.iter().zip(&mut loads) {
                for keys in [&[*key][..], components] {
                    let parts = figures.iter().filter(|(column, _)| keys.contains(&&*column.key));
                    *greatest = greatest.max(factor * parts.fold(0f64, |sum, (_, part)| sum.hypot(*part)));
                }
            }
            quotes.push(Quote::new(row.span_of(figures[0].0.index), &row.words(), sources));
        }
        let loads = loads.into_iter().filter(|(_, load)| *load > 0.0).collect::<Vec<_>>();
        Some(LooseLoads { rows: Quotes::new(quotes.into_iter()).filter(|_| !loads.is_empty())?, loads })
    }

    /// The cell's value, or the only number among its words, as in `approx. 3900`.
    fn figure(&self, row: &Row, column: &Column, shape: &NumberShape) -> Option<f64> {
        let cell = Some(row.cell(column.index)).filter(|cell| has_digit(cell))?;
        let among_words = || {
            let text = cell.text()?.trim_start_matches(|c: char| !c.is_ascii_digit());
            let notation = Notation { decimal_mark: self.decimal_mark, unit: column.unit };
            let readings = [text, text.trim_end_matches(|c: char| !c.is_ascii_digit())].into_iter();
            readings.filter_map(|text| shape.read(text, notation).ok()).map(|reading| reading.value).next()
        };
        self.number(row, column, shape, &mut Log::default()).number().map(|(value, _)| value).or_else(among_words)
    }
}
