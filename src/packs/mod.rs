//! Rule packs to rules.

mod bound;
mod built_in;
mod compile;
mod doubt_kind;
mod format;
mod native;
mod rule;
mod set;
mod severity;
mod starters;
mod topic;

pub use bound::Bound;
pub use built_in::built_in_sources;
pub use doubt_kind::DoubtKind;
pub use format::PACK_FORMAT;
pub use native::{Missing, Outcome, Rule, Subject, Tested};
pub use rule::{
    Ask, Body, CompiledRule, Example, KeyPath, Manual, Requirement, RuleInfo, TenderRule, Test, common_dimension,
};
pub use set::{CONFIG_NAME, PackSet};
pub use severity::Severity;
pub use starters::starter;
pub use topic::Topic;
