//! Bolts as a parts list names them, with the property class after the size.

use crate::document::Log;
use crate::input::{Data, Entry, Node, Problem};
use crate::units::ordinary_width;

const GRADES: [&str; 3] = ["8.8", "10.9", "12.9"];

/// The size and the grade in `M36x3-10.9`.
fn split(text: &str) -> Option<(String, &'static str)> {
    const SEPARATORS: [char; 6] = ['-', '–', '—', ' ', '/', '('];
    let text = ordinary_width(text).replace(',', ".");
    GRADES.into_iter().find_map(|grade| {
        let size = text.trim_end_matches([')', '级']).strip_suffix(grade).filter(|size| size.ends_with(SEPARATORS))?;
        Some((size.trim_end_matches(SEPARATORS).trim_end_matches('.').to_owned(), grade))
    })
}

/// Moves a grade that is written in `size` to `grade`.
pub(super) fn split_grades(root: &mut Node, log: &mut Log) {
    for bolts in root.get_mut("bolts").map(Node::items_mut).unwrap_or_default() {
        let Some(size) = bolts.get_mut("size") else { continue };
        let Some(text) = size.text() else { continue };
        let Some((thread, grade)) = split(text) else {
            size.data = Data::Text(ordinary_width(text).into());
            continue;
        };
        size.data = Data::Text(thread.into());
        let span = size.span;
        match bolts.get("grade") {
            Some(stated) if stated.text().is_some_and(|stated| stated != grade) => {
                let message = format!("`size` names the grade {grade}, and `grade` another: state one");
                log.problems.push(Problem::new(span, message).against(stated.span));
            }
            Some(_) => {}
            None => {
                let entry =
                    Entry { key: "grade".into(), key_span: span, value: Node { span, data: Data::Text(grade.into()) } };
                bolts.entries_mut().into_iter().for_each(|entries| entries.push(entry.clone()));
            }
        }
    }
}
