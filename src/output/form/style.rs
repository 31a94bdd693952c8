//! How the sheets of a form look, on screen and on paper.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use crate::output::excel::{A4, fitted};

const INK: u32 = 0x1F3864;
const RULE: u32 = 0xBFC5CF;
const LINE_HEIGHT: f64 = 12.75;

pub fn plain() -> Format {
    let font = Format::new().set_font_name("Arial").set_font_size(10);
    font.set_text_wrap().set_align(FormatAlign::VerticalCenter).set_align(FormatAlign::Left)
}

pub fn ruled() -> Format {
    plain().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(RULE)
}

pub fn aside() -> Format {
    ruled().set_font_size(9).set_font_color(0x555555)
}

/// As text, or a spreadsheet would turn `5-6` into a date.
pub fn entry() -> Format {
    plain().set_border(FormatBorder::Thin).set_border_color(RULE).set_background_color(0xFFFBE6).set_num_format("@")
}

pub fn heading() -> Format {
    plain().set_bold().set_font_color(0xFFFFFF).set_background_color(INK)
}

/// It runs on into the cells beside it.
pub fn band() -> Format {
    let font = Format::new().set_font_name("Arial").set_font_size(11).set_bold().set_font_color(INK);
    font.set_align(FormatAlign::VerticalCenter).set_background_color(0xDDE3EE)
}

/// A sheet that is written from the top down.
pub struct Page<'a> {
    pub cells: &'a mut Worksheet,
    /// The next one to write.
    pub row: u32,
    widths: &'a [u16],
}

impl<'a> Page<'a> {
    /// `widths` are those of its columns, in characters.
    pub fn new(cells: &'a mut Worksheet, name: &str, widths: &'a [u16], footer: &str) -> Result<Self, XlsxError> {
        cells.set_name(name)?.set_screen_gridlines(false).set_paper_size(A4).set_print_fit_to_pages(1, 0);
        cells.set_margins(0.55, 0.45, 0.55, 0.7, 0.3, 0.35).set_footer(format!("&L&8{footer}&R&8Page &P of &N"));
        for (column, width) in (0..).zip(widths) {
            cells.set_column_width(column, *width)?;
        }
        Ok(Page { cells, row: 0, widths })
    }

    fn last_column(&self) -> u16 {
        self.widths.len() as u16 - 1
    }

    pub fn title(&mut self, title: &str, subtitle: &str) -> Result<(), XlsxError> {
        let format = plain().set_bold().set_font_color(INK);
        self.across(title, &format.clone().set_font_size(18), 28.0)?;
        let lines = lines_of(subtitle, usize::from(self.widths.iter().sum::<u16>()) * 4 / 5);
        self.across(subtitle, &format.set_font_size(12), 4.0 + 15.0 * lines as f64)
    }

    pub fn paragraph(&mut self, text: &str) -> Result<(), XlsxError> {
        let lines = lines_of(text, usize::from(self.widths.iter().sum::<u16>()) * 11 / 10);
        self.across(text, &plain(), 3.0 + LINE_HEIGHT * lines as f64)
    }

    fn across(&mut self, text: &str, format: &Format, height: f64) -> Result<(), XlsxError> {
        self.cells.merge_range(self.row, 0, self.row, self.last_column(), &fitted(text), format)?;
        self.end_row(height)
    }

    pub fn gap(&mut self) -> Result<(), XlsxError> {
        self.end_row(8.0)
    }

    pub fn band(&mut self, text: &str) -> Result<(), XlsxError> {
        for column in 0..=self.last_column() {
            self.text(column, if column == 0 { text } else { "" }, &band())?;
        }
        self.end_row(19.0)
    }

    /// Never a formula, whatever it starts with.
    pub fn text(&mut self, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.cells.write_string_with_format(self.row, column, fitted(text), format).map(drop)
    }

    /// One text to a column, in a row as high as they need.
    pub fn texts(&mut self, texts: &[(&str, Format)]) -> Result<(), XlsxError> {
        for (column, (text, format)) in (0..).zip(texts) {
            self.text(column, text, format)?;
        }
        let lines =
            texts.iter().zip(self.widths).map(|((text, _), width)| lines_of(text, usize::from(*width) * 12 / 10));
        self.end_lines(lines.max().unwrap_or(1))
    }

    pub fn end_lines(&mut self, lines: usize) -> Result<(), XlsxError> {
        self.end_row(5.5 + LINE_HEIGHT * lines as f64)
    }

    fn end_row(&mut self, height: f64) -> Result<(), XlsxError> {
        self.cells.set_row_height(self.row, height.min(400.0))?;
        self.row += 1;
        Ok(())
    }
}

/// Excel does not fit a row to its text when it opens a file.
pub fn lines_of(text: &str, width: usize) -> usize {
    let (mut lines, mut used) = (1, 0);
    for length in text.split(' ').map(|word| word.chars().count()) {
        if used > 0 && used + length > width {
            lines += 1;
            used = 0;
        }
        lines += length.saturating_sub(1) / width;
        used += length + 1;
    }
    lines
}
