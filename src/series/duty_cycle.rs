//! From the reduced runs to a duty cycle and limit cases.

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsStr;
use std::path::Path;

use super::finder::some_files;
use super::mixed::{Mixed, misfits};
use super::options::{Options, Position};
use super::reduce::{Part, Peak, Reduced, Stance};
use super::run::{Purpose, Run};
use super::year::{Rest, Year, nominal_winds};
use crate::input::extension;
use crate::mechanics::Loads;
use crate::units::{Share, significant};

pub struct DutyCase {
    pub reduced: Reduced,
    /// The nominal wind, in m/s.
    pub wind: Option<f64>,
    pub time: Share,
}

pub struct LimitCase {
    pub name: String,
    /// With the factor.
    pub loads: Loads,
    pub factor: f64,
    pub file: String,
    pub peak: Peak,
}

pub struct DutyCycle {
    /// Production by wind speed, then idling and events.
    pub cases: Vec<DutyCase>,
    pub limits: Vec<LimitCase>,
    pub rest: Rest,
    /// What is odd about the files.
    pub remarks: Vec<String>,
    /// The runs that give limit cases only.
    pub extremes: Vec<DutyCase>,
}

/// Why runs give no duty cycle.
pub enum Unweighable {
    Mixed(Mixed),
    Table(String),
}

impl DutyCycle {
    pub fn new(mut runs: Vec<Reduced>, options: &Options) -> Result<DutyCycle, Unweighable> {
        let mut remarks = drop_second_formats(&mut runs);
        remarks.extend(file_remarks(&runs));
        let winds = nominal_winds(&runs, options.bin_width);
        let misfits = misfits(&runs, &winds, options.bin_width);
        if let Some(mixed) = Mixed::of(&runs, &misfits) {
            return Err(Unweighable::Mixed(mixed));
        }
        remarks.extend(misfits.iter().map(|misfit| {
            format!("{} {}, but counts as production, as the table says.", runs[misfit.index].run.file(), misfit.reason)
        }));
        let is_unlike_production =
            |run: &Reduced| run.run.row.is_none() && run.stance.is_some_and(|it| it != Stance::Working);
        if runs.iter().any(is_unlike_production) {
            remarks.push(
                "The blades are feathered in runs that count as production; --runs says what they are.".to_owned(),
            );
        }
        refuse_held_production(&runs, options).map_err(Unweighable::Table)?;
        let Year { shares, rest } = Year::new(&runs, &winds, options).map_err(Unweighable::Table)?;
        let limits = Part::ALL.into_iter().filter_map(|part| limit_case(part, &runs, options)).collect();
        let case = |((reduced, wind), time)| DutyCase { reduced, wind, time };
        let mut cases: Vec<DutyCase> = runs.into_iter().zip(winds).zip(shares).map(case).collect();
        let extremes = cases.extract_if(.., |case| !case.reduced.run.purpose.takes_time()).collect();
        cases.sort_by(|a, b| a.rank().cmp(&b.rank()).then(a.wind.unwrap_or(0.0).total_cmp(&b.wind.unwrap_or(0.0))));
        // Extreme runs alone say nothing about the year.
        let rest = if cases.is_empty() { Rest::default() } else { rest };
        Ok(DutyCycle { cases, limits, rest, remarks, extremes })
    }

    pub fn run_count(&self) -> usize {
        self.cases.len() + self.extremes.len()
    }

    /// The share of the year of the runs that tell what missing production is like.
    pub fn production_time(&self) -> Share {
        let best = self.cases.iter().filter(|case| case.time.0 > 0.0).map(DutyCase::rank).min();
        Share(self.cases.iter().filter(|case| Some(case.rank()) == best).map(|case| case.time.0).sum())
    }

    /// Whether this is a yaw bearing that no run turns, and no speed is given for.
    pub fn lacks_speed(&self, options: &Options) -> bool {
        let is_held = !self.cases.is_empty() && self.cases.iter().all(|case| case.reduced.is_held);
        options.position == Position::Yaw && options.still_speed.is_none() && is_held
    }
}

impl DutyCase {
    fn rank(&self) -> u8 {
        match self.reduced.run.purpose {
            Purpose::Production { .. } => 0,
            Purpose::Idling { .. } => 1,
            Purpose::Event { .. } | Purpose::Extreme => 2,
        }
    }

    pub fn name(&self) -> String {
        let run = &self.reduced.run;
        let purpose = (self.rank() > 0).then(|| run.purpose.word().to_owned());
        let wind = self.wind.map(|wind| format!("{} m/s", significant(wind, 6)));
        purpose.into_iter().chain(wind).chain([run.name()]).collect::<Vec<_>>().join(", ")
    }
}

/// A yaw bearing that production holds still would get its whole life from the few other runs in which it moves.
fn refuse_held_production(runs: &[Reduced], options: &Options) -> Result<(), String> {
    let mut production = runs.iter().filter(|run| matches!(run.run.purpose, Purpose::Production { .. })).peekable();
    let is_held = production.peek().is_some() && production.all(|run| run.is_held);
    let moving = runs.iter().find(|run| run.run.purpose.takes_time() && !run.is_held);
    match moving {
        Some(run) if is_held && options.position == Position::Yaw && options.still_speed.is_none() => Err(format!(
            "the yaw bearing moves in {}, but in no production run: give its mean speed in those with --speed",
            run.run.file()
        )),
        _ => Ok(()),
    }
}

/// The greatest once each run has its own factor.
fn limit_case(part: Part, runs: &[Reduced], options: &Options) -> Option<LimitCase> {
    let factor = |run: &Run| run.factor.unwrap_or(options.limit_factor);
    let size = |run: &Reduced| factor(&run.run) * part.of(&run.peaks[part as usize].loads);
    let Reduced { run, peaks, .. } = runs.iter().rev().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let peak = peaks[part as usize];
    let blade = peak.blade.map(|blade| format!(", blade {blade}")).unwrap_or_default();
    Some(LimitCase {
        name: format!("greatest {}, {} at {} s{blade}", part.noun(), run.name(), significant(peak.time, 6)),
        loads: peak.loads.scaled(factor(run)),
        factor: factor(run),
        file: run.file(),
        peak,
    })
}

/// Whether two files of one name hold the same run, but for the rounding of their formats.
fn is_same_run(a: &Reduced, b: &Reduced) -> bool {
    let is_near = |a: f64, b: f64| (a - b).abs() <= 0.005 * a.abs().max(b.abs());
    let have_same =
        |part: Part| is_near(part.of(&a.peaks[part as usize].loads), part.of(&b.peaks[part as usize].loads));
    a.run.purpose == b.run.purpose
        && is_near(a.seconds, b.seconds)
        && is_near(a.wind.unwrap_or(0.0), b.wind.unwrap_or(0.0))
        && Part::ALL.into_iter().all(have_same)
}

/// Keeps one format of each run, whatever their order: the binary, which has more digits.
fn drop_second_formats(runs: &mut Vec<Reduced>) -> Vec<String> {
    let mut by_name: HashMap<&OsStr, BTreeMap<(bool, String), Vec<&Reduced>>> = HashMap::new();
    let rank = |run: &Reduced| (extension(&run.run.path) != "outb", extension(&run.run.path));
    for run in runs.iter() {
        by_name.entry(run.run.stem()).or_default().entry(rank(run)).or_default().push(run);
    }
    let is_second = |run: &Reduced| {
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
fn file_remarks(runs: &[Reduced]) -> Vec<String> {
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
