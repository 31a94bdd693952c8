//! From the reduced runs to a duty cycle and limit cases.

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsStr;
use std::path::Path;

use super::options::{Options, Position};
use super::outliers::{MixedSet, outliers};
use super::peaks::{Component, Peak};
use super::reduce::{PitchState, ReducedRun};
use super::run::{Purpose, Run};
use super::run_finder::some_files;
use super::time_shares::{RemainingTime, TimeShares, nominal_winds};
use crate::document::HIDDEN_MOVEMENT;
use crate::input::extension;
use crate::mechanics::Loads;
use crate::units::{Share, significant};

pub struct DutyCase {
    pub reduced: ReducedRun,
    /// The nominal wind, in m/s.
    pub wind: Option<f64>,
    pub time: Share,
    /// Whether the run cannot show how the bearing moves.
    hides_movement: bool,
}

pub struct LimitCase {
    pub name: String,
    /// With the factor.
    pub loads: Loads,
    pub factor: f64,
    pub file: String,
    pub peak: Peak,
}

pub struct SkippedLimit {
    pub name: String,
    /// To the limit case that counts.
    pub ratio: f64,
}

/// A blade that wears faster than the one that gives the duty cycle.
pub struct WorseBlade {
    pub blade: u8,
    pub ratio: f64,
}

pub struct DutyCycle {
    /// Production by wind speed, then idling and events.
    pub cases: Vec<DutyCase>,
    pub limits: Vec<LimitCase>,
    /// The limit cases that would be greater if no start were skipped.
    pub skipped_limits: Vec<SkippedLimit>,
    pub rest: RemainingTime,
    /// What is odd about the files.
    pub remarks: Vec<String>,
    /// The runs that give limit cases only.
    pub extremes: Vec<DutyCase>,
}

/// Why runs give no duty cycle.
pub enum WeighingError {
    Mixed(MixedSet),
    Table(String),
}

impl DutyCycle {
    pub fn new(mut runs: Vec<ReducedRun>, options: &Options) -> Result<DutyCycle, WeighingError> {
        let mut remarks = drop_other_formats(&mut runs);
        remarks.extend(file_remarks(&runs));
        let winds = nominal_winds(&runs, options.bin_width);
        let outliers = outliers(&runs, &winds, options.bin_width);
        if let Some(mixed) = MixedSet::of(&runs, &outliers) {
            return Err(WeighingError::Mixed(mixed));
        }
        remarks.extend(outliers.iter().map(|outlier| {
            format!(
                "{} {}, but counts as production, as the table says.",
                runs[outlier.index].run.file(),
                outlier.reason
            )
        }));
        let is_unlike_production =
            |run: &ReducedRun| run.run.row.is_none() && run.pitch_state.is_some_and(|it| it != PitchState::Working);
        if runs.iter().any(is_unlike_production) {
            remarks.push(
                "The blades are feathered in runs that count as production; --runs says what they are.".to_owned(),
            );
        }
        refuse_held_production(&runs, options).map_err(WeighingError::Table)?;
        let TimeShares { shares, rest } = TimeShares::new(&runs, &winds, options).map_err(WeighingError::Table)?;
        let limit = |component| limit_case(component, runs.iter().map(|run| (&run.run, run.peaks)), options);
        let limits: Vec<LimitCase> = Component::ALL.into_iter().filter_map(limit).collect();
        let skipped_limits = skipped_limits(&runs, &limits, options);
        let mut with_time = runs.iter().zip(&shares).filter(|(_, time)| time.0 > 0.0);
        let never_works = with_time.all(|(run, _)| run.speed.oscillating && (run.is_held || run.only_settles));
        let case = |((reduced, wind), time): ((ReducedRun, Option<f64>), Share)| {
            let is_blind =
                reduced.has_long_steps || reduced.collective_pitch.is_some() || never_works && reduced.only_settles;
            DutyCase { hides_movement: is_blind && reduced.speed.oscillating && time.0 > 0.0, reduced, wind, time }
        };
        let mut cases: Vec<DutyCase> = runs.into_iter().zip(winds).zip(shares).map(case).collect();
        let extremes = cases.extract_if(.., |case| !case.reduced.run.purpose.takes_time()).collect();
        cases.sort_by(|a, b| {
            a.order_of_purpose()
                .cmp(&b.order_of_purpose())
                .then(a.wind.unwrap_or(0.0).total_cmp(&b.wind.unwrap_or(0.0)))
        });
        // Extreme runs alone say nothing about the year.
        let rest = if cases.is_empty() { RemainingTime::default() } else { rest };
        Ok(DutyCycle { cases, limits, skipped_limits, rest, remarks, extremes })
    }

    pub fn run_count(&self) -> usize {
        self.cases.len() + self.extremes.len()
    }

    /// The share of the year in production runs. A set without any gives that of idling, or else of its events.
    pub fn production_time(&self) -> Share {
        let best = self.cases.iter().filter(|case| case.time.0 > 0.0).map(DutyCase::order_of_purpose).min();
        Share(self.cases.iter().filter(|case| Some(case.order_of_purpose()) == best).map(|case| case.time.0).sum())
    }

    /// The blade that wears fastest over the year, if that is clearly faster than the rated one. Only the runs that
    /// have both count.
    pub fn worse_blade(&self) -> Option<WorseBlade> {
        const CLEARLY_FASTER: f64 = 1.1;
        let mut sums: BTreeMap<u8, (f64, f64)> = BTreeMap::new();
        for case in &self.cases {
            let [rated, others @ ..] = &case.reduced.wear[..] else { continue };
            for other in others {
                let (of_other, of_rated) = sums.entry(other.blade).or_default();
                *of_other += case.time.0 * other.rate;
                *of_rated += case.time.0 * rated.rate;
            }
        }
        let blades = sums.into_iter().map(|(blade, (other, rated))| WorseBlade { blade, ratio: other / rated });
        blades.filter(|it| it.ratio > CLEARLY_FASTER).max_by(|a, b| a.ratio.total_cmp(&b.ratio))
    }

    /// Whether this is a yaw bearing that no run turns, and no speed is given for.
    pub fn lacks_speed(&self, options: &Options) -> bool {
        let is_held = !self.cases.is_empty() && self.cases.iter().all(|case| case.reduced.is_held);
        options.position == Position::Yaw && options.speed_if_held.is_none() && is_held
    }
}

impl DutyCase {
    fn order_of_purpose(&self) -> u8 {
        match self.reduced.run.purpose {
            Purpose::Production { .. } => 0,
            Purpose::Idling { .. } => 1,
            Purpose::Event { .. } | Purpose::Extreme => 2,
        }
    }

    pub fn name(&self) -> String {
        let run = &self.reduced.run;
        let purpose = (self.order_of_purpose() > 0).then(|| run.purpose.word().to_owned());
        let wind = self.wind.map(|wind| format!("{} m/s", significant(wind, 6)));
        let mark = self.hides_movement.then(|| HIDDEN_MOVEMENT.to_owned());
        purpose.into_iter().chain(wind).chain([run.name()]).chain(mark).collect::<Vec<_>>().join(", ")
    }
}

/// A yaw bearing that production holds still would get its whole life from the few other runs in which it moves.
fn refuse_held_production(runs: &[ReducedRun], options: &Options) -> Result<(), String> {
    let mut production = runs.iter().filter(|run| matches!(run.run.purpose, Purpose::Production { .. })).peekable();
    let is_held = production.peek().is_some() && production.all(|run| run.is_held);
    let moving = runs.iter().find(|run| run.run.purpose.takes_time() && !run.is_held);
    match moving {
        Some(run) if is_held && options.position == Position::Yaw && options.speed_if_held.is_none() => Err(format!(
            "the yaw bearing moves in {}, but in no production run: give its mean speed in those with --speed",
            run.run.file()
        )),
        _ => Ok(()),
    }
}

/// The greatest of this load in any run, after each run's own factor is applied.
fn limit_case<'a>(
    component: Component,
    runs: impl DoubleEndedIterator<Item = (&'a Run, [Peak; 3])>,
    options: &Options,
) -> Option<LimitCase> {
    let factor = |run: &Run| run.factor.unwrap_or(options.limit_factor);
    let size = |(run, peak): &(&Run, Peak)| factor(run) * component.of(&peak.loads);
    let peaks = runs.map(|(run, peaks)| (run, peaks[component as usize]));
    // Of equal peaks, the first counts.
    let (run, peak) = peaks.rev().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let blade = peak.blade.map(|blade| format!(", blade {blade}")).unwrap_or_default();
    Some(LimitCase {
        name: format!("greatest {}, {} at {} s{blade}", component.noun(), run.name(), significant(peak.time, 6)),
        loads: peak.loads.scaled(factor(run)),
        factor: factor(run),
        file: run.file(),
        peak,
    })
}

/// `limits` has a case for each component.
fn skipped_limits(runs: &[ReducedRun], limits: &[LimitCase], options: &Options) -> Vec<SkippedLimit> {
    const CLEARLY_GREATER: f64 = 1.01;
    let greater = |(component, limit): (Component, &LimitCase)| {
        let starts = runs.iter().filter_map(|run| Some((&run.run, run.skipped_peaks?)));
        let skipped = limit_case(component, starts, options)?;
        let ratio = component.of(&skipped.loads) / component.of(&limit.loads);
        (ratio > CLEARLY_GREATER).then_some(SkippedLimit { name: skipped.name, ratio })
    };
    Component::ALL.into_iter().zip(limits).filter_map(greater).collect()
}

/// Whether two files of one name hold the same run, except for the rounding of their formats.
fn is_same_run(a: &ReducedRun, b: &ReducedRun) -> bool {
    let is_near = |a: f64, b: f64| (a - b).abs() <= 0.005 * a.abs().max(b.abs());
    let have_same = |component: Component| {
        is_near(component.of(&a.peaks[component as usize].loads), component.of(&b.peaks[component as usize].loads))
    };
    a.run.purpose == b.run.purpose
        && !(a.run.is_in_memory() || b.run.is_in_memory())
        && is_near(a.seconds, b.seconds)
        && is_near(a.wind.unwrap_or(0.0), b.wind.unwrap_or(0.0))
        && Component::ALL.into_iter().all(have_same)
}

/// Keeps one format of each run, whatever their order: the binary, which has more digits.
fn drop_other_formats(runs: &mut Vec<ReducedRun>) -> Vec<String> {
    let mut by_name: HashMap<&OsStr, BTreeMap<(bool, String), Vec<&ReducedRun>>> = HashMap::new();
    let rank = |run: &ReducedRun| (extension(&run.run.path) != "outb", extension(&run.run.path));
    for run in runs.iter() {
        by_name.entry(run.run.stem()).or_default().entry(rank(run)).or_default().push(run);
    }
    let is_second = |run: &ReducedRun| {
        let mut preferred = by_name[run.run.stem()].range(..rank(run)).flat_map(|(_, runs)| runs);
        preferred.any(|other| is_same_run(run, other))
    };
    let seconds: Vec<bool> = runs.iter().map(is_second).collect();
    let dropped: Vec<&Path> = runs.iter().zip(&seconds).filter(|(_, is)| **is).map(|(run, _)| &*run.run.path).collect();
    let remark =
        (!dropped.is_empty()).then(|| format!("Left out as a second format of a run: {}.", some_files(&dropped)));
    let mut seconds = seconds.into_iter();
    runs.retain(|_| seconds.next() == Some(false));
    remark.into_iter().collect()
}

/// Each remark once, with the files that it is about.
fn file_remarks(runs: &[ReducedRun]) -> Vec<String> {
    let mut remarks: Vec<(&String, Vec<&Path>)> = Vec::new();
    for run in runs {
        for remark in &run.remarks {
            match remarks.iter_mut().find(|(text, _)| *text == remark) {
                Some((_, paths)) => paths.push(&run.run.path),
                None => remarks.push((remark, vec![&run.run.path])),
            }
        }
    }
    remarks.iter().map(|(text, paths)| format!("In {}, {text}.", some_files(paths))).collect()
}
