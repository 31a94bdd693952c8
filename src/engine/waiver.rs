//! A finding that has been accepted for a time.

use std::path::PathBuf;

use jiff::civil::Date;

use crate::input::Span;
use crate::packs::RuleInfo;
use crate::units::{Share, percent};

#[derive(Debug)]
pub struct Waiver {
    pub rule: String,
    /// The spec's identity.
    pub spec: Option<PathBuf>,
    pub load_case: Option<String>,
    /// The worst margin that it covers.
    pub down_to: Option<Share>,
    pub reason: String,
    pub approved_by: String,
    pub expires: Date,
    /// In the checker's sources.
    pub span: Span,
}

impl Waiver {
    /// Whether it is meant for a check of this rule and load case, expired or not.
    pub(super) fn is_for(&self, rule: &RuleInfo, load_case: Option<&str>) -> bool {
        rule.has_id_or_group(&self.rule) && self.load_case.as_deref().is_none_or(|name| load_case == Some(name))
    }

    /// Whether this margin is within `down_to`. A waiver with `down_to` covers no check that has no margin.
    pub(super) fn covers(&self, margin: Option<f64>) -> bool {
        self.down_to.is_none_or(|floor| margin.is_some_and(|margin| margin >= floor.0))
    }

    /// Its reason, approver and expiry, as a clause.
    pub fn terms(&self) -> String {
        let floor = self.down_to.map(|floor| format!(" down to {}", percent(floor.0))).unwrap_or_default();
        format!("waived{floor} until {} by {}: {}", self.expires, self.approved_by, self.reason)
    }
}
