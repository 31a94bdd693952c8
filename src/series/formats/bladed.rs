//! Bladed's output: for each group of variables a header `RUN.%NN`, and its values in `RUN.$NN` as binary or text.

use std::collections::HashMap;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use super::lines::{MOST_CHANNELS, fortran_number, label, read_numbers, surplus_remark};
use crate::input::{Files, Source, limits::MEBIBYTE};
use crate::series::channels::{Choose, Column, Heading, Series};
use crate::series::options::{Options, Position};
use crate::series::run::bladed_data;
use crate::series::stop::Stoppable;
use crate::units::{listed, shortened};

/// What is needed comes first in a header. Statistics follow, which can be long.
const HEADER_BYTES: u64 = MEBIBYTE;
const STATISTICS: [&str; 2] = ["NVARS", "ULOADS"];

/// The words of a value. Quotes keep those of a name together.
fn words(value: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, part) in value.split('\'').enumerate() {
        if index % 2 == 1 {
            words.push(part.trim());
        } else {
            words.extend(part.split([' ', '\t', ',']).filter(|word| !word.is_empty()));
        }
    }
    words
}

/// One group's header.
struct Group<'a> {
    path: &'a Path,
    /// Some keys come once for each axis. The last is kept, which is that of the time axis.
    values: HashMap<String, String>,
}

#[derive(Clone, Copy, PartialEq)]
struct TimeAxis {
    steps: usize,
    first: f64,
    increment: f64,
}

impl<'a> Group<'a> {
    fn parse(path: &'a Path, bytes: &[u8]) -> Group<'a> {
        const KEYS: [&str; 11] = [
            "ACCESS", "FORMAT", "DIMENS", "VARIAB", "VARUNIT", "AXISLAB", "AXIUNIT", "AXIVAL", "AXITICK", "MIN", "STEP",
        ];
        let mut values: HashMap<String, String> = HashMap::new();
        let mut open_key = String::new();
        for line in label(bytes).lines() {
            let (word, rest) = line.trim_start().split_once([' ', '\t']).unwrap_or((line.trim(), ""));
            if STATISTICS.contains(&word) && values.contains_key("STEP") {
                break;
            }
            // A line that does not start with a key goes on with the value above it.
            if word.len() >= 3 && word.bytes().all(|byte| byte.is_ascii_uppercase()) && !is_unit(word) {
                word.clone_into(&mut open_key);
                if KEYS.contains(&word) {
                    values.insert(word.to_owned(), rest.to_owned());
                }
            } else if let Some(value) = values.get_mut(&open_key) {
                value.push(' ');
                value.push_str(line);
            }
        }
        Group { path, values }
    }

    fn words(&self, key: &str) -> Vec<&str> {
        self.values.get(key).map(|value| words(value)).unwrap_or_default()
    }

    fn word(&self, key: &str) -> Result<&str, String> {
        self.words(key).first().copied().ok_or_else(|| format!("the header has no {key}"))
    }

    fn numbers<T>(&self, key: &str, parse: fn(&str) -> Option<T>) -> Result<Vec<T>, String> {
        let number = |word| parse(word).ok_or_else(|| format!("{key} holds `{}`", shortened(word)));
        self.word(key)?;
        self.words(key).into_iter().map(number).collect()
    }

    fn headings(&self) -> Vec<Heading> {
        let units = self.words("VARUNIT");
        let heading = |(index, name): (usize, &str)| {
            let unit = match units.get(index).copied().unwrap_or("?") {
                "F" => "N",
                "FL" => "Nm",
                "A" => "rad",
                "L/T" => "m/s",
                // Bladed's N is a plain number, and no force.
                other => &format!("Bladed's {other}"),
            };
            Heading::new(name.to_owned(), unit)
        };
        self.words("VARIAB").into_iter().enumerate().map(heading).collect()
    }

    /// The index of the station to read. Stations go by their place, or else by a label.
    fn station(&self, count: usize, options: &Options) -> Result<usize, String> {
        let key = if self.values.contains_key("AXITICK") { "AXITICK" } else { "AXIVAL" };
        let stations = self.words(key);
        if stations.len() != count {
            return Err(format!("{key} gives {} stations, and DIMENS {count}", stations.len()));
        }
        let find = |wanted: &str| {
            stations.iter().position(|station| match (fortran_number(station), fortran_number(wanted)) {
                // Places are written in single precision.
                (Some(place), Some(wanted)) => (place - wanted).abs() <= 1e-5 * place.abs(),
                _ => station.eq_ignore_ascii_case(wanted),
            })
        };
        let (found, fault) = match &options.station {
            Some(wanted) => (find(wanted.trim()), format!("it has no station `{}`", shortened(wanted))),
            None if options.position == Position::Yaw => {
                ((count == 1).then_some(0), "it has several stations, and any may be the yaw bearing".to_owned())
            }
            None => (find("0"), format!("no station of {key} is at 0, the root")),
        };
        let choices = stations.iter().take(50).map(|station| format!("`{}`", shortened(station)));
        found.ok_or_else(|| format!("{fault}: choose {} with --station", listed(choices, "or")))
    }

    /// The values of `columns`, whose indices count this group's variables.
    fn read(
        &self,
        files: &dyn Files,
        columns: &[Column],
        options: &Options,
        remarks: &mut Vec<String>,
    ) -> Result<Values, String> {
        let (variables, stations, station, steps) = match self.numbers("DIMENS", |word| word.parse::<usize>().ok())?[..]
        {
            [variables, steps] => (variables, 1, 0, steps),
            [variables, stations, steps] => (variables, stations, self.station(stations, options)?, steps),
            _ => return Err("DIMENS must give variables, perhaps stations, and steps".to_owned()),
        };
        for key in ["VARIAB", "VARUNIT"] {
            let count = self.words(key).len();
            if count != variables {
                return Err(format!("{key} has {count} entries, and DIMENS gives {variables} variables"));
            }
        }
        if self.word("AXIUNIT").is_ok_and(|unit| unit != "T") {
            return Err("its last axis is not the time".to_owned());
        }
        let first = self.numbers("MIN", fortran_number)?[0];
        let increment = self.numbers("STEP", fortran_number)?[0];
        let at_station = |column: &Column| Column { index: station * variables + column.index, ..column.clone() };
        let columns: Vec<Column> = columns.iter().map(at_station).collect();
        let width = variables.saturating_mul(stations);

        let data = bladed_data(self.path);
        let in_data = |reason: String| format!("{}: {reason}", Source::name_of(&data));
        let (file, size) = files.open(&data).map_err(in_data)?;
        let reader = BufReader::with_capacity(1 << 16, Stoppable(file, &options.stop));
        let (channels, has_surplus) = match self.word("ACCESS")? {
            "S" => read_numbers(reader, width, steps, &columns),
            "D" => Encoding::named(self.word("FORMAT")?)?.read(reader, size, width, steps, &columns),
            other => return Err(format!("ACCESS is `{}`, and not D or S", shortened(other))),
        }
        .map_err(in_data)?;
        remarks.extend(has_surplus.then(|| surplus_remark(steps as u64)));
        Ok(Values { axis: TimeAxis { steps, first, increment }, channels })
    }
}

/// Whether a word is a product of Bladed's dimensions, such as `FLL`.
fn is_unit(word: &str) -> bool {
    word.bytes().all(|byte| b"FLTAMP".contains(&byte))
}

struct Values {
    axis: TimeAxis,
    channels: Vec<Vec<f64>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Single,
    Double,
    Whole,
}

impl Encoding {
    fn named(format: &str) -> Result<Encoding, String> {
        match format {
            "R*4" => Ok(Encoding::Single),
            "R*8" => Ok(Encoding::Double),
            "I*4" => Ok(Encoding::Whole),
            other => Err(format!("FORMAT is `{}`, and not R*4, R*8 or I*4", shortened(other))),
        }
    }

    fn read(
        self,
        mut reader: impl Read,
        size: u64,
        width: usize,
        steps: usize,
        columns: &[Column],
    ) -> Result<(Vec<Vec<f64>>, bool), String> {
        let step_length = (width as u64).saturating_mul(if self == Encoding::Double { 8 } else { 4 });
        let promised = step_length.saturating_mul(steps.max(1) as u64);
        if promised > size {
            return Err(format!("the file is truncated: its header promises {promised} bytes, and it holds {size}"));
        }
        let mut row = vec![0; step_length as usize];
        let mut channels = vec![Vec::new(); columns.len()];
        for _ in 0..steps {
            reader.read_exact(&mut row).map_err(|error| error.to_string())?;
            for (values, column) in channels.iter_mut().zip(columns) {
                let value = match self {
                    Encoding::Single => f64::from(f32::from_le_bytes(row.as_chunks().0[column.index])),
                    Encoding::Double => f64::from_le_bytes(row.as_chunks().0[column.index]),
                    Encoding::Whole => f64::from(i32::from_le_bytes(row.as_chunks().0[column.index])),
                };
                values.push(value * column.factor);
            }
        }
        Ok((channels, promised < size))
    }
}

/// A group is validated only if one of its variables is chosen, since a run has many that are not time series.
pub(super) fn read(
    files: &dyn Files,
    headers: &[PathBuf],
    options: &Options,
    choose: Choose,
) -> Result<Series, String> {
    let in_file = |path: &Path, reason: &str| format!("{}: {reason}", Source::name_of(path));
    let mut groups = Vec::new();
    let mut headings = Vec::new();
    for path in headers {
        let bytes = files.read_start(path, HEADER_BYTES).map_err(|reason| in_file(path, &reason))?;
        let group = Group::parse(path, &bytes);
        // A damaged header is refused, since it might be the one with another blade's loads.
        group.word("VARIAB").map_err(|reason| in_file(path, &reason))?;
        let first = headings.len();
        headings.extend(group.headings());
        if headings.len() > MOST_CHANNELS {
            return Err(format!("the run is past the limit of {MOST_CHANNELS} channels"));
        }
        groups.push((group, first..headings.len()));
    }
    let columns = choose(&headings)?;
    let mut series = Series::with_room(&columns, 0);
    let mut common_axis = None;
    for (group, range) in groups {
        let places: Vec<usize> = (0..columns.len()).filter(|place| range.contains(&columns[*place].index)).collect();
        if places.is_empty() {
            continue;
        }
        let own = |place: &usize| Column { index: columns[*place].index - range.start, ..columns[*place].clone() };
        let own: Vec<Column> = places.iter().map(own).collect();
        let values =
            group.read(files, &own, options, &mut series.remarks).map_err(|reason| in_file(group.path, &reason))?;
        if *common_axis.get_or_insert(values.axis) != values.axis {
            return Err(in_file(group.path, "its time steps are not those of the run's other groups"));
        }
        for (place, channel) in places.into_iter().zip(values.channels) {
            series.channels[place] = channel;
        }
    }
    if let Some(TimeAxis { steps, first, increment }) = common_axis {
        series.time.extend((0..steps).map(|step| first + increment * step as f64));
    }
    series.remarks.dedup();
    series.check(&columns)?;
    Ok(series)
}
