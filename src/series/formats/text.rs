//! OpenFAST's text output, from FAST 6 on, and CSV with named channels.

use std::io::{BufRead, Read};

use super::lines::{Lines, fortran_number, label, not_a_number};
use crate::input::{decode, limits::MEBIBYTE, split_heading};
use crate::series::channels::{Choose, Column, Heading, Series};
use crate::units::Kind;

const HEADER_LINES: usize = 200;
/// UTF-16 is decoded whole, unlike other text.
const LARGEST_UTF_16: u64 = 256 * MEBIBYTE;

fn is_utf_16(start: &[u8]) -> bool {
    matches!(start, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [9..=126, 0, 9..=126, 0, ..] | [0, 9..=126, 0, 9..=126, ..])
}

/// Whether a file that starts with these bytes is text in any encoding.
pub(super) fn is_text(start: &[u8]) -> bool {
    let controls = |length: usize| start.iter().take(length).filter(|byte| **byte < 9).count();
    is_utf_16(start) || (controls(4) == 0 && controls(256) < 4)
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

fn number(field: &[u8], delimiter: Option<u8>) -> Option<f64> {
    let text = std::str::from_utf8(field).ok()?;
    // Where commas separate fields, one inside a number could as well group thousands.
    let comma = if delimiter == Some(b',') { "," } else { "." };
    text.parse().ok().or_else(|| fortran_number(&text.replace('−', "-").replace(',', comma)))
}

/// NumPy writes a header as a comment.
fn uncommented(line: &[u8]) -> &[u8] {
    line.strip_prefix(b"#").unwrap_or(line)
}

struct Header {
    delimiter: Option<u8>,
    headings: Vec<Heading>,
    /// Which heading is the time's.
    time: usize,
}

impl Header {
    /// The header, if this line names a `Time` channel among others.
    fn of(line: &[u8]) -> Option<Header> {
        let heading = |field: &[u8]| {
            let text = label(field);
            let (name, unit) = split_heading(&text);
            Heading::new(name.to_owned(), unit)
        };
        [Some(b'\t'), Some(b';'), Some(b','), None].into_iter().find_map(|delimiter| {
            let mut headings: Vec<Heading> = fields(line, delimiter).map(heading).collect();
            headings.truncate(headings.iter().rposition(|heading| !heading.name.is_empty())? + 1);
            let time = headings.iter().position(|heading| heading.name.eq_ignore_ascii_case("time"))?;
            (headings.len() > 1 && (delimiter.is_some() || time == 0)).then_some(Header { delimiter, headings, time })
        })
    }

    /// Whether `line` could be a time step under this header.
    fn is_followed_by(&self, line: &[u8]) -> bool {
        let are_numbers = || fields(line, self.delimiter).map(|field| number(field, self.delimiter).is_some());
        are_numbers().nth(self.time) == Some(true) || 2 * are_numbers().filter(|is| *is).count() > self.headings.len()
    }

    /// Prose may mention the time too, so the header is the last such line before the numbers. It leaves `lines` at
    /// the first time step.
    fn find(lines: &mut Lines<impl BufRead>) -> Result<Header, String> {
        let mut found: Option<Header> = None;
        let mut lines_below = 0;
        while lines.advance()? && lines.number <= HEADER_LINES {
            if let Some(header) = Header::of(uncommented(&lines.line)) {
                found = Some(header);
                lines_below = 0;
            } else if let Some(header) = found.take_if(|header| header.is_followed_by(&lines.line)) {
                return Ok(header);
            } else if let Some(header) = &mut found {
                lines_below += 1;
                header.take_units(uncommented(&lines.line));
                // Only a row of units may stand between a header and its numbers, or a time step would be lost.
                found.take_if(|_| lines_below > 1);
            }
        }
        Err(match found {
            Some(_) => "the file holds fewer than two time steps".to_owned(),
            None => format!(
                "no line among the first {HEADER_LINES} names the channels, `Time` among them, above their values"
            ),
        })
    }

    fn take_units(&mut self, line: &[u8]) {
        for (heading, unit) in self.headings.iter_mut().zip(fields(line, self.delimiter)) {
            if heading.unit.is_empty() {
                *heading = Heading::new(std::mem::take(&mut heading.name), &label(unit));
            }
        }
    }
}

/// How the last column's numbers end, to tell whether the file's very last one was cut off.
#[derive(Default)]
struct LastColumn {
    rows: usize,
    /// The fewest and the most characters from the decimal mark on.
    shortest: usize,
    longest: usize,
    /// One ends in a needless zero, so they are written to a fixed number of decimals.
    is_padded: bool,
    exponents: usize,
}

impl LastColumn {
    /// From the decimal mark on.
    fn ending(field: &[u8]) -> &[u8] {
        &field[field.iter().position(|byte| b".,".contains(byte)).unwrap_or(field.len())..]
    }

    fn has_exponent(field: &[u8]) -> bool {
        field.iter().any(|byte| b"Ee".contains(byte))
    }

    fn observe(&mut self, field: &[u8]) {
        let ending = LastColumn::ending(field);
        self.shortest = if self.rows == 0 { ending.len() } else { self.shortest.min(ending.len()) };
        self.longest = self.longest.max(ending.len());
        self.is_padded |= ending.ends_with(b"0");
        self.exponents += usize::from(LastColumn::has_exponent(field));
        self.rows += 1;
    }

    fn is_cut(&self, field: &[u8]) -> bool {
        let is_fixed = self.exponents == self.rows || (self.is_padded && self.shortest == self.longest);
        is_fixed && LastColumn::ending(field).len() < self.shortest
    }
}

pub(super) fn read(mut reader: impl BufRead, choose: Choose) -> Result<Series, String> {
    if !is_utf_16(reader.fill_buf().map_err(|error| error.to_string())?) {
        return read_lines(Lines::new(reader)?, choose);
    }
    let mut bytes = Vec::new();
    if reader.take(LARGEST_UTF_16).read_to_end(&mut bytes).map_err(|error| error.to_string())? as u64 == LARGEST_UTF_16
    {
        return Err("the file is too large to be read as UTF-16: save it as UTF-8".to_owned());
    }
    read_lines(Lines::new(decode(&bytes)?.text.as_bytes())?, choose)
}

fn read_lines(mut lines: Lines<impl BufRead>, choose: Choose) -> Result<Series, String> {
    let Header { delimiter, headings, time } = Header::find(&mut lines)?;
    let factor = 3600.0 * headings[time].factor(Kind::Time)?;
    let time = Column { index: time, name: headings[time].name.clone(), factor };
    let columns = choose(&headings)?;
    let is_last_read = columns.iter().chain([&time]).any(|column| column.index + 1 == headings.len());

    let mut series = Series::with_room(&columns, 0);
    let mut line_numbers = Vec::new();
    let mut last_column = LastColumn::default();
    let (mut has_points, mut has_commas) = (false, false);
    loop {
        let at = |reason: &str| format!("line {}: {reason}", lines.number);
        let row = split_row(&lines.line, delimiter, headings.len()).map_err(|reason| at(&reason))?;
        let last = row[row.len() - 1];
        if lines.is_unfinished() && lines.line.ends_with(last) {
            if last_column.is_cut(last) {
                return Err(at("the file is truncated in the last value"));
            }
            if is_last_read && LastColumn::ending(last).len() < last_column.longest.max(1) {
                series.remarks.push("the last line has no end, so its last value may be cut short".to_owned());
            }
        }
        last_column.observe(last);
        for (values, column) in series.channels.iter_mut().zip(&columns).chain([(&mut series.time, &time)]) {
            let field = row[column.index];
            values.push(number(field, delimiter).ok_or_else(|| at(&not_a_number(column, field)))? * column.factor);
            has_points = has_points || field.contains(&b'.');
            has_commas = has_commas || field.contains(&b',');
        }
        if has_points && has_commas {
            return Err(at(
                "the numbers have both points and commas, so one may group thousands: export them without grouping",
            ));
        }
        line_numbers.push(lines.number);
        if !lines.advance()? {
            break;
        }
    }
    series.check(&columns).map_err(|bad| format!("line {}: {}", line_numbers[bad.step], bad.reason))?;
    Ok(series)
}

fn split_row(line: &[u8], delimiter: Option<u8>, width: usize) -> Result<Vec<&[u8]>, String> {
    let mut row = Vec::with_capacity(width + 1);
    row.extend(fields(line, delimiter));
    while row.len() > width && row.last().is_some_and(|field| field.is_empty()) {
        row.pop();
    }
    if row.len() == width {
        return Ok(row);
    }
    let cause = if row.len() < width { "the file is truncated or damaged" } else { "the columns cannot be told apart" };
    Err(format!("{cause}: {} values for {width} channels", row.len()))
}
