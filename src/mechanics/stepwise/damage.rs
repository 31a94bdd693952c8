//! The fatigue damage on each segment of each raceway.

use pulp::bytemuck::cast_slice;
use pulp::{Arch, Simd, WithSimd};

use super::assembly::{Assembly, RatedRow};
use super::passes::{Passes, SEGMENTS};
use crate::mechanics::rings::lanes::Lanes;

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
    pub(super) has_balls: bool,
}

/// Σ over raceways of the mean of d^e, to the power of 1/e. That is 10/9 for balls, and 9/8 for rollers.
struct Total<'a>(&'a Damage);

impl WithSimd for Total<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f64 {
        let Damage { raceways, has_balls } = self.0;
        let mut sum = Lanes::<S, f64>::all(simd, 0.0);
        for Raceway { segments, .. } in raceways {
            for vector in cast_slice(segments) {
                let damage = Lanes::new(simd, *vector);
                let root = match has_balls {
                    true => damage.max(sum.splat(1e-100)).root::<9>(),
                    false => damage.sqrt().sqrt().sqrt(),
                };
                sum.add_product(damage * (1.0 / segments.len() as f64), root);
            }
        }
        sum.sum().powf(if *has_balls { 9.0 / 10.0 } else { 8.0 / 9.0 })
    }
}

impl Damage {
    /// The share of the basic life L10 that is used up.
    pub fn total(&self) -> f64 {
        Arch::new().dispatch(Total(self))
    }

    /// Adds `weight` times the damage of another run of the same bearing.
    pub fn add(&mut self, other: &Damage, weight: f64) {
        if self.raceways.is_empty() {
            let blank = |raceway: &Raceway| Raceway { segments: vec![0.0; raceway.segments.len()], ..*raceway };
            *self = Damage { raceways: other.raceways.iter().map(blank).collect(), has_balls: other.has_balls };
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
