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

// Terminal formats and the manual have no caller without the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
#[cfg(feature = "cli")]
mod cli;
mod document;
mod engine;
mod expression;
mod facts;
mod input;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod jobs;
mod mechanics;
mod output;
mod packs;
mod series;
mod spec;
#[cfg(test)]
mod testing;
mod units;

pub use api::{
    Assessment, Builder, Check, Checker, Comparison, DutyCycle, Error, Files, Frame, Life, LoadCurves, Purpose, Query,
    Rater, Reducer, Ring, Run, Verification, verify,
};
#[cfg(feature = "cli")]
pub use cli::{main as run_command, run_command_with};
pub use engine::{Notice, Status, Verdict};
pub use input::Location;
#[cfg(feature = "page")]
#[doc(hidden)]
pub use jobs::page;
pub use packs::{Missing, Outcome, Rule, Severity, Subject};
