//! Runs rules on one spec.

use super::runner::Runner;
use super::{Check, Status};
use crate::packs::{Body, Compiled};

/// Rule by rule: failures, then what is unchecked, then passes, and each from the worst.
pub(super) fn run_rules<'a>(runner: &Runner<'a>, rules: impl Iterator<Item = &'a Compiled>) -> Vec<Check> {
    let mut checks = Vec::new();
    for rule in rules {
        let start = checks.len();
        let missing = match &rule.body {
            Body::Native(native) => runner.run_native(rule, native.as_ref(), &mut checks),
            Body::Tender(which) => runner.run_tender_rule(rule, *which, &mut checks),
            Body::Declared { pack_condition, tests, .. } => {
                runner.run_declared(rule, pack_condition.as_deref(), tests, &mut checks)
            }
        };
        checks.extend(missing.map(|missing| runner.unchecked(rule, missing)));
        checks[start..]
            .sort_by_key(|check| (check.status == Status::Pass, check.status == Status::Waived, check.lacks_input));
    }
    checks
}
