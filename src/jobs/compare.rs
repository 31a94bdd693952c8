//! Sets offers side by side.

use std::path::PathBuf;

use super::check::assess_all;
use super::find_specs::nothing_found;
use crate::engine::{Assessment, Checker, Comparison, Tally};
use crate::input::Refusal;
use crate::output::{self, Json, Reporter, Terminal, compare};

#[derive(Clone, Copy)]
pub enum Format {
    Human(Terminal),
    Json,
    Csv,
    Markdown,
}

/// At least one offer, checked.
pub struct Offers<'a> {
    checker: &'a Checker,
    pub assessments: Vec<Assessment>,
    pub tally: Tally,
}

pub fn compare<'a>(checker: &'a Checker, paths: &[PathBuf]) -> Result<Offers<'a>, Refusal> {
    let (assessments, tally) = assess_all(checker, paths);
    if assessments.is_empty() {
        return Err(nothing_found(paths));
    }
    if Comparison::new(&assessments).offers.is_empty() {
        return Err("there is no offer to compare, only templates".into());
    }
    Ok(Offers { checker, assessments, tally })
}

impl Offers<'_> {
    pub fn comparison(&self) -> Comparison<'_> {
        Comparison::new(&self.assessments)
    }

    fn notes(&self) -> Vec<String> {
        let notices = self.assessments.iter().flat_map(|assessment| &assessment.notices).chain(&self.tally.notices);
        notices
            .map(|notice| format!("Warning: {}: {}", notice.location, notice.message))
            .chain(output::policy(self.checker))
            .collect()
    }

    pub fn written_as(&self, format: Format) -> String {
        let comparison = self.comparison();
        match format {
            Format::Human(terminal) => compare::human(&comparison, &self.notes(), terminal),
            Format::Markdown => compare::as_markdown(&comparison, &self.notes()),
            Format::Csv => compare::as_csv(&comparison, &self.notes()),
            Format::Json => {
                let json = Json { warnings: Some(&comparison.warnings) };
                let offers: Vec<String> = comparison.offers.iter().map(|offer| json.spec(offer)).collect();
                json.head(self.checker) + &offers.join(json.separator()) + &json.tail(self.checker, &self.tally, true)
            }
        }
    }
}
