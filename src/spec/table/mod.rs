//! Turns the rows of a load table into load cases.

mod cells;
mod rows;

use std::sync::Arc;

use self::cells::{Column, MOTION, Table};
use super::columns::{header_score, is_plus_minus, read_heading};
use crate::document::{Log, Shape};
use crate::input::{Cell, Data, Grid, Problem, Row, Span};
use crate::units::{DecimalEvidence, DecimalMark, Kind, Notation, Unit, Worst, listed, read_quantity, shortened};

/// The cases in `grid`, as a list like the one a spec could hold. `case` is the shape of one.
pub(super) fn read_cases(grid: &Grid, whole: Span, case: &Shape, is_duty: bool, log: &mut Log) -> Data {
    let before = log.problems.len();
    let Some(header_index) = grid.rows.iter().position(|row| header_score(&row.cells) > 0) else {
        let example = "name,time [%],speed [rpm],radial [kN],axial [kN],moment [kNm]";
        log.refuse(
            grid.rows.first().map_or(whole, |row| row.span),
            format!("no row names the load columns: add a header such as `{example}`"),
        );
        return Data::Refused;
    };
    let (header, mut body) = (&grid.rows[header_index], &grid.rows[header_index + 1..]);
    let units_row = body.first().filter(|row| is_units_row(header, row));
    body = &body[usize::from(units_row.is_some())..];
    let passed_over = if is_duty { Vec::new() } else { unreadable_motion(header, units_row, body, case) };
    let columns = read_columns(header, units_row, case, |key| !passed_over.contains(&key), log);
    let unused = unused_columns(header, &columns, body);
    if !unused.is_empty() {
        log.assume(header.span, format!("columns that are not used: {}", listed(&unused, "and")));
        log.unused_columns.insert(header.span.file, listed(&unused, "and"));
    }
    let decimal_mark = decimal_mark(&columns, body, grid.delimiter);
    let table =
        Table { header, columns, decimal_mark, may_shift_unseen: grid.delimiter == Some(b',') && !unused.is_empty() };
    if log.problems.len() == before {
        table.require_units(body, log);
    }
    for row in grid.rows[..header_index]
        .iter()
        .filter(|row| table.numeric().all(|(column, _)| row.cell(column.index).is_bare_number()))
    {
        log.assume(row.span, "this row of numbers is above the header, and not taken as a load case".to_owned());
    }
    let cases =
        if log.problems.len() == before { table.cases(body, grid.delimiter == Some(b','), log) } else { Vec::new() };
    if cases.is_empty() && log.problems.len() == before {
        log.refuse(header.span, "the table has no load cases under this header");
    }
    if log.problems.len() == before { Data::List(Arc::new(cases)) } else { Data::Refused }
}

/// Limit cases need no motion, so `t` may be the time of the extreme in seconds, and `N` a row number.
fn unreadable_motion(header: &Row, units_row: Option<&Row>, body: &[Row], case: &Shape) -> Vec<&'static str> {
    let is_unreadable = |motion: &&str| {
        let log = &mut Log::default();
        let columns = read_columns(header, units_row, case, |key| key == *motion, log);
        let decimal_mark = decimal_mark(&columns, body, None);
        let table = Table { header, columns, decimal_mark, may_shift_unseen: false };
        body.iter().any(|row| {
            table.case(row, log);
            !log.problems.is_empty()
        })
    };
    MOTION.into_iter().filter(is_unreadable).collect()
}

fn bare_unit(text: &str) -> &str {
    text.trim_matches(|c| "[]() ".contains(c))
}

fn is_units_row(header: &Row, row: &Row) -> bool {
    let under_loads = || {
        let is_load = |heading: &Cell| heading.text().and_then(read_heading).is_some_and(|(key, _)| key != "name");
        header.cells.iter().zip(&row.cells).filter(move |(heading, cell)| is_load(heading) && **cell != Cell::Empty)
    };
    let is_unit = |text: &str| bare_unit(text) == "-" || Unit::spelled(bare_unit(text)).next().is_some();
    let is_wordy = |text: &str| is_unit(text) || !text.contains(|c: char| c.is_ascii_digit());
    under_loads().all(|(_, cell)| cell.text().is_some_and(is_wordy))
        && under_loads().any(|(_, cell)| cell.text().is_some_and(is_unit))
}

fn read_columns<'a>(
    header: &Row,
    units_row: Option<&Row>,
    case: &'a Shape,
    is_wanted: impl Fn(&str) -> bool,
    log: &mut Log,
) -> Vec<Column<'a>> {
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in header.cells.iter().enumerate() {
        let Some((key, in_heading)) =
            heading.text().and_then(read_heading).filter(|(key, _)| *key != "Mz" && is_wanted(key))
        else {
            continue;
        };
        let says_half = |row: &Row| row.cell(index).text().is_some_and(is_plus_minus);
        if key == "oscillation_angle" && (says_half(header) || units_row.is_some_and(says_half)) {
            log.refuse(
                header.span,
                format!("column `{heading}` gives ± half the sweep: double its angles, and remove the ±"),
            );
            continue;
        }
        let shape = if let Some(Shape::Number(shape)) = case.member(key) { Some(shape) } else { None };
        if let Some(twin) = columns.iter_mut().find(|twin| *twin.key == *key) {
            if shape.is_some() {
                log.refuse(
                    header.span,
                    format!(
                        "the columns `{}` and `{heading}` both give `{key}`: rename or remove one",
                        header.cell(twin.index)
                    ),
                );
            } else if heading.to_string().eq_ignore_ascii_case("name") {
                twin.index = index;
            }
            continue;
        }
        let below = units_row.and_then(|row| Some((bare_unit(row.cell(index).text()?), row.span)));
        let below = below.filter(|(written, _)| *written != "-" || in_heading.is_empty());
        let mut unit = None;
        for (written, span) in
            [(in_heading, header.span)].into_iter().chain(below).filter(|(written, _)| !written.is_empty())
        {
            let Some(shape) = shape else { break };
            let written = if shape.kind == Kind::Share && written == "-" { "fraction" } else { written };
            match read_quantity(&format!("1 {written}"), shape.kind, Worst::Neither, Notation::default()) {
                Ok(reading) if unit.is_none_or(|unit| unit == reading.unit) => unit = Some(reading.unit),
                Ok(_) => log.problems.push(
                    Problem::new(span, format!("column `{heading}` has a second unit here, `{written}`"))
                        .against(header.span),
                ),
                Err(reason) => log.refuse(span, format!("column `{heading}`: {}", reason.replacen("`1 ", "`", 1))),
            }
        }
        columns.push(Column { index, key: key.into(), shape, unit });
    }
    columns
}

fn unused_columns(header: &Row, columns: &[Column], body: &[Row]) -> Vec<String> {
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0).max(header.cells.len());
    let name = |index: usize| match header.cell(index) {
        Cell::Empty => body.iter().any(|row| *row.cell(index) != Cell::Empty).then(|| format!("column {}", index + 1)),
        heading => Some(format!("`{}`", shortened(&heading.to_string()))),
    };
    (0..width).filter(|index| columns.iter().all(|column| column.index != *index)).filter_map(name).collect()
}

fn decimal_mark(columns: &[Column], body: &[Row], delimiter: Option<u8>) -> DecimalMark {
    let mut evidence = DecimalEvidence::default();
    for column in columns.iter().filter(|column| column.shape.is_some()) {
        body.iter().filter_map(|row| row.cell(column.index).text()).for_each(|text| evidence.observe(text));
    }
    // Countries that write decimal commas use the other delimiters.
    evidence.in_table(matches!(delimiter, None | Some(b',')))
}
