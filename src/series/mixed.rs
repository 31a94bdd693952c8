//! Finds the runs that cannot be seeds of normal production like the others.

use std::collections::{BTreeMap, HashMap};

use super::reduce::{Reduced, Stance};
use super::run::{Purpose, Run};
use crate::units::significant;

/// Seeds are equally long, but for a start-up that is cut from some.
const LENGTH_RATIO: f64 = 1.5;

/// A run that stands out.
pub struct Misfit {
    /// Its place among the runs.
    pub index: usize,
    /// A phrase that follows its name.
    pub reason: String,
    /// What it most likely is.
    pub guess: Purpose,
}

/// A set that needs a table of runs.
pub struct Mixed {
    /// Those that no table describes, each with what it most likely is.
    pub runs: Vec<(Run, Purpose)>,
    /// A sentence for each that stands out.
    pub reasons: Vec<String>,
}

/// Among the production runs. `winds` holds each run's nominal wind.
pub fn misfits(runs: &[Reduced], winds: &[Option<f64>], bin_width: f64) -> Vec<Misfit> {
    let production = || runs.iter().enumerate().filter(|(_, run)| run.run.purpose == Purpose::BY_WIND);
    let has = |stance: Stance| production().any(|(_, run)| run.stance == Some(stance));
    let (any_works, any_changes) = (has(Stance::Working), has(Stance::PartlyFeathered));
    let bin = |index: usize| winds[index].map(f64::to_bits);
    let mut longest: BTreeMap<Option<u64>, &Reduced> = BTreeMap::new();
    for (index, run) in production().filter(|(_, run)| !any_works || run.stance.is_none_or(|it| it == Stance::Working))
    {
        let so_far = longest.entry(bin(index)).or_insert(run);
        *so_far = if run.seconds > so_far.seconds { run } else { so_far };
    }
    // A run between two bins would take time from both, so it is held against the shorter of them too.
    let longest_near = |index: usize| {
        let is_near = |other: Option<u64>| match (winds[index], other.map(f64::from_bits)) {
            (Some(own), Some(other)) => (own - other).abs() < bin_width - 1e-9,
            (own, other) => own == other,
        };
        let by_length = |a: &&Reduced, b: &&Reduced| a.seconds.total_cmp(&b.seconds);
        let neighbours = longest.iter().filter(|(other, _)| **other != bin(index) && is_near(**other));
        let shorter = neighbours.map(|(_, run)| *run).min_by(by_length);
        longest.get(&bin(index)).copied().into_iter().chain(shorter).max_by(by_length)
    };
    let misfit = |(index, run): (usize, &Reduced)| {
        let (reason, guess) = match run.stance {
            Some(Stance::Feathered) if any_works || any_changes => {
                ("stands feathered while others work".to_owned(), Purpose::Idling { time: None })
            }
            Some(Stance::PartlyFeathered) if any_works => {
                ("goes to or from feather while others work".to_owned(), Purpose::Extreme)
            }
            _ => {
                let other = longest_near(index).filter(|other| other.seconds > LENGTH_RATIO * run.seconds)?;
                let [own, longer] = [run, other].map(|run| significant(run.seconds, 4));
                (format!("lasts {own} s, and {} in its wind bin {longer} s", other.run.file()), Purpose::Extreme)
            }
        };
        Some(Misfit { index, reason, guess })
    };
    production().filter_map(misfit).collect()
}

impl Mixed {
    /// If any of the misfits is a run that no table describes.
    pub fn of(runs: &[Reduced], misfits: &[Misfit]) -> Option<Mixed> {
        let unstated = || misfits.iter().filter(|misfit| runs[misfit.index].run.row.is_none());
        let guesses: HashMap<usize, Purpose> = unstated().map(|misfit| (misfit.index, misfit.guess)).collect();
        let guessed =
            |(index, run): (usize, &Reduced)| (run.run.clone(), *guesses.get(&index).unwrap_or(&Purpose::BY_WIND));
        (!guesses.is_empty()).then(|| Mixed {
            runs: runs.iter().enumerate().filter(|(_, run)| run.run.row.is_none()).map(guessed).collect(),
            reasons: unstated().map(|misfit| format!("{} {}", runs[misfit.index].run.file(), misfit.reason)).collect(),
        })
    }
}
