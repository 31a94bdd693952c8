//! Why a job cannot be done at all.

use super::{Problem, Sources};

#[derive(Debug)]
pub enum Refusal {
    /// Faults at places in files, such as a config or rule pack.
    Files(Sources, Vec<Problem>),
    Plain(String),
}

impl Refusal {
    /// One for each fault, with its place.
    pub fn lines(&self) -> Vec<String> {
        match self {
            Refusal::Plain(reason) => vec![reason.clone()],
            Refusal::Files(sources, problems) => problems
                .iter()
                .map(|problem| format!("{}: {}", sources.locate(problem.span), problem.message))
                .collect(),
        }
    }
}

impl From<String> for Refusal {
    fn from(reason: String) -> Self {
        Refusal::Plain(reason)
    }
}

impl From<&str> for Refusal {
    fn from(reason: &str) -> Self {
        Refusal::Plain(reason.to_owned())
    }
}
