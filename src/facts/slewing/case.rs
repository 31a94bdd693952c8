//! The facts of one load case.

use super::bearing::SlewingBearing;
use super::{distribution, raceway};
use crate::facts::cases::{Place, loads_of, stated_facts};
use crate::facts::over_cases::UNLOADED;
use crate::facts::{CaseFacts, Gap, Known, Sheet, SolvedCase, equations as eq};
use crate::mechanics::oscillation::Regime;
use crate::mechanics::{Geometry, Loads, life, statics};
use crate::spec::Case;
use crate::units::{Angle, Force, Hours};

pub(super) const AT_REST: &Gap = &Gap::Undefined("the case does not move");

pub(super) fn calculate(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    place: &Place,
    case: &Case,
) -> (CaseFacts, SolvedCase) {
    let loads = loads_of(case);
    let mut facts = stated_facts(sheet, place, case);
    facts.moment = Ok(sheet.put(&eq::MOMENT, loads.moment, &[]));
    facts.equivalent_load = equivalent_load(sheet, bearing, loads);
    let geometry = bearing.raceway().map(|raceway| &raceway.geometry);
    let gain = match facts.moving {
        Ok(true) => oscillation_factor(sheet, geometry, facts.oscillation_angle.ok()),
        _ => Err(AT_REST),
    };
    facts.life = basic_life(sheet, bearing, &facts, gain);
    record_weight(sheet, &facts, gain, bearing.rating.exponent);

    place.open_part(sheet, "load distribution", "distribution.");
    let solved = distribution::solve(sheet, bearing, &facts, loads, gain);
    place.open(sheet);
    if place.is_duty() && !bearing.inputs.reads_core() {
        return (facts, solved);
    }
    let element_load = element_load(sheet, bearing, loads, || solved.element_load);
    (stresses(sheet, bearing, loads, element_load, facts), solved)
}

/// w, a case's weight in the equivalent case.
pub(super) fn weight(speed: f64, time: f64, gain: f64, exponent: f64) -> f64 {
    speed * time / gain.powf(exponent)
}

pub(super) fn record_weight(sheet: &mut Sheet, case: &CaseFacts, gain: Known<f64>, exponent: f64) {
    if let (true, Ok(gain), Ok(speed), Ok(time)) = (sheet.is_recording(), gain, case.speed, case.time) {
        let speed = speed.per_minute;
        sheet.put(&eq::WEIGHT, weight(speed, time.0, gain, exponent), &[speed, time.0, gain, exponent]);
    }
}

pub(super) fn equivalent_load(sheet: &mut Sheet, bearing: &SlewingBearing, loads: Loads) -> Known<Force> {
    let (diameter, factor) = (bearing.pitch_diameter?, bearing.moment_factor);
    let inputs = [loads.radial.0, loads.axial.0, factor, loads.moment.0, diameter.0];
    Ok(sheet.put(&eq::EQUIVALENT_LOAD, life::equivalent_load(loads, diameter, factor), &inputs))
}

/// The regime and G of a moving case with this `sweep`. Rotation needs no geometry.
pub(super) fn motion(geometry: Known<&Geometry>, sweep: Option<Angle>) -> Known<(Regime, f64)> {
    let Some(sweep) = sweep else { return Ok((Regime::ROTATION, 1.0)) };
    let regime = Regime::of(geometry?, sweep);
    Ok((regime, regime.factor(sweep, geometry?.z())))
}

pub(super) fn oscillation_factor(sheet: &mut Sheet, geometry: Known<&Geometry>, sweep: Option<Angle>) -> Known<f64> {
    let (regime, factor) = motion(geometry, sweep)?;
    Ok(match sweep {
        Some(sweep) => sheet.put(&eq::OSCILLATION_FACTOR, factor, &[sweep.0, regime.e, geometry?.z(), regime.s]),
        None => sheet.put(&eq::ROTATION_FACTOR, factor, &[]),
    })
}

fn basic_life(sheet: &mut Sheet, bearing: &SlewingBearing, case: &CaseFacts, gain: Known<f64>) -> Known<Hours> {
    let (gain, rating, load, speed) = (gain?, bearing.rating.used?, case.equivalent_load?, case.speed?.per_minute);
    if load.0 == 0.0 {
        return Err(UNLOADED);
    }
    let exponent = bearing.rating.exponent;
    let hours = life::hours(life::millions(Force(rating.0 * gain), load, exponent), speed);
    Ok(sheet.put(&eq::CASE_LIFE, hours, &[rating.0, gain, load.0, exponent, speed]))
}

/// The greatest element load that is judged: the hand formula's, or the `solved` one if the distribution decides.
pub(super) fn element_load(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    loads: Loads,
    solved: impl FnOnce() -> Known<Force>,
) -> Known<Force> {
    if bearing.distribution_decides {
        return Ok(sheet.put(&eq::SOLVED_LOAD_USED, solved()?, &[]));
    }
    let geometry = &bearing.raceway()?.geometry;
    let inputs = [
        statics::row_share(geometry.rows),
        loads.radial.0,
        geometry.contact_angle.0,
        loads.axial.0,
        loads.moment.0,
        geometry.pitch_diameter.0,
        geometry.z(),
    ];
    Ok(sheet.put(&eq::ELEMENT_LOAD, statics::element_load(geometry, loads), &inputs))
}

/// `case` with all that follows from the loads and the greatest element load.
pub(super) fn stresses(
    sheet: &mut Sheet,
    bearing: &SlewingBearing,
    loads: Loads,
    element_load: Known<Force>,
    case: CaseFacts,
) -> CaseFacts {
    let pressed = case.with_contact(&raceway::pressed(sheet, bearing.raceway(), bearing.surface, element_load));
    CaseFacts { torque: bearing.friction.torque(sheet, loads), ..pressed }
}
