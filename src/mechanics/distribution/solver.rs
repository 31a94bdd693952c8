//! Finds the displacement at which the elements carry the load.
//!
//! The equilibrium is the minimum of a convex energy, so Newton's method with a line search on that energy
//! converges from any start, also from inside the clearance where the stiffness is zero.

use super::ring::{Displacement, ElementLoad, Response, Ring, Vector, add};
use crate::mechanics::hertz::Contact;
use crate::mechanics::{Loads, statics};
use crate::units::{Angle, Force, Length};

const ITERATIONS: usize = 300;
const HALVINGS: usize = 60;
/// The residual, as a share of the load, at which iteration stops.
const TOLERANCE: f64 = 1e-10;
/// The residual that still counts as solved when rounding prevents a smaller one.
const ACCEPTED: f64 = 1e-8;

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn norm(a: Vector) -> f64 {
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

/// A ring at rest under its load.
#[derive(Clone, Copy, Debug)]
pub struct Equilibrium<'a> {
    pub ring: &'a Ring,
    pub(super) position: Vector,
}

impl Ring {
    pub(super) fn load_vector(&self, loads: Loads) -> Vector {
        [loads.axial.0, loads.radial.0, loads.moment.over(self.radius).0]
    }

    /// `None` if the iteration does not converge.
    pub fn solve(&self, loads: Loads) -> Option<Equilibrium<'_>> {
        if loads.is_zero() {
            return Some(Equilibrium { ring: self, position: [0.0; 3] });
        }
        let applied = self.load_vector(loads);
        let (mut position, reach) = self.first_guess(loads, applied);
        let mut response = self.respond(position);
        let unbalanced = |response: &Response| add(applied, -1.0, response.load);
        for _ in 0..ITERATIONS {
            let residual = unbalanced(&response);
            if norm(residual) <= TOLERANCE * norm(applied) + f64::EPSILON * response.total {
                break;
            }
            // The damping keeps a step within `reach` where the ring is loose, and fades with the residual.
            let trace: f64 = (0..3).map(|axis| response.stiffness[axis][axis]).sum();
            let step = solve_damped(response.stiffness, norm(residual) / reach + 1e-14 * trace, residual);
            let Some(better) = self.line_search(position, &response, step, applied) else { break };
            (position, response) = better;
        }
        let residual = norm(unbalanced(&response));
        let is_solved = residual <= ACCEPTED * norm(applied) + 16.0 * f64::EPSILON * response.total;
        (is_solved && residual.is_finite()).then_some(Equilibrium { ring: self, position })
    }

    /// A displacement that gives the hand formula's element load, and the length of a generous step.
    fn first_guess(&self, loads: Loads, [axial, radial, moment]: Vector) -> (Vector, f64) {
        let (stiffness, exponent) = self.power_law();
        let compression = (statics::element_load(&self.geometry, loads).0 / stiffness).powf(1.0 / exponent);
        let closing = compression + (self.axial_clearance.0 * self.sin / 2.0).max(0.0);
        let direction = [axial / self.sin.powi(2), 2.0 * radial / self.cos.powi(2), 2.0 * moment / self.sin.powi(2)];
        let along = (direction[0] + direction[2]) * self.sin + direction[1] * self.cos;
        (add([0.0; 3], closing / along, direction), 20.0 * closing)
    }

    /// Shortens `step` until it lowers the potential energy.
    fn line_search(&self, from: Vector, start: &Response, step: Vector, applied: Vector) -> Option<(Vector, Response)> {
        let descent = dot(add(applied, -1.0, start.load), step);
        (0..HALVINGS).map(|halvings| 0.5f64.powi(halvings as i32)).find_map(|length| {
            let position = add(from, length, step);
            let response = self.respond(position);
            let gain = start.energy - response.energy + length * dot(applied, step);
            // Near the minimum the energies differ by less than their rounding, and the slope decides.
            let slope = dot(add(applied, -1.0, response.load), step);
            (gain >= 1e-4 * length * descent || slope >= -1e-3 * descent).then_some((position, response))
        })
    }
}

impl Equilibrium<'_> {
    pub fn displacement(&self) -> Displacement {
        // What is left of an exact zero differs between machines, and would keep a report from verifying.
        let [axial, radial, tilt] =
            self.position.map(|part| if part.abs() < 1e-7 * norm(self.position) { 0.0 } else { part });
        Displacement {
            axial: Length(axial),
            radial: Length(radial),
            tilt: Angle((tilt / self.ring.radius.0).to_degrees()),
        }
    }

    /// How far the raceways have closed in on `element`, axially and radially.
    pub fn closing(&self, element: &ElementLoad) -> (Length, Length) {
        self.ring.closing(self.position, element)
    }

    /// Visits every loaded contact on half the ring.
    pub fn each_element(&self, mut visit: impl FnMut(ElementLoad)) {
        self.ring.tracks().for_each(|track| self.ring.each_contact(self.position, track, |contact, _| visit(contact)));
    }

    /// The contact angle and load of the ball whose ellipse on `contact` ends highest in its groove.
    pub fn farthest_reaching(&self, contact: &Contact) -> (Angle, Force) {
        // a grows with the cube root of the load, and the cosine of the reach needs no inverse functions.
        let sine_at_one_newton = 2.0 * contact.under(Force(1.0)).semi_major.0 / self.ring.geometry.element_diameter.0;
        let mut farthest = ElementLoad::default();
        (farthest.sin, farthest.cos) = (self.ring.sin, self.ring.cos);
        let mut least_cosine = f64::INFINITY;
        self.each_element(|element| {
            // An ellipse that is no larger, on a ball that lies no higher, reaches no farther.
            if element.load <= farthest.load && element.sin <= farthest.sin && element.cos >= farthest.cos {
                return;
            }
            let sine = (sine_at_one_newton * element.load.0.cbrt()).min(1.0);
            let cosine = element.cos * (1.0 - sine * sine).sqrt() - element.sin * sine;
            if cosine < least_cosine {
                least_cosine = cosine;
                farthest = element;
            }
        });
        (farthest.contact_angle(), farthest.load)
    }

    /// The most loaded element; one without load, at the nominal angle, if none is loaded.
    pub fn peak(&self) -> ElementLoad {
        let mut peak = ElementLoad::default();
        (peak.sin, peak.cos) = (self.ring.sin, self.ring.cos);
        self.each_element(|element| {
            if element.load > peak.load {
                peak = element;
            }
        });
        peak
    }
}
