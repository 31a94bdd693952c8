//! The parts of shared files that may go to one supplier.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rust_xlsxwriter::XlsxError;
use serde::Deserialize;
use serde_json::Value;

use crate::document::{Log, read_document};
use crate::input::{Cell, Files, Sources};
use crate::output::excel::new_workbook;
use crate::output::yaml;
use crate::spec::{OfferTable, PROVEN_FILE};

/// What a supplier's report calls the buyer's proven bearing.
pub const WITHHELD_FILE: &str = "withheld-proven-bearing.yaml";

/// The config at `path` without its comments, its `paths`, and the waivers that are for other files than `specs`.
pub fn config_excerpt(files: &dyn Files, path: &Path, specs: &[PathBuf]) -> Result<Vec<u8>, String> {
    files.read(path)?;
    let root = read_document(path, None, files, &mut Sources::default(), &mut Log::default());
    let Some(Value::Object(mut config)) = root.and_then(|root| Value::deserialize(&root).ok()) else {
        return Ok(Vec::new());
    };
    let specs: Vec<PathBuf> = specs.iter().map(|spec| files.identity(spec)).collect();
    let is_for_these = |spec: &str| specs.contains(&files.identity(&files.resolve(path, spec)));
    if let Some(Value::Array(waivers)) = config.get_mut("waivers") {
        waivers.retain(|waiver| waiver["spec"].as_str().is_none_or(is_for_these));
    }
    config.retain(|key, value| key != "paths" && value.as_array().is_none_or(|list| !list.is_empty()));
    Ok(yaml::document(&config).into_bytes())
}

/// The spec at `path` with [`WITHHELD_FILE`] in place of its proven bearing's name.
pub fn without_proven_name(files: &dyn Files, path: &Path) -> Result<Vec<u8>, String> {
    let mut sources = Sources::default();
    let root = read_document(path, None, files, &mut sources, &mut Log::default());
    let span = root.and_then(|root| Some(root.at(PROVEN_FILE)?.span)).ok_or("it names no proven bearing")?;
    let mut text = sources.get(span.file).text.clone();
    text.replace_range(span.start as usize..span.end as usize, WITHHELD_FILE);
    Ok(text.into_bytes())
}

/// The table at `path` with only its headings and the offers with these `labels`. Each cell keeps its place.
pub fn table_excerpt(files: &dyn Files, path: &Path, labels: &[String]) -> Result<Vec<u8>, String> {
    let table = OfferTable::read(path, files).map_err(|fault| fault.to_string())?;
    let indices: Vec<usize> = labels.iter().map(|label| table.find(label)).collect::<Result<_, _>>()?;
    let cells: BTreeMap<(usize, usize), &Cell> = table.cells_of(&indices).into_iter().collect();
    match table.delimiter {
        Some(delimiter) => as_text(&cells, delimiter).map_err(|error| error.to_string()),
        None => as_workbook(&cells).map_err(|error| error.to_string()),
    }
}

fn as_text(cells: &BTreeMap<(usize, usize), &Cell>, delimiter: u8) -> Result<Vec<u8>, csv::Error> {
    let rows = cells.keys().map(|(row, _)| row + 1).max().unwrap_or(0);
    let columns = cells.keys().map(|(_, column)| column + 1).max().unwrap_or(0);
    let mut text = Vec::new();
    for row in 0..rows {
        if cells.range((row, 0)..(row + 1, 0)).next().is_none() {
            text.push(b'\n');
            continue;
        }
        let on_one_line =
            |column| cells.get(&(row, column)).map_or(String::new(), |it| it.to_string().replace('\n', " "));
        csv::WriterBuilder::new()
            .delimiter(delimiter)
            .from_writer(&mut text)
            .write_record((0..columns).map(on_one_line))?;
    }
    Ok(text)
}

fn as_workbook(cells: &BTreeMap<(usize, usize), &Cell>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook("")?;
    let sheet = workbook.add_worksheet();
    for (&(row, column), cell) in cells {
        match cell {
            Cell::Number(number) => sheet.write_number(row as u32, column as u16, *number)?,
            other => sheet.write_string(row as u32, column as u16, other.to_string())?,
        };
    }
    workbook.save_to_buffer()
}
