//! A question that a spec leaves open.

use crate::engine::Check;
use crate::input::{Node, Span};

pub(super) struct Doubt {
    pub span: Span,
    /// What is in doubt and how it was taken, as a clause.
    pub what: String,
    /// The other answer, as in "with the shares scaled up to 100 %".
    pub other_answer: String,
    /// Makes the spec's tree say the other answer.
    pub change: Box<dyn Fn(&mut Node)>,
    /// Whether a check that only the other answer fails would speak against the bearing.
    pub counts: fn(&Check) -> bool,
    /// What the reader must find out, and how to state it.
    pub question: String,
}
