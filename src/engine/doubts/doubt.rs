//! A question that the inputs leave open, and how it is settled.

use crate::engine::{Check, Suggestion};
use crate::input::{Node, Span};

/// `T` holds the inputs: a spec's tree, or what `life` takes for granted about a load set.
pub struct Doubt<T> {
    /// What is in doubt and how it was taken, as a clause.
    pub what: String,
    /// The other answer, as in "with the shares scaled up to 100 %".
    pub other_answer: String,
    /// Makes the inputs say the other answer.
    pub change: Box<dyn Fn(&mut T)>,
    /// What the reader must find out, and how to state it.
    pub question: String,
}

/// A doubt at a place in a spec.
pub(super) struct SpecDoubt {
    pub doubt: Doubt<Node>,
    pub span: Span,
    /// Whether a check that only the other answer fails would speak against the bearing.
    pub counts: fn(&Check) -> bool,
    /// The lines that would each answer the question.
    pub suggestions: Vec<Suggestion>,
}

/// For a doubt about the loads: the supplier's figures are for the loads as they are stated.
pub(super) fn is_no_claim(check: &Check) -> bool {
    check.rule.pack != "claims"
}

pub enum Settled {
    /// The verdict is the same under the other answer.
    Harmless { assumption: String },
    /// The other answer stands in the way of a pass.
    Open { finding: String, question: String },
}

/// Settles doubts one after another.
pub struct Settler<T> {
    /// Their other answers go into every later calculation, since two may decide together.
    harmless: Vec<Doubt<T>>,
}

impl<T> Settler<T> {
    pub fn new() -> Self {
        Settler { harmless: Vec::new() }
    }

    /// `obstacle` calculates with the change that it is given, and tells what then stands in the way of a pass.
    pub fn settle(&mut self, doubt: Doubt<T>, obstacle: impl FnOnce(&dyn Fn(&mut T)) -> Option<String>) -> Settled {
        let change = |inputs: &mut T| self.harmless.iter().chain([&doubt]).for_each(|doubt| (doubt.change)(inputs));
        let both_answers = format!("{}; {}", doubt.what, doubt.other_answer);
        match obstacle(&change) {
            Some(obstacle) => {
                Settled::Open { finding: format!("{both_answers}, {obstacle}"), question: doubt.question }
            }
            None => {
                self.harmless.push(doubt);
                Settled::Harmless { assumption: format!("{both_answers}, the verdict is the same") }
            }
        }
    }
}
