//! The load ratings of a bearing with one set of raceways.

use crate::facts::inputs::Inputs;
use crate::facts::{Sheet, equations as eq};
use crate::mechanics::hertz::{self, Shape};
use crate::mechanics::rating::{self, BallBasis};
use crate::mechanics::{Element, Geometry, Steel, statics};
use crate::units::{Force, Stress};

/// The profile's, less what a filling slot takes.
pub(super) fn ball_basis(sheet: &mut Sheet, inputs: Inputs) -> BallBasis {
    let basis = inputs.profile.ball_basis();
    if inputs.spec.bearing.filling_slot != Some(true) {
        return basis;
    }
    BallBasis { scale: sheet.put(&eq::SLOT_SCALE, basis.scale * rating::FILLING_SLOT_FACTOR, &[basis.scale]), ..basis }
}

pub(super) fn dynamic_axial(sheet: &mut Sheet, geometry: &Geometry, basis: BallBasis) -> Force {
    let rating::Rating { conformity, factor, force } = rating::dynamic_axial(geometry, basis);
    let (angle, gamma, diameter) = (geometry.contact_angle.0, geometry.gamma(), geometry.element_diameter.0);
    if let Element::Roller { length } = geometry.element {
        sheet.put(&eq::ROLLER_FACTOR, factor, &[angle, gamma]);
        return sheet.put(&eq::ROLLER_RATING, force, &[factor, geometry.i(), length.0, angle, geometry.z(), diameter]);
    }
    sheet.put(&eq::RATED_CONFORMITY, conformity, &[geometry.conformity().unwrap_or_default(), basis.least_conformity]);
    sheet.put(&eq::BALL_FACTOR, factor, &[angle, conformity, gamma]);
    let equation = if diameter <= rating::LARGE_BALL { &eq::SMALL_BALL_RATING } else { &eq::LARGE_BALL_RATING };
    sheet.put(equation, force, &[basis.scale, factor, geometry.i(), angle, geometry.z(), diameter])
}

pub(super) fn static_axial(sheet: &mut Sheet, geometry: &Geometry, steel: Steel) -> Force {
    let (contact, Stress(modulus)) = (statics::rated_contact(geometry, steel), steel.plane_modulus());
    let (load, curvatures) = (contact.load_at(statics::stress_limit(&contact)), contact.curvature_sum);
    match contact.shape {
        Shape::Line(length) => sheet.put(&eq::RATED_ROLLER_LOAD, load, &[length.0, modulus, curvatures]),
        Shape::Point(ellipse) => {
            let inputs = [
                geometry.conformity().unwrap_or_default(),
                hertz::inner_curvature(geometry.gamma()),
                geometry.element_diameter.0,
            ];
            sheet.put(&eq::RATED_CURVATURES, curvatures, &inputs);
            let axes = sheet.put(&eq::RATED_AXES, ellipse.major * ellipse.minor, &[]);
            sheet.put(&eq::RATED_BALL_LOAD, load, &[axes, curvatures, modulus])
        }
    };
    sheet.put(
        &eq::STATIC_RATING,
        statics::axial_rating(geometry, load),
        &[geometry.i(), geometry.z(), load.0, geometry.contact_angle.0],
    )
}
