//! What verifying finds.

use crate::engine::Assessment;
use crate::output::wording::verdict_reason;

#[derive(Default)]
pub(super) struct Outcome {
    /// The report verifies if there is none.
    pub differences: Vec<String>,
    pub notes: Vec<String>,
}

impl Outcome {
    pub fn differs(&mut self, how: impl Into<String>) {
        self.differences.push(how.into());
    }

    /// Says both verdicts if a report of the earlier `version` has another than today's.
    pub fn hold_verdict(&mut self, stored: &str, version: &str, today: &Assessment) {
        if stored != today.verdict.to_string() {
            self.differs(format!(
                "{}: the report of slewcheck {version} has the verdict {stored}, and today's rules give {} ({})",
                today.path,
                today.verdict,
                verdict_reason(today)
            ));
        }
    }
}
