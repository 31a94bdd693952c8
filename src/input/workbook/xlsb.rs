//! Excel's binary workbooks, after Microsoft's [MS-XLSB].

use super::annotations::read_annotations;
use super::binary::{Bytes, ONE_CHARACTER, Run, Shared, Style};
use super::book::{Book, ERROR, Tab, UNCALCULATED, damaged, truth};
use super::package::Package;
use super::rich_text::Look;
use super::sheet::{Merge, Position, Sheet};
use crate::input::Cell;
use crate::input::grid::check_size;

const ROW: usize = 0x00;
const BLANK: usize = 0x01;
const RK: usize = 0x02;
const BOOL: usize = 0x04;
const REAL: usize = 0x05;
const STRING: usize = 0x06;
const SHARED_STRING: usize = 0x07;
const FORMULA_STRING: usize = 0x08;
const FORMULA_NUMBER: usize = 0x09;
const FORMULA_BOOL: usize = 0x0A;
const FORMULA_ERROR: usize = 0x0B;
/// These are the first seven again, in the next column and without its number.
const SHORT_BLANK: usize = 0x0C;
const SHORT_SHARED_STRING: usize = 0x12;
const STRING_ITEM: usize = 0x13;
const FONT: usize = 0x2B;
const FORMAT: usize = 0x2C;
const STYLE: usize = 0x2F;
const COLUMNS: usize = 0x3C;
const RICH_STRING: usize = 0x3E;
const END_SHEET: usize = 0x82;
const END_CELLS: usize = 0x92;
const SHEET: usize = 0x9C;
const CALCULATION: usize = 0x9D;
const MERGE: usize = 0xB0;
const BEGIN_CELL_STYLES: usize = 0x269;
const END_CELL_STYLES: usize = 0x26A;
const COMMENT: usize = 0x27B;
const COMMENT_TEXT: usize = 0x27D;

/// Among the flags of `CALCULATION`.
const CALCULATE_ON_LOAD: u16 = 0x01;
const SOME_UNCALCULATED: u16 = 0x10;

pub(super) struct Xlsb<'a> {
    package: Package<'a>,
    tabs: Vec<Tab>,
    /// The part that holds each tab.
    parts: Vec<String>,
    shared: Shared,
    calculation: u16,
}

struct Record<'a> {
    kind: usize,
    data: Bytes<'a>,
}

/// Seven bits to a byte, lowest first.
fn variable_number(bytes: &mut Bytes) -> Result<usize, String> {
    let mut number = 0;
    for shift in [0, 7, 14, 21] {
        let byte = bytes.u8()?;
        number |= usize::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            break;
        }
    }
    Ok(number)
}

fn next_record<'a>(part: &mut Bytes<'a>) -> Result<Option<Record<'a>>, String> {
    if part.0.is_empty() {
        return Ok(None);
    }
    let kind = variable_number(part)?;
    let length = variable_number(part)?;
    Ok(Some(Record { kind, data: Bytes(part.take(length)?) }))
}

fn characters(data: &mut Bytes) -> Result<Vec<u16>, String> {
    let length = data.u32()?;
    Ok(if length == u32::MAX { Vec::new() } else { data.utf16(length as usize)?.collect() })
}

fn string(data: &mut Bytes) -> Result<String, String> {
    Ok(String::from_utf16_lossy(&characters(data)?))
}

fn rich_string(data: &mut Bytes, shared: &Shared) -> Result<String, String> {
    let has_runs = data.u8()? & 1 != 0;
    let units = characters(data)?;
    let mut runs = Vec::new();
    for _ in 0..if has_runs { data.u32()? } else { 0 } {
        runs.push(Run { start: data.u16()?, font: data.u16()? });
    }
    Ok(shared.rich_text(&units, &runs))
}

fn read_comments(package: &mut Package, worksheet: &str, sheet: &mut Sheet) -> Result<(), String> {
    let comments = package.relations(worksheet)?.into_iter().find(|relation| relation.kind == "comments");
    let bytes = comments.map_or(Ok(Vec::new()), |relation| package.bytes(&relation.part))?;
    let (mut part, mut at) = (Bytes(&bytes), Position::default());
    while let Some(Record { kind, mut data }) = next_record(&mut part)? {
        if kind == COMMENT {
            let [_author, row, _last_row, column] = [data.u32()?, data.u32()?, data.u32()?, data.u32()?];
            at = Position { row: row as usize, column: column as usize };
        } else if kind == COMMENT_TEXT {
            sheet.annotate(at, &rich_string(&mut data, &Shared::default())?)?;
        }
    }
    Ok(())
}

fn read_shared(package: &mut Package) -> Result<Shared, String> {
    let (mut shared, mut is_in_cell_styles) = (Shared::default(), false);
    for name in ["xl/styles.bin", "xl/sharedStrings.bin"] {
        let bytes = package.bytes(name)?;
        let mut part = Bytes(&bytes);
        while let Some(Record { kind, mut data }) = next_record(&mut part)? {
            match kind {
                FORMAT => shared.add_format(data.u16()?, &string(&mut data)?),
                FONT => {
                    let [_, _, flags, _, _, _, script, _] = data.array()?;
                    shared.fonts.push(Look::of_font(flags.into(), script.into()));
                }
                BEGIN_CELL_STYLES | END_CELL_STYLES => is_in_cell_styles = kind == BEGIN_CELL_STYLES,
                STYLE if is_in_cell_styles => {
                    let [_parent, format, font] = data.u16s()?;
                    shared.add_style(Style { format, font });
                }
                STRING_ITEM => shared.add_string(rich_string(&mut data, &shared)?)?,
                _ => {}
            }
        }
    }
    Ok(shared)
}

impl<'a> Xlsb<'a> {
    pub fn open(mut package: Package<'a>) -> Result<Self, String> {
        let mut worksheets = package.worksheets("xl/workbook.bin")?;
        let shared = read_shared(&mut package)?;
        let bytes = package.bytes("xl/workbook.bin")?;
        let mut book = Xlsb { package, tabs: Vec::new(), parts: Vec::new(), shared, calculation: CALCULATE_ON_LOAD };
        let mut part = Bytes(&bytes);
        while let Some(Record { kind, mut data }) = next_record(&mut part)? {
            if kind == SHEET {
                let is_hidden = data.u32()? != 0;
                let _number = data.u32()?;
                if let Some(worksheet) = worksheets.remove(&string(&mut data)?) {
                    book.tabs.push(Tab { name: string(&mut data)?, is_hidden });
                    book.parts.push(worksheet);
                    check_size(book.tabs.len(), 0, 0)?;
                }
            } else if kind == CALCULATION {
                let _settings = data.take(24)?;
                book.calculation = data.u8()?.into();
            }
        }
        Ok(book)
    }

    fn cell(&self, kind: usize, data: &mut Bytes) -> Result<Cell, String> {
        let style = (data.u32()? & 0xFF_FFFF) as usize;
        let format = self.shared.format(style)?;
        let cell = match kind {
            BLANK => Cell::Empty,
            FORMULA_STRING..=FORMULA_ERROR if self.calculation & SOME_UNCALCULATED != 0 => Cell::Unusable(UNCALCULATED),
            RK => format.number(data.packed_number()?),
            REAL => format.number(data.f64()?),
            FORMULA_NUMBER => match data.f64()? {
                0.0 if self.calculation & CALCULATE_ON_LOAD != 0 => Cell::Unusable(UNCALCULATED),
                result => format.number(result),
            },
            STRING | FORMULA_STRING => format.text(&string(data)?),
            RICH_STRING => format.text(&rich_string(data, &self.shared)?),
            SHARED_STRING => self.shared.string(data.u32()?, style)?,
            BOOL | FORMULA_BOOL => truth(data.u8()? != 0),
            _ => Cell::Unusable(ERROR),
        };
        Ok(self.shared.look(style).of_cell(cell))
    }
}

impl Book for Xlsb<'_> {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String> {
        read_annotations(&mut self.package, &self.parts[tab], sheet)?;
        read_comments(&mut self.package, &self.parts[tab], sheet)?;
        let bytes = self.package.bytes(&self.parts[tab])?;
        let (mut part, mut row, mut next_column) = (Bytes(&bytes), 0, 0);
        let mut is_past_cells = false;
        while let Some(Record { kind, mut data }) = next_record(&mut part)? {
            let mut index = || data.u32().map(|index| index as usize);
            match kind {
                _ if kind == END_SHEET || sheet.has_enough() => return Ok(()),
                MERGE => sheet.merge(Merge { rows: index()?..=index()?, columns: index()?..=index()? })?,
                END_CELLS => is_past_cells = true,
                // Excel for the Mac adds records of its own here, under the numbers that those of cells have.
                _ if is_past_cells => {}
                COLUMNS => {
                    let [first, last, width, _style] = [index()?, index()?, index()?, index()?];
                    if data.u16()? & 1 != 0 || width < ONE_CHARACTER.into() {
                        sheet.hide_columns(first, last)?;
                    }
                }
                ROW => {
                    row = index()?;
                    next_column = 0;
                    if data.u16s().is_ok_and(|[_, _, _height, flags]| flags & 0x1000 != 0) {
                        sheet.hide_row(row);
                    }
                }
                BLANK..=FORMULA_ERROR | RICH_STRING => {
                    let column = index()?;
                    sheet.put(row, column, self.cell(kind, &mut data)?)?;
                    next_column = column.saturating_add(1);
                }
                SHORT_BLANK..=SHORT_SHARED_STRING => {
                    sheet.put(row, next_column, self.cell(kind - SHORT_BLANK + BLANK, &mut data)?)?;
                    next_column = next_column.saturating_add(1);
                }
                _ => {}
            }
        }
        Err(damaged("a sheet in it is cut short"))
    }
}
