//! Tells the formats apart.

use std::io::{BufRead, BufReader};
use std::path::Path;

use super::{binary, bladed, hawc2, text};
use crate::input::{Files, extension};
use crate::series::channels::{Choose, Series};
use crate::series::options::Options;
use crate::series::run::{Layout, Run};
use crate::series::stop::{StopSignal, Stoppable};

const EXPORT: &str = "which cannot be read: export its channels as CSV, with a `Time` column and units";

/// The simulator format that a file's extension names, if it is one that cannot be read.
pub fn foreign_format(path: &Path) -> Option<&'static str> {
    match extension(path).as_str() {
        "int" | "res" => Some("Flex"),
        "h5" | "hdf5" | "hdf" => Some("HDF5"),
        _ => None,
    }
}

/// The error says what is wrong and where.
pub fn read_series(files: &dyn Files, run: &Run, options: &Options, choose: Choose) -> Result<Series, String> {
    let series = match &run.layout {
        Layout::OneFile => read_one_file(files, &run.path, &options.stop, choose)?,
        Layout::Bladed { headers } => bladed::read(files, headers, options, choose)?,
        Layout::Hawc2 { data } => hawc2::read(files, &run.path, data, &options.stop, choose)?,
        Layout::InMemory(_) => return Err("the run has no file".to_owned()),
    };
    if series.time.len() < 2 {
        return Err("the file holds fewer than two time steps".to_owned());
    }
    Ok(series)
}

fn read_one_file(files: &dyn Files, path: &Path, stop: &StopSignal, choose: Choose) -> Result<Series, String> {
    let (file, size) = files.open(path)?;
    let mut reader = BufReader::with_capacity(1 << 16, Stoppable(file, stop));
    let start = reader.fill_buf().map_err(|error| error.to_string())?;
    if start.len() < 4 {
        return Err("the file is empty or truncated".to_owned());
    }
    // MATLAB puts 512 bytes of its own before the signature.
    if [0, 512].iter().any(|at| start.get(*at..).is_some_and(|rest| rest.starts_with(b"\x89HDF"))) {
        return Err(format!("this is an HDF5 file, {EXPORT}, or pass them as arrays to the Python module"));
    }
    let is_text = text::is_text(start);
    match (foreign_format(path), extension(path).as_str()) {
        (Some(format), _) if !is_text => Err(format!("this is {format} output, {EXPORT}")),
        (_, "dat") if !is_text => Err("this may be HAWC2's data, but its .sel file is not beside it".to_owned()),
        _ if start[1] == 0 && start[0] < 9 => binary::read(reader, size, choose),
        _ if is_text => text::read(reader, choose),
        _ => Err(format!("this is a binary file of no format of OpenFAST, Bladed or HAWC2, {EXPORT}")),
    }
}
