//! A table's columns, and the values in its cells.

use super::header::Header;
use super::vocabulary::Role;
use crate::document::{Log, NumberShape, bounded, read_number};
use crate::input::{Cell, Data, Entry, Node, Row, Span};
use crate::units::{DecimalMark, Notation, Unit, ordinary_width, shortened, without_footnote};

#[derive(Clone)]
pub(super) struct Column {
    pub index: usize,
    pub key: smol_str::SmolStr,
    /// `None` for the name.
    pub shape: Option<NumberShape>,
    pub unit: Option<&'static Unit>,
}

pub(super) struct Table<'a> {
    pub header: &'a Header<'a>,
    pub columns: Vec<Column>,
    pub decimal_mark: DecimalMark,
}

impl Table<'_> {
    pub fn numeric(&self) -> impl Iterator<Item = (&Column, &NumberShape)> {
        self.columns.iter().filter_map(|column| Some((column, column.shape.as_ref()?)))
    }

    pub fn is_read(&self, column: usize) -> bool {
        self.columns.iter().any(|it| it.index == column)
    }

    pub fn factor_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.header.width()).filter(|column| self.header.role(*column) == Some(Role::SafetyFactor))
    }

    /// Those that are read, and those of safety factors.
    pub fn used_columns(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().map(|column| column.index).chain(self.factor_columns())
    }

    /// One problem for a column of bare numbers, rather than one for each row.
    pub fn require_units(&self, body: &[&Row], log: &mut Log) {
        for (column, shape) in self.numeric().filter(|(column, _)| column.unit.is_none()) {
            let is_bare = |cell: &Cell| {
                matches!(cell, Cell::Number(_))
                    || cell
                        .text()
                        .is_some_and(|text| text.ends_with(|c: char| c.is_ascii_digit()) && !text.contains("min"))
            };
            let mut filled =
                body.iter().map(|row| row.cell(column.index)).filter(|cell| **cell != Cell::Empty).peekable();
            if filled.peek().is_some() && filled.all(is_bare) {
                let heading = self.header.text(column.index);
                let unit = shape.kind.example().rsplit(' ').next().unwrap_or_default();
                log.refuse(
                    self.header.span_of(column.index),
                    format!("column `{heading}` has no unit: add one, as in `{heading} [{unit}]`"),
                );
            }
        }
    }

    pub fn case(&self, row: &Row, log: &mut Log) -> Node {
        let entry = |column: &Column| {
            let span = row.span_of(column.index);
            let value = match (row.cell(column.index), &column.shape) {
                (Cell::Empty, _) => return None,
                (cell, None) => Node { span, data: Data::Text(cell.to_string().into()) },
                (_, Some(shape)) => self.number(row, column, shape, log),
            };
            Some(Entry { key: column.key.clone(), key_span: span, value })
        };
        let mut entries = Vec::with_capacity(self.columns.len());
        entries.extend(self.columns.iter().filter_map(entry));
        Node::map(row.span, entries)
    }

    pub fn number(&self, row: &Row, column: &Column, shape: &NumberShape, log: &mut Log) -> Node {
        let span = row.span_of(column.index);
        Node { span, data: self.value(row.cell(column.index), column, shape, span, log) }
    }

    fn value(&self, cell: &Cell, column: &Column, shape: &NumberShape, span: Span, log: &mut Log) -> Data {
        let key = &*column.key;
        let reason = match (cell, column.unit) {
            (Cell::Text(text), unit) => {
                let text = ordinary_width(text);
                let bare = without_footnote(&text).inspect(|bare| {
                    let taken = format!("`{}` is taken as {}, with a footnote mark", shortened(&text), shortened(bare));
                    log.assume(span, format!("{key}: {taken}"));
                });
                let notation = Notation { decimal_mark: self.decimal_mark, unit };
                return read_number(bare.unwrap_or(&text), key, shape, notation, span, log);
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
