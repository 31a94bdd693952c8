//! Reads one sheet of an xlsx workbook.

use std::collections::HashSet;
use std::io::{self, Cursor, Read};
use std::path::Path;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::grid::{HEADER_ROWS, check_size};
use super::limits::{MEBIBYTE, UNPACKED_BYTES};
use super::{Cell, Grid, HeaderTest, Row, Sources, text};
use crate::units::{Unit, did_you_mean, listed, shortened};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// Rows with their index in the sheet.
type Rows = Vec<(usize, Vec<Cell>)>;

fn unreadable(error: impl std::fmt::Display) -> String {
    format!("it is not an xlsx workbook that can be read ({error}); if it has a password, remove that")
}

/// The rows of `sheet`, or of the only sheet that has a header. The sheet joins `sources` as one line per row.
pub fn read_workbook(
    bytes: &[u8],
    sheet: Option<&str>,
    header_test: HeaderTest,
    path: &Path,
    sources: &mut Sources,
) -> Result<Grid, String> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let worksheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let has_several = worksheets.clone().count() > 1;
    // A hidden sheet, often an old revision, is read only when it is named.
    let worksheets = worksheets.filter(|it| sheet.is_some() || it.visible == SheetVisible::Visible);
    let names: Vec<String> = worksheets.map(|sheet| sheet.name.clone()).collect();
    let name = choose_sheet(&mut workbook, &names, sheet, header_test)?;
    let (file, mut text, mut lines) = (sources.next_id(), String::new(), 0);
    let as_line = |(index, cells): (usize, Vec<Cell>)| {
        text.extend(std::iter::repeat_n('\n', index - lines));
        lines = index;
        let start = text.len();
        let mut spans = Vec::with_capacity(cells.len());
        for (column, cell) in cells.iter().enumerate() {
            text.push_str(if column == 0 { "" } else { " | " });
            let from = text.len();
            text.push_str(&shortened(&cell.to_string()).replace('\n', " "));
            spans.push(file.span(from, text.len()));
        }
        Row { span: file.span(start, text.len()), cells, spans }
    };
    let uncomputed = uncomputed_formulas(&mut workbook, name)?;
    let rows: Vec<Row> = read_rows(&mut workbook, name, usize::MAX, &uncomputed)?.into_iter().map(as_line).collect();
    sources.add_sheet(path, text, rows.iter().flat_map(|row| &row.spans).copied().collect());
    Ok(Grid { rows, delimiter: None, chosen_sheet: (sheet.is_none() && has_several).then(|| name.to_owned()) })
}

/// Unpacks to nowhere, because the sizes that an archive declares can be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut total = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        total += io::copy(&mut part.take(UNPACKED_BYTES + 1 - total), &mut io::sink()).map_err(unreadable)?;
        if total > UNPACKED_BYTES {
            return Err(format!("unpacked, it is larger than the limit of {} MiB", UNPACKED_BYTES / MEBIBYTE));
        }
    }
    Ok(())
}

fn choose_sheet<'a>(
    workbook: &mut Workbook,
    names: &'a [String],
    wanted: Option<&str>,
    header_test: HeaderTest,
) -> Result<&'a str, String> {
    let quoted = |names: &[&str]| listed(names.iter().map(|name| format!("`{name}`")), "and");
    let all: Vec<&str> = names.iter().map(String::as_str).collect();
    if let Some(wanted) = wanted {
        let found = all.iter().find(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase());
        return found.copied().ok_or_else(|| {
            let hint = did_you_mean(wanted, all.iter().copied()).unwrap_or_default();
            format!("it has no sheet `{}`, only {}{hint}", shortened(wanted), quoted(&all))
        });
    }
    let mut tables = Vec::new();
    for name in &all {
        if all.len() == 1
            || read_rows(workbook, name, HEADER_ROWS, &HashSet::new())?.iter().any(|(_, cells)| header_test(cells) > 0)
        {
            tables.push(*name);
        }
    }
    match tables[..] {
        [only] => Ok(only),
        [] => Err(format!("none of its sheets, {}, has a header that names the load columns", quoted(&all))),
        _ => Err(format!("the sheets {} each hold a load table: choose one with `sheet:`", quoted(&tables))),
    }
}

/// Programs that write formulas without working them out leave no value, or zero for every one.
fn uncomputed_formulas(workbook: &mut Workbook, name: &str) -> Result<HashSet<(u32, u32)>, String> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    let (mut blank, mut zero, mut has_results) = (HashSet::new(), Vec::new(), false);
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        match (cell.formula, cell.value) {
            (None, _) => {}
            (_, DataRef::Empty) => _ = blank.insert(cell.pos),
            (_, DataRef::Float(0.0) | DataRef::Int(0)) => zero.push(cell.pos),
            _ => has_results = true,
        }
        check_size(0, 0, blank.len() + zero.len())?;
    }
    if !has_results && zero.len() > 1 {
        blank.extend(zero);
    }
    Ok(blank)
}

/// Reads cell by cell, so that a stray cell far out costs nothing.
fn read_rows(
    workbook: &mut Workbook,
    name: &str,
    most: usize,
    uncomputed: &HashSet<(u32, u32)>,
) -> Result<Rows, String> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(unreadable)?;
    let look = |style: &calamine::Style| {
        let format = style.number_format.as_ref().map_or("", |format| &format.format_code);
        (shows_percent(format), shown_unit(format))
    };
    let looks: Vec<_> = reader.styles().iter().map(look).collect();
    let (mut rows, mut cells, mut text_bytes) = (Rows::new(), 0, 0);
    while let Some((found, style)) = reader.next_cell_with_style_id().map_err(unreadable)? {
        let number = |value| match looks.get(style) {
            Some((true, _)) => Cell::Percent(value),
            Some((_, Some(unit))) => Cell::Labelled(value, unit),
            _ => Cell::Number(value),
        };
        let cell = match found.get_value() {
            _ if uncomputed.contains(&found.get_position()) => {
                Cell::Unusable("a formula that was never worked out (open and save the workbook in Excel)")
            }
            DataRef::Empty => continue,
            DataRef::Int(value) => number(*value as f64),
            DataRef::Float(value) => number(*value),
            DataRef::String(text) => Cell::from_text(&text::tidy(text)),
            DataRef::SharedString(text) => Cell::from_text(&text::tidy(text)),
            DataRef::Bool(_) => Cell::Unusable("true or false"),
            DataRef::Error(_) => Cell::Unusable("a formula's error"),
            _ => Cell::Unusable("a date or time"),
        };
        // One shared string can fill any number of cells.
        text_bytes += cell.text().map_or(0, str::len) as u64;
        if text_bytes > UNPACKED_BYTES / 2 {
            return Err(format!("its text is larger than the limit of {} MiB", UNPACKED_BYTES / 2 / MEBIBYTE));
        }
        if cell == Cell::Empty {
            continue;
        }
        let (index, column) = (found.get_position().0 as usize, found.get_position().1 as usize);
        if rows.last().is_none_or(|(last, _)| *last < index) {
            if rows.len() == most {
                break;
            }
            rows.push((index, Vec::new()));
        }
        let Some((_, row)) = rows.last_mut().filter(|(last, row)| *last == index && row.len() <= column) else {
            return Err(unreadable("its cells are out of order"));
        };
        cells += column + 1 - row.len();
        check_size(index, column, cells)?;
        row.resize(column, Cell::Empty);
        row.push(cell);
    }
    Ok(rows)
}

/// Whether a number format multiplies by 100. A percent sign that is quoted or escaped is only a label.
fn shows_percent(format: &str) -> bool {
    let mut unquoted = format.split('"').step_by(2);
    unquoted.any(|part| part.match_indices('%').any(|(at, _)| !part[..at].ends_with(['\\', '_', '*'])))
}

/// The unit in a format such as `0.0" kNm"`. After a comma the number is scaled, so the unit is not its own.
fn shown_unit(format: &str) -> Option<&'static Unit> {
    let (number, label) = format.split(';').next()?.split_once('"')?;
    let label = label.split('"').next()?.trim();
    Unit::spelled(label).next().filter(|_| !label.is_empty() && !number.trim_end_matches([' ', '\\']).ends_with(','))
}
