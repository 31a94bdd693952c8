//! OpenFAST's text output, from FAST 6 on, and CSV with named channels.

use std::io::{BufRead, Read};

use super::channels::{Series, Wanted, find_columns, label};
use crate::input::{decode, limits::MEBIBYTE, split_heading};
use crate::units::{Kind, shortened};

const HEADER_LINES: usize = 200;
const LONGEST_LINE: u64 = MEBIBYTE;
/// UTF-16 is decoded whole, unlike other text.
const LARGEST_UTF_16: u64 = 256 * MEBIBYTE;

/// Splits lines at `\n`, `\r\n` or `\r`, and counts them.
struct Lines<R> {
    reader: R,
    end: u8,
    line: Vec<u8>,
    number: usize,
}

impl<R: BufRead> Lines<R> {
    /// Moves to the next line that holds anything.
    fn advance(&mut self) -> Result<bool, String> {
        loop {
            self.line.clear();
            self.number += 1;
            let length = self.reader.by_ref().take(LONGEST_LINE).read_until(self.end, &mut self.line);
            match length.map_err(|error| format!("line {}: {error}", self.number))? as u64 {
                0 => return Ok(false),
                LONGEST_LINE => return Err(format!("line {} is longer than the limit of 1 MiB", self.number)),
                _ if self.line.iter().all(|byte| byte.is_ascii_whitespace() || b",;\x1a".contains(byte)) => {}
                _ => return Ok(true),
            }
        }
    }
}

/// The fields of a line. Without a delimiter, any white space separates them.
fn fields(line: &[u8], delimiter: Option<u8>) -> impl Iterator<Item = &[u8]> {
    let mut is_quoted = false;
    let separates = move |byte: &u8| {
        is_quoted ^= *byte == b'"';
        !is_quoted && delimiter.map_or(byte.is_ascii_whitespace(), |delimiter| *byte == delimiter)
    };
    let unquoted = |field| match <[u8]>::trim_ascii(field) {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        field => field,
    };
    line.split(separates).filter(move |field| delimiter.is_some() || !field.is_empty()).map(unquoted)
}

/// The delimiter, names and units of a line that names a `Time` channel among others.
fn header(line: &[u8]) -> Option<(Option<u8>, Vec<String>, Vec<String>)> {
    [Some(b'\t'), Some(b';'), Some(b','), None].into_iter().find_map(|delimiter| {
        let (names, units): (Vec<_>, Vec<_>) = fields(line, delimiter)
            .map(|field| {
                let heading = label(field);
                let (name, unit) = split_heading(&heading);
                (name.to_owned(), unit.to_owned())
            })
            .unzip();
        let is_time = |name: &String| name.eq_ignore_ascii_case("time");
        // In prose above the header the word may stand anywhere, so there it must come first.
        let has_time = if delimiter.is_some() { names.iter().any(is_time) } else { names.first().is_some_and(is_time) };
        (has_time && names.len() > 3).then_some((delimiter, names, units))
    })
}

fn number(field: &[u8], delimiter: Option<u8>) -> Option<f64> {
    let text = std::str::from_utf8(field).ok()?;
    // Where commas separate fields, one inside a number could as well group thousands.
    let has_decimal_comma = delimiter != Some(b',');
    text.parse()
        .ok()
        .or_else(|| text.replace('−', "-").replace(',', if has_decimal_comma { "." } else { "," }).parse().ok())
}

pub(super) fn read(mut reader: impl BufRead, wanted: &[Wanted]) -> Result<Series, String> {
    let start = reader.fill_buf().map_err(|error| error.to_string())?;
    let end = if start.contains(&b'\r') && !start.contains(&b'\n') { b'\r' } else { b'\n' };
    if !start.iter().take(4).any(|byte| *byte == 0) {
        return read_lines(Lines { reader, end, line: Vec::new(), number: 0 }, wanted);
    }
    let mut bytes = Vec::new();
    if reader.take(LARGEST_UTF_16).read_to_end(&mut bytes).map_err(|error| error.to_string())? as u64 == LARGEST_UTF_16
    {
        return Err("the file is too large to be read as UTF-16: save it as UTF-8".to_owned());
    }
    read_lines(Lines { reader: decode(&bytes)?.text.as_bytes(), end: b'\n', line: Vec::new(), number: 0 }, wanted)
}

fn read_lines(mut lines: Lines<impl BufRead>, wanted: &[Wanted]) -> Result<Series, String> {
    let (delimiter, mut names, mut units) = loop {
        if !lines.advance()? || lines.number > HEADER_LINES {
            return Err(format!("no line among the first {HEADER_LINES} names the channels, `Time` among them"));
        }
        if let Some(header) = header(&lines.line) {
            break header;
        }
    };
    while names.last().is_some_and(String::is_empty) {
        names.pop();
    }
    let mut has_row = lines.advance()?;
    if has_row && fields(&lines.line, delimiter).all(|field| number(field, delimiter).is_none()) {
        for (unit, below) in units.iter_mut().zip(fields(&lines.line, delimiter)).filter(|(unit, _)| unit.is_empty()) {
            *unit = label(below);
        }
        has_row = lines.advance()?;
    }
    let time = Wanted { role: "the time", names: vec!["Time".to_owned()], kind: Kind::Time, partner: None };
    let mut columns = find_columns(&names, &units, &[&[time], wanted].concat())?;
    columns[0].factor *= 3600.0;

    let mut series = Series::with_room(&columns[1..], 0);
    let mut values = vec![0.0; columns.len()];
    let (mut last_width, mut marks) = (None, [false; 2]);
    while has_row {
        let at = |reason: String| format!("line {}: {reason}", lines.number);
        let mut row: Vec<&[u8]> = Vec::with_capacity(names.len() + 1);
        row.extend(fields(&lines.line, delimiter));
        while row.len() > names.len() && row.last().is_some_and(|field| field.is_empty()) {
            row.pop();
        }
        if row.len() != names.len() {
            let cause = if row.len() < names.len() {
                "the file is truncated or damaged"
            } else {
                "the columns cannot be told apart"
            };
            return Err(at(format!("{cause}: {} values for {} channels", row.len(), names.len())));
        }
        // OpenFAST writes fields of one width and ends every line, so a short last field was cut off.
        let width = row
            .last()
            .map(|field| field.strip_prefix(b"-").unwrap_or(field))
            .filter(|field| field.contains(&b'E'))
            .map(<[u8]>::len);
        if lines.line.last() != Some(&lines.end) && matches!(delimiter, None | Some(b'\t')) && width < last_width {
            return Err(at("the file is truncated in the last value".to_owned()));
        }
        last_width = width;
        for (value, column) in values.iter_mut().zip(&columns) {
            let unusable = || {
                at(format!(
                    "channel {} holds `{}`, which is not a number",
                    column.name,
                    shortened(&label(row[column.index]))
                ))
            };
            *value = number(row[column.index], delimiter).ok_or_else(unusable)? * column.factor;
        }
        for (seen, mark) in marks.iter_mut().zip(b".,") {
            *seen = *seen || columns.iter().any(|column| row[column.index].contains(mark));
        }
        if marks == [true; 2] {
            return Err(at(
                "the numbers have both points and commas, so one may group thousands: export them without grouping"
                    .to_owned(),
            ));
        }
        series.push(values[0], values[1..].iter().copied()).map_err(at)?;
        has_row = lines.advance()?;
    }
    Ok(series)
}
