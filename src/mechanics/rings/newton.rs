//! Finds the displacement at which elastic elements carry a load.
//!
//! The equilibrium is the minimum of a convex energy, so Newton's method converges from any start, also from inside the
//! clearance, if no step goes far past the minimum along its line. The residual is the energy's slope, and tells that.

const MOST_ITERATIONS: usize = 300;
const MOST_BISECTIONS: usize = 50;
/// As a share of the slope at its start, the slope at which a step may end.
const FLAT_ENOUGH: f64 = 0.5;

type Matrix<const N: usize> = [[f64; N]; N];

/// The load that is carried at a displacement, and its Jacobian.
#[derive(Clone, Copy)]
pub struct Response<const N: usize> {
    pub load: [f64; N],
    pub stiffness: Matrix<N>,
    /// The sum of each element's load times its compression, which measures the elastic energy.
    pub work: f64,
}

impl<const N: usize> Response<N> {
    pub const NONE: Self = Response { load: [0.0; N], stiffness: [[0.0; N]; N], work: 0.0 };
}

pub struct Newton {
    /// The residual, as a share of the load, at which iteration stops.
    pub tolerance: f64,
    /// It also stops with a step that changes the compressions by less than about this share, and does not evaluate
    /// where that ends. The error is then less than the square of the share.
    pub step_tolerance: f64,
    /// A residual too small to matter under any load, in N.
    pub negligible: f64,
    /// The relative rounding error of the elements' loads.
    pub epsilon: f64,
    /// The greatest clearance or preload, in mm, to which that error also applies.
    pub play: f64,
    /// In mm.
    pub longest_step: f64,
}

impl Newton {
    /// `None` if the iteration does not converge.
    #[inline(always)]
    pub fn solve<const N: usize>(
        &self,
        mut response_at: impl FnMut([f64; N]) -> Response<N>,
        applied: [f64; N],
        start: [f64; N],
    ) -> Option<[f64; N]> {
        let mut displacement = start;
        let mut response = response_at(start);
        for _ in 0..MOST_ITERATIONS {
            let Response { load, stiffness, .. } = response;
            let residual = difference(applied, load);
            let rounding = self.epsilon * trace(&stiffness) * (norm(displacement) + self.play);
            if !(norm(residual) + rounding).is_finite() {
                return None;
            }
            if norm(residual) <= self.tolerance * norm(applied) + rounding + self.negligible {
                return Some(displacement);
            }
            let step = self.step(&stiffness, residual);
            if self.is_small(step, residual, &response) {
                return Some(moved(displacement, 1.0, step));
            }
            let first_slope = dot(residual, step);
            let length = line_search(|length| {
                response = response_at(moved(displacement, length, step));
                dot(difference(applied, response.load), step) / first_slope
            });
            displacement = moved(displacement, length, step);
        }
        None
    }

    /// Whether the elements follow this step linearly, within the step tolerance.
    #[inline(always)]
    pub fn is_small<const N: usize>(&self, step: [f64; N], residual: [f64; N], from: &Response<N>) -> bool {
        dot(step, residual) < self.step_tolerance.powi(2) * from.work
    }

    /// The damping keeps it within the longest step where the ring is loose, and fades with the residual.
    #[inline(always)]
    pub fn step<const N: usize>(&self, stiffness: &Matrix<N>, residual: [f64; N]) -> [f64; N] {
        let damping = norm(residual) / self.longest_step + self.epsilon.max(1e-14) * trace(stiffness);
        solve_damped(*stiffness, damping + f64::MIN_POSITIVE, residual)
    }
}

/// The share of a step to take, which is the last that `slope_at` was asked about. The slope is 1 at the start.
fn line_search(mut slope_at: impl FnMut(f64) -> f64) -> f64 {
    if slope_at(1.0) >= -FLAT_ENOUGH {
        return 1.0;
    }
    let (mut short, mut long, mut length) = (0.0, 1.0, 1.0);
    for _ in 0..MOST_BISECTIONS {
        length = (short + long) / 2.0;
        match slope_at(length) {
            slope if slope.abs() <= FLAT_ENOUGH => break,
            slope if slope > 0.0 => short = length,
            _ => long = length,
        }
    }
    length
}

/// Solves (`matrix` + `damping`·I) x = `right` for a symmetric, positive semi-definite matrix.
#[inline(always)]
fn solve_damped<const N: usize>(mut matrix: Matrix<N>, damping: f64, mut right: [f64; N]) -> [f64; N] {
    let mut inverses = [0.0; N];
    for pivot in 0..N {
        inverses[pivot] = 1.0 / (matrix[pivot][pivot] + damping);
        for row in pivot + 1..N {
            let factor = matrix[pivot][row] * inverses[pivot];
            matrix[row] = moved(matrix[row], -factor, matrix[pivot]);
            right[row] -= factor * right[pivot];
        }
    }
    let mut solution = [0.0; N];
    for row in (0..N).rev() {
        solution[row] = (right[row] - dot(matrix[row], solution)) * inverses[row];
    }
    solution
}

#[inline(always)]
pub fn moved<const N: usize>(mut from: [f64; N], length: f64, step: [f64; N]) -> [f64; N] {
    for axis in 0..N {
        from[axis] += length * step[axis];
    }
    from
}

#[inline(always)]
pub fn difference<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    moved(a, -1.0, b)
}

#[inline(always)]
pub fn norm<const N: usize>(a: [f64; N]) -> f64 {
    dot(a, a).sqrt()
}

#[inline(always)]
fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    (0..N).map(|axis| a[axis] * b[axis]).sum()
}

#[inline(always)]
fn trace<const N: usize>(matrix: &Matrix<N>) -> f64 {
    (0..N).map(|axis| matrix[axis][axis]).sum()
}
