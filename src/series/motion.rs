//! How a bearing moves in a run.

use super::options::{HELD_WITHIN, Options, Position};
use super::record::{LoadSeries, Record};
use super::run::Purpose;
use crate::mechanics::rainflow;

/// A simulation may still be settling for this long.
pub const START_UP_SECONDS: f64 = 10.0;
const DEGREES_PER_SECOND_IN_RPM: f64 = 6.0;

pub struct Motion {
    /// It does not move, except for elastic wobble, or a yaw bearing's settling.
    pub is_held: bool,
    /// It moves into place as the run starts, and then stays there.
    pub only_settles: bool,
    /// The stated speed in rpm, if that takes the place of the run's own movement.
    pub stated_speed: Option<f64>,
    /// The steps at which it turns back. There are none if its own movement does not count.
    pub turns: Vec<usize>,
}

impl Motion {
    pub fn of(record: &Record, bearing: &LoadSeries, angle: &[f64], options: &Options) -> Motion {
        let is_yaw = options.position == Position::Yaw;
        let turns = rainflow::reversals(angle, options.dead_band_in_force().0);
        let whole_range = range(turns.iter().map(|step| &angle[*step]));
        let stays = whole_range < HELD_WITHIN.0;
        // An event is simulated for the very movement at its start.
        let is_event = matches!(record.purpose, Purpose::Event { .. });
        let only_settles = !stays && !is_event && only_settles(record.time(), angle, whole_range);
        let is_held = stays || (is_yaw && only_settles);

        let is_slower = |rpm: f64| {
            let stated_travel = DEGREES_PER_SECOND_IN_RPM * rpm * record.seconds();
            travel_under_load(bearing, &rainflow::travel(angle, &turns)) < stated_travel
        };
        let stated_speed = options.speed_if_held.filter(|rpm| is_held || is_slower(*rpm));
        let own_counts = stated_speed.is_none() && !(is_yaw && is_held);
        Motion { is_held, only_settles, stated_speed, turns: if own_counts { turns } else { Vec::new() } }
    }

    /// The angle that counts at each step, in degrees.
    pub fn angles(&self, time: &[f64], angle: &[f64]) -> Vec<f64> {
        match self.stated_speed {
            Some(rpm) => time.iter().map(|now| angle[0] + DEGREES_PER_SECOND_IN_RPM * rpm * (now - time[0])).collect(),
            None => rainflow::steadied(angle, &self.turns),
        }
    }
}

fn range<'a>(angles: impl IntoIterator<Item = &'a f64>) -> f64 {
    let widen = |(least, most): (f64, f64), angle: &f64| (least.min(*angle), most.max(*angle));
    let (least, most) = angles.into_iter().fold((f64::MAX, f64::MIN), widen);
    (most - least).max(0.0)
}

/// Whether the movement begins in the start-up, and is over by the middle of the run.
fn only_settles(time: &[f64], angle: &[f64], whole_range: f64) -> bool {
    let start_up = time.partition_point(|now| *now <= time[0] + START_UP_SECONDS);
    let middle = time.partition_point(|now| *now <= time[0].midpoint(time[time.len() - 1])) - 1;
    range(&angle[..start_up]) > 0.05 * whole_range && range(&angle[middle..]) < HELD_WITHIN.0
}

/// The angle which, moved at an even speed, would meet as much moment cubed as `travel` does.
fn travel_under_load(bearing: &LoadSeries, travel: &[f64]) -> f64 {
    // With 1 N·m as the least, a run without any moment has even weights.
    let weight = |step: usize| bearing.at(step).moment.0.max(1.0).powi(3);
    let mean_weight = (0..travel.len()).map(weight).sum::<f64>() / travel.len() as f64;
    travel.iter().enumerate().map(|(step, moved)| moved * weight(step)).sum::<f64>() / mean_weight
}
