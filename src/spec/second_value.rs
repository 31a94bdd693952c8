//! Finds the values in a supplier's remark that may be meant in place of the one in its row.

use super::form_answer::Answer;
use crate::document::{Dialect, Log, SecondValue, Shape, conform};
use crate::input::{Cell, Data, Node};
use crate::units::{Kind, Unit, ordinary_width, shortened};

/// Of one remark.
const MOST: usize = 4;
/// A number further from the stated one than by this factor is something else, such as a tolerance or a drawing's number.
const NEAR_WITH_UNIT: f64 = 10.0;
const NEAR_WITHOUT_UNIT: f64 = 2.0;

/// `shape` is that of the key of `stated`.
pub(super) fn second_values(remark: &Cell, is_headed_value: bool, stated: &Answer, shape: &Shape) -> Vec<SecondValue> {
    let Some(first) = read(stated, shape) else { return Vec::new() };
    let text = ordinary_width(&remark.to_string()).into_owned();
    // Any words would do as a text or a list, so those need more: a heading, or the look of `M20`.
    let is_code = !text.contains(' ') && text.contains(|c: char| c.is_ascii_digit());
    let is_value = |node: &Node| match (&node.data, shape) {
        _ if is_headed_value => true,
        (Data::Number(..), _) => is_near(node, &first, NEAR_WITH_UNIT),
        (Data::Bool(_), _) | (_, Shape::Choice(_)) => true,
        (_, shape) => *shape == Shape::Text && is_code,
    };
    let with = |value: Cell| read(&Answer { value, ..stated.clone() }, shape);
    let found: Vec<(String, Node)> = match with(remark.clone()).filter(is_value) {
        Some(whole) => vec![(text, whole)],
        None => {
            let in_prose = |Figure { words, has_unit }| {
                // A bare number is rather that of a note or a drawing, unless the key has no unit either.
                let is_count = first.number().is_some_and(|(_, unit)| unit.kind == Kind::Number);
                let near = if has_unit { NEAR_WITH_UNIT } else { is_count.then_some(NEAR_WITHOUT_UNIT)? };
                let node = with(Cell::Text(words.as_str().into())).filter(|node| is_near(node, &first, near))?;
                Some((words, node))
            };
            figures(&text).filter_map(in_prose).collect()
        }
    };
    let second = |(words, node): (String, Node)| SecondValue {
        in_place_of: stated.span,
        words: node.number().map_or_else(|| format!("`{}`", shortened(&words)), |(value, unit)| unit.show(value, 6)),
        // The other keys were read for the first type, so no second can be calculated.
        data: if stated.key == "bearing.type" { Data::Refused } else { node.data },
    };
    found
        .into_iter()
        .filter(|(_, node)| super::extends::difference(node, &first).is_some())
        .take(MOST)
        .map(second)
        .collect()
}

/// Those in the clauses of `remark` that name `label`, as `Case depth: only 3 mm` does.
pub(super) fn values_by_label(remark: &str, label: &str, stated: &Answer, shape: &Shape) -> Vec<SecondValue> {
    let in_clause = |clause: &str| {
        let end = clause.to_ascii_lowercase().find(&label.to_ascii_lowercase())? + label.len();
        let words = clause[end..].trim_start().strip_prefix(':').unwrap_or(clause).replace(" | ", " ");
        Some(second_values(&Cell::Text(words.trim().into()), false, stated, shape))
    };
    remark.split([';', '\n']).filter_map(in_clause).flatten().take(MOST).collect()
}

fn read(answer: &Answer, shape: &Shape) -> Option<Node> {
    let log = &mut Log::default();
    let mut node = answer.node(Some(shape), log);
    conform(&mut node, shape, Dialect::STRICT, log);
    (log.problems.is_empty() && !matches!(node.data, Data::Null)).then_some(node)
}

fn is_near(second: &Node, first: &Node, factor: f64) -> bool {
    let Some(((second, unit), (first, first_unit))) = second.number().zip(first.number()) else { return false };
    unit.kind == first_unit.kind && (first == 0.0 || (1.0 / factor..=factor).contains(&(second / first).abs()))
}

/// A number or a range in a sentence.
pub(super) struct Figure {
    pub words: String,
    pub has_unit: bool,
}

/// Those after a Latin letter or `±` are parts of names, and tolerances.
pub(super) fn figures(text: &str) -> impl Iterator<Item = Figure> {
    let figure = move |(at, _): (usize, &str)| {
        let before = &text[..at];
        if before.ends_with(|c: char| c.is_ascii_alphanumeric() || ".,/".contains(c))
            || before.trim_end().ends_with('±')
        {
            return None;
        }
        let length = text[at..].find(|c: char| !c.is_ascii_digit() && !".,-–".contains(c)).unwrap_or(text.len() - at);
        let number = text[at..at + length].trim_end_matches(|c: char| !c.is_ascii_digit());
        let sign = if before.ends_with(" -") || before.ends_with('−') { "-" } else { "" };
        let is_of_unit = |c: char| c < '\u{2e80}' && (c.is_alphanumeric() || "°·%".contains(c));
        let word = text[at + number.len()..].trim_start().split(|c| !is_of_unit(c)).next().unwrap_or_default();
        let word = ["HRC", "HB", "HV"].into_iter().find(|scale| before.trim_end().ends_with(scale)).unwrap_or(word);
        let has_unit = !word.is_empty() && Unit::spelled(word).next().is_some();
        Some(Figure {
            words: format!("{sign}{number} {}", if has_unit { word } else { "" }).trim().to_owned(),
            has_unit,
        })
    };
    text.match_indices(|c: char| c.is_ascii_digit()).take(500).filter_map(figure)
}
