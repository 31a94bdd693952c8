//! Counts how often, and under what load, the elements roll over each segment of a raceway.

use pulp::Simd;

use crate::mechanics::rings::lanes::{Lanes, MOST_LANES};
use crate::units::Angle;

/// From one element to the next.
pub const SEGMENTS: usize = 32;

/// A segment that a row's first element crosses, at least in part.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    segment: usize,
    share: f64,
}

/// Follows a row's first element around one ring.
pub(super) struct Course {
    segments: usize,
    /// How many segments it advances when the bearing turns by a degree.
    per_degree: f64,
    /// Where it stands.
    segment: usize,
    /// The share of that segment that lies behind it.
    into: f64,
    /// In its last move.
    pub crossings: Vec<Crossing>,
}

impl Course {
    /// The cage makes `cage_turns` against the ring in one turn of the bearing, which starts at `turned`.
    pub fn new(elements: usize, cage_turns: f64, turned: Angle) -> Self {
        let segments = SEGMENTS * elements;
        let per_degree = segments as f64 * cage_turns / 360.0;
        let place = turned.0 * per_degree;
        let segment = (place.floor() as i64).rem_euclid(segments as i64) as usize;
        Course { segments, per_degree, segment, into: place - place.floor(), crossings: Vec::new() }
    }

    #[inline(always)]
    pub fn turn_by(&mut self, angle: Angle) {
        self.crossings.clear();
        let mut end = self.into + angle.0 * self.per_degree;
        loop {
            self.crossings.push(Crossing { segment: self.segment, share: (end.clamp(0.0, 1.0) - self.into).abs() });
            if end > 1.0 {
                self.segment = if self.segment + 1 == self.segments { 0 } else { self.segment + 1 };
                self.into = 0.0;
                end -= 1.0;
            } else if end < 0.0 {
                self.segment = self.segment.checked_sub(1).unwrap_or(self.segments - 1);
                self.into = 1.0;
                end += 1.0;
            } else {
                self.into = end;
                return;
            }
        }
    }
}

/// (Q / Qc)^p of neighbouring elements.
#[derive(Clone, Copy)]
pub(super) struct Weights<S: Simd> {
    /// The index of the first in its cage.
    pub first: usize,
    pub each: Lanes<S, f32>,
}

/// Gathers the passes over one raceway.
///
/// The elements are a whole number of segments apart, so all of them stand equally far into a segment. Segments are
/// therefore stored by their place between two elements first, which puts those that are crossed together side by side.
pub(super) struct Passes {
    elements: usize,
    /// For each place between two elements, a list that goes twice round the ring, so that adding to it never wraps.
    sums: Vec<f32>,
    list_length: usize,
}

impl Passes {
    pub fn new(elements: usize) -> Self {
        let list_length = 2 * elements + MOST_LANES;
        Passes { elements, sums: vec![0.0; SEGMENTS * list_length], list_length }
    }

    fn index(&self, segment: usize) -> usize {
        (segment % SEGMENTS) * self.list_length + segment / SEGMENTS
    }

    /// Every element crosses as much as the first does.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, crossings: &[Crossing], weights: &[Weights<S>]) {
        for &Crossing { segment, share } in crossings {
            let start = self.index(segment);
            let sums = &mut self.sums[start..];
            for &Weights { first, each } in weights {
                (each * share).add_to(&mut sums[first..]);
            }
        }
    }

    /// In their order around the ring, each times `factor`.
    pub fn segments(&self, factor: f64) -> Vec<f64> {
        let sum = |index: usize| factor * f64::from(self.sums[index] + self.sums[index + self.elements]);
        (0..SEGMENTS * self.elements).map(|segment| sum(self.index(segment))).collect()
    }
}
