//! The fatigue damage on each segment of each raceway.

use std::f64::consts::TAU;

use super::assembly::{Assembly, RatedRow};

/// From one element to the next.
pub const SEGMENTS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Inner,
    Outer,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Inner, Side::Outer];

    pub fn other(self) -> Side {
        if self == Side::Inner { Side::Outer } else { Side::Inner }
    }

    pub fn word(self) -> &'static str {
        if self == Side::Inner { "inner" } else { "outer" }
    }

    /// The turns of the cage against this ring, in one turn of the rings against each other.
    pub(super) fn cage_turns(self, gamma: f64) -> f64 {
        if self == Side::Inner { (1.0 + gamma) / 2.0 } else { (1.0 - gamma) / 2.0 }
    }
}

/// Gathers the passes over one raceway.
///
/// The elements are a whole number of segments apart, so all of them stand equally far into a segment. Segments are
/// therefore stored by their place between two elements first, which puts those that are crossed together side by side.
pub(super) struct Passes {
    elements: usize,
    /// Each of the lists is twice round the ring, so that adding to it never wraps.
    sums: Vec<f64>,
}

impl Passes {
    pub fn new(elements: usize) -> Self {
        Passes { elements, sums: vec![0.0; SEGMENTS * 2 * elements] }
    }

    /// Adds each element's weight to the segments that it crosses while the first goes between two angles, in radians.
    #[inline(always)]
    pub fn add(&mut self, from: f64, to: f64, weights: &[f32]) {
        let count = SEGMENTS * self.elements;
        let per_radian = count as f64 / TAU;
        let (low, high) = (from.min(to) * per_radian, from.max(to) * per_radian);
        let mut start = low.floor();
        let mut segment = (start as i64).rem_euclid(count as i64) as usize;
        while start < high {
            let share = high.min(start + 1.0) - low.max(start);
            let first = (segment % SEGMENTS) * 2 * self.elements + segment / SEGMENTS;
            for (sum, weight) in self.sums[first..first + self.elements].iter_mut().zip(weights) {
                *sum += share * f64::from(*weight);
            }
            start += 1.0;
            segment = if segment + 1 == count { 0 } else { segment + 1 };
        }
    }

    /// In their order around the ring, each times `factor`.
    pub fn segments(&self, factor: f64) -> Vec<f64> {
        let segment = |index: usize| {
            let place = (index % SEGMENTS) * 2 * self.elements + index / SEGMENTS;
            factor * (self.sums[place] + self.sums[place + self.elements])
        };
        (0..SEGMENTS * self.elements).map(segment).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Raceway {
    /// The row's name.
    pub row: &'static str,
    /// s, if the row has two load paths.
    pub path: Option<f64>,
    pub side: Side,
    /// d, counterclockwise from the ring's x axis.
    pub segments: Vec<f64>,
}

impl Raceway {
    /// `passes` holds (Q / Qci)^p.
    pub(super) fn new(assembly: &Assembly, rated: &RatedRow, sign: f64, side: Side, passes: &Passes) -> Raceway {
        let rating = if side == Side::Inner { rated.inner_rating } else { rated.outer_rating };
        let in_million_revolutions = 1e6 * f64::from(rated.row.elements) * side.cage_turns(rated.gamma);
        let factor = (rated.inner_rating.0 / rating.0).powf(assembly.life_exponent()) / in_million_revolutions;
        let path = (rated.row.signs.len() > 1).then_some(sign);
        Raceway { row: rated.name, path, side, segments: passes.segments(factor) }
    }

    /// The mean of each `width` segments, around the one in their middle.
    fn smooth(&mut self, width: usize) {
        let count = self.segments.len();
        let around = |middle: usize| (0..width).map(move |step| (middle + count + step - width / 2) % count);
        let mean = |middle: usize| around(middle).map(|index| self.segments[index]).sum::<f64>() / width as f64;
        self.segments = (0..count).map(mean).collect();
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Damage {
    pub raceways: Vec<Raceway>,
    /// e.
    pub(super) slope: f64,
}

impl Damage {
    /// The share of the basic life L10 that is used up.
    pub fn total(&self) -> f64 {
        let power = |damage: &f64| if *damage > 0.0 { damage.powf(self.slope) } else { 0.0 };
        let mean = |raceway: &Raceway| raceway.segments.iter().map(power).sum::<f64>() / raceway.segments.len() as f64;
        let sum: f64 = self.raceways.iter().map(mean).sum();
        if sum > 0.0 { sum.powf(1.0 / self.slope) } else { 0.0 }
    }

    /// Adds `weight` times the damage of another run of the same bearing.
    pub fn add(&mut self, other: &Damage, weight: f64) {
        if self.raceways.is_empty() {
            let blank = |raceway: &Raceway| Raceway { segments: vec![0.0; raceway.segments.len()], ..*raceway };
            *self = Damage { raceways: other.raceways.iter().map(blank).collect(), slope: other.slope };
        }
        for (own, other) in self.raceways.iter_mut().zip(&other.raceways) {
            own.segments.iter_mut().zip(&other.segments).for_each(|(sum, damage)| *sum += weight * damage);
        }
    }

    /// For a run that stands for turning on and on: the `turning` ring takes every position under the load, and the
    /// elements every position on the other ring.
    pub fn spread_by_turning(&mut self, turning: Side) {
        for raceway in &mut self.raceways {
            if raceway.side == turning {
                let mean = raceway.segments.iter().sum::<f64>() / raceway.segments.len() as f64;
                raceway.segments.fill(mean);
            } else {
                raceway.smooth(SEGMENTS);
            }
        }
    }
}
