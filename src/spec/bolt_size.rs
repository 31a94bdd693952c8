//! Bolts as a parts list names them, with the property class after the size.

use crate::document::Log;
use crate::input::{Data, Entry, Node, Problem};
use crate::mechanics::bolts::Thread;
use crate::units::{Length, ordinary_width};

const GRADES: [&str; 3] = ["8.8", "10.9", "12.9"];

pub(super) struct BoltSize {
    pub thread: Thread,
    pub length: Option<Length>,
}

impl BoltSize {
    /// Reads `M24`, `M24x2`, `M24x180` or `M24x2x180`. A number that is too great for a pitch is the bolt's length.
    pub fn parse(text: &str) -> Option<BoltSize> {
        let text = ordinary_width(text).to_lowercase().replace(' ', "").replace(',', ".");
        let mut numbers = text.strip_prefix('m')?.split(['x', '×']).map(|number| number.parse().ok().map(Length));
        let coarse = Thread::coarse(numbers.next()??)?;
        match numbers.next().unwrap_or(Some(coarse.pitch))? {
            pitch if (0.5..=coarse.pitch.0).contains(&pitch.0) => {
                Some(BoltSize { thread: Thread { pitch, ..coarse }, length: numbers.next().flatten() })
            }
            length => (length >= coarse.diameter).then_some(BoltSize { thread: coarse, length: Some(length) }),
        }
    }
}

/// The size and the grade in `M36x3-10.9`.
fn size_and_grade(text: &str) -> Option<(String, &'static str)> {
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
        let Some((thread, grade)) = size_and_grade(text) else {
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
