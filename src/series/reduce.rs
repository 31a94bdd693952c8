//! From one run's time series to its duty case and its peaks.

use super::channel_names::{Bearing, Frame};
use super::motion::Motion;
use super::options::{Options, Position};
use super::peaks::{Component, Peak, peaks};
use super::record::{LoadSeries, Record};
use super::run::Run;
use super::time_steps::has_steps_over;
use crate::mechanics::{Loads, rainflow};
use crate::units::{Angle, Force, Moment, Speed};

/// No turbine makes power at this pitch.
const FEATHERED_FROM: Angle = Angle(60.0);

/// What a blade does in a run. If the blades differ, the state that is listed later counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PitchState {
    Working,
    Feathered,
    /// A start or a stop.
    PartlyFeathered,
}

/// One run as a duty case, with its peak loads.
#[derive(Clone, Debug)]
pub struct ReducedRun {
    pub run: Run,
    pub seconds: f64,
    /// The mean, in m/s.
    pub wind: Option<f64>,
    /// It oscillates, unless it is the stated speed.
    pub speed: Speed,
    pub sweep: Angle,
    pub loads: Loads,
    /// The mean of Fz, with its sign.
    pub thrust: Force,
    /// Whether its channels leave open which ring their axes are fixed to.
    pub has_unknown_frame: bool,
    /// As in [`Motion`].
    pub is_held: bool,
    pub only_settles: bool,
    /// Whether its time steps are too long to show all the movement.
    pub has_long_steps: bool,
    /// The channel that stands in for the blade's own pitch, if that of all blades together had to be taken.
    pub collective_pitch: Option<String>,
    pub pitch_state: Option<PitchState>,
    /// In the order of [`Component::ALL`].
    pub peaks: [Peak; 3],
    /// The same for the start that is skipped.
    pub skipped_peaks: Option<[Peak; 3]>,
    /// Empty unless the run has several blades. The first is the one that is rated.
    pub wear: Vec<BladeWear>,
    pub remarks: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
pub struct BladeWear {
    pub blade: u8,
    /// The angle moved in a second, times the moment cubed.
    pub rate: f64,
}

pub fn reduce(run: &Run, record: &Record, options: &Options) -> Result<ReducedRun, String> {
    let bearing = record.loads();
    let angle = bearing.angle();
    let motion = Motion::of(record, &bearing, &angle, options);
    let cycles = rainflow::count(motion.turns.iter().map(|step| angle[*step]));
    let count = cycles.iter().fold(0.0, |count, cycle| count + cycle.count);
    let ranges: f64 = cycles.iter().map(|cycle| cycle.range * cycle.count).sum();
    let speed = match motion.stated_speed {
        Some(per_minute) => Speed { per_minute, oscillating: false },
        None => Speed { per_minute: count / (record.seconds() / 60.0), oscillating: true },
    };

    let steps = record.time().len() as f64;
    let travel = (count > 0.0 && options.by_travel).then(|| rainflow::travel(&angle, &motion.turns));
    let mean = |component: Component| {
        let sizes = component.sizes(&bearing);
        match &travel {
            Some(travel) => cubic_mean(travel, &sizes),
            None => sizes.iter().sum::<f64>() / steps,
        }
    };
    let loads = Loads {
        radial: Force(mean(Component::Radial)),
        axial: Force(mean(Component::Axial)),
        moment: Moment(mean(Component::Moment)),
    };

    let pitch_state = record.pitches().map(|pitch| pitch_state(&pitch)).max();
    let is_yaw = options.position == Position::Yaw;
    // A blade may pitch there and back in a few seconds. A yaw manoeuvre takes longer.
    let (longest_step, movement) = if is_yaw { (10.0, "yaw") } else { (1.0, "pitch") };
    let may_move = run.purpose.takes_time() && (is_yaw || pitch_state != Some(PitchState::Feathered));
    let has_long_steps = may_move && has_steps_over(longest_step, record.time());
    let mut remarks = record.remarks();
    if has_long_steps && speed.oscillating {
        remarks.push(format!("time steps of over {longest_step} s may hide {movement} movement"));
    }
    remarks.extend(motion_remark(&motion).filter(|_| run.purpose.takes_time()).map(str::to_owned));

    Ok(ReducedRun {
        run: run.clone(),
        seconds: record.seconds(),
        // A run that is not weighed by its wind channel may have any.
        wind: if run.needs_wind() { record.mean_wind()? } else { record.mean_wind().unwrap_or(None) },
        speed,
        sweep: Angle(if count > 0.0 { ranges / count } else { 0.0 }),
        loads,
        thrust: Force(bearing.fz.iter().sum::<f64>() / steps),
        has_unknown_frame: [bearing.force_frame, bearing.moment_frame].contains(&Frame::Unknown),
        is_held: motion.is_held,
        only_settles: motion.only_settles,
        has_long_steps,
        collective_pitch: record.collective_pitch().map(str::to_owned),
        pitch_state,
        peaks: peaks(record),
        skipped_peaks: record.skipped_start().as_ref().map(peaks),
        wear: wear_of_blades(record, options),
        remarks,
    })
}

fn motion_remark(motion: &Motion) -> Option<&'static str> {
    match (motion.only_settles, motion.is_held, motion.stated_speed) {
        (true, false, None) => Some("the bearing moves only as the run starts"),
        (true, true, _) => Some("the bearing moves only as the run starts, which counts as no movement"),
        (_, false, Some(_)) => Some("the bearing moves less under load than --speed says, so that speed is taken"),
        _ => None,
    }
}

fn wear_of_blades(record: &Record, options: &Options) -> Vec<BladeWear> {
    let wear = |bearing: LoadSeries| {
        let Bearing::Blade(blade) = bearing.place else { return None };
        let angle = bearing.angle();
        let angles = Motion::of(record, &bearing, &angle, options).angles(record.time(), &angle);
        let moments = Component::Moment.sizes(&bearing);
        let steps = angles.windows(2).zip(&moments[1..]);
        let sum: f64 = steps.map(|(pair, moment)| (pair[1] - pair[0]).abs() * moment.powi(3)).sum();
        Some(BladeWear { blade, rate: sum / record.seconds() })
    };
    if record.other_blade_numbers().is_empty() {
        return Vec::new();
    }
    [record.loads()].into_iter().chain(record.other_blades()).filter_map(wear).collect()
}

fn cubic_mean(weights: &[f64], values: &[f64]) -> f64 {
    let (mut cubes, mut total) = (0.0, 0.0);
    for (weight, value) in weights.iter().zip(values) {
        cubes += weight * value.powi(3);
        total += weight;
    }
    (cubes / total).cbrt()
}

fn pitch_state(pitch: &[f64]) -> PitchState {
    match pitch.iter().filter(|pitch| (FEATHERED_FROM.0..360.0 - FEATHERED_FROM.0).contains(&pitch.abs())).count() {
        0 => PitchState::Working,
        steps if steps == pitch.len() => PitchState::Feathered,
        _ => PitchState::PartlyFeathered,
    }
}
