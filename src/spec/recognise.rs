//! Tells specs from the other files in a folder. In doubt a file is a spec, so that none is passed over.

use std::path::Path;

use crate::input::{Data, Entry, Node};

/// Other files have one of these now and then, but not two.
const TELLING_KEYS: [&str; 6] =
    ["bearing", "heat_treatment", "duty_cycle", "pitch_diameter", "element_diameter", "extends"];

/// What follows each `key` that stands where a key can: at the start of a line or of an entry in braces.
fn after_key<'a>(text: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    text.match_indices(key).filter_map(move |(at, _)| {
        let before = text[..at].trim_end_matches(|c: char| c != '\n' && (c.is_whitespace() || "\"'-".contains(c)));
        let is_placed = before.is_empty() || before.ends_with(['\n', '{', ',', '\u{feff}']);
        is_placed.then(|| text[at + key.len()..].trim_start_matches(['"', '\'', ' ', '\t']))
    })
}

/// Whether `key` stands as a key anywhere in a text that has not been parsed.
pub fn has_key(text: &str, key: &str) -> bool {
    after_key(text, key).any(|rest| rest.starts_with([':', '=']))
}

/// Whether `rest`, which follows the word `slewcheck`, gives a format. A CI job of that name has none.
fn is_format(rest: &str) -> bool {
    let value = rest.trim_start_matches([':', '=', '：', ' ', '\t', '"', '\'']);
    let after = value.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_whole = !after.trim_start_matches(".0").starts_with(|c: char| c == '.' || c.is_alphanumeric());
    after.len() < value.len() && is_whole
}

/// Whether a file that cannot be parsed, or has not been yet, has what only specs have.
pub fn may_be_spec(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let found: Vec<&&str> = TELLING_KEYS.iter().filter(|key| has_key(&text, key)).collect();
    after_key(&text, "slewcheck").any(is_format) || found.len() > 1 || found.contains(&&"pitch_diameter")
}

/// Whether the first lines that say anything are keys, among them the `slewcheck: 1` of a spec.
pub fn starts_like_spec(text: &str) -> bool {
    let is_idle = |line: &&str| matches!(*line, "" | "---" | "{") || line.starts_with(['#', '%']);
    let is_entry = |line: &&str| line.split_once(':').is_some_and(|(key, _)| !key.trim().contains(' '));
    let head = text.lines().map(str::trim).filter(|line| !is_idle(line)).take_while(is_entry).take(5);
    head.map(str::to_ascii_lowercase).any(|line| after_key(&line, "slewcheck").any(is_format))
}

/// A lock, backup or resource fork that an editor or the system keeps beside a file.
pub fn is_editors_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    [".#", "~$", ".~lock.", "._"].iter().any(|start| name.starts_with(start)) || name.ends_with(['~', '#'])
}

pub fn is_spec(root: &Node) -> bool {
    let has_spec_key = ["application", "template", "extends", "bearing"].iter().any(|key| root.get(key).is_some());
    // A CI job that is called slewcheck holds a section or a list, and a list of tools holds a version like 0.2.0.
    let is_marker = |entry: &Entry| {
        let is_near =
            || entry.key.len() < 16 && strsim::damerau_levenshtein(&entry.key.to_lowercase(), "slewcheck") <= 2;
        (entry.key == "slewcheck" || is_near())
            && !matches!(entry.value.data, Data::Map(_) | Data::List(_))
            && (has_spec_key || entry.value.text().is_some_and(is_format))
    };
    let paths = ["bearing.type", "bearing.pitch_diameter", "heat_treatment", "loads.duty_cycle", "loads.limit"];
    root.entries().iter().any(is_marker)
        || paths.iter().any(|path| root.at(path).is_some())
        || root.items().iter().any(is_spec)
}
