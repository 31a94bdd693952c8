//! A table's columns, and the values in its cells.

use std::sync::Arc;

use crate::document::{Log, NumberShape, bounded, read_number};
use crate::input::{Cell, Data, Entry, Node, Row, Span};
use crate::units::{DecimalMark, Notation, Unit};

pub(super) const MOTION: [&str; 3] = ["time", "speed", "oscillation_angle"];

pub(super) struct Column<'a> {
    pub index: usize,
    pub key: Arc<str>,
    /// `None` for the name.
    pub shape: Option<&'a NumberShape>,
    pub unit: Option<&'static Unit>,
}

pub(super) struct Table<'a> {
    pub header: &'a Row,
    pub columns: Vec<Column<'a>>,
    pub decimal_mark: DecimalMark,
    /// Whether a split number could move a value into a column that is not read.
    pub may_shift_unseen: bool,
}

impl Table<'_> {
    pub fn numeric(&self) -> impl Iterator<Item = (&Column<'_>, &NumberShape)> {
        self.columns.iter().filter_map(|column| Some((column, column.shape?)))
    }

    /// One problem for a column of bare numbers, rather than one for each row.
    pub fn require_units(&self, body: &[Row], log: &mut Log) {
        for (column, shape) in self.numeric().filter(|(column, _)| column.unit.is_none()) {
            let is_bare = |cell: &Cell| {
                matches!(cell, Cell::Number(_))
                    || cell.text().is_some_and(|text| text.ends_with(|c: char| c.is_ascii_digit()))
            };
            let mut filled =
                body.iter().map(|row| row.cell(column.index)).filter(|cell| **cell != Cell::Empty).peekable();
            if filled.peek().is_some() && filled.all(is_bare) {
                let (heading, unit) =
                    (self.header.cell(column.index), shape.kind.example().rsplit(' ').next().unwrap_or_default());
                log.refuse(
                    self.header.span,
                    format!("column `{heading}` has no unit: add one, as in `{heading} [{unit}]`"),
                );
            }
        }
    }

    pub fn case(&self, row: &Row, log: &mut Log) -> Node {
        let entry = |column: &Column| {
            let span = row.span_of(column.index);
            let data = match (row.cell(column.index), column.shape) {
                (Cell::Empty, _) => return None,
                (cell, None) => Data::Text(cell.to_string().into()),
                (cell, Some(shape)) => self.number(cell, column, shape, span, log),
            };
            Some(Entry { key: column.key.clone(), key_span: span, value: Node { span, data } })
        };
        let mut entries = Vec::with_capacity(self.columns.len());
        entries.extend(self.columns.iter().filter_map(entry));
        Node::map(row.span, entries)
    }

    pub fn number(&self, cell: &Cell, column: &Column, shape: &NumberShape, span: Span, log: &mut Log) -> Data {
        let key = &*column.key;
        let reason = match (cell, column.unit) {
            (Cell::Text(text), unit) => {
                return read_number(text, key, shape, Notation { decimal_mark: self.decimal_mark, unit }, span, log);
            }
            (Cell::Labelled(value, unit), _) if unit.kind == shape.kind => {
                return bounded(unit.to_base(*value), unit, key, shape, span, log);
            }
            (Cell::Labelled(_, unit), _) => {
                format!("the cell shows {}, and {} is needed", unit.symbol, shape.kind.noun())
            }
            (Cell::Number(value), Some(unit)) => return bounded(unit.to_base(*value), unit, key, shape, span, log),
            (Cell::Percent(value), _) => match Unit::of_kind(shape.kind, "%") {
                Some(percent) => return bounded(*value, percent, key, shape, span, log),
                None => format!("the cell is formatted as a percentage, and {} is needed", shape.kind.noun()),
            },
            (Cell::Unusable(what), _) => format!("the cell holds {what}, and {} is needed", shape.kind.noun()),
            _ => format!("`{cell}` has no unit: add one to the column's heading"),
        };
        log.refuse(span, format!("{key}: {reason}"));
        Data::Refused
    }
}
