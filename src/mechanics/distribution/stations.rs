//! Where the elements stand around a ring.

use std::f64::consts::TAU;

use pulp::Simd;

/// The most lanes of any instruction set.
const WIDEST: usize = 8;

/// cos φ of each element around half the ring, and how many elements share it.
#[derive(Clone, Debug)]
pub(super) struct Stations {
    /// To fill the last vector, the last cos φ is repeated with no elements.
    around: Vec<f64>,
    count: Vec<f64>,
    last: usize,
}

/// The sine and cosine of the sum of two angles.
fn turned((sin, cos): (f64, f64), (by_sin, by_cos): (f64, f64)) -> (f64, f64) {
    (sin * by_cos + cos * by_sin, cos * by_cos - sin * by_sin)
}

impl Stations {
    pub fn new(elements: u32) -> Self {
        let (pitch, last) = (TAU / f64::from(elements.max(1)), elements as usize / 2);
        // Adding angles is much quicker than a cosine for each, and errs by under 1e-13.
        let (step, stride) = (pitch.sin_cos(), (pitch * WIDEST as f64).sin_cos());
        let mut offsets = [(0.0, 1.0); WIDEST];
        for index in 1..WIDEST {
            offsets[index] = turned(offsets[index - 1], step);
        }
        let length = (last + 1).next_multiple_of(WIDEST);
        let (mut around, mut count, mut first) = (Vec::with_capacity(length), vec![2.0; length], (0.0, 1.0));
        while around.len() < length {
            around.extend(offsets.map(|offset| turned(first, offset).1));
            first = turned(first, stride);
        }
        count[0] = 1.0;
        if elements.is_multiple_of(2) {
            (around[last], count[last]) = (-1.0, 1.0);
        }
        let farthest = around[last];
        around[last..].fill(farthest);
        count[last + 1..].fill(0.0);
        Stations { around, count, last }
    }

    /// The position that lies farthest from the first.
    pub fn last(&self) -> usize {
        self.last
    }

    /// cos φ and the number of elements.
    pub fn at(&self, position: usize) -> (f64, f64) {
        (self.around[position], self.count[position])
    }

    /// The same for as many neighbours as a vector holds.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self) -> impl Iterator<Item = (&S::f64s, &S::f64s)> {
        S::as_simd_f64s(&self.around).0.iter().zip(S::as_simd_f64s(&self.count).0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_element_is_counted_once_at_its_own_angle() {
        for elements in (3..300).chain([1_999, 2_000]) {
            let stations = Stations::new(elements);
            assert_eq!(stations.count.iter().sum::<f64>(), f64::from(elements));
            for position in 0..=stations.last() {
                let cos = (TAU * position as f64 / f64::from(elements)).cos();
                assert!((stations.at(position).0 - cos).abs() < 1e-13, "{position} of {elements}");
            }
        }
    }
}
