//! The table that says what each simulator file is.

use std::path::Path;

use super::options::Bounds;
use super::run::{Purpose, Run};
use crate::input::{Cell, Files, Grid, Row, Source, Sources, decode, extension};
use crate::input::{read_delimited, read_workbook, split_heading};
use crate::units::{DecimalMark, Notation, Share, Unit, Worst};
use crate::units::{did_you_mean, listed, read_quantity, shortened, significant};

pub const HEADINGS: [&str; 7] = ["files", "use", "wind [m/s]", "time [%]", "per year", "factor", "skip [s]"];
const USES: [&str; 4] = ["production", "idling", "event", "extreme"];
/// Columns for the reader's eyes only. Any other is refused, since it may be a misspelt `factor`.
const NOTES: [&str; 6] = ["note", "comment", "remark", "description", "dlc", "name"];

/// In the order of [`HEADINGS`].
#[derive(Clone, Copy, PartialEq)]
enum Key {
    Files,
    Use,
    Wind,
    Time,
    PerYear,
    Factor,
    Skip,
}

impl Key {
    const ALL: [Key; 7] = [Key::Files, Key::Use, Key::Wind, Key::Time, Key::PerYear, Key::Factor, Key::Skip];

    fn name(self) -> &'static str {
        split_heading(HEADINGS[self as usize]).0
    }

    fn of(heading: &str) -> Option<Key> {
        let name = split_heading(heading).0.to_lowercase().replace(['_', '-'], " ");
        Key::ALL.into_iter().find(|key| key.name() == name || (*key == Key::Files && name == "file"))
    }
}

pub struct RunsRow {
    pub line: usize,
    /// A path or pattern, relative to the table.
    pub files: String,
    purpose: Purpose,
    wind: Option<f64>,
    factor: Option<f64>,
    skip: Option<f64>,
}

impl RunsRow {
    pub fn describe(&self, run: Run) -> Run {
        Run {
            purpose: self.purpose,
            wind: self.wind,
            factor: self.factor,
            skip: self.skip,
            row: Some(self.line),
            ..run
        }
    }
}

fn header_score(cells: &[Cell]) -> usize {
    let keys: Vec<Key> = cells.iter().filter_map(|cell| Key::of(cell.text()?)).collect();
    if keys.contains(&Key::Files) && keys.contains(&Key::Use) { keys.len() } else { 0 }
}

fn read_grid(files: &dyn Files, path: &Path, sources: &mut Sources) -> Result<Grid, String> {
    let unreadable = |reason: &str| format!("cannot read {}: {reason}", Source::name_of(path));
    let bytes = files.read(path).map_err(|reason| unreadable(&reason))?;
    if extension(path).starts_with("xls") || extension(path) == "ods" {
        return read_workbook(&bytes, None, header_score, path, sources)
            .map_err(|error| unreadable(&String::from(error)));
    }
    let file = sources.add(path, decode(&bytes).map_err(unreadable)?.text);
    read_delimited(&sources.get(file).text, file, header_score)
        .map_err(|problem| format!("{}: {}", sources.locate(problem.span), problem.message))
}

/// The error names the table and the line.
pub fn read(files: &dyn Files, path: &Path) -> Result<Vec<RunsRow>, String> {
    let mut sources = Sources::default();
    let grid = read_grid(files, path, &mut sources)?;
    let name = Source::name_of(path);
    let Some(start) = grid.rows.iter().position(|row| header_score(&row.cells) > 0) else {
        return Err(format!("{name}: no row names the columns `files` and `use`, as in `{}`", HEADINGS.join(",")));
    };
    let line = |row: &Row| sources.locate(row.span).line;
    let header = &grid.rows[start];
    let columns = Columns::of(header).map_err(|reason| format!("{name}:{}: {reason}", line(header)))?;
    let is_remark = |row: &Row| row.cells.iter().find_map(Cell::text).is_some_and(|text| text.starts_with('#'));
    let body = grid.rows[start + 1..].iter().filter(|row| !is_remark(row) && row.cells != header.cells);
    let read_row = |row: &Row| columns.row(row, line(row)).map_err(|reason| format!("{name}:{}: {reason}", line(row)));
    let rows: Vec<RunsRow> = body.map(read_row).collect::<Result<_, _>>()?;
    if rows.is_empty() {
        return Err(format!("{name}:{}: the table has no runs under this header", line(header)));
    }
    Ok(rows)
}

struct Column {
    key: Key,
    index: usize,
    /// As the heading writes it.
    unit: String,
}

struct Columns<'a> {
    header: &'a Row,
    known: Vec<Column>,
}

impl<'a> Columns<'a> {
    fn of(header: &'a Row) -> Result<Self, String> {
        let mut known: Vec<Column> = Vec::new();
        for (index, heading) in header.cells.iter().map(Cell::to_string).enumerate() {
            let is_note = NOTES.iter().any(|note| heading.to_lowercase().trim_end_matches('s') == *note);
            match Key::of(&heading) {
                Some(key) if known.iter().any(|column| column.key == key) => {
                    return Err(format!("two columns give `{}`: remove one", key.name()));
                }
                Some(key) => known.push(Column { key, index, unit: split_heading(&heading).1.to_owned() }),
                None if is_note || heading.is_empty() => {}
                None => {
                    let advice = did_you_mean(&heading, Key::ALL.map(Key::name)).unwrap_or_else(|| {
                        format!("; the columns are {}", listed([&HEADINGS[..], &["note"]].concat(), "and"))
                    });
                    return Err(format!("the column `{}` is unknown{advice}", shortened(&heading)));
                }
            }
        }
        Ok(Columns { header, known })
    }

    fn filled<'r>(&self, row: &'r Row, key: Key) -> Option<(&Column, &'r Cell)> {
        let column = self.known.iter().find(|column| column.key == key)?;
        let cell = row.cell(column.index);
        (*cell != Cell::Empty && cell.text() != Some("-")).then_some((column, cell))
    }

    /// In the unit of `bounds`.
    fn number(&self, row: &Row, key: Key, bounds: Bounds) -> Result<Option<f64>, String> {
        let Some((column, cell)) = self.filled(row, key) else { return Ok(None) };
        let (text, kind) = (cell.to_string(), bounds.unit().kind);
        let decimal_mark = match cell.text() {
            // Only a count can run to thousands.
            Some(_) if key == Key::PerYear => DecimalMark::Unknown,
            Some(text) if text.contains(',') => DecimalMark::Comma,
            _ => DecimalMark::Point,
        };
        let unit = match (key, column.unit.as_str()) {
            (Key::Time, "") => None,
            (Key::PerYear | Key::Factor, _) | (Key::Wind | Key::Skip, "") => Some(bounds.unit()),
            (_, written) => {
                let refusal = || format!("`{}` must be in {}, not in `{written}`", key.name(), bounds.unit().symbol);
                Some(Unit::of_kind(kind, written).ok_or_else(refusal)?)
            }
        };
        let notation = Notation { decimal_mark, unit };
        let value = read_quantity(&text, kind, Worst::Neither, notation).and_then(|reading| {
            bounds.check(significant(bounds.unit().express(reading.value), 12).parse().unwrap_or(f64::NAN))
        });
        value.map(Some).map_err(|reason| format!("`{}`: {reason}", key.name()))
    }

    fn row(&self, row: &Row, line: usize) -> Result<RunsRow, String> {
        if (0..row.cells.len()).any(|index| *row.cell(index) != Cell::Empty && *self.header.cell(index) == Cell::Empty)
        {
            return Err(
                "a cell has no heading: a comma inside a number or a name splits it, unless it is in quotes".to_owned()
            );
        }
        let text = |key: Key| {
            let text = self.filled(row, key).map(|(_, cell)| cell.to_string());
            text.ok_or_else(|| format!("`{}` is empty", key.name()))
        };
        let time = self.number(row, Key::Time, Bounds::TIME)?.map(|percent| Share(percent / 100.0));
        let per_year = self.number(row, Key::PerYear, Bounds::PER_YEAR)?;
        let purpose = match (text(Key::Use)?.to_lowercase().as_str(), time, per_year) {
            ("production", time, None) => Purpose::Production { time },
            ("idling", time, None) => Purpose::Idling { time },
            ("event", None, Some(per_year)) => Purpose::Event { per_year },
            ("extreme", None, None) => Purpose::Extreme,
            ("event", ..) => return Err("an event needs `per year`, and no `time`".to_owned()),
            ("extreme", ..) => return Err("an extreme run takes no time, so it has no `time` or `per year`".to_owned()),
            ("production" | "idling", ..) => return Err("only an event has `per year`".to_owned()),
            (other, ..) => return Err(format!("`use` is `{}`, and must be {}", shortened(other), listed(USES, "or"))),
        };
        Ok(RunsRow {
            line,
            files: text(Key::Files)?,
            purpose,
            wind: self.number(row, Key::Wind, Bounds::WIND)?,
            factor: self.number(row, Key::Factor, Bounds::FACTOR)?,
            skip: self.number(row, Key::Skip, Bounds::SKIP)?,
        })
    }
}
