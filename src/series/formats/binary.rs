//! OpenFAST's binary output, formats 1 to 4.

use std::io::Read;

use super::lines::{MOST_CHANNELS, label, surplus_remark};
use crate::series::channels::{Choose, Heading, Series};

/// Reads fields, and checks each length against the file's size before it takes any memory.
struct Fields<R> {
    reader: R,
    offset: u64,
    size: u64,
}

impl<R: Read> Fields<R> {
    fn require(&self, length: u64, what: &str) -> Result<(), String> {
        let left = self.size.saturating_sub(self.offset);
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

    fn skip(&mut self, length: u64, what: &str) -> Result<(), String> {
        self.require(length, what)?;
        let skipped = std::io::copy(&mut self.reader.by_ref().take(length), &mut std::io::sink());
        self.offset += skipped.map_err(|error| format!("byte {}: {error}", self.offset))?;
        Ok(())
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
const LONGEST_NAME: i16 = 256;
/// Time steps are decoded in blocks of about this size, which stay in the processor's cache.
const BLOCK_BYTES: usize = 1 << 16;

pub(super) fn read(reader: impl Read, size: u64, choose: Choose) -> Result<Series, String> {
    let mut fields = Fields { reader, offset: 0, size };
    let format = i16::from_le_bytes(fields.array("format")?);
    if !(WITH_TIME..=WITH_NAME_LENGTH).contains(&format) {
        return Err(format!("byte 0: binary format {format} is unknown; formats 1 to 4 can be read"));
    }
    let name_length = if format == WITH_NAME_LENGTH { i16::from_le_bytes(fields.array("name length")?) } else { 10 };
    if !(1..=LONGEST_NAME).contains(&name_length) {
        return Err(format!("byte 2: the header gives {name_length} as the length of names"));
    }
    let (channels, steps) = (fields.count("number of channels")?, fields.count("number of time steps")?);
    if channels > MOST_CHANNELS as u64 {
        return Err(format!("the header promises {channels} channels, which is past the limit of {MOST_CHANNELS}"));
    }
    let timing = [f64::from_le_bytes(fields.array("timing")?), f64::from_le_bytes(fields.array("timing")?)];
    let packed_channels = if format == UNPACKED { 0 } else { channels };
    let scales = fields.words(packed_channels, "scales", f32::from_le_bytes)?;
    let offsets = fields.words(packed_channels, "offsets", f32::from_le_bytes)?;
    let description_length = fields.count("length of the description")?;
    fields.skip(description_length, "description")?;
    let names = fields.labels(channels + 1, name_length as u64, "channel names")?;
    let units = fields.labels(channels + 1, name_length as u64, "units")?;
    let headings: Vec<Heading> = names.into_iter().zip(&units).map(|(name, unit)| Heading::new(name, unit)).collect();
    let columns = choose(&headings)?;
    let step_length = channels as usize * if format == UNPACKED { 8 } else { 2 };
    let time_length = if format == WITH_TIME { 4 } else { 0 };
    fields.require(steps * (step_length as u64 + time_length), "time steps")?;

    let mut series = Series::with_room(&columns, steps as usize);
    if format == WITH_TIME {
        let [scale, offset] = timing;
        let packed = fields.words(steps, "times", i32::from_le_bytes)?;
        series.time.extend(packed.into_iter().map(|packed| (f64::from(packed) - offset) / scale));
    } else {
        let [first, increment] = timing;
        series.time.extend((0..steps).map(|step| first + increment * step as f64));
    }
    let block_steps = BLOCK_BYTES.div_ceil(step_length);
    let mut block = Vec::new();
    for first in (0..steps as usize).step_by(block_steps) {
        block.resize(block_steps.min(steps as usize - first) * step_length, 0);
        fields.fill(&mut block)?;
        for (values, column) in series.channels.iter_mut().zip(&columns) {
            let rows = block.chunks_exact(step_length);
            if format == UNPACKED {
                values.extend(rows.map(|row| f64::from_le_bytes(row.as_chunks().0[column.index]) * column.factor));
                continue;
            }
            let (scale, offset) = (f64::from(scales[column.index]), f64::from(offsets[column.index]));
            // An infinite scale would turn every value into a harmless-looking zero.
            let factor = if scale.is_finite() { column.factor / scale } else { f64::NAN };
            let packed = rows.map(|row| i16::from_le_bytes(row.as_chunks().0[column.index]));
            values.extend(packed.map(|packed| (f64::from(packed) - offset) * factor));
        }
    }
    series.check(&columns)?;
    if fields.offset < size {
        series.remarks.push(surplus_remark(steps));
    }
    Ok(series)
}
