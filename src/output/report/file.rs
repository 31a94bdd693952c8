//! A report's file: a page that is drawn from its content, and the data that is embedded in it.
//!
//! The template of a released format never changes, since `verify` draws stored pages again with it. A change to the
//! layout or to the fixed text is a new format.

use minijinja::Environment;
use minijinja::value::Serde;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::input::Bundle;
use crate::output::escape::{markup, printable};

/// The format that this version writes.
pub const FORMAT: u32 = 2;

/// Every format has its data between these.
const DATA_START: &str = "<pre id=\"slewcheck-data\" hidden>";
const DATA_END: &str = "</pre>";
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
    let template = if format == 1 { include_str!("format-1.html") } else { include_str!("format-2.html") };
    let mut environment = Environment::new();
    environment.set_formatter(|output, _, value| {
        let text = value.to_string();
        Ok(output.write_str(&if value.is_safe() { text } else { markup(&text) })?)
    });
    let page = environment.render_named_str("page.html", &template.replace("\r\n", "\n"), Serde(content));
    page.map(|page| page + "\n").map_err(|error| printable(&error.to_string()).into_owned())
}

/// The page with `data`, which is JSON, in its place.
pub fn with_data(page: &str, data: &str) -> String {
    let escaped = data.replace('&', "\\u0026").replace('<', "\\u003c").replace('>', "\\u003e");
    page.replacen(DATA_START, &format!("{DATA_START}{escaped}"), 1)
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
