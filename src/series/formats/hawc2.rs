//! HAWC2's output: a header `RUN.sel`, and its values in `RUN.dat` as binary or text.

use std::io::{BufReader, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;

use super::lines::{MOST_CHANNELS, fortran_number, read_numbers, surplus_remark};
use crate::input::{Files, Source, decode};
use crate::series::channels::{Choose, Column, Heading, Series};
use crate::series::stop::{StopSignal, Stoppable};

/// Counted from 0.
const SIZES_LINE: usize = 8;
const FIRST_CHANNEL_LINE: usize = 12;
const NUMBER_COLUMNS: Range<usize> = 0..12;
const UNIT_COLUMNS: Range<usize> = 43..54;

struct Header {
    steps: usize,
    seconds: f64,
    /// Names repeat, so a channel goes by its description.
    headings: Vec<Heading>,
    /// For each channel, if the values are binary.
    scales: Option<Vec<f64>>,
}

/// The channel that a line describes, if it has this number.
fn heading(line: &str, number: usize) -> Option<Heading> {
    let columns = |range: Range<usize>| line.chars().take(range.end).skip(range.start).collect::<String>();
    let description = columns(UNIT_COLUMNS.end..usize::MAX).split_whitespace().collect::<Vec<_>>().join(" ");
    (columns(NUMBER_COLUMNS).trim().parse() == Ok(number)).then(|| Heading::new(description, &columns(UNIT_COLUMNS)))
}

impl Header {
    fn parse(text: &str) -> Result<Header, String> {
        let lines = || text.lines().zip(1usize..);
        let sizes = text.lines().nth(SIZES_LINE).unwrap_or_default();
        let unreadable = || "line 9 does not give HAWC2's steps, channels, duration and ASCII or BINARY".to_owned();
        let [steps, channels, seconds, format] = sizes.split_whitespace().take(5).collect::<Vec<_>>()[..] else {
            return Err(unreadable());
        };
        let steps: usize = steps.parse().map_err(|_| unreadable())?;
        let channels: usize = channels.parse().map_err(|_| unreadable())?;
        let seconds = fortran_number(seconds).filter(|seconds| *seconds > 0.0).ok_or_else(unreadable)?;
        if channels > MOST_CHANNELS {
            return Err(format!("line 9 promises {channels} channels, which is past the limit of {MOST_CHANNELS}"));
        }
        let mut rest = lines().skip(FIRST_CHANNEL_LINE);
        let mut headings = Vec::new();
        for number in 1..=channels {
            let found = rest.next().and_then(|(line, _)| heading(line, number));
            let line = FIRST_CHANNEL_LINE + number;
            headings
                .push(found.ok_or_else(|| format!("line {line} does not describe channel {number} of {channels}"))?);
        }
        let scales = match format.to_uppercase().as_str() {
            "ASCII" => None,
            "BINARY" => Some(scales(rest, channels)?),
            _ => return Err(unreadable()),
        };
        Ok(Header { steps, seconds, headings, scales })
    }

    /// Even steps that end where the time channel does. A binary channel is too coarse to give each step, but its last
    /// value is exact. Its span tells whether the header's duration includes one step before the first.
    fn times(&self, time_channel: &[f64]) -> Vec<f64> {
        let steps = self.steps as f64;
        let (mut increment, mut end) = (self.seconds / steps, self.seconds);
        if let [first, .., last] = time_channel {
            end = *last;
            if (last - first - self.seconds).abs() < increment / 2.0 {
                increment = self.seconds / (steps - 1.0);
            }
        }
        (0..self.steps).rev().map(|steps_left| end - steps_left as f64 * increment).collect()
    }
}

fn scales<'a>(lines: impl Iterator<Item = (&'a str, usize)>, channels: usize) -> Result<Vec<f64>, String> {
    let below = lines.map(|(line, number)| (line.trim(), number)).skip_while(|(line, _)| !line.starts_with("Scale"));
    let written: Vec<(&str, usize)> = below.skip(1).take(channels).collect();
    // A factor that is cut before the end of its exponent would still read as a number.
    let exponent = |line: &str| line.find(['E', 'e']).map(|at| line.len() - at);
    let is_cut = matches!(written[..], [.., (before, _), (last, _)] if exponent(last) < exponent(before));
    if written.len() < channels || is_cut {
        return Err(format!("the file is truncated before the end of its {channels} scale factors"));
    }
    let scale =
        |(line, number)| fortran_number(line).ok_or_else(|| format!("line {number} does not give a scale factor"));
    written.into_iter().map(scale).collect()
}

pub(super) fn read(
    files: &dyn Files,
    header: &Path,
    data: &Path,
    stop: &StopSignal,
    choose: Choose,
) -> Result<Series, String> {
    let header = Header::parse(&decode(&files.read(header)?)?.text)?;
    let mut columns = choose(&header.headings)?;
    let clock = header.headings.iter().position(|it| it.name.eq_ignore_ascii_case("time") && it.unit == "s");
    columns.extend(clock.map(|index| Column { index, name: "Time".to_owned(), factor: 1.0 }));
    let in_data = |reason: String| format!("{}: {reason}", Source::name_of(data));
    let (file, size) = files.open(data).map_err(in_data)?;
    let (mut channels, has_surplus) = match &header.scales {
        Some(scales) => read_binary(file, size, header.steps, scales, &columns).map(|channels| (channels, false)),
        None => read_numbers(BufReader::new(Stoppable(file, stop)), header.headings.len(), header.steps, &columns),
    }
    .map_err(in_data)?;
    let time = header.times(&clock.and_then(|_| channels.pop()).unwrap_or_default());
    let remarks = has_surplus.then(|| surplus_remark(header.steps as u64)).into_iter().collect();
    let series = Series { time, channels, remarks };
    series.check(&columns)?;
    Ok(series)
}

/// One whole channel follows another.
fn read_binary(
    mut file: impl Read + Seek,
    size: u64,
    steps: usize,
    scales: &[f64],
    columns: &[Column],
) -> Result<Vec<Vec<f64>>, String> {
    let promised = (steps as u64).saturating_mul(2 * scales.len() as u64);
    if promised != size {
        // With any other length the channels would start elsewhere, so surplus bytes cannot be passed over.
        let fault = if promised > size { "is truncated" } else { "is of another run" };
        return Err(format!("the file {fault}: its header promises {promised} bytes, and it holds {size}"));
    }
    let mut bytes = vec![0; 2 * steps];
    let mut channels = Vec::new();
    for column in columns {
        let start = SeekFrom::Start(2 * steps as u64 * column.index as u64);
        file.seek(start).and_then(|_| file.read_exact(&mut bytes)).map_err(|error| error.to_string())?;
        let factor = scales[column.index] * column.factor;
        channels.push(bytes.as_chunks().0.iter().map(|pair| f64::from(i16::from_le_bytes(*pair)) * factor).collect());
    }
    Ok(channels)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Disk;

    #[test]
    #[ignore = "needs the shared simulator files"]
    fn real_binary_and_text_agree() {
        for name in ["bin", "ascii"] {
            let path = |ending| format!("../shared/simulators/hawc2/HAWC2_out_{name}.{ending}");
            let mut second = |_: &[Heading]| Ok(vec![Column { index: 1, name: String::new(), factor: 1.0 }]);
            let series =
                read(&Disk, path("sel").as_ref(), path("dat").as_ref(), &StopSignal::default(), &mut second).unwrap();
            let mean = series.channels[0].iter().sum::<f64>() / 800.0;
            assert!((mean + 908.258).abs() < 0.01, "{mean}");
            assert_eq!(series.time[799], 20.0);
        }
    }
}
