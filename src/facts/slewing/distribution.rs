//! The facts that come from solving the load on every element.

use super::{Model, Setting, case};
use crate::facts::equations::{self as eq, ASSUMED};
use crate::facts::work::{UNLOADED, Work};
use crate::facts::{CaseFacts, Gap, Known, Sheet, SolvedCase};
use crate::mechanics::distribution::{ContactRating, ElementLoad, Equilibrium, Law, Ring};
use crate::mechanics::hertz::Shape;
use crate::mechanics::{Element, Geometry, Loads, life, rating};
use crate::units::{Angle, Force, Hours, Length};

pub(super) fn prepare(work: &mut Work, geometry: &Geometry) -> (Ring, ContactRating) {
    work.sheet.topic("Load distribution");
    let (clearance, spacing) = (clearance(work, geometry), work.spec.bearing.row_spacing);
    work.facts.geometry.axial_clearance = Ok(clearance);
    if geometry.rows > 1 && spacing.is_none() {
        work.assume("bearing", "bearing.row_spacing is not stated: the load distribution has both rows in one plane");
    }
    let ring = Ring::new(*geometry, work.profile.steel(), clearance, spacing.unwrap_or_default());
    let rating = ContactRating::new(geometry, work.profile.ball_basis());
    record_constants(&mut work.sheet, &ring, rating);
    (ring, rating)
}

fn clearance(work: &mut Work, geometry: &Geometry) -> Length {
    let (bearing, angle) = (&work.spec.bearing, geometry.contact_angle);
    let as_axial = |diametral: Length| Length(diametral.0 / angle.tan());
    if bearing.axial_clearance.is_some() && bearing.diametral_clearance.is_some() {
        work.assume(
            "bearing.axial_clearance",
            "both clearances are stated: the load distribution uses the one that amounts to more play or preload",
        );
    }
    match (bearing.axial_clearance, bearing.diametral_clearance) {
        (axial, Some(diametral)) if axial.is_none_or(|axial| as_axial(diametral).0.abs() > axial.0.abs()) => {
            work.sheet.put(&eq::CLEARANCE_FROM_DIAMETRAL, as_axial(diametral), &[diametral.0, angle.0])
        }
        (Some(axial), _) => work.sheet.put(&eq::CLEARANCE, axial, &[]),
        (None, _) => {
            work.assume(
                "bearing",
                "no clearance is stated: the load distribution is solved with neither play nor preload",
            );
            work.sheet.put(&eq::CLEARANCE.from(ASSUMED), Length(0.0), &[])
        }
    }
}

fn record_constants(sheet: &mut Sheet, ring: &Ring, rating: ContactRating) {
    let geometry = &ring.geometry;
    let (pitch, diameter, angle, stiffness) =
        (geometry.pitch_diameter.0, geometry.element_diameter.0, geometry.contact_angle.0, ring.power_law().0);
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

impl Model {
    pub(in crate::facts) fn solve(&self, loads: Loads) -> Known<Equilibrium<'_>> {
        self.ring.solve(loads).ok_or(&Gap::Undefined("the load distribution does not converge"))
    }
}

pub(super) fn peak_load(setting: &Setting, loads: Loads) -> Known<Force> {
    Ok(setting.model()?.solve(loads)?.peak().load)
}

/// `gain` is the case's oscillation factor G, if it moves.
pub(super) fn solve(
    work: &mut Work,
    setting: &Setting,
    case: &CaseFacts,
    loads: Loads,
    gain: Known<f64>,
) -> SolvedCase {
    let solved = setting.model().and_then(|model| Ok((model, model.solve(loads)?)));
    let displacement = solved.map(|(_, equilibrium)| equilibrium.displacement());
    let axial_displacement = displacement.map(|it| work.sheet.put(&eq::AXIAL_DISPLACEMENT, it.axial, &[]));
    let radial_displacement = displacement.map(|it| work.sheet.put(&eq::RADIAL_DISPLACEMENT, it.radial, &[]));
    let tilt = displacement.map(|it| work.sheet.put(&eq::TILT, it.tilt, &[]));
    let peak = solved.map(|(model, equilibrium)| {
        let peak = equilibrium.peak();
        if work.sheet.is_recording() && peak.load.0 > 0.0 {
            record_peak(&mut work.sheet, model, &equilibrium, peak);
        }
        (model, peak, model.contact.under(peak.load).stress)
    });
    SolvedCase {
        name: case.name.clone(),
        axial_displacement,
        radial_displacement,
        tilt,
        element_load: peak.map(|(_, peak, _)| peak.load),
        contact_angle: peak.map(|(_, peak, _)| peak.contact_angle()),
        contact_stress: peak.map(|(_, _, stress)| stress),
        safety_factor: peak.and_then(|(model, _, stress)| case::safety_factor(work, model, stress)),
        ellipse_reach: solved.and_then(|(model, equilibrium)| ellipse_reach(work, model, &equilibrium)),
        life: solved
            .and_then(|(model, equilibrium)| contact_life(work, model, &equilibrium, gain?, case.speed?.per_minute)),
    }
}

fn record_peak(
    sheet: &mut Sheet,
    Model { geometry, ring, contact, .. }: &Model,
    equilibrium: &Equilibrium,
    peak: ElementLoad,
) {
    let (moved, around) = (equilibrium.displacement(), 360.0 * peak.position as f64 / geometry.z());
    let (axial, radial) = equilibrium.closing(&peak);
    sheet.put(
        &eq::AXIAL_CLOSING,
        axial,
        &[peak.path(), moved.axial.0, ring.radius.0, moved.tilt.0, around, ring.axial_clearance.0],
    );
    sheet.put(&eq::RADIAL_CLOSING, radial, &[moved.radial.0, ring.row_offsets[peak.track / 2], moved.tilt.0, around]);
    let (angle, stress) = (geometry.contact_angle.0, contact.under(peak.load).stress);
    let (curvatures, modulus) = (contact.curvature_sum, contact.steel.plane_modulus().0);
    match (ring.law, contact.shape) {
        (Law::Ball { stiffness, centre_distance }, Shape::Point(ellipse)) => {
            sheet.put(&eq::SOLVED_BALL_LOAD, peak.load, &[stiffness, centre_distance, angle, axial.0, radial.0]);
            sheet.put(&eq::SOLVED_ANGLE, peak.contact_angle(), &[centre_distance, angle, axial.0, radial.0]);
            sheet.put(
                &eq::SOLVED_BALL_STRESS,
                stress,
                &[ellipse.major(), ellipse.minor(), peak.load.0, curvatures, modulus],
            );
        }
        _ => {
            sheet.put(&eq::SOLVED_ROLLER_LOAD, peak.load, &[ring.power_law().0, axial.0, angle, radial.0]);
            sheet.put(&eq::FIXED_ANGLE, peak.contact_angle(), &[]);
            sheet.put(
                &eq::SOLVED_ROLLER_STRESS,
                stress,
                &[peak.load.0, modulus, curvatures, 2.0 * contact.under(peak.load).semi_major.0],
            );
        }
    }
}

/// The element whose ellipse comes nearest to the groove's edge need not be the most loaded one.
fn ellipse_reach(work: &mut Work, model: &Model, equilibrium: &Equilibrium) -> Known<Angle> {
    work.spec.bearing.groove_edge_angle.ok_or(&Gap::Unstated("bearing.groove_edge_angle"))?;
    let diameter = model.geometry.element_diameter;
    let mut farthest = (model.geometry.contact_angle, model.geometry.contact_angle, Length(0.0));
    let mut is_first = true;
    equilibrium.each_element(|element| {
        let footprint = model.contact.under(element.load);
        let reach = footprint.reach(element.contact_angle(), diameter);
        if std::mem::take(&mut is_first) || reach > farthest.0 {
            farthest = (reach, element.contact_angle(), footprint.semi_major);
        }
    });
    Ok(work.sheet.put(&eq::ELLIPSE_REACH, farthest.0, &[farthest.1.0, farthest.2.0, diameter.0]))
}

fn contact_life(work: &mut Work, model: &Model, equilibrium: &Equilibrium, gain: f64, speed: f64) -> Known<Hours> {
    let tracks = equilibrium.tracks();
    if tracks.iter().all(|track| track.inner.0 == 0.0) {
        return Err(UNLOADED);
    }
    let (millions, exponent) = (model.contact_rating.millions(&tracks), work.exponent());
    for track in &tracks {
        if model.geometry.is_ball() {
            work.sheet.put(&eq::INNER_MEAN, track.inner, &[]);
            work.sheet.put(&eq::OUTER_MEAN, track.outer, &[]);
        } else {
            work.sheet.put(&eq::ROLLER_MEAN, track.inner, &[]);
        }
    }
    match model.contact_rating {
        ContactRating::Ball { inner, outer, .. } => work.sheet.put_over(
            &eq::BALL_CONTACT_LIFE,
            millions,
            &[inner.0, outer.0],
            tracks.iter().map(|track| [track.inner.0, track.outer.0]),
        ),
        ContactRating::Roller { row_rating, .. } => {
            let inputs = [model.geometry.z(), model.geometry.contact_angle.0, row_rating.0];
            work.sheet.put_over(&eq::ROLLER_CONTACT_LIFE, millions, &inputs, tracks.iter().map(|track| [track.inner.0]))
        }
    };
    Ok(work.sheet.put(
        &eq::SOLVED_CASE_LIFE,
        life::hours(millions * gain.powf(exponent), speed),
        &[millions, gain, exponent, speed],
    ))
}
