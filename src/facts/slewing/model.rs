//! A slewing bearing as the load distribution sees it.

use super::raceway::Raceway;
use crate::facts::equations::{self as eq, ASSUMED};
use crate::facts::inputs::Inputs;
use crate::facts::{Gap, Known, Sheet};
use crate::mechanics::distribution::{ContactRating, Equilibrium, Law, Ring};
use crate::mechanics::rating::BallBasis;
use crate::mechanics::{Element, Loads, rating};
use crate::spec::Bearing;
use crate::units::{Angle, Length};

pub(super) const NO_CONVERGENCE: &Gap = &Gap::Undefined("the load distribution does not converge");

pub(in crate::facts) struct Model {
    pub raceway: Raceway,
    pub ring: Ring,
    pub contact_rating: ContactRating,
    /// Where both clearances are stated: the key that is used, and the other.
    pub competing_keys: Option<(&'static str, &'static str)>,
}

impl Model {
    pub(super) fn new(
        sheet: &mut Sheet,
        Inputs { spec, profile, .. }: Inputs,
        raceway: Raceway,
        basis: BallBasis,
    ) -> Model {
        sheet.topic("Load distribution");
        let geometry = raceway.geometry;
        let clearance = axial_clearance(sheet, &spec.bearing, geometry.contact_angle);
        let spacing = spec.bearing.row_spacing;
        if geometry.rows > 1 && spacing.is_none() {
            sheet.assume(
                "bearing",
                "bearing.row_spacing is not stated: the load distribution has both rows in one plane",
            );
        }
        let ring = Ring::new(geometry, profile.steel(), clearance, spacing.unwrap_or_default());
        let contact_rating = ContactRating::new(&geometry, basis);
        record_constants(sheet, &ring, contact_rating);
        let competing_keys = spec.bearing.axial_clearance.zip(spec.bearing.diametral_clearance).map(|(axial, _)| {
            match axial == clearance {
                true => ("axial_clearance", "diametral_clearance"),
                false => ("diametral_clearance", "axial_clearance"),
            }
        });
        Model { raceway, ring, contact_rating, competing_keys }
    }

    pub fn solve(&self, loads: Loads) -> Known<Equilibrium<'_>> {
        self.ring.solve(loads).ok_or(NO_CONVERGENCE)
    }
}

fn axial_clearance(sheet: &mut Sheet, bearing: &Bearing, angle: Angle) -> Length {
    let as_axial = |diametral: Length| Length(diametral.0 / angle.tan());
    if bearing.axial_clearance.is_some() && bearing.diametral_clearance.is_some() {
        let text = "both clearances are stated: the facts are for the one that amounts to more play or preload, and each is judged";
        sheet.assume("bearing.axial_clearance", text);
    }
    match (bearing.axial_clearance, bearing.diametral_clearance) {
        (axial, Some(diametral)) if axial.is_none_or(|axial| as_axial(diametral).0.abs() > axial.0.abs()) => {
            sheet.put(&eq::CLEARANCE_FROM_DIAMETRAL, as_axial(diametral), &[diametral.0, angle.0])
        }
        (Some(axial), _) => sheet.put(&eq::CLEARANCE, axial, &[]),
        (None, _) => {
            sheet.assume(
                "bearing",
                "no clearance is stated: the load distribution is solved with neither play nor preload",
            );
            sheet.put(&eq::CLEARANCE.from(ASSUMED), Length(0.0), &[])
        }
    }
}

fn record_constants(sheet: &mut Sheet, ring: &Ring, rating: ContactRating) {
    let geometry = &ring.geometry;
    let (pitch, diameter, angle, stiffness) =
        (geometry.pitch_diameter.0, geometry.element_diameter.0, geometry.contact_angle.0, ring.law.stiffness());
    if let (Element::Ball { inner_conformity, outer_conformity }, Law::Ball { centre_distance, .. }) =
        (geometry.element, ring.law)
    {
        sheet.put(&eq::CENTRE_DISTANCE, Length(centre_distance), &[inner_conformity, outer_conformity, diameter]);
        sheet.put(&eq::GROOVE_RADIUS, ring.radius, &[pitch, inner_conformity, diameter, angle]);
        sheet.put(&eq::BALL_STIFFNESS, stiffness, &[]);
    } else if let Element::Roller { length } = geometry.element {
        sheet.put(&eq::PITCH_RADIUS, ring.radius, &[pitch]);
        sheet.put(&eq::ROLLER_STIFFNESS, stiffness, &[length.0]);
    }
    match rating {
        ContactRating::Roller { row_rating, .. } => drop(sheet.put(&eq::ROW_RATING, row_rating, &[])),
        ContactRating::Ball { inner, outer, row_ratings } => {
            let ratio = sheet.put(&eq::RACEWAY_RATIO, rating::raceway_ratio(geometry.gamma()), &[geometry.gamma()]);
            sheet.put(&eq::ROW_RATING, row_ratings[0], &[]);
            sheet.put(&eq::INNER_RATING, inner, &[row_ratings[0].0, ratio, geometry.z(), angle]);
            if row_ratings[1] != row_ratings[0] {
                sheet.put(&eq::ROW_RATING.from("Likewise, with the outer groove"), row_ratings[1], &[]);
            }
            sheet.put(&eq::OUTER_RATING, outer, &[row_ratings[1].0, ratio, geometry.z(), angle]);
        }
    }
}
