//! The load that a ring's elements carry at a displacement, and its stiffness there. Solving spends its time here.

use pulp::{Arch, Simd, WithSimd};

use super::newton::{Response, add};
use super::ring::{Law, Ring, path_sign};
use super::rollers::{Compression, RollerSums, sum_rollers};
use super::wide::Wide;

/// Over one track: axial (x) and radial (r) forces and stiffnesses, with the powers of cos φ that they need.
struct Sums {
    x: [f64; 2],
    r: f64,
    xx: [f64; 3],
    xr: [f64; 2],
    rr: f64,
    work: f64,
    load: f64,
}

/// The balls of one track, with its closing terms.
struct Balls<'a> {
    ring: &'a Ring,
    stiffness: f64,
    centres: f64,
    per_cos: [f64; 2],
    at_side: f64,
}

impl Balls<'_> {
    #[inline(always)]
    fn is_free(&self, around: f64) -> bool {
        self.ring.excess(self.centres, self.at_side + self.per_cos[0] * around, self.per_cos[1] * around) <= 0.0
    }
}

impl WithSimd for Balls<'_> {
    type Output = Sums;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Sums {
        let Balls { ring, stiffness, centres, per_cos, at_side } = self;
        let zero = Wide::all(simd, 0.0);
        let (mut x, mut xx, mut xr) = ([zero; 2], [zero; 3], [zero; 2]);
        let [mut r, mut rr, mut work, mut total] = [zero; 4];
        for ((around, count), plain) in ring.padded.vectors::<S>() {
            // The excess is convex in cos φ, so the ends of a vector tell whether any of it is loaded.
            if self.is_free(plain[0]) && self.is_free(plain[S::F64_LANES - 1]) {
                continue;
            }
            let around = Wide(simd, *around);
            let (axial, radial) = (around * per_cos[0] + at_side, around * per_cos[1]);
            let excess = (axial * ring.sin + radial * ring.cos) * (2.0 * centres) + axial * axial + radial * radial;
            let excess = excess.unless_at_most(excess, 0.0, 0.0);
            let distance = (excess + centres * centres).sqrt();
            // One division serves for both quotients.
            let inverse = Wide::all(simd, 1.0) / (distance * (distance + centres));
            let (compression, per_distance) = (excess * distance * inverse, (distance + centres) * inverse);
            let per_compression = Wide(simd, *count) * stiffness * compression.sqrt();
            let load = per_compression * compression;
            let (sin, cos) =
                ((axial + centres * ring.sin) * per_distance, (radial + centres * ring.cos) * per_distance);
            // How much the load turns per mm of sideways movement, and how much more it grows per mm of compression.
            let turning = load * per_distance;
            let surplus = per_compression * 1.5 - turning;
            let (along, coupled, square) = (surplus * sin * sin + turning, surplus * sin * cos, around * around);
            x[0] += load * sin;
            x[1] += load * sin * around;
            r += load * cos * around;
            xx[0] += along;
            xx[1] += along * around;
            xx[2] += along * square;
            xr[0] += coupled * around;
            xr[1] += coupled * square;
            rr += (surplus * cos * cos + turning) * square;
            work += load * compression;
            total += load;
        }
        Sums {
            x: [x[0].sum(), x[1].sum()],
            r: r.sum(),
            xx: [xx[0].sum(), xx[1].sum(), xx[2].sum()],
            xr: [xr[0].sum(), xr[1].sum()],
            rr: rr.sum(),
            work: work.sum(),
            load: total.sum(),
        }
    }
}

impl Ring {
    fn sum_rollers(&self, stiffness: f64, per_cos: [f64; 2], at_side: f64) -> Sums {
        let (sin, cos) = (self.sin, self.cos);
        let compression = Compression { at_side: at_side * sin, per_cos: per_cos[0] * sin + per_cos[1] * cos };
        let RollerSums { load, pressing, work, .. } = sum_rollers(&self.padded, stiffness, compression);
        Sums {
            x: load.map(|load| load * sin),
            r: load[1] * cos,
            xx: pressing.map(|pressing| pressing * sin * sin),
            xr: [pressing[1] * sin * cos, pressing[2] * sin * cos],
            rr: pressing[2] * cos * cos,
            work,
            load: load[0],
        }
    }

    pub(super) fn respond(&self, displacement: [f64; 3]) -> Response {
        let mut response = Response::default();
        for track in self.tracks() {
            let (per_cos, at_side) = self.closing_terms(displacement, track);
            let Sums { x, r, xx, xr, rr, work, load } = match self.law {
                Law::Ball { stiffness, centre_distance: centres } => {
                    Arch::new().dispatch(Balls { ring: self, stiffness, centres, per_cos, at_side })
                }
                Law::Roller { stiffness } => self.sum_rollers(stiffness, per_cos, at_side),
            };
            let (sign, lever) = (path_sign(track), self.levers[track / 2]);
            let (axial_tilt, radial_tilt) = (xx[1] + sign * lever * xr[0], sign * xr[1] + lever * rr);
            let stiffness = [
                [xx[0], sign * xr[0], axial_tilt],
                [sign * xr[0], rr, radial_tilt],
                [axial_tilt, radial_tilt, xx[2] + lever * (sign * xr[1] + radial_tilt)],
            ];
            response.load = add(response.load, 1.0, [sign * x[0], r, sign * x[1] + lever * r]);
            response.stiffness = [0, 1, 2].map(|row| add(response.stiffness[row], 1.0, stiffness[row]));
            response.energy += work;
            response.total += load;
        }
        response.energy /= self.power_law().1 + 1.0;
        response
    }
}
