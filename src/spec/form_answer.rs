//! One row of a filled form, and its place in the offer.

use super::BearingType;
use super::columns::is_placeholder;
use super::extends::difference;
use crate::document::{Log, Shape};
use crate::input::limits::NESTING;
use crate::input::{Cell, Data, Entry, Node, Problem, Row, Span};
use crate::units::{DecimalMark, Kind, Notation, Unit, read_quantity, shortened, without_at_least, without_at_most};

/// A cross is left out: it means yes in Germany, and no in China.
const YES: [&str; 12] = ["yes", "y", "ok", "ja", "是", "有", "✓", "✔", "✔\u{fe0f}", "☑", "✅", "√"];
const NONE: [&str; 9] = ["none", "nil", "without", "kein", "keine", "ohne", "无", "n/a", "n.a."];
const NO: [&str; 7] = ["no", "n", "false", "none", "nein", "否", "无"];
/// What may follow a count.
const PIECES: [&str; 8] = ["pcs", "pcs.", "pieces", "stück", "stk", "stk.", "个", "x"];

pub(super) fn is_none(text: &str) -> bool {
    NONE.contains(&text.to_lowercase().as_str())
}

pub(super) fn is_unit_word(text: &str) -> bool {
    Unit::spelled(text).next().is_some() || PIECES.contains(&text.to_lowercase().as_str())
}

/// A misspelt key counts, so that the schema reports it. Other words in its place are the supplier's own.
pub(super) fn is_key(text: &str, spec: &Shape) -> bool {
    match text.split_once('.') {
        Some((section, _)) => {
            let is_near = |name: &str| strsim::damerau_levenshtein(name, &shortened(section).to_lowercase()) <= 2;
            !text.contains(' ') && spec.names().any(is_near)
        }
        None => spec.member(text).is_some(),
    }
}

/// A row with a value.
#[derive(Clone)]
pub(super) struct Answer {
    /// Empty in a row that the supplier added.
    pub key: String,
    pub key_span: Span,
    pub value: Cell,
    pub span: Span,
    pub unit: String,
    /// It stands under the headings, where a title does not.
    pub is_in_table: bool,
}

pub(super) struct Columns {
    pub key: usize,
    pub value: usize,
    pub unit: Option<usize>,
}

impl Answer {
    pub fn read(row: &Row, columns: &Columns, is_in_table: bool) -> Option<Answer> {
        let is_blank = |cell: &Cell| cell.text().is_some_and(is_placeholder);
        let text =
            |column| Some(row.cell(column)).filter(|cell| !is_blank(cell)).map(Cell::to_string).unwrap_or_default();
        let value = row.cell(columns.value);
        let is_struck_out =
            [columns.key, columns.value].into_iter().chain(columns.unit).any(|it| row.cell(it).is_struck_out());
        // A section that is crossed out as a whole takes the ring's name with it.
        let is_withdrawn = is_struck_out && row.cell(columns.key).unstruck().ends_with(".ring");
        (*value != Cell::Empty && !is_blank(value) && !is_withdrawn).then(|| Answer {
            key: row.cell(columns.key).unstruck(),
            key_span: row.span_of(columns.key),
            value: if is_struck_out { Cell::Unusable("a value that is struck out") } else { value.clone() },
            span: row.span_of(columns.value),
            unit: columns.unit.map(text).unwrap_or_default(),
            is_in_table,
        })
    }

    pub fn has_key_of(&self, shape: &Shape) -> bool {
        is_key(&self.key, shape)
    }

    /// As for the gear of a bearing without one. Of a coating, additives or separators, `none` is a value.
    pub fn says_there_is_none(&self, shape: Option<&Shape>) -> bool {
        let could_not_be_value = match shape {
            Some(Shape::Number(_)) => true,
            Some(Shape::Choice(choices)) => choices.iter().all(|choice| choice != "none"),
            _ => self.key.ends_with(".file") || self.key.ends_with(".size"),
        };
        could_not_be_value && self.value.text().is_some_and(is_none)
    }

    /// Whether it is 0 or no, as people write in a row that is not meant for their bearing.
    pub fn is_nought(&self) -> bool {
        let text = self.value.to_string().to_lowercase();
        text == "0" || NO.contains(&text.as_str())
    }

    pub fn says_the_same_as(&self, other: &Answer) -> bool {
        self.value == other.value && self.unit == other.unit
    }

    pub fn node(&self, shape: Option<&Shape>, log: &mut Log) -> Node {
        let as_node = |text: &str| Node { span: self.span, data: Data::Text(text.trim().into()) };
        let mut text = self.value.to_string();
        match (&self.value, shape) {
            (Cell::Unusable(what), _) => {
                log.refuse(
                    self.span,
                    format!("{}: this cell holds {what}: type the value as plain text", shortened(&self.key)),
                );
                return Node { span: self.span, data: Data::Refused };
            }
            (_, Some(Shape::List(_))) => {
                let mut text = text.replace(" + ", ",").replace(" & ", ",");
                // In a company's own list, a slash may belong to a name.
                if self.key == "lubrication.additives" {
                    text = text.replace(['/', '+', '&'], ",").replace(" and ", ",").replace(" und ", ",");
                }
                let items = text.trim_matches(['[', ']']).split([',', ';', '\n', '，', '；', '、']);
                let items = items.filter(|item| !item.trim().is_empty());
                return Node { span: self.span, data: Data::list(items.map(as_node)) };
            }
            (_, Some(Shape::Bool)) if YES.contains(&text.to_lowercase().as_str()) => return as_node("yes"),
            (_, Some(Shape::Bool)) if NO.contains(&text.to_lowercase().as_str()) => return as_node("no"),
            _ if self.key == "bearing.type" => text = BearingType::named(&text).map_or(text, |it| it.name().to_owned()),
            (_, Some(Shape::Choice(choices))) => {
                let singular =
                    |text: &str| text.to_lowercase().replace([' ', '_'], "-").trim_end_matches('s').to_owned();
                // As in `external gear`.
                let section = format!("-{}", singular(self.key.split('.').next().unwrap_or_default()));
                let written = singular(&text);
                let is_meant =
                    |choice: &str| [&*written, written.trim_end_matches(&section)].contains(&&*singular(choice));
                text = choices.iter().find(|it| is_meant(it)).map_or(text, ToString::to_string);
            }
            (Cell::Text(_), Some(Shape::Number(number))) if number.is_whole => {
                let lower = text.to_lowercase();
                text = PIECES.iter().find_map(|word| lower.strip_suffix(word)).map_or(text, |it| it.trim().to_owned());
            }
            // A cell's own number is never in doubt, as `1.125` in a text may be.
            (Cell::Number(_), Some(Shape::Number(_))) if text.split_once('.').is_some_and(|(_, it)| it.len() == 3) => {
                text.push('0');
            }
            _ => {}
        }
        as_node(&self.with_unit(text, shape, log))
    }

    /// A unit in the value's own cell counts before that of the next, which the form had filled in.
    fn with_unit(&self, text: String, shape: Option<&Shape>, log: &mut Log) -> String {
        let (both, has_letters) = (format!("{text} {}", self.unit), text.contains(char::is_alphabetic));
        let number = match shape {
            // `pcs` beside a count says nothing, but `%` beside a ratio does.
            Some(Shape::Number(number)) if number.kind == Kind::Number => {
                return if Unit::spelled(&self.unit).next().is_some() { both } else { text };
            }
            Some(Shape::Number(number)) => number,
            Some(Shape::Any) if !has_letters => return both,
            _ => return text,
        };
        let read = |text: &str| {
            let with = |decimal_mark| {
                read_quantity(text, number.kind, number.worst, Notation { decimal_mark, ..Notation::default() })
            };
            with(DecimalMark::Point).or_else(|_| with(DecimalMark::Comma)).ok()
        };
        let Some(own) = read(&text) else {
            // In `5.5 min`, the last word is a bound, and no unit.
            let (figure, word) = text.split_at(text.trim_end_matches(|c: char| !c.is_ascii_digit()).len());
            let bound = ["min", "max"]
                .into_iter()
                .find(|it| word.trim_start_matches([' ', '(']).to_lowercase().starts_with(it));
            let is_one_word = !word.trim().contains(' ');
            if let Some(bound) = bound.filter(|_| is_one_word && !figure.is_empty()) {
                return format!("{bound} {figure} {}", self.unit);
            }
            let is_bound = text.ends_with(|c: char| c.is_ascii_digit())
                && without_at_least(&text).or(without_at_most(&text)).is_some();
            // A tensile strength is not in the HB that the form has beside it.
            let is_strength = text.starts_with("Rm") && Unit::of_kind(Kind::Stress, &self.unit).is_none();
            return if !is_strength && (read(&both).is_some() || !has_letters || is_bound) { both } else { text };
        };
        if Unit::of_kind(number.kind, &self.unit).is_some_and(|unit| unit != own.unit) {
            let (key, unit) = (&self.key, &self.unit);
            log.assume(
                self.span,
                format!("{key}: `{}` has its own unit, so the `{unit}` beside it is not used", shortened(&text)),
            );
        }
        text
    }

    pub fn put(&self, value: Node, root: &mut Node, log: &mut Log) {
        let steps: Vec<&str> = self.key.splitn(NESTING, '.').collect();
        let mut node = root;
        for (depth, step) in steps.iter().enumerate() {
            let (is_last, earlier) = (depth + 1 == steps.len(), node.span);
            let twice = |earlier| {
                let message = format!("`{}` is given twice, with values that differ: keep one", shortened(&self.key));
                Problem::new(self.span, message).against(earlier)
            };
            let Some(entries) = node.entries_mut() else { return log.problems.push(twice(earlier)) };
            let index = entries.iter().position(|entry| *entry.key == **step).unwrap_or(entries.len());
            if index == entries.len() {
                let value = if is_last { value.clone() } else { Node::map(self.key_span, Vec::new()) };
                entries.push(Entry { key: (*step).into(), key_span: self.key_span, value });
            } else if is_last && difference(&entries[index].value, &value).is_some() {
                log.problems.push(twice(entries[index].value.span));
            }
            node = &mut entries[index].value;
        }
    }
}
