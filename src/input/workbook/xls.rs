//! Workbooks of Excel 97 to 2003, after Microsoft's [MS-XLS].

use std::collections::HashMap;
use std::io::{Cursor, Read};

use super::binary::{Bytes, ONE_CHARACTER, Shared, Style};
use super::book::{Book, ERROR, PASSWORD, Tab, UNCALCULATED, damaged, truth};
use super::rich_text::Look;
use super::sheet::{Merge, Position, Sheet};
use super::xls_records::Record;
use crate::input::Cell;

const FORMULA: u16 = 0x06;
const END: u16 = 0x0A;
const NOTE: u16 = 0x1C;
const FILE_PASS: u16 = 0x2F;
const FONT: u16 = 0x31;
const OBJECT: u16 = 0x5D;
const UNCALCED: u16 = 0x5E;
const COLUMNS: u16 = 0x7D;
const BOUND_SHEET: u16 = 0x85;
const MUL_RK: u16 = 0xBD;
const RICH_STRING: u16 = 0xD6;
const STYLE: u16 = 0xE0;
const MERGE_CELLS: u16 = 0xE5;
const DRAWING: u16 = 0xEC;
const SHARED_STRINGS: u16 = 0xFC;
const SHARED_LABEL: u16 = 0xFD;
const OBJECT_TEXT: u16 = 0x1B6;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_OR_ERROR: u16 = 0x205;
const FORMULA_STRING: u16 = 0x207;
const ROW: u16 = 0x208;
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
    // Some programs do not fill the last sector. Byte 30 is the power of two of a sector's size.
    let sector = if bytes.get(30) == Some(&12) { 4096 } else { 512 };
    let mut padded = bytes.to_vec();
    padded.resize(bytes.len().next_multiple_of(sector), 0);
    let mut file = cfb::CompoundFile::open(Cursor::new(padded)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(PASSWORD.to_owned());
    }
    let name = if file.is_stream("Book") && !file.is_stream("Workbook") { "Book" } else { "Workbook" };
    let mut stream = Vec::new();
    // A stream cannot be longer than its file, whatever it declares.
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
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
        STYLE => shared.add_style(Style { font: record.data.u16()?, format: record.data.u16()? }),
        SHARED_STRINGS => {
            // Some programs count them wrongly. A cell whose string is missing is refused when it is read.
            let _counts = record.data.take(8)?;
            while record.has_more() {
                let Ok(text) = record.string(shared) else { break };
                shared.add_string(text)?;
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
        let mut objects = Objects::default();
        // A chart inside the sheet has a beginning, an end and numbers of its own.
        let mut depth = 1;
        while depth > 0 && !cells.sheet.has_enough() {
            record = record.following()?;
            match record.kind {
                BEGIN => depth += 1,
                END => depth -= 1,
                // Cells can be read without an object that is damaged.
                DRAWING | OBJECT | OBJECT_TEXT | NOTE if depth == 1 => _ = objects.read(&mut record),
                _ if depth == 1 => cells.read(&mut record)?,
                _ => {}
            }
        }
        for (at, text) in &objects.texts {
            cells.sheet.annotate(*at, text)?;
        }
        // Programs that cannot calculate leave every result blank.
        for place in cells.formulas.blank.iter().filter(|_| !cells.formulas.has_results) {
            cells.sheet.put(place.row, place.column, Cell::Unusable(UNCALCULATED))?;
        }
        Ok(())
    }
}

/// Comments and text boxes. Each is a drawing with its corner, an object with its id, and then a text.
#[derive(Default)]
struct Objects {
    corner: Position,
    texts: Vec<(Position, String)>,
    /// The index among `texts`, by the object's id.
    indices: HashMap<u16, usize>,
}

impl Objects {
    fn read(&mut self, record: &mut Record) -> Result<(), String> {
        /// The header of the 18 bytes that tie a shape to the cells.
        const ANCHOR: &[u8] = &[0, 0, 0x10, 0xF0, 18, 0, 0, 0];
        let data = &mut record.data;
        match record.kind {
            DRAWING => {
                let Some(start) = data.0.windows(ANCHOR.len()).rposition(|it| it == ANCHOR) else { return Ok(()) };
                data.take(start + ANCHOR.len())?;
                let [_flags, column, _offset, row] = data.u16s()?;
                self.corner = Position { row: row.into(), column: column.into() };
            }
            OBJECT => {
                let [_part, _length, _kind, id] = data.u16s()?;
                self.indices.insert(id, self.texts.len());
            }
            OBJECT_TEXT => self.texts.push((self.corner, record.object_text()?)),
            // A comment's box floats beside its cell, which this record names.
            _ => {
                let [row, column, _flags, id] = data.u16s()?;
                if let Some((at, _)) = self.indices.get(&id).and_then(|index| self.texts.get_mut(*index)) {
                    *at = Position { row: row.into(), column: column.into() };
                }
            }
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
            ROW => {
                if let Ok([row, _, _, _height, _, _, flags]) = data.u16s()
                    && flags & 0x20 != 0
                {
                    self.sheet.hide_row(row.into());
                }
            }
            COLUMNS => {
                if let Ok([first, last, width, _style, flags]) = data.u16s()
                    && (flags & 1 != 0 || width < ONE_CHARACTER)
                {
                    self.sheet.hide_columns(first.into(), last.into())?;
                }
            }
            MERGE_CELLS => {
                for _ in 0..data.u16()? {
                    let mut range = || Ok::<_, String>(data.u16()?.into()..=data.u16()?.into());
                    self.sheet.merge(Merge { rows: range()?, columns: range()? })?;
                }
            }
            MUL_RK => {
                let (row, mut column) = (data.u16()?.into(), data.u16()?.into());
                while data.0.len() > 2 {
                    let style = data.u16()?.into();
                    self.put(Place { row, column, style }, self.shared.format(style)?.number(data.packed_number()?))?;
                    column += 1;
                }
            }
            FORMULA_STRING => {
                if let Some(place) = self.formulas.awaiting_text.take() {
                    let cell = self.shared.format(place.style)?.text(&record.string(self.shared)?);
                    self.put(place, cell)?;
                }
            }
            FORMULA | NUMBER | RK | LABEL | RICH_STRING | SHARED_LABEL | BOOL_OR_ERROR => {
                let place = Place { row: data.u16()?.into(), column: data.u16()?.into(), style: data.u16()?.into() };
                let cell = self.cell(record, place)?;
                self.put(place, cell)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn put(&mut self, place: Place, cell: Cell) -> Result<(), String> {
        self.sheet.put(place.row, place.column, self.shared.look(place.style).of_cell(cell))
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
