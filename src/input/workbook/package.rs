//! The zip archive that holds an xlsx, xlsb or ods workbook.

use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::book::damaged;
use crate::input::limits::{MEBIBYTE, UNPACKED_BYTES};

pub(super) struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

/// A part's name and its new content.
pub(super) struct Replacement {
    pub name: String,
    pub content: String,
}

impl<'a> Package<'a> {
    /// Unpacks to nowhere first, because the sizes that an archive declares can be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self, String> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut total = 0;
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            total += io::copy(&mut part.take(UNPACKED_BYTES + 1 - total), &mut io::sink()).map_err(damaged)?;
            if total > UNPACKED_BYTES {
                return Err(format!("unpacked, it is larger than the limit of {} MiB", UNPACKED_BYTES / MEBIBYTE));
            }
        }
        Ok(Package(archive))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.index_for_name(name).is_some()
    }

    pub fn names(&self) -> Vec<String> {
        self.0.file_names().flatten().map(|name| name.to_string()).collect()
    }

    /// Empty if there is no such part.
    pub fn bytes(&mut self, name: &str) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        if self.has(name) {
            self.0.by_name(name).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        }
        Ok(bytes)
    }

    pub fn text(&mut self, name: &str) -> Result<String, String> {
        String::from_utf8(self.bytes(name)?).map_err(|_| damaged("a part of it is not in UTF-8"))
    }

    /// The archive with some parts replaced. `replacements` are in the order of their names.
    pub fn with(mut self, replacements: &[Replacement]) -> Result<Vec<u8>, String> {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        for name in self.names() {
            let stored = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
            writer.start_file(&name, stored).map_err(damaged)?;
            match replacements.binary_search_by(|it| it.name.cmp(&name)) {
                Ok(index) => writer.write_all(replacements[index].content.as_bytes()),
                Err(_) => writer.write_all(&self.bytes(&name)?),
            }
            .map_err(damaged)?;
        }
        Ok(writer.finish().map_err(damaged)?.into_inner())
    }
}
