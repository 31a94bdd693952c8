//! From the elements' forces and stiffnesses to those of the ring.

use pulp::Simd;

use super::lanes::Lanes;

/// δx, δy, δz and the tilts ϑx and ϑy times the arm, in mm; or Fx, Fy, Fz, and Mx and My over the arm, in N.
pub type Vector = [f64; 5];
pub type Matrix = [Vector; 5];

/// The load carried, and its Jacobian.
#[derive(Clone, Copy, Debug, Default)]
pub struct Response {
    pub load: Vector,
    pub stiffness: Matrix,
}

/// The sums of a value over the elements, times 1, cos φ, sin φ, cos² φ and cos φ sin φ.
#[derive(Clone, Copy)]
pub struct Sums<T> {
    plain: T,
    cos: T,
    sin: T,
    cos_cos: T,
    cos_sin: T,
}

/// Axial and radial forces, and the three stiffnesses between those directions.
pub struct Totals {
    pub axial: Sums<f64>,
    pub radial: Sums<f64>,
    pub axial_axial: Sums<f64>,
    pub axial_radial: Sums<f64>,
    pub radial_radial: Sums<f64>,
}

impl<S: Simd> Sums<Lanes<S>> {
    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        let zero = Lanes::all(simd, 0.0);
        Sums { plain: zero, cos: zero, sin: zero, cos_cos: zero, cos_sin: zero }
    }

    /// The compiler drops the sums that are never read.
    #[inline(always)]
    pub fn add(&mut self, value: Lanes<S>, cos: Lanes<S>, sin: Lanes<S>) {
        self.plain = self.plain + value;
        self.cos = value.mul_add(cos, self.cos);
        self.sin = value.mul_add(sin, self.sin);
        self.cos_cos = value.mul_add(cos * cos, self.cos_cos);
        self.cos_sin = value.mul_add(cos * sin, self.cos_sin);
    }

    #[inline(always)]
    pub fn total(&self, factor: f64) -> Sums<f64> {
        Sums {
            plain: factor * self.plain.sum(),
            cos: factor * self.cos.sum(),
            sin: factor * self.sin.sum(),
            cos_cos: factor * self.cos_cos.sum(),
            cos_sin: factor * self.cos_sin.sum(),
        }
    }
}

impl Totals {
    /// `reach` has the path's sign.
    #[inline(always)]
    pub fn add_to<const STIFFNESS: bool>(&self, response: &mut Response, sign: f64, reach: f64, lever: f64) {
        // From axial forces with 1, cos φ and sin φ, and radial ones with cos φ and sin φ, to loads on the ring.
        let on_ring = |[plain, axial_cos, axial_sin, radial_cos, radial_sin]: Vector| {
            let (about_x, about_y) = (reach * axial_sin - lever * radial_sin, lever * radial_cos - reach * axial_cos);
            [radial_cos, radial_sin, sign * plain, about_x, about_y]
        };
        let Totals { axial, radial, axial_axial: aa, axial_radial: ar, radial_radial: rr } = self;
        let load = on_ring([axial.plain, axial.cos, axial.sin, radial.cos, radial.sin]);
        for (sum, term) in response.load.iter_mut().zip(load) {
            *sum += term;
        }
        if !STIFFNESS {
            return;
        }
        let half = [
            on_ring([aa.plain, aa.cos, aa.sin, ar.cos, ar.sin]),
            on_ring([aa.cos, aa.cos_cos, aa.cos_sin, ar.cos_cos, ar.cos_sin]),
            on_ring([aa.sin, aa.cos_sin, aa.plain - aa.cos_cos, ar.cos_sin, ar.plain - ar.cos_cos]),
            on_ring([ar.cos, ar.cos_cos, ar.cos_sin, rr.cos_cos, rr.cos_sin]),
            on_ring([ar.sin, ar.cos_sin, ar.plain - ar.cos_cos, rr.cos_sin, rr.plain - rr.cos_cos]),
        ];
        for (axis, sums) in response.stiffness.iter_mut().enumerate() {
            let stiffness = on_ring([half[0][axis], half[1][axis], half[2][axis], half[3][axis], half[4][axis]]);
            for (sum, term) in sums.iter_mut().zip(stiffness) {
                *sum += term;
            }
        }
    }
}
