//! Sets the supplier's rating beside the computed one.

use super::equations as eq;
use super::work::Work;
use crate::mechanics::life::ROLLER_EXPONENT;
use crate::mechanics::shaft::{basis_ratio, rows_factor};
use crate::spec::RatingMethod;
use crate::units::significant;

/// How near a ratio must be to a known factor to be put down to it.
const LIKENESS: f64 = 0.06;

pub(super) fn derive(work: &mut Work) {
    work.sheet.topic("Claims");
    let (claims, exponent, basis) = (&work.spec.claims, work.exponent(), work.claimed_basis());
    let facts = &mut work.facts.claims;
    if claims.static_rating.is_none() {
        facts.computed_static_rating = Err(&super::Gap::Unstated("claims.static_rating"));
    }
    facts.computed_static_rating =
        facts.computed_static_rating.map(|rating| work.sheet.put(&eq::COMPUTED_STATIC, rating, &[]));
    facts.computed_rating = facts.dynamic_rating.and(facts.computed_rating);
    if let (Some(claimed), Ok(computed), Ok(rating)) =
        (claims.dynamic_rating, facts.computed_rating, work.facts.rating.dynamic)
    {
        work.sheet.put(&eq::RATING_AS_CLAIMED, computed, &[rating.0, basis, exponent]);
        work.facts.claims.mix_up = Ok(mix_up(work, claimed.0 / computed.0).into());
    }
}

/// The slip that would make a claim `ratio` times the computed rating.
fn mix_up(work: &Work, ratio: f64) -> String {
    let (size, is_high) = (ratio.max(1.0 / ratio), ratio > 1.0);
    let is_near = |factor: f64| (size / factor - 1.0).abs() <= LIKENESS;
    let two_rows = match work.profile.method {
        RatingMethod::Timken => rows_factor(2),
        _ if work.exponent() == ROLLER_EXPONENT => 2f64.powf(7.0 / 9.0),
        _ => 2f64.powf(0.7),
    };
    let has_four_rows = work.spec.bearing.rows == Some(4);
    let four_rows = if work.profile.method == RatingMethod::Timken { rows_factor(4) } else { two_rows * two_rows };
    let by_rows = [two_rows, 2.0].into_iter().chain(has_four_rows.then_some(four_rows)).find(|factor| is_near(*factor));
    if let Some(factor) =
        [basis_ratio(work.exponent()), basis_ratio(ROLLER_EXPONENT)].into_iter().find(|factor| is_near(*factor))
    {
        let meant = if is_high {
            "1 million revolutions (C1), not 90 million (C90)"
        } else {
            "90 million revolutions (C90), not 1 million (C1)"
        };
        format!(
            "it is off by about {}, so the basis is probably mislabelled: this looks like a rating for {meant}",
            significant(factor, 3)
        )
    } else if let Some(factor) = by_rows {
        let meant = if is_high { "more" } else { "fewer" };
        format!(
            "it is off by about {}, the factor between rows, so the basis is probably mislabelled: this looks like a rating for {meant} rows",
            significant(factor, 3)
        )
    } else {
        String::new()
    }
}

impl super::Facts {
    /// The dynamic rating, unless it is only the supplier's claim.
    pub fn computed_rating(&self) -> super::Known<crate::units::Force> {
        if self.claims.dynamic_rating.is_ok() {
            self.claims.computed_rating.and(self.rating.dynamic)
        } else {
            self.rating.dynamic
        }
    }
}
