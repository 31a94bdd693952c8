//! Sums over the rollers of one row and load path. Each is compressed by δ = a + b cos φ, and carries Q = K δ^(10/9).

use pulp::{Arch, Simd, WithSimd};

use super::stations::Stations;
use super::wide::Wide;

pub(super) const LOAD_EXPONENT: f64 = 10.0 / 9.0;

#[derive(Clone, Copy)]
pub(super) struct Rollers<'a> {
    pub stations: &'a Stations,
    /// a.
    pub at_side: f64,
    /// b.
    pub per_cos: f64,
}

/// For a K of 1. The compiler drops those that are never read.
pub(super) struct RollerSums<S: Simd> {
    /// Σ Q and Σ Q cos φ.
    pub load: [Wide<S>; 2],
    /// Σ dQ/dδ, times 1, cos φ and cos² φ.
    pub pressing: [Wide<S>; 3],
    /// Σ Q δ.
    pub work: Wide<S>,
    fourth_powers: Wide<S>,
}

impl Rollers<'_> {
    #[inline(always)]
    pub fn sums<S: Simd>(self, simd: S) -> RollerSums<S> {
        const NEGLIGIBLE: f64 = 1e-200;
        let zero = Wide::all(simd, 0.0);
        let ([mut load, mut moment, mut work, mut fourth_powers], mut pressing) = ([zero; 4], [zero; 3]);
        for (cos, count) in self.stations.vectors::<S>() {
            let cos = Wide(simd, *cos);
            let closing = cos.mul_add(cos.like(self.per_cos), cos.like(self.at_side));
            if closing.is_all_at_most(NEGLIGIBLE) {
                continue;
            }
            let count = Wide(simd, *count).unless_at_most(closing, NEGLIGIBLE, 0.0);
            // An idle lane takes a harmless value, since tiny ones are slow.
            let compression = closing.unless_at_most(closing, NEGLIGIBLE, 1.0);
            let root = compression.ninth_root();
            let (one, growth) = (root * compression, count * root);
            let all = growth * compression;
            load += all;
            moment = all.mul_add(cos, moment);
            pressing[0] += growth;
            pressing[1] = growth.mul_add(cos, pressing[1]);
            pressing[2] = growth.mul_add(cos * cos, pressing[2]);
            work = all.mul_add(compression, work);
            fourth_powers = (all * one).mul_add(one * one, fourth_powers);
        }
        let pressing = [pressing[0] * LOAD_EXPONENT, pressing[1] * LOAD_EXPONENT, pressing[2] * LOAD_EXPONENT];
        RollerSums { load: [load, moment], pressing, work, fourth_powers }
    }

    /// Σ Q⁴, for a K of 1.
    pub fn fourth_powers(self) -> f64 {
        Arch::new().dispatch(FourthPowers(self))
    }
}

struct FourthPowers<'a>(Rollers<'a>);

impl WithSimd for FourthPowers<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f64 {
        self.0.sums(simd).fourth_powers.sum()
    }
}
