//! The specs of a report, checked from its own copies of the inputs. Writing and verifying share this.

use std::path::PathBuf;
use std::sync::Arc;

use jiff::civil::Date;

use super::find_specs::{Search, all_in};
use crate::engine::{Assessment, Checker, Settings, Tally, Templates};
use crate::facts::Sheet;
use crate::input::{Bundle, Refusal};
use crate::output::report::CheckedSpecs;
use crate::spec::Document;

pub(super) fn audit(bundle: &Bundle) -> Result<CheckedSpecs, Refusal> {
    let date = bundle
        .date
        .as_deref()
        .map(str::parse)
        .transpose()
        .map_err(|_| Refusal::Plain("the report's date is not a date".to_owned()))?;
    let mut checker = Checker::new(&Settings {
        files: Arc::new(bundle.clone()),
        config: bundle.config.as_ref().map(Into::into),
        packs: bundle.packs.iter().map(Into::into).collect(),
        native_rules: Vec::new(),
        profile: bundle.profile.clone(),
        tender: bundle.tender.as_ref().map(Into::into),
        // Without a date no waiver holds.
        today: date.unwrap_or(Date::MAX),
    })?;
    checker.templates = Templates::recorded(bundle.templates_beside.clone());
    let specs: Vec<PathBuf> = bundle.specs.iter().map(Into::into).collect();
    let Search { candidates, passed_over } = all_in(bundle, &specs);
    let documents = || candidates.iter().filter_map(|candidate| candidate.open(bundle));
    let assessments: Vec<Assessment> = documents().map(|it| checker.check(it, Sheet::recording(), None)).collect();
    let other_edition = |(assessment, document): (&Assessment, Document)| {
        let calculation = assessment.calculation.as_ref()?;
        let (chosen, bearing_type) = (&calculation.profile.values, calculation.loaded.spec.bearing.r#type?);
        let mut fitting = checker
            .profiles
            .known
            .all()
            .filter(|profile| profile.values.extends.is_none() && profile.values.fits(bearing_type));
        let other = fitting.find(|profile| profile.values.name != *chosen.extends.as_ref().unwrap_or(&chosen.name))?;
        Some(checker.check(document, Sheet::default(), Some(other)))
    };
    let other_editions = assessments.iter().zip(documents()).map(other_edition).collect();
    let mut tally = Tally::of_all(&assessments);
    tally.notices = passed_over;
    tally.add_waiver_notices(&checker, |_| false);
    Ok(CheckedSpecs { checker, assessments, other_editions, tally })
}
