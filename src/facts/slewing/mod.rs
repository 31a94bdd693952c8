//! The facts of pitch and yaw bearings.

mod bolts;
mod case;
mod case_core;
mod distribution;
mod life;
mod model;

pub(super) use model::Model;

use super::work::{Cases, Work, all, all_loaded, greatest};
use super::{Gap, Known, equations as eq};
use crate::mechanics::{friction, statics};
use crate::spec::{BearingType, LoadMethod};
use crate::units::{Length, Moment};

/// What the steps of every load case draw on.
struct Setting {
    model: Known<Model>,
    pitch_diameter: Known<Length>,
    case_depth: Known<Length>,
    moment_factor: f64,
    friction: f64,
    distribution_decides: bool,
}

pub(super) fn derive(work: &mut Work) -> Known<Model> {
    let setting = setting(work);
    let mut heaviest_duty = 0;
    for list in [Cases::Limit, Cases::Duty] {
        let cases = list.of(work.spec);
        let weigh = |loads| setting.model.as_ref().map_or(0.0, |model| statics::element_load(&model.geometry, loads).0);
        let heaviest = work.heaviest(cases.unwrap_or_default(), weigh);
        let both = cases.map(|cases| {
            cases
                .iter()
                .enumerate()
                .map(|(index, case)| case::derive(work, &setting, list, index, case, heaviest))
                .unzip()
        });
        let (by_hand, solved) =
            both.map_or_else(|gap| (Err(gap), Err(gap)), |(by_hand, solved)| (Ok(by_hand), Ok(solved)));
        match list {
            Cases::Duty => (work.facts.duty, work.facts.distribution.duty, heaviest_duty) = (by_hand, solved, heaviest),
            Cases::Limit => (work.facts.limit, work.facts.distribution.limit) = (by_hand, solved),
        }
    }
    work.note_standstill();
    let factors = all_loaded(&work.facts.limit, |case| case.safety_factor);
    work.facts.capacity.safety_factor = work.lowest_safety(&eq::LOWEST_SAFETY, factors);
    let factors = all_loaded(&work.facts.distribution.limit, |case| case.safety_factor);
    work.facts.distribution.safety_factor = work.lowest_safety(&eq::SOLVED_SAFETY, factors);
    case_core::derive(work, &setting);
    life::derive(work, &setting, heaviest_duty);
    torque(work);
    bolts::derive(work, &setting);
    setting.model
}

fn setting(work: &mut Work) -> Setting {
    let (spec, profile) = (work.spec, work.profile);
    work.sheet.topic("Bearing");
    let geometry = work.geometry(&spec.bearing, false);
    let hardness = work.given(
        &eq::SURFACE_HARDNESS,
        spec.heat_treatment.surface_hardness,
        &Gap::Unstated("heat_treatment.surface_hardness"),
    );
    let case_depth =
        work.given(&eq::CASE_DEPTH, spec.heat_treatment.case_depth, &Gap::Unstated("heat_treatment.case_depth"));
    let is_ball = work.bearing_type == BearingType::FourPointBall;
    let moment_factor = work.chosen(&eq::MOMENT_FACTOR, spec.method.moment_factor, profile.moment_factor);
    let friction = work.chosen(
        &eq::FRICTION,
        spec.method.friction_coefficient,
        if is_ball { profile.ball_friction } else { profile.roller_friction },
    );
    let distribution_decides = spec.method.loads == Some(LoadMethod::Distribution);
    work.facts.distribution.decides = Ok(distribution_decides);
    Setting {
        model: Model::derive(work, geometry, hardness),
        pitch_diameter: spec.bearing.pitch_diameter.ok_or(&Gap::Unstated("bearing.pitch_diameter")),
        case_depth,
        moment_factor,
        friction,
        distribution_decides,
    }
}

fn torque(work: &mut Work) {
    work.sheet.topic("Friction");
    let running = all(&work.facts.duty, |case| case.torque).map(|torques| {
        work.sheet.put_over(
            &eq::RUNNING_TORQUE,
            Moment(greatest(&torques)),
            &[],
            torques.iter().map(|torque| [torque.0]),
        )
    });
    let starting = |running: Moment| {
        work.sheet.put(&eq::STARTING_TORQUE, Moment(friction::STARTING_FACTOR * running.0), &[running.0])
    };
    work.facts.friction.starting_torque = running.map(starting);
    work.facts.friction.running_torque = running;
}
