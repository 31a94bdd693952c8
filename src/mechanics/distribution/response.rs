//! The load that a ring's elements carry at a displacement, and its stiffness there. Solving spends its time here.

use pulp::{Arch, Simd, WithSimd};

use super::balls::{Balls, Pressed};
use super::newton::{Response, Vector};
use super::ring::{Law, Ring, path_sign};
use super::rollers::{RollerSums, Rollers};
use super::wide::Wide;

/// Over one track: axial (x) and radial (r) forces and stiffnesses over K, with the powers of cos φ that they need.
struct Sums<S: Simd> {
    x: [Wide<S>; 2],
    r: Wide<S>,
    xx: [Wide<S>; 3],
    xr: [Wide<S>; 2],
    rr: Wide<S>,
    work: Wide<S>,
    load: Wide<S>,
}

#[inline(always)]
fn sum_balls<S: Simd>(simd: S, balls: Balls) -> Sums<S> {
    let zero = Wide::all(simd, 0.0);
    let mut sums = Sums { x: [zero; 2], r: zero, xx: [zero; 3], xr: [zero; 2], rr: zero, work: zero, load: zero };
    for (around, count) in balls.ring.stations.vectors::<S>() {
        let around = Wide(simd, *around);
        let Some(Pressed { compression, root, sin, cos, per_distance }) = balls.pressed(around) else { continue };
        let per_compression = Wide(simd, *count) * root;
        let load = per_compression * compression;
        // How much the load turns per mm of sideways movement, and how much more it grows per mm of compression.
        let turning = load * per_distance;
        let surplus = per_compression * 1.5 - turning;
        let (along, coupled, square) = ((surplus * sin).mul_add(sin, turning), surplus * sin * cos, around * around);
        sums.x[0] += load * sin;
        sums.x[1] = (load * sin).mul_add(around, sums.x[1]);
        sums.r = (load * cos).mul_add(around, sums.r);
        sums.xx[0] += along;
        sums.xx[1] = along.mul_add(around, sums.xx[1]);
        sums.xx[2] = along.mul_add(square, sums.xx[2]);
        sums.xr[0] = coupled.mul_add(around, sums.xr[0]);
        sums.xr[1] = coupled.mul_add(square, sums.xr[1]);
        sums.rr = (surplus * cos).mul_add(cos, turning).mul_add(square, sums.rr);
        sums.work = load.mul_add(compression, sums.work);
        sums.load += load;
    }
    sums
}

#[inline(always)]
fn sum_rollers<S: Simd>(simd: S, rollers: Rollers, Ring { sin, cos, .. }: &Ring) -> Sums<S> {
    let RollerSums { load, pressing, work, .. } = rollers.sums(simd);
    Sums {
        x: [load[0] * *sin, load[1] * *sin],
        r: load[1] * *cos,
        xx: [pressing[0] * (sin * sin), pressing[1] * (sin * sin), pressing[2] * (sin * sin)],
        xr: [pressing[1] * (sin * cos), pressing[2] * (sin * cos)],
        rr: pressing[2] * (cos * cos),
        work,
        load: load[0],
    }
}

struct Displaced<'a>(&'a Ring, Vector);

impl WithSimd for Displaced<'_> {
    type Output = Response;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Response {
        let Displaced(ring, displacement) = self;
        let zero = Wide::all(simd, 0.0);
        let [mut axial, mut radial, mut moment, mut energy, mut total] = [zero; 5];
        let [mut aa, mut ar, mut at, mut radial_radial, mut rt, mut tt] = [zero; 6];
        let (tracks, copies) = ring.distinct_tracks();
        for track in tracks {
            let closing = ring.closing_of(displacement, track);
            let Sums { x, r, xx, xr, rr, work, load } = match ring.law {
                Law::Ball { centre_distance: centres, .. } => sum_balls(simd, Balls { ring, centres, closing }),
                Law::Roller { .. } => sum_rollers(simd, ring.rollers(closing), ring),
            };
            let (sign, lever) = (path_sign(track), ring.levers[track / 2]);
            let radial_tilt = xr[1] * sign + rr * lever;
            axial += x[0] * sign;
            radial += r;
            moment += x[1] * sign + r * lever;
            aa += xx[0];
            ar += xr[0] * sign;
            at += xx[1] + xr[0] * (sign * lever);
            radial_radial += rr;
            rt += radial_tilt;
            tt += xx[2] + (xr[1] * sign + radial_tilt) * lever;
            energy += work;
            total += load;
        }
        let (stiffness, exponent) = (copies as f64 * ring.power_law().0, ring.power_law().1);
        let (ar, at, rt) = (stiffness * ar.sum(), stiffness * at.sum(), stiffness * rt.sum());
        Response {
            energy: stiffness * energy.sum() / (exponent + 1.0),
            load: [stiffness * axial.sum(), stiffness * radial.sum(), stiffness * moment.sum()],
            stiffness: [
                [stiffness * aa.sum(), ar, at],
                [ar, stiffness * radial_radial.sum(), rt],
                [at, rt, stiffness * tt.sum()],
            ],
            total: stiffness * total.sum(),
        }
    }
}

impl Ring {
    pub(super) fn respond(&self, displacement: Vector) -> Response {
        Arch::new().dispatch(Displaced(self, displacement))
    }
}
