//! Sums over the rollers of one row and load path. Each is compressed by δ = a + b cos φ, and carries Q = K δ^(10/9).

use pulp::{Arch, Simd, WithSimd};

use super::stations::Padded;
use super::wide::Wide;

pub(super) const LOAD_EXPONENT: f64 = 10.0 / 9.0;

#[derive(Clone, Copy)]
pub(super) struct Compression {
    /// a.
    pub at_side: f64,
    /// b.
    pub per_cos: f64,
}

pub(super) struct RollerSums {
    /// Σ Q and Σ Q cos φ.
    pub load: [f64; 2],
    /// Σ dQ/dδ, times 1, cos φ and cos² φ.
    pub pressing: [f64; 3],
    /// Σ Q δ.
    pub work: f64,
    /// Σ Q⁴.
    pub fourth_powers: f64,
}

struct Row<'a> {
    stations: &'a Padded,
    stiffness: f64,
    compression: Compression,
}

impl WithSimd for Row<'_> {
    type Output = RollerSums;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> RollerSums {
        const NEGLIGIBLE: f64 = 1e-200;
        let Compression { at_side, per_cos } = self.compression;
        let [mut load, mut moment, mut work, mut fourth_powers] = [Wide::all(simd, 0.0); 4];
        let mut pressing = [Wide::all(simd, 0.0); 3];
        for ((cos, count), plain) in self.stations.vectors::<S>() {
            // cos φ falls steadily, so the ends of a vector tell whether any of it is loaded.
            if at_side + per_cos * plain[0] <= 0.0 && at_side + per_cos * plain[S::F64_LANES - 1] <= 0.0 {
                continue;
            }
            let cos = Wide(simd, *cos);
            let closing = cos * per_cos + at_side;
            let count = Wide(simd, *count).unless_at_most(closing, NEGLIGIBLE, 0.0);
            // An idle lane takes a harmless value, since tiny ones are slow.
            let compression = closing.unless_at_most(closing, NEGLIGIBLE, 1.0);
            let per_compression = compression.ninth_root() * self.stiffness;
            let one = per_compression * compression;
            let (all, growth) = (count * one, count * per_compression * LOAD_EXPONENT);
            load += all;
            moment += all * cos;
            pressing[0] += growth;
            pressing[1] += growth * cos;
            pressing[2] += growth * cos * cos;
            work += all * compression;
            fourth_powers += all * one * (one * one);
        }
        RollerSums {
            load: [load.sum(), moment.sum()],
            pressing: [pressing[0].sum(), pressing[1].sum(), pressing[2].sum()],
            work: work.sum(),
            fourth_powers: fourth_powers.sum(),
        }
    }
}

pub(super) fn sum_rollers(stations: &Padded, stiffness: f64, compression: Compression) -> RollerSums {
    Arch::new().dispatch(Row { stations, stiffness, compression })
}
