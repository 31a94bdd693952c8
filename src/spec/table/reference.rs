//! What a spec says of its table.

use crate::input::{Node, Span};

#[derive(Clone, Copy)]
pub(in crate::spec) struct Reference<'a> {
    /// With the keys `file`, `period` and `safety_factors`.
    pub node: &'a Node,
    pub is_duty: bool,
}

impl Reference<'_> {
    pub(super) fn place(&self, key: &str) -> Span {
        self.node.place(if self.node.get(key).is_some() { key } else { "file" })
    }

    /// In hours.
    pub(super) fn period(&self) -> Option<f64> {
        Some(self.node.get("period")?.number()?.0)
    }

    pub(super) fn safety_factors(&self) -> Option<&str> {
        self.node.get("safety_factors")?.text()
    }
}
