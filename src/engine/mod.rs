//! Loads rule packs, evaluates them on facts, and applies the config and its waivers.

mod assessment;
mod audit;
mod checker;
mod comparison;
mod config;
mod describe;
mod examples;
mod expression;
mod judge;
mod library;
mod native;
mod pack;
mod pack_format;
mod rule;
mod search;
mod summary;
mod tally;

pub use assessment::{Advice, Assessment, Bound, Check, Judged, Measure, Notice, Severity, Status, Verdict};
pub use audit::Audit;
pub use checker::{Checker, Refusal, Settings};
pub use comparison::Comparison;
pub use config::{CONFIG_FORMAT, CONFIG_NAME, Waiver};
pub use examples::{ExampleRun, starter};
pub use native::{Missing, Outcome, Rule, Subject};
pub use pack_format::PACK_FORMAT;
pub use rule::{Example, Manual, RuleInfo};
pub use search::Candidate;
pub use summary::{Criterion, Finding};
pub use tally::Tally;
