//! The dynamic rating that the life rests on, and the ratings that would pass.

use super::{Gap, Known, Required, Sheet, equations as eq};
use crate::mechanics::shaft::basis_ratio;
use crate::spec::{Claims, RatingBasis};
use crate::units::{Force, Hours};

/// For one million revolutions, but for `c90`.
#[derive(Clone, Copy)]
pub(super) struct DynamicRating {
    /// The computed one, or the claim where the geometry gives none.
    pub used: Known<Force>,
    pub c90: Known<Force>,
    pub computed: Known<Force>,
    pub claimed: Known<Force>,
    /// The life exponent p.
    pub exponent: f64,
}

/// Millions of revolutions at which the supplier's rating is quoted.
pub(super) fn claimed_basis(claims: &Claims) -> f64 {
    if claims.rating_basis == Some(RatingBasis::C90) { 90.0 } else { 1.0 }
}

pub(super) fn dynamic_rating(
    sheet: &mut Sheet,
    computed: Known<Force>,
    claims: &Claims,
    exponent: f64,
) -> DynamicRating {
    sheet.put(&eq::EXPONENT, exponent, &[]);
    let basis = claimed_basis(claims);
    let claimed = sheet.given(&eq::CLAIMED_RATING, claims.dynamic_rating, &Gap::Unstated("claims.dynamic_rating"));
    let claimed = claimed.map(|claim| {
        sheet.put(&eq::CLAIM_AS_C1, Force(claim.0 * basis.powf(1.0 / exponent)), &[claim.0, basis, exponent])
    });
    if claimed.is_ok() && claims.rating_basis.is_none() {
        let text = "claims.rating_basis is not stated: the rating is taken as one for a million revolutions, C1";
        sheet.assume("claims.dynamic_rating", text);
    }
    let used = match (computed, claimed) {
        (Err(Gap::Unstated(path)), Ok(claim)) => {
            let text =
                format!("the life rests on the supplier's dynamic rating, which cannot be recomputed without {path}");
            sheet.assume("claims.dynamic_rating", text);
            Ok(sheet.put(&eq::RATING_FROM_CLAIM, claim, &[claim.0]))
        }
        _ => computed,
    };
    let c90 = used.map(|rating| sheet.put(&eq::C90, Force(rating.0 / basis_ratio(exponent)), &[rating.0, exponent]));
    DynamicRating { used, c90, computed, claimed, exponent }
}

/// The least dynamic rating that gives the required life.
pub(super) fn required_dynamic(
    sheet: &mut Sheet,
    rating: DynamicRating,
    life: Known<Hours>,
    required: &Required,
) -> Known<Force> {
    let (dynamic, required, reached, exponent) = (rating.used?.0, required.life?.0, life?.0, rating.exponent);
    sheet.topic("Life");
    let force = Force(dynamic * (required / reached).powf(1.0 / exponent));
    Ok(sheet.put(&eq::REQUIRED_DYNAMIC, force, &[dynamic, required, reached, exponent]))
}

/// The least static rating that gives the required safety factor.
pub(super) fn required_static(
    sheet: &mut Sheet,
    rating: Known<Force>,
    safety_factor: Known<f64>,
    required: &Required,
) -> Known<Force> {
    let (rated, required, reached) = (rating?.0, required.safety_factor?, safety_factor?);
    sheet.topic("Static safety");
    Ok(sheet.put(&eq::REQUIRED_STATIC, Force(rated * required / reached), &[rated, required, reached]))
}
