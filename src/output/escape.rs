//! Keeps users' text from being taken for markup, a formula or a terminal command.

use std::borrow::Cow;

/// Control characters, and those that reorder or break a line unseen.
fn is_hidden(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// One character for one, so that columns stay where they are.
pub fn printable_char(c: char) -> char {
    match c {
        '\n' | '\t' => ' ',
        _ if is_hidden(c) => '\u{fffd}',
        _ => c,
    }
}

/// One line that a terminal shows as it is.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(is_hidden) { text.chars().map(printable_char).collect() } else { text.into() }
}

/// For text and attribute values in XML, SVG and HTML.
pub fn markup(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// For a cell that a spreadsheet must not run as a formula.
pub fn spreadsheet(text: &str) -> String {
    const SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    // Where semicolons are the list separator, a spreadsheet starts a new cell after each.
    let guard = |part: &str| {
        if part.trim_start_matches([' ', '"']).starts_with(SIGNS) { format!("'{part}") } else { part.to_owned() }
    };
    printable(text).split(';').map(guard).collect::<Vec<_>>().join(";")
}

pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for c in printable(text).chars() {
        match c {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Rows of cells as CSV.
pub fn csv(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        let _ = writer.write_record(row);
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}
