//! All the YAML that slewcheck writes.

use serde::Serialize;

use super::escape::printable;

/// Maps with text keys, lists and scalars, which is all that is written, cannot fail to serialize.
pub fn document(value: &impl Serialize) -> String {
    serde_yaml::to_string(value).unwrap_or_default()
}

/// One comment a line, which no text can break out of.
pub fn comments(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| format!("# {}\n", printable(&line))).collect()
}
