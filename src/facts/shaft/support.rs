//! The ratings of a bearing on a shaft.

use crate::facts::equations::{self as eq, Equation};
use crate::facts::geometry::{self, Arrangement, BEARING, Keys, PAIRED_BEARING};
use crate::facts::inputs::Inputs;
use crate::facts::rating::{DynamicRating, claimed_basis, dynamic_rating};
use crate::facts::{Fact, Gap, GeometryFacts, Known, Rating, Sheet};
use crate::mechanics::life::ROLLER_EXPONENT;
use crate::mechanics::{Element, Geometry, shaft};
use crate::spec::{Bearing, RatingMethod};
use crate::units::{Angle, Force, Length};

/// One bearing on the shaft.
#[derive(Clone, Copy)]
pub(in crate::facts) struct Support {
    pub rows: u32,
    pub angle: Known<Angle>,
    pub dynamic: Known<Force>,
    pub static_rating: Known<Force>,
}

/// The one under the spec's `bearing`.
pub(in crate::facts) struct MainBearing {
    /// With the supplier's ratings where the geometry gives none.
    pub support: Support,
    pub dynamic: DynamicRating,
    pub computed_static: Known<Force>,
    pub geometry: GeometryFacts,
    pub rating: Rating,
}

impl MainBearing {
    /// With the misalignment that its type tolerates.
    pub fn tolerating(mut self, sheet: &mut Sheet, radians: f64) -> Self {
        let angle = sheet.put(&eq::ALLOWED_MISALIGNMENT, Angle(radians.to_degrees()), &[radians]);
        self.geometry.allowed_misalignment = Ok(angle);
        self
    }
}

pub(in crate::facts) fn main_bearing(sheet: &mut Sheet, inputs: Inputs, arrangement: &Arrangement) -> MainBearing {
    sheet.topic("Bearing");
    let claims = &inputs.spec.claims;
    let (computed, geometry) = support(sheet, inputs.profile.method, &inputs.spec.bearing, BEARING, arrangement);
    let dynamic = dynamic_rating(sheet, computed.dynamic, claims, ROLLER_EXPONENT);
    let static_rating = match (computed.static_rating, claims.static_rating) {
        (Err(Gap::Unstated(path)), Some(claim)) => {
            let text = format!(
                "the static safety rests on the supplier's static rating, which cannot be recomputed without {path}"
            );
            sheet.assume("claims.static_rating", text);
            Ok(sheet.put(&eq::STATIC_FROM_CLAIM, claim, &[]))
        }
        (computed, _) => computed,
    };
    MainBearing {
        support: Support { dynamic: dynamic.used, static_rating, ..computed },
        dynamic,
        computed_static: computed.static_rating,
        geometry,
        rating: Rating { dynamic: dynamic.used, c90: dynamic.c90, static_radial: static_rating, ..Fact::blank() },
    }
}

pub(in crate::facts) fn paired_bearing(
    sheet: &mut Sheet,
    inputs: Inputs,
    bearing: &Bearing,
    arrangement: &Arrangement,
) -> Support {
    sheet.topic("Paired bearing");
    let claims = &inputs.spec.claims;
    let mut paired = support(sheet, inputs.profile.method, bearing, PAIRED_BEARING, arrangement).0;
    if let (Err(Gap::Unstated(path)), Some(claim)) = (paired.dynamic, claims.paired_dynamic_rating) {
        let text = format!(
            "the paired bearing's life rests on the supplier's rating, which cannot be recomputed without {path}"
        );
        sheet.assume("claims.paired_dynamic_rating", text);
        let (basis, exponent) = (claimed_basis(claims), ROLLER_EXPONENT);
        let rating = Force(claim.0 * basis.powf(1.0 / exponent));
        paired.dynamic = Ok(sheet.put(&eq::CLAIM_AS_C1.giving(""), rating, &[claim.0, basis, exponent]));
    }
    if let (Err(Gap::Unstated(path)), Some(claim)) = (paired.static_rating, claims.paired_static_rating) {
        let text = format!(
            "the paired bearing's static safety rests on the supplier's rating, which cannot be recomputed without {path}"
        );
        sheet.assume("claims.paired_static_rating", text);
        paired.static_rating = Ok(sheet.put(&eq::STATIC_FROM_CLAIM.giving(""), claim, &[]));
    }
    paired
}

fn support(
    sheet: &mut Sheet,
    method: RatingMethod,
    bearing: &Bearing,
    keys: &'static Keys,
    arrangement: &Arrangement,
) -> (Support, GeometryFacts) {
    let measured = geometry::measure(sheet, bearing, keys, arrangement);
    let sized = measured.geometry.and_then(|geometry| match geometry.element {
        Element::Roller { length } => Ok((geometry, length)),
        Element::Ball { .. } => Err(&Gap::Undefined("a shaft bearing has rollers")),
    });
    let dynamic = sized.map(|(geometry, length)| match method {
        RatingMethod::Timken => timken_rating(sheet, &keys.step(eq::TIMKEN_RATING), &geometry, length),
        _ => abma_rating(sheet, &keys.step(eq::ABMA_RATING), &geometry, length),
    });
    let static_rating = sized.map(|(it, length)| {
        let inputs = [it.gamma(), it.i(), it.z(), length.0, it.element_diameter.0, it.contact_angle.0];
        sheet.put(&keys.step(eq::STATIC_RADIAL), shaft::static_rating(&it, length), &inputs)
    });
    let angle = arrangement.contact_angle(bearing).ok_or(&keys.contact_angle);
    (Support { rows: bearing.rows.unwrap_or(1), angle, dynamic, static_rating }, measured.facts)
}

pub(in crate::facts) fn abma_rating(
    sheet: &mut Sheet,
    equation: &Equation,
    geometry: &Geometry,
    length: Length,
) -> Force {
    let factor = sheet.put(&eq::RADIAL_FACTOR, shaft::radial_factor(geometry.gamma()), &[geometry.gamma()]);
    let inputs = [factor, geometry.i(), length.0, geometry.contact_angle.0, geometry.z(), geometry.element_diameter.0];
    sheet.put(equation, shaft::radial_rating(geometry, length), &inputs)
}

fn timken_rating(sheet: &mut Sheet, equation: &Equation, geometry: &Geometry, length: Length) -> Force {
    let factor = sheet.put(&eq::GEOMETRY_FACTOR, shaft::geometry_factor(geometry.gamma()), &[geometry.gamma()]);
    let inputs = [factor, length.0, geometry.contact_angle.0, geometry.z(), geometry.element_diameter.0];
    let row = sheet.put(&eq::ROW_C90, shaft::row_c90(geometry, length), &inputs);
    let rows = shaft::rows_factor(geometry.rows);
    sheet.put(equation, Force(shaft::basis_ratio(ROLLER_EXPONENT) * rows * row.0), &[rows, row.0])
}
