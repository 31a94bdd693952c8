//! Simulator output: OpenFAST's binary and text files, and CSV. Only the wanted channels are decoded.

use std::io::{BufReader, Read, Seek};

use super::channels::{Series, Wanted};
use super::{binary, text};

/// Reads a file of `size` bytes. The error says what is wrong and where.
pub fn read_series(mut file: impl Read + Seek, size: u64, wanted: &[Wanted]) -> Result<Series, String> {
    let mut start = [0; 4];
    file.read_exact(&mut start).and_then(|()| file.rewind()).map_err(|_| "the file is empty or truncated")?;
    let reader = BufReader::with_capacity(1 << 16, file);
    let is_binary = start[1] == 0 && start[0] < 9;
    let series = if is_binary { binary::read(reader, size, wanted)? } else { text::read(reader, wanted)? };
    if series.time.len() < 2 {
        return Err("the file holds fewer than two time steps".to_owned());
    }
    Ok(series)
}
