//! Lets a calculation start each solve where a similar calculation's ended.

use std::cell::RefCell;

use super::newton::{self, Response, Vector};

/// Where the solves of one calculation ended, in their order.
#[derive(Clone, Debug, Default)]
pub struct Solutions(Vec<Vector>);

/// Any start leads to the same equilibrium, but for the ninth digit. Reports print enough digits for that to show now
/// and then, so whatever they may hold is solved with the default, which has no earlier solutions.
#[derive(Default)]
pub struct Starts {
    earlier: Solutions,
    found: RefCell<Solutions>,
}

impl Starts {
    pub fn from(earlier: Solutions) -> Self {
        Starts { found: RefCell::new(Solutions(Vec::with_capacity(earlier.0.len()))), earlier }
    }

    pub fn into_solutions(self) -> Solutions {
        self.found.into_inner()
    }

    /// As [`newton::balance`], from the next of the earlier solutions if that converges, and else from `guess`.
    pub(super) fn balance(
        &self,
        respond: impl Fn(Vector) -> Response,
        applied: Vector,
        guess: Vector,
        reach: f64,
    ) -> Option<Vector> {
        let found = &mut self.found.borrow_mut().0;
        let mut starts = self.earlier.0.get(found.len()).into_iter().chain([&guess]);
        let position = starts.find_map(|start| newton::balance(&respond, applied, *start, reach));
        found.push(position.unwrap_or(guess));
        position
    }
}
