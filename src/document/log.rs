//! What comes up while a document is read: its problems, and how its values were interpreted.

use std::collections::HashMap;

use super::InDoubt;
use crate::input::limits::PROBLEMS_SHOWN;
use crate::input::{FileId, Problem, ProblemKind, Span};

/// A default that was used, or the way in which a value was read.
#[derive(Clone, Debug)]
pub struct Assumption {
    pub text: String,
    pub span: Option<Span>,
    /// The spec's key that it is about, if the calculation made it. That key need not be stated.
    pub key: Option<&'static str>,
}

impl Assumption {
    pub fn new(text: String, span: Option<Span>) -> Self {
        Assumption { text, span, key: None }
    }
}

#[derive(Debug, Default)]
pub struct Log {
    pub problems: Vec<Problem>,
    pub assumptions: Vec<Assumption>,
    /// For each value that was a range, the end that was not taken.
    pub far_ends: HashMap<Span, f64>,
    /// For each table, the columns that were not understood: a load that seems missing may be among them.
    pub unused_columns: HashMap<FileId, String>,
    pub in_doubt: InDoubt,
}

impl Log {
    pub fn refuse(&mut self, span: Span, message: impl Into<String>) {
        self.problems.push(Problem::new(span, message));
    }

    pub fn refuse_as(&mut self, kind: ProblemKind, span: Span, message: impl Into<String>) {
        self.problems.push(Problem { kind, ..Problem::new(span, message) });
    }

    pub fn assume(&mut self, span: Span, text: String) {
        let text = match self.assumptions.len().cmp(&PROBLEMS_SHOWN) {
            std::cmp::Ordering::Less => text,
            std::cmp::Ordering::Equal => {
                "further values, from here on, are interpreted likewise and not listed".to_owned()
            }
            std::cmp::Ordering::Greater => return,
        };
        self.assumptions.push(Assumption::new(text, Some(span)));
    }

    /// Whether so much is wrong that reading on would only take time.
    pub fn is_full(&self) -> bool {
        self.problems.len() > PROBLEMS_SHOWN
    }

    /// The problems in the order of the files, each once.
    pub fn into_problems(mut self) -> Vec<Problem> {
        self.problems.sort_by_key(|problem| problem.span);
        self.problems.dedup_by(|a, b| a.span == b.span && a.message == b.message);
        if let Some(first_hidden) = self.problems.get_mut(PROBLEMS_SHOWN) {
            *first_hidden =
                Problem::new(first_hidden.span, "there are more problems from here on: mend those above first");
        }
        self.problems.truncate(PROBLEMS_SHOWN + 1);
        self.problems
    }
}
