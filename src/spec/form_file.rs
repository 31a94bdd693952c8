//! Tells a form from other workbooks without reading their sheets, which may be large.

use std::io::{Cursor, Read};

use super::revision::REVISION_LABEL;
use crate::input::limits::MEBIBYTE;

/// Where the formats that are archives keep the text of their first sheet.
const TEXT_PARTS: [&str; 4] =
    ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.bin", "content.xml"];
const SEARCHED_BYTES: u64 = 2 * MEBIBYTE;

#[derive(Clone, Copy, PartialEq)]
pub enum Likeness {
    /// It has a form's revision.
    Form,
    /// It has a form's keys or labels, as a table of offers or a list of keys would too.
    Perhaps,
    /// It is damaged, or has a password.
    Unknown,
    Other,
}

pub fn likeness_to_form(bytes: &[u8]) -> Likeness {
    let mut text = Vec::new();
    // An empty file is one that failed to be saved.
    if bytes.starts_with(b"PK") || bytes.is_empty() {
        let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return Likeness::Unknown };
        for name in TEXT_PARTS {
            if archive.by_name(name).is_ok_and(|part| part.take(SEARCHED_BYTES).read_to_end(&mut text).is_err()) {
                return Likeness::Unknown;
            }
        }
    } else {
        text.extend(bytes);
    }
    // The binary formats have UTF-16.
    text.retain(|byte| *byte != 0);
    let text = String::from_utf8_lossy(&text);
    let signs = [
        (REVISION_LABEL, Likeness::Form),
        ("bearing.type", Likeness::Perhaps),
        ("itch diameter", Likeness::Perhaps),
        ("itch Diameter", Likeness::Perhaps),
        ("EncryptedPackage", Likeness::Unknown),
    ];
    signs.into_iter().find(|(sign, _)| text.contains(sign)).map_or(Likeness::Other, |(_, likeness)| likeness)
}
