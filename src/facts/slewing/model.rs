//! What follows from a slewing bearing's geometry and steel, before any load.

use super::distribution;
use crate::facts::work::Work;
use crate::facts::{Known, equations as eq};
use crate::mechanics::distribution::{ContactRating, Ring};
use crate::mechanics::hertz::{self, Contact, Shape};
use crate::mechanics::subsurface::ShearProfile;
use crate::mechanics::{Element, Geometry, oscillation, rating, statics};
use crate::units::{Force, Rockwell, Stress};

pub(in crate::facts) struct Model {
    pub geometry: Geometry,
    pub contact: Contact,
    pub shear: ShearProfile,
    pub ring: Ring,
    pub contact_rating: ContactRating,
}

impl Model {
    pub(super) fn derive(work: &mut Work, geometry: Known<Geometry>, hardness: Known<Rockwell>) -> Known<Model> {
        work.sheet.topic("Contact");
        let contact = geometry.map(|geometry| contact(work, &geometry));
        work.sheet.topic("Ratings");
        let computed = geometry.map(|geometry| dynamic_rating(work, &geometry));
        work.rate(computed);
        work.facts.motion.critical_angle = geometry
            .map(|it| work.sheet.put(&eq::CRITICAL_ANGLE, oscillation::critical_angle(&it), &[it.z(), it.gamma()]));
        work.facts.rating.static_axial = geometry.map(|geometry| static_rating(work, &geometry));
        work.facts.claims.computed_static_rating = work.facts.rating.static_axial;
        work.facts.capacity.hardness_factor = geometry.and_then(|geometry| {
            let (hardness, is_ball) = (hardness?, geometry.is_ball());
            Ok(work.sheet.put(
                &eq::STATIC_HARDNESS,
                statics::hardness_factor(hardness, is_ball),
                &[statics::hardness_constant(is_ball), hardness.0],
            ))
        });
        let (geometry, contact) = (geometry?, contact?);
        let (ring, contact_rating) = distribution::prepare(work, &geometry);
        Ok(Model { geometry, contact, shear: ShearProfile::new(contact), ring, contact_rating })
    }
}

fn contact(work: &mut Work, geometry: &Geometry) -> Contact {
    let (sheet, steel) = (&mut work.sheet, work.profile.steel());
    let contact = Contact::inner(geometry, steel);
    sheet.put(&eq::PLANE_MODULUS, steel.plane_modulus(), &[steel.elastic_modulus.0, steel.poisson_ratio]);
    let curvature = sheet.put(&eq::CURVATURE, hertz::inner_curvature(geometry.gamma()), &[geometry.gamma()]);
    let diameter = geometry.element_diameter.0;
    let (Shape::Point(ellipse), Some(conformity)) = (contact.shape, geometry.conformity()) else {
        sheet.put(&eq::ROLLER_CURVATURES, contact.curvature_sum, &[curvature, diameter]);
        return contact;
    };
    sheet.put(&eq::BALL_CURVATURES, contact.curvature_sum, &[conformity, curvature, diameter]);
    sheet.put(&eq::CURVATURE_DIFFERENCE, ellipse.curvature_difference, &[conformity, curvature]);
    let ratio = sheet.put(&eq::AXIS_RATIO, ellipse.ratio, &[]);
    let first = sheet.put(&eq::COMPLETE_FIRST, ellipse.integrals.first, &[]);
    let second = sheet.put(&eq::COMPLETE_SECOND, ellipse.integrals.second, &[]);
    sheet.put(&eq::AXIS_RATIO_CHECK, ellipse.curvature_difference, &[ratio, second, first]);
    sheet.put(&eq::MAJOR_FACTOR, ellipse.major(), &[ratio, second]);
    sheet.put(&eq::MINOR_FACTOR, ellipse.minor(), &[second, ratio]);
    contact
}

fn dynamic_rating(work: &mut Work, geometry: &Geometry) -> Force {
    let (sheet, basis) = (&mut work.sheet, work.profile.ball_basis());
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

fn static_rating(work: &mut Work, geometry: &Geometry) -> Force {
    let (sheet, steel) = (&mut work.sheet, work.profile.steel());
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
            let axes = sheet.put(&eq::RATED_AXES, ellipse.major() * ellipse.minor(), &[]);
            sheet.put(&eq::RATED_BALL_LOAD, load, &[axes, curvatures, modulus])
        }
    };
    sheet.put(
        &eq::STATIC_RATING,
        statics::axial_rating(geometry, load),
        &[geometry.i(), geometry.z(), load.0, geometry.contact_angle.0],
    )
}
