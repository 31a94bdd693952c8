//! The facts of one load case.

use super::{Model, Setting, case_core, distribution};
use crate::facts::work::{Cases, UNLOADED, Work, loads_of};
use crate::facts::{CaseFacts, Gap, Known, SolvedCase, equations as eq};
use crate::mechanics::hertz::{Footprint, Shape};
use crate::mechanics::oscillation::{self, Regime};
use crate::mechanics::{Loads, friction, life, statics};
use crate::spec::Case;
use crate::units::{Angle, Force, Hours, Stress};

pub(super) fn derive(
    work: &mut Work,
    setting: &Setting,
    list: Cases,
    index: usize,
    case: &Case,
    heaviest: usize,
) -> (CaseFacts, SolvedCase) {
    let mut facts = work.begin_case(list, index, case, heaviest);
    let (loads, name) = (loads_of(case), facts.name.clone().unwrap_or_default());
    facts.equivalent_load = equivalent_load(work, setting, loads);
    let gain = if facts.moving == Ok(true) {
        oscillation_factor(work, setting, facts.oscillation_angle.ok())
    } else {
        Err(&Gap::Undefined("the case does not move"))
    };
    facts.life = basic_life(work, &facts, gain);
    if let (Ok(gain), Ok(speed), Ok(time)) = (gain, facts.speed, facts.time) {
        let exponent = work.exponent();
        work.sheet.put(
            &eq::WEIGHT,
            weight(speed.per_minute, time.0, gain, exponent),
            &[speed.per_minute, time.0, gain, exponent],
        );
    }

    work.turn_to(list, "distribution.", index, &name, heaviest);
    let solved = distribution::solve(work, setting, &facts, loads, gain);
    work.turn_to(list, "", index, &name, heaviest);
    let element_load = match setting.distribution_decides {
        true => solved.element_load.map(|load| work.sheet.put(&eq::SOLVED_LOAD_USED, load, &[])),
        false => element_load(work, setting, loads),
    };
    stresses(work, setting, &mut facts, loads, element_load);
    (facts, solved)
}

/// w, a case's weight in the equivalent case.
pub(super) fn weight(speed: f64, time: f64, gain: f64, exponent: f64) -> f64 {
    speed * time / gain.powf(exponent)
}

pub(super) fn equivalent_load(work: &mut Work, setting: &Setting, loads: Loads) -> Known<Force> {
    let (diameter, factor) = (setting.pitch_diameter?, setting.moment_factor);
    let inputs = [loads.radial.0, loads.axial.0, factor, loads.moment.0, diameter.0];
    Ok(work.sheet.put(&eq::EQUIVALENT_LOAD, life::equivalent_load(loads, diameter, factor), &inputs))
}

impl Setting {
    pub(super) fn model(&self) -> Known<&Model> {
        self.model.as_ref().map_err(|gap| *gap)
    }

    /// The regime and G of a moving case with this `sweep`. Rotation needs no geometry.
    pub(super) fn motion(&self, sweep: Option<Angle>) -> Known<(Regime, f64)> {
        let Some(sweep) = sweep else { return Ok((Regime::ROTATION, 1.0)) };
        let geometry = &self.model()?.geometry;
        let regime = Regime::of(geometry, sweep);
        Ok((regime, regime.factor(sweep, geometry.z())))
    }
}

pub(super) fn oscillation_factor(work: &mut Work, setting: &Setting, sweep: Option<Angle>) -> Known<f64> {
    let (regime, factor) = setting.motion(sweep)?;
    Ok(match sweep {
        Some(sweep) => work.sheet.put(
            &eq::OSCILLATION_FACTOR,
            factor,
            &[sweep.0, regime.e, setting.model()?.geometry.z(), regime.s],
        ),
        None => work.sheet.put(&eq::ROTATION_FACTOR, factor, &[]),
    })
}

fn basic_life(work: &mut Work, facts: &CaseFacts, gain: Known<f64>) -> Known<Hours> {
    let (gain, rating, load, speed, exponent) =
        (gain?, work.facts.rating.dynamic?, facts.equivalent_load?, facts.speed?.per_minute, work.exponent());
    if load.0 == 0.0 {
        return Err(UNLOADED);
    }
    let hours = life::hours(life::millions(Force(rating.0 * gain), load, exponent), speed);
    Ok(work.sheet.put(&eq::CASE_LIFE, hours, &[rating.0, gain, load.0, exponent, speed]))
}

pub(super) fn element_load(work: &mut Work, setting: &Setting, loads: Loads) -> Known<Force> {
    let geometry = &setting.model()?.geometry;
    let inputs = [
        statics::row_share(geometry),
        loads.radial.0,
        geometry.contact_angle.0,
        loads.axial.0,
        loads.moment.0,
        geometry.pitch_diameter.0,
        geometry.z(),
    ];
    Ok(work.sheet.put(&eq::ELEMENT_LOAD, statics::element_load(geometry, loads), &inputs))
}

/// Fills in all that follows from the loads and the greatest element load.
pub(super) fn stresses(
    work: &mut Work,
    setting: &Setting,
    facts: &mut CaseFacts,
    loads: Loads,
    element_load: Known<Force>,
) {
    let pressed = setting.model().and_then(|model| Ok((model, footprint(work, model, element_load?))));
    facts.element_load = element_load;
    facts.contact_stress = pressed.map(|(_, footprint)| footprint.stress);
    facts.semi_minor = pressed.map(|(_, footprint)| footprint.semi_minor);
    facts.safety_factor = pressed.and_then(|(model, footprint)| safety_factor(work, model, footprint.stress));
    facts.core_shear =
        pressed.and_then(|(model, footprint)| Ok(case_core::shear(work, model, footprint, setting.case_depth?)));
    facts.dither_angle = pressed.map(|(Model { geometry, .. }, Footprint { semi_minor, .. })| {
        let inputs = [semi_minor.0, geometry.pitch_diameter.0, geometry.gamma()];
        work.sheet.put(&eq::DITHER, oscillation::dither_angle(geometry, semi_minor), &inputs)
    });
    facts.torque = setting.pitch_diameter.map(|diameter| {
        let inputs = [setting.friction, diameter.0, loads.moment.0, loads.axial.0, loads.radial.0];
        work.sheet.put(&eq::TORQUE, friction::running_torque(loads, diameter, setting.friction), &inputs)
    });
}

fn footprint(work: &mut Work, model: &Model, load: Force) -> Footprint {
    let (sheet, contact) = (&mut work.sheet, &model.contact);
    let footprint @ Footprint { semi_major, semi_minor, stress } = contact.under(load);
    let (curvatures, modulus) = (contact.curvature_sum, contact.steel.plane_modulus().0);
    match contact.shape {
        _ if load.0 == 0.0 || !sheet.is_recording() => {}
        Shape::Point(ellipse) => {
            sheet.put(&eq::SEMI_MAJOR, semi_major, &[ellipse.major(), load.0, curvatures, modulus]);
            sheet.put(&eq::SEMI_MINOR, semi_minor, &[ellipse.minor(), load.0, curvatures, modulus]);
            sheet.put(&eq::POINT_STRESS, stress, &[load.0, semi_major.0, semi_minor.0]);
        }
        Shape::Line(length) => {
            sheet.put(&eq::HALF_WIDTH, semi_minor, &[load.0, modulus, length.0, curvatures]);
            sheet.put(&eq::LINE_STRESS, stress, &[load.0, semi_minor.0, length.0]);
        }
    }
    footprint
}

pub(super) fn safety_factor(work: &mut Work, Model { contact, .. }: &Model, stress: Stress) -> Known<f64> {
    let hardness = work.facts.capacity.hardness_factor?;
    if stress.0 == 0.0 {
        return Err(UNLOADED);
    }
    let inputs = [hardness, statics::stress_limit(contact).0, stress.0, f64::from(contact.load_exponent())];
    Ok(work.sheet.put(&eq::SAFETY, statics::safety_factor(contact, stress, hardness), &inputs))
}
