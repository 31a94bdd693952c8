//! The expressions in rules.
//!
//! Rhai parses them, and they are then checked and run as a small tree of our own. Rhai's evaluator answers `false`
//! when it compares a missing value, a NaN or values of different types, and in a rule that is a false pass.
//! The tree has no loops and no way to reach files, the network or the clock.

mod compiler;
mod dimension;
mod evaluate;
mod functions;
mod parser;
mod placeholders;
mod syntax;
mod template;
mod tree;
mod types;
mod value;

pub use compiler::{Compiler, Vocabulary};
pub use dimension::Dimension;
pub use evaluate::Scope;
pub use parser::Parser;
pub use placeholders::says_something;
pub use template::{Piece, Template};
pub use tree::{Expression, Root};
pub use types::Type;
pub use value::{NoValue, Reason, Value, is_same, missing_clause};

#[cfg(test)]
mod tests;
