//! Finds the displacement at which the elements carry the load.

use super::newton::{self, Vector, add};
use super::ring::{Displacement, ElementLoad, Ring};
use crate::mechanics::hertz::Contact;
use crate::mechanics::{Loads, statics};
use crate::units::{Angle, Force, Length};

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
        let (start, reach) = self.first_guess(loads, applied);
        let position = newton::balance(|position| self.respond(position), applied, start, reach)?;
        Some(Equilibrium { ring: self, position })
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
}

impl Equilibrium<'_> {
    pub fn displacement(&self) -> Displacement {
        Displacement::of(self.position, self.ring.radius)
    }

    /// How far the raceways have closed in on `element`, axially and radially.
    pub fn closing(&self, element: &ElementLoad) -> (Length, Length) {
        self.ring.closing(self.position, element)
    }

    /// Visits every loaded contact on half the ring.
    pub fn each_element(&self, mut visit: impl FnMut(ElementLoad)) {
        self.ring.tracks().for_each(|track| self.ring.each_contact(self.position, track, &mut visit));
    }

    /// The contact angle and load of the ball whose ellipse on `contact` ends highest in its groove.
    pub fn farthest_reaching(&self, contact: &Contact) -> (Angle, Force) {
        // a grows with ∛Q, which is ∛Kn √δ, and the cosine of the reach needs no inverse functions.
        let sine_at_one_newton = 2.0 * contact.under(Force(1.0)).semi_major.0 / self.ring.geometry.element_diameter.0;
        let sine_at_one_mm = sine_at_one_newton * self.ring.power_law().0.cbrt();
        let mut farthest = ElementLoad::default();
        (farthest.sin, farthest.cos) = (self.ring.sin, self.ring.cos);
        let mut least_cosine = f64::INFINITY;
        self.each_element(|element| {
            // An ellipse that is no larger, on a ball that lies no higher, reaches no farther.
            if element.load <= farthest.load && element.sin <= farthest.sin && element.cos >= farthest.cos {
                return;
            }
            let sine = (sine_at_one_mm * element.compression.sqrt()).min(1.0);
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
