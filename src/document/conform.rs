//! Turns a document's text values into what their shapes ask for: quantities, numbers, choices and truth values.

use smol_str::SmolStr;

use super::number::note_thousands;
use super::{Log, Shape, read_number};
use crate::input::{Data, Entry, Node, Problem, Span};
use crate::units::{DecimalEvidence, Kind, Notation, did_you_mean, guess_quantity, shortened};

fn truth(text: &str) -> Option<bool> {
    let is_among = |words: [&str; 3]| words.iter().any(|word| word.eq_ignore_ascii_case(text.trim()));
    is_among(["true", "yes", "on"]).then_some(true).or(is_among(["false", "no", "off"]).then_some(false))
}

/// What a key without a value means.
#[derive(Clone, Copy, PartialEq)]
pub enum Blanks {
    /// In a spec it is a missing input, which never passes.
    AreLeftOut,
    /// In a pack or config it would drop a limit, or widen a waiver, unnoticed.
    AreRefused,
}

/// Gives the key of a section of this shape for which a name stands, if it is another name for one.
pub type Synonyms = fn(&Shape, &str) -> Option<&'static str>;

/// How a kind of document is written.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub blanks: Blanks,
    pub synonyms: Synonyms,
}

impl Dialect {
    /// Of packs, configs and profiles.
    pub const STRICT: Dialect = Dialect { blanks: Blanks::AreRefused, synonyms: |_, _| None };
}

/// Conforms `root` to `shape`. Faults of structure are left for the schema to report.
pub fn conform(root: &mut Node, shape: &Shape, dialect: Dialect, log: &mut Log) {
    let mut evidence = DecimalEvidence::default();
    observe(root, shape, dialect.synonyms, &mut evidence);
    let decimal_mark = evidence.in_document();
    let mut conformer = Conformer { notation: Notation { decimal_mark, unit: None }, dialect, log };
    conformer.value(root, shape, "the file");
}

fn observe(node: &Node, shape: &Shape, synonyms: Synonyms, evidence: &mut DecimalEvidence) {
    if let (Some(text), Shape::Number(_)) = (node.text(), shape) {
        evidence.observe(text);
    }
    for entry in node.entries() {
        if evidence.settles_document() {
            return;
        }
        let member = shape.member(&entry.key).or_else(|| shape.member(synonyms(shape, &entry.key)?));
        member.into_iter().for_each(|member| observe(&entry.value, member, synonyms, evidence));
    }
    shape
        .item()
        .into_iter()
        .for_each(|shape| node.items().iter().for_each(|item| observe(item, shape, synonyms, evidence)));
}

fn is_blank(node: &Node) -> bool {
    matches!(node.data, Data::Null)
}

struct Conformer<'a> {
    notation: Notation,
    dialect: Dialect,
    log: &'a mut Log,
}

impl Conformer<'_> {
    fn value(&mut self, node: &mut Node, shape: &Shape, key: &str) {
        if self.log.is_full() {
            return;
        }
        match (&node.data, shape) {
            (_, Shape::Raw) | (Data::Refused | Data::Number(..) | Data::Bool(_), _) => {}
            (Data::Text(text), Shape::Text | Shape::Any | Shape::Bool | Shape::Number(_) | Shape::Choice(_)) => {
                node.data = self.scalar(text, shape, key, node.span);
            }
            (Data::List(_), Shape::List(_) | Shape::ListOr(..) | Shape::Any) => {
                let item = shape.item().unwrap_or(&Shape::Raw);
                node.items_mut().iter_mut().for_each(|node| self.value(node, item, key));
            }
            (Data::Map(_), Shape::Record(_) | Shape::Open(_) | Shape::Table(_) | Shape::ListOr(..) | Shape::Any) => {
                node.entries_mut().into_iter().for_each(|entries| self.section(entries, shape));
            }
            (found, _) => {
                let found = match found {
                    Data::Text(text) => format!("`{}`", shortened(text)),
                    Data::List(_) => "a list".to_owned(),
                    Data::Map(_) => "a section of keys".to_owned(),
                    _ => "nothing".to_owned(),
                };
                self.log.refuse(node.span, format!("{key}: expected {}, and found {found}", shape.noun()));
                node.data = Data::Refused;
            }
        }
    }

    fn section(&mut self, entries: &mut Vec<Entry>, shape: &Shape) {
        for index in 0..entries.len() {
            if self.log.is_full() {
                return;
            }
            let member = shape.member(&entries[index].key).or_else(|| self.rename(entries, index, shape));
            let Entry { key, value, key_span } = &mut entries[index];
            if matches!(shape, Shape::Open(_)) && shape.names().all(|name| name != &**key) {
                let is_slip = |name: &&str| strsim::damerau_levenshtein(name, &shortened(key)) <= name.len() / 6;
                if let Some(name) = shape.names().find(is_slip) {
                    self.log.refuse(*key_span, format!("no rule pack declares `{key}`; did you mean `{name}`?"));
                }
            }
            if let Some(member) = member.filter(|_| !is_blank(value)) {
                self.value(value, member, key);
            }
            let is_single = matches!(member, Some(Shape::Text | Shape::Bool | Shape::Number(_) | Shape::Choice(_)));
            if self.dialect.blanks == Blanks::AreRefused && is_single && is_blank(value) {
                self.log.refuse(*key_span, format!("`{key}` has no value"));
                value.data = Data::Refused;
            }
        }
        entries.retain(|entry| !is_blank(&entry.value) || matches!(shape.member(&entry.key), None | Some(Shape::Raw)));
    }

    /// Gives an entry the key for which its own stands, if there is one, and finds that key's shape.
    fn rename<'s>(&mut self, entries: &mut [Entry], index: usize, shape: &'s Shape) -> Option<&'s Shape> {
        let entry = &entries[index];
        let key = (self.dialect.synonyms)(shape, &entry.key).filter(|key| **key != *entry.key)?;
        if let Some(twin) = entries.iter().find(|twin| *twin.key == *key) {
            let message = format!("`{}` is another name for `{key}`, which this case already has; keep one", entry.key);
            self.log.problems.push(Problem::new(entry.key_span, message).against(twin.key_span));
        }
        entries[index].key = key.into();
        shape.member(key)
    }

    fn scalar(&mut self, text: &SmolStr, shape: &Shape, key: &str, span: Span) -> Data {
        let conformed = match shape {
            Shape::Number(number) => return read_number(text, key, number, self.notation, span, self.log),
            Shape::Bool => truth(text).map(Data::Bool),
            Shape::Choice(choices) if choices.iter().any(|choice| **choice == **text) => Some(Data::Text(text.clone())),
            Shape::Choice(choices) => {
                let folded = |text: &str| text.trim().to_lowercase().replace([' ', '_'], "-").replace(',', ".");
                choices.iter().find(|choice| folded(choice) == folded(text)).map(|choice| Data::Text(choice.clone()))
            }
            Shape::Any => {
                let guess = guess_quantity(text).inspect(|reading| note_thousands(reading, span, self.log));
                let guess = guess.map(|reading| Data::Number(reading.value, reading.unit));
                truth(text).map(Data::Bool).or(guess).or_else(|| Some(Data::Text(text.clone())))
            }
            _ if text.trim().is_empty() => Some(Data::Null),
            _ if text.trim().len() == text.len() => Some(Data::Text(text.clone())),
            _ => Some(Data::Text(text.trim().into())),
        };
        conformed.unwrap_or_else(|| {
            let choices = if let Shape::Choice(choices) = shape { &choices[..] } else { &[] };
            let hint = did_you_mean(text, choices.iter().map(SmolStr::as_str)).unwrap_or_default();
            self.log.refuse(span, format!("{key}: expected {}, and found `{}`{hint}", shape.noun(), shortened(text)));
            Data::Refused
        })
    }
}

/// A conformed document as the JSON that its schema describes.
pub(super) fn to_json(node: &Node) -> serde_json::Value {
    match &node.data {
        Data::Null | Data::Refused => serde_json::Value::Null,
        Data::Text(text) => (**text).into(),
        Data::Bool(value) => (*value).into(),
        Data::Number(value, unit) if unit.kind == Kind::Number => (*value).into(),
        // The schema can only see that a quantity is text; its content has been read by now.
        Data::Number(..) => String::new().into(),
        Data::List(items) => items.iter().map(to_json).collect(),
        Data::Map(entries) => entries.iter().map(|entry| (&*entry.key, to_json(&entry.value))).collect(),
    }
}
