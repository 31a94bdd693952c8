//! The comments and text boxes of a sheet in xlsx or xlsb, which are parts of their own.

use std::collections::BTreeSet;

use super::package::Package;
use super::sheet::{Position, Sheet};
use super::xml::{Xml, attribute};

/// Adds those in XML that the part `worksheet` refers to.
pub(super) fn read_annotations(package: &mut Package, worksheet: &str, sheet: &mut Sheet) -> Result<(), String> {
    let relations = package.relations(worksheet)?;
    let mut commented = BTreeSet::new();
    // Excel repeats each thread as a plain comment behind a long preamble, so the threads come first.
    for kind in ["threadedComment", "comments", "drawing"] {
        let Some(relation) = relations.iter().find(|it| it.kind == kind && !it.part.ends_with(".bin")) else {
            continue;
        };
        let unreadable = |_| vec![(Position::default(), "(a comment or drawing that cannot be opened)".to_owned())];
        for (at, text) in texts(&package.text(&relation.part)?).unwrap_or_else(unreadable) {
            if commented.insert(at) || kind != "comments" {
                sheet.annotate(at, &text)?;
            }
        }
    }
    Ok(())
}

fn texts(part: &str) -> Result<Vec<(Position, String)>, String> {
    let (mut xml, mut at, mut texts) = (Xml::new(part), Position::default(), Vec::new());
    while let Some(element) = xml.next_element()? {
        match element.local_name().as_ref() {
            "comment" | "threadedComment" => at = attribute(&element, "ref").map_or(at, |name| position(&name)),
            "col" => at.column = xml.inner_text()?.trim().parse().unwrap_or(0),
            "row" => at.row = xml.inner_text()?.trim().parse().unwrap_or(0),
            // The far corner of a shape.
            "to" => xml.skip()?,
            "text" | "txBody" => texts.push((at, xml.inner_text()?)),
            _ => {}
        }
    }
    Ok(texts)
}

/// Of a cell's name, such as `C12`.
fn position(name: &str) -> Position {
    let letters = name.bytes().take_while(u8::is_ascii_uppercase).take(3);
    let column = letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1);
    let row: usize = name.trim_start_matches(char::is_alphabetic).parse().unwrap_or(1);
    Position { row: row.saturating_sub(1), column: column.saturating_sub(1) }
}
