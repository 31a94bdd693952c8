//! Reads a table whose headings are the keys of a list's items: element loads, or the points of a load curve.

use std::collections::HashSet;
use std::ops::Range;

use crate::document::{Log, Quote, Quotes, Shape, bounded, read_number};
use crate::input::{Cell, Data, Entry, Grid, HeaderTest, Node, Row, Sources, Span, split_heading};
use crate::units::{DecimalEvidence, Notation, Unit, listed, shortened};

/// One kind of such a table.
pub(super) struct Layout {
    /// What a row is called.
    item: &'static str,
    /// An example of its header.
    header: &'static str,
    /// Each key, and then its other names.
    keys: &'static [&'static [&'static str]],
    needed: &'static [&'static str],
    pub header_test: HeaderTest,
}

pub(super) const ELEMENT_LOADS: Layout = Layout {
    item: "contact",
    header: "case,row,position [deg],load [kN],contact_angle [deg]",
    keys: &[&["case", "load_case"], &["row"], &["position"], &["load", "element_load"], &["contact_angle"]],
    needed: &["case", "position", "load"],
    header_test: |cells| ELEMENT_LOADS.header_score(cells),
};

pub(super) const LOAD_CURVE: Layout = Layout {
    item: "point",
    header: "axial [kN],moment [kNm]",
    keys: &[&["axial", "axial_load", "fa"], &["moment", "tilting_moment", "m", "mk"]],
    needed: &["axial", "moment"],
    header_test: |cells| LOAD_CURVE.header_score(cells),
};

impl Layout {
    /// The key that a heading names, and the unit that is written in it.
    fn read_heading<'a>(&self, heading: &'a Cell) -> Option<(&'static str, &'a str)> {
        let (name, unit) = split_heading(heading.text()?);
        let name = name.to_lowercase().replace([' ', '-'], "_");
        Some((self.keys.iter().find(|names| names.contains(&name.as_str()))?[0], unit))
    }

    fn header_score(&self, cells: &[Cell]) -> usize {
        let keys: Vec<&str> = cells.iter().filter_map(|cell| Some(self.read_heading(cell)?.0)).collect();
        if self.needed.iter().all(|key| keys.contains(key)) { keys.len() } else { 0 }
    }
}

struct Column<'a> {
    index: usize,
    key: &'static str,
    shape: &'a Shape,
    unit: Option<&'static Unit>,
}

/// The rows of `grid`, as a list like the one a spec could hold. `item` is the shape of one.
pub(super) fn read_items(
    grid: &Grid,
    layout: &Layout,
    whole: Span,
    item: &Shape,
    sources: &Sources,
    log: &mut Log,
) -> Data {
    let before = log.problems.len();
    let Some(at) = grid.rows.iter().position(|row| layout.header_score(&row.cells) > 0) else {
        log.refuse(
            grid.rows.first().map_or(whole, |row| row.span),
            format!("no row names the columns: add the header `{}`", layout.header),
        );
        return Data::Refused;
    };
    let (header, below) = (&grid.rows[at], &grid.rows[at + 1..]);
    let columns = columns(header, layout, item, log);
    let numeric = || columns.iter().filter(|column| matches!(column.shape, Shape::Number(_)));
    let is_item = |row: &Row| {
        let mut figures = numeric().map(|column| row.cell(column.index)).filter(|cell| is_figure(cell));
        figures.any(|cell| row.filled().count() > 1 || cell.is_bare_number())
    };
    let body = &below[..below.iter().rposition(is_item).map_or(0, |last| last + 1)];
    log_unread(grid, at..at + 1 + body.len(), &columns, sources, log);
    if body.is_empty() {
        log.refuse(header.span, format!("the table has no {}s under this header", layout.item));
    }
    let mut evidence = DecimalEvidence::default();
    body.iter()
        .flat_map(|row| numeric().filter_map(|column| row.cell(column.index).text()))
        .for_each(|text| evidence.observe(text));
    let notation = Notation { decimal_mark: evidence.in_table(grid.delimiter == Some(b',')), ..Notation::default() };
    let mut items = Vec::new();
    for row in body {
        if log.is_full() {
            break;
        }
        if row.cells.iter().skip(header.cells.len()).any(is_figure) {
            log.refuse(row.span, "this row has more cells than the header: is a decimal comma taken for a separator?");
        }
        let entries = columns.iter().filter_map(|column| entry(row, column, layout, notation, log)).collect();
        items.push(Node::map(row.span, entries));
    }
    if log.problems.len() == before { Data::List(items.into()) } else { Data::Refused }
}

/// Whether it is meant as a number, be it one that can be read or not.
fn is_figure(cell: &Cell) -> bool {
    let is_date = |text: &str| text.split(['-', '.', '/']).filter(|part| part.parse::<u32>().is_ok()).count() == 3;
    match cell.text() {
        Some(text) => text.trim_start_matches(['-', '−', '+', '.']).starts_with(char::is_numeric) && !is_date(text),
        None => *cell != Cell::Empty && !cell.is_date(),
    }
}

/// Quotes the text around the rows of `table`, of which the first is the header. All but a title is the supplier's remark.
fn log_unread(grid: &Grid, table: Range<usize>, columns: &[Column], sources: &Sources, log: &mut Log) {
    let in_row = |row: &Row| Quote::new(row.span_of(row.filled().next().unwrap_or(0)), &row.words(), sources);
    if let Some(titles) = Quotes::new(grid.rows[..table.start].iter().map(in_row)) {
        log.assume(titles.span, format!("the text above the table is not read: {titles}"));
    }
    let (mut remarks, mut seen) = (Vec::new(), HashSet::new());
    for row in &grid.rows[table.start + 1..table.end] {
        for at in row.filled().filter(|at| columns.iter().all(|column| column.index != *at)) {
            let text = row.cell(at).text().filter(|text| !is_figure(row.cell(at)) && seen.insert(*text));
            remarks.extend(text.map(|text| Quote::new(row.span_of(at), text, sources)));
        }
    }
    remarks.extend(grid.rows[table.end..].iter().map(in_row));
    remarks.extend(grid.annotations.iter().map(|it| Quote::new(it.span, &it.text, sources)));
    log.in_doubt.add_remarks(remarks.into_iter().map(Quote::into).collect());
}

fn columns<'a>(header: &Row, layout: &Layout, item: &'a Shape, log: &mut Log) -> Vec<Column<'a>> {
    let mut columns: Vec<Column> = Vec::new();
    let mut unused = Vec::new();
    for (index, heading) in header.cells.iter().enumerate().filter(|(_, cell)| **cell != Cell::Empty) {
        let Some(((key, written), shape)) = layout.read_heading(heading).and_then(|it| Some((it, item.member(it.0)?)))
        else {
            unused.push(format!("`{}`", shortened(&heading.to_string())));
            continue;
        };
        let unit = if let Shape::Number(number) = shape { Unit::of_kind(number.kind, written) } else { None };
        if matches!(shape, Shape::Number(_)) && unit.is_none() {
            log.refuse(header.span_of(index), format!("column `{key}` needs its unit, as in `{}`", layout.header));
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

fn entry(row: &Row, column: &Column, layout: &Layout, notation: Notation, log: &mut Log) -> Option<Entry> {
    let (key, span) = (column.key, row.span_of(column.index));
    let data = match (row.cell(column.index), column.shape) {
        (Cell::Empty, _) => {
            if layout.needed.contains(&key) {
                log.refuse(row.span, format!("this {} has no `{key}`", layout.item));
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
