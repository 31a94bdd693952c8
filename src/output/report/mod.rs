//! The audit report: one HTML page that needs no network and no scripts.

pub mod plots;
mod view;

use minijinja::value::Serde;
use minijinja::{Environment, context};
use serde::{Deserialize, Serialize};

use super::escape::printable;
use super::{VERSION, compare, wording};
use crate::engine::{Assessment, Checker, Comparison, Tally};
use crate::input::Bundle;

const TEMPLATE: &str = include_str!("page.html");

/// Report format 1 has its data between these, and each spec's verdict after the third. Later releases rely on that.
const DATA_START: &str = "<pre id=\"slewcheck-data\" hidden>";
const DATA_END: &str = "</pre>";
const VERDICT_START: &str = "<strong class=\"verdict\">";

/// What a report embeds: report format 1.
#[derive(Serialize, Deserialize)]
pub struct Embedded<Results> {
    pub format: u32,
    pub version: String,
    #[serde(flatten)]
    pub bundle: Bundle,
    /// The objects of `check --format json`.
    pub results: Results,
}

/// What a report shows.
pub struct Audit {
    pub checker: Checker,
    /// With their calculation sheets.
    pub assessments: Vec<Assessment>,
    /// For each, the result under the other built-in profile that covers its bearing.
    pub other_editions: Vec<Option<Assessment>>,
    pub tally: Tally,
}

impl Audit {
    /// If there are offers to compare.
    pub fn comparison(&self) -> Option<Comparison<'_>> {
        Some(Comparison::new(&self.assessments)).filter(|comparison| comparison.offers.len() > 1)
    }
}

/// The page that people see, with an empty place for the data.
pub fn page(audit: &Audit, bundle: &Bundle) -> Result<String, String> {
    let comparison = audit.comparison().map(|comparison| {
        let table = compare::Table::new(&comparison, &[]);
        let texts = |row: &compare::Row| [row.label.clone()].into_iter().chain(row.cells.iter().map(|cell| cell.text.clone())).collect();
        context! { rows => Serde(table.rows.iter().map(texts).collect::<Vec<Vec<String>>>()), notes => Serde(table.notes) }
    });
    let inputs: Vec<_> = bundle
        .inputs
        .iter()
        .map(|input| [input.name.clone(), input.sha256.clone().unwrap_or("could not be read".to_owned())])
        .collect();
    let notices = audit.tally.notices.iter().map(|notice| format!("{}: {}", notice.location, notice.message));
    let context = context! {
        version => VERSION,
        date => Serde(&bundle.date),
        comparison => comparison,
        specs => Serde(audit.assessments.iter().zip(&audit.other_editions).map(|(spec, other)| view::SpecView::new(spec, other.as_ref(), &audit.checker)).collect::<Vec<_>>()),
        policy => Serde(wording::policy(&audit.checker).into_iter().chain(notices).collect::<Vec<_>>()),
        inputs => Serde(inputs),
    };
    let mut environment = Environment::new();
    environment.set_formatter(|output, _, value| {
        let text = value.to_string();
        Ok(output.write_str(&if value.is_safe() { text } else { super::escape::markup(&text) })?)
    });
    let page = environment.render_named_str("page.html", &TEMPLATE.replace("\r\n", "\n"), context);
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

/// The verdicts that a page of any version shows.
pub fn shown_verdicts(page: &str) -> Vec<&str> {
    page.split(VERDICT_START).skip(1).filter_map(|rest| rest.split('<').next()).collect()
}
