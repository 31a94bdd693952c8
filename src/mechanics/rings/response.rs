//! The load that the elements carry at a displacement, and their stiffness there. Solving spends its time here.

use pulp::{Arch, Simd, WithSimd};

use super::cage::{Cage, Places};
use super::lanes::{Float, Lanes};
use super::load_path::{LoadPath, Rings};
use super::newton::Response;

/// A value summed over the elements: as it is, times cos φ and sin φ, and times their products. The compiler drops the
/// sums that are never read.
#[derive(Clone, Copy)]
struct Sums<T> {
    plain: T,
    once: [T; 2],
    /// cos² φ, cos φ sin φ and sin² φ.
    twice: [T; 3],
}

impl<S: Simd, F: Float> Sums<Lanes<S, F>> {
    #[inline(always)]
    fn all(value: Lanes<S, F>) -> Self {
        Sums { plain: value, once: [value; 2], twice: [value; 3] }
    }

    #[inline(always)]
    fn add(&mut self, value: Lanes<S, F>, Places { cos, sin, .. }: Places<S, F>) {
        self.plain += value;
        self.once[0] = value.mul_add(cos, self.once[0]);
        self.once[1] = value.mul_add(sin, self.once[1]);
        self.twice[0] = value.mul_add(cos * cos, self.twice[0]);
        self.twice[1] = value.mul_add(cos * sin, self.twice[1]);
    }

    /// Completes the sums, and multiplies them by `factor`.
    #[inline(always)]
    fn times(&self, factor: f64) -> Self {
        let Sums { plain, once: [cos, sin], twice: [cos_cos, cos_sin, _] } = *self;
        Sums {
            plain: plain * factor,
            once: [cos * factor, sin * factor],
            twice: [cos_cos * factor, cos_sin * factor, (plain - cos_cos) * factor],
        }
    }
}

/// Of one load path: the axial and radial forces, and the three stiffnesses between those directions.
struct PathSums<T> {
    axial: Sums<T>,
    radial: Sums<T>,
    axial_axial: Sums<T>,
    axial_radial: Sums<T>,
    radial_radial: Sums<T>,
}

#[inline(always)]
fn sum_balls<S: Simd, F: Float, const N: usize>(
    simd: S,
    path: LoadPath,
    cage: &Cage<F>,
    displacement: &[f64; N],
) -> PathSums<Lanes<S, F>> {
    let [mut axial, mut radial, mut axial_axial, mut axial_radial, mut radial_radial] =
        [Sums::all(Lanes::all(simd, 0.0)); 5];
    for places in cage.vectors(simd) {
        let Some(ball) = path.contacts(displacement, places) else { continue };
        let secant = ball.secant * places.count;
        let load = secant * ball.compression;
        // The load turns with a movement across its line, and grows with one along it.
        let across = load * ball.turning;
        let surplus = secant * path.law.exponent() - across;
        axial.add(load * ball.sin, places);
        radial.add(load * ball.cos, places);
        axial_axial.add((surplus * ball.sin).mul_add(ball.sin, across), places);
        axial_radial.add(surplus * ball.sin * ball.cos, places);
        radial_radial.add((surplus * ball.cos).mul_add(ball.cos, across), places);
    }
    let stiffness = path.law.stiffness();
    PathSums {
        axial: axial.times(stiffness),
        radial: radial.times(stiffness),
        axial_axial: axial_axial.times(stiffness),
        axial_radial: axial_radial.times(stiffness),
        radial_radial: radial_radial.times(stiffness),
    }
}

/// Rollers keep their angle, so it can be left out of the sums.
#[inline(always)]
fn sum_rollers<S: Simd, F: Float, const N: usize>(
    simd: S,
    path: LoadPath,
    cage: &Cage<F>,
    displacement: &[f64; N],
) -> PathSums<Lanes<S, F>> {
    let [mut loads, mut secants] = [Sums::all(Lanes::all(simd, 0.0)); 2];
    for places in cage.vectors(simd) {
        let Some(roller) = path.contacts(displacement, places) else { continue };
        let secant = roller.secant * places.count;
        loads.add(secant * roller.compression, places);
        secants.add(secant, places);
    }
    let ((sin, cos), stiffness) = (path.angle, path.law.stiffness());
    let slope = stiffness * path.law.exponent();
    PathSums {
        axial: loads.times(stiffness * sin),
        radial: loads.times(stiffness * cos),
        axial_axial: secants.times(slope * sin * sin),
        axial_radial: secants.times(slope * sin * cos),
        radial_radial: secants.times(slope * cos * cos),
    }
}

struct Displaced<'a, F, const N: usize> {
    rings: &'a Rings<F>,
    displacement: [f64; N],
}

impl<F: Float, const N: usize> WithSimd for Displaced<'_, F, N> {
    type Output = Response<N>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Response<N> {
        let Displaced { rings, displacement } = self;
        let mut load = [Lanes::<S, F>::all(simd, 0.0); N];
        let mut stiffness = [load; N];
        for &path in &rings.paths {
            let cage = &rings.cages[path.row];
            let PathSums { axial, radial, axial_axial: aa, axial_radial: ar, radial_radial: rr } =
                match path.law.is_ball() {
                    true => sum_balls(simd, path, cage, &displacement),
                    false => sum_rollers(simd, path, cage, &displacement),
                };
            // By the chain rule, with the factors of `LoadPath::approach`.
            let LoadPath { sign, axial_lever, radial_lever, .. } = path;
            load[0] += axial.plain * sign;
            stiffness[0][0] += aa.plain;
            for side in 0..N / 2 {
                let (shift, tilt) = (1 + 2 * side, 2 + 2 * side);
                load[shift] += radial.once[side];
                load[tilt] += axial.once[side] * axial_lever + radial.once[side] * radial_lever;
                stiffness[0][shift] += ar.once[side] * sign;
                stiffness[0][tilt] += (aa.once[side] * axial_lever + ar.once[side] * radial_lever) * sign;
                for other in side..N / 2 {
                    let (other_shift, other_tilt) = (1 + 2 * other, 2 + 2 * other);
                    let (aa, ar, rr) = (aa.twice[side + other], ar.twice[side + other], rr.twice[side + other]);
                    let shift_tilt = ar * axial_lever + rr * radial_lever;
                    stiffness[shift][other_shift] += rr;
                    stiffness[shift][other_tilt] += shift_tilt;
                    stiffness[tilt][other_shift] = stiffness[shift][other_tilt];
                    stiffness[tilt][other_tilt] +=
                        (aa * axial_lever + ar * radial_lever) * axial_lever + shift_tilt * radial_lever;
                }
            }
        }
        let mut response = Response { load: [0.0; N], stiffness: [[0.0; N]; N] };
        for row in 0..N {
            response.load[row] = load[row].sum();
            for (column, lanes) in stiffness[row].iter().enumerate().skip(row) {
                response.stiffness[row][column] = lanes.sum();
                response.stiffness[column][row] = response.stiffness[row][column];
            }
        }
        response
    }
}

impl<F: Float> Rings<F> {
    pub fn response<const N: usize>(&self, arch: Arch, displacement: [f64; N]) -> Response<N> {
        arch.dispatch(Displaced { rings: self, displacement })
    }
}
