//! Why a job could not be done.

use std::fmt;

use crate::engine::Notice;
use crate::input::Refusal;

/// Why a job could not be done. It displays one line for each fault, with its place.
#[derive(Clone, Debug)]
pub struct Error {
    text: String,
    problems: Vec<Notice>,
}

impl Error {
    pub(super) fn new(refusal: impl Into<Refusal>) -> Self {
        let refusal = refusal.into();
        let problems = match &refusal {
            Refusal::Files(sources, problems) => problems.iter().map(|problem| Notice::of(problem, sources)).collect(),
            Refusal::Plain(_) => Vec::new(),
        };
        Error { text: refusal.lines().join("\n"), problems }
    }

    /// Each fault in a config, rule pack, tender or spec, with its place. Empty if the cause is another.
    pub fn problems(&self) -> &[Notice] {
        &self.problems
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl std::error::Error for Error {}
