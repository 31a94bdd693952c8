//! A comparison as an xlsx workbook. Figures are numbers, and users' text is never a formula.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::cells::{Cell, Role, Row};
use super::table::Table;
use super::text::with_unit;
use crate::output::excel::{A4, fitted, new_workbook};
use crate::units::significant;

const LABEL_WIDTH: usize = 38;
const OFFER_WIDTH: usize = 27;
const LINE_HEIGHT: f64 = 15.0;

pub fn as_workbook(comparison: &Table) -> Result<Vec<u8>, String> {
    write(comparison).map_err(|error| format!("the comparison does not fit in a workbook: {error}"))
}

fn write(comparison: &Table) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook("Comparison of offers")?;
    let offers = u16::try_from(comparison.unstated.len()).map_err(|_| XlsxError::RowColumnLimitError)?;
    let mut sheet = Sheet { cells: workbook.add_worksheet().set_name("Comparison")?, line: 0, offers };
    sheet.lay_out()?;
    for row in &comparison.rows {
        sheet.row(row)?;
    }
    sheet.line += 1;
    for note in &comparison.notes {
        sheet.note(note)?;
    }
    let list = workbook.add_worksheet().set_name("List")?.set_active(!comparison.is_short);
    Sheet { cells: list, line: 0, offers }.list(&comparison.list)?;
    workbook.save_to_buffer()
}

fn header_format(plain: Format) -> Format {
    plain.set_bold().set_font_color(0xFFFFFF).set_background_color(0x1F3864)
}

struct Sheet<'a> {
    cells: &'a mut Worksheet,
    /// The next one to write.
    line: u32,
    offers: u16,
}

impl Sheet<'_> {
    fn lay_out(&mut self) -> Result<(), XlsxError> {
        self.cells.set_column_width(0, LABEL_WIDTH as f64)?.set_column_range_width(
            1,
            self.offers,
            OFFER_WIDTH as f64,
        )?;
        self.cells.set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?.set_repeat_columns(0, 0)?.set_screen_gridlines(false);
        self.cells.set_paper_size(A4).set_print_fit_to_pages(self.offers.div_ceil(5), 0);
        self.cells.set_footer("&LComparison of offers&RPage &P of &N");
        Ok(())
    }

    /// A row for each offer, to sort and filter.
    fn list(&mut self, columns: &[Row]) -> Result<(), XlsxError> {
        let columns: Vec<Row> = columns.iter().flat_map(Row::in_numbers).collect();
        for (index, column) in (0..).zip(&columns) {
            let unit = column.unit().unwrap_or_default();
            self.line = 0;
            self.text(index, &with_unit(&column.label, unit), &header_format(Format::new()))?;
            for cell in &column.cells {
                self.line += 1;
                self.value(index, cell, unit, column.role, coloured(&Format::new(), cell, column.role))?;
            }
        }
        self.cells.autofilter(0, 0, self.line, columns.len() as u16 - 1)?.set_freeze_panes(1, 2)?.autofit();
        self.cells.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0).set_repeat_rows(0, 0).map(drop)
    }

    fn row(&mut self, row: &Row) -> Result<(), XlsxError> {
        let plain = Format::new().set_text_wrap().set_align(FormatAlign::VerticalCenter).set_align(FormatAlign::Left);
        let plain = plain.set_border_bottom(FormatBorder::Thin).set_border_bottom_color(0xD9D9D9);
        let format = match row.role {
            _ if self.line == 0 => header_format(plain),
            Role::Verdict => plain.set_bold().set_font_size(14),
            Role::Result => plain.set_bold(),
            _ => plain,
        };
        let label_format = format.clone().set_indent(u8::from(row.role == Role::Figure));
        let unit = row.unit().unwrap_or_default();
        if row.role != Role::Weakest {
            let label = with_unit(&row.label, unit);
            let texts = row.cells.iter().filter(|cell| cell.number.is_none()).map(|it| lines(&it.text, OFFER_WIDTH));
            self.make_room(texts.fold(lines(&label, LABEL_WIDTH), usize::max))?;
            self.text(0, &label, &label_format)?;
            for (column, cell) in (1..).zip(&row.cells) {
                self.value(column, cell, unit, row.role, coloured(&format, cell, row.role))?;
            }
            self.line += 1;
        }
        if row.cells.iter().any(|cell| cell.margin.is_some()) || row.role == Role::Weakest {
            let label = if row.role == Role::Weakest { row.label.clone() } else { format!("{}, margin", row.label) };
            self.make_room(lines(&label, LABEL_WIDTH))?;
            self.text(0, &label, &label_format)?;
            for (column, cell) in (1..).zip(&row.cells) {
                let format = coloured(&format, cell, row.role).set_num_format("+0.0%;-0.0%");
                match cell.margin {
                    Some(margin) => self.cells.write_number_with_format(self.line, column, margin, &format)?,
                    None => self.cells.write_blank(self.line, column, &format)?,
                };
            }
            self.line += 1;
        }
        Ok(())
    }

    /// Not every program makes a row as high as its wrapped text.
    fn make_room(&mut self, lines: usize) -> Result<(), XlsxError> {
        if lines > 1 {
            self.cells.set_row_height(self.line, LINE_HEIGHT * lines as f64)?;
        }
        Ok(())
    }

    fn value(&mut self, column: u16, cell: &Cell, unit: &str, role: Role, format: Format) -> Result<(), XlsxError> {
        let Some(number) = cell.number.filter(|_| cell.unit == unit) else {
            let text = if role == Role::Verdict { cell.text.to_uppercase() } else { cell.text.clone() };
            return self.text(column, &text, &format);
        };
        let digits = match role {
            Role::Offered if unit.is_empty() => 12,
            Role::Offered => 5,
            _ => 3,
        };
        let decimals = significant(number, digits).split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let pattern = format!("#,##0.{}", "0".repeat(decimals));
        let format = format.set_num_format(pattern.trim_end_matches('.'));
        self.cells.write_number_with_format(self.line, column, number, &format).map(drop)
    }

    fn text(&mut self, column: u16, text: &str, format: &Format) -> Result<(), XlsxError> {
        self.cells.write_string_with_format(self.line, column, fitted(text), format).map(drop)
    }

    /// Across all columns. A merged row does not grow with its text, so its height is set.
    fn note(&mut self, note: &str) -> Result<(), XlsxError> {
        let format = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let last = self.offers.min(5);
        let lines = note.chars().count().div_ceil(LABEL_WIDTH + OFFER_WIDTH * usize::from(last) - 8).clamp(1, 25);
        self.cells.merge_range(self.line, 0, self.line, last, &fitted(note), &format)?;
        self.cells.set_row_height(self.line, LINE_HEIGHT * lines as f64)?;
        self.line += 1;
        Ok(())
    }
}

fn lines(text: &str, width: usize) -> usize {
    text.chars().count().div_ceil(width - 2).min(25)
}

fn coloured(format: &Format, cell: &Cell, role: Role) -> Format {
    let (ink, tint) = match cell.result.as_deref() {
        None | Some("note") => return format.clone(),
        Some("pass") => (0x1B5E20, 0xE3F1E4),
        Some("fail" | "invalid") => (0xA61C00, 0xFBE3DE),
        Some(_) => (0x7A4B00, 0xFFF2CC),
    };
    match role {
        Role::Verdict => format.clone().set_font_color(0xFFFFFF).set_background_color(ink),
        Role::Result => format.clone().set_font_color(ink).set_background_color(tint),
        _ => format.clone().set_font_color(ink),
    }
}
