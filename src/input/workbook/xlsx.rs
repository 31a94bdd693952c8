//! Workbooks in xlsx and xlsm.

use std::borrow::Cow;
use std::collections::HashSet;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible};

use super::book::{Book, DATE, ERROR, Tab, UNCALCULATED, damaged, truth};
use super::number_format::NumberFormat;
use super::package::{Package, Replacement};
use super::rich_text::spell_out_runs;
use super::sheet::{Merge, Sheet};
use super::xml::{Step, Xml, flag};
use crate::input::Cell;
use crate::input::grid::check_size;

pub(super) struct Xlsx<'a> {
    workbook: calamine::Xlsx<Cursor<Cow<'a, [u8]>>>,
    tabs: Vec<Tab>,
    results: Results,
}

/// What the workbook says of its formulas' saved results.
#[derive(Clone, Copy, PartialEq)]
enum Results {
    Calculated,
    /// Programs that cannot calculate ask for it on loading, and save 0 unless they are given the result.
    LeftToTheReader,
    OutOfDate,
}

impl<'a> Xlsx<'a> {
    pub fn open(bytes: &'a [u8], mut package: Package) -> Result<Self, String> {
        let results = results(&String::from_utf8_lossy(&package.bytes("xl/workbook.xml")?))?;
        let mut replacements = Vec::new();
        for name in package.names() {
            let lower = name.to_lowercase();
            if lower.ends_with(".xml") && (lower.contains("sharedstrings") || lower.contains("sheet")) {
                let content = spell_out_runs(&String::from_utf8_lossy(&package.bytes(&name)?))?;
                replacements.extend(content.map(|content| Replacement { name, content }));
            }
        }
        replacements.sort_by(|a, b| a.name.cmp(&b.name));
        // calamine joins the runs of a text, and drops their styles.
        let bytes = if replacements.is_empty() { Cow::Borrowed(bytes) } else { package.with(&replacements)?.into() };
        let workbook = calamine::Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let tabs = sheets.map(|it| Tab { name: it.name.clone(), is_hidden: it.visible != SheetVisible::Visible });
        Ok(Xlsx { tabs: tabs.collect(), workbook, results })
    }

    fn uncalculated_formulas(&mut self, name: &str) -> Result<HashSet<(u32, u32)>, String> {
        let mut reader = self.workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let mut places = HashSet::new();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let has_result = match cell.value {
                DataRef::Empty => false,
                DataRef::Float(0.0) | DataRef::Int(0) => self.results == Results::Calculated,
                _ => self.results != Results::OutOfDate,
            };
            if cell.formula.is_some() && !has_result {
                places.insert(cell.pos);
                check_size(0, 0, places.len())?;
            }
        }
        Ok(places)
    }
}

fn results(workbook: &str) -> Result<Results, String> {
    let mut xml = Xml::new(workbook);
    while let Some(step) = xml.step()? {
        if let Step::Open(element) = step
            && element.local_name().as_ref() == "calcPr"
        {
            return Ok(match (flag(&element, "calcCompleted"), flag(&element, "fullCalcOnLoad")) {
                (Some(false), _) => Results::OutOfDate,
                (_, Some(true)) => Results::LeftToTheReader,
                _ => Results::Calculated,
            });
        }
    }
    // Every program that calculates says how.
    Ok(Results::LeftToTheReader)
}

impl Book for Xlsx<'_> {
    fn tabs(&self) -> &[Tab] {
        &self.tabs
    }

    fn read(&mut self, tab: usize, sheet: &mut Sheet) -> Result<(), String> {
        let name = self.tabs[tab].name.clone();
        let mut uncalculated = HashSet::new();
        if sheet.is_wanted_whole() {
            uncalculated = self.uncalculated_formulas(&name)?;
            for range in self.workbook.merge_cells_by_sheet_name(&name).map_err(damaged)? {
                let rows = range.start.0 as usize..=range.end.0 as usize;
                sheet.merge(Merge { rows, columns: range.start.1 as usize..=range.end.1 as usize })?;
            }
        }
        let mut reader = self.workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let formats: Vec<NumberFormat> = reader.styles().iter().map(format_of).collect();
        let general = NumberFormat::default();
        while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let format = formats.get(style).unwrap_or(&general);
            let cell = match found.get_value() {
                _ if uncalculated.contains(&found.get_position()) => Cell::Unusable(UNCALCULATED),
                DataRef::Empty => continue,
                DataRef::Int(value) => format.number(*value as f64),
                DataRef::Float(value) => format.number(*value),
                DataRef::DateTime(value) => format.number(value.as_f64()),
                DataRef::String(text) => format.text(text),
                DataRef::SharedString(text) => format.text(text),
                DataRef::Bool(value) => truth(*value),
                DataRef::Error(_) => Cell::Unusable(ERROR),
                _ => Cell::Unusable(DATE),
            };
            let (row, column) = found.get_position();
            sheet.put(row as usize, column as usize, cell)?;
            if sheet.has_enough() {
                break;
            }
        }
        Ok(())
    }
}

fn format_of(style: &calamine::Style) -> NumberFormat {
    let Some(format) = &style.number_format else { return NumberFormat::default() };
    // calamine calls the built-in formats that it does not know General, the East Asian dates among them.
    match format.format_id.and_then(|id| u16::try_from(id).ok()) {
        Some(id @ ..164) if format.format_code == "General" => NumberFormat::built_in(id),
        _ => NumberFormat::parse(&format.format_code),
    }
}
