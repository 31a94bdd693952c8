//! Workbooks in xlsx and xlsm.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible};

use super::annotations::read_annotations;
use super::book::{Book, ERROR, Tab, UNCALCULATED, damaged, truth};
use super::number_format::NumberFormat;
use super::package::{Package, Replacement};
use super::rich_text::{Look, spell_out_runs};
use super::sheet::{Merge, Sheet};
use super::xml::{Xml, attribute, flag, number};
use crate::input::Cell;
use crate::input::grid::{DATE, check_size};

pub(super) struct Xlsx<'a> {
    workbook: calamine::Xlsx<Cursor<Cow<'a, [u8]>>>,
    package: Package<'a>,
    tabs: Vec<Tab>,
    contents: Contents,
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
    pub fn open(bytes: &'a [u8], mut package: Package<'a>) -> Result<Self, String> {
        let contents = contents(&mut package)?;
        let mut replacements = Vec::new();
        for name in package.names() {
            let lower = name.to_lowercase();
            if lower.ends_with(".xml") && (lower.contains("sharedstrings") || lower.contains("sheet")) {
                let content = spell_out_runs(&package.text(&name)?)?;
                replacements.extend(content.map(|content| Replacement { name, content }));
            }
        }
        replacements.sort_by(|a, b| a.name.cmp(&b.name));
        // calamine joins the runs of a text, and drops their styles.
        let bytes = if replacements.is_empty() { Cow::Borrowed(bytes) } else { package.with(&replacements)?.into() };
        let workbook = calamine::Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let tabs = sheets.map(|it| Tab { name: it.name.clone(), is_hidden: it.visible != SheetVisible::Visible });
        Ok(Xlsx { tabs: tabs.collect(), workbook, package, contents })
    }

    fn uncalculated_formulas(&mut self, name: &str) -> Result<HashSet<(u32, u32)>, String> {
        let mut reader = self.workbook.worksheet_cells_reader(name).map_err(damaged)?;
        let mut places = HashSet::new();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let has_result = match cell.value {
                DataRef::Empty => false,
                DataRef::Float(0.0) | DataRef::Int(0) => self.contents.results == Results::Calculated,
                _ => self.contents.results != Results::OutOfDate,
            };
            if cell.formula.is_some() && !has_result {
                places.insert(cell.pos);
                check_size(0, 0, places.len())?;
            }
        }
        Ok(places)
    }
}

/// What the workbook's own part says.
struct Contents {
    results: Results,
    /// The part of each worksheet, by its name.
    parts: HashMap<String, String>,
}

fn contents(package: &mut Package) -> Result<Contents, String> {
    let main = package.relations("")?.into_iter().find(|relation| relation.kind == "officeDocument");
    let main = main.map_or("xl/workbook.xml".to_owned(), |relation| relation.part);
    let (text, mut worksheets) = (package.text(&main)?, package.worksheets(&main)?);
    // Every program that calculates says how.
    let mut contents = Contents { results: Results::LeftToTheReader, parts: HashMap::new() };
    let mut xml = Xml::new(&text);
    while let Some(element) = xml.next_element()? {
        if element.local_name().as_ref() == "sheet" {
            let part = attribute(&element, "id").and_then(|id| worksheets.remove(&id));
            contents.parts.extend(attribute(&element, "name").zip(part));
        } else if element.local_name().as_ref() == "calcPr" {
            contents.results = match (flag(&element, "calcCompleted"), flag(&element, "fullCalcOnLoad")) {
                (Some(false), _) => Results::OutOfDate,
                (_, Some(true)) => Results::LeftToTheReader,
                _ => Results::Calculated,
            };
        }
    }
    Ok(contents)
}

/// calamine does not tell which rows and columns are hidden.
fn read_hidden(worksheet: &str, sheet: &mut Sheet) -> Result<(), String> {
    let (mut xml, mut next_row) = (Xml::new(worksheet), 0);
    while let Some(element) = xml.next_element()? {
        let is_hidden =
            |size| flag(&element, "hidden") == Some(true) || number(&element, size).is_some_and(|size: f64| size < 1.0);
        let index = |name| number::<usize>(&element, name)?.checked_sub(1);
        match element.local_name().as_ref() {
            "col" if is_hidden("width") => sheet.hide_columns(index("min").unwrap_or(0), index("max").unwrap_or(0))?,
            "row" => {
                let row = index("r").unwrap_or(next_row);
                if is_hidden("ht") {
                    sheet.hide_row(row);
                }
                next_row = row.saturating_add(1);
            }
            _ => {}
        }
    }
    Ok(())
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
            if let Some(part) = self.contents.parts.get(&name) {
                read_hidden(&self.package.text(part)?, sheet)?;
                read_annotations(&mut self.package, part, sheet)?;
            }
            for range in self.workbook.merge_cells_by_sheet_name(&name).map_err(damaged)? {
                let rows = range.start.0 as usize..=range.end.0 as usize;
                sheet.merge(Merge { rows, columns: range.start.1 as usize..=range.end.1 as usize })?;
            }
        }
        let mut reader = self.workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let formats: Vec<NumberFormat> = reader.styles().iter().map(format_of).collect();
        let looks: Vec<Look> = reader.styles().iter().map(look_of).collect();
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
            sheet.put(row as usize, column as usize, looks.get(style).unwrap_or(&Look::Plain).of_cell(cell))?;
            if sheet.has_enough() {
                break;
            }
        }
        Ok(())
    }
}

fn look_of(style: &calamine::Style) -> Look {
    if style.font.as_ref().is_some_and(|font| font.has_strikethrough()) { Look::Struck } else { Look::Plain }
}

fn format_of(style: &calamine::Style) -> NumberFormat {
    let Some(format) = &style.number_format else { return NumberFormat::default() };
    // calamine calls the built-in formats that it does not know General, the East Asian dates among them.
    match format.format_id.and_then(|id| u16::try_from(id).ok()) {
        Some(id @ ..164) if format.format_code == "General" => NumberFormat::built_in(id),
        _ => NumberFormat::parse(&format.format_code),
    }
}
