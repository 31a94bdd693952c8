//! Reads a table of element loads.

use crate::document::{Log, Shape, bounded, read_number};
use crate::input::{Cell, Data, Entry, Grid, Node, Row, Span, split_heading};
use crate::units::{DecimalEvidence, Notation, Unit, listed, shortened};

const HEADER: &str = "case,row,position [deg],load [kN],contact_angle [deg]";
const KEYS: [&str; 5] = ["case", "row", "position", "load", "contact_angle"];
const NEEDED: [&str; 3] = ["case", "position", "load"];

/// The key that a heading names, and the unit that is written in it.
fn read_heading(heading: &Cell) -> Option<(&'static str, &str)> {
    let (name, unit) = split_heading(heading.text()?);
    let name = name.to_lowercase().replace([' ', '-'], "_");
    let name = match name.as_str() {
        "load_case" => "case",
        "element_load" => "load",
        other => other,
    };
    Some((KEYS.into_iter().find(|key| *key == name)?, unit))
}

pub(super) fn header_score(cells: &[Cell]) -> usize {
    let keys: Vec<&str> = cells.iter().filter_map(|cell| Some(read_heading(cell)?.0)).collect();
    if NEEDED.iter().all(|key| keys.contains(key)) { keys.len() } else { 0 }
}

struct Column<'a> {
    index: usize,
    key: &'static str,
    shape: &'a Shape,
    unit: Option<&'static Unit>,
}

/// The contacts in `grid`, as a list like the one a spec could hold. `contact` is the shape of one.
pub(super) fn read_contacts(grid: &Grid, whole: Span, contact: &Shape, log: &mut Log) -> Data {
    let before = log.problems.len();
    let Some(at) = grid.rows.iter().position(|row| header_score(&row.cells) > 0) else {
        log.refuse(
            grid.rows.first().map_or(whole, |row| row.span),
            format!("no row names the columns: add the header `{HEADER}`"),
        );
        return Data::Refused;
    };
    let (header, body) = (&grid.rows[at], &grid.rows[at + 1..]);
    let columns = columns(header, contact, log);
    if body.is_empty() {
        log.refuse(header.span, "the table has no contacts under this header");
    }
    let mut evidence = DecimalEvidence::default();
    let numeric = || columns.iter().filter(|column| matches!(column.shape, Shape::Number(_)));
    body.iter()
        .flat_map(|row| numeric().filter_map(|column| row.cell(column.index).text()))
        .for_each(|text| evidence.observe(text));
    let notation = Notation { decimal_mark: evidence.in_table(grid.delimiter == Some(b',')), ..Notation::default() };
    let mut contacts = Vec::new();
    for row in body {
        if log.is_full() {
            break;
        }
        if row.cells.iter().skip(header.cells.len()).any(|cell| *cell != Cell::Empty) {
            log.refuse(row.span, "this row has more cells than the header: is a decimal comma taken for a separator?");
        }
        let entries = columns.iter().filter_map(|column| entry(row, column, notation, log)).collect();
        contacts.push(Node::map(row.span, entries));
    }
    if log.problems.len() == before { Data::List(contacts.into()) } else { Data::Refused }
}

fn columns<'a>(header: &Row, contact: &'a Shape, log: &mut Log) -> Vec<Column<'a>> {
    let mut columns: Vec<Column> = Vec::new();
    let mut unused = Vec::new();
    for (index, heading) in header.cells.iter().enumerate().filter(|(_, cell)| **cell != Cell::Empty) {
        let Some(((key, written), shape)) = read_heading(heading).and_then(|it| Some((it, contact.member(it.0)?)))
        else {
            unused.push(format!("`{}`", shortened(&heading.to_string())));
            continue;
        };
        let unit = if let Shape::Number(number) = shape { Unit::of_kind(number.kind, written) } else { None };
        if matches!(shape, Shape::Number(_)) && unit.is_none() {
            log.refuse(header.span_of(index), format!("column `{key}` needs its unit, as in `{HEADER}`"));
        }
        if columns.iter().any(|column| column.key == key) {
            log.refuse(header.span_of(index), format!("two columns give `{key}`: keep one"));
        }
        columns.push(Column { index, key, shape, unit });
    }
    if !unused.is_empty() {
        log.assume(header.span, format!("columns that are not used: {}", listed(unused, "and")));
    }
    columns
}

fn entry(row: &Row, column: &Column, notation: Notation, log: &mut Log) -> Option<Entry> {
    let (key, span) = (column.key, row.span_of(column.index));
    let data = match (row.cell(column.index), column.shape) {
        (Cell::Empty, _) => {
            if NEEDED.contains(&key) {
                log.refuse(row.span, format!("this contact has no `{key}`"));
            }
            return None;
        }
        (Cell::Number(value), Shape::Number(shape)) => {
            bounded(column.unit?.to_base(*value), column.unit?, key, shape, span, log)
        }
        (cell, Shape::Number(shape)) => {
            read_number(&cell.to_string(), key, shape, Notation { unit: Some(column.unit?), ..notation }, span, log)
        }
        (cell, _) => Data::Text(cell.to_string().into()),
    };
    Some(Entry { key: key.into(), key_span: span, value: Node { span, data } })
}
