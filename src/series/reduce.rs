//! From one run's time series to its duty case and its peaks.

use super::channel_names::{Bearing, Frame};
use super::options::{HELD_WITHIN, Options, Position};
use super::record::{LoadSeries, Record};
use super::run::Run;
use super::time_steps::long_steps;
use crate::mechanics::{Loads, rainflow};
use crate::units::{Angle, Force, Moment, Speed};

/// A simulation may still be settling for this long.
pub const START_UP_SECONDS: f64 = 10.0;
/// No turbine makes power at this pitch.
const FEATHERED_FROM: Angle = Angle(60.0);

/// One of the three loads.
#[derive(Clone, Copy, Debug)]
pub enum Component {
    Radial,
    Axial,
    Moment,
}

impl Component {
    pub const ALL: [Component; 3] = [Component::Radial, Component::Axial, Component::Moment];

    pub fn noun(self) -> &'static str {
        ["radial load", "axial load", "moment"][self as usize]
    }

    pub fn of(self, loads: &Loads) -> f64 {
        [loads.radial.0, loads.axial.0, loads.moment.0][self as usize]
    }

    /// The size of this load at each step.
    fn sizes(self, series: &LoadSeries) -> Vec<f64> {
        let resultants = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| (x * x + y * y).sqrt()).collect();
        match self {
            Component::Radial => resultants(&series.fx, &series.fy),
            Component::Axial => series.fz.iter().map(|fz| fz.abs()).collect(),
            Component::Moment => resultants(&series.mx, &series.my),
        }
    }

    /// The step at which this load is greatest, from `first` on.
    fn peak_step(self, series: &LoadSeries, first: usize) -> Option<usize> {
        const BLOCK: usize = 64;
        let (x, y) = match self {
            Component::Radial => (&series.fx, &series.fy),
            Component::Axial => (&series.fz, &series.fz),
            Component::Moment => (&series.mx, &series.my),
        };
        let square = |(x, y): (&f64, &f64)| x * x + y * y;
        let (mut peak, mut greatest) = (None, -1.0);
        // Most blocks hold nothing greater, which vector code tells quickly.
        for (start, (x, y)) in (first..).step_by(BLOCK).zip(x[first..].chunks(BLOCK).zip(y[first..].chunks(BLOCK))) {
            if !x.iter().zip(y).map(square).fold(false, |any, square| any | (square > greatest)) {
                continue;
            }
            for (step, square) in (start..).zip(x.iter().zip(y).map(square)) {
                if square > greatest {
                    peak = Some(step);
                    greatest = square;
                }
            }
        }
        peak
    }
}

/// The loads at the instant when one of them is greatest.
#[derive(Clone, Copy, Debug)]
pub struct Peak {
    pub time: f64,
    pub loads: Loads,
    /// If the run has several.
    pub blade: Option<u8>,
    /// It lies in the run's start-up, and no later load is as great.
    pub is_early: bool,
}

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
    pub speed: Speed,
    pub sweep: Angle,
    pub loads: Loads,
    /// The mean of Fz, with its sign.
    pub thrust: Force,
    /// Whether its channels leave open which ring their axes are fixed to.
    pub has_unknown_frame: bool,
    /// Whether the simulation holds the bearing still, but for elastic wobble.
    pub is_held: bool,
    /// Whether its time steps are too long to show all the pitching.
    pub has_long_steps: bool,
    pub pitch_state: Option<PitchState>,
    /// In the order of [`Component::ALL`].
    pub peaks: [Peak; 3],
    pub remarks: Vec<String>,
}

/// How a bearing moves in a run.
pub struct Motion {
    pub is_held: bool,
    /// The steps at which it turns back. There are none if its angle does not count.
    pub turns: Vec<usize>,
}

impl Motion {
    pub fn of(angle: &[f64], options: &Options) -> Motion {
        let is_yaw = options.position == Position::Yaw;
        let turns = rainflow::reversals(angle, options.dead_band_in_force().0);
        let at_turns = || turns.iter().map(|step| angle[*step]);
        let range = at_turns().fold(f64::MIN, f64::max) - at_turns().fold(f64::MAX, f64::min);
        let is_held = range < HELD_WITHIN.0;
        let counts = !is_held || !(is_yaw || options.speed_if_held.is_some());
        Motion { is_held, turns: if counts { turns } else { Vec::new() } }
    }
}

pub fn reduce(run: &Run, record: &Record, options: &Options) -> Result<ReducedRun, String> {
    let angle = record.angle().unwrap_or_default();
    let Motion { is_held, turns } = Motion::of(&angle, options);
    let cycles = rainflow::count(turns.iter().map(|step| angle[*step]));
    let count = cycles.iter().fold(0.0, |count, cycle| count + cycle.count);
    let ranges: f64 = cycles.iter().map(|cycle| cycle.range * cycle.count).sum();
    let speed = match options.speed_if_held.filter(|_| is_held) {
        Some(per_minute) => Speed { per_minute, oscillating: false },
        None => Speed { per_minute: count / (record.seconds() / 60.0), oscillating: true },
    };

    let series = record.loads();
    let steps = record.time().len() as f64;
    let travel = (count > 0.0 && options.by_travel).then(|| rainflow::travel(&angle, &turns));
    let mean = |component: Component| {
        let sizes = component.sizes(&series);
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
    let thrust = Force(series.fz.iter().sum::<f64>() / steps);
    let has_unknown_frame = [series.force_frame, series.moment_frame].contains(&Frame::Unknown);
    let bearings: Vec<LoadSeries> = [series].into_iter().chain(record.other_blades()).collect();
    let is_pitched = options.position != Position::Yaw && run.purpose.takes_time() && speed.oscillating;
    let long_steps = if is_pitched { long_steps(record.time()) } else { None };
    Ok(ReducedRun {
        run: run.clone(),
        seconds: record.seconds(),
        // A run that is not weighed by its wind channel may have any.
        wind: if run.needs_wind() { record.mean_wind()? } else { record.mean_wind().unwrap_or(None) },
        speed,
        sweep: Angle(if count > 0.0 { ranges / count } else { 0.0 }),
        loads,
        thrust,
        has_unknown_frame,
        is_held,
        has_long_steps: long_steps.is_some(),
        pitch_state: record.pitches().map(|pitch| pitch_state(&pitch)).max(),
        peaks: Component::ALL.map(|component| peak(component, &bearings, record)),
        remarks: record.remarks().into_iter().chain(long_steps).collect(),
    })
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

/// There is at least one bearing, with at least one step.
fn peak(component: Component, bearings: &[LoadSeries], record: &Record) -> Peak {
    let greatest_from = |first: usize| {
        let peaks = bearings.iter().filter_map(|series| Some((series, component.peak_step(series, first)?)));
        peaks
            .map(|(series, step)| (series.place, step, series.at(step)))
            .rev()
            .max_by(|a, b| component.of(&a.2).total_cmp(&component.of(&b.2)))
    };
    let (place, step, loads) = greatest_from(0).unwrap_or((Bearing::Yaw, 0, Loads::default()));
    let settled = record.time().partition_point(|time| *time < record.first_time() + START_UP_SECONDS);
    let is_matched_later =
        || greatest_from(settled).is_some_and(|(.., later)| component.of(&later) >= 0.999 * component.of(&loads));
    Peak {
        time: record.time()[step],
        loads,
        blade: if let (Bearing::Blade(blade), 2..) = (place, bearings.len()) { Some(blade) } else { None },
        is_early: step < settled && !is_matched_later(),
    }
}
