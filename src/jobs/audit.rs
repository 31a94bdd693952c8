//! The specs of a report, checked from its own copies of the inputs. Writing and verifying share this.

use std::path::Path;
use std::sync::Arc;

use jiff::civil::Date;

use super::{Assessment, Checker, Comparison, Refusal, Settings, Tally};
use crate::facts::Sheet;
use crate::input::Bundle;
use crate::spec::Document;

pub struct Audit {
    pub checker: Checker,
    /// With their calculation sheets.
    pub assessments: Vec<Assessment>,
    /// For each, the result under the other built-in profile that covers its bearing.
    pub other_editions: Vec<Option<Assessment>>,
    pub tally: Tally,
}

impl Audit {
    pub fn new(bundle: &Bundle) -> Result<Audit, Refusal> {
        let date = bundle
            .date
            .as_deref()
            .map(str::parse)
            .transpose()
            .map_err(|_| Refusal::Plain("the report's date is not a date".to_owned()))?;
        let checker = Checker::new(&Settings {
            files: Arc::new(bundle.clone()),
            config: bundle.config.as_ref().map(Into::into),
            packs: bundle.packs.iter().map(Into::into).collect(),
            native_rules: Vec::new(),
            profile: bundle.profile.clone(),
            // Without a date no waiver holds.
            today: date.unwrap_or(Date::MAX),
        })?;
        let assessments: Vec<Assessment> =
            bundle.specs.iter().map(|path| checker.check_file(Path::new(path), Sheet::recording())).collect();
        let other_edition = |assessment: &Assessment| {
            let judged = assessment.judged.as_ref()?;
            let (chosen, bearing_type) = (&judged.profile.values, judged.loaded.spec.bearing.r#type?);
            let mut fitting = checker
                .profiles
                .all()
                .filter(|profile| profile.values.extends.is_none() && profile.values.fits(bearing_type));
            let other =
                fitting.find(|profile| profile.values.name != *chosen.extends.as_ref().unwrap_or(&chosen.name))?;
            Some(checker.check(Document::read(Path::new(&assessment.path), bundle), Sheet::default(), Some(other)))
        };
        let other_editions = assessments.iter().map(other_edition).collect();
        let mut tally = Tally::of_all(&assessments);
        tally.close(&checker, |_| false);
        Ok(Audit { checker, assessments, other_editions, tally })
    }

    /// If there are offers to compare.
    pub fn comparison(&self) -> Option<Comparison<'_>> {
        Some(Comparison::new(&self.assessments)).filter(|comparison| comparison.offers.len() > 1)
    }
}
