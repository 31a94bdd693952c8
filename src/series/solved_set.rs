//! The damage of a whole load set, gathered run by run.

use rayon::prelude::*;

use super::channel_names::Frame;
use super::duty_cycle::DutyCase;
use super::run::Purpose;
use super::samples::Samples;
use super::stop::StopSignal;
use crate::mechanics::stepwise::{Assembly, Damage, Extreme, Kernel, Side};
use crate::units::{Hours, significant};

/// A run is solved in parts of this many steps, so that a long one uses every core and can be stopped.
const PART_STEPS: usize = 1 << 14;

/// How the loads of the runs act on the bearing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mounting {
    pub turning_ring: Side,
    /// The frame that is taken for channels whose names do not tell theirs.
    pub frame: Frame,
    /// Whether Fz is negative on average.
    pub thrust_is_negative: bool,
}

/// The greatest element load or contact angle, and where it occurs.
#[derive(Clone, Debug)]
pub struct Greatest {
    pub value: f64,
    pub row: &'static str,
    pub file: String,
    /// In seconds.
    pub time: f64,
}

/// What one run does to a bearing.
pub struct SolvedRun {
    damage: Damage,
    /// That of `damage`, calculated here so that it runs on every core.
    total: f64,
    element_load: Option<Greatest>,
    contact_angle: Option<Greatest>,
    samples: usize,
}

impl SolvedRun {
    pub fn new(
        file: String,
        mut samples: Samples,
        assembly: &Assembly,
        mounting: Mounting,
        kernel: Kernel,
        stop: &StopSignal,
    ) -> Result<SolvedRun, String> {
        // An assembly with sides expects the usual thrust along +z on the inner ring.
        if assembly.has_sides() && mounting.thrust_is_negative != (mounting.turning_ring == Side::Outer) {
            samples.each.iter_mut().for_each(|sample| sample.force[2] *= -1.0);
        }
        let time = &samples.times;
        let solve_part = |first: usize| {
            stop.check()?;
            // It ends on the first sample of the next part, so that no movement is lost.
            let part = &samples.each[first..samples.each.len().min(first + PART_STEPS + 1)];
            let outcome = assembly.run(part, mounting.turning_ring, kernel, samples.detail).map_err(|unsolved| {
                format!("at {} s, {}", significant(time[first + unsolved.sample], 7), unsolved.reason)
            })?;
            Ok((first, outcome))
        };
        let parts: Vec<Result<_, String>> =
            (0..time.len() - 1).into_par_iter().step_by(PART_STEPS).map(solve_part).collect();
        let (mut damage, mut element_load, mut contact_angle) = (Damage::default(), None, None);
        for part in parts {
            let (first, outcome) = part?;
            let placed = |Extreme { value, sample, row }| Greatest {
                value,
                row,
                file: file.clone(),
                time: time[first + sample],
            };
            damage.add(&outcome.damage, 1.0);
            keep_greater(&mut element_load, outcome.element_load.map(placed));
            keep_greater(&mut contact_angle, outcome.contact_angle.map(placed));
        }
        if samples.turns_steadily {
            damage.spread_by_turning(mounting.turning_ring);
        }
        Ok(SolvedRun { total: damage.total(), damage, element_load, contact_angle, samples: time.len() })
    }
}

/// The damage of the runs of one kind at one wind, each taken alone.
#[derive(Clone, Debug)]
pub struct WindDamage {
    pub purpose: &'static str,
    pub wind: Option<f64>,
    /// Per calendar hour.
    pub damage: f64,
}

#[derive(Clone, Debug, Default)]
pub struct SolvedSet {
    /// Per calendar hour.
    pub damage: Damage,
    pub by_wind: Vec<WindDamage>,
    /// The damage in an hour of the production run that does the most.
    pub worst_production: Option<f64>,
    /// In N.
    pub element_load: Option<Greatest>,
    /// In degrees.
    pub contact_angle: Option<Greatest>,
    pub samples: usize,
}

impl SolvedSet {
    pub fn add(&mut self, case: &DutyCase, run: SolvedRun) {
        let weight = case.time.0 / (case.reduced.seconds / 3600.0);
        self.damage.add(&run.damage, weight);
        self.samples += run.samples;
        keep_greater(&mut self.element_load, run.element_load);
        keep_greater(&mut self.contact_angle, run.contact_angle);
        if case.reduced.run.purpose == Purpose::Extreme {
            return;
        }
        if let Purpose::Production { .. } = case.reduced.run.purpose {
            let hourly = run.total / (case.reduced.seconds / 3600.0);
            self.worst_production = Some(self.worst_production.map_or(hourly, |worst| worst.max(hourly)));
        }
        let own = WindDamage { purpose: case.reduced.run.purpose.word(), wind: case.wind, damage: weight * run.total };
        match self.by_wind.iter_mut().find(|other| (other.purpose, other.wind) == (own.purpose, own.wind)) {
            Some(other) => other.damage += own.damage,
            None => self.by_wind.push(own),
        }
    }

    /// The share of the basic life that a calendar hour uses up.
    pub fn total_damage(&self) -> f64 {
        self.damage.total()
    }

    /// L10 in calendar hours, unless nothing moves under load.
    pub fn basic_life(&self) -> Option<Hours> {
        Some(Hours(1.0 / self.total_damage())).filter(|life| life.0.is_finite())
    }
}

fn keep_greater(greatest: &mut Option<Greatest>, other: Option<Greatest>) {
    let value = |it: &Option<Greatest>| it.as_ref().map_or(f64::MIN, |it| it.value);
    if value(&other) > value(greatest) {
        *greatest = other;
    }
}
