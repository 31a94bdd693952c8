//! A finding that has been accepted for a time.

use std::path::PathBuf;

use jiff::civil::Date;

use crate::input::Span;

#[derive(Debug)]
pub struct Waiver {
    pub rule: String,
    /// The spec's identity.
    pub spec: Option<PathBuf>,
    pub load_case: Option<String>,
    pub reason: String,
    pub approved_by: String,
    pub expires: Date,
    /// In the checker's sources.
    pub span: Span,
}

impl Waiver {
    /// Whether it is meant for a check of this rule and load case, expired or not.
    pub(super) fn covers(&self, rule: &str, load_case: Option<&str>) -> bool {
        self.rule == rule && self.load_case.as_deref().is_none_or(|name| load_case == Some(name))
    }

    /// Its reason, approver and expiry, as a clause.
    pub fn terms(&self) -> String {
        format!("waived until {} by {}: {}", self.expires, self.approved_by, self.reason)
    }
}
