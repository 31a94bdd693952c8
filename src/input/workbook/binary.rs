//! What xls and xlsb have in common: numbers, styles and rich text in little-endian records.

use std::collections::HashMap;

use super::book::damaged;
use super::number_format::NumberFormat;
use super::rich_text::Look;
use crate::input::Cell;
use crate::input::grid::check_size;

/// As the width of a column.
pub(super) const ONE_CHARACTER: u16 = 256;

/// The part of a record that is still to be read.
#[derive(Clone, Copy)]
pub(super) struct Bytes<'a>(pub &'a [u8]);

pub(super) fn cut_short() -> String {
    damaged("a record in it is cut short")
}

impl<'a> Bytes<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], String> {
        self.0.split_off(..count).ok_or_else(cut_short)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], String> {
        self.take(N)?.try_into().map_err(|_| cut_short())
    }

    pub fn u8(&mut self) -> Result<u8, String> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16, String> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u16s<const N: usize>(&mut self) -> Result<[u16; N], String> {
        let bytes = self.take(2 * N)?;
        Ok(std::array::from_fn(|at| u16::from_le_bytes([bytes[2 * at], bytes[2 * at + 1]])))
    }

    pub fn u32(&mut self) -> Result<u32, String> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn f64(&mut self) -> Result<f64, String> {
        self.array().map(f64::from_le_bytes)
    }

    /// An RK number: 30 bits of an integer or of a float's upper end, perhaps times 100.
    pub fn packed_number(&mut self) -> Result<f64, String> {
        let bits = self.u32()?;
        let is_integer = bits & 2 != 0;
        let value = if is_integer { f64::from(bits as i32 >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
        Ok(if bits & 1 != 0 { value / 100.0 } else { value })
    }

    pub fn utf16(&mut self, count: usize) -> Result<impl Iterator<Item = u16> + use<'a>, String> {
        Ok(self.take(count.saturating_mul(2))?.as_chunks().0.iter().map(|pair| u16::from_le_bytes(*pair)))
    }
}

/// From this character of a text on, this font is used.
pub(super) struct Run {
    pub start: u16,
    pub font: u16,
}

/// The numbers of a cell style's number format and font.
pub(super) struct Style {
    pub format: u16,
    pub font: u16,
}

/// What the cells of all sheets refer to.
#[derive(Default)]
pub(super) struct Shared {
    formats: HashMap<u16, NumberFormat>,
    styles: Vec<Style>,
    pub fonts: Vec<Look>,
    strings: Vec<Box<str>>,
}

impl Shared {
    pub fn add_format(&mut self, id: u16, code: &str) {
        self.formats.insert(id, NumberFormat::parse(code));
    }

    pub fn add_style(&mut self, style: Style) {
        self.formats.entry(style.format).or_insert_with(|| NumberFormat::built_in(style.format));
        self.styles.push(style);
    }

    pub fn add_string(&mut self, text: String) -> Result<(), String> {
        self.strings.push(text.into());
        check_size(0, 0, self.strings.len())
    }

    pub fn format(&self, style: usize) -> Result<&NumberFormat, String> {
        let format = self.styles.get(style).and_then(|style| self.formats.get(&style.format));
        format.ok_or_else(|| damaged("a cell has a style that it does not hold"))
    }

    pub fn look(&self, style: usize) -> Look {
        self.styles.get(style).and_then(|style| self.fonts.get(usize::from(style.font))).copied().unwrap_or_default()
    }

    pub fn string(&self, index: u32, style: usize) -> Result<Cell, String> {
        let text =
            self.strings.get(index as usize).ok_or_else(|| damaged("a cell has a text that it does not hold"))?;
        Ok(self.format(style)?.text(text))
    }

    pub fn rich_text(&self, units: &[u16], runs: &[Run]) -> String {
        let (mut text, mut start, mut look) = (String::new(), 0, Look::Plain);
        for run in runs {
            let end = usize::from(run.start).clamp(start, units.len());
            text += &look.apply(&String::from_utf16_lossy(&units[start..end]));
            start = end;
            look = self.fonts.get(usize::from(run.font)).copied().unwrap_or_default();
        }
        text + &look.apply(&String::from_utf16_lossy(&units[start..]))
    }
}
