//! What a report is about.

use crate::engine::{Assessment, Checker, Tally};

pub struct CheckedSpecs {
    pub checker: Checker,
    /// With their calculation sheets.
    pub assessments: Vec<Assessment>,
    /// For each, the result under the other built-in profile that covers its bearing.
    pub other_editions: Vec<Option<Assessment>>,
    pub tally: Tally,
}
