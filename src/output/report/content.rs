//! All that a report's page says, apart from its layout.

use serde::Serialize;
use serde_json::Value;

use super::CheckedSpecs;
use super::spec_view::SpecView;
use crate::engine::{Assessment, Comparison, Verdict};
use crate::input::{Bundle, Excerpt};
use crate::output::compare::Table;
use crate::output::offered::features;
use crate::output::{VERSION, wording};

#[derive(Serialize)]
struct Content<'a> {
    version: &'static str,
    date: Option<&'a str>,
    comparison: Option<Table>,
    specs: Vec<SpecView>,
    /// What the config changes about the rules, and waivers that waive nothing.
    policy: Vec<String>,
    inputs: Vec<InputView<'a>>,
}

#[derive(Serialize)]
struct InputView<'a> {
    name: &'a str,
    sha256: &'a str,
    /// What it leaves out of the buyer's file.
    excerpt: Option<&'static str>,
}

/// `show` names further keys to list for each offer. The error says which of them does not exist.
pub fn content(audit: &CheckedSpecs, bundle: &Bundle, show: &[String]) -> Result<Value, String> {
    let features = features(show, &audit.checker.reader.shape)?;
    let comparison = Some(Comparison::new(&audit.assessments)).filter(|comparison| comparison.offers.len() > 1);
    let notices = audit.tally.notices.iter().map(|notice| format!("{}: {}", notice.location, notice.message));
    let inputs = bundle.inputs.iter().map(|input| InputView {
        name: &input.name,
        sha256: input.sha256.as_deref().unwrap_or("could not be read"),
        excerpt: excerpt(&input.name, bundle),
    });
    let content = Content {
        version: VERSION,
        date: bundle.date.as_deref(),
        comparison: comparison.map(|comparison| Table::new(&comparison, &features)),
        specs: in_order(audit)
            .iter()
            .map(|(spec, other)| SpecView::new(spec, other.as_ref(), &audit.checker, &features))
            .collect(),
        policy: wording::policy(&audit.checker).into_iter().chain(notices).collect(),
        inputs: inputs.collect(),
    };
    serde_json::to_value(content).map_err(|error| error.to_string())
}

fn excerpt(name: &str, bundle: &Bundle) -> Option<&'static str> {
    let is_config_excerpt = bundle.is_config_excerpt && bundle.config.as_deref() == Some(name);
    match bundle.excerpts.get(name) {
        Some(Excerpt::WithoutProvenName) => Some("without the name of the proven bearing's file"),
        Some(Excerpt::ProvenLife) => Some("the proven bearing's life, in place of its spec"),
        other => (other.is_some() || is_config_excerpt).then_some("without what concerns other offers"),
    }
}

/// Each spec with its other edition. Templates come last, so that the first page shows an offer.
fn in_order(audit: &CheckedSpecs) -> Vec<(&Assessment, &Option<Assessment>)> {
    let mut specs: Vec<_> = audit.assessments.iter().zip(&audit.other_editions).collect();
    specs.sort_by_key(|(spec, _)| spec.verdict == Verdict::Template);
    specs
}
