//! Sets offers side by side.

use std::path::PathBuf;

use super::check::assess_all;
use super::find_specs::nothing_found;
use crate::engine::{Assessment, Checker, Comparison, Tally, Verdict};
use crate::input::Refusal;
use crate::output::compare::{self, Table};
use crate::output::offered::{Feature, features};
use crate::output::{self, Json, Reporter};
use crate::units::shortened;

/// At least one offer, checked.
pub struct Offers<'a> {
    checker: &'a Checker,
    features: Vec<Feature>,
    order: Order,
    pub assessments: Vec<Assessment>,
    pub tally: Tally,
}

/// What orders the offers within each verdict.
enum Order {
    Rank,
    Life,
    StaticSafety,
    Feature(Feature),
}

/// `show` names keys that get a row of their own.
pub fn compare<'a>(checker: &'a Checker, paths: &[PathBuf], show: &[String]) -> Result<Offers<'a>, Refusal> {
    let features = features(show, &checker.reader.shape)?;
    let (assessments, tally) = assess_all(checker, paths);
    if assessments.is_empty() {
        return Err(nothing_found(paths));
    }
    if Comparison::new(&assessments).offers.is_empty() {
        return Err("there is no offer to compare, only templates".into());
    }
    Ok(Offers { checker, features, order: Order::Rank, assessments, tally })
}

impl Offers<'_> {
    pub fn comparison(&self) -> Comparison<'_> {
        let mut comparison = Comparison::new(&self.assessments);
        let units = comparison.units.clone();
        match &self.order {
            Order::Rank => {}
            Order::Life => comparison.sort_by(|offer| Some(offer.life()?.ranking_value())),
            Order::StaticSafety => comparison.sort_by(|offer| Some(offer.static_safety()?.ranking_value())),
            Order::Feature(feature) => comparison.sort_by(|offer| Some(feature.of(offer, &units)?.sort_key())),
        }
        comparison
    }

    /// `key` is `life`, `static_safety`, or anything that can be shown.
    pub fn sort(&mut self, key: &str) -> Result<(), Refusal> {
        self.order = match key.replace('-', "_").as_str() {
            "life" => Order::Life,
            "static_safety" => Order::StaticSafety,
            _ => {
                let feature =
                    Feature::to_sort_by(key, &self.checker.reader.shape).map_err(|it| format!("--sort: {it}"))?;
                let Comparison { offers, units, .. } = Comparison::new(&self.assessments);
                if offers.iter().all(|offer| feature.of(offer, &units).is_none()) {
                    return Err(format!("--sort: no valid offer states `{}`", shortened(key)).into());
                }
                Order::Feature(feature)
            }
        };
        Ok(())
    }

    /// Gives these keys a row of their own, in place of any that had one.
    pub fn show(&mut self, keys: &[String]) -> Result<(), Refusal> {
        self.features = features(keys, &self.checker.reader.shape)?;
        Ok(())
    }

    pub fn table(&self) -> Table {
        let mut features = self.features.clone();
        if let Order::Feature(feature) = &self.order {
            features.extend(feature.is_new_among(&features).then(|| feature.clone()));
        }
        let mut table = Table::new(&self.comparison(), &features);
        let templates = self.assessments.iter().filter(|assessment| assessment.verdict == Verdict::Template);
        let notices = templates.flat_map(|template| &template.notices).chain(&self.tally.notices);
        table.notes.extend(notices.map(|notice| format!("Warning: {}: {}", notice.location, notice.message)));
        table.notes.extend(output::policy(self.checker));
        table
    }

    /// The bytes of an xlsx file.
    pub fn workbook(&self) -> Result<Vec<u8>, Refusal> {
        Ok(compare::as_workbook(&self.table())?)
    }

    pub fn to_json(&self) -> String {
        let comparison = self.comparison();
        let unranked: Vec<String> = comparison.unranked().map(|it| it.path.clone()).collect();
        let json = Json { warnings: Some(&comparison.warnings), unranked: Some(&unranked) };
        let offers: Vec<String> = comparison.offers.iter().map(|offer| json.spec(offer)).collect();
        json.head(self.checker) + &offers.join(json.separator()) + &json.tail(self.checker, &self.tally, true)
    }
}
