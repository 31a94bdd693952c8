//! Answers two questions about a report: is it `intact`, and is it in `agreement` with today's calculation?

mod against;
mod agreement;
mod figures;
mod format_1;
mod intact;
mod markup;
mod stored;
#[cfg(test)]
mod tests;
mod verification;

pub use verification::{Verification, verify};
