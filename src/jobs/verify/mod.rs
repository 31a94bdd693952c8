//! Holds a report's page to the data embedded in it, and that data to what its inputs give.

mod against;
mod format_1;
mod format_2;
mod markup;
mod outcome;
mod repeats;
mod values;
mod verification;

pub use verification::{Verification, verify};
