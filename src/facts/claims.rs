//! Sets the supplier's rating beside the computed one.

use super::inputs::Inputs;
use super::rating::{DynamicRating, claimed_basis};
use super::{ClaimFacts, Fact, Facts, Gap, Known, Sheet, equations as eq};
use crate::mechanics::life::ROLLER_EXPONENT;
use crate::mechanics::shaft::{basis_ratio, rows_factor};
use crate::mechanics::statics::RATED_CONFORMITY;
use crate::spec::RatingMethod;
use crate::units::{Force, significant};

/// How near a ratio must be to a known factor to be put down to it.
const LIKENESS: f64 = 0.06;

pub(super) fn claims(
    sheet: &mut Sheet,
    inputs: Inputs,
    rating: DynamicRating,
    computed_static: Known<Force>,
    conformity: Known<f64>,
) -> ClaimFacts {
    sheet.topic("Claims");
    let (claims, exponent) = (&inputs.spec.claims, rating.exponent);
    let computed_static = claims.static_rating.ok_or(&Gap::Unstated("claims.static_rating")).and(computed_static);
    let computed_static_rating = computed_static.map(|rating| sheet.put(&eq::COMPUTED_STATIC, rating, &[]));
    let basis = claimed_basis(claims);
    let computed_rating = rating.claimed.and(rating.computed).map(|computed| {
        let as_claimed = Force(computed.0 / basis.powf(1.0 / exponent));
        sheet.put(&eq::RATING_AS_CLAIMED, as_claimed, &[computed.0, basis, exponent])
    });
    let mix_up = match (claims.dynamic_rating, computed_rating) {
        (Some(claimed), Ok(computed)) => Ok(mix_up(inputs, exponent, claimed.0 / computed.0).into()),
        _ => Fact::blank(),
    };
    ClaimFacts {
        dynamic_rating: rating.claimed,
        computed_rating,
        computed_static_rating,
        mix_up,
        dynamic_conformity: Ok(replaced_conformity(conformity, inputs.profile.least_conformity, "the profile").into()),
        static_conformity: Ok(replaced_conformity(conformity, RATED_CONFORMITY, "the static rating").into()),
    }
}

/// A supplier who rates the groove as it is gets a higher figure.
fn replaced_conformity(stated: Known<f64>, least: f64, by: &str) -> String {
    let note = |stated| {
        format!(
            "; {by} gives no credit for a close groove, and uses a conformity of {least} in place of the stated {stated}"
        )
    };
    stated.ok().filter(|stated| *stated < least).map(note).unwrap_or_default()
}

/// The slip that would make a claim `ratio` times the computed rating.
fn mix_up(inputs: Inputs, exponent: f64, ratio: f64) -> String {
    let (size, is_high) = (ratio.max(1.0 / ratio), ratio > 1.0);
    let is_near = |factor: f64| (size / factor - 1.0).abs() <= LIKENESS;
    let two_rows = match inputs.profile.method {
        RatingMethod::Timken => rows_factor(2),
        _ if exponent == ROLLER_EXPONENT => 2f64.powf(7.0 / 9.0),
        _ => 2f64.powf(0.7),
    };
    let has_four_rows = inputs.spec.bearing.rows == Some(4);
    let four_rows = if inputs.profile.method == RatingMethod::Timken { rows_factor(4) } else { two_rows * two_rows };
    let by_rows = [two_rows, 2.0].into_iter().chain(has_four_rows.then_some(four_rows)).find(|factor| is_near(*factor));
    if let Some(factor) =
        [basis_ratio(exponent), basis_ratio(ROLLER_EXPONENT)].into_iter().find(|factor| is_near(*factor))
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

impl Facts {
    /// The dynamic rating, unless it is only the supplier's claim.
    pub fn computed_rating(&self) -> Known<Force> {
        if self.claims.dynamic_rating.is_ok() {
            self.claims.computed_rating.and(self.rating.dynamic)
        } else {
            self.rating.dynamic
        }
    }
}
