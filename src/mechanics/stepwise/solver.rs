//! Follows the equilibrium from one sample to the next.
//!
//! It is the minimum of a convex energy, so Newton's method converges if no step goes far past the minimum along its
//! line. Single precision leaves too few digits to compare energies, so the slope along the step decides.

use pulp::Simd;

use super::cage::Cage;
use super::rows::Assembly;
use super::sums::{Matrix, Response, Vector};

const EVALUATIONS: usize = 2000;
/// The residual, as a share of the load, at which iteration stops. The life is then right to about 0.01 %.
const TOLERANCE: f64 = 3e-5;
const NEAR: f64 = 5e-3;
/// What rounding leaves of a residual, as a share of the stiffness times the displacement and clearance.
const ROUNDING: f64 = 1e-7;
/// As a share of the slope at its start, the slope at which a step may end.
const FLAT_ENOUGH: f64 = 0.5;

#[inline(always)]
fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4]
}

#[inline(always)]
fn norm(a: Vector) -> f64 {
    dot(a, a).sqrt()
}

#[inline(always)]
fn add(a: Vector, factor: f64, b: Vector) -> Vector {
    std::array::from_fn(|axis| a[axis] + factor * b[axis])
}

#[inline(always)]
fn trace(matrix: &Matrix) -> f64 {
    (0..5).map(|axis| matrix[axis][axis]).sum()
}

/// Solves (`matrix` + `damping`·I) x = `right` for a symmetric, positive semi-definite matrix.
#[inline(always)]
fn solve_damped(mut matrix: Matrix, damping: f64, mut right: Vector) -> Vector {
    let mut inverses = [0.0; 5];
    for pivot in 0..5 {
        inverses[pivot] = 1.0 / (matrix[pivot][pivot] + damping);
        for row in pivot + 1..5 {
            let factor = matrix[pivot][row] * inverses[pivot];
            matrix[row] = add(matrix[row], -factor, matrix[pivot]);
            right[row] -= factor * right[pivot];
        }
    }
    let mut solution = [0.0; 5];
    for row in (0..5).rev() {
        solution[row] = (right[row] - dot(matrix[row], solution)) * inverses[row];
    }
    solution
}

pub struct Solver<'a> {
    pub cages: Vec<Cage<'a>>,
    position: Vector,
    /// At `position`, but for the cages' last turn.
    response: Response,
    /// The greatest clearance or preload, in mm.
    play: f64,
    /// A load too small to matter, in N.
    negligible: f64,
}

impl<'a> Solver<'a> {
    pub fn new(assembly: &'a Assembly) -> Self {
        let rows = assembly.rows.iter();
        let clearances = rows.clone().flat_map(|row| [row.axial_clearance.0, row.diametral_clearance.0]);
        Solver {
            cages: rows.clone().map(|row| Cage::new(row, assembly.arm())).collect(),
            position: [0.0; 5],
            response: Response::default(),
            play: clearances.map(f64::abs).fold(0.0, f64::max),
            negligible: 1e-5 * rows.map(|row| row.inner_rating.0).fold(f64::MAX, f64::min),
        }
    }

    /// The damping keeps a step within a few millimetres where the ring is loose, and fades with the residual.
    #[inline(always)]
    fn newton_step(&self, residual: Vector) -> Vector {
        let damping = norm(residual) / (2.0 + self.play) + ROUNDING * trace(&self.response.stiffness);
        solve_damped(self.response.stiffness, damping + f64::MIN_POSITIVE, residual)
    }

    #[inline(always)]
    fn respond<S: Simd, const STIFFNESS: bool>(&mut self, simd: S) -> Response {
        let mut response = Response::default();
        for cage in &mut self.cages {
            cage.respond::<S, STIFFNESS>(simd, self.position, &mut response);
        }
        response
    }

    /// Leaves the elements' loads in the cages. It is false if the iteration does not converge.
    #[inline(always)]
    pub fn solve<S: Simd>(&mut self, simd: S, applied: Vector) -> bool {
        // The last sample's stiffness gives the first step.
        let mut residual = add(applied, -1.0, self.response.load);
        let mut search = LineSearch::new(self.position, self.newton_step(residual), residual);
        for evaluation in 0..EVALUATIONS {
            self.position = search.trial();
            // From this near, one step nearly always arrives, and the stiffness hardly changes on the way.
            if evaluation == 1 && norm(residual) <= NEAR * norm(applied) {
                self.response.load = self.respond::<S, false>(simd).load;
            } else {
                self.response = self.respond::<S, true>(simd);
            }
            residual = add(applied, -1.0, self.response.load);
            let rounding = ROUNDING * trace(&self.response.stiffness) * (norm(self.position) + self.play);
            if norm(residual) <= TOLERANCE * norm(applied) + rounding + self.negligible {
                return norm(residual).is_finite();
            }
            // The first step's slope is from before the cages turned, so no search can rest on it.
            if evaluation == 0 || search.accepts(residual) {
                search = LineSearch::new(self.position, self.newton_step(residual), residual);
            }
        }
        false
    }
}

/// Looks along a step for a point where the energy is nearly level, by halving.
struct LineSearch {
    from: Vector,
    step: Vector,
    first_slope: f64,
    /// Shares of the step: one that falls short, the one to try, and one that goes too far.
    short: f64,
    length: f64,
    long: f64,
}

impl LineSearch {
    #[inline(always)]
    fn new(from: Vector, step: Vector, residual: Vector) -> Self {
        LineSearch { from, step, first_slope: dot(residual, step), short: 0.0, length: 1.0, long: 1.0 }
    }

    #[inline(always)]
    fn trial(&self) -> Vector {
        add(self.from, self.length, self.step)
    }

    /// Whether the trial with this residual will do. If not, it moves the trial.
    #[inline(always)]
    fn accepts(&mut self, residual: Vector) -> bool {
        let slope = dot(residual, self.step) / self.first_slope;
        let is_whole_step = self.length == 1.0;
        if slope.abs() <= FLAT_ENOUGH || (slope > 0.0 && is_whole_step) || self.long - self.short < 1e-7 {
            return true;
        }
        if slope > 0.0 {
            self.short = self.length;
        } else {
            self.long = self.length;
        }
        self.length = (self.short + self.long) / 2.0;
        false
    }
}
