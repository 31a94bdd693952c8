//! The zip archive that holds an xlsx, xlsb or ods workbook.

use std::collections::HashMap;
use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::book::damaged;
use super::xml::{Xml, attribute};
use crate::input::limits::{MEBIBYTE, UNPACKED_BYTES};

pub(super) struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The index of each part, by its `normal_name`.
    parts: HashMap<String, usize>,
}

/// A part that another refers to.
pub(super) struct Relation {
    pub id: String,
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    pub part: String,
}

/// Programs differ in the letter case and the slashes of a part's name.
fn normal_name(name: &str) -> String {
    let mut steps = Vec::new();
    for step in name.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}

/// A part's name and its new content.
pub(super) struct Replacement {
    pub name: String,
    pub content: String,
}

impl<'a> Package<'a> {
    /// Unpacks to nowhere first, because the sizes that an archive declares can be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self, String> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut total, mut parts) = (0, HashMap::new());
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            parts.insert(normal_name(&part.name().map_err(damaged)?), index);
            total += io::copy(&mut part.take(UNPACKED_BYTES + 1 - total), &mut io::sink()).map_err(damaged)?;
            if total > UNPACKED_BYTES {
                return Err(format!("unpacked, it is larger than the limit of {} MiB", UNPACKED_BYTES / MEBIBYTE));
            }
        }
        Ok(Package { archive, parts })
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&normal_name(name))
    }

    pub fn names(&self) -> Vec<String> {
        self.archive.file_names().flatten().map(|name| name.to_string()).collect()
    }

    /// Empty if there is no such part.
    pub fn bytes(&mut self, name: &str) -> Result<Vec<u8>, String> {
        let mut bytes = Vec::new();
        if let Some(index) = self.parts.get(&normal_name(name)) {
            self.archive.by_index(*index).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        }
        Ok(bytes)
    }

    pub fn text(&mut self, name: &str) -> Result<String, String> {
        Ok(encoding_rs::UTF_8.decode(&self.bytes(name)?).0.into_owned())
    }

    /// The parts that `part` refers to. Without a name, those of the package itself.
    pub fn relations(&mut self, part: &str) -> Result<Vec<Relation>, String> {
        let (folder, name) = part.rsplit_once('/').unwrap_or(("", part));
        let text = self.text(&format!("{folder}/_rels/{name}.rels"))?;
        let (mut xml, mut relations) = (Xml::new(&text), Vec::new());
        while let Some(element) = xml.next_element()? {
            let Some((kind, target)) = attribute(&element, "Type").zip(attribute(&element, "Target")) else { continue };
            relations.push(Relation {
                id: attribute(&element, "Id").unwrap_or_default(),
                kind: kind.rsplit('/').next().unwrap_or_default().to_owned(),
                part: normal_name(&if target.starts_with('/') { target } else { format!("{folder}/{target}") }),
            });
        }
        Ok(relations)
    }

    /// The part of each worksheet, by the id under which the part `workbook` names it.
    pub fn worksheets(&mut self, workbook: &str) -> Result<HashMap<String, String>, String> {
        let worksheets = self.relations(workbook)?.into_iter().filter(|relation| relation.kind == "worksheet");
        Ok(worksheets.map(|relation| (relation.id, relation.part)).collect())
    }

    /// The archive with some parts replaced. `replacements` are in the order of their names.
    pub fn with(&mut self, replacements: &[Replacement]) -> Result<Vec<u8>, String> {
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
