//! Where the elements of a row stand.

use std::f64::consts::TAU;

use pulp::Simd;
use pulp::bytemuck::cast_slice;

use super::lanes::{Float, Lanes, MOST_LANES};

/// cos φ and sin φ of each place, and how many elements it stands for. The last place is repeated, with no elements,
/// to fill the last vector.
#[derive(Clone, Debug)]
pub struct Cage<F> {
    pub cos: Vec<F>,
    pub sin: Vec<F>,
    pub count: Vec<F>,
    /// Without the repeats.
    pub places: usize,
}

/// As many neighbouring places as there are lanes.
#[derive(Clone, Copy)]
pub struct Places<S: Simd, F: Float> {
    pub cos: Lanes<S, F>,
    pub sin: Lanes<S, F>,
    pub count: Lanes<S, F>,
}

impl<F: Float> Cage<F> {
    pub fn whole(elements: u32) -> Self {
        Cage::first(elements as usize, elements)
    }

    /// From φ = 0 to 180°, for loads under which the other half is its mirror image.
    pub fn half(elements: u32) -> Self {
        let last = elements as usize / 2;
        let mut cage = Cage::first(last + 1, elements);
        cage.count[1..=last].fill(F::of(2.0));
        if elements.is_multiple_of(2) {
            cage.count[last] = F::of(1.0);
        }
        cage
    }

    fn first(places: usize, elements: u32) -> Self {
        let zeros = vec![F::of(0.0); places.next_multiple_of(MOST_LANES)];
        let mut cage = Cage { cos: zeros.clone(), sin: zeros.clone(), count: zeros, places };
        cage.count[..places].fill(F::of(1.0));
        // Adding angles is much quicker than a cosine for each, and errs by about 1e-13.
        let (step_sin, step_cos) = (TAU / f64::from(elements)).sin_cos();
        let (mut sin, mut cos) = (0.0, 1.0);
        for place in 0..cage.count.len() {
            cage.cos[place] = F::of(cos);
            cage.sin[place] = F::of(sin);
            if place + 1 < places {
                (sin, cos) = (sin * step_cos + cos * step_sin, cos * step_cos - sin * step_sin);
            }
        }
        cage
    }

    #[inline(always)]
    pub fn vectors<S: Simd>(&self, simd: S) -> impl Iterator<Item = Places<S, F>> {
        let (cos, sin, count) = (cast_slice(&self.cos), cast_slice(&self.sin), cast_slice(&self.count));
        cos.iter().zip(sin).zip(count).map(move |((cos, sin), count)| Places {
            cos: Lanes::new(simd, *cos),
            sin: Lanes::new(simd, *sin),
            count: Lanes::new(simd, *count),
        })
    }
}

impl Cage<f32> {
    /// Becomes `unturned` turned by `angle`, in radians.
    #[inline(always)]
    pub fn turn(&mut self, unturned: &Self, angle: f64) {
        let (sin, cos) = angle.sin_cos();
        let (sin, cos) = (sin as f32, cos as f32);
        let before = unturned.cos.iter().zip(&unturned.sin);
        for ((x, y), (new_x, new_y)) in before.zip(self.cos.iter_mut().zip(&mut self.sin)) {
            *new_x = x * cos - y * sin;
            *new_y = y * cos + x * sin;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_evenly_spaced<F: Float>(cage: Cage<F>, elements: u32, tolerance: f64) {
        assert_eq!(cage.count.iter().map(|&count| count.into()).sum::<f64>(), f64::from(elements));
        for place in 0..cage.places {
            let (sin, cos) = (TAU * place as f64 / f64::from(elements)).sin_cos();
            let error = (cage.cos[place].into() - cos).hypot(cage.sin[place].into() - sin);
            assert!(error < tolerance, "{place} of {elements}");
        }
    }

    #[test]
    fn every_element_is_counted_once_at_its_own_angle() {
        for elements in (3..300).chain([1_999, 2_000]) {
            assert_evenly_spaced(Cage::<f64>::half(elements), elements, 1e-13);
            assert_evenly_spaced(Cage::<f32>::whole(elements), elements, f32::EPSILON.into());
        }
    }
}
