//! The facts that come from solving the load on every element.

use super::bearing::SlewingBearing;
use super::model::Model;
use super::raceway::Raceway;
use crate::facts::over_cases::{UNLOADED, greatest, known};
use crate::facts::{CaseFacts, Fact, Gap, Known, Sheet, SolvedCase, equations as eq};
use crate::mechanics::distribution::{ContactRating, ElementLoad, Equilibrium, Law};
use crate::mechanics::hertz::Shape;
use crate::mechanics::{Loads, life};
use crate::units::{Angle, Force, Hours};

/// `gain` is the case's oscillation factor G, if it moves.
pub(super) fn solve(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    case: &CaseFacts,
    loads: Loads,
    gain: Known<f64>,
) -> SolvedCase {
    if !bearing.solves_loads {
        return Fact::blank();
    }
    let solved = bearing.model().and_then(|model| Ok((model, model.solve(loads)?)));
    let displacement = solved.map(|(_, equilibrium)| equilibrium.displacement());
    let axial_displacement = displacement.map(|it| sheet.put(&eq::AXIAL_DISPLACEMENT, it.axial, &[]));
    let radial_displacement = displacement.map(|it| sheet.put(&eq::RADIAL_DISPLACEMENT, it.radial, &[]));
    let tilt = displacement.map(|it| sheet.put(&eq::TILT, it.tilt, &[]));
    let peak = solved.map(|(model, equilibrium)| {
        let peak = equilibrium.peak();
        if sheet.is_recording() && peak.load.0 > 0.0 {
            record_peak(sheet, model, &equilibrium, peak);
        }
        (model, peak, model.raceway.contact.under(peak.load).stress)
    });
    SolvedCase {
        name: case.name.clone(),
        axial_displacement,
        radial_displacement,
        tilt,
        element_load: peak.map(|(_, peak, _)| peak.load),
        contact_angle: peak.map(|(_, peak, _)| peak.contact_angle()),
        contact_stress: peak.map(|(_, _, stress)| stress),
        safety_factor: peak.and_then(|(model, _, stress)| model.raceway.safety_factor(sheet, bearing.surface, stress)),
        core_shear: bearing.inputs.if_whole(|| {
            let (model, peak, _) = peak?;
            model.raceway.core_shear_under(sheet, bearing.surface, peak.load)
        }),
        ellipse_reach: bearing.inputs.if_whole(|| solved.and_then(|(model, it)| ellipse_reach(sheet, model, &it))),
        life: solved.and_then(|(model, equilibrium)| {
            contact_life(sheet, model, &equilibrium, bearing.rating.exponent, gain?, case.speed?.per_minute)
        }),
    }
}

fn record_peak(
    sheet: &mut Sheet,
    Model { raceway: Raceway { geometry, contact, .. }, ring, .. }: &Model,
    equilibrium: &Equilibrium,
    peak: ElementLoad,
) {
    let (moved, around) = (equilibrium.displacement(), 360.0 * peak.position as f64 / geometry.z());
    let (axial, radial) = (peak.axial_approach, peak.radial_approach);
    sheet.put(
        &eq::AXIAL_CLOSING,
        axial,
        &[peak.sign, moved.axial.0, ring.radius.0, moved.tilt.0, around, ring.axial_clearance.0],
    );
    sheet.put(&eq::RADIAL_CLOSING, radial, &[moved.radial.0, ring.rows[peak.path / 2].offset.0, moved.tilt.0, around]);
    let (angle, stress) = (geometry.contact_angle.0, contact.under(peak.load).stress);
    let (curvatures, modulus) = (contact.curvature_sum, contact.steel.plane_modulus().0);
    match (ring.law, contact.shape) {
        (Law::Ball { stiffness, centre_distance }, Shape::Point(ellipse)) => {
            sheet.put(&eq::SOLVED_BALL_LOAD, peak.load, &[stiffness, centre_distance, angle, axial.0, radial.0]);
            sheet.put(&eq::SOLVED_ANGLE, peak.contact_angle(), &[centre_distance, angle, axial.0, radial.0]);
            sheet.put(
                &eq::SOLVED_BALL_STRESS,
                stress,
                &[ellipse.major, ellipse.minor, peak.load.0, curvatures, modulus],
            );
        }
        _ => {
            sheet.put(&eq::SOLVED_ROLLER_LOAD, peak.load, &[ring.law.stiffness(), axial.0, angle, radial.0]);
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
fn ellipse_reach(sheet: &mut Sheet, model: &Model, equilibrium: &Equilibrium) -> Known<Angle> {
    let Raceway { geometry, contact, .. } = &model.raceway;
    if !geometry.is_ball() {
        return Err(&Gap::Undefined("rollers have no contact ellipse"));
    }
    let ball = equilibrium.farthest_reaching(contact, geometry.element_diameter);
    Ok(record_reach(sheet, &model.raceway, ball.contact_angle(), ball.load))
}

/// How far the ellipse of a ball with this contact angle and load reaches.
pub(super) fn record_reach(sheet: &mut Sheet, raceway: &Raceway, angle: Angle, load: Force) -> Angle {
    let (footprint, diameter) = (raceway.contact.under(load), raceway.geometry.element_diameter);
    sheet.put(&eq::ELLIPSE_REACH, footprint.reach(angle, diameter), &[angle.0, footprint.semi_major.0, diameter.0])
}

/// Over the lists of cases that are stated.
pub(super) fn greatest_reach(
    sheet: &mut Sheet,
    limit: &Known<Vec<SolvedCase>>,
    duty: &Known<Vec<SolvedCase>>,
) -> Known<Angle> {
    known(limit).or(known(duty))?;
    let reaches: Vec<Angle> =
        limit.iter().chain(duty).flatten().map(|case| case.ellipse_reach).collect::<Known<_>>()?;
    sheet.topic("Load distribution");
    Ok(sheet.put_over(&eq::GREATEST_REACH, Angle(greatest(&reaches)), &[], reaches.iter().map(|reach| [reach.0])))
}

fn contact_life(
    sheet: &mut Sheet,
    model: &Model,
    equilibrium: &Equilibrium,
    exponent: f64,
    gain: f64,
    speed: f64,
) -> Known<Hours> {
    let tracks = equilibrium.tracks();
    if tracks.iter().all(|track| track.inner.0 == 0.0) {
        return Err(UNLOADED);
    }
    let millions = model.contact_rating.millions(&tracks);
    for track in &tracks {
        if model.raceway.geometry.is_ball() {
            sheet.put(&eq::INNER_MEAN, track.inner, &[]);
            sheet.put(&eq::OUTER_MEAN, track.outer, &[]);
        } else {
            sheet.put(&eq::ROLLER_MEAN, track.inner, &[]);
        }
    }
    match model.contact_rating {
        ContactRating::Ball { inner, outer, .. } => sheet.put_over(
            &eq::BALL_CONTACT_LIFE,
            millions,
            &[inner.0, outer.0],
            tracks.iter().map(|track| [track.inner.0, track.outer.0]),
        ),
        ContactRating::Roller { row_rating, .. } => {
            let inputs = [model.raceway.geometry.z(), model.raceway.geometry.contact_angle.0, row_rating.0];
            sheet.put_over(&eq::ROLLER_CONTACT_LIFE, millions, &inputs, tracks.iter().map(|track| [track.inner.0]))
        }
    };
    Ok(sheet.put(
        &eq::SOLVED_CASE_LIFE,
        life::hours(millions * gain.powf(exponent), speed),
        &[millions, gain, exponent, speed],
    ))
}
