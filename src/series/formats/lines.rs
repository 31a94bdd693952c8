//! Lines and numbers, as Fortran programs write them.

use std::io::{BufRead, Read};

use crate::input::limits::MEBIBYTE;
use crate::series::channels::Column;
use crate::units::shortened;

const LONGEST_LINE: u64 = MEBIBYTE;
/// Far more than a simulator writes. It bounds the memory that a header can take.
pub const MOST_CHANNELS: usize = 50_000;

/// Splits lines at `\n`, `\r\n` or `\r`, and counts them.
pub struct Lines<R> {
    reader: R,
    end: u8,
    pub line: Vec<u8>,
    pub number: usize,
}

impl<R: BufRead> Lines<R> {
    pub fn new(mut reader: R) -> Result<Self, String> {
        let start = reader.fill_buf().map_err(|error| error.to_string())?;
        let end = if start.contains(&b'\r') && !start.contains(&b'\n') { b'\r' } else { b'\n' };
        Ok(Lines { reader, end, line: Vec::new(), number: 0 })
    }

    /// Moves to the next line that holds anything.
    pub fn advance(&mut self) -> Result<bool, String> {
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

    /// Whether the file ends inside this line.
    pub fn is_unfinished(&self) -> bool {
        !self.line.last().is_some_and(u8::is_ascii_whitespace)
    }
}

/// Names and units are ASCII but for the odd `·` or `°`, in UTF-8 or Latin-1.
pub fn label(bytes: &[u8]) -> String {
    let text = std::str::from_utf8(bytes).map_or_else(|_| encoding_rs::mem::decode_latin1(bytes), Into::into);
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}')).to_owned()
}

/// Fortran may write `1.0D+03`, and drops the letter of a three-digit exponent: `1.000-100`.
pub fn fortran_number(text: &str) -> Option<f64> {
    let without_letter = || {
        let (digits, exponent) = text.split_at(text.rfind(['+', '-'])?);
        (digits.contains('.') && exponent.len() == 4).then(|| format!("{digits}e{exponent}").parse().ok())?
    };
    text.parse().ok().or_else(without_letter).or_else(|| text.replace(['D', 'd'], "e").parse().ok())
}

pub fn not_a_number(column: &Column, field: &[u8]) -> String {
    format!("channel {} holds `{}`, which is not a number", column.name, shortened(&label(field)))
}

/// Reads `steps` steps of `width` values each, however they are spread over lines, and gives the values at the
/// columns' indices. It also tells whether more follow.
pub fn read_numbers(
    reader: impl BufRead,
    width: usize,
    steps: usize,
    columns: &[Column],
) -> Result<(Vec<Vec<f64>>, bool), String> {
    let mut lines = Lines::new(reader)?;
    let mut channels = vec![Vec::new(); columns.len()];
    let (mut step, mut place, mut usual_length) = (0, 0, 0);
    while lines.advance()? {
        let mut fields = lines.line.split(u8::is_ascii_whitespace).filter(|field| !field.is_empty()).peekable();
        while let Some(field) = fields.next() {
            if step == steps {
                return Ok((channels, true));
            }
            let length = field.strip_prefix(b"-").unwrap_or(field).len();
            if length < usual_length && lines.is_unfinished() && fields.peek().is_none() {
                return Err(format!("line {}: the file is truncated in the last value", lines.number));
            }
            usual_length = if field.iter().any(|byte| b"Ee".contains(byte)) { length } else { 0 };
            for (values, column) in channels.iter_mut().zip(columns).filter(|(_, column)| column.index == place) {
                let value = std::str::from_utf8(field).ok().and_then(fortran_number);
                let value = value.ok_or_else(|| format!("line {}: {}", lines.number, not_a_number(column, field)))?;
                values.push(value * column.factor);
            }
            place += 1;
            if place == width {
                place = 0;
                step += 1;
                if fields.peek().is_some() {
                    return Err(format!("line {}: a time step of {width} values ends inside it", lines.number));
                }
            }
        }
    }
    if step < steps {
        return Err(format!("the file is truncated: its header promises {steps} time steps, and it holds {step}"));
    }
    Ok((channels, false))
}

/// The remark on a file that goes on after its last time step.
pub fn surplus_remark(steps: u64) -> String {
    format!("more bytes follow the {steps} time steps that the header promises, and are not read")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_fortran_s_exponents_and_no_ranges() {
        let read = ["1.000-100", "-2.5+101", "1.5D+03", "1.5E-003"].map(fortran_number);
        assert_eq!(read, [1e-100, -2.5e101, 1500.0, 0.0015].map(Some));
        assert_eq!(["10-100", "1.5-2", "-", "*****"].map(fortran_number), [None; 4]);
    }
}
