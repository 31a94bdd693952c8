//! Reads CSV and TSV.

use super::grid::{HEADER_ROWS, best_header, check_size};
use super::limits::TABLE_COLUMNS;
use super::{Cell, FileId, Grid, HeaderTest, Problem, Row, Span};

/// The last of equally good ones wins.
const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];

/// The rows of `text`, split by the delimiter under which a header shows best.
pub fn read_delimited(text: &str, file: FileId, header_test: HeaderTest) -> Result<Grid, Problem> {
    let score = |delimiter: &u8| {
        let start: Vec<Row> = rows(text, file, *delimiter).take(HEADER_ROWS).map_while(Result::ok).collect();
        let cells: Vec<&[Cell]> = start.iter().map(|row| row.cells.as_slice()).collect();
        // Without a header, the one that splits most shows the headings that were seen.
        (best_header(&cells, header_test), cells.iter().filter(|cells| cells.len() > 1).count())
    };
    let lines = text.bytes().filter(|byte| *byte == b'\n').count();
    check_size(lines, 0, 0).map_err(|message| Problem::new(file.whole(), message))?;
    // Measured before any splitting, which would take memory in proportion.
    let count = |line: &str, delimiter: u8| line.bytes().filter(|byte| *byte == delimiter).count();
    for delimiter in DELIMITERS {
        let widest = text.lines().map(|line| count(line, delimiter)).max().unwrap_or(0);
        check_size(0, widest, count(text, delimiter) / 2).map_err(|message| Problem::new(file.whole(), message))?;
    }
    let delimiter = DELIMITERS.into_iter().max_by_key(score).unwrap_or(b',');
    check_size(0, 0, count(text, delimiter)).map_err(|message| Problem::new(file.whole(), message))?;
    let rows = rows(text, file, delimiter).collect::<Result<_, _>>()?;
    Ok(Grid { rows, delimiter: Some(delimiter), ..Grid::default() })
}

fn rows(text: &str, file: FileId, delimiter: u8) -> impl Iterator<Item = Result<Row, Problem>> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let all = std::iter::from_fn(move || {
        let from = reader.position().byte() as usize;
        let outcome = reader.read_record(&mut record);
        let raw = text.get(from..reader.position().byte() as usize).unwrap_or_default();
        let start = from + raw.len() - raw.trim_start_matches('\n').len();
        let raw = raw.trim_matches('\n');
        let span = file.span(start, start + raw.find('\n').unwrap_or(raw.len()));
        // A cell may hold line breaks, but one that holds whole rows has swallowed them.
        let has_number = |part: &&str| part.trim_start_matches([' ', '"', '-']).starts_with(char::is_numeric);
        let is_row = |line: &str| line.split(char::from(delimiter)).filter(has_number).count() >= 3;
        let swallows = |cell: &str| cell.lines().skip(1).any(is_row);
        Some(match outcome {
            Ok(false) => return None,
            Ok(true) if record.iter().any(swallows) => {
                Err(Problem::new(span, "a quotation mark opens in this row and takes in the rows below it"))
            }
            Ok(true) => {
                let cells = record.iter().take(TABLE_COLUMNS + 1).map(Cell::from_text).collect();
                Ok(Row { span, cells, spans: cell_spans(raw, start, file, delimiter) })
            }
            Err(error) => Err(Problem::new(span, format!("this row cannot be read: {error}"))),
        })
    });
    all.filter(|row| !row.as_ref().is_ok_and(|row| row.cells.iter().all(|cell| *cell == Cell::Empty)))
}

/// Where each cell of the row `raw` stands. The csv crate tells only where the row does.
fn cell_spans(raw: &str, offset: usize, file: FileId, delimiter: u8) -> Vec<Span> {
    let mut spans = Vec::new();
    let (mut start, mut in_quotes, mut just_closed) = (0, false, false);
    for (at, byte) in raw.bytes().enumerate().chain([(raw.len(), delimiter)]) {
        // A quotation mark counts at the start of a cell, and is doubled inside it.
        let is_quote = byte == b'"' && (at == start || in_quotes || just_closed);
        in_quotes ^= is_quote;
        just_closed = is_quote && !in_quotes;
        if byte == delimiter && (!in_quotes || at == raw.len()) {
            let first_line = raw[start..at].lines().next().unwrap_or_default();
            let from = offset + start + first_line.len() - first_line.trim_start().len();
            spans.push(file.span(from, from + first_line.trim().len()));
            start = at + 1;
        }
    }
    spans
}
