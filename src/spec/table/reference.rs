//! What a spec says of its table.

use crate::document::Log;
use crate::input::{Node, Span};
use crate::units::shortened;

#[derive(Clone, Copy)]
pub(super) enum SafetyFactors {
    Included,
    /// Those that the table gives.
    Apply,
    Times(f64),
}

#[derive(Clone, Copy)]
pub(in crate::spec) struct Reference<'a> {
    /// With the keys `file`, `period`, `safety_factors` and `notes`.
    node: &'a Node,
    pub(super) is_duty: bool,
    pub(super) safety_factors: Option<SafetyFactors>,
}

impl<'a> Reference<'a> {
    pub fn new(node: &'a Node, is_duty: bool, log: &mut Log) -> Self {
        let read = |text: &str| match text.to_lowercase().replace(',', ".").as_str() {
            "included" => Some(SafetyFactors::Included),
            "apply" => Some(SafetyFactors::Apply),
            number => number.parse().ok().filter(|it| (1.0..=10.0).contains(it)).map(SafetyFactors::Times),
        };
        let written = node.get("safety_factors").and_then(Node::text);
        let safety_factors = written.and_then(read);
        if let (Some(text), None) = (written, safety_factors) {
            let expected = "`included`, `apply` or a number from 1 to 10";
            log.refuse(
                node.place("safety_factors"),
                format!("safety_factors: expected {expected}, and found `{}`", shortened(text)),
            );
        }
        Reference { node, is_duty, safety_factors }
    }

    pub(super) fn place(&self, key: &str) -> Span {
        self.node.place(if self.node.get(key).is_some() { key } else { "file" })
    }

    /// In hours.
    pub(super) fn period(&self) -> Option<f64> {
        Some(self.node.get("period")?.number()?.0)
    }

    pub(super) fn notes_are_read(&self) -> bool {
        self.node.get("notes").is_some()
    }
}
