//! One line for each finding, as editors and `grep` expect.

use super::escape::printable;
use super::{Reporter, conclusions, wording};
use crate::engine::{Assessment, Checker, Tally};

pub struct Concise;

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.map(|line| format!("{}\n", printable(&line))).collect()
}

impl Reporter for Concise {
    fn spec(&self, assessment: &Assessment) -> String {
        let remarks = wording::remarks(assessment).into_iter().map(|remark| remark.line());
        let assumptions =
            wording::assumptions(assessment).map(|assumption| format!("{}: assumed: {assumption}", assessment.path));
        let verdict = format!("{}: {} ({})", assessment.path, assessment.verdict, wording::verdict_reason(assessment));
        let conclusions = conclusions(assessment).into_iter().map(|line| format!("{}: {line}", assessment.path));
        lines(remarks.chain(assumptions).chain(conclusions).chain([verdict]))
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let notices = tally.notices.iter().map(|notice| wording::Remark::from(notice).line());
        lines(notices.chain(wording::policy(checker)).chain([wording::totals(tally)]))
    }
}
