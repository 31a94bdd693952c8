//! The cells of one sheet, gathered within the limits, whatever the format.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::Path;

use crate::input::grid::{Annotation, HEADER_ROWS, best_header, check_size};
use crate::input::limits::{MEBIBYTE, TABLE_COLUMNS, TABLE_ROWS, UNPACKED_BYTES};
use crate::input::{Cell, FileId, Grid, HeaderTest, Row, Sources, Span, text::tidy};
use crate::units::shortened;

/// Cells that are shown as one.
pub(super) struct Merge {
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

/// A cell's row and column, counted from 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    pub row: usize,
    pub column: usize,
}

/// Holds only the rows that have cells, so that a stray cell far out costs nothing.
#[derive(Default)]
pub(super) struct Sheet {
    rows: BTreeMap<usize, Vec<Cell>>,
    merges: Vec<Merge>,
    annotations: BTreeSet<(Position, String)>,
    hidden_rows: BTreeSet<usize>,
    hidden_columns: BTreeSet<usize>,
    wants_start_only: bool,
    size: Size,
}

#[derive(Default)]
struct Size {
    cells: usize,
    text_bytes: u64,
}

impl Size {
    fn add(&mut self, cells: usize, content: &Cell) -> Result<(), String> {
        self.cells += cells;
        // One shared string can fill any number of cells.
        self.text_bytes += content.text().map_or(0, str::len) as u64;
        if self.text_bytes > UNPACKED_BYTES / 2 {
            return Err(format!("its text is larger than the limit of {} MiB", UNPACKED_BYTES / 2 / MEBIBYTE));
        }
        check_size(0, 0, self.cells)
    }
}

impl Sheet {
    pub fn whole() -> Self {
        Sheet::default()
    }

    /// For as much of a sheet as can hold its header.
    pub fn start() -> Self {
        Sheet { wants_start_only: true, ..Sheet::default() }
    }

    pub fn is_wanted_whole(&self) -> bool {
        !self.wants_start_only
    }

    pub fn has_enough(&self) -> bool {
        self.wants_start_only && self.rows.len() > HEADER_ROWS
    }

    pub fn put(&mut self, row: usize, column: usize, cell: Cell) -> Result<(), String> {
        if cell == Cell::Empty {
            return Ok(());
        }
        check_size(row, column, 0)?;
        let cells = self.rows.entry(row).or_default();
        self.size.add((column + 1).saturating_sub(cells.len()).max(1), &cell)?;
        if cells.len() <= column {
            cells.resize(column + 1, Cell::Empty);
        }
        cells[column] = cell;
        Ok(())
    }

    pub fn merge(&mut self, merge: Merge) -> Result<(), String> {
        if !merge.rows.is_empty() && !merge.columns.is_empty() {
            self.merges.push(merge);
        }
        self.size.add(1, &Cell::Empty)
    }

    /// Adds a comment or a text box.
    pub fn annotate(&mut self, at: Position, text: &str) -> Result<(), String> {
        let at = Position { row: at.row.min(TABLE_ROWS), column: at.column.min(TABLE_COLUMNS) };
        let content = Cell::from_text(&tidy(text));
        self.annotations.extend(content.text().map(|text| (at, text.to_owned())));
        self.size.add(at.column + 1, &content)
    }

    pub fn hide_row(&mut self, row: usize) {
        self.hidden_rows.insert(row.min(TABLE_ROWS + 1));
    }

    pub fn hide_columns(&mut self, first: usize, last: usize) -> Result<(), String> {
        let columns = first..last.min(TABLE_COLUMNS) + 1;
        self.size.add(columns.len(), &Cell::Empty)?;
        self.hidden_columns.extend(columns);
        Ok(())
    }

    pub fn shows_header(&self, header_test: HeaderTest) -> bool {
        let rows: Vec<&[Cell]> = self.rows.values().map(Vec::as_slice).collect();
        best_header(&rows, header_test) > 0
    }

    /// Adds the sheet to `sources` as one line per row. A merged cell fills its range, and keeps its own place.
    pub fn into_grid(mut self, path: &Path, sources: &mut Sources) -> Result<Grid, String> {
        self.clear_covered_cells()?;
        let (file, mut text, mut lines) = (sources.next_id(), String::new(), 0);
        let width = self.rows.values().map(Vec::len).max().unwrap_or(0);
        // An annotation needs a place, even on an empty cell.
        for (at, _) in &self.annotations {
            let cells = self.rows.entry(at.row).or_default();
            cells.resize(cells.len().max(at.column + 1), Cell::Empty);
        }
        let mut rows = BTreeMap::new();
        for (index, cells) in self.rows {
            text.extend(std::iter::repeat_n('\n', index - lines));
            lines = index;
            rows.insert(index, write_row(cells, file, &mut text));
        }
        let places: Vec<Span> = rows.values().flat_map(|row| &row.spans).copied().collect();
        let placed = |(at, text): (Position, String)| Annotation { span: rows[&at.row].span_of(at.column), text };
        let annotations = self.annotations.into_iter().map(placed).collect();
        let mut hidden_cells = Vec::new();
        for (index, row) in &mut rows {
            let is_hidden = |column: &usize| self.hidden_rows.contains(index) || self.hidden_columns.contains(column);
            hidden_cells.extend(row.filled().filter(is_hidden).map(|column| row.span_of(column)));
            let length = row.filled().last().map_or(0, |last| last + 1);
            row.cells.truncate(length);
            row.spans.truncate(length);
        }
        rows.retain(|_, row| !row.cells.is_empty());
        for merge in &self.merges {
            fill(merge, width, &mut rows, &mut self.size)?;
        }
        sources.add_sheet(path, text, places);
        Ok(Grid { rows: rows.into_values().collect(), annotations, hidden_cells, ..Grid::default() })
    }

    /// A file may keep values under a merged cell, which nobody sees.
    fn clear_covered_cells(&mut self) -> Result<(), String> {
        for Merge { rows, columns } in &self.merges {
            for (index, cells) in self.rows.range_mut(rows.clone()) {
                let from = columns.start() + usize::from(index == rows.start());
                let covered = cells.iter_mut().take(columns.end().saturating_add(1)).skip(from);
                self.size.add(covered.len().max(1), &Cell::Empty)?;
                covered.for_each(|cell| *cell = Cell::Empty);
            }
        }
        self.rows.retain(|_, cells| cells.iter().any(|cell| *cell != Cell::Empty));
        Ok(())
    }
}

fn write_row(cells: Vec<Cell>, file: FileId, text: &mut String) -> Row {
    let start = text.len();
    let mut spans = Vec::with_capacity(cells.len());
    for (column, cell) in cells.iter().enumerate() {
        text.push_str(if column == 0 { "" } else { " | " });
        let from = text.len();
        text.push_str(&shortened(&cell.to_string()).replace('\n', " "));
        spans.push(file.span(from, text.len()));
    }
    Row { span: file.span(start, text.len()), cells, spans }
}

/// Makes no new rows: a case whose cells are all two rows high is still one case.
fn fill(merge: &Merge, width: usize, rows: &mut BTreeMap<usize, Row>, size: &mut Size) -> Result<(), String> {
    let first = *merge.columns.start();
    let Some(top) = rows.get(merge.rows.start()).filter(|top| *top.cell(first) != Cell::Empty) else { return Ok(()) };
    let (cell, span) = (top.cell(first).clone(), top.span_of(first));
    let end = width.min(merge.columns.end().saturating_add(1));
    for (_, row) in rows.range_mut(merge.rows.clone()) {
        if row.cells.len() < end {
            size.add(end - row.cells.len(), &Cell::Empty)?;
            row.cells.resize(end, Cell::Empty);
            row.spans.resize(end, row.span);
        }
        for column in first..end {
            size.add(0, &cell)?;
            row.cells[column] = cell.clone();
            row.spans[column] = span;
        }
    }
    Ok(())
}
