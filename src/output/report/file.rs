//! A report's file: a page that is drawn from its content, and the data that is embedded in it.
//!
//! `verify` draws stored pages again to tell whether they are intact. So a released template never changes, and drawing
//! uses no code from outside this file. To change the layout or the fixed text, add a format: copy the latest template,
//! and add it to `TEMPLATES`.

use minijinja::Environment;
use minijinja::value::Serde;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::input::Bundle;

/// One for each format, from 1.
const TEMPLATES: &[&str] =
    &[include_str!("format-1.html"), include_str!("format-2.html"), include_str!("format-3.html")];
/// The format that this version writes.
pub const FORMAT: u32 = TEMPLATES.len() as u32;

/// Every format has its data between these.
const DATA_START: &str = "<pre id=\"slewcheck-data\" hidden>";
const DATA_END: &str = "</pre>";
/// The last field of the data, from 0.3.0 on.
const CHECKSUM_START: &str = ",\"checksum\":\"";
const VERDICT_START: &str = "<strong class=\"verdict\">";

#[derive(Serialize, Deserialize)]
pub struct Embedded {
    pub format: u32,
    pub version: String,
    #[serde(flatten)]
    pub bundle: Bundle,
    /// The keys that were asked for with `--show`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub show: Vec<String>,
    /// The objects of `check --format json`.
    pub results: Value,
    /// From format 2 on: all that the page says beyond the template's own text.
    #[serde(default)]
    pub content: Value,
}

/// The page that people see, with an empty place for the data.
pub fn draw(format: u32, content: &Value) -> Result<String, String> {
    let template = TEMPLATES.get((format as usize).wrapping_sub(1)).ok_or("there is no such format")?;
    let mut environment = Environment::new();
    environment.set_formatter(|output, _, value| {
        let text = value.to_string();
        Ok(output.write_str(&if value.is_safe() { text } else { escaped(&text) })?)
    });
    let page = environment.render_named_str("page.html", &template.replace("\r\n", "\n"), Serde(content));
    page.map(|page| page + "\n").map_err(|error| error.to_string())
}

/// `text` as one line of HTML, without characters that hide or reorder others.
fn escaped(text: &str) -> String {
    let mut html = String::new();
    for c in text.chars() {
        match c {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            '\'' => html.push_str("&#39;"),
            '\n' | '\t' => html.push(' '),
            '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => html.push('\u{fffd}'),
            _ if c.is_control() => html.push('\u{fffd}'),
            _ => html.push(c),
        }
    }
    html
}

/// The page with `data`, which is a JSON object, in its place.
pub fn with_data(page: &str, data: &str) -> String {
    let data = data.replace('&', "\\u0026").replace('<', "\\u003c").replace('>', "\\u003e");
    let fields = data.strip_suffix('}').unwrap_or(&data);
    page.replacen(DATA_START, &format!("{DATA_START}{}", with_checksum(fields)), 1)
}

/// Closes the object that `fields` opens with the SHA-256 of that text.
fn with_checksum(fields: &str) -> String {
    let hash: String = Sha256::digest(fields).iter().map(|byte| format!("{byte:02x}")).collect();
    format!("{fields}{CHECKSUM_START}{hash}\"}}")
}

pub fn matches_its_checksum(data: &str) -> bool {
    data.rsplit_once(CHECKSUM_START).is_some_and(|(fields, _)| with_checksum(fields) == data)
}

/// A report's page without its data, and the data.
pub fn split(report: &str) -> Option<(String, &str)> {
    let (before, rest) = report.split_once(DATA_START)?;
    let (data, after) = rest.split_once(DATA_END)?;
    // Markup in the data would show on the page without being part of it.
    (!data.contains('<')).then(|| (format!("{before}{DATA_START}{DATA_END}{after}"), data))
}

pub fn looks_like_report(text: &str) -> bool {
    text.contains(VERDICT_START) || text.contains(DATA_START)
}
