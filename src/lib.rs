//! Checks purchase specifications of wind turbine pitch and yaw bearings against NREL's guideline DG03.
//!
//! ```
//! use slewcheck::{Checker, Status, Verdict};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let checker = Checker::builder().build()?;
//! let assessment = checker.check_file("specs/yaw-cross-roller.yaml");
//! assert_eq!(assessment.verdict(), Verdict::Fail);
//!
//! for check in assessment.checks().filter(|check| check.status() == Status::Fail) {
//!     println!("{}: {}: {}", check.location(), check.rule(), check.message());
//! }
//! let facts = assessment.facts().ok_or("the spec is invalid")?;
//! assert!(facts.number("core.required_case_depth")? > 5.0);
//! # Ok(())
//! # }
//! ```
//!
//! To add a rule in Rust, implement [`Rule`] and pass it to [`Builder::rule`].

mod api;
mod cli;
mod engine;
mod facts;
mod input;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod mechanics;
mod output;
mod spec;
#[cfg(test)]
mod testing;
mod units;

pub use api::{Assessment, Builder, Check, Checker, Error};
pub use cli::main as run_command;
pub use engine::{Missing, Notice, Outcome, Rule, Severity, Status, Subject, Verdict};
pub use input::Location;
