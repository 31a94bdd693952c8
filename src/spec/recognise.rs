//! Tells specs from the other YAML and JSON in a folder. In doubt a file is a spec, so that none is passed over.

use crate::input::Node;

const TELLING_KEYS: [&str; 5] = ["slewcheck", "bearing", "heat_treatment", "duty_cycle", "pitch_diameter"];

/// Whether a file that cannot be parsed, or has not been yet, has a key that only specs have.
pub fn may_be_spec(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let is_key = |key: &&str| {
        text.match_indices(key).any(|(at, _)| {
            let is_word = !text[..at].ends_with(|c: char| c.is_alphanumeric() || "_-/.".contains(c));
            is_word && text[at + key.len()..].trim_start_matches(['"', '\'', ' ']).starts_with([':', '='])
        })
    };
    TELLING_KEYS.iter().any(is_key) || text.lines().any(|line| line.starts_with("slewcheck"))
}

pub fn is_spec(root: &Node) -> bool {
    // A CI job that is called slewcheck holds a section, not a version.
    let is_marker = |entry: &crate::input::Entry| {
        entry.key.len() < 16
            && strsim::damerau_levenshtein(&entry.key.to_lowercase(), "slewcheck") <= 2
            && entry.value.entries().is_empty()
    };
    let paths = ["bearing.type", "bearing.pitch_diameter", "heat_treatment", "loads.duty_cycle", "loads.limit"];
    root.entries().iter().any(is_marker)
        || paths.iter().any(|path| root.at(path).is_some())
        || root.items().iter().any(is_spec)
}
