//! Finds the displacement at which elastic elements carry a load.
//!
//! The equilibrium is the minimum of a convex energy, so Newton's method with a line search on that energy
//! converges from any start, also from inside the clearance where the stiffness is zero.

/// δa, δr and R·ϑ in mm; or the matching loads Fa, Fr and M/R in N.
pub(super) type Vector = [f64; 3];

#[inline(always)]
pub(super) fn add(a: Vector, factor: f64, b: Vector) -> Vector {
    [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]]
}

/// The stored energy with its gradient, which is the load carried, and its Hessian, the Jacobian.
#[derive(Clone, Copy, Debug, Default)]
pub struct Response {
    pub energy: f64,
    pub load: Vector,
    pub stiffness: [Vector; 3],
    /// ΣQ, the scale of rounding errors in `load`.
    pub total: f64,
}

const ITERATIONS: usize = 300;
const HALVINGS: usize = 60;
/// The residual, as a share of the load, at which iteration stops.
const TOLERANCE: f64 = 1e-10;
/// The residual that still counts as solved when rounding prevents a smaller one.
const ACCEPTED: f64 = 1e-8;

pub(super) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(super) fn norm(a: Vector) -> f64 {
    dot(a, a).sqrt()
}

/// Solves (`matrix` + `damping`·I) x = `right` for a symmetric, positive semi-definite matrix.
fn solve_damped(matrix: [Vector; 3], damping: f64, right: Vector) -> Vector {
    let first = matrix[0][0] + damping;
    let (l10, l20) = (matrix[1][0] / first, matrix[2][0] / first);
    let second = matrix[1][1] + damping - l10 * matrix[1][0];
    let l21 = (matrix[2][1] - l20 * matrix[1][0]) / second;
    let third = matrix[2][2] + damping - l20 * matrix[2][0] - l21 * l21 * second;
    let y1 = right[1] - l10 * right[0];
    let x2 = (right[2] - l20 * right[0] - l21 * y1) / third;
    let x1 = y1 / second - l21 * x2;
    [right[0] / first - l10 * x1 - l20 * x2, x1, x2]
}

/// `reach` is the length of a generous step. `None` if the iteration does not converge.
pub(super) fn balance(
    respond: impl Fn(Vector) -> Response,
    applied: Vector,
    start: Vector,
    reach: f64,
) -> Option<Vector> {
    let mut position = start;
    let mut response = respond(position);
    let unbalanced = |response: &Response| add(applied, -1.0, response.load);
    for _ in 0..ITERATIONS {
        let residual = unbalanced(&response);
        if norm(residual) <= TOLERANCE * norm(applied) + f64::EPSILON * response.total {
            break;
        }
        // The damping keeps a step within `reach` where the ring is loose, and fades with the residual.
        let trace: f64 = (0..3).map(|axis| response.stiffness[axis][axis]).sum();
        let step = solve_damped(response.stiffness, norm(residual) / reach + 1e-14 * trace, residual);
        let Some(better) = line_search(&respond, position, &response, step, applied) else { break };
        (position, response) = better;
    }
    let residual = norm(unbalanced(&response));
    let is_solved = residual <= ACCEPTED * norm(applied) + 16.0 * f64::EPSILON * response.total;
    (is_solved && residual.is_finite()).then(|| without_noise(position, applied))
}

/// Where symmetry leaves an axis at rest, only rounding remains, and that differs between processors. A report prints it.
fn without_noise(position: Vector, applied: Vector) -> Vector {
    let is_noise = |axis: usize| applied[axis] == 0.0 && position[axis].abs() <= TOLERANCE * norm(position);
    [0, 1, 2].map(|axis| if is_noise(axis) { 0.0 } else { position[axis] })
}

/// Shortens `step` until it lowers the potential energy.
fn line_search(
    respond: &impl Fn(Vector) -> Response,
    from: Vector,
    start: &Response,
    step: Vector,
    applied: Vector,
) -> Option<(Vector, Response)> {
    let descent = dot(add(applied, -1.0, start.load), step);
    std::iter::successors(Some(1.0), |length| Some(length / 2.0)).take(HALVINGS).find_map(|length| {
        let position = add(from, length, step);
        let response = respond(position);
        let gain = start.energy - response.energy + length * dot(applied, step);
        // Near the minimum the energies differ by less than their rounding, and the slope decides.
        let slope = dot(add(applied, -1.0, response.load), step);
        (gain >= 1e-4 * length * descent || slope >= -1e-3 * descent).then_some((position, response))
    })
}
