//! Finds the runs that are unlike the seeds of normal production beside them.

use std::collections::{BTreeMap, HashMap};

use super::reduce::{PitchState, ReducedRun};
use super::run::{Purpose, Run};
use crate::units::significant;

/// Seeds are equally long, except that some may have their start-up cut off.
const LENGTH_RATIO: f64 = 1.5;

/// A run that stands out.
pub struct Outlier {
    /// Its place among the runs.
    pub index: usize,
    /// A phrase that follows its name.
    pub reason: String,
    /// What it most likely is.
    pub guess: Purpose,
}

/// A set that needs a table of runs.
pub struct MixedSet {
    /// The runs that no table describes, each with what it most likely is.
    pub runs: Vec<(Run, Purpose)>,
    /// Why each outlier stands out, after the name of its file.
    pub reasons: Vec<String>,
}

/// The outliers among the production runs. `winds` holds each run's nominal wind.
pub fn outliers(runs: &[ReducedRun], winds: &[Option<f64>], bin_width: f64) -> Vec<Outlier> {
    let production = || runs.iter().enumerate().filter(|(_, run)| run.run.purpose == Purpose::BY_WIND);
    let has = |pitch_state: PitchState| production().any(|(_, run)| run.pitch_state == Some(pitch_state));
    let (any_works, any_changes) = (has(PitchState::Working), has(PitchState::PartlyFeathered));
    let bin = |index: usize| winds[index].map(f64::to_bits);
    let mut longest: BTreeMap<Option<u64>, &ReducedRun> = BTreeMap::new();
    for (index, run) in
        production().filter(|(_, run)| !any_works || run.pitch_state.is_none_or(|it| it == PitchState::Working))
    {
        let so_far = longest.entry(bin(index)).or_insert(run);
        *so_far = if run.seconds > so_far.seconds { run } else { so_far };
    }
    // A run between two bins would take time from both, so it is also compared with the shorter of their runs.
    let longest_near = |index: usize| {
        let is_near = |other: Option<u64>| match (winds[index], other.map(f64::from_bits)) {
            (Some(own), Some(other)) => (own - other).abs() < bin_width - 1e-9,
            (own, other) => own == other,
        };
        let by_length = |a: &&ReducedRun, b: &&ReducedRun| a.seconds.total_cmp(&b.seconds);
        let neighbours = longest.iter().filter(|(other, _)| **other != bin(index) && is_near(**other));
        let shorter = neighbours.map(|(_, run)| *run).min_by(by_length);
        longest.get(&bin(index)).copied().into_iter().chain(shorter).max_by(by_length)
    };
    let outlier = |(index, run): (usize, &ReducedRun)| {
        let (reason, guess) = match run.pitch_state {
            Some(PitchState::Feathered) if any_works || any_changes => {
                ("stands feathered while others work".to_owned(), Purpose::Idling { time: None })
            }
            Some(PitchState::PartlyFeathered) if any_works => {
                ("goes to or from feather while others work".to_owned(), Purpose::Extreme)
            }
            _ => {
                let other = longest_near(index).filter(|other| other.seconds > LENGTH_RATIO * run.seconds)?;
                let [own, longer] = [run, other].map(|run| significant(run.seconds, 4));
                (format!("lasts {own} s, and {} in its wind bin {longer} s", other.run.file()), Purpose::Extreme)
            }
        };
        Some(Outlier { index, reason, guess })
    };
    production().filter_map(outlier).collect()
}

impl MixedSet {
    /// `None` if a table describes every outlier.
    pub fn of(runs: &[ReducedRun], outliers: &[Outlier]) -> Option<MixedSet> {
        let unstated = || outliers.iter().filter(|outlier| runs[outlier.index].run.row.is_none());
        let guesses: HashMap<usize, Purpose> = unstated().map(|outlier| (outlier.index, outlier.guess)).collect();
        let guessed =
            |(index, run): (usize, &ReducedRun)| (run.run.clone(), *guesses.get(&index).unwrap_or(&Purpose::BY_WIND));
        (!guesses.is_empty()).then(|| MixedSet {
            runs: runs.iter().enumerate().filter(|(_, run)| run.run.row.is_none()).map(guessed).collect(),
            reasons: unstated()
                .map(|outlier| format!("{} {}", runs[outlier.index].run.file(), outlier.reason))
                .collect(),
        })
    }
}
