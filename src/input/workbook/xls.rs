//! Workbooks of Excel 97 to 2003, after Microsoft's [MS-XLS].

use std::io::{Cursor, Read};

use super::binary::{Bytes, Shared};
use super::book::{Book, ERROR, PASSWORD, Tab, UNCALCULATED, damaged, truth};
use super::rich_text::Look;
use super::sheet::{Merge, Sheet};
use super::xls_records::Record;
use crate::input::Cell;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0A;
const FILE_PASS: u16 = 0x2F;
const FONT: u16 = 0x31;
const UNCALCED: u16 = 0x5E;
const BOUND_SHEET: u16 = 0x85;
const MUL_RK: u16 = 0xBD;
const RICH_STRING: u16 = 0xD6;
const STYLE: u16 = 0xE0;
const MERGE_CELLS: u16 = 0xE5;
const SHARED_STRINGS: u16 = 0xFC;
const SHARED_LABEL: u16 = 0xFD;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_OR_ERROR: u16 = 0x205;
const FORMULA_STRING: u16 = 0x207;
const RK: u16 = 0x27E;
const FORMAT: u16 = 0x41E;
const BEGIN: u16 = 0x809;

const TOO_OLD: &str = "it is from Excel 95 or earlier: open it, and save it as xlsx";

pub(super) struct Xls {
    stream: Vec<u8>,
    tabs: Vec<Tab>,
    /// Where each tab's records start.
    starts: Vec<usize>,
    shared: Shared,
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, String> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(PASSWORD.to_owned());
    } else if !file.is_stream("Workbook") && file.is_stream("Book") {
        return Err(TOO_OLD.to_owned());
    }
    let mut stream = Vec::new();
    // A stream cannot be longer than its file, whatever it declares.
    file.open_stream("Workbook")
        .map_err(damaged)?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    Ok(stream)
}

impl Xls {
    pub fn open(bytes: &[u8]) -> Result<Self, String> {
        let stream = workbook_stream(bytes)?;
        let (mut tabs, mut starts, mut shared) = (Vec::new(), Vec::new(), Shared::default());
        let mut record = Record::first(&stream)?;
        if record.kind != BEGIN || record.data.u16()? != 0x600 {
            return Err(TOO_OLD.to_owned());
        }
        while record.kind != END {
            if record.kind == BOUND_SHEET {
                let start = record.data.u32()? as usize;
                let [state, kind, length] = record.data.array()?;
                let name = record.string_of(length.into(), &shared)?;
                if kind == 0 {
                    tabs.push(Tab { name, is_hidden: state & 3 != 0 });
                    starts.push(start);
                }
            } else {
                read_shared(&mut record, &mut shared)?;
            }
            record = record.following()?;
        }
        Ok(Xls { stream, tabs, starts, shared })
    }
}

fn read_shared(record: &mut Record, shared: &mut Shared) -> Result<(), String> {
    match record.kind {
        FILE_PASS => return Err(PASSWORD.to_owned()),
        FONT => {
            // There is no font number 4.
            if shared.fonts.len() == 4 {
                shared.fonts.push(Look::Plain);
            }
            let [_, _, flags, _, _, _, _, _, script, _] = record.data.array()?;
            shared.fonts.push(Look::of_font(flags.into(), script.into()));
        }
        FORMAT => {
            let id = record.data.u16()?;
            let code = record.string(shared)?;
            shared.add_format(id, &code);
        }
        STYLE => {
            let _font = record.data.u16()?;
            shared.add_style(record.data.u16()?);
        }
        SHARED_STRINGS => {
            let _uses = record.data.u32()?;
            for _ in 0..record.data.u32()? {
                shared.add_string(record.string(shared)?)?;
            }
        }
        _ => {}
    }
    Ok(())
}

impl Book for Xls {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String> {
        let mut record = Record::first(self.stream.get(self.starts[tab]..).unwrap_or_default())?;
        let mut cells = Cells { shared: &self.shared, sheet, formulas: Formulas::default() };
        // A chart inside the sheet has a beginning, an end and numbers of its own.
        let mut depth = 1;
        while depth > 0 && !cells.sheet.has_enough() {
            record = record.following()?;
            match record.kind {
                BEGIN => depth += 1,
                END => depth -= 1,
                _ if depth == 1 => cells.read(&mut record)?,
                _ => {}
            }
        }
        // Programs that cannot calculate leave every result blank.
        for place in cells.formulas.blank.iter().filter(|_| !cells.formulas.has_results) {
            cells.sheet.put(place.row, place.column, Cell::Unusable(UNCALCULATED))?;
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Place {
    row: usize,
    column: usize,
    style: usize,
}

#[derive(Default)]
struct Formulas {
    are_out_of_date: bool,
    has_results: bool,
    blank: Vec<Place>,
    /// The formula whose text comes in a record of its own.
    awaiting_text: Option<Place>,
}

struct Cells<'a> {
    shared: &'a Shared,
    sheet: &'a mut Sheet,
    formulas: Formulas,
}

impl Cells<'_> {
    fn read(&mut self, record: &mut Record) -> Result<(), String> {
        let data = &mut record.data;
        match record.kind {
            UNCALCED => self.formulas.are_out_of_date = true,
            MERGE_CELLS => {
                for _ in 0..data.u16()? {
                    let mut range = || Ok::<_, String>(data.u16()?.into()..=data.u16()?.into());
                    self.sheet.merge(Merge { rows: range()?, columns: range()? })?;
                }
            }
            MUL_RK => {
                let (row, mut column) = (data.u16()?.into(), data.u16()?.into());
                while data.0.len() > 2 {
                    let format = self.shared.format(data.u16()?.into())?;
                    self.sheet.put(row, column, format.number(data.packed_number()?))?;
                    column += 1;
                }
            }
            FORMULA_STRING => {
                if let Some(place) = self.formulas.awaiting_text.take() {
                    let cell = self.shared.format(place.style)?.text(&record.string(self.shared)?);
                    self.sheet.put(place.row, place.column, cell)?;
                }
            }
            FORMULA | NUMBER | RK | LABEL | RICH_STRING | SHARED_LABEL | BOOL_OR_ERROR => {
                let place = Place { row: data.u16()?.into(), column: data.u16()?.into(), style: data.u16()?.into() };
                let cell = self.cell(record, place)?;
                self.sheet.put(place.row, place.column, cell)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn cell(&mut self, record: &mut Record, place: Place) -> Result<Cell, String> {
        let format = self.shared.format(place.style)?;
        Ok(match record.kind {
            NUMBER => format.number(record.data.f64()?),
            RK => format.number(record.data.packed_number()?),
            LABEL => format.text(&record.string(self.shared)?),
            RICH_STRING => Cell::Unusable("text in an old mixed style (save the workbook as xlsx)"),
            SHARED_LABEL => self.shared.string(record.data.u32()?, place.style)?,
            FORMULA => self.formula(&mut record.data, place)?,
            _ => match record.data.array()? {
                [value, 0] => truth(value != 0),
                _ => Cell::Unusable(ERROR),
            },
        })
    }

    fn formula(&mut self, data: &mut Bytes, place: Place) -> Result<Cell, String> {
        /// Calculate always, and on loading.
        const LEFT_TO_THE_READER: u16 = 0b11;
        let result: [u8; 8] = data.array()?;
        let is_placeholder = result == [0; 8] && data.u16()? & LEFT_TO_THE_READER == LEFT_TO_THE_READER;
        if self.formulas.are_out_of_date || is_placeholder {
            return Ok(Cell::Unusable(UNCALCULATED));
        }
        if let [3, .., 0xFF, 0xFF] = result {
            self.formulas.blank.push(place);
            return Ok(Cell::Empty);
        }
        self.formulas.has_results = true;
        Ok(match result {
            [0, .., 0xFF, 0xFF] => {
                self.formulas.awaiting_text = Some(place);
                Cell::Empty
            }
            [1, _, value, .., 0xFF, 0xFF] => truth(value != 0),
            [.., 0xFF, 0xFF] => Cell::Unusable(ERROR),
            _ => self.shared.format(place.style)?.number(f64::from_le_bytes(result)),
        })
    }
}
