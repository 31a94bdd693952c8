//! Compares what a report stores with what is computed again.

use serde_json::Value;

use crate::units::{Unit, shortened};

/// Maths libraries differ in the last digits between systems, and iterations carry that a little further.
const TOLERANCE: f64 = 1e-7;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Additions {
    Differ,
    /// Keys that only the fresh value has came with a later release.
    AreAllowed,
}

pub(super) fn is_close(stored: f64, fresh: f64) -> bool {
    (stored - fresh).abs() <= TOLERANCE * fresh.abs().max(1e-3)
}

/// One sentence for each value that differs, named by its path.
pub(super) fn differences(path: &str, stored: &Value, fresh: &Value, additions: Additions) -> Vec<String> {
    let below =
        |step: &dyn std::fmt::Display, stored, fresh| differences(&format!("{path}.{step}"), stored, fresh, additions);
    match (stored, fresh) {
        _ if stored == fresh => Vec::new(),
        (Value::Object(old), Value::Object(new)) => {
            let added = new.keys().filter(|key| additions == Additions::Differ && !old.contains_key(*key));
            old.keys().chain(added).flat_map(|key| below(key, &stored[key], &fresh[key])).collect()
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            let step = |index: usize| match old[index]["rule"].as_str() {
                Some(rule) => format!("{index} ({rule})"),
                None => index.to_string(),
            };
            (0..old.len()).flat_map(|index| below(&step(index), &old[index], &new[index])).collect()
        }
        _ if stored.as_f64().zip(fresh.as_f64()).is_some_and(|(stored, fresh)| is_close(stored, fresh)) => Vec::new(),
        _ => vec![mismatch(path, stored, fresh)],
    }
}

pub(super) fn mismatch(path: &str, stored: &Value, fresh: &Value) -> String {
    let [stored, fresh] = from_first_difference(&stored.to_string(), &fresh.to_string());
    format!("{path} is {} in the report, and {} when recomputed", shortened(&stored), shortened(&fresh))
}

/// Both texts from shortly before the place where they part.
pub(super) fn from_first_difference(a: &str, b: &str) -> [String; 2] {
    let same = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count();
    [a, b].map(|text| text.chars().skip(same.saturating_sub(40)).take(81).collect())
}

/// The numbers in a text, as they are written.
pub(super) fn figures(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split(|c: char| !c.is_ascii_digit() && !".,".contains(c));
    parts.map(|part| part.trim_matches(['.', ','])).filter(|figure| !figure.is_empty())
}

/// Whether `text`, a number of five digits or more with any unit, says `value`, which is in its base unit.
pub(super) fn says(text: &str, value: f64) -> bool {
    let (number, unit) = text.split_once(' ').unwrap_or((text, ""));
    let Ok(number) = number.replace(',', "").parse::<f64>() else { return false };
    let is_value = |said: f64| (said - value).abs() <= 6e-5 * value.abs();
    if unit.is_empty() { is_value(number) } else { Unit::spelled(unit).any(|unit| is_value(unit.to_base(number))) }
}

/// `text` with 0 for each number under 1e-10, which is what rounding leaves of a displacement that is none.
pub(super) fn without_noise(text: &str) -> String {
    let word = |word: &str| {
        let number = word.trim_start_matches('(').split([')', ',']).next().unwrap_or_default();
        match number.replace('−', "-").parse::<f64>() {
            Ok(value) if value != 0.0 && value.abs() < 1e-10 => {
                word.replacen(&format!("({number})"), number, 1).replacen(number, "0", 1)
            }
            _ => word.to_owned(),
        }
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// The words of a text by which a reader would tell how a bearing fares, in lower case.
pub(super) fn verdict_words(text: &str) -> impl Iterator<Item = &'static str> + use<> {
    const WORDS: [&str; 8] = ["verdict", "pass", "fail", "incomplete", "invalid", "waived", "approv", "certif"];
    let text = text.to_lowercase();
    WORDS.into_iter().filter(move |word| text.contains(word))
}
