//! OpenFAST's binary output, formats 1 to 4.

use std::io::Read;

use super::channels::{Series, Wanted, find_columns, label};

/// Reads fields, and checks each length against the file's size before it takes any memory.
struct Fields<R> {
    reader: R,
    offset: u64,
    size: u64,
}

impl<R: Read> Fields<R> {
    fn require(&self, length: u64, what: &str) -> Result<(), String> {
        let left = self.size - self.offset;
        if length > left {
            return Err(format!(
                "the file is truncated: from byte {} its header promises {length} bytes of {what}, and it holds {left}",
                self.offset
            ));
        }
        Ok(())
    }

    fn fill(&mut self, buffer: &mut [u8]) -> Result<(), String> {
        self.reader.read_exact(buffer).map_err(|error| format!("byte {}: {error}", self.offset))?;
        self.offset += buffer.len() as u64;
        Ok(())
    }

    fn bytes(&mut self, length: u64, what: &str) -> Result<Vec<u8>, String> {
        self.require(length, what)?;
        let mut bytes = vec![0; length as usize];
        self.fill(&mut bytes).map(|()| bytes)
    }

    fn array<const N: usize>(&mut self, what: &str) -> Result<[u8; N], String> {
        self.require(N as u64, what)?;
        let mut bytes = [0; N];
        self.fill(&mut bytes).map(|()| bytes)
    }

    fn count(&mut self, what: &str) -> Result<u64, String> {
        let count = i32::from_le_bytes(self.array(what)?);
        u64::try_from(count).map_err(|_| format!("byte {}: the header gives {count} as the {what}", self.offset - 4))
    }

    fn words<T>(&mut self, count: u64, what: &str, decode: fn([u8; 4]) -> T) -> Result<Vec<T>, String> {
        Ok(self.bytes(4 * count, what)?.as_chunks().0.iter().copied().map(decode).collect())
    }

    fn labels(&mut self, count: u64, length: u64, what: &str) -> Result<Vec<String>, String> {
        Ok(self.bytes(count * length, what)?.chunks(length as usize).skip(1).map(label).collect())
    }
}

const WITH_TIME: i16 = 1;
const UNPACKED: i16 = 3;
const WITH_NAME_LENGTH: i16 = 4;

pub(super) fn read(reader: impl Read, size: u64, wanted: &[Wanted]) -> Result<Series, String> {
    let mut fields = Fields { reader, offset: 0, size };
    let format = i16::from_le_bytes(fields.array("format")?);
    if !(WITH_TIME..=WITH_NAME_LENGTH).contains(&format) {
        return Err(format!("byte 0: binary format {format} is unknown; formats 1 to 4 can be read"));
    }
    let name_length = if format == WITH_NAME_LENGTH { i16::from_le_bytes(fields.array("name length")?) } else { 10 };
    if name_length < 1 {
        return Err(format!("byte 2: the header gives {name_length} as the length of names"));
    }
    let (channels, steps) = (fields.count("number of channels")?, fields.count("number of time steps")?);
    let timing = [f64::from_le_bytes(fields.array("timing")?), f64::from_le_bytes(fields.array("timing")?)];
    let packed_channels = if format == UNPACKED { 0 } else { channels };
    let scales = fields.words(packed_channels, "scales", f32::from_le_bytes)?;
    let offsets = fields.words(packed_channels, "offsets", f32::from_le_bytes)?;
    let description_length = fields.count("length of the description")?;
    fields.bytes(description_length, "description")?;
    let names = fields.labels(channels + 1, name_length as u64, "channel names")?;
    let units = fields.labels(channels + 1, name_length as u64, "units")?;
    let columns = find_columns(&names, &units, wanted)?;
    let times = fields.words(if format == WITH_TIME { steps } else { 0 }, "times", i32::from_le_bytes)?;

    let step_length = channels * if format == UNPACKED { 8 } else { 2 };
    fields.require(steps.saturating_mul(step_length), "time steps")?;
    let mut series = Series::with_room(&columns, steps as usize);
    let mut row = vec![0; step_length as usize];
    for step in 0..steps as usize {
        fields.fill(&mut row)?;
        let time = match times.get(step) {
            Some(packed) => (f64::from(*packed) - timing[1]) / timing[0],
            None => timing[0] + timing[1] * step as f64,
        };
        let value = |index: usize| match format {
            UNPACKED => f64::from_le_bytes(row.as_chunks().0[index]),
            // An infinite scale would turn every value into a harmless-looking zero.
            _ if !scales[index].is_finite() => f64::NAN,
            _ => {
                (f64::from(i16::from_le_bytes(row.as_chunks().0[index])) - f64::from(offsets[index]))
                    / f64::from(scales[index])
            }
        };
        let values = columns.iter().map(|column| value(column.index) * column.factor);
        series.push(time, values).map_err(|reason| format!("time step {}: {reason}", step + 1))?;
    }
    if size - fields.offset >= step_length {
        return Err(format!(
            "byte {}: the file holds more time steps than the {steps} that its header gives",
            fields.offset
        ));
    }
    Ok(series)
}
