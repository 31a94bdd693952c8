//! What is known of an offer's life and static safety: a figure, or the range that the usual geometry gives.

use super::{Assessment, Measure};
use crate::facts::Known;
use crate::packs::Bound;
use crate::units::{Kind, Unit};

const LIFE_RULES: [&str; 2] = ["life/rating", "rated/life"];
const STATIC_RULES: [&str; 3] = ["static/safety-factor", "rated/static-safety", "rated/load-curve"];

/// The life in hours, or the static safety factor.
#[derive(Clone, Copy)]
pub struct Attained {
    pub low: f64,
    pub high: f64,
    pub required: f64,
    pub unit: &'static Unit,
    /// Whether it rests on stated geometry or on the maker's figures, and not on an estimate alone.
    pub is_stated: bool,
}

/// How a range stands to its requirement.
#[derive(Clone, Copy, PartialEq)]
pub enum Outlook {
    Meets,
    Depends,
    Misses,
}

impl Attained {
    /// The lower of `stated` and each end of `estimate`.
    fn new(stated: Option<f64>, estimate: Option<[f64; 2]>, required: Known<f64>, kind: Kind) -> Option<Attained> {
        let ends = estimate.or(stated.map(|figure| [figure; 2]))?;
        let [low, high] = ends.map(|end| end.min(stated.unwrap_or(end)));
        let attained = Attained { low, high, required: required.ok()?, unit: kind.base(), is_stated: stated.is_some() };
        high.is_finite().then_some(attained)
    }

    fn against_requirement(&self, value: f64) -> Measure {
        Measure { value, limit: self.required, bound: Bound::AtLeast, unit: self.unit }
    }

    pub fn outlook(&self) -> Outlook {
        match [self.low, self.high].map(|end| self.against_requirement(end).is_met()) {
            [true, _] => Outlook::Meets,
            [false, true] => Outlook::Depends,
            [false, false] => Outlook::Misses,
        }
    }

    /// What an offer is ranked by. An estimate alone counts at its low end.
    pub fn ranking_value(&self) -> f64 {
        if self.is_stated { self.high } else { self.low }
    }

    pub fn margin(&self) -> Option<f64> {
        self.against_requirement(self.ranking_value()).margin()
    }

    /// Such as `83,000 to 210,000 h`. An end just short of the requirement gets the digits that show it.
    pub fn shown(&self) -> String {
        let [low, high] = [self.low, self.high].map(|end| self.against_requirement(end).shown().0);
        if low == high { high } else { format!("{} to {high}", low.trim_end_matches(self.unit.symbol).trim_end()) }
    }
}

impl Assessment {
    pub fn life(&self) -> Option<Attained> {
        let facts = &self.calculation.as_ref()?.facts;
        let range = &facts.estimate.life;
        let estimate = range.low.ok().zip(range.high.ok()).map(|(low, high)| [low.0, high.0]);
        let required = facts.required.life.map(|hours| hours.0);
        Attained::new(self.least_value(&LIFE_RULES, Kind::Time), estimate, required, Kind::Time)
    }

    pub fn static_safety(&self) -> Option<Attained> {
        let calculation = self.calculation.as_ref()?;
        let (facts, claims) = (&calculation.facts, &calculation.loaded.spec.claims);
        let range = &facts.estimate.safety_factor;
        let estimate = range.low.ok().zip(range.high.ok()).map(<[f64; 2]>::from);
        let stated = self.least_value(&STATIC_RULES, Kind::Number);
        let attained = Attained::new(stated, estimate, facts.required.safety_factor, Kind::Number)?;
        // A radial rating says nothing of the moment, which is the main load.
        let covers_moment = facts.capacity.safety_factor.is_ok()
            || claims.static_rating.is_some()
            || claims.moment_rating.is_some()
            || claims.load_curve.is_some();
        let is_known = covers_moment || estimate.is_some() || attained.outlook() == Outlook::Misses;
        is_known.then_some(Attained { is_stated: attained.is_stated && covers_moment, ..attained })
    }

    /// From the checks, since they have the worst ends of the spec's ranges.
    fn least_value(&self, rules: &[&str], kind: Kind) -> Option<f64> {
        let checks = self.checks.iter().filter(|check| rules.contains(&check.rule.id.as_str()));
        let measures = checks.filter_map(|check| check.measure).filter(|measure| measure.unit.kind == kind);
        measures.map(|measure| measure.value).reduce(f64::min)
    }
}
