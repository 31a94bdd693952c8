//! Rules and facts to an assessment, under the config and its waivers.

mod assess;
mod assessment;
mod checker;
mod comparison;
mod config;
mod declared;
mod describe;
mod doubts;
mod examples;
mod judge;
mod native;
mod on_terms;
mod other_ends;
mod places;
mod profile_choice;
mod runner;
mod summary;
mod tally;
mod templates;
mod tender;
mod tender_rules;
mod waiver;

pub use assessment::{Advice, Assessment, Check, Measure, Notice, RuleOff, Status, Suggestion, Verdict};
pub use checker::{Checker, Settings};
pub use comparison::Comparison;
pub use config::CONFIG_FORMAT;
pub use doubts::{Doubt, Settled, Settler};
pub use examples::ExampleRun;
pub use other_ends::at_other_ends;
pub use summary::{Criterion, Finding};
pub use tally::Tally;
pub use templates::Templates;
pub use tender::Tender;
pub use tender_rules::{DEMANDS_RULE, TERMS_RULE};
pub use waiver::Waiver;
