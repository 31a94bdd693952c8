//! How much a finding weighs.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How much a finding weighs. Only an error fails a spec.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(transform = crate::document::plain_choices)]
#[non_exhaustive]
pub enum Severity {
    /// Worth knowing.
    Note,
    /// Worth asking the supplier about.
    Warning,
    /// The bearing does not meet a demand.
    Error,
}

impl std::fmt::Display for Severity {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.serialize(formatter)
    }
}
