//! Excel's binary workbooks, after Microsoft's [MS-XLSB].

use std::collections::HashMap;

use super::binary::{Bytes, Run, Shared};
use super::book::{Book, ERROR, Tab, UNCALCULATED, damaged, truth};
use super::package::Package;
use super::rich_text::Look;
use super::sheet::{Merge, Sheet};
use super::xml::{Step, Xml, attribute};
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
const RICH_STRING: usize = 0x3E;
const END_SHEET: usize = 0x82;
const SHEET: usize = 0x9C;
const CALCULATION: usize = 0x9D;
const MERGE: usize = 0xB0;
const BEGIN_CELL_STYLES: usize = 0x269;
const END_CELL_STYLES: usize = 0x26A;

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

/// The part of each worksheet, by the id under which the workbook names it.
fn worksheet_parts(relations: &str) -> Result<HashMap<String, String>, String> {
    let (mut xml, mut parts) = (Xml::new(relations), HashMap::new());
    while let Some(step) = xml.step()? {
        if let Step::Open(element) = step
            && attribute(&element, "Type").is_some_and(|kind| kind.ends_with("/worksheet"))
            && let Some((id, target)) = attribute(&element, "Id").zip(attribute(&element, "Target"))
        {
            parts.insert(id, target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned));
        }
    }
    Ok(parts)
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
                    let _parent = data.u16()?;
                    shared.add_style(data.u16()?);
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
        let mut worksheets = worksheet_parts(&package.text("xl/_rels/workbook.bin.rels")?)?;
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
        Ok(match kind {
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
        })
    }
}

impl Book for Xlsb<'_> {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String> {
        let bytes = self.package.bytes(&self.parts[tab])?;
        let (mut part, mut row, mut next_column) = (Bytes(&bytes), 0, 0);
        while let Some(Record { kind, mut data }) = next_record(&mut part)? {
            let mut index = || data.u32().map(|index| index as usize);
            match kind {
                _ if kind == END_SHEET || sheet.has_enough() => return Ok(()),
                ROW => {
                    row = index()?;
                    next_column = 0;
                }
                MERGE => sheet.merge(Merge { rows: index()?..=index()?, columns: index()?..=index()? })?,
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
