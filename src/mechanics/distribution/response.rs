//! The load that a ring's elements carry at a displacement, and its stiffness there. Solving spends its time here.

use super::newton::{Response, add};
use super::ring::{Law, Ring, path_sign};
use super::rollers::{Compression, RollerSums, sum_rollers};
use super::stations::{Block, LANES, Lanes, total};

/// Over one track: axial (x) and radial (r) forces and stiffnesses, with the powers of cos φ that they need.
#[derive(Default)]
struct Sums<T> {
    x: [T; 2],
    r: T,
    xx: [T; 3],
    xr: [T; 2],
    rr: T,
    work: T,
    load: T,
}

/// What the balls at one station do together.
struct Pressed {
    load: f64,
    compression: f64,
    sin: f64,
    cos: f64,
    /// How much the load grows per mm of compression.
    pressing: f64,
    /// How much the load turns per mm of sideways movement.
    turning: f64,
}

impl Sums<Lanes> {
    fn totals(self) -> Sums<f64> {
        let [r, rr, work, load] = [self.r, self.rr, self.work, self.load].map(total);
        Sums { x: self.x.map(total), r, xx: self.xx.map(total), xr: self.xr.map(total), rr, work, load }
    }

    #[inline(always)]
    fn add(&mut self, lane: usize, around: f64, Pressed { load, compression, sin, cos, pressing, turning }: Pressed) {
        let (surplus, square) = (pressing - turning, around * around);
        let (axial, coupled) = (surplus * sin * sin + turning, surplus * sin * cos);
        self.x[0][lane] += load * sin;
        self.x[1][lane] += load * sin * around;
        self.r[lane] += load * cos * around;
        self.xx[0][lane] += axial;
        self.xx[1][lane] += axial * around;
        self.xx[2][lane] += axial * square;
        self.xr[0][lane] += coupled * around;
        self.xr[1][lane] += coupled * square;
        self.rr[lane] += (surplus * cos * cos + turning) * square;
        self.work[lane] += load * compression;
        self.load[lane] += load;
    }
}

impl Ring {
    /// `per_cos` and `at_side` are the track's closing terms.
    #[inline(always)]
    fn sum_balls(&self, stiffness: f64, centres: f64, per_cos: [f64; 2], at_side: f64) -> Sums<Lanes> {
        let mut sums = Sums::default();
        for Block { around, count } in &self.blocks {
            let (mut axial, mut radial, mut excess) = ([0.0; LANES], [0.0; LANES], [0.0; LANES]);
            for lane in 0..LANES {
                (axial[lane], radial[lane]) = (at_side + per_cos[0] * around[lane], per_cos[1] * around[lane]);
                excess[lane] = self.excess(centres, axial[lane], radial[lane]);
            }
            if excess.iter().fold(true, |is_free, excess| is_free & (*excess <= 0.0)) {
                continue;
            }
            for lane in 0..LANES {
                let excess = if excess[lane] <= 0.0 { 0.0 } else { excess[lane] };
                let distance = (centres * centres + excess).sqrt();
                let (compression, per_distance) = (excess / (distance + centres), 1.0 / distance);
                let per_compression = count[lane] * stiffness * compression.sqrt();
                let load = per_compression * compression;
                let sin = (centres * self.sin + axial[lane]) * per_distance;
                let cos = (centres * self.cos + radial[lane]) * per_distance;
                let (pressing, turning) = (1.5 * per_compression, load * per_distance);
                sums.add(lane, around[lane], Pressed { load, compression, sin, cos, pressing, turning });
            }
        }
        sums
    }

    fn sum_rollers(&self, stiffness: f64, per_cos: [f64; 2], at_side: f64) -> Sums<f64> {
        let (sin, cos) = (self.sin, self.cos);
        let compression = Compression { at_side: at_side * sin, per_cos: per_cos[0] * sin + per_cos[1] * cos };
        let RollerSums { load, pressing, work, .. } = sum_rollers(&self.blocks, stiffness, compression);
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
                Law::Ball { stiffness, centre_distance } => pulp::Arch::new()
                    .dispatch(
                        #[inline(always)]
                        || self.sum_balls(stiffness, centre_distance, per_cos, at_side),
                    )
                    .totals(),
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
